// What the function keys do.

import {enterFindings} from './findings.js';
import {chooseLot, closeLot, correct, dispose, openReport, setConditions, showPlan} from './lot-forms.js';
import {act} from './server.js';
import {decidable, unitIn, watched} from './standing.js';
import {chooseFault, retest, stopTest} from './unit-forms.js';

/** Each is {key, words, run, barred}, where `barred` says why it cannot be used now. */
export function commands(view, selected) {
  const {lot} = view;
  if (!lot) return [];
  const command = (key, words, run, barred) => ({key, words, run: () => run(lot), barred});
  const asked = watched(view) >= 0 && `watch ${view.sockets[watched(view)].name} first`;
  const testing = view.sockets.some(socket => socket.run) && 'a test is still running';
  const plan = command('F1', 'Plan', showPlan, asked);
  const reports = command('F6', 'Reports', openReport, asked);
  const lots = command('F8', 'Lots', chooseLot, testing);
  if (lot.status.decision) {
    return [plan, command('F4', 'Correction', correct), reports, lots, command('F9', 'Disposition', dispose)];
  }

  const socket = view.sockets[selected];
  const unit = unitIn(socket, lot);
  const absent = socket.run ? `${socket.name} is still testing` : !unit && `${socket.name} has no unit; scan one`;
  const toStop = socket.run ? selected : watched(view);
  const clean = () => act('findings', {lot: lot.status.lot, serial: unit.serial, findings: [{defect: 'none'}]});
  return [
    plan,
    command('F2', 'Clean', clean, absent || (unit.inspected && 'this unit has been looked over; F4 changes its findings')),
    toStop < 0
      ? command('F3', 'Retest', () => retest(selected, socket), absent || (!unit.test && 'this unit has not been tested; scan it again'))
      : command('F3', 'Stop test', () => stopTest(toStop, view.sockets[toStop])),
    command('F4', 'Findings', () => enterFindings(lot, unit), absent || asked),
    reports,
    command('F7', 'Conditions', setConditions, asked),
    lots,
    command('F9', 'Close lot', closeLot,
      testing || (!decidable(lot.status) && `the lot cannot be decided yet: ${lot.status.outstanding.join('; ')}`)),
    view.training && command('Insert', 'Fault', chooseFault, asked),
  ].filter(Boolean);
}

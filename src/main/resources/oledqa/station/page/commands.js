// What the function keys do.

import {enterFindings, hasUnsavedFindings} from "./findings.js";
import {
  chooseLot,
  closeLot,
  correct,
  dispose,
  openReport,
  setConditions,
  showPlan,
} from "./lot-forms.js";
import {goldenKey} from "./review-forms.js";
import {act} from "./server.js";
import {decidable, unitIn, watched} from "./standing.js";
import {chooseFault, retest, stopTest} from "./unit-forms.js";

/** @import {Lot, Socket, View} from './state.js' */

/**
 * Its `barred` says why it cannot be used now.
 * @typedef {{key: string, words: string, run: () => unknown, barred: string | false}} Command
 */

/** @type {(key: string, words: string, run: () => unknown, barred?: string | false) => Command} */
const command = (key, words, run, barred = false) => ({key, words, run, barred});

/**
 * @param {View} view
 * @param {number} selected
 * @returns {Command[]}
 */
export function commands(view, selected) {
  const wiping = view.sockets.map(({run}) => run?.stage === "wipe");
  const socket = wiping[selected] ? selected : wiping.indexOf(true);
  const wiped = command("F10", `Wiped ${view.sockets[socket]?.name}`, () =>
    act("answer", {socket, prompt: "wipe", answer: "done"}),
  );
  return [...usual(view, selected), ...(socket < 0 ? [] : [wiped])];
}

/**
 * @param {View} view
 * @param {number} selected
 * @returns {Command[]}
 */
function usual(view, selected) {
  const {lot, training} = view;
  const socket = view.sockets[selected];
  if (!socket) return [];
  const watching = watched(view);
  const asked = !!watching && `watch ${watching.name} first`;
  const testing = view.sockets.some(each => each.run) && "a test is still running";
  const capturing = view.sockets.find(each => each.firstArticle && each.run);
  /** @param {Socket} which */
  const stop = which =>
    command("F3", "Stop test", () => stopTest(view.sockets.indexOf(which), which));
  const {words, run} = goldenKey();
  const golden = command(
    "Home",
    words,
    run,
    asked || (!!capturing && "the first article is still being tested"),
  );
  if (!lot) return capturing ? [stop(capturing)] : [];
  const plan = command("F1", "Plan", () => showPlan(lot), asked);
  const reports = command("F6", "Reports", () => openReport(lot), asked);
  const lots = command("F8", "Lots", chooseLot, testing);
  if (lot.status.decision) {
    return [
      plan,
      ...(capturing ? [stop(capturing)] : []),
      command("F4", "Correction", () => correct(lot), asked),
      reports,
      lots,
      command("F9", "Disposition", () => dispose(lot), asked),
      golden,
    ];
  }

  const unit = unitIn(socket, lot);
  const absent = socket.run
    ? `${socket.name} is still testing`
    : !unit && `${socket.name} has no unit; scan one`;
  const toStop = socket.run ? socket : (watching ?? (unit ? undefined : capturing));
  return [
    plan,
    command(
      "F2",
      "Clean",
      () => passAsClean(lot, socket),
      absent || (!!unit?.inspected && "this unit has been looked over; F4 changes its findings"),
    ),
    toStop
      ? stop(toStop)
      : command(
          "F3",
          "Retest",
          () => retest(selected, socket),
          absent || (!unit?.test && "this unit has not been tested; scan it again"),
        ),
    command("F4", "Findings", () => unit && enterFindings(lot, unit), absent || asked),
    reports,
    command("F7", "Conditions", () => setConditions(lot), asked),
    lots,
    command(
      "F9",
      "Close lot",
      () => closeLot(lot),
      testing ||
        (!decidable(lot.status) &&
          `the lot cannot be decided yet: ${lot.status.outstanding.join("; ")}`),
    ),
    golden,
    ...(training ? [command("Insert", "Fault", () => chooseFault(training), asked)] : []),
  ];
}

/**
 * @param {Lot} lot
 * @param {Socket} socket
 */
function passAsClean(lot, {serial}) {
  if (hasUnsavedFindings(lot, serial)) {
    throw new Error("this unit has findings that were not saved; F4 saves or removes them");
  }
  return act("findings", {lot: lot.status.lot, serial, findings: [{defect: "none"}]});
}

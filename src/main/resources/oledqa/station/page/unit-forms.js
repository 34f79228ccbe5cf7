// The forms that concern one unit's test.

import {choiceField, showDialog, textField} from './dialog.js';
import {el, fill} from './dom.js';
import {act, current} from './server.js';

export function retest(socket, {serial, name}) {
  showDialog({
    title: `Test ${serial} again, in ${name}`,
    body: textField('reason', 'Why', {hint: 'Both results are kept, with this reason.'}),
    action: 'Start the test',
    draft: `retest ${serial}`,
    confirm: ({reason}) => act('retest', {socket, serial, reason}),
  });
}

export function stopTest(socket, {serial}) {
  showDialog({
    title: `Stop the test of ${serial}?`,
    body: el('p', 'Power is removed. The unit keeps its place, and any failure found so far.'),
    action: 'Stop the test',
    confirm: () => act('stop', {socket}),
  });
}

export function chooseFault() {
  const {faults} = current().training;
  const where = el('div');
  const offerPlace = name => {
    const fault = faults.find(each => each.name === name);
    fill(where, fault?.usage.includes(':') &&
      textField('place', fault.usage.split(':')[1], {value: fault.example, hint: 'X and Y count from 0 at the top left.'}));
  };
  showDialog({
    title: 'Training: what is the next unit?',
    wide: true,
    body: [
      choiceField('fault', '↑ and ↓ choose, or type a name', [
        ['chance', 'chance: from now on, about one unit in ten is bad'],
        ['none', 'none: from now on, every unit is good'],
        ...faults.map(fault => [fault.name, `${fault.name}: ${fault.description}`]),
      ], {size: 12, onchange: event => offerPlace(event.target.value)}),
      where,
    ],
    action: 'Choose',
    confirm: ({fault, place}) => act('fault', {fault: place === undefined ? fault : `${fault}:${place}`}),
  });
}

// The forms that concern one unit's test.

import {choiceField, showDialog, textField} from "./dialog.js";
import {el, enteredBy, fill} from "./dom.js";
import {act} from "./server.js";

/** @import {Fault, Socket, Training} from './state.js' */

/**
 * Asked once for each lot, where the jig cannot tell which part it holds.
 * @param {string} serial
 * @param {() => Promise<unknown>} start
 */
export function confirmPart(serial, start) {
  showDialog({
    title: "Which part is in the socket?",
    body: [
      el("p", "This jig cannot tell, and the wrong voltage can destroy a module."),
      textField("part", "Part number", {hint: "Type or scan it from the module or its box."}),
    ],
    action: `Confirm, and test ${serial}`,
    confirm: async ({part}) => {
      await act("confirm-part", {part});
      await start();
    },
  });
}

/**
 * @param {number} socket
 * @param {Socket} shown
 */
export function retest(socket, {serial, name}) {
  showDialog({
    title: `Test ${serial} again, in ${name}`,
    body: textField("reason", "Why", {hint: "Both results are kept, with this reason."}),
    action: "Start the test",
    draft: `retest ${serial}`,
    confirm: ({reason}) => act("retest", {socket, serial, reason}),
  });
}

/**
 * @param {number} socket
 * @param {Socket} shown
 */
export function stopTest(socket, {serial, firstArticle}) {
  showDialog({
    title: `Stop the test of ${serial}?`,
    body: el(
      "p",
      firstArticle
        ? "Power is removed. A first article that was stopped cannot be approved."
        : "Power is removed. The unit keeps its place, and any failure found so far.",
    ),
    action: "Stop the test",
    confirm: () => act("stop", {socket}),
  });
}

/**
 * The field for a fault's arguments, which `offer` puts in `where` if the fault takes any.
 * @param {Fault[]} faults
 */
export function faultPlace(faults) {
  const where = el(".stack");
  /** @type {(name: string, value?: string) => void} */
  const offer = (name, value) => {
    const fault = faults.find(each => each.name === name);
    const usage = fault?.usage.split(":")[1];
    fill(
      where,
      usage &&
        textField("place", usage, {
          value: value ?? fault.example,
          hint: /\b[XY]\b/.test(usage) ? "X and Y count from 0 at the top left." : undefined,
        }),
    );
  };
  return {where, offer};
}

/** @param {Record<string, string>} values */
export const faultOf = ({fault, place}) => (place === undefined ? fault : `${fault}:${place}`);

/** @param {Training} training */
export function chooseFault({faults}) {
  const {where, offer} = faultPlace(faults);
  showDialog({
    title: "Training: what is the next unit?",
    wide: true,
    body: [
      choiceField(
        "fault",
        "↑ and ↓ choose, or type a name",
        [
          ["chance", "chance: from now on, about one unit in ten is bad"],
          ["none", "none: from now on, every unit is good"],
          ...faults.map(fault => [fault.name, `${fault.name}: ${fault.description}`]),
        ],
        {size: 12, onchange: event => offer(enteredBy(event))},
      ),
      where,
    ],
    action: "Choose",
    confirm: values => act("fault", {fault: faultOf(values)}),
  });
}

// The forms that concern a part's golden unit and waivers, and start a first article.

import {choiceField, showDialog, textField} from "./dialog.js";
import {el, enteredBy, fill, sentence} from "./dom.js";
import {alarm, goldenUnit, waiverFile, waiversInForce} from "./golden.js";
import {recall, remember} from "./memory.js";
import {act, askFaults, askStandings, current} from "./server.js";
import {faultOf, faultPlace} from "./unit-forms.js";

/** @import {Child} from './markup.js' */
/** @import {PartStanding} from './state.js' */

/**
 * @param {string} [part] the one to show first
 * @param {{news?: Child, back?: () => unknown}} [more] what has just been done; where Esc leads
 */
export async function showGoldens(part, {news, back} = {}) {
  const {parts, refusal, caution} = await askStandings();
  const details = el(".stack");
  let shown = parts.find(each => each.part === part) ?? parts[0];
  /** @param {string | undefined} name */
  const choose = name => {
    shown = parts.find(each => each.part === name);
    fill(details, shown && [goldenUnit(shown), waiversInForce(shown), waiverFile(shown)]);
  };
  /** @param {Child} [done] */
  const again = done => showGoldens(shown?.part, {news: done, back});
  choose(shown?.part);
  showDialog({
    title: "Golden units and waivers",
    wide: true,
    body: [
      news && el(".news", news),
      [refusal, caution].map(words => words && alarm(`${sentence(words)}.`)),
      choiceField(
        "part",
        "↑ and ↓ choose",
        parts.map(each => [each.part, summary(each)]),
        {
          size: Math.min(6, parts.length + 1),
          value: shown?.part,
          onchange: event => choose(enteredBy(event)),
        },
      ),
      details,
    ],
    action: "Capture a first article",
    harmless: true,
    back,
    keys: [["F3", "Withdraw a waiver", () => shown && withdraw(shown, again)]],
    confirm: () => {
      if (refusal) throw new Error("nothing can be captured without a folder for --golden");
      return shown && startCapture(shown.part, again);
    },
  });
}

/** @param {PartStanding} standing */
const summary = ({part, golden, waivers}) =>
  [part, golden ?? "no golden unit", waivers.length && `${waivers.length} waived`]
    .filter(Boolean)
    .join("  ·  ");

/**
 * @param {PartStanding} standing
 * @param {(done?: Child) => unknown} back
 */
function withdraw({part, waivers}, back) {
  const own = waivers.filter(each => each.withdrawable);
  if (!own.length) throw new Error(`${part} has no waiver that was made at the station`);
  showDialog({
    title: `Withdraw a waiver of ${part}`,
    wide: true,
    body: [
      choiceField(
        "check",
        "↑ and ↓ choose",
        own.map(({check, by, reason}) => [check, `${check}, by ${by}: ${reason}`]),
        {size: Math.min(12, own.length + 1)},
      ),
      el(
        "p",
        `Lots that are already open keep it. The file will say that ${current().inspector} withdrew it.`,
      ),
    ],
    action: "Withdraw it",
    back,
    confirm: async ({check}) => {
      await act("first-article/withdraw", {part, check});
      await back(`The waiver of ${check} is withdrawn.`);
    },
  });
}

/**
 * It always starts at the safe choice, whatever was chosen last.
 * @param {string} warning
 */
function supplyChoice(warning) {
  const warned = el(".stack");
  const options = [
    ["", "The range that is safe to test"],
    // It begins with no key's character, so that a stray scan cannot choose it.
    ["sold", "⚠ Up to what it is sold for: may destroy the unit"],
  ];
  return [
    choiceField("supply", "Supply", options, {
      onchange: event => fill(warned, enteredBy(event) === "sold" && alarm(warning)),
    }),
    warned,
  ];
}

/**
 * @param {string} part
 * @param {() => unknown} back
 * @param {boolean} [again] for the unit that has just been tested
 */
export async function startCapture(part, back, again = false) {
  const [faults, {soldSupply}] = await Promise.all([askFaults(part), askStandings()]);
  const warning = soldSupply[part];
  const {sockets, firstArticle} = current();
  const before = again ? recall("capture") : null;
  const free = sockets.findIndex(socket => !socket.run);
  const place = faultPlace(faults);
  place.offer(before?.fault ?? "", before?.place);
  showDialog({
    title: `Capture a first article of ${part}`,
    body: [
      el("p", "Seat the unit. It runs the full suite, and nothing is kept until it is approved."),
      firstArticle && alarm(`This discards the results of ${firstArticle.serial}.`),
      el(
        ".grid",
        textField("serial", "Serial", {
          value: (again && firstArticle?.serial) || "",
          hint: "Scan it, or type it.",
        }),
        choiceField(
          "socket",
          "Socket",
          sockets.map(({name, run}, index) => [`${index}`, run ? `${name}, in use` : name]),
          {value: before?.socket ?? `${free}`},
        ),
      ),
      faults.length > 0 &&
        choiceField(
          "fault",
          "Training: what is this unit?",
          [
            ["", "A good one"],
            ...faults.map(fault => [fault.name, `${fault.name}: ${fault.description}`]),
          ],
          {value: before?.fault, onchange: event => place.offer(enteredBy(event))},
        ),
      place.where,
      warning && supplyChoice(warning),
    ],
    action: "Start the test",
    takesScans: ["serial"],
    back,
    confirm: async values => {
      const replaces = firstArticle?.id;
      await act("first-article/start", {...values, part, fault: faultOf(values), replaces});
      remember("capture", values);
    },
  });
  // So that the scan of another unit replaces this serial.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.select();
}

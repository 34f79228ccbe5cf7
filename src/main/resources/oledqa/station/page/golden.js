// Draws how a part stands: its golden unit, and its waivers.

import {el, sentence, shape} from "./dom.js";

/** @import {Child} from './markup.js' */
/** @import {PartStanding} from './state.js' */

/** @type {(...words: Child[]) => Child} */
export const alarm = (...words) => el("p.alarm", shape("untested"), words);

/** Of a part, or of a lot that was opened so. */
export const NO_GOLDEN = "Glyphs, font ROM and currents are not compared with an approved unit.";

/**
 * One click selects all of it.
 * @param {string} text
 */
export const toCopy = text => el("pre", text);

/** @param {PartStanding} standing */
export function goldenUnit({part, golden, contents, warnings}) {
  return [
    golden
      ? el("p", el("b", `${sentence(golden)}. `), `It holds ${contents}.`)
      : alarm(`${part} has no golden unit. `, el("span", NO_GOLDEN)),
    warnings.map(warning => alarm(warning)),
  ];
}

/** @param {PartStanding} standing */
export function waiversInForce({waivers}) {
  if (!waivers.length) return el("p.quiet", "No check is waived.");
  /** @type {Map<string, string[]>} */
  const alike = new Map();
  for (const {check, by, reason, withdrawable} of waivers) {
    const words = `waived by ${by}${withdrawable ? "" : ", in an --overlay file"}: ${reason}`;
    alike.set(words, [...(alike.get(words) ?? []), check]);
  }
  return [...alike].map(([words, checks]) =>
    el("p.waiver", el("b", checks.join(", ")), " ", words),
  );
}

/** @param {PartStanding} standing */
export function waiverFile({waiverFile: file, waiverLines}) {
  return (
    waiverLines && [
      file && [
        el(
          "p.quiet",
          "The station applies this file by itself. Give it to a command as --overlay:",
        ),
        toCopy(file),
      ],
      el("p.quiet", "The waivers as an overlay, to copy:"),
      toCopy(waiverLines),
    ]
  );
}

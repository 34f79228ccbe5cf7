// A scanner is a keyboard that types fast and ends with Enter. Whatever goes into the record is
// confirmed with a function key, so timing matters only to a prompt's one-key answers, and to
// taking a stray scan out of a form.

import {isField} from "./dom.js";

/**
 * Keys in quick succession: their `field`, what that held `before`, and the `strays` among that
 * which they did not replace.
 * @typedef {{field: Element | null, before: string, strays: string, first: number, last: number,
 *   keys: number}} Burst
 */

/** No scanner leaves this long between two keys. */
export const QUIET_MS = 250;

/** No person keeps up this pace. */
const SCANNER_MS_A_KEY = 50;
const SHORTEST_SCAN = 3;

/** @type {Burst | null} */
let run = null;

/**
 * AltGr is reported as Ctrl with Alt.
 * @param {KeyboardEvent} event
 */
export const shortcut = event => event.metaKey || (event.ctrlKey && !event.altKey);

/** @param {KeyboardEvent} event */
export const printable = event => event.key.length === 1 && !shortcut(event);

/** @param {Element | null} field */
const unselected = field =>
  field instanceof HTMLInputElement
    ? field.value.slice(0, field.selectionStart ?? 0) + field.value.slice(field.selectionEnd ?? 0)
    : "";

/**
 * Follows the keys. For an Enter that ends a scan, returns that scan.
 * @param {KeyboardEvent} event
 */
export function endedScan(event) {
  const now = event.timeStamp;
  const field = document.activeElement;
  const going = run?.field === field && now - run.last < QUIET_MS ? run : null;
  if (printable(event)) {
    run = going ?? {
      field,
      before: isField(field) ? field.value : "",
      strays: unselected(field).trim(),
      first: now,
      last: now,
      keys: 0,
    };
    run.last = now;
    run.keys++;
  } else if (event.key === "Enter") {
    run = null;
    if (
      going &&
      going.keys >= SHORTEST_SCAN &&
      (now - going.first) / going.keys < SCANNER_MS_A_KEY
    ) {
      return going;
    }
  }
  return null;
}

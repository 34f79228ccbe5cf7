// A scanner is a keyboard that types fast and ends with Enter. Whatever goes into the record is
// confirmed with a function key, so timing matters only to a prompt's one-key answers, and to
// taking a stray scan out of a form.

/** No scanner leaves this long between two keys. */
export const QUIET_MS = 250;

/** No person keeps up this pace. */
const SCANNER_MS_A_KEY = 50;
const SHORTEST_SCAN = 3;

let run = null;

/** AltGr is reported as Ctrl with Alt. */
export const shortcut = event => event.metaKey || (event.ctrlKey && !event.altKey);

export const printable = event => event.key.length === 1 && !shortcut(event);

const unselected = ({value = '', selectionStart = 0, selectionEnd = 0}) =>
  value.slice(0, selectionStart) + value.slice(selectionEnd);

/**
 * Follows the keys. For an Enter that ends a scan, returns its `field`, what that held `before`,
 * and the `strays` among that which the scan did not replace.
 */
export function endedScan(event) {
  const now = event.timeStamp;
  const field = document.activeElement;
  const going = run?.field === field && now - run.last < QUIET_MS ? run : null;
  if (printable(event)) {
    run = going ?? {field, before: field.value, strays: unselected(field).trim(), first: now, keys: 0};
    run.last = now;
    run.keys++;
  } else if (event.key === 'Enter') {
    run = null;
    if (going?.keys >= SHORTEST_SCAN && (now - going.first) / going.keys < SCANNER_MS_A_KEY) {
      return going;
    }
  }
  return null;
}

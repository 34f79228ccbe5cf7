// The one dialog, and its fields.

import {$, button, el, fill, find, isField, messageOf, sentence} from "./dom.js";
import {forget, recall, remember} from "./memory.js";

/** @import {Child} from './markup.js' */
/** @import {Burst} from './scanner.js' */

/** @typedef {[key: string, words: string, action: () => unknown]} Key */

/**
 * @typedef {object} Dialog
 * @property {string} title
 * @property {Child} body
 * @property {string} action what confirming it does
 * @property {(values: Record<string, string>) => unknown} confirm
 * @property {boolean} [wide]
 * @property {boolean} [harmless] it records nothing, so Enter confirms it as well as F10
 * @property {boolean} [required] it cannot be left
 * @property {string} [draft] the name under which its values are kept until it is confirmed
 * @property {string[]} [takesScans] the names of the fields that can be scanned into
 * @property {Key[]} [keys] more of its own
 * @property {() => unknown} [back] shows the form that it came from, when it is left
 */

/** @typedef {Partial<HTMLInputElement> & {hint?: string}} FieldOptions */

/**
 * In heights of a form that has only text.
 * @type {Record<string, number>}
 */
const SCROLLS = {PageUp: -0.85, PageDown: 0.85, ArrowUp: -0.1, ArrowDown: 0.1};

const box = find("dialog", HTMLDialogElement);
/** @type {(Dialog & {waiting?: boolean}) | null} */
let open = null;

export const dialogIsOpen = () => open !== null;

/**
 * Shows a form. `confirm` gets its values; if it throws, the form stays as it was typed.
 * @param {Dialog} dialog
 */
export function showDialog(dialog) {
  const {title, body, action, harmless, required, draft, keys = []} = dialog;
  open = dialog;
  box.className = dialog.wide ? "wide" : "";
  fill(
    box,
    el("h2", {id: "dialog-title"}, title, !$("simulated").hidden && el("span.tag", "SIMULATED")),
    el(".body", body),
    el("p", {id: "dialog-call", role: "alert"}),
    el("p", {id: "dialog-notice", role: "alert"}),
    el(
      ".buttons",
      button(harmless ? "Enter" : "F10", action, confirm),
      keys.map(([key, words, run]) => button(key, words, () => attempt(run))),
      !required && button("Esc", "Back", leave),
    ),
  );
  const saved = draft ? recall(`form ${draft}`) : null;
  for (const field of fields()) field.value = saved?.[field.name] ?? field.value;
  if (!box.open) box.showModal();
  focusDialog();
}

export function closeDialog() {
  open = null;
  box.close();
  // Chromium can hand the focus back with no caret, and then drops every key.
  $("line").blur();
  $("line").focus();
  box.dispatchEvent(new Event("left"));
}

/** If the form before cannot be shown any more, this one still goes. */
async function leave() {
  const dialog = open;
  if (dialog?.back) await attempt(dialog.back);
  if (open === dialog) closeDialog();
}

/** @param {() => unknown} work */
async function attempt(work) {
  try {
    await work();
  } catch (problem) {
    if (open) say(sentence(messageOf(problem)));
  }
}

export function focusDialog() {
  if (focused() < 0) (fields()[0] ?? box).focus();
}

/**
 * Says that something behind the dialog needs the inspector.
 * @param {Child} words
 */
export function callFromBehind(words) {
  if (open) fill($("dialog-call"), words);
}

const fields = () =>
  [...box.querySelectorAll("input, select")]
    .filter(isField)
    .filter(field => !field.closest("[hidden]"));
const focused = () =>
  isField(document.activeElement) ? fields().indexOf(document.activeElement) : -1;
const values = () => Object.fromEntries(fields().map(field => [field.name, field.value]));
/** @param {string} words */
const say = words => fill($("dialog-notice"), words);

async function confirm() {
  const dialog = open;
  if (!dialog || dialog.waiting) return;
  dialog.waiting = true;
  try {
    await dialog.confirm(values());
    if (dialog.draft) forget(`form ${dialog.draft}`);
    if (open === dialog) closeDialog();
  } catch (problem) {
    if (open === dialog) say(sentence(messageOf(problem)));
  } finally {
    dialog.waiting = false;
  }
}

/** @param {number} by */
function step(by) {
  const all = fields();
  const next = all.at((focused() + by) % all.length);
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

/**
 * A key, while the dialog is open. `scan` is set if it is the Enter that ends one.
 * @param {KeyboardEvent} event
 * @param {string} key
 * @param {Burst | null} scan
 */
export function dialogKey(event, key, scan) {
  if (!open) return;
  if (
    scan &&
    !(open.takesScans && isField(scan.field) && open.takesScans.includes(scan.field.name))
  ) {
    if (isField(scan.field) && box.contains(scan.field)) {
      scan.field.value = scan.before;
      for (const type of ["input", "change"])
        scan.field.dispatchEvent(new Event(type, {bubbles: true}));
    }
    say("That scan was ignored. Finish or leave this form first.");
  } else if (key === "F10" || (key === "Enter" && open.harmless)) {
    confirm();
  } else if (key === "Enter" && focused() === fields().length - 1) {
    say(`Press F10 to ${open.action.toLowerCase()}.`);
  } else if (key === "Enter" || key === "Tab") {
    step(event.shiftKey ? -1 : 1);
  } else if (key === "Escape") {
    if (!open.required) leave();
  } else if (key in SCROLLS && !fields().length) {
    const body = box.querySelector(".body");
    body?.scrollBy(0, body.clientHeight * (SCROLLS[key] ?? 0));
  } else if (key === " " && event.target instanceof HTMLSelectElement) {
    // It would open the list, which takes every later key for itself.
  } else {
    const own = open.keys?.find(([each]) => each === key);
    if (!own) return;
    attempt(own[2]);
  }
  event.preventDefault();
}

box.tabIndex = -1;
box.addEventListener("cancel", event => event.preventDefault());
box.addEventListener("input", () => {
  say("");
  if (open?.draft) remember(`form ${open.draft}`, values());
});

/** @type {(label: string, control: HTMLElement, hint?: string) => HTMLElement} */
const labelled = (label, control, hint) =>
  el("label", el("span", label), control, hint && el("small", hint));

/**
 * @param {string} name
 * @param {string} label
 * @param {FieldOptions} [options]
 */
export function textField(name, label, {hint, ...properties} = {}) {
  return labelled(
    label,
    el("input", {name, autocomplete: "off", spellcheck: false, ...properties}),
    hint,
  );
}

/** @type {(name: string, label: Child, hint: string) => HTMLElement} */
export const tickField = (name, label, hint) =>
  el("label.tick", el("input", {name, type: "checkbox"}), el("span", label), el("small", hint));

/**
 * Each option is [value, words].
 * @param {string} name
 * @param {string} label
 * @param {string[][]} options
 * @param {FieldOptions} [more]
 */
export function choiceField(name, label, options, {hint, value, ...properties} = {}) {
  const chosen = options.find(([each]) => each === value) ?? options[0];
  const select = el(
    "select",
    {name, ...properties, value: chosen?.[0]},
    options.map(([each, words]) => el("option", {value: each}, words ?? each)),
  );
  return labelled(label, select, hint);
}

// The one dialog, and its fields.

import {$, button, el, fill, sentence} from './dom.js';
import {forget, recall, remember} from './memory.js';

const box = $('dialog');
let open = null;

export const dialogIsOpen = () => open !== null;

/**
 * Shows a form. `confirm` gets its values; if it throws, the form stays as it was typed.
 *
 * harmless: it records nothing, so Enter confirms it as well as F10
 * required: it cannot be left
 * draft: the name under which its values are kept until it is confirmed
 * keys: more of its own, as [key, words, action]
 */
export function showDialog(dialog) {
  const {title, body, action, harmless, required, draft, keys = []} = dialog;
  open = dialog;
  box.className = dialog.wide ? 'wide' : '';
  fill(box,
    el('h2', {id: 'dialog-title'}, title, !$('simulated').hidden && el('span.tag', 'SIMULATED')),
    el('.body', body),
    el('p', {id: 'dialog-call', role: 'alert'}),
    el('p', {id: 'dialog-notice', role: 'alert'}),
    el('.buttons',
      button(harmless ? 'Enter' : 'F10', action, confirm),
      keys.map(key => button(...key)),
      !required && button('Esc', 'Back', closeDialog)));
  const saved = (draft && recall(draft)) ?? {};
  fields().filter(field => field.name in saved).forEach(field => field.value = saved[field.name]);
  if (!box.open) box.showModal();
  focusDialog();
}

export function closeDialog() {
  open = null;
  box.close();
  // Chromium can hand the focus back with no caret, and then drops every key.
  $('line').blur();
  $('line').focus();
  box.dispatchEvent(new Event('left'));
}

export function focusDialog() {
  if (!fields().includes(document.activeElement)) (fields()[0] ?? box).focus();
}

/** Says that something behind the dialog needs the inspector. */
export function callFromBehind(words) {
  if (open) fill($('dialog-call'), words);
}

const fields = () => [...box.querySelectorAll('input, select')].filter(field => !field.closest('[hidden]'));
const values = () => Object.fromEntries(fields().map(field => [field.name, field.value]));
const say = words => fill($('dialog-notice'), words);

async function confirm() {
  const dialog = open;
  if (dialog.waiting) return;
  dialog.waiting = true;
  try {
    await dialog.confirm(values());
    if (dialog.draft) forget(dialog.draft);
    if (open === dialog) closeDialog();
  } catch (problem) {
    if (open === dialog) say(sentence(problem.message));
  } finally {
    dialog.waiting = false;
  }
}

function step(by) {
  const all = fields();
  const next = all.at((all.indexOf(document.activeElement) + by) % all.length);
  next?.focus();
  next?.select?.();
}

/** A key, while the dialog is open. `scan` is set if it is the Enter that ends one. */
export function dialogKey(event, key, scan) {
  if (scan && !scan.field.takesScans) {
    if (fields().includes(scan.field)) {
      scan.field.value = scan.before;
      for (const type of ['input', 'change']) scan.field.dispatchEvent(new Event(type, {bubbles: true}));
    }
    say('That scan was ignored. Finish or leave this form first.');
  } else if (key === 'F10' || (key === 'Enter' && open.harmless)) {
    confirm();
  } else if (key === 'Enter' && [event.target, undefined].includes(fields().at(-1))) {
    say(`Press F10 to ${open.action.toLowerCase()}.`);
  } else if (key === 'Enter' || key === 'Tab') {
    step(event.shiftKey ? -1 : 1);
  } else if (key === 'Escape') {
    if (!open.required) closeDialog();
  } else if (key === ' ' && event.target.tagName === 'SELECT') {
    // It would open the list, which takes every later key for itself.
  } else {
    open.keys?.find(([own]) => own === key)?.[2]();
    return;
  }
  event.preventDefault();
}

box.tabIndex = -1;
box.addEventListener('cancel', event => event.preventDefault());
box.addEventListener('input', () => {
  say('');
  if (open?.draft) remember(open.draft, values());
});

const labelled = (label, control, hint) => el('label', el('span', label), control, hint && el('small', hint));

export function textField(name, label, {hint, ...properties} = {}) {
  return labelled(label, el('input', {name, autocomplete: 'off', spellcheck: false, ...properties}), hint);
}

/** Each option is [value, words]. */
export function choiceField(name, label, options, {hint, value, ...properties} = {}) {
  const select = el('select', {name, ...properties},
    options.map(([each, words]) => el('option', {value: each}, words ?? each)));
  select.selectedIndex = Math.max(0, options.findIndex(([each]) => each === value));
  return labelled(label, select, hint);
}

// Joins the keyboard and the scanner to the station, and its state to the screen.

import {commands} from "./commands.js";
import {callFromBehind, closeDialog, dialogIsOpen, dialogKey, focusDialog} from "./dialog.js";
import {$, button, draw, el, fill, find, messageOf, sentence} from "./dom.js";
import {drawLot} from "./lot.js";
import {askName, chooseLot} from "./lot-forms.js";
import {forget, recall, remember} from "./memory.js";
import {showReview} from "./review-forms.js";
import {endedScan, printable, QUIET_MS, shortcut} from "./scanner.js";
import {act, current, follow, ready, whenSettled} from "./server.js";
import {drawSockets} from "./sockets.js";
import {asking, watched} from "./standing.js";
import {confirmPart} from "./unit-forms.js";

/** @import {Burst} from './scanner.js' */
/** @import {Asking} from './standing.js' */
/** @import {View} from './state.js' */

const BROWSER_KEYS = ["F5", "F11", "F12"];
const CODE_LENGTH = 3;
const line = find("line", HTMLInputElement);
let selected = recall("socket") ?? 0;
let loneKey = 0;
let settlingIn = false;
let reviewed = "";

/** @param {string} words */
const say = words => fill($("notice"), words && sentence(words));

/** @param {() => unknown} work */
async function attempt(work) {
  say("");
  try {
    await work();
  } catch (problem) {
    say(messageOf(problem));
  }
}

/** @param {View} view */
function show(view) {
  const prompt = asking(view);
  const watching = watched(view);
  selected = Math.min(selected, view.sockets.length - 1);
  document.title = [view.simulated && "SIMULATED", view.lot?.status.lot, "oledqa station"]
    .filter(Boolean)
    .join(" · ");
  $("simulated").hidden = !view.simulated;
  drawLot(view);
  drawSockets(view, selected, {
    select,
    answer: key => attempt(() => answer(asking(current()), key)),
  });
  fill($("line-label"), label(view, prompt));
  draw($("keys"), commands(view, selected), all => [
    all.map(({key, words, barred}) => button(key, words, () => press(key), !!barred)),
    el("a", {href: "photo.html", target: "_blank", tabIndex: -1}, "Photograph"),
    view.sockets.length > 1 &&
      view.lot &&
      !view.lot.status.decision &&
      el("span", el("kbd", "← →"), "Socket"),
  ]);
  callFromBehind(watching && `${watching.name} is waiting for you. Esc goes back to it.`);
  if (view.lot && !settlingIn) {
    const conditions = Object.fromEntries(
      view.lot.conditions.map(({name, value}) => [name, value]),
    );
    remember("bench", {name: view.inspector, lot: view.lot.status.lot, conditions});
  }
  settleIn();
}

/**
 * @param {View} view
 * @param {Asking | undefined} prompt
 */
function label(view, prompt) {
  if (prompt?.kind === "reading") return `Reading for ${prompt.name}, then F10`;
  if (prompt?.kind === "marks") return `Marks for ${prompt.name}, then F10`;
  if (prompt?.kind === "code") return `The code on ${prompt.name}`;
  return !view.lot || view.lot.status.decision
    ? "Nothing to scan"
    : `Scan into ${view.sockets[selected]?.name}`;
}

/**
 * Tells a restarted station where this tab was; or else asks for a name and a lot. With no lot to get
 * in the way of, a first article is shown as soon as it has been tested.
 */
async function settleIn() {
  const view = current();
  const before = !view.inspector && recall("bench");
  const trial = view.firstArticle;
  if (settlingIn || view.lot || trial?.running || (dialogIsOpen() && !before)) return;
  settlingIn = true;
  try {
    if (before) {
      await act("sign-in", {name: before.name});
      await act("resume", {lot: before.lot});
      await act("conditions", before.conditions);
    } else if (trial && trial.id !== reviewed) {
      reviewed = trial.id;
      await showReview(trial);
    } else {
      await (view.inspector ? chooseLot() : askName());
    }
  } catch (problem) {
    forget("bench");
    say(messageOf(problem));
  } finally {
    settlingIn = false;
  }
}

/** @param {number} index */
function select(index) {
  selected = (index + current().sockets.length) % current().sockets.length;
  remember("socket", selected);
  show(current());
}

/**
 * A key that follows a scan is meant for that unit, not for the one that is still on screen.
 * @param {string} key
 */
function press(key) {
  const socket = selected;
  whenSettled(() => {
    const command = commands(current(), socket).find(each => each.key === key);
    if (command?.barred) say(command.barred);
    else if (command && !dialogIsOpen()) attempt(command.run);
  });
}

/** @type {(prompt: Asking | undefined, words: string) => Promise<void>} */
const answer = async (prompt, words) =>
  prompt && act("answer", {socket: prompt.socket, prompt: prompt.id, answer: words});

/**
 * Takes the line. If it is refused, it comes back selected, so that the next scan replaces it.
 * @param {(typed: string) => Promise<void>} use
 */
function takeLine(use) {
  const typed = line.value.trim();
  line.value = "";
  if (!typed) return;
  attempt(() =>
    use(typed).catch(problem => {
      line.value ||= typed;
      if (line.value === typed) line.select();
      throw problem;
    }),
  );
}

/** @param {string} serial */
async function scan(serial) {
  const {lot, sockets} = current();
  if (!lot || lot.status.decision) throw new Error("that scan was ignored: no lot is open");
  const socket = sockets[selected];
  if (socket?.run) {
    const other = sockets.length > 1 ? "; ← and → choose another socket" : "";
    throw new Error(`that scan was ignored: ${socket.name} is still testing${other}`);
  }
  const start = () => act("scan", {socket: selected, serial});
  if (socket && !socket.knowsPart && !lot.partConfirmed) confirmPart(serial, start);
  else await start();
}

/**
 * A key answers a prompt only once no other has followed it, as the rest of a scan would. One that
 * falls between two prompts is dropped.
 * @param {Asking | undefined} prompt
 */
function answerIfAlone(prompt) {
  loneKey = setTimeout(() => {
    const key = line.value.trim();
    const code = prompt?.kind === "code" && /^\d{1,3}$/.test(key);
    if (code && key.length < CODE_LENGTH) return;
    if (key.length > 1 && !code)
      return say("those keys were not taken as an answer; Esc clears them");
    line.value = "";
    if (key) attempt(() => answer(prompt, key));
  }, QUIET_MS);
}

/**
 * @param {Burst | null} scanned
 * @param {boolean} reading
 */
function enter(scanned, reading) {
  if (reading && scanned) {
    line.value = scanned.before;
    say("that scan was ignored: an answer is wanted first");
  } else if (reading) {
    say("press F10 to send it");
  } else if (watched(current()) && line.value.trim().length === 1) {
    say("that was taken neither as a serial nor as an answer; an answer is one key, with no Enter");
    line.value = "";
  } else if (scanned?.strays) {
    // A place in the sample cannot be taken back, so a serial is never guessed at.
    say(`other keys were mixed with that scan, making “${line.value}”; scan it again`);
    line.value = "";
  } else {
    takeLine(scan);
  }
}

/**
 * @param {KeyboardEvent} event
 * @param {string} key
 * @param {Burst | null} scanned
 */
function benchKey(event, key, scanned) {
  const prompt = asking(current());
  const reading = prompt?.kind === "reading" || prompt?.kind === "marks";
  const editing = (line.selectionEnd ?? 0) - (line.selectionStart ?? 0) < line.value.length;
  if (printable(event)) {
    if (watched(current()) && !reading) answerIfAlone(prompt);
    return;
  }
  if (key === "Enter") {
    enter(scanned, reading);
  } else if (key === "F10" && prompt?.kind === "marks" && !line.value.trim()) {
    attempt(() => answer(prompt, ""));
  } else if (key === "F10" && reading) {
    takeLine(typed => answer(prompt, typed));
  } else if (key === "Escape") {
    line.value = "";
    say("");
  } else if ((key === "ArrowLeft" || key === "ArrowRight") && !editing) {
    select(selected + (key === "ArrowLeft" ? -1 : 1));
  } else if (key === "PageUp" || key === "PageDown") {
    $("sample").scrollBy(0, $("sample").clientHeight * (key === "PageUp" ? -0.8 : 0.8));
  } else if (key === "Home" && editing) {
    return;
  } else if (key !== "Tab") {
    return press(key);
  }
  event.preventDefault();
}

document.addEventListener("keydown", event => {
  if (!event.key || BROWSER_KEYS.includes(event.key) || !ready()) return;
  if (!dialogIsOpen() && !shortcut(event)) line.focus();
  else if (printable(event) || /^Arrow/.test(event.key)) focusDialog();
  const key = event.key === "Enter" && event.ctrlKey ? "F10" : event.key;
  const command = /^(F\d+|Insert)$/.test(key) && !event.altKey;
  if (command || (event.repeat && key === "Enter")) {
    event.preventDefault();
    if (event.repeat) return;
  }
  if (printable(event) || key === "Enter") clearTimeout(loneKey);
  const scanned = key === "F10" ? null : endedScan(event);
  (dialogIsOpen() ? dialogKey : benchKey)(event, key, scanned);
});

// A click may select text, but the next key must still land where it is expected.
document.addEventListener("click", () => {
  if (!getSelection()?.isCollapsed) return;
  if (dialogIsOpen()) focusDialog();
  else line.focus();
});
$("dialog").addEventListener("left", settleIn);
$("dialog").addEventListener(
  "close",
  () => dialogIsOpen() && !find("dialog", HTMLDialogElement).open && closeDialog(),
);
for (const change of ["focus", "blur"])
  addEventListener(change, () => {
    $("unfocused").hidden = change === "focus";
  });

follow(show, problem => {
  $("offline").hidden = problem === null;
  fill($("offline-reason"), problem && `${sentence(problem)}.`);
});

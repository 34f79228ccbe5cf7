// Draws the sockets, or a closed lot's decision in their place.

import {$, button, draw, el, fill, sentence, shape} from "./dom.js";
import {markable, takeMarks} from "./marks.js";
import {standingOf, tested, unitIn} from "./standing.js";

/** @import {Child} from './markup.js' */
/** @import {Standing} from './standing.js' */
/** @import {Card, Picture, Prompt, Run, Socket, Status, Trial, Unit, View} from './state.js' */

/**
 * @typedef {{socket: Socket, unit?: Unit, standing: Standing, card?: Card, trial: Trial | null, closed: boolean, simulated: boolean}} Panel
 * @typedef {(key: string) => void} Answer
 */

const MOST_REASONS = 3;
const MOST_APART = 60;
const WORDS = {pass: "PASS", fail: "FAIL", look: "LOOK", untested: "NO VERDICT", empty: "READY"};
/** @type {Record<Run["stage"], [word: string, words?: string]>} */
const STAGES = {
  starting: ["STARTING", "Getting ready."],
  seat: ["SEAT IT", "The socket is empty. Seat the module, and close the hood."],
  wipe: ["WIPE IT"],
  queued: ["WAITING", "This test starts when you have finished watching the other."],
  testing: ["TESTING"],
  stopping: ["STOPPING", "Removing power."],
};

/**
 * @param {View} view
 * @param {number} selected
 * @param {{select: (index: number) => void, answer: Answer}} actions
 */
export function drawSockets(view, selected, {select, answer}) {
  const row = $("sockets");
  const status = view.sockets.some(socket => socket.firstArticle) ? undefined : view.lot?.status;
  const count = status?.decision ? 1 : view.sockets.length;
  if (row.children.length !== count)
    fill(
      row,
      Array.from({length: count}, () => el("article")),
    );
  const panels = [...row.querySelectorAll("article")];
  if (status?.decision && panels[0]) {
    panels[0].className = `socket decision ${status.decision === "accept" ? "pass" : "fail"}`;
    draw(panels[0], status, decision);
    return;
  }
  view.sockets.forEach((socket, index) => {
    const unit = unitIn(socket, view.lot);
    const trial = socket.firstArticle ? view.firstArticle : null;
    const troubled = trial ? trial.objection : socket.trouble && unit?.verdict !== "fail";
    const standing = troubled ? "untested" : trial ? "look" : standingOf(unit);
    const closed = !view.lot || !!view.lot.status.decision;
    const panel = panels[index];
    if (!panel) return;
    panel.className = `socket ${socket.run ? "busy" : standing}`;
    panel.classList.toggle("selected", index === selected);
    panel.classList.toggle("asking", !!socket.run?.byEye);
    panel.onclick = () => select(index);
    draw(
      panel,
      {
        socket,
        unit,
        standing,
        card: view.lot?.cards[socket.serial],
        trial,
        closed,
        simulated: view.simulated,
      },
      data => [heading(data), socket.run ? running(socket.run, answer) : resting(data)],
    );
  });
}

/** @param {Panel} panel */
const heading = ({socket, unit, simulated}) =>
  el(
    "h2",
    el("span.name", socket.name),
    el("span.serial", socket.serial),
    unit && el("span.place", `no. ${unit.position}`),
    socket.firstArticle && el("span.place", "first article"),
    simulated && el("span.tag", "SIMULATED"),
  );

/** @type {(standing: string, word: string) => Child} */
const verdict = (standing, word) =>
  el(word.length > 5 ? ".verdict.long" : ".verdict", shape(standing), el("b", word));

/** @param {Picture & {live?: boolean}} picture */
const picture = ({caption, image, live}) =>
  el(
    live ? "figure.live" : "figure",
    el("img", {src: image, alt: caption, decoding: "sync"}),
    el("figcaption", caption),
  );

/** @type {(outcomes: string[], checks: number) => Child} */
const progress = (outcomes, checks) =>
  el(
    checks > MOST_APART ? ".progress.long" : ".progress",
    {role: "img", ariaLabel: `${outcomes.length} of ${checks} checks`},
    Array.from({length: checks}, (_, index) => el(`i.${outcomes[index] ?? "ahead"}`)),
  );

/**
 * @param {Run} run
 * @param {Answer} answer
 */
function running(run, answer) {
  const [word, words] = STAGES[run.stage];
  const live = run.glass && picture({caption: "The glass now", image: run.glass, live: true});
  const wiped = run.stage === "wipe" && el("p.todo", el("kbd", "F10"), " when that is done.");
  return [
    run.prompt
      ? prompt(run.prompt, live, answer)
      : [verdict("busy", word), el(".why", el("p.lead", words ?? run.doing), wiped), live],
    progress(run.outcomes, run.checks),
  ];
}

/**
 * @param {Prompt} prompt
 * @param {Child} live
 * @param {Answer} answer
 */
function prompt({kind, text, pictures, choices, rows}, live, answer) {
  const shown = pictures.map(one =>
    picture(pictures.length > 1 ? one : {...one, caption: `It should show: ${one.caption}`}),
  );
  return el(
    `.prompt.${kind}`,
    el("p.ask", text),
    kind === "marks" && markable(rows),
    el(pictures.length > 1 ? ".pictures.many" : ".pictures", kind !== "marks" && shown, live),
    el(
      ".choices",
      kind === "marks" && button("F10", "Done", () => answer(takeMarks())),
      kind === "reading" && el("p", "Type the reading above, then press ", el("kbd", "F10")),
      choices.map(({key, words}) => button(key, words, () => answer(key))),
    ),
  );
}

/** @type {(trial: Trial, standing: Standing) => Child} */
const awaiting = ({part, objection}, standing) => [
  verdict(standing, objection ? "ON HOLD" : "REVIEW"),
  el(
    ".why",
    el("p.lead", objection ? sentence(objection) : `It can be approved as the golden ${part}.`),
    el("p.todo", el("kbd", "Home"), " shows what it did. Nothing is kept until it is approved."),
  ),
];

/** @type {(lines: string[]) => Child} */
const details = lines => lines.map(line => el("span.detail", line));

/** @param {Panel} panel */
function resting({socket, unit, standing, card, trial, closed}) {
  if (trial) return awaiting(trial, standing);
  if (closed && !unit) return verdict("empty", "IDLE");
  const reasons = [
    ...(socket.trouble ? [{headline: "Not tested", lines: [sentence(socket.trouble)]}] : []),
    ...(card?.reasons ?? []),
  ];
  return [
    verdict(standing, WORDS[standing]),
    el(
      ".why",
      reasons
        .slice(0, MOST_REASONS)
        .map(({headline, lines}, index) =>
          el(index ? "p" : "p.lead", el("b", headline), details(lines)),
        ),
      reasons.length > MOST_REASONS &&
        el("p", `And ${reasons.length - MOST_REASONS} more, in the report.`),
      el(reasons.length ? "p.todo" : "p.lead", advice(unit, standing)),
      standing === "fail" &&
        !unit?.countsAt &&
        el("p", "It lies outside its class’s sample, and is not counted. Set it aside."),
      card?.remarks.map(({headline, lines}) =>
        el("p.review", el("b", `For review: ${headline}`), details(lines)),
      ),
      unit?.repeats.slice(-1).map(repeat => el("p.review", sentence(repeat))),
    ),
    card?.photograph
      ? el(".evidence", card.glass && picture(card.glass), picture(card.photograph))
      : card?.glass && picture(card.glass),
    !!card?.outcomes.length && progress(card.outcomes, card.outcomes.length),
  ];
}

/**
 * @param {Unit | undefined} unit
 * @param {Standing} standing
 */
function advice(unit, standing) {
  const look = [
    "Look it over: ",
    el("kbd", "F2"),
    " if clean, or ",
    el("kbd", "F4"),
    " for findings.",
  ];
  if (!unit) return "Seat a unit, and scan its serial.";
  if (!tested(unit)) return "It needs its test. Seat it, and scan it again.";
  if (standing === "untested")
    return ["Its earlier result stands. ", el("kbd", "F3"), " tests it again."];
  if (!unit.inspected) return [standing === "look" && el("b", "The test passed. "), look];
  return standing === "pass" ? "Tested, and looked over." : "Set it aside.";
}

/** @param {Status} status */
function decision(status) {
  const accepted = status.decision === "accept";
  return [
    el("h2", el("span.serial", status.lot), status.simulated && el("span.tag", "SIMULATED")),
    verdict(accepted ? "pass" : "fail", accepted ? "ACCEPTED" : "REJECTED"),
    el(
      ".why",
      status.classes.map(row =>
        el(
          "p.lead",
          el("b", `${sentence(row.name)}: ${row.defectives} defective`),
          el(
            "span.detail",
            `${row.done} of ${row.n} done; accept on ${row.ac}, reject on ${row.re}. The supplier’s next lot: ${row.nextSeverity}.`,
          ),
        ),
      ),
      el(
        "p.todo",
        status.disposition
          ? `Disposition: ${status.disposition}.`
          : [el("kbd", "F9"), " records what is to be done with it."],
      ),
      el("p.todo", el("kbd", "F6"), " opens the certificate."),
      status.corrections.map(correction => el("p.review", `Correction by ${correction}`)),
    ),
  ];
}

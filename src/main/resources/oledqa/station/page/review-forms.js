// The forms in which a first article is read, and then approved, discarded or excused.

import {showDialog, textField, tickField} from "./dialog.js";
import {el} from "./dom.js";
import {alarm, toCopy} from "./golden.js";
import {showGoldens, startCapture} from "./golden-forms.js";
import {drawReview} from "./review.js";
import {act, askReview, askStandings, current} from "./server.js";

/** @import {Key} from './dialog.js' */
/** @import {Child} from './markup.js' */
/** @import {Disagreement, PartStanding, Review, Trial} from './state.js' */

const LONGEST_START = 300;

/** What the Home key does: the first article that awaits a decision, or else the list of parts. */
export function goldenKey() {
  const {firstArticle, lot} = current();
  return firstArticle && !firstArticle.running
    ? {words: "First article", run: () => showReview(firstArticle)}
    : {words: "Golden units", run: () => showGoldens(lot?.status.part)};
}

/**
 * @param {Trial} trial
 * @param {Child} [news] what has just been done
 */
export async function showReview(trial, news) {
  const {id, part, serial, objection} = trial;
  const [review, {parts}] = await Promise.all([askReview(id), askStandings()]);
  const standing = parts.find(each => each.part === part);
  const waived = standing?.waivers.map(waiver => waiver.check) ?? [];
  const open = review.groups
    .flatMap(group => group.items)
    .filter(item => item.waivable && !waived.includes(item.id));
  const back = () => showReview(trial);
  const again = () => startCapture(part, back, true);
  const report = () =>
    el("a", {href: `/reports/first-article/${id}/index.html`, target: "_blank"}).click();
  /** @type {(Key | false)[]} */
  const keys = [
    ["F1", "Waivers in force", () => showGoldens(part, {back})],
    ["F3", "Discard", () => discard(trial, back)],
    open.length > 0 && ["F4", "Waive", () => waive(trial, open)],
    review.checks > 0 && ["F6", "Full report", report],
    !objection && ["F7", "Capture again", again],
  ];
  showDialog({
    title: `First article ${serial}, of ${part}`,
    wide: true,
    body: el(".reading.stack", news && el(".news", news), drawReview(trial, review, waived)),
    action: objection ? "Capture again" : "Approve…",
    keys: keys.filter(key => key !== false),
    confirm: objection ? again : () => approve(trial, review, standing),
  });
}

/**
 * The name is not filled in, so that a second F10 approves nothing.
 * @param {Trial} trial
 * @param {Review} review
 * @param {PartStanding | undefined} standing
 */
function approve(trial, {fonts, groups}, standing) {
  const {id, part, serial} = trial;
  const unmade = groups
    .filter(group => group.need !== "nothing")
    .flatMap(group => group.items)
    .filter(item => !standing?.waivers.some(waiver => waiver.check === item.id));
  showDialog({
    title: `Approve ${serial} as the golden unit?`,
    body: [
      el("p", `Lots of ${part} that are opened from now on are compared with it.`),
      standing?.golden && el("p", `It takes the place of the ${standing.golden}.`),
      fonts.length > 0 && el("p", "You vouch that the glyphs in its font tables are right."),
      unmade.length > 0 &&
        alarm(`Checks that the bench could not make, and that are not waived: ${unmade.length}.`),
      textField("by", "Your name", {hint: "It goes on the certificate of each such lot."}),
    ],
    action: "Approve it",
    back: () => showReview(trial),
    confirm: async ({by}) => {
      /** @type {{file: string, report: string}} */
      const {file, report} = await act("first-article/approve", {id, by});
      const {lot} = current();
      const frozen = lot?.status.part === part && !lot.status.decision;
      await showGoldens(part, {
        news: [
          el(
            "p",
            el("b", `${serial} is approved. `),
            frozen && `${lot.status.lot} keeps the terms on which it was opened.`,
          ),
          el("p.quiet", `It is kept in ${file}`),
          el("p.quiet", report),
        ],
      });
    },
  });
}

/**
 * @param {Trial} trial
 * @param {() => unknown} back
 */
function discard({id, serial}, back) {
  showDialog({
    title: `Discard the first article ${serial}?`,
    body: el("p", "Its capture is not kept. Waivers stay in force until they are withdrawn."),
    action: "Discard it",
    back,
    confirm: () => act("first-article/discard", {id}),
  });
}

/**
 * @param {Trial} trial
 * @param {Disagreement[]} items
 */
function waive(trial, items) {
  const ticks = el(
    ".ticks",
    items.map(({id, title, outcome, message, headline}) =>
      outcome === "not-checked"
        ? tickField(`check ${id}`, [el("b", `${id} `), title], message)
        : tickField(`check ${id}`, el("b", headline), `${id} ${title}`),
    ),
  );
  const reason = textField("reason", "Why a unit is good without these checks", {
    hint: "One reason serves all that are ticked. It is printed on each lot’s certificate.",
  });
  const boxes = [...ticks.querySelectorAll("input")];
  const ticked = () => items.filter((_, index) => boxes[index]?.checked);
  const tickAll = () => {
    const checked = ticked().length < items.length;
    for (const box of boxes) box.checked = checked;
  };
  const startFromFound = () => {
    const field = reason.querySelector("input");
    const found = [...new Set(ticked().map(item => item.message))].join("; ");
    if (!found || !field) throw new Error("tick a check first");
    field.value += `${field.value && "; "}${found.slice(0, LONGEST_START)}`;
    field.focus();
  };
  showDialog({
    title: `Waive checks of ${trial.part}`,
    wide: true,
    body: [
      el("p", "A waived check is not made on any unit of a later lot. Tab moves, and Space ticks."),
      ticks,
      reason,
      textField("by", "Your name", {value: current().inspector ?? ""}),
    ],
    action: "Waive them",
    back: () => showReview(trial),
    keys: [
      ["F4", "Tick all, or none", tickAll],
      ["F7", "Start from what was found", startFromFound],
    ],
    confirm: async values => {
      const checks = ticked().map(item => item.id);
      await act("first-article/waive", {
        id: trial.id,
        checks,
        by: values.by,
        reason: values.reason,
      });
      const {parts} = await askStandings();
      await showReview(trial, [
        el(
          "p",
          el("b", `Waived: ${checks.join(", ")}. `),
          "The next capture and later lots have this. A command takes it as --overlay:",
        ),
        toCopy(parts.find(each => each.part === trial.part)?.waiverFile ?? ""),
      ]);
    },
  });
}

// Draws how the lot stands: its heading, what to do next, its counts and its sample.

import {$, draw, el, sentence, shape} from "./dom.js";
import {decidable, standingOf, tested, watched} from "./standing.js";

/** @import {Child} from './markup.js' */
/** @import {ClassRow, Lot, Status, Unit, View} from './state.js' */

const STANDINGS = {
  pass: "pass",
  fail: "FAIL",
  look: "look over",
  untested: "to test",
  busy: "testing",
  empty: "",
};

/** @param {View} view */
export function drawLot(view) {
  const {lot, inspector, training} = view;
  const status = lot?.status;
  const running = view.sockets
    .filter(socket => socket.run && !socket.firstArticle)
    .map(socket => socket.serial);
  draw($("heading"), [inspector, status?.lot, training?.next], () => heading(view));
  const watching = watched(view)?.name;
  const trial = view.firstArticle;
  draw($("next"), [status, running, watching, trial], () => {
    if (watching) return say("You are the sight", `Watch ${watching}`);
    if (trial?.running && (!status || status.decision))
      return say(`First article of ${trial.part}`, "Wait for the full suite");
    return status && next(status, running);
  });
  draw(
    $("counts"),
    [status, lot?.conditions],
    () => lot && [lot.status.classes.map(count), remarks(lot)],
  );
  if (draw($("sample"), [status?.units, running], () => status && sample(status.units, running))) {
    $("sample").querySelector(".coming")?.scrollIntoView({block: "center"});
  }
}

/** @param {View} view */
function heading({lot, inspector, training}) {
  /** @type {(name: string, value: Child) => Child} */
  const fact = (name, value) => value && el(".fact", el("small", name), el("span", value));
  return [
    el("h1", lot?.status.lot ?? "oledqa station"),
    lot && [
      fact("Part", lot.status.part),
      fact("Quantity", lot.status.size),
      fact("Supplier", lot.status.supplier),
      fact("Order", lot.terms.order),
      fact("Date code", lot.terms.dateCode),
      fact("Golden unit", lot.terms.golden),
    ],
    el(".spacer"),
    fact("Next unit’s fault", training?.next),
    fact("Inspector", inspector),
  ];
}

/** @type {(small: string, ...large: Child[]) => Child} */
const say = (small, ...large) => [el("small", small), el("strong", large)];

/**
 * @param {Status} status
 * @param {string[]} running
 */
function next(status, running) {
  if (status.decision) return say("The lot is closed", el("kbd", "F8"), " for the next lot");
  if (decidable(status) && !running.length) {
    return say(
      status.rejectionCertain ? "Rejection is certain" : "The sample is complete",
      el("kbd", "F9"),
      " closes the lot",
    );
  }
  const resting = status.units.filter(unit => unit.serial && !running.includes(unit.serial));
  const untested = resting.find(unit => !tested(unit));
  if (untested)
    return say(`No. ${untested.position} needs its test`, `Scan ${untested.serial} again`);
  const free = status.units.find(unit => !unit.serial);
  if (free)
    return say(
      `No. ${free.position} of ${status.units.length} in the sample`,
      "Take unit ",
      el("em", free.pick),
      " of the box",
    );
  const unseen = resting.find(unit => !unit.inspected);
  return unseen
    ? say(`No. ${unseen.position} is still to be seen`, `Look over ${unseen.serial}`)
    : say("Every unit is drawn", "Wait for the test");
}

/** @param {ClassRow} row */
function count(row) {
  /** @type {(name: string, value: Child) => Child} */
  const figure = (name, value) => el(".figure", el("b", value), el("small", name));
  return el(
    row.defectives >= row.re ? ".class.reached" : ".class",
    el("h3", sentence(row.name), el("small", `AQL ${row.aql}, ${row.severity}`)),
    el(
      ".figures",
      figure("defective", row.defectives),
      figure("Ac", row.ac),
      figure("Re", row.re),
      figure("done", `${row.done}/${row.n}`),
    ),
    el("progress", {max: row.n, value: row.done}),
  );
}

/** @param {Lot} lot */
function remarks({status, conditions, departures, unchecked}) {
  if (status.decision) return [];
  const recorded = conditions.filter(each => each.value).map(each => `${each.name} ${each.value}`);
  return el(
    ".remarks",
    status.rejectionCertain && el("p.alarm.certain", shape("fail"), "Rejection is certain"),
    status.outstanding.map(line => el("p", line)),
    departures.map(line =>
      el("p.alarm", shape("untested"), `${sentence(line)}. Findings are barred.`),
    ),
    el(
      "p.quiet",
      recorded.length ? `Conditions: ${recorded.join(", ")}.` : "No conditions are recorded.",
      recorded.length > 0 && unchecked.length > 0 && ` Not checked: ${unchecked.join("; ")}.`,
    ),
  );
}

/**
 * @param {Unit[]} units
 * @param {string[]} running
 */
function sample(units, running) {
  const coming = units.find(unit => !unit.serial) ?? units.at(-1);
  return el(
    "table",
    el(
      "thead",
      el(
        "tr",
        ["No.", "In box", "Serial", ""].map(name => el("th", name)),
      ),
    ),
    el(
      "tbody",
      units.map(unit => {
        const standing = running.includes(unit.serial) ? "busy" : standingOf(unit);
        return el(
          `tr.${standing}${unit === coming ? ".coming" : ""}`,
          el("td", unit.position),
          el("td", unit.pick),
          el("td", {title: unit.serial}, unit.serial),
          el(
            "td",
            {title: unit.headlines.join("\n")},
            unit.serial && [shape(standing), STANDINGS[standing]],
          ),
        );
      }),
    ),
  );
}

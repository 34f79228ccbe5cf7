// Draws what a first article did, for the person who is to approve it.

import {el, sentence, shape} from "./dom.js";
import {alarm, toCopy} from "./golden.js";

/** @import {Child} from './markup.js' */
/** @import {Disagreement, FontChart, Group, Review, Trial} from './state.js' */

/** @type {Record<Group["need"], string>} */
const NEEDS = {
  "another-unit": "Needs another unit",
  "another-bench": "Needs another bench",
  "waiver-to-keep": "Needs a waiver, to be kept",
  "waiver-to-pass": "Needs a waiver, for units to pass",
  nothing: "Needs nothing",
  supplier: "Needs the supplier",
};

/** @type {(title: string, ...body: Child[]) => Child} */
const section = (title, ...body) => el("section.stack", el("h3", title), body);

/**
 * @param {Trial} trial
 * @param {Review} review
 * @param {string[]} waivedNow the checks that are waived for its part by now
 */
export function drawReview({objection, report}, review, waivedNow) {
  const {checks, passed, contents, errors, groups, waived, notes, fonts, waiverLines} = review;
  return [
    objection
      ? alarm(`It cannot be approved: ${objection}.`)
      : el("p.fit", shape("look"), el("b", "It can be approved. "), `That keeps ${contents}.`),
    report && el("p.quiet", report),
    checks > 0 &&
      el(
        "p.quiet",
        `${passed} of ${checks} checks passed. `,
        fonts.length > 0 && "Check the font tables below. ",
        "Page Up and Page Down scroll.",
      ),
    errors.length > 0 &&
      section(
        "Errors",
        errors.map(error => el("p", sentence(error))),
      ),
    groups.map(({need, advice, items}) =>
      section(`${NEEDS[need]} (${items.length})`, el("p", advice), disagreements(items, waivedNow)),
    ),
    waived.length > 0 &&
      section(
        "Waived, and so not made",
        waived.map(line => el("p", line)),
      ),
    notes.length > 0 &&
      section(
        "Notes",
        notes.map(note => el("p", note)),
      ),
    fonts.length > 0 &&
      section(
        "Font tables",
        el(
          "p",
          el("b", "You are the only check that these glyphs are right. "),
          "Later units are compared with them dot for dot. Under each is the character that the datasheet has at that code, where it has a name.",
        ),
        el(".charts", fonts.map(chart)),
      ),
    waiverLines &&
      section(
        "Waiver lines, to copy",
        el("p", "For an --overlay file of your own. F4 waives checks at the station."),
        toCopy(waiverLines),
      ),
  ];
}

/**
 * Checks that the bench could not make are many, and share a few causes.
 * @param {Disagreement[]} items
 * @param {string[]} waivedNow
 */
function disagreements(items, waivedNow) {
  /** @param {Disagreement} item */
  const name = ({id, title}) =>
    el("p", `${id} ${title}`, waivedNow.includes(id) && el("span.tag", " NOW WAIVED"));
  const gaps = items.filter(item => item.outcome === "not-checked");
  return [
    items
      .filter(item => !gaps.includes(item))
      .map(item =>
        el(
          `.disagreement.${item.outcome}`,
          el("p", el("b.outcome", `${sentence(item.outcome)}: `), el("b", item.headline)),
          item.rest && el("p", item.rest),
          name(item),
          item.evidence.map(line => el("p.quiet", sentence(line))),
          el(
            ".glasses",
            item.pictures.map(({caption, image}) =>
              el("figure", el("img", {src: image, alt: caption}), el("figcaption", caption)),
            ),
          ),
        ),
      ),
    [...new Set(gaps.map(gap => gap.message))].map(why =>
      el(
        ".disagreement.not-checked",
        el("p", el("b.outcome", "Not checked: "), why),
        gaps.filter(gap => gap.message === why).map(name),
      ),
    ),
  ];
}

/** @param {FontChart} font */
const chart = ({table, rows}) =>
  el(
    ".chart",
    el("h4", table),
    rows.map(({first, image, characters}) => [
      el("code", first),
      el(
        "div",
        el("img", {src: image, alt: `${table}, from code ${first}`}),
        el(
          ".characters",
          characters.map(character => el("span", character)),
        ),
      ),
    ]),
  );

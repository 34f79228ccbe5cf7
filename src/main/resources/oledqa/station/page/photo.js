// The page that reads one photograph, within corners that are clicked on it.

import {Corners} from "./corners.js";
import {$, el, fill, find, messageOf, sentence} from "./dom.js";
import {askChoices} from "./server.js";

/**
 * PhotoActions.Opened and PhotoActions.Read.
 * @typedef {{id: string, width: number, height: number, turned: boolean, preview: string}} Opened
 * @typedef {{dots: string[], lit: number, warnings: string[], refusal: string, fit: string}} Read
 */

const NAMES = ["top left", "top right", "bottom right", "bottom left"];
const SETTLE_MS = 250;

const part = find("part", HTMLSelectElement);
const file = find("file", HTMLInputElement);
const corners = new Corners(find("view", HTMLCanvasElement), changed);

/** @type {(Opened & {name: string}) | null} */
let picture = null;
/** Counts changes, so that the answer to an earlier question is dropped. */
let version = 0;

/**
 * @template Reply
 * @param {string} action
 * @param {BodyInit} body
 * @returns {Promise<Reply>}
 */
async function post(action, body) {
  const response = await fetch(`/api/photo/${action}`, {method: "POST", body}).catch(() => {
    throw new Error("the station is not answering");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** @param {string} words */
const complain = words => fill($("reading"), el("p.refused", sentence(words)));

function changed() {
  const asked = ++version;
  const next = NAMES[corners.points.length];
  fill($("reading"));
  fill($("step"), picture ? advice(next) : "Choose the part and a picture of its lit glass.");
  if (!picture || next) return;
  if (!part.value) return complain("choose the part");
  fill($("reading"), el("p.quiet", "Reading…"));
  setTimeout(() => asked === version && read(asked), SETTLE_MS);
}

/** @param {string | undefined} next */
const advice = next =>
  next
    ? [
        "Click the outer ",
        el("b", next),
        " corner of the dots' area, lit or not, as the glass is read. The wheel zooms; a drag moves.",
      ]
    : "Drag a corner to move it. The arrow keys nudge the one last touched.";

async function open() {
  const chosen = file.files?.[0];
  picture = null;
  corners.show(null, {x: 1, y: 1});
  if (!chosen) return;
  fill($("step"), "Opening…");
  try {
    /** @type {Opened} */
    const opened = await post("open", chosen);
    const image = new Image();
    image.src = opened.preview;
    await image.decode();
    if (chosen !== file.files?.[0]) return;
    picture = {...opened, name: chosen.name};
    corners.show(image, {x: opened.width, y: opened.height});
  } catch (problem) {
    changed();
    fill($("reading"), el("p.refused", `${chosen.name}: ${messageOf(problem)}`));
  }
}

/** @param {number} asked */
async function read(asked) {
  if (!picture) return;
  const {id, name, turned} = picture;
  // The command counts from the centre of the first pixel.
  const text = corners.points
    .map(({x, y}) => `${(x - 0.5).toFixed(1)},${(y - 0.5).toFixed(1)}`)
    .join(" ");
  const axes = turned ? " --corners-as shown" : "";
  const command = `oledqa photo --part ${part.value} --corners "${text}"${axes} "${name}"`;
  try {
    /** @type {Read} */
    const seen = await post("read", JSON.stringify({id, part: part.value, corners: text}));
    if (asked !== version) return;
    fill(
      $("reading"),
      seen.refusal
        ? el("p.refused", el("b", "Refused. "), sentence(seen.refusal))
        : [el("p.trusted", el("b", `${seen.lit} dots lit`)), drawn(seen.dots)],
      seen.warnings.map(warning => el("p.warned", sentence(warning))),
      el("img", {src: seen.fit, alt: "The glass with the grid drawn on it"}),
      el("p.quiet", "Red marks a lit dot, blue a dark one, and a yellow ring one that is neither."),
      el("code", command),
    );
  } catch (problem) {
    if (asked === version) complain(messageOf(problem));
  }
}

/** @param {string[]} rows */
function drawn(rows) {
  const canvas = document.createElement("canvas");
  canvas.width = 4 * (rows[0]?.length ?? 0);
  canvas.height = 4 * rows.length;
  const pen = canvas.getContext("2d");
  rows.forEach((row, y) => {
    for (let x = 0; pen && x < row.length; x++) {
      pen.fillStyle = row[x] === "#" ? "white" : "#262f39";
      pen.fillRect(4 * x, 4 * y, 3, 3);
    }
  });
  return canvas;
}

part.onchange = changed;
file.onchange = open;
$("whole").onclick = () => corners.showWhole();
$("again").onclick = () => corners.clear();
changed();
askChoices().then(
  ({parts}) =>
    fill(
      part,
      ["", ...parts].map(name => el("option", {value: name}, name)),
    ),
  problem => complain(messageOf(problem)),
);

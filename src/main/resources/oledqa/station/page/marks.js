// The picture on which an operator marks a fault. The marks are kept as text, in the scan line.

import {el, find} from "./dom.js";

const PITCH = 10;
const line = find("line", HTMLInputElement);

/** @type {(mark: string) => string} */
const toggled = mark => {
  const marks = line.value.split(/\s+/).filter(Boolean);
  const others = marks.filter(each => each !== mark);
  return (others.length < marks.length ? others : [...marks, mark]).join(" ");
};

/** @type {(x: number, y: number) => boolean} */
const isMarked = (x, y) =>
  new RegExp(`(^|\\s)(${x},${y}|r(ow)? *${y}|c(ol|olumn)? *${x})(?!\\d)`, "i").test(line.value);

export function takeMarks() {
  const marks = line.value;
  line.value = "";
  return marks;
}

/** @param {string[]} rows */
export function markable(rows) {
  const canvas = document.createElement("canvas");
  const width = rows[0]?.length ?? 0;
  canvas.width = width * PITCH;
  canvas.height = rows.length * PITCH;
  const paint = () => {
    const pen = canvas.getContext("2d");
    if (!pen) return;
    for (const [y, row] of rows.entries()) {
      for (const [x, dot] of [...row].entries()) {
        pen.fillStyle = isMarked(x, y) ? "#ff3b30" : dot === "#" ? "#d5dce3" : "#2a2d33";
        pen.fillRect(x * PITCH, y * PITCH, PITCH - 1, PITCH - 1);
      }
    }
  };
  // The scan line keeps the focus, so that F10 still sends the marks.
  canvas.onmousedown = event => {
    event.preventDefault();
    const x = Math.min(width - 1, Math.floor((event.offsetX / canvas.clientWidth) * width));
    const y = Math.floor((event.offsetY / canvas.clientHeight) * rows.length);
    line.value = toggled(`${x},${Math.min(rows.length - 1, y)}`);
    paint();
  };
  line.oninput = paint;
  paint();
  return el(".markable", canvas, el("small", "Click a dot to mark it, and again to unmark it."));
}

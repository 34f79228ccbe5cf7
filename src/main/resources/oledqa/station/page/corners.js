// A picture that can be zoomed and dragged, and four corners to set on it.

/**
 * In the picture's pixels, from its top left edge.
 * @typedef {{x: number, y: number}} Point
 */

/** In the screen's pixels: how near takes hold of a corner, and how far makes a click a drag. */
const GRIP = 10;
const SLIP = 4;
const MOST_ZOOM = 40;

/** @type {Record<string, [number, number]>} */
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};

export class Corners {
  /** @type {Point[]} */
  points = [];
  /** @type {HTMLImageElement | null} */
  #image = null;
  #size = {x: 1, y: 1};
  #origin = {x: 0, y: 0};
  #zoom = 1;
  /** @type {Point | undefined} */
  #chosen;
  /** @type {{from: Point, last: Point, corner: Point | undefined, moved: boolean} | null} */
  #press = null;
  #canvas;
  #changed;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} changed
   */
  constructor(canvas, changed) {
    this.#canvas = canvas;
    this.#changed = changed;
    canvas.onpointerdown = event => this.#down(event);
    canvas.onpointermove = event => this.#move(event);
    canvas.onpointerup = () => this.#up();
    canvas.onkeydown = event => this.#key(event);
    canvas.addEventListener("wheel", event => this.#wheel(event), {passive: false});
    new ResizeObserver(() => this.#draw()).observe(canvas);
  }

  /**
   * @param {HTMLImageElement | null} image
   * @param {Point} size of the file, which the image may be smaller than
   */
  show(image, size) {
    this.#image = image;
    this.#size = size;
    this.showWhole();
    this.clear();
  }

  showWhole() {
    const {clientWidth, clientHeight} = this.#canvas;
    this.#zoom = Math.min(clientWidth / this.#size.x, clientHeight / this.#size.y);
    this.#origin = {
      x: (clientWidth - this.#zoom * this.#size.x) / 2,
      y: (clientHeight - this.#zoom * this.#size.y) / 2,
    };
    this.#draw();
  }

  clear() {
    this.points = [];
    this.#chosen = undefined;
    this.#tell();
  }

  #tell() {
    this.#draw();
    this.#changed();
  }

  /** @param {MouseEvent} event */
  #under(event) {
    const box = this.#canvas.getBoundingClientRect();
    return {
      x: event.clientX - box.left - this.#canvas.clientLeft,
      y: event.clientY - box.top - this.#canvas.clientTop,
    };
  }

  /** @param {Point} point */
  #onScreen({x, y}) {
    return {x: this.#origin.x + x * this.#zoom, y: this.#origin.y + y * this.#zoom};
  }

  /** @type {(corner: Point, right: number, down: number) => void} */
  #shift = (corner, right, down) => {
    corner.x = Math.max(0, Math.min(this.#size.x, corner.x + right));
    corner.y = Math.max(0, Math.min(this.#size.y, corner.y + down));
  };

  /** @param {PointerEvent} event */
  #down(event) {
    if (!this.#image || event.button !== 0) return;
    const from = this.#under(event);
    const corner = this.points.find(each => apart(this.#onScreen(each), from) < GRIP);
    this.#press = {from, last: from, corner, moved: false};
    this.#canvas.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const press = this.#press;
    const at = this.#under(event);
    if (!press || !(press.moved || press.corner || apart(at, press.from) > SLIP)) return;
    const [right, down] = [at.x - press.last.x, at.y - press.last.y];
    if (press.corner) this.#shift(press.corner, right / this.#zoom, down / this.#zoom);
    else this.#origin = {x: this.#origin.x + right, y: this.#origin.y + down};
    this.#press = {...press, last: at, moved: true};
    this.#draw();
  }

  #up() {
    const press = this.#press;
    this.#press = null;
    if (press?.corner) {
      this.#chosen = press.corner;
      this.#tell();
    } else if (press && !press.moved && this.points.length < 4) {
      const {x, y} = press.from;
      this.#chosen = {x: 0, y: 0};
      this.#shift(
        this.#chosen,
        (x - this.#origin.x) / this.#zoom,
        (y - this.#origin.y) / this.#zoom,
      );
      this.points.push(this.#chosen);
      this.#tell();
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const way = ARROWS[event.key];
    if (!way || !this.#chosen) return;
    event.preventDefault();
    const step = Math.max(0.25, 1 / this.#zoom);
    this.#shift(this.#chosen, way[0] * step, way[1] * step);
    this.#tell();
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    const at = this.#under(event);
    const least = this.#canvas.clientWidth / Math.max(this.#size.x, this.#size.y) / 4;
    const wanted = this.#zoom * (event.deltaY < 0 ? 1.25 : 0.8);
    const times = Math.max(least, Math.min(MOST_ZOOM, wanted)) / this.#zoom;
    this.#zoom *= times;
    this.#origin = {
      x: at.x - (at.x - this.#origin.x) * times,
      y: at.y - (at.y - this.#origin.y) * times,
    };
    this.#draw();
  }

  #draw() {
    const canvas = this.#canvas;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const pen = canvas.getContext("2d");
    if (!pen || !this.#image) return;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const {x, y} = this.#origin;
    pen.drawImage(this.#image, x, y, this.#size.x * this.#zoom, this.#size.y * this.#zoom);
    pen.strokeStyle = pen.fillStyle = "orange";
    pen.font = "bold 14px sans-serif";
    pen.beginPath();
    for (const at of this.points.map(each => this.#onScreen(each))) pen.lineTo(at.x, at.y);
    if (this.points.length === 4) pen.closePath();
    pen.stroke();
    this.points.forEach((corner, index) => {
      const at = this.#onScreen(corner);
      pen.lineWidth = corner === this.#chosen ? 3 : 1.5;
      pen.beginPath();
      pen.arc(at.x, at.y, GRIP, 0, 2 * Math.PI);
      pen.stroke();
      pen.fillText(String(index + 1), at.x + GRIP + 2, at.y - GRIP);
    });
  }
}

/** @type {(one: Point, other: Point) => number} */
const apart = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

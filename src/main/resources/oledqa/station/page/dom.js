// Builds elements. Strings become text nodes, so nothing that is typed or scanned is ever markup.

/** @import {Child, Properties} from './markup.js' */

/**
 * An element of index.html.
 * @template {Element} E
 * @param {string} id
 * @param {new () => E} kind
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page lacks its ${id}`);
  return element;
}

/** @param {string} id */
export const $ = id => find(id, HTMLElement);

/**
 * An element, from 'tag.class.class', its properties if it has any, and its children.
 * @param {string} name
 * @param {Properties | Child} [first]
 * @param {...Child} children
 */
export function el(name, first, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag || "div");
  element.classList.add(...classes);
  element.append(...present(isChild(first) ? [first, children] : children));
  return isChild(first) ? element : Object.assign(element, first);
}

/** @type {(first: Properties | Child) => first is Child} */
const isChild = first => first?.constructor !== Object;

/** @type {(child: Child) => (Node | string)[]} */
const present = child => {
  if (Array.isArray(child)) return child.flatMap(present);
  if (typeof child === "number") return [String(child)];
  return child ? [child] : [];
};

/**
 * @param {Element} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...present(children));
}

/** @type {WeakMap<Element, string>} */
const drawnFrom = new WeakMap();

/**
 * Draws into an element, unless it already shows this data. Returns whether it drew.
 * @template T
 * @param {Element} element
 * @param {T} data
 * @param {(data: T) => Child} build
 */
export function draw(element, data, build) {
  const key = JSON.stringify(data);
  if (drawnFrom.get(element) === key) return false;
  drawnFrom.set(element, key);
  fill(element, build(data));
  return true;
}

/** @param {string} name */
export function shape(name) {
  const svg = document.createElementNS(find("shapes", SVGElement).namespaceURI, "svg");
  const use = document.createElementNS(svg.namespaceURI, "use");
  use.setAttribute("href", `#shape-${name}`);
  svg.setAttribute("class", "shape");
  svg.setAttribute("aria-hidden", "true");
  svg.append(use);
  return svg;
}

/**
 * A button never has the focus, or the Enter that ends a scan would press it.
 * @param {string} key
 * @param {string} words
 * @param {() => void} onclick
 */
export function button(key, words, onclick, disabled = false) {
  const made = el(
    "button",
    {type: "button", tabIndex: -1, onclick, disabled},
    el("kbd", key),
    words,
  );
  made.onmousedown = event => event.preventDefault();
  return made;
}

/** @type {(target: unknown) => target is HTMLInputElement | HTMLSelectElement} */
export const isField = target =>
  target instanceof HTMLInputElement || target instanceof HTMLSelectElement;

/** @param {Event} event */
export const enteredBy = event => (isField(event.target) ? event.target.value : "");

/**
 * The server's messages are written to follow "oledqa: ".
 * @param {string} text
 */
export const sentence = text => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {unknown} problem */
export const messageOf = problem => (problem instanceof Error ? problem.message : String(problem));

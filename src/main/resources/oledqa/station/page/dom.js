// Builds elements. Strings become text nodes, so nothing that is typed or scanned is ever markup.

export const $ = id => document.getElementById(id);

/** An element, from 'tag.class.class', its properties if it has any, and its children. */
export function el(name, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag || 'div');
  element.classList.add(...classes);
  const properties = children[0]?.constructor === Object ? children.shift() : {};
  element.append(...present(children));
  return Object.assign(element, properties);
}

const present = children => [children].flat(Infinity).filter(child => child || child === 0);

export function fill(element, ...children) {
  element.replaceChildren(...present(children));
}

const drawnFrom = new WeakMap();

/** Draws into an element, unless it already shows this data. Returns whether it drew. */
export function draw(element, data, build) {
  const key = JSON.stringify(data);
  if (drawnFrom.get(element) === key) return false;
  drawnFrom.set(element, key);
  fill(element, build(data));
  return true;
}

export function shape(name) {
  const svg = document.createElementNS($('shapes').namespaceURI, 'svg');
  const use = document.createElementNS(svg.namespaceURI, 'use');
  use.setAttribute('href', `#shape-${name}`);
  svg.setAttribute('class', 'shape');
  svg.setAttribute('aria-hidden', 'true');
  svg.append(use);
  return svg;
}

/** A button never has the focus, or the Enter that ends a scan would press it. */
export function button(key, words, onclick, disabled = false) {
  const onmousedown = event => event.preventDefault();
  return el('button', {type: 'button', tabIndex: -1, onclick, onmousedown, disabled},
    el('kbd', key), words);
}

/** The server's messages are written to follow "oledqa: ". */
export const sentence = text => text.charAt(0).toUpperCase() + text.slice(1);

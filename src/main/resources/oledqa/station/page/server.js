// The page's link to the station, which holds all the state that matters.

import {messageOf} from "./dom.js";

/** @import {Choices, Fault, Finding, Review, Ruling, Standings, State, View} from './state.js' */

const RETRY_MS = 500;

/** @type {State | null} */
let state = null;
/** @type {(view: View) => void} */
let listener = () => {};
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let unanswered = 0;

export const ready = () => state !== null;

export function current() {
  if (!state) throw new Error("the station has not answered yet");
  return state.view;
}

/**
 * @template Reply
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<Reply>}
 */
async function request(path, body) {
  const options = body && {
    method: "POST",
    body: JSON.stringify({lot: current().lot?.status.lot, ...body}),
  };
  const response = await fetch(`/api/${path}`, options).catch(() => {
    throw new Error("the station is not answering");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** @type {() => Promise<Choices>} */
export const askChoices = () => request("choices");

/** @type {() => Promise<Standings>} */
export const askStandings = () => request("standings");

/** @type {(part: string) => Promise<Fault[]>} */
export const askFaults = part => request(`faults/${encodeURIComponent(part)}`);

/** @type {(id: string) => Promise<Review>} */
export const askReview = id => request(`first-article/${id}`);

/** @type {(serial: string, findings: Finding[]) => Promise<Ruling>} */
export const askRuling = (serial, findings) => request("judge", {serial, findings});

/**
 * Actions reach the station in the order of the keys that asked for them.
 * @template [Result=void]
 * @param {string} action
 * @param {object} fields
 * @returns {Promise<Result>}
 */
export function act(action, fields) {
  unanswered++;
  const done = queue.then(async () => {
    /** @type {{state: State, result: Result}} */
    const reply = await request(action, fields);
    accept(reply.state);
    return reply.result;
  });
  queue = done.catch(() => {}).then(() => unanswered--);
  return done;
}

/**
 * Does this once the state shows every action so far; at once, if it already does.
 * @param {() => void} work
 */
export function whenSettled(work) {
  if (unanswered) queue.then(work);
  else work();
}

/** @param {State} next */
function accept(next) {
  if (next.boot !== state?.boot || next.version >= state.version) {
    state = next;
    listener(state.view);
  }
}

/**
 * Tells of each new state, and of why the station cannot be reached if it cannot, for ever.
 * @param {(view: View) => void} onState
 * @param {(problem: string | null) => void} onLink
 */
export async function follow(onState, onLink) {
  listener = onState;
  for (let linked = false; ; ) {
    try {
      accept(await request(`state?after=${linked ? state?.version : ""}`));
      linked = true;
      onLink(null);
    } catch (problem) {
      linked = false;
      onLink(messageOf(problem));
      await new Promise(resolve => setTimeout(resolve, RETRY_MS));
    }
  }
}

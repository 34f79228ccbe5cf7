// Reads the station's state.

/** @import {Lot, Prompt, Socket, Status, Unit, View} from './state.js' */

/**
 * A unit is at `look` once it is tested, and waits for the eye.
 * @typedef {'pass' | 'fail' | 'look' | 'untested' | 'empty'} Standing
 * @typedef {Prompt & {socket: number, name: string}} Asking
 */

/**
 * @param {Unit | undefined} unit
 * @returns {Standing}
 */
export function standingOf(unit) {
  if (!unit?.serial) return "empty";
  return unit.verdict ?? (unit.test === "pass" ? "look" : "untested");
}

/** @param {Unit} unit */
export const tested = unit => unit.test === "pass" || unit.test === "fail";

/**
 * @param {Socket} socket
 * @param {Lot | null} lot
 */
export const unitIn = (socket, lot) =>
  socket.serial && !socket.firstArticle
    ? lot?.status.units.find(unit => unit.serial === socket.serial)
    : undefined;

/**
 * The prompt that is up, and its socket. There is never more than one.
 * @param {View} view
 * @returns {Asking | undefined}
 */
export const asking = view =>
  view.sockets.flatMap(({name, run}, socket) =>
    run?.prompt ? [{socket, name, ...run.prompt}] : [],
  )[0];

/**
 * The socket that the inspector must watch, between its prompts too.
 * @param {View} view
 */
export const watched = view => view.sockets.find(socket => socket.run?.byEye);

/** @param {Status} status */
export const decidable = status => status.rejectionCertain || !status.outstanding.length;

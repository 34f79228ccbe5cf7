// Reads the station's state.

/** One of pass, fail, look (tested, and waiting for the eye), untested and empty. */
export function standingOf(unit) {
  if (!unit?.serial) return 'empty';
  return unit.verdict ?? (unit.test === 'pass' ? 'look' : 'untested');
}

export const unitIn = (socket, lot) => socket.serial ? lot?.status.units.find(unit => unit.serial === socket.serial) : undefined;

/** The socket whose prompt is up. There is never more than one. */
export function asking(view) {
  const socket = view?.sockets.findIndex(each => each.run?.prompt) ?? -1;
  return socket < 0 ? null : {socket, ...view.sockets[socket].run.prompt};
}

/** The socket that the inspector must watch, between its prompts too; or -1. */
export const watched = view => view.sockets.findIndex(socket => socket.run?.byEye);

export const decidable = status => status.rejectionCertain || !status.outstanding.length;

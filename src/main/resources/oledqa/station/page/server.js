// The page's link to the station, which holds all the state that matters.

const RETRY_MS = 500;

let state = null;
let listener = () => {};
let queue = Promise.resolve();

export const current = () => state?.view;

/** A request that changes nothing. */
export async function ask(path, body) {
  const options = body && {method: 'POST', body: JSON.stringify({lot: current()?.lot?.status.lot, ...body})};
  const response = await fetch(`/api/${path}`, options).catch(() => {
    throw new Error('the station is not answering');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Actions reach the station in the order of the keys that asked for them. */
export function act(action, fields = {}) {
  const done = queue.then(async () => {
    const reply = await ask(action, fields);
    accept(reply.state);
    return reply.result;
  });
  queue = done.catch(() => {});
  return done;
}

function accept(next) {
  if (next.boot !== state?.boot || next.version >= state.version) {
    state = next;
    listener(state.view);
  }
}

/** Tells of each new state, and of whether the station can be reached, for ever. */
export async function follow(onState, onLink) {
  listener = onState;
  for (let linked = false; ;) {
    try {
      accept(await ask(`state?after=${linked ? state.version : ''}`));
      onLink(linked = true);
    } catch (problem) {
      onLink(linked = false, problem);
      await new Promise(resolve => setTimeout(resolve, RETRY_MS));
    }
  }
}

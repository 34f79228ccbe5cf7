// What this tab remembers: forms that were not finished, and what to tell a restarted station.

/** @import {Finding} from './state.js' */

/**
 * @typedef {{
 *   socket: number,
 *   capture: Record<string, string>,
 *   bench: {name: string | null, lot: string, conditions: Record<string, string>},
 *   [form: `form ${string}`]: Record<string, string>,
 *   [unit: `findings ${string}`]: Finding[],
 * }} Memory
 */

/** @type {<K extends keyof Memory>(key: K) => Memory[K] | null} */
export const recall = key => JSON.parse(sessionStorage.getItem(key) ?? "null");

/** @type {<K extends keyof Memory>(key: K, value: Memory[K]) => void} */
export const remember = (key, value) => sessionStorage.setItem(key, JSON.stringify(value));

/** @param {keyof Memory} key */
export const forget = key => sessionStorage.removeItem(key);

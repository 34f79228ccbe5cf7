// What this tab remembers: forms that were not finished, and what to tell a restarted station.

export const recall = key => JSON.parse(sessionStorage.getItem(key));
export const remember = (key, value) => sessionStorage.setItem(key, JSON.stringify(value));
export const forget = key => sessionStorage.removeItem(key);

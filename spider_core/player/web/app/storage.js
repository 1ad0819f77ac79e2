/** @import { TabState } from "./connection.js" */
/** @import { Preferences } from "../context.js" */

/**
 * What a reload needs. `query` is the latest address, and `shown` the one that the address bar got.
 * @typedef {TabState & {typedText: Record<string, string>, preferences: Record<string, Preferences>, query: string, shown: string}} Saved
 */

const WORK = "spider-slide work";
const TICKS = "spider-slide ticks";

/**
 * Storage may be full, or forbidden in a frame. Then the address alone has to do.
 * @template T
 * @param {() => T} use
 * @returns {T | undefined}
 */
function ifAllowed(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @returns {Partial<Saved>} this tab's work */
export const recall = () => ifAllowed(() => JSON.parse(sessionStorage.getItem(WORK) ?? "")) ?? {};

/** @param {Saved} saved */
export function remember(saved) {
  // Old work must not come back in place of what did not fit.
  ifAllowed(() => sessionStorage.removeItem(WORK));
  ifAllowed(() => sessionStorage.setItem(WORK, JSON.stringify(saved)));
}

/** @returns {string[]} the lessons and puzzles that were finished in this browser */
export const recallTicks = () => ifAllowed(() => [...JSON.parse(localStorage.getItem(TICKS) ?? "")]) ?? [];

/** @param {string} tick */
export function rememberTick(tick) {
  ifAllowed(() => localStorage.setItem(TICKS, JSON.stringify([...new Set([...recallTicks(), tick])])));
}

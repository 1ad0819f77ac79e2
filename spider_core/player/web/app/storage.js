/** @import { TabState } from "./connection.js" */
/** @import { Preferences } from "../context.js" */

import { normalAddress, pageInQuery } from "./address.js";
import { BASE } from "./network.js";

/**
 * What a reload needs. `query` is the latest, and `shown` the address that the address bar got.
 * @typedef {TabState & {typedText: Record<string, string>, preferences: Record<string, Preferences>, query: string, shown: string}} Work
 */

const WORK = "spider-slide work";
const TICKS = "spider-slide ticks";
const KEPT = "spider-slide kept";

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

const workKeys = () => ifAllowed(() => Object.keys(sessionStorage).filter((key) => key.startsWith(WORK))) ?? [];

/** @type {(key: string) => Work | undefined} */
const workAt = (key) =>
  ifAllowed(() => {
    // Release 1.1 had other names for these two.
    const { drafts, looks, ...work } = JSON.parse(sessionStorage.getItem(key) ?? "");
    return { typedText: drafts, preferences: looks, ...work };
  });

/**
 * This tab's work. The frames in a tab share its storage, and each returns to its first address when the page around
 * it is reloaded. So a frame's work is filed under its first address.
 */
export class WorkStorage {
  constructor() {
    const url = new URL(location.href);
    const [address, isFrame] = [normalAddress(BASE, url), window.parent !== window];
    /** @type {string | undefined} set if the app has run in this entry of the history before */
    const earlierKey = history.state?.workKey;
    this.key = isFrame ? (earlierKey ?? `${WORK} ${address}`) : WORK;
    history.replaceState({ workKey: this.key }, "");
    const own = workAt(this.key);
    const isHere = (/** @type {Work | undefined} */ work) =>
      work?.shown && normalAddress(BASE, new URL(work.shown)) === address;
    // A host that follows our address opens the frame at the latest one, which names the page.
    const isFirstAddress = isFrame && !pageInQuery(url);
    // The address alone does not tell, since a reply may have changed it after the reload began.
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    const isReload = earlierKey && navigation?.type === "reload";
    const candidates = isFrame ? [own, ...workKeys().map(workAt)] : [own];
    /** The work to go on with, unless this is a new link. */
    this.resumed = own && (isFirstAddress || isReload) ? own : candidates.find(isHere);
    /** A new link leaves the rest of the tab's state as it is, so that Undo can return to it. */
    this.state = (this.resumed ?? own)?.state ?? {};
  }

  /** @param {Work} work */
  save(work) {
    const text = JSON.stringify(work);
    // If it does not fit, other frames' work goes. Its own old work goes first, lest it come back in its place.
    for (const key of [this.key, ...workKeys()]) {
      ifAllowed(() => sessionStorage.removeItem(key));
      if (ifAllowed(() => sessionStorage.setItem(this.key, text) ?? true) || text.length > 2 ** 21) return;
    }
  }
}

/** The keys of the state that begin with "kept." outlast the tab, and all tabs of the browser share them. */
export class KeptStorage {
  /** @param {() => void} onChangeElsewhere */
  constructor(onChangeElsewhere) {
    this.isUsable = true;
    addEventListener("storage", ({ key }) => key === KEPT && onChangeElsewhere());
  }

  /** @returns {Record<string, string> | undefined} */
  read() {
    return this.isUsable ? ifAllowed(() => JSON.parse(localStorage.getItem(KEPT) ?? "")) : undefined;
  }

  /** @param {Record<string, string>} state */
  loadInto(state) {
    const kept = this.read();
    if (!kept) return;
    for (const key of Object.keys(state)) if (key.startsWith("kept.")) delete state[key];
    Object.assign(state, kept);
  }

  /** @param {Record<string, string | null>} changes */
  save(changes) {
    const changed = Object.entries(changes).filter(([key]) => key.startsWith("kept."));
    if (!changed.length || !this.isUsable) return;
    const kept = Object.entries({ ...this.read(), ...Object.fromEntries(changed) });
    const text = JSON.stringify(Object.fromEntries(kept.filter(([, value]) => value !== null)));
    // After a failure the stored copy is stale, and the tab's own has to do.
    this.isUsable = ifAllowed(() => localStorage.setItem(KEPT, text) ?? true) ?? false;
  }
}

/** @returns {string[]} the lessons and puzzles that were finished in this browser */
export const loadTicks = () => ifAllowed(() => [...JSON.parse(localStorage.getItem(TICKS) ?? "")]) ?? [];

/** @param {string} tick */
export function saveTick(tick) {
  ifAllowed(() => localStorage.setItem(TICKS, JSON.stringify([...new Set([...loadTicks(), tick])])));
}

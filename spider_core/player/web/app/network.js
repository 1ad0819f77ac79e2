/** @import { Plotly } from "../context.js" */
/** @import { Reply, Request, Wait } from "../types.js" */
/** @import { Failure } from "./connection.js" */
import { html } from "../dom.js";

/** The app's own address, with any sub-path: these files are at board/VERSION/app/ below it. */
export const BASE = new URL("../../../", import.meta.url);
const VERSION = import.meta.url.split("/").at(-3);

const FIRST_TIME_LIMIT = 8000;
let timeLimit = FIRST_TIME_LIMIT;

/** @type {(milliseconds: number) => Promise<unknown>} */
export const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

/**
 * After a sleep a dead connection may never answer, so there is a time limit. It doubles for slow networks.
 * @param {Request} request
 * @returns {Promise<Reply | Wait | Failure>}
 */
export async function post(request) {
  const signal = AbortSignal.timeout(timeLimit);
  try {
    const options = { method: "POST", headers: { "Content-Type": "application/json" }, signal };
    const response = await fetch(new URL(`desk?board=${VERSION}`, BASE), { ...options, body: JSON.stringify(request) });
    const text = await response.text();
    timeLimit = FIRST_TIME_LIMIT;
    // A proxy may answer with any status, and with its login page at 200. Only the body tells who answered.
    const isOurs = /^\{"type":"(reply|wait|refused|outdated)"/.test(text);
    return isOurs ? JSON.parse(text) : { type: "proxy", status: response.status };
  } catch {
    if (signal.aborted) timeLimit *= 2;
    return { type: "offline" };
  }
}

/**
 * Tries until it succeeds. `window.Plotly` is left as it was, since it may be Streamlit's own.
 * @param {(hasFailed: boolean) => void} onOutcome
 * @returns {Promise<Plotly>}
 */
export async function loadPlotly(onOutcome) {
  const globals = /** @type {{Plotly?: Plotly}} */ (window);
  for (let failures = 0; ; failures++) {
    const theirs = globals.Plotly;
    const script = html("script", { src: new URL("../plotly.min.js", import.meta.url), fetchpriority: "low" });
    await new Promise((done) => {
      for (const type of ["load", "error"]) script.addEventListener(type, done);
      document.head.append(script);
    });
    const ours = globals.Plotly;
    globals.Plotly = theirs;
    script.remove();
    onOutcome(ours === theirs);
    if (ours && ours !== theirs) return ours;
    await pause(Math.min(30_000, 1000 * 2 ** failures));
  }
}

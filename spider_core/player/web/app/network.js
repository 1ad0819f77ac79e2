/** @import { Plotly } from "../context.js" */
/** @import { Reply, Request, Wait } from "../types.js" */
import { html } from "../dom.js";

/** The app's own address, with any sub-path: these files are at board/VERSION/app/ below it. */
export const BASE = new URL("../../../", import.meta.url);

const FIRST_PATIENCE = 8000;
// A proxy's words for a server that is away.
const AWAY = [502, 503, 504];
let patience = FIRST_PATIENCE;

/** @type {(milliseconds: number) => Promise<unknown>} */
export const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

/**
 * After a sleep a dead connection may never answer, so there is a time limit. It doubles for slow networks.
 * @param {Request} request
 * @returns {Promise<Reply | Wait | "refused">}
 */
export async function post(request) {
  const signal = AbortSignal.timeout(patience);
  try {
    const options = { method: "POST", headers: { "Content-Type": "application/json" }, signal };
    const response = await fetch(new URL("desk", BASE), { ...options, body: JSON.stringify(request) });
    if (AWAY.includes(response.status)) throw new Error("The server is away.");
    const answer = response.ok ? await response.json() : "refused";
    patience = FIRST_PATIENCE;
    return answer;
  } catch (error) {
    if (signal.aborted) patience *= 2;
    throw error;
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

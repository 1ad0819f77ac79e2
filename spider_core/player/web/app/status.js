/** @import { Wait } from "../types.js" */
/** @import { Failure } from "./connection.js" */
import { html, setText } from "../dom.js";

const SLOW_MILLISECONDS = 2500;
const DISCONNECTED = "Disconnected; trying again.";

/** @type {(status: number) => string} */
function proxyCause(status) {
  if ([403, 405, 501].includes(status)) {
    return `A proxy refuses the POST requests that carry your clicks (error ${status}). Whoever runs it must let them pass to “desk”.`;
  }
  if ([200, 401, 407, 511].includes(status)) return "A proxy wants you to sign in. Reload the page to do that.";
  if ([502, 503, 504].includes(status)) return DISCONNECTED;
  return `A proxy answered with error ${status}; trying again.`;
}

/** A line that floats over the page while something stands between the user and an answer. */
export class Status {
  constructor() {
    /** @type {Wait | Failure | null} */
    this.trouble = null;
    this.hasSocket = true;
    this.lacksPlotly = false;
    this.waiting = 0;
    this.isSlow = false;
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    this.timer = undefined;
    this.words = html("span");
    this.progress = html("progress", { "aria-label": "Progress" });
    this.element = html("div", { class: "ss-status", "aria-live": "polite", hidden: "" }, this.words, this.progress);
  }

  /** @param {Partial<Pick<Status, "trouble" | "hasSocket" | "lacksPlotly" | "waiting" | "isSlow">>} news */
  update(news) {
    Object.assign(this, news);
    if (!this.waiting) {
      clearTimeout(this.timer);
      [this.timer, this.isSlow] = [undefined, false];
    } else this.timer ??= setTimeout(() => this.update({ isSlow: true }), SLOW_MILLISECONDS);
    const { trouble } = this;
    const work = trouble?.type === "wait" ? trouble : null;
    const words = work ? `${work.words}…` : this.complaint();
    setText(this.words, words);
    this.progress.hidden = !work;
    if (work?.progress) this.progress.value = work.progress;
    else this.progress.removeAttribute("value");
    this.element.hidden = !words;
  }

  /** @returns {string} */
  complaint() {
    const { trouble, waiting } = this;
    const kept = waiting
      ? `${waiting === 1 ? "1 click is" : `${waiting} clicks are`} waiting to be sent.`
      : "Nothing is lost.";
    if (trouble?.type === "refused") return `${trouble.cause} Nothing has changed.`;
    if (trouble?.type === "outdated") return `The app was upgraded; reloading. ${kept}`;
    if (trouble?.type === "proxy") return `${proxyCause(trouble.status)} ${kept}`;
    if (trouble?.type === "offline" || !this.hasSocket) return `${DISCONNECTED} ${kept}`;
    if (this.isSlow) return "Waiting for the server. Your clicks are kept.";
    return this.lacksPlotly ? "Plotly could not be loaded; trying again. The board works meanwhile." : "";
  }
}

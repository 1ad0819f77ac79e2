/** @import { Wait } from "../types.js" */
import { html, setText } from "../dom.js";

const SLOW_MILLISECONDS = 2500;

/** A line that floats over the page while something stands between the user and an answer. */
export class Status {
  constructor() {
    /** @type {Wait | "offline" | "refused" | null} */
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
    const work = typeof trouble === "string" ? null : trouble;
    const words = work ? `${work.words}…` : this.complaint();
    setText(this.words, words);
    this.progress.hidden = !work;
    if (work?.progress) this.progress.value = work.progress;
    else this.progress.removeAttribute("value");
    this.element.hidden = !words;
  }

  /** @returns {string} */
  complaint() {
    if (this.trouble === "refused") return "The server could not do that, so nothing has changed.";
    if (this.trouble === "offline" || !this.hasSocket) {
      const clicks = this.waiting === 1 ? "1 click is" : `${this.waiting} clicks are`;
      return `Disconnected; trying again. ${this.waiting ? `${clicks} waiting to be sent.` : "Nothing is lost."}`;
    }
    if (this.isSlow) return "Waiting for the server. Your clicks are kept.";
    return this.lacksPlotly ? "Plotly could not be loaded; trying again. The board works meanwhile." : "";
  }
}

/** @import { Child } from "../dom.js" */
/** @import { Timeline } from "../board/timeline.js" */
import { html, withCommas } from "../dom.js";

const SLIDES_PER_PAGE = 50;

/** The clickable list of slides, a page at a time so that its cost does not grow with the sequence. */
export class SlideList {
  /** @param {(step: number) => void} onSeek */
  constructor(onSeek) {
    this.onSeek = onSeek;
    /** @type {Map<number, HTMLElement>} */
    this.rows = new Map();
    /** @type {Timeline | null} */
    this.timeline = null;
    /** @type {HTMLElement | undefined} */
    this.current = undefined;
    this.scrolling = 0;
    this.element = html("div", { class: "ss-slides", role: "group", "aria-label": "Slides" });
  }

  /**
   * @param {Timeline | null} timeline
   * @param {number} step
   */
  show(timeline, step) {
    this.element.hidden = !timeline?.length;
    if (!timeline?.length) return;
    const hadFocus = this.element.contains(document.activeElement);
    const number = Math.max(1, step);
    if (timeline !== this.timeline || !this.rows.has(number)) this.fill(timeline, number);
    // One row takes the Tab key; the arrows step through the rest.
    this.current?.removeAttribute("aria-current");
    this.current?.setAttribute("tabindex", "-1");
    const row = this.rows.get(number);
    this.current = row;
    if (!row) return;
    row.setAttribute("tabindex", "0");
    if (step) row.setAttribute("aria-current", "step");
    if (hadFocus) row.focus({ preventScroll: true });
    cancelAnimationFrame(this.scrolling);
    this.scrolling = requestAnimationFrame(() => {
      const { scrollTop, clientHeight } = this.element;
      const lowest = row.offsetTop + 2 * row.offsetHeight - clientHeight;
      this.element.scrollTop = Math.min(Math.max(scrollTop, lowest), row.offsetTop - row.offsetHeight);
    });
  }

  /**
   * @param {Timeline} timeline
   * @param {number} wanted a slide that the page is to hold
   */
  fill(timeline, wanted) {
    this.timeline = timeline;
    const first = wanted - ((wanted - 1) % SLIDES_PER_PAGE);
    const last = Math.min(timeline.length, first + SLIDES_PER_PAGE - 1);
    /** @type {(step: number, ...cells: Child[]) => HTMLElement} */
    const row = (step, ...cells) =>
      html("button", { type: "button", tabindex: -1, onclick: () => this.onSeek(step) }, ...cells);
    this.rows.clear();
    for (let number = first; number <= last; number++) {
      const { name, flag } = timeline.slide(number);
      const tag = flag ? [" ", html("b", { "data-flag": flag }, flag)] : [];
      this.rows.set(number, row(number, html("small", {}, withCommas(number)), " ", html("span", {}, name), ...tag));
    }
    const earlier = first > 1 ? [row(first - 1, "Earlier slides…")] : [];
    const later = last < timeline.length ? [row(last + 1, "Later slides…")] : [];
    this.element.replaceChildren(...earlier, ...this.rows.values(), ...later);
  }
}

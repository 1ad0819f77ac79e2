/** @import { Timeline } from "./timeline.js" */
import { grouped, html } from "./dom.js";

const PAGE_OF_MOVES = 50;

/** The clickable list of slides, a page at a time so that its cost does not grow with the sequence. */
export class MoveList {
  /** @param {(step: number) => void} onSeek */
  constructor(onSeek) {
    this.onSeek = onSeek;
    /** @type {Map<number, HTMLElement>} */
    this.rows = new Map();
    this.element = html("div", { class: "ss-moves", role: "group", "aria-label": "Moves" });
  }

  /**
   * @param {Timeline | null} timeline
   * @param {number} step
   */
  show(timeline, step) {
    this.element.hidden = !timeline?.length;
    if (!timeline?.length) return;
    const hadFocus = this.element.contains(document.activeElement);
    const first = 1 + PAGE_OF_MOVES * Math.floor(Math.max(0, step - 1) / PAGE_OF_MOVES);
    if (timeline !== this.timeline || first !== this.first) this.fill(timeline, first);
    // One row takes the Tab key; the arrows step through the rest.
    this.current?.removeAttribute("aria-current");
    this.current?.setAttribute("tabindex", "-1");
    const row = this.rows.get(Math.max(1, step));
    this.current = row;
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
   * @param {number} first
   */
  fill(timeline, first) {
    Object.assign(this, { timeline, first });
    const last = Math.min(timeline.length, first + PAGE_OF_MOVES - 1);
    /** @type {(step: number, ...cells: (Node | string)[]) => HTMLElement} */
    const row = (step, ...cells) =>
      html("button", { type: "button", tabindex: -1, onclick: () => this.onSeek(step) }, ...cells);
    this.rows.clear();
    for (let number = first; number <= last; number++) {
      const { name, flag } = timeline.slide(number);
      const tag = flag ? [" ", html("b", { class: `ss-${flag}` }, flag)] : [];
      this.rows.set(number, row(number, html("small", {}, grouped(number)), " ", html("span", {}, name), ...tag));
    }
    const earlier = first > 1 ? [row(first - 1, "Earlier slides…")] : [];
    const later = last < timeline.length ? [row(last + 1, "Later slides…")] : [];
    this.element.replaceChildren(...earlier, ...this.rows.values(), ...later);
  }
}

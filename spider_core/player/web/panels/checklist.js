/** @import { Context } from "../context.js" */
/** @import { Checklist as ChecklistData } from "../types.js" */
import { changeDetector, html, setText } from "../dom.js";
import { Controls } from "./controls.js";

/** Numbered tasks to choose from, with a tick on each that is done. */
export class Checklist {
  /** @param {Context} context */
  constructor(context) {
    this.context = context;
    this.haveItemsChanged = changeDetector();
    this.hasValueChanged = changeDetector();
    this.heading = html("p");
    this.list = html("ol");
    this.controls = new Controls(context);
    const parts = [this.heading, this.list, this.controls.element];
    this.element = html("nav", { class: "ss-checklist", hidden: "" }, ...parts);
  }

  /**
   * @param {ChecklistData | null | undefined} data
   * @param {boolean} waiting
   */
  show(data, waiting) {
    this.element.hidden = !data;
    if (!data) return;
    const { name, label, items, value } = data;
    // The buttons outlive a change of ticks, so that they keep the focus.
    if (this.haveItemsChanged([name, items.map((item) => [item.value, item.title])])) {
      const rows = items.map((item, place) => {
        const attributes = { type: "button", title: item.title, onclick: () => this.context.press(name, item.value) };
        const parts = [html("b", {}, `${place + 1} `), html("span", {}, `${item.title} `), html("i")];
        return html("li", {}, html("button", attributes, ...parts));
      });
      this.list.replaceChildren(...rows);
    }
    const buttons = [...this.list.querySelectorAll("button")];
    const done = items.map((item) => Boolean(item.done || (item.tick && this.context.ticks.has(item.tick))));
    buttons.forEach((button, place) => {
      button.setAttribute("aria-current", String(items[place].value === value));
      setText(button.children[2], done[place] ? "✓" : "");
    });
    this.element.setAttribute("aria-label", label);
    const count = `: ${done.filter(Boolean).length} of ${items.length} done`;
    setText(this.heading, data.counts_done === false ? label : label + count);
    this.controls.show(data.controls, waiting);
    if (this.hasValueChanged([name, value])) this.reveal(buttons[items.findIndex((item) => item.value === value)]);
  }

  /**
   * Scrolls the list alone; `scrollIntoView` would move the page too.
   * @param {HTMLElement | undefined} button
   */
  reveal(button) {
    if (!button) return;
    const [item, list] = [button.getBoundingClientRect(), this.list.getBoundingClientRect()];
    // Its neighbours are shown too, so that the list is seen to go on.
    const offset = (/** @type {number} */ before, /** @type {number} */ after, /** @type {number} */ margin) =>
      Math.min(before - margin, 0) + Math.max(after + margin, 0);
    this.list.scrollBy(
      offset(item.left - list.left, item.right - list.right, item.width),
      offset(item.top - list.top, item.bottom - list.bottom, item.height),
    );
  }
}

/** @import { Context } from "../context.js" */
/** @import { Control } from "../types.js" */

import { html, svg } from "../dom.js";
import { Controls } from "../panels/controls.js";
import { Menu } from "../panels/menu.js";
import { addressOf, PAGES } from "./address.js";

/** The top bar: the pages, and the controls of the one that is open. */
export class Header {
  /**
   * @param {Context} context
   * @param {URL} base
   */
  constructor(context, base) {
    this.links = PAGES.map((page) => {
      const onclick = (/** @type {MouseEvent} */ event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        context.press("go", page);
      };
      return html("a", { href: base.href + addressOf(page), onclick }, page[0].toUpperCase() + page.slice(1));
    });
    const logo = svg(
      "svg",
      { viewBox: "0 0 30 28", "aria-hidden": true },
      svg("path", { d: "M5 14H15L24 5M15 14L21 20" }),
      svg("circle", { cx: 5, cy: 14, r: 4 }),
      svg("circle", { cx: 23.5, cy: 22.5, r: 3.5 }),
    );
    this.controls = new Controls(context);
    this.element = html(
      "header",
      { class: "ss-header" },
      html("span", { class: "ss-logo" }, logo, html("span", {}, "Spider Slide")),
      html("nav", { "aria-label": "Pages" }, ...this.links),
      new Menu("Menu", "ss-small-menu", this.controls.element).element,
    );
  }

  /**
   * @param {string} page
   * @param {Control[]} controls
   * @param {boolean} waiting
   */
  show(page, controls, waiting) {
    PAGES.forEach(
      (name, place) => void this.links[place].setAttribute("aria-current", name === page ? "page" : "false"),
    );
    this.controls.show(controls, waiting);
  }
}

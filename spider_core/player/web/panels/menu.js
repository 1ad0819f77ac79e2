import { html, textButton } from "../dom.js";

/** Controls behind a button. With the class ss-small-menu, only on small screens; on others they show in a row. */
export class Menu {
  /**
   * @param {string} label
   * @param {string} classes
   * @param {Element[]} items
   */
  constructor(label, classes, ...items) {
    this.button = textButton(label, () => this.open(!this.isOpen), { "aria-expanded": false });
    this.items = html("div", { class: "ss-menu-items" }, ...items);
    this.element = html("div", { class: `ss-menu ${classes}` }, this.button, this.items);
    /** @type {AbortController | null} */
    this.listening = null;
    // Switches leave it open, so that several can be set.
    this.items.addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest("button:not([aria-pressed], [aria-expanded], .ss-copy)")) {
        this.open(false);
      }
    });
    this.items.addEventListener("change", ({ target }) => target instanceof HTMLSelectElement && this.open(false));
    this.items.addEventListener("keydown", ({ key, target }) => {
      if (key === "Enter" && target instanceof HTMLInputElement) this.open(false);
    });
  }

  /** @returns {boolean} */
  get isOpen() {
    return this.listening !== null;
  }

  /** @param {boolean} open */
  open(open) {
    if (open === this.isOpen) return;
    if (!open && this.items.contains(document.activeElement)) this.button.focus({ preventScroll: true });
    this.button.setAttribute("aria-expanded", String(open));
    this.listening?.abort();
    this.listening = open ? new AbortController() : null;
    if (!this.listening) return;
    const options = { signal: this.listening.signal };
    const isOutside = (/** @type {unknown} */ target) => target instanceof Node && !this.element.contains(target);
    const closeFromOutside = (/** @type {Event} */ { target }) => {
      if (isOutside(target) && !(/** @type {Node} */ (target).contains(this.element))) this.open(false);
    };
    document.addEventListener("pointerdown", ({ target }) => isOutside(target) && this.open(false), options);
    document.addEventListener("focusin", closeFromOutside, options);
    document.addEventListener("keydown", ({ key }) => key === "Escape" && this.open(false), options);
  }
}

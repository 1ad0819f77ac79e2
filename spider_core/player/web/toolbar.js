/** @import { View } from "./types.js" */
import { html, setText, textButton } from "./dom.js";

/** The I / J switch, the page's own buttons, zoom, Copy link and Present. */
export class Toolbar {
  /** @param {{onButton: (action: string) => void, onPresent: () => void, link: () => string, zoomer: Node}} parts */
  constructor({ onButton, onPresent, link, zoomer }) {
    this.onButton = onButton;
    const sideButton = (/** @type {string} */ side, /** @type {string} */ swatch, /** @type {string} */ words) => {
      const button = textButton(`${side} (${words})`, () => this.choose(side), { "data-side": side });
      button.prepend(html("i", { class: `ss-swatch-${swatch}` }));
      return button;
    };
    this.sides = [sideButton("I", "token", "start"), sideButton("J", "ring", "target")];
    const switchLabel = { class: "ss-sides", role: "group", "aria-label": "A click places" };
    this.switch = html("div", switchLabel, html("span", {}, "Click to place"), ...this.sides);
    this.buttons = html("div", { class: "ss-buttons" });
    this.copy = textButton("Copy link", () => this.copyText(link()));
    this.present = textButton("Present", onPresent, { "data-present": "" });
    const sharing = html("div", { class: "ss-sharing" }, zoomer, this.copy, this.present);
    this.element = html("div", { class: "ss-toolbar" }, this.switch, this.buttons, sharing);
    this.choose("I");
  }

  /** @param {string} side */
  choose(side) {
    this.side = side;
    for (const button of this.sides) button.setAttribute("aria-pressed", String(button.dataset.side === side));
  }

  /**
   * @param {View} view
   * @param {boolean} waiting what Python last called disabled may not be so any more
   */
  show(view, waiting) {
    const buttons = view.buttons ?? [];
    const actions = buttons.map(({ action }) => action).join();
    if (actions !== this.actions) {
      this.actions = actions;
      this.buttons.replaceChildren(...buttons.map(({ action }) => textButton("", () => this.onButton(action))));
    }
    buttons.forEach(({ label, enabled }, place) => {
      setText(this.buttons.children[place], label);
      this.buttons.children[place].setAttribute("aria-disabled", String(!enabled && !waiting));
    });
    this.switch.hidden = !view.editable;
    this.copy.hidden = !view.link;
    this.present.hidden = !view.panel;
  }

  /** @param {string} text */
  async copyText(text) {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A class served over plain HTTP has no clipboard API.
      const field = this.element.appendChild(html("input", { value: text }));
      field.select();
      const copied = document.execCommand("copy");
      field.remove();
      this.copy.focus();
      if (!copied) return void window.prompt("Copy this link:", text);
    }
    setText(this.copy, "Copied");
    setTimeout(() => setText(this.copy, "Copy link"), 1500);
  }
}

/** @import { Context } from "../context.js" */
/** @import { Overlay, View } from "../types.js" */
import { changeDetector, html, textButton } from "../dom.js";
import { Menu } from "./menu.js";

const PIECES = [
  ["token", "token (I)"],
  ["ring", "ring (J)"],
];

/** @type {(kind: string) => HTMLElement} */
export const swatch = (kind) => html("i", { class: `ss-swatch-${kind}` });

/** What the symbols mean, and the switches for the overlays. */
export class Legend {
  /**
   * @param {Context} context
   * @param {() => void} onChange
   */
  constructor(context, onChange) {
    this.context = context;
    this.onChange = onChange;
    /** @type {Overlay[]} */
    this.overlays = [];
    /** The user's own choices, which outlast the instance. */
    this.chosen = context.preferences().overlays;
    this.haveSwitchesChanged = changeDetector();
    this.haveWordsChanged = changeDetector();
    this.menu = new Menu("Overlays", "ss-overlays");
    this.symbols = html("span", { class: "ss-symbols" });
    this.meanings = html("span", { class: "ss-meanings" });
    this.element = html("div", { class: "ss-legend" }, this.symbols, this.meanings);
  }

  /**
   * @param {View} view
   * @param {string} [only] the overlay that a step of the proof asks for, in place of the user's
   * @returns {Overlay[]} those to draw
   */
  show(view, only) {
    this.overlays = view.overlays ?? [];
    this.menu.element.hidden = !this.overlays.length;
    if (this.haveSwitchesChanged(this.overlays.map(({ key }) => key))) {
      this.menu.items.replaceChildren(
        ...this.overlays.map(({ key, title }) => textButton(title, () => this.flip(key))),
      );
    }
    const keys = this.keysOn;
    this.overlays.forEach(({ key }, place) => {
      this.menu.items.children[place].setAttribute("aria-pressed", String(keys.includes(key)));
    });
    const isShown = (/** @type {string} */ key) =>
      only === undefined ? keys.includes(key) : key === only || this.chosen[key];
    const shown = this.overlays.filter(({ key }) => isShown(key));
    const symbols = view.legend ?? PIECES;
    if (this.haveWordsChanged([symbols, shown.map(({ meaning }) => meaning)])) {
      this.symbols.replaceChildren(...symbols.map(([kind, words]) => html("span", {}, swatch(kind), words)));
      this.meanings.replaceChildren(
        ...shown.map(({ title, meaning }) =>
          html("span", {}, html("b", {}, `${title}: `), ...this.context.glossary.marked(meaning)),
        ),
      );
    }
    return shown;
  }

  /** @returns {string[]} */
  get keysOn() {
    return this.overlays.filter(({ key, on }) => this.chosen[key] ?? on).map(({ key }) => key);
  }

  /** @param {string} key */
  flip(key) {
    this.chosen[key] = !this.keysOn.includes(key);
    this.context.save();
    this.onChange();
  }
}

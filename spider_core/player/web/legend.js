/** @import { Mark, Overlay, View } from "./types.js" */
import { html, textButton } from "./dom.js";

const PIECES = [
  ["token", "token (I)"],
  ["ring", "target (J)"],
];

/** What the symbols mean, and the switches for the overlays. */
export class Legend {
  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    /** The user's own choices, which outlast the instance. @type {Map<string, boolean>} */
    this.chosen = new Map();
    this.symbols = html("div", { class: "ss-symbols" });
    this.switches = html("div", { class: "ss-switches", role: "group", "aria-label": "Overlays" });
    this.meanings = html("div", { class: "ss-meanings" });
    this.element = html("div", { class: "ss-legend" }, this.symbols, this.switches, this.meanings);
  }

  /** @param {View} view */
  show(view) {
    /** @type {Overlay[]} */
    this.overlays = view.overlays ?? [];
    const symbols = (view.legend ?? PIECES).map(([swatch, words]) =>
      html("span", {}, html("i", { class: `ss-swatch-${swatch}` }), words),
    );
    this.symbols.replaceChildren(...symbols);
    const keys = this.overlays.map(({ key }) => key).join();
    if (keys !== this.keys) {
      this.keys = keys;
      const buttons = this.overlays.map(({ key, title }) => textButton(title, () => this.flip(key)));
      this.switches.replaceChildren(...buttons);
    }
    this.refresh();
  }

  /**
   * @param {string} key
   * @returns {boolean}
   */
  isOn(key) {
    const overlay = this.overlays.find((candidate) => candidate.key === key);
    return Boolean(overlay && (this.chosen.get(key) ?? overlay.on));
  }

  /** @param {string} key */
  flip(key) {
    this.chosen.set(key, !this.isOn(key));
    this.refresh();
    this.onChange();
  }

  refresh() {
    this.overlays.forEach(({ key }, place) => {
      this.switches.children[place].setAttribute("aria-pressed", String(this.isOn(key)));
    });
    const shown = this.overlays.filter(({ key }) => this.isOn(key));
    const lines = shown.map(({ title, meaning }) => html("p", {}, html("b", {}, `${title}: `), meaning));
    this.meanings.replaceChildren(...lines);
    /** @type {Mark[]} */
    this.marks = shown.flatMap(({ marks }) => marks);
  }
}

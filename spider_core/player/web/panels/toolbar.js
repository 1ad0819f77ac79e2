/** @import { Context } from "../context.js" */
/** @import { Mode, View } from "../types.js" */

import { html, setText, textButton } from "../dom.js";
import { Controls } from "./controls.js";
import { swatch } from "./legend.js";
import { Menu } from "./menu.js";

/** @type {{mode: Mode, label: string, title: string, key: string, symbol?: string}[]} */
export const MODES = [
  { mode: "slide", label: "Slide", title: "A click picks a token up, and the next slides it", key: "s" },
  { mode: "I", label: "Place I", title: "A click adds or removes a token of the start", key: "i", symbol: "token" },
  { mode: "J", label: "Place J", title: "A click adds or removes a target ring", key: "j", symbol: "ring" },
  { mode: "legs", label: "Reshape", title: "A click picks a vertex, to grow or change a leg", key: "l" },
];

/** The legs' lengths, what a click does, the page's own buttons, the overlays and Present. */
export class Toolbar {
  /**
   * @param {Context} context
   * @param {Element} overlays
   * @param {() => void} onPresent
   */
  constructor(context, overlays, onPresent) {
    this.legs = new Controls(context, "ss-leg-lengths");
    this.modes = MODES.map(({ mode, label, title, symbol }) => {
      const button = textButton(label, () => context.press("mode", mode), { title });
      if (symbol) button.prepend(swatch(symbol));
      return button;
    });
    this.switch = html("div", { class: "ss-modes", role: "group", "aria-label": "What a click does" }, ...this.modes);
    this.main = new Controls(context);
    this.minor = new Controls(context);
    this.present = textButton("Present", onPresent);
    this.more = new Menu("More", "ss-small-menu ss-more", this.minor.element, overlays, this.present);
    this.caption = html("p", { class: "ss-caption" });
    this.exit = textButton("Exit (Esc)", onPresent);
    const parts = [this.legs.element, this.switch, this.caption, this.main.element, this.more.element, this.exit];
    this.element = html("div", { class: "ss-toolbar" }, ...parts);
  }

  /**
   * @param {View} view
   * @param {Mode} mode
   * @param {boolean} waiting
   * @param {boolean} presenting
   */
  show({ controls = [], editor, panel, lesson, presentation }, mode, waiting, presenting) {
    const main = controls.filter((control) => !control.minor);
    const minor = controls.filter((control) => control.minor);
    this.main.show(presenting && (presentation || editor) ? presentation?.controls : main, waiting);
    this.minor.show(minor, waiting);
    this.legs.show(editor && !presenting ? [editor.legs] : [], waiting);
    MODES.forEach((entry, place) => void this.modes[place].setAttribute("aria-pressed", String(entry.mode === mode)));
    setText(this.caption, presentation?.caption ?? "");
    this.switch.hidden = !editor || presenting;
    this.more.element.hidden = presenting;
    this.caption.hidden = !presenting;
    this.exit.hidden = !presenting;
    this.present.hidden = !panel && !lesson;
    this.element.classList.toggle("ss-no-controls", !editor && !controls.length && !presenting);
    this.element.hidden = !panel && !lesson && !controls.length && !presenting;
  }
}

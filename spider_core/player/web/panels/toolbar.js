/** @import { Context } from "../context.js" */
/** @import { Mode, View } from "../types.js" */

import { html, setText, textButton } from "../dom.js";
import { Controls } from "./controls.js";
import { Menu } from "./menu.js";

/** The mode, its label, what it does, and its key. @type {[Mode, string, string, string][]} */
export const MODES = [
  ["I", "I (start)", "A click places a token", "i"],
  ["J", "J (target)", "A click places a target", "j"],
  ["legs", "Legs", "A click picks a vertex, to grow or change a leg", "l"],
  ["slide", "Slide", "A click picks a token, and the next slides it", "s"],
];

/** What a click does, the page's own buttons, the overlays and Present. */
export class Toolbar {
  /**
   * @param {Context} context
   * @param {Element} overlays
   * @param {() => void} onPresent
   */
  constructor(context, overlays, onPresent) {
    this.modes = MODES.map(([mode, label, title]) => {
      const [, name, aside = ""] = /(\S+)( .*)?/.exec(label) ?? [];
      const button = textButton(name, () => context.press("mode", mode), { title, "aria-label": label });
      if (aside) button.prepend(html("i", { class: mode === "I" ? "ss-swatch-token" : "ss-swatch-ring" }));
      button.append(html("span", { class: "ss-minor" }, aside));
      return button;
    });
    this.switch = html("div", { class: "ss-modes", role: "group", "aria-label": "What a click does" }, ...this.modes);
    this.main = new Controls(context);
    this.minor = new Controls(context);
    this.present = textButton("Present", onPresent);
    this.more = new Menu("More", "ss-small-menu ss-more", this.minor.element, overlays, this.present);
    this.caption = html("p", { class: "ss-caption" });
    this.exit = textButton("Exit (Esc)", onPresent);
    const parts = [this.switch, this.caption, this.main.element, this.more.element, this.exit];
    this.element = html("div", { class: "ss-toolbar" }, ...parts);
  }

  /**
   * @param {View} view
   * @param {Mode} mode
   * @param {boolean} waiting
   * @param {boolean} presenting
   */
  show({ controls = [], editor, panel, presentation }, mode, waiting, presenting) {
    const main = controls.filter((control) => !control.minor);
    const minor = controls.filter((control) => control.minor);
    this.main.show(presenting && (presentation || editor) ? presentation?.controls : main, waiting);
    this.minor.show(minor, waiting);
    MODES.forEach(([other], place) => void this.modes[place].setAttribute("aria-pressed", String(other === mode)));
    setText(this.caption, presentation?.caption ?? "");
    this.switch.hidden = !editor || presenting;
    this.more.element.hidden = presenting;
    this.caption.hidden = !presenting;
    this.exit.hidden = !presenting;
    this.present.hidden = !panel;
    this.element.classList.toggle("ss-bare", !editor && !controls.length && !presenting);
    this.element.hidden = !panel && !controls.length && !presenting;
  }
}

/** @import { Context } from "../context.js" */
/** @import { Intro as IntroData } from "../types.js" */

import { changeDetector, html } from "../dom.js";
import { Controls } from "./controls.js";
import { swatch } from "./legend.js";

/** @type {Record<string, string | undefined>} */
const SWATCHES = { "●": "token", "○": "ring" };

/** The sentence above a board that says what the game is, and the way to learn more. */
export class Intro {
  /** @param {Context} context */
  constructor(context) {
    this.hasChanged = changeDetector();
    this.sentence = html("p");
    this.controls = new Controls(context);
    this.element = html("div", { class: "ss-intro" }, this.sentence, this.controls.element);
  }

  /** @param {IntroData | null | undefined} intro */
  show(intro) {
    this.element.hidden = !intro;
    if (!intro || !this.hasChanged(intro)) return;
    // A swatch stays on one line with the word after it.
    const parts = intro.text.split(/([●○] \S+)/).map((part) => {
      const kind = SWATCHES[part[0]];
      return kind ? html("b", {}, swatch(kind), part.slice(2)) : part;
    });
    this.sentence.replaceChildren(...parts);
    this.controls.show([intro.offer]);
  }
}

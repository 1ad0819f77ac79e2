/** @import { Context } from "../context.js" */
/** @import { Panel as PanelData, LitText } from "../types.js" */

import { changeDetector, html } from "../dom.js";
import { Controls } from "./controls.js";

/** @typedef {(litText: LitText | null) => void} OnLight */

/**
 * @param {HTMLElement} element
 * @param {LitText} litText
 * @param {OnLight} onLight
 */
export function lightWhilePointedAt(element, litText, onLight) {
  for (const type of ["pointerenter", "focusin"]) element.addEventListener(type, () => onLight(litText));
  element.addEventListener("pointerleave", () => element.contains(document.activeElement) || onLight(null));
  element.addEventListener("focusout", () => onLight(null));
}

/** Figures, a title, facts and controls: the answer beside a board, or a message above it. */
export class Panel {
  /**
   * @param {Context} context
   * @param {OnLight} [onLight]
   */
  constructor(context, onLight = () => {}) {
    this.context = context;
    this.onLight = onLight;
    this.hasChanged = changeDetector();
    this.summary = html("div", { class: "ss-summary" });
    this.facts = html("ul", { class: "ss-facts" });
    this.controls = new Controls(context, "ss-answers");
    const attributes = { class: "ss-panel", role: "group", "aria-label": "Answer" };
    this.element = html("div", attributes, this.summary, this.facts, this.controls.element);
  }

  /**
   * @param {PanelData | null | undefined} data
   * @param {boolean} waiting
   */
  show(data, waiting) {
    this.element.hidden = !data;
    this.controls.show(data?.controls, waiting);
    if (!data || !this.hasChanged({ ...data, controls: null })) return;
    const { headline = [], title = "", facts = [], tone = "", pointer = "" } = data;
    const seen = new Set();
    const marked = (/** @type {string} */ text) => this.context.glossary.marked(text, seen);
    this.element.dataset.tone = tone;
    const lines = headline.map(([sign, number, words]) =>
      html("span", {}, sign && html("i", {}, `${sign} `), number && html("b", {}, `${number} `), ...marked(words), " "),
    );
    this.summary.replaceChildren(
      lines.length ? html("p", { class: "ss-headline" }, ...lines) : "",
      title && html("p", { class: "ss-title" }, ...marked(title)),
      pointer && html("pre", {}, pointer),
    );
    this.onLight(null);
    this.facts.hidden = !facts.length;
    this.facts.replaceChildren(
      ...facts.map((fact) => {
        const lights = Boolean(fact.vertices?.length || fact.edges?.length);
        const item = html("li", lights ? { tabindex: 0 } : {}, ...marked(fact.text));
        if (lights) lightWhilePointedAt(item, fact, this.onLight);
        return item;
      }),
    );
  }
}

/** @import { Context } from "../context.js" */
/** @import { Action, Option, LitText, View } from "../types.js" */

import { html } from "../dom.js";
import { Tabs } from "./controls.js";
import { Panel } from "./panel.js";
import { Proof } from "./proof.js";
import { SlideList } from "./slide-list.js";

/** @type {Option[]} */
const TABS = [
  ["", "Slides"],
  ["open", "The proof"],
];

/** Beside the drawing: the answer, and under it the list of slides or the proof. */
export class Sidebar {
  /**
   * @param {Context} context
   * @param {{onSeek: (step: number) => void, onTurn: () => void, onChange: () => void}} listeners
   */
  constructor(context, { onSeek, onTurn, onChange }) {
    /** @type {LitText | null} */
    this.pointedAt = null;
    this.isProving = false;
    const onLight = (/** @type {LitText | null} */ litText) => {
      if (litText === this.pointedAt) return;
      this.pointedAt = litText;
      onChange();
    };
    this.panel = new Panel(context, onLight);
    this.slides = new SlideList(onSeek);
    this.proof = new Proof(context, onLight, onTurn);
    this.tabs = new Tabs((value) => context.press("proof", value));
    const parts = [this.panel, this.tabs, this.slides, this.proof].map(({ element }) => element);
    this.element = html("div", { class: "ss-sidebar" }, ...parts);
  }

  /**
   * @param {View} view
   * @param {Action[]} pending
   */
  show(view, pending) {
    const asked = pending.findLast((action) => action.type === "press" && action.name === "proof");
    const wantsProof = asked?.type === "press" ? Boolean(asked.value) : Boolean(view.proof?.length);
    const hasSlides = Boolean(view.sequence?.runs.length);
    this.isProving = Boolean(view.proof) && (wantsProof || !hasSlides);
    this.element.hidden = !view.panel;
    this.panel.show(view.panel, pending.length > 0);
    const tabs = { label: "Beside the drawing", options: TABS, value: this.isProving ? "open" : "" };
    this.tabs.show(view.proof && hasSlides ? tabs : null);
    this.proof.show((this.isProving && view.proof) || [], pending.length > 0);
  }

  /** @returns {LitText | undefined} what to light on the drawing */
  get litText() {
    return this.pointedAt ?? this.proof.spotlight?.fact;
  }
}

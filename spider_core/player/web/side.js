/** @import { Host } from "./host.js" */
/** @import { Action, Option, Spotlight, View } from "./types.js" */
import { Tabs } from "./controls.js";
import { html } from "./dom.js";
import { MoveList } from "./moves.js";
import { Panel } from "./panel.js";
import { Proof } from "./proof.js";

/** @type {Option[]} */
const TABS = [
  ["", "Slides"],
  ["open", "The proof"],
];

/** Beside the drawing: the answer, and under it the list of slides or the proof. */
export class Side {
  /**
   * @param {Host} host
   * @param {{onSeek: (step: number) => void, onTurn: () => void, onChange: () => void}} listeners
   */
  constructor(host, { onSeek, onTurn, onChange }) {
    /** @type {Spotlight | null} */
    this.pointedAt = null;
    this.isProving = false;
    const onLight = (/** @type {Spotlight | null} */ spotlight) => {
      if (spotlight === this.pointedAt) return;
      this.pointedAt = spotlight;
      onChange();
    };
    this.panel = new Panel(host, onLight);
    this.moves = new MoveList(onSeek);
    this.proof = new Proof(host, onLight, onTurn);
    this.tabs = new Tabs((value) => host.press("proof", value));
    const parts = [this.panel, this.tabs, this.moves, this.proof].map(({ element }) => element);
    this.element = html("div", { class: "ss-side" }, ...parts);
  }

  /**
   * @param {View} view
   * @param {Action[]} pending
   */
  show(view, pending) {
    const asked = pending.findLast((action) => action.type === "press" && action.name === "proof");
    const wantsProof = asked?.type === "press" ? Boolean(asked.value) : Boolean(view.proof?.length);
    this.isProving = Boolean(view.proof) && wantsProof;
    this.element.hidden = !view.panel;
    this.panel.show(view.panel, pending.length > 0);
    this.tabs.show(view.proof && { label: "Beside the drawing", options: TABS, value: this.isProving ? "open" : "" });
    this.proof.show((this.isProving && view.proof) || [], pending.length > 0);
  }

  /** @returns {Spotlight | undefined} what to light on the drawing */
  get spotlight() {
    return this.pointedAt ?? this.proof.current?.reason;
  }
}

/** @import { Context } from "../context.js" */
/** @import { OnLight } from "./panel.js" */
/** @import { ProofStep } from "../types.js" */

import { changeDetector, html, textButton } from "../dom.js";
import { Controls } from "./controls.js";
import { lightWhilePointedAt } from "./panel.js";

/** The argument for one instance: each question with its answer, and the reason for the one that is open. */
export class Proof {
  /**
   * @param {Context} context
   * @param {OnLight} onLight
   * @param {() => void} onTurn
   */
  constructor(context, onLight, onTurn) {
    this.context = context;
    this.onLight = onLight;
    this.onTurn = onTurn;
    /** @type {ProofStep[]} */
    this.steps = [];
    this.place = context.preferences().proofStep;
    this.hasChanged = changeDetector();
    this.controls = new Controls(context);
    this.reason = html("div", { class: "ss-reason", "aria-live": "polite" });
    this.next = textButton("Next step", () => this.turnTo((this.place + 1) % this.steps.length));
    this.detail = html("div", { class: "ss-detail" }, this.reason, this.controls.element);
    this.list = html("ol");
    this.element = html("div", { class: "ss-proof", role: "group", "aria-label": "Proof" }, this.list, this.next);
  }

  /** @returns {ProofStep | undefined} */
  get current() {
    return this.steps[this.place];
  }

  /**
   * @param {ProofStep[]} steps
   * @param {boolean} waiting
   */
  show(steps, waiting) {
    this.steps = steps;
    this.element.hidden = !steps.length;
    if (steps.length && this.hasChanged(steps.map((step) => ({ ...step, controls: null })))) {
      this.place = Math.min(this.place, steps.length - 1);
      this.list.replaceChildren(...steps.map((step, place) => this.row(step, place)));
      this.unfold();
    }
    this.controls.show(this.current?.controls, waiting);
  }

  /**
   * @param {ProofStep} step
   * @param {number} place
   * @returns {HTMLElement}
   */
  row({ question, answer, reason }, place) {
    const attributes = { type: "button", onclick: () => this.turnTo(place) };
    const button = html("button", attributes, html("span", {}, question), " ", html("b", {}, answer));
    lightWhilePointedAt(button, reason, this.onLight);
    return html("li", {}, button);
  }

  /** @param {number} place */
  turnTo(place) {
    this.place = Math.max(0, Math.min(this.steps.length - 1, place));
    this.unfold();
    this.controls.show(this.current?.controls);
    this.context.preferences().proofStep = this.place;
    this.onLight(null);
    this.onTurn();
    this.reveal();
  }

  /** The next proof to be shown opens at its first step. */
  rewind() {
    this.place = 0;
    this.context.preferences().proofStep = 0;
    this.hasChanged(null);
  }

  reveal() {
    if (!this.element.hidden) this.list.children[this.place].scrollIntoView({ block: "nearest" });
  }

  unfold() {
    const { reason, others = [] } = this.steps[this.place];
    [...this.list.children].forEach((row, place) => {
      row.firstElementChild?.setAttribute("aria-expanded", String(place === this.place));
    });
    const branches = others.map(([answer, outcome]) => html("p", {}, html("b", {}, `${answer}: `), outcome));
    this.reason.replaceChildren(
      html("p", {}, ...this.context.glossary.marked(reason.text)),
      others.length ? html("details", {}, html("summary", {}, "If the answer were different"), ...branches) : "",
    );
    this.list.children[this.place].append(this.detail);
    this.next.textContent = this.place === this.steps.length - 1 ? "From the start" : "Next step";
  }
}

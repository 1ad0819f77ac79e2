/** @import { Context } from "../context.js" */
/** @import { OnLight } from "./panel.js" */
/** @import { ProofLine, ProofStep } from "../types.js" */

import { changeDetector, html, textButton } from "../dom.js";
import { Controls } from "./controls.js";
import { lightWhilePointedAt } from "./panel.js";

/** Keeps a slide such as a1 → a2 on one line. @type {(text: string) => string} */
const unbroken = (text) => text.replaceAll(" → ", "\u00a0→\u00a0");

/** The argument for one instance: each question with its answer, and the reason and lines of the open one. */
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
    /** The open step's line that is lit, or -1 for its reason. */
    this.line = -1;
    this.hasChanged = changeDetector();
    this.controls = new Controls(context);
    this.reason = html("div", { class: "ss-reason", "aria-live": "polite" });
    this.next = textButton("Next step", () => this.turn(1) || this.turnTo(0));
    this.lead = html("p", { class: "ss-lead" });
    this.lines = html("div", { class: "ss-lines", role: "group", "aria-label": "Forced facts" });
    this.spoken = html("p", { class: "ss-spoken", "aria-live": "polite" });
    const parts = [this.reason, this.controls.element, this.lead, this.lines, this.spoken];
    this.detail = html("div", { class: "ss-detail" }, ...parts);
    this.list = html("ol");
    this.element = html("div", { class: "ss-proof", role: "group", "aria-label": "Proof" }, this.list, this.next);
  }

  /** @returns {ProofStep | undefined} */
  get current() {
    return this.steps[this.place];
  }

  /** @returns {ProofLine | undefined} */
  get currentLine() {
    return this.current?.lines?.[this.line];
  }

  /** @returns {ProofLine | undefined} what the board should show: the lit line, or else the open step's reason */
  get spotlight() {
    const { current } = this;
    return this.currentLine ?? (current && { fact: current.reason, step: current.step, marks: current.marks });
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
      if (!this.currentLine) this.line = -1;
      this.list.replaceChildren(...steps.map((step, place) => this.row(step, place)));
      this.showOpenStep();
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

  /**
   * On or back by one line, and past a step's lines to the next step.
   * @param {number} direction 1 or -1
   * @returns {boolean} false if that is past either end of the proof
   */
  turn(direction) {
    const lastLine = (/** @type {number} */ place) => (this.steps[place]?.lines?.length ?? 0) - 1;
    const [line, place] = [this.line + direction, this.place + direction];
    if (line >= -1 && line <= lastLine(this.place)) this.turnTo(this.place, line);
    else if (this.steps[place]) this.turnTo(place, direction > 0 ? -1 : lastLine(place));
    else return false;
    return true;
  }

  /**
   * @param {number} place
   * @param {number} [line]
   */
  turnTo(place, line = -1) {
    const opensAnother = place !== this.place;
    this.place = place;
    this.line = line;
    if (opensAnother) this.showOpenStep();
    else this.markLine();
    this.controls.show(this.current?.controls);
    this.context.preferences().proofStep = this.place;
    this.onLight(null);
    this.onTurn();
    this.reveal();
  }

  /** The next proof to be shown opens at its first step. */
  rewind() {
    this.place = 0;
    this.line = -1;
    this.context.preferences().proofStep = 0;
    this.hasChanged(null);
  }

  reveal() {
    if (this.element.hidden) return;
    const row = this.list.children[this.place];
    // As much of the step as fits; then the part that is being read.
    const line = this.lines.children[this.line];
    for (const part of line ? [line] : [row, this.reason, row.children[0]]) part.scrollIntoView({ block: "nearest" });
  }

  showOpenStep() {
    const { reason, others = [], lead = "", lines = [] } = this.steps[this.place];
    [...this.list.children].forEach((row, place) => {
      row.firstElementChild?.setAttribute("aria-expanded", String(place === this.place));
    });
    const branches = others.map(([answer, outcome]) => html("p", {}, html("b", {}, `${answer}: `), outcome));
    this.reason.replaceChildren(
      html("p", {}, ...this.context.glossary.marked(unbroken(reason.text))),
      others.length ? html("details", {}, html("summary", {}, "If the answer were different"), ...branches) : "",
    );
    this.lead.textContent = lead;
    this.lines.replaceChildren(...lines.map((line, number) => this.lineButton(line, number)));
    this.lead.hidden = !lead;
    this.lines.hidden = !lines.length;
    this.list.children[this.place].append(this.detail);
    this.markLine();
  }

  /**
   * @param {ProofLine} line
   * @param {number} number
   * @returns {HTMLElement}
   */
  lineButton({ fact, depth = 0, opens_case, cost = "" }, number) {
    const attributes = {
      type: "button",
      class: opens_case ? "ss-case" : "",
      style: `--depth:${depth}`,
      onclick: () => this.turnTo(this.place, number),
    };
    return html("button", attributes, html("span", {}, unbroken(fact.text)), " ", html("b", {}, cost));
  }

  markLine() {
    [...this.lines.children].forEach((button, number) => {
      button.setAttribute("aria-current", String(number === this.line));
    });
    this.spoken.textContent = this.currentLine?.fact.text ?? "";
    const isLast = this.place === this.steps.length - 1 && this.line === this.lines.children.length - 1;
    this.next.textContent = isLast ? "From the start" : "Next step";
  }
}

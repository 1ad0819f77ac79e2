/** @import { Player } from "./player.js" */
/** @import { Mark } from "../types.js" */
import { Pointer } from "./pointer.js";
import { targetsOf } from "./predict.js";
import { VertexButtons } from "./vertex-buttons.js";

/** Turns clicks, drags and keys on the drawing into actions. `held` is the token that waits for a second click. */
export class Interaction {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @type {number | null} */
    this.held = null;
    /** @type {VertexButtons} */
    this.vertexButtons = new VertexButtons(player.area, (vertex) => this.click(vertex));
    this.pointer = new Pointer(player.area, {
      canDrag: (vertex) => Boolean(player.view.legal_slides) && player.guess.tokens.includes(vertex),
      onClick: (vertex) => this.click(vertex),
      onDrag: (vertex, point) => {
        if (this.held !== vertex) this.hold(vertex);
        player.pieces.hold(vertex, point);
      },
      onDrop: (source, target) => {
        player.pieces.hold(source);
        if (target === null) this.hold(null);
        else this.slide(source, target);
      },
    });
  }

  show() {
    const { editor, legal_slides, picking } = this.player.view;
    this.vertexButtons.show(Boolean(editor || legal_slides || picking));
  }

  /** Drops the selection if the server's reply has no token there. */
  dropIfGone() {
    const { tokens, step } = this.player.guess;
    const isThere = this.held !== null && this.held in this.player.area.data.points;
    if (!isThere || (step !== null && !tokens.includes(this.held ?? -1))) this.held = null;
  }

  /** @returns {Mark[]} */
  get marks() {
    if (this.held === null) return [];
    return [
      ["selected", [this.held]],
      ...this.targets(this.held).map((vertex) => /** @type {Mark} */ (["legal", [vertex]])),
    ];
  }

  /** @returns {string} */
  get prompt() {
    return this.held === null ? "" : `Where should ${this.player.area.names[this.held]} go?`;
  }

  /**
   * @param {number} token
   * @returns {number[]}
   */
  targets(token) {
    const { view, area, guess } = this.player;
    return targetsOf(view, area.graph, guess, token);
  }

  /** @param {number} vertex */
  click(vertex) {
    const { view, guess, context, playback, presenting } = this.player;
    const id = view.drawing.ids[vertex];
    if (view.picking) context.send({ type: "pick", id });
    else if (view.editor && guess.mode !== "slide" && !presenting) {
      // Editing changes I or J, so show the start.
      playback.seek(0);
      context.send({ type: "pick", id, mode: guess.mode, step: 0 });
    } else if (view.legal_slides || view.editor) this.pickUpOrSlide(vertex);
  }

  /** @param {number} vertex */
  pickUpOrSlide(vertex) {
    const { view, guess, context } = this.player;
    // While an Undo, say, awaits its reply, the position is unknown: trust the user's first click.
    const isToken = guess.step === null ? this.held === null : guess.tokens.includes(vertex);
    if (vertex === this.held) this.hold(null);
    else if (this.held !== null && !isToken) this.slide(this.held, vertex);
    else {
      this.hold(isToken ? vertex : null);
      const needsExplaining = !isToken || !this.targets(vertex).length;
      if (needsExplaining) context.send({ type: "lift", id: view.drawing.ids[vertex], step: guess.step });
    }
  }

  /** @param {number | null} vertex */
  hold(vertex) {
    this.player.playback.pause();
    this.player.clearFeedback();
    this.held = vertex;
    this.player.paint(0);
  }

  /**
   * A token that was clicked stays selected if its slide is likely to be refused, so that another can be tried.
   * @param {number} source
   * @param {number} target
   */
  slide(source, target) {
    const { view, guess, context } = this.player;
    if (this.pointer.dragged || guess.step === null || this.targets(source).includes(target)) this.held = null;
    context.send({
      type: "move",
      source: view.drawing.ids[source],
      target: view.drawing.ids[target],
      step: guess.step,
    });
  }
}

/** @import { Player } from "./player.js" */
/** @import { Mark } from "./types.js" */
import { Pointer } from "./pointer.js";
import { targetsOf } from "./predict.js";
import { Spots } from "./spots.js";

/** Turns clicks, drags and keys on the drawing into actions. `held` is the token that waits for a second click. */
export class Hands {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @type {number | null} */
    this.held = null;
    /** @type {Spots} */
    this.spots = new Spots(player.stage, (vertex) => this.click(vertex));
    this.pointer = new Pointer(player.stage, {
      canDrag: (vertex) => Boolean(player.view.hand) && player.guess.tokens.includes(vertex),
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
    const { editor, hand, picking } = this.player.view;
    this.spots.show(Boolean(editor || hand || picking));
  }

  /** Lets go of a token that is not there after all. */
  check() {
    const { tokens, step } = this.player.guess;
    const isThere = this.held !== null && this.held in this.player.stage.data.points;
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
    return this.held === null ? "" : `Where should ${this.player.stage.names[this.held]} go?`;
  }

  /**
   * @param {number} token
   * @returns {number[]}
   */
  targets(token) {
    const { view, stage, guess } = this.player;
    return targetsOf(view, stage.graph, guess, token);
  }

  /** @param {number} vertex */
  click(vertex) {
    const { view, guess, host, transport, presenting } = this.player;
    const id = view.stage.ids[vertex];
    if (view.picking) host.send({ type: "pick", id });
    else if (view.editor && guess.mode !== "slide" && !presenting) {
      // An edit is to I or J, so the tokens go back to where it can be seen.
      transport.seek(0);
      host.send({ type: "pick", id, mode: guess.mode, step: 0 });
    } else if (view.hand || view.editor) this.takeOrPut(vertex);
  }

  /** @param {number} vertex */
  takeOrPut(vertex) {
    const { view, guess, host } = this.player;
    // Until Python has answered an Undo, say, a token could be anywhere.
    const isToken = guess.step === null ? this.held === null : guess.tokens.includes(vertex);
    if (vertex === this.held) this.hold(null);
    else if (this.held !== null && !isToken) this.slide(this.held, vertex);
    else {
      this.hold(isToken ? vertex : null);
      const needsWords = !isToken || !this.targets(vertex).length;
      if (needsWords) host.send({ type: "lift", id: view.stage.ids[vertex], step: guess.step });
    }
  }

  /** @param {number | null} vertex */
  hold(vertex) {
    this.player.transport.pause();
    this.player.moveOn();
    this.held = vertex;
    this.player.paint(0);
  }

  /**
   * A token that was clicked stays in hand if its slide looks set to be refused.
   * @param {number} source
   * @param {number} target
   */
  slide(source, target) {
    const { view, guess, host } = this.player;
    if (this.pointer.dragged || guess.step === null || this.targets(source).includes(target)) this.held = null;
    host.send({ type: "move", source: view.stage.ids[source], target: view.stage.ids[target], step: guess.step });
  }
}

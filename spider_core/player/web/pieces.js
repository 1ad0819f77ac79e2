/** @import { Stage } from "./stage.js" */
import { svg } from "./dom.js";

/** The tokens, as numbered discs, and the targets, as rings. */
export class Pieces {
  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.reset();
  }

  reset() {
    /** @type {number[]} */
    this.tokens = [];
    this.targets = "";
    this.stage.layers.tokens.replaceChildren();
    this.stage.layers.rings.replaceChildren();
  }

  /**
   * @param {number[]} tokens the vertex of each token
   * @param {number[]} targets
   * @param {number} glide milliseconds, if a single token has moved along an edge
   */
  show(tokens, targets, glide) {
    const { layers, data } = this.stage;
    const discs = layers.tokens.children;
    const moved = tokens.flatMap((vertex, token) => (vertex === this.tokens[token] ? [] : [token]));
    const slid = moved.length === 1 && data.excludes[tokens[moved[0]]].includes(this.tokens[moved[0]]);
    while (discs.length > tokens.length) layers.tokens.lastChild.remove();
    for (const token of moved) {
      if (!discs[token]) {
        layers.tokens.append(svg("g", { class: "ss-token" }, svg("circle"), svg("text", {}, String(token + 1))));
      }
      const [x, y] = data.points[tokens[token]];
      discs[token].style.transitionDuration = `${slid ? glide : 0}ms`;
      discs[token].style.transform = `translate(${x}px, ${y}px)`;
    }
    if (slid) this.stage.follow(tokens[moved[0]]);
    this.tokens = tokens;
    if (this.targets !== targets.join()) {
      this.targets = targets.join();
      const rings = targets.map((vertex) => data.points[vertex]);
      layers.rings.replaceChildren(...rings.map(([cx, cy]) => svg("circle", { class: "ss-ring", cx, cy })));
    }
    const notes = new Map(tokens.map((vertex, token) => [vertex, `, token ${token + 1}`]));
    for (const vertex of targets) notes.set(vertex, `${notes.get(vertex) ?? ""}, target`);
    this.stage.describe(notes);
  }
}

/** @import { DrawingArea } from "./drawing-area.js" */
/** @import { Point } from "../types.js" */
import { svg } from "../dom.js";

const SPRING_MILLISECONDS = 220;

/** The tokens, as numbered discs, and the targets, as rings. */
export class Pieces {
  /** @param {DrawingArea} area */
  constructor(area) {
    this.area = area;
    /** @type {number[]} */
    this.tokens = [];
    /** @type {SVGElement[]} */
    this.discs = [];
    this.targets = "";
  }

  reset() {
    this.tokens = [];
    this.targets = "?";
  }

  /**
   * @param {number[]} tokens the vertex of each token
   * @param {number[]} targets
   * @param {number} glide milliseconds, if a single token has moved along an edge
   */
  show(tokens, targets, glide) {
    const { layers, data, graph } = this.area;
    const moved = tokens.flatMap((vertex, token) => (vertex === this.tokens[token] ? [] : [token]));
    const slid = moved.length === 1 && graph.neighbours[tokens[moved[0]]].includes(this.tokens[moved[0]]);
    for (const disc of this.discs.splice(tokens.length)) disc.remove();
    for (const token of moved) {
      this.discs[token] ??= layers.tokens.appendChild(
        svg("g", { class: "ss-token" }, svg("circle"), svg("text", {}, String(token + 1))),
      );
      this.put(token, data.points[tokens[token]], slid ? glide : 0);
    }
    if (slid) this.area.follow(tokens[moved[0]]);
    this.tokens = tokens;
    if (this.targets !== targets.join()) {
      this.targets = targets.join();
      const rings = targets.map((vertex) => data.points[vertex]);
      layers.rings.replaceChildren(...rings.map(([cx, cy]) => svg("circle", { class: "ss-ring", cx, cy })));
    }
  }

  /**
   * @param {number} vertex
   * @param {Point} [point] where the token on it is being held; without one, it springs back
   */
  hold(vertex, point) {
    const token = this.tokens.indexOf(vertex);
    if (token >= 0) this.put(token, point ?? this.area.data.points[vertex], point ? 0 : SPRING_MILLISECONDS);
  }

  /**
   * @param {number} token
   * @param {Point} point
   * @param {number} milliseconds
   */
  put(token, [x, y], milliseconds) {
    this.discs[token].style.transitionDuration = `${milliseconds}ms`;
    this.discs[token].style.transform = `translate(${x}px, ${y}px)`;
  }
}

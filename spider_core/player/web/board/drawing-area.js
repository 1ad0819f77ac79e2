/** @import { Plotly } from "../context.js" */
/** @import { Point, Drawing } from "../types.js" */
import { html, iconButton, svg } from "../dom.js";
import { nearest } from "./geometry.js";
import { Graph } from "./graph.js";
import { Plot } from "./plot.js";

const LARGEST_SCALE = 160;
const FINGER_PIXELS = 24;
// With fewer pixels to an edge, a drawing is hard to click, and gets zoom buttons.
const COMFORTABLE_SCALE = 30;
// Tokens and edges show their numbers only if an edge is this many times as long as the smallest text is high.
const NUMBERED_EDGE = 2.4;

/** The plot, with layers above it in the same coordinates, fitted to the room that there is. */
export class DrawingArea {
  /** @param {Promise<Plotly>} plotly */
  constructor(plotly) {
    /** @type {Drawing} */
    this.data = { key: "", kind: "vertex", ids: [], points: [], box: [0, 0, 1, 1], traces: [] };
    /** @type {string[]} */
    this.names = [];
    this.graph = new Graph([]);
    this.scale = 1;
    this.zoom = 1;
    this.plot = new Plot(plotly);
    const layer = (name = "") => svg("svg", { class: `ss-layer ${name}`, "aria-hidden": true });
    this.layers = { under: layer("ss-under"), rings: layer(), tokens: layer("ss-tokens"), over: layer() };
    this.vertexButtons = svg("svg", { class: "ss-layer ss-vertex-buttons", role: "group" });
    const { under, rings, tokens, over } = this.layers;
    this.canvas = html(
      "div",
      { class: "ss-canvas" },
      under,
      this.plot.element,
      rings,
      tokens,
      over,
      this.vertexButtons,
    );
    this.viewport = html("div", { class: "ss-viewport" }, this.canvas);
    this.zoomer = html(
      "div",
      { class: "ss-zoom", hidden: "" },
      iconButton("Zoom in", "M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z", () => this.zoomBy(2)),
      iconButton("Zoom out", "M5 11h14v2H5z", () => this.zoomBy(0.5)),
    );
    this.element = html("div", { class: "ss-drawing" }, this.zoomer, this.viewport);
    this.observer = new ResizeObserver(() => this.fit());
    this.observer.observe(this.element);
  }

  /**
   * The plot is drawn at the next `fit`, when the parts around it have taken their room.
   * @param {Drawing} data
   * @returns {boolean} whether the picture changed
   */
  show(data) {
    if (data.key === this.data.key) return false;
    // A leg added to a large tree should not cost the user their place in it.
    if (Math.abs(data.ids.length - this.data.ids.length) > 1) this.zoom = 1;
    this.data = data;
    this.names = data.labels ?? data.ids;
    this.graph = new Graph(data.inner ?? []);
    for (const layer of [...Object.values(this.layers), this.vertexButtons])
      layer.setAttribute("viewBox", data.box.join(" "));
    // Now, before the layers are filled: a new --grow restyles all that is in them.
    this.fitLayers();
    return true;
  }

  fit() {
    const smallestText = this.fitLayers();
    if (smallestText) this.plot.show(this.data, this.scale, smallestText);
  }

  /** @returns {number | undefined} the height of the smallest text in pixels, unless nothing is on screen */
  fitLayers() {
    const { clientWidth, clientHeight } = this.element;
    if (!this.data.key || !clientWidth || !clientHeight) return;
    // Read before any style is changed, or the browser would have to work out the styles twice.
    const style = getComputedStyle(this.element);
    const smallestText = Number.parseFloat(style.getPropertyValue("--smallest-text")) || 12;
    const zoomStrip = Number.parseFloat(style.getPropertyValue("--zoom-strip")) || 0;
    const [, , width, height] = this.data.box;
    const whole = Math.min((clientWidth - 1) / width, (clientHeight - 1) / height, LARGEST_SCALE);
    const comfortable = Math.max(COMFORTABLE_SCALE, NUMBERED_EDGE * smallestText);
    const zooms = whole < comfortable;
    const fitting = zooms ? Math.min(whole, (clientWidth - 1 - zoomStrip) / width) : whole;
    if (!zooms) this.zoom = 1;
    this.scale = fitting * this.zoom;
    this.zoomer.hidden = !zooms;
    this.viewport.classList.toggle("ss-zoomed", this.zoom > 1);
    this.canvas.classList.toggle("ss-small", this.scale < comfortable);
    this.canvas.style.setProperty("--grow", String(Math.min(1.6, Math.max(1, 22 / this.scale))));
    this.canvas.style.setProperty("--scale", String(this.scale));
    this.canvas.style.width = `${width * this.scale}px`;
    this.canvas.style.height = `${height * this.scale}px`;
    return smallestText;
  }

  /** @param {number} factor */
  zoomBy(factor) {
    if (factor > 1 && this.scale > 2 * COMFORTABLE_SCALE) return;
    const { viewport, canvas } = this;
    const across = Math.min(0.5, viewport.clientWidth / 2 / canvas.clientWidth);
    const down = Math.min(0.5, viewport.clientHeight / 2 / canvas.clientHeight);
    const centre = [viewport.scrollLeft / canvas.clientWidth + across, viewport.scrollTop / canvas.clientHeight + down];
    this.zoom = Math.max(1, this.zoom * factor);
    this.fit();
    this.centreOn(centre[0] * canvas.clientWidth, centre[1] * canvas.clientHeight);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  centreOn(x, y) {
    this.viewport.scrollTo(x - this.viewport.clientWidth / 2, y - this.viewport.clientHeight / 2);
  }

  /** @param {number} index a point to keep in sight while zoomed in */
  follow(index) {
    if (this.zoom === 1) return;
    const [x, y] = this.data.points[index].map((value, axis) => (value - this.data.box[axis]) * this.scale);
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.viewport;
    const inSight = (/** @type {number} */ at, /** @type {number} */ size) => at > 20 && at < size - 20;
    if (!inSight(x - scrollLeft, clientWidth) || !inSight(y - scrollTop, clientHeight)) this.centreOn(x, y);
  }

  /**
   * @param {MouseEvent} event
   * @returns {Point} in edges
   */
  place(event) {
    const { left, top } = this.canvas.getBoundingClientRect();
    const [x, y] = this.data.box;
    return [x + (event.clientX - left) / this.scale, y + (event.clientY - top) / this.scale];
  }

  /**
   * @param {MouseEvent} event
   * @returns {number | undefined} the nearest point within a finger's reach
   */
  pointAt(event) {
    return nearest(this.data.points, this.place(event), Math.max(0.55, FINGER_PIXELS / this.scale));
  }

  destroy() {
    this.observer.disconnect();
    this.plot.destroy();
  }
}

/** @import { DrawingArea } from "./drawing-area.js" */
/** @import { Point } from "../types.js" */
import { distance, onEdges } from "./geometry.js";

const DRAG_PIXELS = 7;
// In edges. A press that wanders less than the first is a click; a token pulled past the second is dropped.
const CLICK_TRAVEL = 0.3;
const DROP_TRAVEL = 0.4;

/**
 * @typedef {object} Gestures
 * @property {(vertex: number) => boolean} canDrag
 * @property {(vertex: number) => void} onClick
 * @property {(vertex: number, point: Point) => void} onDrag
 * @property {(source: number, target: number | null) => void} onDrop
 */

/** Tells clicks from drags, by mouse or finger. A finger that starts anywhere but on a token scrolls the page. */
export class Pointer {
  /**
   * @param {DrawingArea} area
   * @param {Gestures} gestures
   */
  constructor(area, gestures) {
    this.area = area;
    this.gestures = gestures;
    /** @type {{id: number, vertex: number, from: Point, travel: number, target: number | null} | null} */
    this.grip = null;
    this.dragged = false;
    const { canvas } = area;
    canvas.addEventListener("pointerdown", (event) => this.press(event));
    canvas.addEventListener("pointermove", (event) => this.move(event));
    canvas.addEventListener("pointerup", (event) => this.release(event));
    canvas.addEventListener("pointercancel", (event) => this.release(event));
    canvas.addEventListener("click", (event) => this.click(event));
    canvas.addEventListener("touchmove", (event) => this.grip && event.preventDefault(), { passive: false });
  }

  /** @param {PointerEvent} event */
  press(event) {
    if (!event.isPrimary || event.button) return;
    this.dragged = false;
    const vertex = this.area.pointAt(event);
    const from = this.area.place(event);
    const isToken = vertex !== undefined && this.gestures.canDrag(vertex);
    this.grip = isToken ? { id: event.pointerId, vertex, from, travel: 0, target: null } : null;
  }

  /** @param {PointerEvent} event */
  move(event) {
    const { grip, area } = this;
    if (grip?.id !== event.pointerId) return this.hover(event);
    const pointer = area.place(event);
    grip.travel = Math.max(grip.travel, distance(grip.from, pointer));
    if (!this.dragged && grip.travel * area.scale < DRAG_PIXELS) return;
    if (!this.dragged) area.canvas.setPointerCapture(event.pointerId);
    this.dragged = true;
    const { points } = area.data;
    const neighbours = area.graph.neighbours[grip.vertex];
    const ends = neighbours.map((neighbour) => points[neighbour]);
    const { edge, point, pulled } = onEdges(points[grip.vertex], ends, pointer);
    grip.target = pulled > DROP_TRAVEL && grip.travel > CLICK_TRAVEL ? neighbours[edge] : null;
    this.gestures.onDrag(grip.vertex, point);
  }

  /** @param {PointerEvent} event */
  release(event) {
    const { grip } = this;
    if (grip?.id !== event.pointerId) return;
    this.grip = null;
    if (!this.dragged) return;
    const isMeant = event.type === "pointerup";
    this.gestures.onDrop(grip.vertex, isMeant ? grip.target : null);
    if (isMeant && grip.travel <= CLICK_TRAVEL) this.gestures.onClick(grip.vertex);
  }

  /** @param {MouseEvent} event */
  click(event) {
    // A screen reader's click names its element, but may have no place.
    const named = [...this.area.vertexButtons.children].indexOf(/** @type {Element} */ (event.target));
    const vertex = event.detail ? this.area.pointAt(event) : named;
    if (event.detail && this.dragged) return;
    if (vertex !== undefined && vertex >= 0) this.gestures.onClick(vertex);
  }

  /** @param {PointerEvent} event */
  hover(event) {
    const { canvas, names } = this.area;
    const vertex = this.area.pointAt(event);
    canvas.title = vertex !== undefined && canvas.classList.contains("ss-small") ? names[vertex] : "";
    canvas.classList.toggle("ss-grabs", vertex !== undefined && this.gestures.canDrag(vertex));
  }
}

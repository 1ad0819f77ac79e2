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
    /** A press that began on a token. @type {{id: number, vertex: number, from: Point, travel: number, target: number | null} | null} */
    this.drag = null;
    this.dragged = false;
    const { canvas } = area;
    canvas.addEventListener("pointerdown", (event) => this.press(event));
    canvas.addEventListener("pointermove", (event) => this.move(event));
    canvas.addEventListener("pointerup", (event) => this.release(event));
    canvas.addEventListener("pointercancel", (event) => this.release(event));
    canvas.addEventListener("click", (event) => this.click(event));
    canvas.addEventListener("touchmove", (event) => this.drag && event.preventDefault(), { passive: false });
  }

  /** @param {PointerEvent} event */
  press(event) {
    if (!event.isPrimary || event.button) return;
    this.dragged = false;
    const vertex = this.area.pointAt(event);
    const from = this.area.place(event);
    const isToken = vertex !== undefined && this.gestures.canDrag(vertex);
    this.drag = isToken ? { id: event.pointerId, vertex, from, travel: 0, target: null } : null;
  }

  /** @param {PointerEvent} event */
  move(event) {
    const { drag, area } = this;
    if (drag?.id !== event.pointerId) return this.hover(event);
    const pointer = area.place(event);
    drag.travel = Math.max(drag.travel, distance(drag.from, pointer));
    if (!this.dragged && drag.travel * area.scale < DRAG_PIXELS) return;
    if (!this.dragged) area.canvas.setPointerCapture(event.pointerId);
    this.dragged = true;
    const { points } = area.data;
    const neighbours = area.graph.neighbours[drag.vertex];
    const ends = neighbours.map((neighbour) => points[neighbour]);
    const { edge, point, pulled } = onEdges(points[drag.vertex], ends, pointer);
    drag.target = pulled > DROP_TRAVEL && drag.travel > CLICK_TRAVEL ? neighbours[edge] : null;
    this.gestures.onDrag(drag.vertex, point);
  }

  /** @param {PointerEvent} event */
  release(event) {
    const { drag } = this;
    if (drag?.id !== event.pointerId) return;
    this.drag = null;
    if (!this.dragged) return;
    const isReleased = event.type === "pointerup";
    this.gestures.onDrop(drag.vertex, isReleased ? drag.target : null);
    if (isReleased && drag.travel <= CLICK_TRAVEL) this.gestures.onClick(drag.vertex);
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

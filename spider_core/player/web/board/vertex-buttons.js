/** @import { DrawingArea } from "./drawing-area.js" */
import { svg } from "../dom.js";

/** An element for each point: what screen readers, tests and the keyboard meet. */
export class VertexButtons {
  /**
   * @param {DrawingArea} area
   * @param {(index: number) => void} onPick
   */
  constructor(area, onPick) {
    this.area = area;
    this.onPick = onPick;
    this.focused = 0;
    this.built = "";
    /** @type {SVGElement[]} */
    this.elements = [];
    /** @type {Map<number, string>} */
    this.described = new Map();
    area.vertexButtons.addEventListener("keydown", (event) => this.key(event));
  }

  /** @param {boolean} pickable */
  show(pickable) {
    const { data, names, vertexButtons } = this.area;
    if (this.built === data.key + pickable) return;
    this.built = data.key + pickable;
    const hadFocus = vertexButtons.contains(document.activeElement);
    const role = pickable ? "button" : "img";
    this.elements = data.points.map(([cx, cy], index) =>
      svg("circle", { cx, cy, r: 0.45, role, [`data-${data.kind}`]: data.ids[index], "aria-label": names[index] }),
    );
    vertexButtons.replaceChildren(...this.elements);
    vertexButtons.setAttribute("aria-label", pickable ? "Drawing. Arrow keys move, Enter picks." : "Drawing");
    vertexButtons.classList.toggle("ss-pickable", pickable);
    this.described = new Map();
    this.focused = Math.min(this.focused, this.elements.length - 1);
    if (pickable) this.elements[this.focused].setAttribute("tabindex", "0");
    if (pickable && hadFocus) this.elements[this.focused].focus();
  }

  /**
   * @param {number[]} tokens
   * @param {number[]} targets
   */
  describe(tokens, targets) {
    const notes = new Map(tokens.map((vertex, token) => [vertex, `, token ${token + 1}`]));
    for (const vertex of targets) notes.set(vertex, `${notes.get(vertex) ?? ""}, target`);
    for (const index of new Set([...this.described.keys(), ...notes.keys()])) {
      if (notes.get(index) === this.described.get(index)) continue;
      this.elements[index].setAttribute("aria-label", this.area.names[index] + (notes.get(index) ?? ""));
    }
    this.described = notes;
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { ids } = this.area.data;
    const legStarts = ids.flatMap((id, index) => (/^(v|[a-z]+1)$/.test(id) ? [index] : []));
    const next = {
      ArrowRight: (this.focused + 1) % ids.length,
      ArrowLeft: (this.focused + ids.length - 1) % ids.length,
      ArrowDown: legStarts.find((first) => first > this.focused) ?? 0,
      ArrowUp: legStarts.findLast((first) => first < this.focused) ?? legStarts.at(-1),
      Home: 0,
      End: ids.length - 1,
    }[event.key];
    if (event.key === "Enter" || event.key === " ") this.onPick(this.focused);
    else if (next === undefined) return;
    else this.focusOn(next);
    event.preventDefault();
  }

  /** @param {number} index */
  focusOn(index) {
    const [last, next] = [this.elements[this.focused], this.elements[index]];
    this.focused = index;
    next.setAttribute("tabindex", "0");
    next.focus();
    if (last !== next) last.removeAttribute("tabindex");
  }
}

/** @import { DrawingArea } from "./drawing-area.js" */
/** @import { Mark, Point, MarkKind } from "../types.js" */
import { changeDetector, svg } from "../dom.js";
import { between, distance, toward } from "./geometry.js";
import { clearOfTexts, square, textBox } from "./mark-labels.js";

/** @type {(from: Point, to: Point) => string} */
const rotation = (from, to) => `rotate(${(Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI})`;

/** @type {(point: Point, ...children: Node[]) => SVGElement} */
const placedAt = (point, ...children) => svg("g", { transform: `translate(${point})` }, ...children);

/** @type {(points: Point[]) => SVGElement} */
const polyline = (points) =>
  svg("path", { class: points.length > 1 ? "ss-line" : "ss-line ss-point", d: `M${points.join("L")}l0.001,0` });

/** @type {(radius: number) => (points: Point[]) => SVGElement[]} */
const circled = (radius) => (points) => [placedAt(points[0], svg("circle", { class: "ss-line", r: radius }))];

/** @type {(from: Point, to: Point, bend: number) => SVGElement[]} */
function arrow(from, to, bend) {
  const control = between(from, to, 0.5, bend * distance(from, to));
  const [tail, tip] = [toward(from, control, 0.25), toward(to, control, 0.2)];
  const head = svg("path", { class: "ss-solid", d: "M0,0L-.2,.1V-.1z", transform: rotation(control, to) });
  const shaft = svg("path", { class: "ss-line", d: `M${tail}Q${control} ${toward(tip, control, 0.15)}` });
  return [shaft, placedAt(tip, head)];
}

// How far from its edge an arrow passes that bends round the edge's number, in lengths of the edge.
const BULGE = 0.27;

/** @type {(from: Point, to: Point) => Point} */
const topOfBend = (from, to) => between(from, to, 0.5, BULGE * distance(from, to));

/** @type {(point: Point, size: number) => SVGElement} */
const crossAt = (point, size) =>
  placedAt(point, svg("path", { class: "ss-line", d: "M-1,-1L1,1M-1,1L1,-1".replaceAll("1", String(size)) }));

/** @type {(point: Point, radius: number, text: string) => SVGElement} */
const badge = (point, radius, text) =>
  placedAt(point, svg("circle", { class: "ss-solid", r: radius }), svg("text", {}, text));

const PADLOCK =
  "M-.11,-.04h.22v.17h-.22zM-.08,-.04v-.04a.08,.08 0 0 1 .16,0v.04h-.035v-.04a.045,.045 0 0 0 -.09,0v.04z";
const FLOW_TAG = "M-1.05,-.72H0L1.45,0L0,.72H-1.05L-.65,0z";

/**
 * What each kind of mark draws over the tokens. `tagPoint` is a free place beside the mark's edge.
 * @type {Record<MarkKind, ((points: Point[], text: string, tagPoint: Point) => SVGElement[]) | null>}
 */
const SHAPES_OVER_TOKENS = {
  arc: ([from, to]) => arrow(from, to, from[0] < to[0] === from[1] + to[1] > 0.01 ? 0.25 : -0.25),
  circular: ([from, to]) => arrow(from, to, 0.3),
  // These bend round the number on their edge.
  forced: ([from, to]) => arrow(from, to, 0.45),
  supposed: ([from, to]) => arrow(from, to, 0.45),
  shut: ([from, to]) => [...arrow(from, to, 0.45), crossAt(topOfBend(from, to), 0.1)],
  stays: circled(0.39),
  selected: circled(0.39),
  alarm: circled(0.39),
  legal: circled(0.2),
  hint: ([from, to]) => arrow(from, to, 0),
  attempt: ([from, to]) => arrow(from, to, 0),
  clash: ([vertex, blocker]) => [
    polyline([vertex, toward(blocker, vertex, 0.39)]),
    ...circled(0.39)([blocker]),
    crossAt(vertex, 0.14),
  ],
  badge: ([point], text) => [badge(point, 0.2 + 0.06 * text.length, text)],
  cross: ([point]) => [crossAt(point, 0.13)],
  box: ([point]) => [
    placedAt(point, svg("rect", { class: "ss-line", x: -0.35, y: -0.35, width: 0.7, height: 0.7, rx: 0.2 })),
  ],
  lock: ([point], side, tagPoint) => [
    placedAt(
      point,
      svg("circle", { class: "ss-padlock-disc", "data-side": side, r: 0.2 }),
      svg("path", { class: "ss-padlock", d: PADLOCK }),
    ),
    ...(side
      ? [badge(toward(point, distance(point, tagPoint) ? tagPoint : [point[0], point[1] + 1], 0.35), 0.13, side)]
      : []),
  ],
  flow: ([from, to], text) => {
    const tag = svg("g", { transform: rotation(from, to) }, svg("path", { class: "ss-tag", d: FLOW_TAG }));
    return [placedAt(between(from, to, 0.5), tag, svg("text", { "data-digits": text.length }, text))];
  },
  detour: () => [],
  current: null,
  wasted: null,
  lit: null,
  part: null,
};
/**
 * For a label beside its mark's edge: its usual place, and the `sides` of the edge that it may move along.
 * @type {Partial<Record<MarkKind, (points: Point[], text: string, tagPoint: Point) => {usual: Point, sides: number[]}>>}
 */
const LABEL_PLACES = {
  // The other side is for the arrow back.
  forced: ([from, to], text) => {
    const bulge = BULGE * distance(from, to);
    // Beside an upright arrow, half of the label's width has to fit too.
    const clearance = 0.22 + (0.05 * text.length * Math.abs(to[1] - from[1])) / distance(from, to);
    return { usual: between(from, to, 0.5, bulge + clearance), sides: [bulge + 0.05] };
  },
  detour: (_points, _text, tagPoint) => ({ usual: tagPoint, sides: [0.2, -0.2] }),
};
const BANDS_UNDER_EDGES = new Set(["detour", "wasted", "part", "current", "lit"]);

/** A group of marks that is redrawn only when it changes. */
export class MarkLayer {
  /** @param {DrawingArea} area */
  constructor(area) {
    this.area = area;
    this.under = area.layers.under.appendChild(svg("g"));
    this.over = area.layers.over.appendChild(svg("g"));
    this.hasChanged = changeDetector();
    /** @type {{kind: MarkKind, element: SVGElement, text: string, edge: Point[], usual: Point, sides: number[]}[]} */
    this.labels = [];
    /** The tops of bent arrows that have no label to keep others away. @type {Point[]} */
    this.bareArrows = [];
  }

  /**
   * @param {Mark[]} marks
   * @returns {boolean} whether there are new labels to place
   */
  show(marks) {
    const { key, points, tag_points = [] } = this.area.data;
    if (!this.hasChanged([key, marks])) return false;
    const [under, over] = [document.createDocumentFragment(), document.createDocumentFragment()];
    this.labels = [];
    this.bareArrows = [];
    for (const [kind, at, text = ""] of marks) {
      const places = at.map((index) => points[index]);
      const group = { class: `ss-mark ss-${kind}`, "data-mark": kind };
      const tagPoint = tag_points[Math.max(...at)];
      const parts = SHAPES_OVER_TOKENS[kind]?.(places, text, tagPoint);
      const label = text && LABEL_PLACES[kind]?.(places, text, tagPoint);
      if (label) {
        const element = placedAt(label.usual, svg("text", {}, text));
        parts?.push(element);
        this.labels.push({ kind, element, text, edge: places, ...label });
      } else if (kind === "forced") this.bareArrows.push(topOfBend(places[0], places[1]));
      if (BANDS_UNDER_EDGES.has(kind)) under.append(svg("g", parts ? { class: group.class } : group, polyline(places)));
      // A box would strike through the numbers on its edges.
      if (parts) over[kind === "box" ? "prepend" : "append"](svg("g", group, ...parts));
    }
    this.under.replaceChildren(under);
    this.over.replaceChildren(over);
    return this.labels.length > 0;
  }
}

/**
 * Moves labels off the names, arrows and each other. The server cannot settle this, since the sizes of both, and which
 * names there are, follow the size of the board.
 * @param {DrawingArea} area
 * @param {MarkLayer[]} layers
 */
export function placeLabels({ plot, data, canvas }, layers) {
  const isHidden = (/** @type {MarkKind} */ kind) => kind === "detour" && canvas.classList.contains("ss-small");
  const labels = layers.flatMap(({ labels }) => labels).filter(({ kind }) => !isHidden(kind));
  if (!labels.length) return;
  // Text is set 100 times as large as it is shown.
  const heights = labels.map(({ element }) => Number.parseFloat(getComputedStyle(element.children[0]).fontSize) / 100);
  const texts = plot.names.labels.map(([name, x, y]) => textBox(name, [x, y], plot.names.height));
  texts.push(...layers.flatMap(({ bareArrows }) => bareArrows).map((top) => square(top, 0.2)));
  labels.forEach(({ element, text, edge, usual, sides }, place) => {
    const box = clearOfTexts(textBox(text, usual, heights[place]), edge, sides, texts, data);
    element.setAttribute("transform", `translate(${box.centre})`);
    texts.push(box);
  });
}

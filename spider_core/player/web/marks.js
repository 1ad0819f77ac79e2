/** @import { Mark } from "./types.js" */
/** @import { Stage } from "./stage.js" */
import { svg } from "./dom.js";

/** @typedef {[number, number]} Point */

/** @type {(from: Point, to: Point, share: number, aside?: number) => Point} */
function between([x, y], [farX, farY], share, aside = 0) {
  const length = Math.hypot(farX - x, farY - y) || 1;
  return [
    x + (farX - x) * share + ((farY - y) * aside) / length,
    y + (farY - y) * share - ((farX - x) * aside) / length,
  ];
}

/** @type {(from: Point, to: Point, distance: number) => Point} */
const toward = (from, to, distance) =>
  between(from, to, distance / (Math.hypot(to[0] - from[0], to[1] - from[1]) || 1));

/** @type {(from: Point, to: Point) => string} */
const turned = (from, to) => `rotate(${(Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI})`;

/** @type {(point: Point, ...children: Node[]) => SVGElement} */
const placedAt = (point, ...children) => svg("g", { transform: `translate(${point})` }, ...children);

/** @type {(points: Point[]) => SVGElement} */
const polyline = (points) => svg("path", { class: "ss-line", d: `M${points.join("L")}l0,0` });

/** @type {(radius: number) => (points: Point[]) => SVGElement[]} */
const circled = (radius) => (points) => [placedAt(points[0], svg("circle", { class: "ss-line", r: radius }))];

/** @type {(from: Point, to: Point, bend: number) => SVGElement[]} */
function arrow(from, to, bend) {
  const control = between(from, to, 0.5, bend * Math.hypot(to[0] - from[0], to[1] - from[1]));
  const [tail, tip] = [toward(from, control, 0.25), toward(to, control, 0.2)];
  const head = svg("path", { class: "ss-solid", d: "M0,0L-.2,.1V-.1z", transform: turned(control, to) });
  const shaft = svg("path", { class: "ss-line", d: `M${tail}Q${control} ${toward(tip, control, 0.15)}` });
  return [shaft, placedAt(tip, head)];
}

/** @type {(point: Point, size: number) => SVGElement} */
const crossAt = (point, size) =>
  placedAt(point, svg("path", { class: "ss-line", d: "M-1,-1L1,1M-1,1L1,-1".replaceAll("1", String(size)) }));

/** @type {(point: Point, outline: SVGElement, text: string) => SVGElement} */
const badge = (point, outline, text) => placedAt(point, outline, svg("text", {}, text));

const PADLOCK =
  "M-.11,-.04h.22v.17h-.22zM-.08,-.04v-.04a.08,.08 0 0 1 .16,0v.04h-.035v-.04a.045,.045 0 0 0 -.09,0v.04z";

/**
 * Each shape's parts above the tokens.
 * @type {Record<string, (points: Point[], text: string, besideFlow: boolean) => SVGElement[]>}
 */
const ABOVE = {
  // Bent away from the names, which sit on the outer side of a leg.
  arc: ([from, to]) => arrow(from, to, from[0] < to[0] === from[1] + to[1] > 0.01 ? 0.25 : -0.25),
  circular: ([from, to]) => arrow(from, to, 0.3),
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
  badge: ([point], text) => [badge(point, svg("circle", { class: "ss-solid", r: 0.26 }), text)],
  cross: ([point]) => [crossAt(point, 0.13)],
  box: ([point]) => [placedAt(point, svg("path", { class: "ss-line", d: "M-.35,-.35h.7v.7h-.7z" }))],
  lock: ([point], side) => [
    placedAt(point, svg("circle", { class: "ss-seat", r: 0.2 }), svg("path", { class: "ss-hasp", d: PADLOCK })),
    ...(side ? [badge([point[0] + 0.25, point[1] + 0.25], svg("circle", { class: "ss-solid", r: 0.13 }), side)] : []),
  ],
  flow: ([from, to], text) => {
    const outline = { class: "ss-solid", d: "M-.16,-.14H.08L.24,0L.08,.14H-.16z", transform: turned(from, to) };
    return [badge(between(from, to, 0.48), svg("path", outline), text)];
  },
  detour: ([from, to], text, besideFlow) => {
    const aside = besideFlow ? (from[0] > to[0] ? 0.32 : -0.32) : 0;
    return [badge(between(from, to, 0.5, aside), svg("circle", { class: "ss-solid", r: 0.15 }), text)];
  },
};
const BELOW = new Set(["detour", "wasted", "leg", "current"]);

/** A group of marks that is redrawn only when it changes. */
export class MarkLayer {
  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.under = stage.layers.under.appendChild(svg("g"));
    this.over = stage.layers.over.appendChild(svg("g"));
  }

  /** @param {Mark[]} marks */
  show(marks) {
    const { key, points } = this.stage.data;
    const shown = key + JSON.stringify(marks);
    if (shown === this.shown) return;
    this.shown = shown;
    const [under, over] = [document.createDocumentFragment(), document.createDocumentFragment()];
    const besideFlow = marks.some(({ shape }) => shape === "flow");
    for (const { shape, at, text = "" } of marks) {
      const places = at.map((index) => points[index]);
      const group = { class: `ss-mark ss-${shape}` };
      if (BELOW.has(shape)) under.append(svg("g", group, polyline(places)));
      if (!ABOVE[shape]) continue;
      const drawn = svg("g", { ...group, "data-mark": shape }, ...ABOVE[shape](places, text, besideFlow));
      // A box would strike through the numbers on its edges.
      if (shape === "box") over.prepend(drawn);
      else over.append(drawn);
    }
    this.under.replaceChildren(under);
    this.over.replaceChildren(over);
  }
}

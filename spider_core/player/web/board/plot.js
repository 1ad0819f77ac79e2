/** @import { Plotly } from "../context.js" */
/** @import { Dots, Drawing, LabelSet, Lines } from "../types.js" */
import { html, svg } from "../dom.js";

const LARGEST_FONT = 32;
// Plotly makes an element for each dot and each line of a trace, which is slow on a larger graph.
const MOST_POINTS_IN_TRACES = 500;

/** The graph and its names. Plotly draws them; until it has loaded, plain SVG does, so that nobody waits for it. */
export class Plot {
  /** @param {Promise<Plotly>} plotly */
  constructor(plotly) {
    this.element = html("div", { class: "ss-plot", "aria-hidden": true });
    /** @type {Plotly | undefined} */
    this.plotly = undefined;
    /** @type {[Drawing, number, number] | undefined} */
    this.shown = undefined;
    /** @type {LabelSet} the names that are shown, at the height that they are shown in */
    this.names = { height: 0, labels: [] };
    this.onNewNames = () => {};
    plotly.then((loaded) => {
      this.plotly = loaded;
      this.element.replaceChildren();
      if (this.shown) this.draw(...this.shown);
    });
  }

  /**
   * @param {Drawing} drawing
   * @param {number} scale pixels to an edge
   * @param {number} smallestText in pixels
   */
  show(drawing, scale, smallestText) {
    if (drawing.key === this.shown?.[0].key && scale === this.shown[1] && smallestText === this.shown[2]) return;
    this.shown = [drawing, scale, smallestText];
    this.draw(...this.shown);
  }

  /**
   * @param {Drawing} drawing
   * @param {number} scale
   * @param {number} smallestText
   */
  draw(drawing, scale, smallestText) {
    const names = readableNames(drawing.label_sets ?? [], scale, smallestText);
    if (this.plotly) this.plot(this.plotly, drawing, scale, names);
    else this.element.replaceChildren(plainSvg(drawing, scale, names));
    this.element.dataset.drawn = this.plotly ? "plotly" : "sketch";
    this.names = { height: names.size / scale, labels: names.labels };
    this.onNewNames();
  }

  /**
   * @param {Plotly} plotly
   * @param {Drawing} drawing
   * @param {number} scale
   * @param {Names} names
   */
  plot(plotly, { points, traces, box: [left, top, width, height] }, scale, { labels, size }) {
    const merged = traces.filter(({ colour }) => colour === "edge" && points.length > MOST_POINTS_IN_TRACES);
    const data = traces.flatMap((trace, place) =>
      merged.includes(trace) ? [] : [{ ...plotlyTrace(trace, scale), uid: `${place}-${trace.colour}` }],
    );
    // Plotly reads tags in text.
    const text = labels.map(([name]) => name.replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
    const places = columns(labels.map(([, x, y]) => [x, y]));
    const names = { ...places, mode: "text", text, textfont: { size }, uid: "names-muted" };
    const layout = {
      width: Math.max(10, width * scale),
      height: Math.max(10, height * scale),
      margin: { l: 0, r: 0, t: 0, b: 0 },
      xaxis: { visible: false, range: [left, left + width] },
      yaxis: { visible: false, range: [top + height, top] },
      shapes: merged.map((trace) => ({
        path: svgPath(trace, 1),
        line: { width: thickness(trace, scale) },
        layer: "below",
      })),
      paper_bgcolor: "transparent",
      plot_bgcolor: "transparent",
      showlegend: false,
    };
    const options = { staticPlot: true, displayModeBar: false, typesetMath: false };
    plotly.react(this.element, [...data, names], layout, options);
  }

  destroy() {
    this.shown = undefined;
    this.plotly?.purge(this.element);
  }
}

/** @typedef {{labels: LabelSet["labels"], size: number}} Names */

/**
 * The smallest font that can be read has room for the most names. If none can be read, there are no names.
 * @param {LabelSet[]} sets from the smallest font to the largest
 * @param {number} scale
 * @param {number} smallestText
 * @returns {Names}
 */
export function readableNames(sets, scale, smallestText) {
  const set = sets.find(({ height }) => height * scale >= smallestText);
  if (!set) return { labels: [], size: smallestText };
  const largest = Math.max((4 / 3) * smallestText, set === sets[0] ? LARGEST_FONT : 0);
  return { labels: set.labels, size: Math.min(largest, set.height * scale) };
}

/**
 * A line's width or a dot's diameter, in pixels.
 * @type {(trace: Lines | Dots, scale: number) => number}
 */
const thickness = (trace, scale) =>
  trace.type === "lines" ? Math.max(1, trace.width * scale) : Math.max(2.5, 2 * trace.radius * scale);

/** @type {(points: (number | null)[][]) => object} */
const columns = (points) => ({ x: points.map(([x]) => x), y: points.map(([, y]) => y) });

/** @type {(trace: Lines | Dots, scale: number) => object} */
function plotlyTrace(trace, scale) {
  const size = thickness(trace, scale);
  if (trace.type === "dots") return { ...columns(trace.points), mode: "markers", marker: { size } };
  const points = trace.paths.flatMap((path) => [...path, [null, null]]);
  return { ...columns(points), mode: "lines", line: { width: size, simplify: false } };
}

/**
 * The whole trace as one path. A dot is a line of no length, which its round caps make visible.
 * @type {(trace: Lines | Dots, scale: number) => string}
 */
function svgPath(trace, scale) {
  const paths = trace.type === "lines" ? trace.paths : trace.points.map((point) => [point, point]);
  return paths.map((path) => `M${path.map(([x, y]) => `${x * scale},${y * scale}`).join("L")}`).join("");
}

/**
 * With Plotly's class names, so that one style sheet colours both.
 * @param {Drawing} drawing
 * @param {number} scale
 * @param {Names} names
 * @returns {SVGElement}
 */
function plainSvg({ traces, box }, scale, { labels, size }) {
  const groups = traces.map((trace) => {
    const path = svg("path", { class: "js-line", d: svgPath(trace, scale), "stroke-width": thickness(trace, scale) });
    return svg("g", { class: `trace trace-${trace.colour}`, fill: "none", "stroke-linecap": "round" }, path);
  });
  const texts = labels.map(([name, x, y]) => svg("text", { x: x * scale, y: y * scale, dy: "0.3em" }, name));
  const names = svg("g", { class: "trace trace-muted", "text-anchor": "middle", "font-size": size }, ...texts);
  return svg("svg", { viewBox: box.map((length) => length * scale).join(" ") }, ...groups, names);
}

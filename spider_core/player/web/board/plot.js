/** @import { Plotly } from "../context.js" */
/** @import { LabelSet, Drawing } from "../types.js" */
import { html, svg } from "../dom.js";

const READABLE_PIXELS = 12;
const LARGEST_FONT = 32;

/** The graph and its names. Plotly draws them; until it has loaded, plain SVG does, so that nobody waits for it. */
export class Plot {
  /** @param {Promise<Plotly>} plotly */
  constructor(plotly) {
    this.element = html("div", { class: "ss-plot", "aria-hidden": true });
    /** @type {Plotly | undefined} */
    this.plotly = undefined;
    /** @type {[Drawing, number] | undefined} */
    this.shown = undefined;
    plotly.then((loaded) => {
      this.plotly = loaded;
      this.element.replaceChildren();
      if (this.shown) this.draw(...this.shown);
    });
  }

  /**
   * @param {Drawing} drawing
   * @param {number} scale pixels to an edge
   */
  show(drawing, scale) {
    if (drawing.key === this.shown?.[0].key && scale === this.shown[1]) return;
    this.shown = [drawing, scale];
    this.draw(drawing, scale);
  }

  /**
   * @param {Drawing} drawing
   * @param {number} scale
   */
  draw(drawing, scale) {
    const names =
      drawing.label_sets?.find(({ height }) => height * scale >= READABLE_PIXELS) ?? drawing.label_sets?.at(-1);
    if (this.plotly) this.plot(this.plotly, drawing, scale, names);
    else this.element.replaceChildren(plainSvg(drawing, scale, names));
    this.element.dataset.drawn = this.plotly ? "plotly" : "sketch";
  }

  /**
   * @param {Plotly} plotly
   * @param {Drawing} drawing
   * @param {number} scale
   * @param {LabelSet | undefined} names
   */
  plot(plotly, { traces, box: [left, top, width, height] }, scale, names) {
    /** @type {(points: (number | null)[][], style: object) => object} */
    const scatter = (points, style) => ({ x: points.map(([x]) => x), y: points.map(([, y]) => y), ...style });
    const drawn = traces.map((trace) =>
      trace.type === "lines"
        ? scatter(
            trace.paths.flatMap((path) => [...path, [null, null]]),
            { mode: "lines", line: { width: lineWidth(trace.width, scale), simplify: false } },
          )
        : scatter(trace.points, { mode: "markers", marker: { size: dotSize(trace.radius, scale) } }),
    );
    if (names) {
      // Plotly reads tags in text.
      const text = names.labels.map(([name]) => name.replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
      const places = names.labels.map(([, x, y]) => [x, y]);
      drawn.push(scatter(places, { mode: "text", text, textfont: { size: fontSize(names, scale) } }));
    }
    const layout = {
      width: Math.max(10, width * scale),
      height: Math.max(10, height * scale),
      margin: { l: 0, r: 0, t: 0, b: 0 },
      xaxis: { visible: false, range: [left, left + width] },
      yaxis: { visible: false, range: [top + height, top] },
      paper_bgcolor: "transparent",
      plot_bgcolor: "transparent",
      showlegend: false,
    };
    const data = drawn.map((trace, place) => ({ ...trace, uid: `${place}-${traces[place]?.colour ?? "muted"}` }));
    plotly.react(this.element, data, layout, { staticPlot: true, displayModeBar: false, typesetMath: false });
  }

  destroy() {
    this.shown = undefined;
    this.plotly?.purge(this.element);
  }
}

/** @type {(width: number, scale: number) => number} */
const lineWidth = (width, scale) => Math.max(1, width * scale);
/** @type {(radius: number, scale: number) => number} */
const dotSize = (radius, scale) => Math.max(2.5, 2 * radius * scale);
/** @type {(names: LabelSet, scale: number) => number} */
const fontSize = (names, scale) => Math.min(LARGEST_FONT, names.height * scale);

/**
 * With Plotly's class names, so that one style sheet colours both.
 * @param {Drawing} drawing
 * @param {number} scale
 * @param {LabelSet | undefined} names
 * @returns {SVGElement}
 */
function plainSvg({ traces, box }, scale, names) {
  const pixels = (/** @type {number[]} */ point) => point.map((at) => at * scale);
  const groups = traces.map((trace) => {
    const shapes =
      trace.type === "lines"
        ? trace.paths.map((path) => {
            const points = path.flatMap(pixels);
            return svg("polyline", { class: "js-line", points, "stroke-width": lineWidth(trace.width, scale) });
          })
        : trace.points.map(pixels).map(([cx, cy]) => {
            return svg("circle", { class: "point", cx, cy, r: dotSize(trace.radius, scale) / 2 });
          });
    return svg("g", { class: `trace trace-${trace.colour}`, fill: "none" }, ...shapes);
  });
  const texts = names?.labels.map(([name, x, y]) => svg("text", { x: x * scale, y: y * scale, dy: "0.3em" }, name));
  const type = { class: "trace trace-muted", "text-anchor": "middle", "font-size": names && fontSize(names, scale) };
  return svg("svg", { viewBox: pixels(box).join(" ") }, ...groups, texts ? svg("g", type, ...texts) : "");
}

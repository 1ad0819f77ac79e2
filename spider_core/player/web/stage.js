/** @import { StageData } from "./types.js" */
import { html, iconButton, svg } from "./dom.js";

const READABLE_PIXELS = 12;
const LARGEST_FONT = 26;
const LARGEST_SCALE = 190;
const FINGER_PIXELS = 24;
const ROOMY_SCALE = 34;

/** The Plotly figure, with layers above it in the same coordinates, and the picking of its points. */
export class Stage {
  /**
   * @param {Promise<any>} plotly
   * @param {(index: number) => void} onPick
   */
  constructor(plotly, onPick) {
    this.plotly = plotly;
    this.onPick = onPick;
    this.zoom = 1;
    this.focused = 0;
    this.plot = html("div", { class: "ss-plot", "aria-hidden": true });
    const layer = (/** @type {string} */ name) => svg("svg", { class: `ss-layer ${name}`, "aria-hidden": true });
    this.layers = { under: layer("ss-under"), rings: layer(""), tokens: layer("ss-tokens"), over: layer("") };
    this.spots = svg("svg", { class: "ss-layer ss-spots", role: "group", onkeydown: (event) => this.key(event) });
    const { under, rings, tokens, over } = this.layers;
    this.outline = under.appendChild(svg("path", { class: "ss-sketch" }));
    const listeners = {
      onclick: (/** @type {MouseEvent} */ event) => this.click(event),
      onpointermove: (/** @type {MouseEvent} */ event) => this.hover(event),
    };
    this.canvas = html("div", { class: "ss-canvas", ...listeners }, under, this.plot, rings, tokens, over, this.spots);
    this.viewport = html("div", { class: "ss-viewport" }, this.canvas);
    this.zoomer = html(
      "div",
      { class: "ss-zoom", hidden: "" },
      iconButton("Zoom in", "M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z", () => this.zoomBy(2)),
      iconButton("Zoom out", "M5 11h14v2H5z", () => this.zoomBy(0.5)),
    );
    this.element = html("div", { class: "ss-stage" }, this.viewport);
    this.observer = new ResizeObserver(() => this.fit());
    this.observer.observe(this.element);
  }

  /**
   * @param {StageData} data
   * @param {boolean} pickable
   * @returns {boolean} whether the picture changed
   */
  show(data, pickable) {
    const changed = data.key !== this.data?.key;
    if (!changed && pickable === this.pickable) return false;
    this.data = data;
    this.pickable = pickable;
    this.names = data.names ?? data.ids;
    this.indexOf = new Map(data.ids.map((id, index) => [id, index]));
    for (const layer of [...Object.values(this.layers), this.spots]) layer.setAttribute("viewBox", data.box.join(" "));
    const role = pickable ? "button" : "img";
    const spots = data.points.map(([cx, cy], index) =>
      svg("circle", { cx, cy, r: 0.45, role, [`data-${data.kind}`]: data.ids[index], "aria-label": this.names[index] }),
    );
    this.spots.replaceChildren(...spots);
    this.spots.setAttribute("aria-label", pickable ? "Drawing. Arrow keys move, Enter picks." : "Drawing");
    this.spots.classList.toggle("ss-pickable", pickable);
    this.described = new Map();
    this.focused = Math.min(this.focused, spots.length - 1);
    if (pickable) spots[this.focused].setAttribute("tabindex", "0");
    if (changed) this.zoom = 1;
    if (!this.drawn) this.sketch();
    this.fit();
    return changed;
  }

  /** Plotly takes a moment to load on a first visit. Until then, bare lines show where to click. */
  sketch() {
    const { x, y } = this.data.figure.data[0];
    const steps = x.map((at, place) =>
      at === null ? "" : `${(x[place - 1] ?? null) === null ? "M" : "L"}${at},${y[place]}`,
    );
    this.outline.setAttribute("d", steps.join(""));
  }

  /** @param {Map<number, string>} notes what stands on each point, for screen readers */
  describe(notes) {
    for (const index of new Set([...this.described.keys(), ...notes.keys()])) {
      if (notes.get(index) === this.described.get(index)) continue;
      this.spots.children[index].setAttribute("aria-label", this.names[index] + (notes.get(index) ?? ""));
    }
    this.described = notes;
  }

  fit() {
    const { clientWidth, clientHeight } = this.element;
    if (!this.data || !clientWidth || !clientHeight) return;
    const [, , width, height] = this.data.box;
    const fitting = Math.min((clientWidth - 1) / width, (clientHeight - 1) / height, LARGEST_SCALE);
    if (fitting >= ROOMY_SCALE) this.zoom = 1;
    this.scale = fitting * this.zoom;
    this.zoomer.hidden = fitting >= ROOMY_SCALE;
    this.viewport.classList.toggle("ss-zoomed", this.zoom > 1);
    this.canvas.classList.toggle("ss-small", this.scale < ROOMY_SCALE);
    this.canvas.style.setProperty("--grow", String(Math.min(2.4, Math.max(1, 22 / this.scale))));
    this.canvas.style.width = `${width * this.scale}px`;
    this.canvas.style.height = `${height * this.scale}px`;
    this.plotly.then((plotly) => this.draw(plotly));
  }

  /** @param {any} plotly */
  draw(plotly) {
    const { data, scale } = this;
    const drawn = `${data.key} ${scale}`;
    if (drawn === this.drawn) return;
    this.drawn = drawn;
    const texts = data.figure.data.filter((trace) => trace.meta.height);
    const readable = texts.find((trace) => trace.meta.height * scale >= READABLE_PIXELS) ?? texts.at(-1);
    const traces = data.figure.data
      .filter((trace) => !trace.meta.height || trace === readable)
      .map((trace) => inPixels(trace, scale));
    const [left, top, width, height] = data.box;
    const layout = structuredClone(data.figure.layout);
    Object.assign(layout, { width: Math.max(10, width * scale), height: Math.max(10, height * scale) });
    layout.xaxis.range = [left, left + width];
    layout.yaxis.range = [top + height, top];
    plotly.react(this.plot, traces, layout, { staticPlot: true, displayModeBar: false, typesetMath: false });
    // Colours come from the style sheet, so that a change of theme needs no new plot.
    for (const group of this.plot.querySelectorAll(".scatterlayer .trace")) {
      group.style.setProperty("--trace", `var(--${group.__data__[0].trace.meta.role})`);
    }
    this.outline.remove();
    this.element.dataset.drawn = data.key;
  }

  /** @param {number} factor */
  zoomBy(factor) {
    if (factor > 1 && this.scale > 2 * ROOMY_SCALE) return;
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
   * @returns {number | undefined} the point under the pointer, or else the nearest within a finger's reach
   */
  pointAt(event) {
    const direct = this.indexOf.get(/** @type {SVGElement} */ (event.target).dataset?.[this.data.kind]);
    if (direct !== undefined) return direct;
    const frame = this.canvas.getBoundingClientRect();
    const x = this.data.box[0] + (event.clientX - frame.left) / this.scale;
    const y = this.data.box[1] + (event.clientY - frame.top) / this.scale;
    let nearest;
    let least = Math.max(0.55, FINGER_PIXELS / this.scale);
    this.data.points.forEach((point, index) => {
      const distance = Math.hypot(point[0] - x, point[1] - y);
      if (distance < least) [nearest, least] = [index, distance];
    });
    return nearest;
  }

  /** @param {MouseEvent} event */
  click(event) {
    const index = this.pickable ? this.pointAt(event) : undefined;
    if (index !== undefined) this.onPick(index);
  }

  /** @param {MouseEvent} event */
  hover(event) {
    this.canvas.title = this.scale < ROOMY_SCALE ? (this.names[this.pointAt(event)] ?? "") : "";
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const count = this.data.ids.length;
    const firsts = [0];
    for (let leg = 0, first = 1; leg < this.data.legs.length; first += this.data.legs[leg++]) firsts.push(first);
    const next = {
      ArrowRight: (this.focused + 1) % count,
      ArrowLeft: (this.focused + count - 1) % count,
      ArrowDown: firsts.find((first) => first > this.focused) ?? 0,
      ArrowUp: firsts.findLast((first) => first < this.focused) ?? firsts.at(-1),
      Home: 0,
      End: count - 1,
    }[event.key];
    if (event.key === "Enter" || event.key === " ") this.onPick(this.focused);
    else if (next === undefined) return;
    else this.focusOn(next);
    event.preventDefault();
  }

  /** @param {number} index */
  focusOn(index) {
    const [last, next] = [this.spots.children[this.focused], this.spots.children[index]];
    this.focused = index;
    next.setAttribute("tabindex", "0");
    next.focus();
    if (last !== next) last.removeAttribute("tabindex");
  }

  destroy() {
    this.observer.disconnect();
    this.plotly.then((plotly) => plotly.purge(this.plot));
  }
}

/**
 * @param {any} trace
 * @param {number} scale pixels to an edge
 * @returns {object}
 */
function inPixels(trace, scale) {
  const { width, radius, height } = trace.meta;
  if (width) return { ...trace, line: { ...trace.line, width: Math.max(1, width * scale), simplify: false } };
  if (radius) return { ...trace, marker: { ...trace.marker, size: Math.max(2.5, 2 * radius * scale) } };
  return { ...trace, textfont: { size: Math.min(LARGEST_FONT, height * scale), family: "inherit" } };
}

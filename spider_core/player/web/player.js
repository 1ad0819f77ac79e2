/** @import { Action, Host, Mark, View } from "./types.js" */
import { html, setText } from "./dom.js";
import { Legend } from "./legend.js";
import { MarkLayer } from "./marks.js";
import { MoveList } from "./moves.js";
import { Panel } from "./panel.js";
import { Pieces } from "./pieces.js";
import { guessEdits, guessSlides } from "./predict.js";
import { Stage } from "./stage.js";
import { Timeline } from "./timeline.js";
import { Toolbar } from "./toolbar.js";
import { Transport } from "./transport.js";

/** The board: puts the parts together and paints a view at the current step. */
export class Player {
  /** @param {Host} host */
  constructor(host) {
    this.host = host;
    this.stage = new Stage(host.plotly, (index) => this.pick(index));
    this.pieces = new Pieces(this.stage);
    this.overlayMarks = new MarkLayer(this.stage);
    this.stepMarks = new MarkLayer(this.stage);
    this.transport = new Transport((glide) => {
      this.dismissNotice();
      this.paint(glide);
    }, host.onRest);
    this.moves = new MoveList((step) => this.transport.seek(step));
    this.panel = new Panel();
    this.legend = new Legend(() => this.paintAll());
    this.toolbar = new Toolbar({
      onButton: (type) => this.act({ type }),
      zoomer: this.stage.zoomer,
      onPresent: () => this.present(!this.presenting),
      link: () => this.link(),
    });
    this.narration = html("p", { class: "ss-narration", role: "status", "aria-live": "polite" });
    this.side = html("div", { class: "ss-side" }, this.panel.element, this.moves.element);
    const parts = [this.toolbar.element, this.stage.element, this.narration, this.transport.element];
    this.grid = html("div", { class: "ss-grid" }, ...parts, this.side, this.legend.element);
    this.root = html("div", { class: "ss-root", tabindex: -1 }, this.grid);
    this.root.addEventListener("mousedown", (/** @type {any} */ event) => {
      // After a click, Space and the arrows should play, so the board takes the focus and not what was clicked.
      if (!event.target.closest("button, .ss-canvas")) return;
      event.preventDefault();
      this.root.focus({ preventScroll: true });
    });
    this.listening = new AbortController();
    const { signal } = this.listening;
    document.addEventListener("keydown", (event) => this.key(event), { signal });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.present(false), { signal });
  }

  /**
   * @param {View} view
   * @param {Action[]} pending actions that the view does not reflect yet
   */
  show(view, pending = []) {
    const { stage, transport } = this;
    this.view = view;
    this.pending = pending;
    if (stage.show(view.stage, Boolean(view.editable || view.game || view.stage.kind === "state"))) this.pieces.reset();
    const guess = view.editable ? guessEdits : view.game ? guessSlides : null;
    this.guess = guess?.(view, pending, stage.indexOf) ?? { ...view, marks: [], changed: false };
    const sequence = this.guess.changed ? undefined : view.sequence;
    const loaded = sequence ? [sequence.key, view.start, view.stage.legs, view.stage.names].join(";") : "";
    if (loaded !== this.loaded) {
      this.loaded = loaded;
      this.timeline = sequence ? new Timeline(view.stage, view.start, sequence) : null;
      transport.load(this.timeline?.length ?? 0, sequence?.flags ?? {}, sequence?.step ?? 0);
      if (sequence?.autoplay || (sequence && transport.playWhenLoaded)) transport.play();
    }
    transport.playWhenLoaded &&= pending.length > 0;
    transport.element.hidden = !view.sequence && !view.editable;
    this.toolbar.show(view, pending.length > 0);
    this.panel.show(view.panel);
    this.legend.show(view);
    this.side.hidden = !view.panel;
    this.root.classList.toggle("ss-stale", this.guess.changed && Boolean(view.editable));
    this.root.classList.toggle("ss-with-side", Boolean(view.panel));
    this.root.setAttribute("aria-busy", String(pending.length > 0));
    this.paintAll();
  }

  paintAll() {
    const current = !this.guess.changed;
    this.overlayMarks.show(current ? [...this.legend.marks, ...(this.view.marks ?? [])] : []);
    this.paint(this.view.game ? 250 : 0);
  }

  /** @param {number} glide */
  paint(glide) {
    const { view, guess, timeline } = this;
    const { step } = this.transport;
    const tokens = timeline ? timeline.tokensAt(step) : guess.start;
    const slide = timeline && step ? timeline.slide(step) : null;
    const atEnd = timeline?.length === step;
    const notice = !this.pending.length && view.notice?.serial !== this.dismissed ? view.notice : undefined;
    /** @type {Mark[]} */
    const marks = [...guess.marks, ...(notice?.marks ?? []), ...((atEnd && view.sequence.endMarks) || [])];
    if (slide) marks.push({ shape: slide.flag === "wasted" ? "wasted" : "current", at: [slide.from, slide.to] });
    if (this.legend.isOn("blocked")) {
      const blocked = new Set(tokens.flatMap((token) => view.stage.excludes[token]));
      for (const vertex of blocked) marks.push({ shape: "cross", at: [vertex] });
    }
    this.stepMarks.show(marks);
    this.moves.show(timeline, step);
    if (view.stage.kind === "vertex") {
      this.pieces.show(tokens, guess.target, glide);
      const occupied = tokens.toSorted((first, second) => first - second).map((vertex) => view.stage.ids[vertex]);
      this.root.dataset.tokens = occupied.join(" ");
      this.root.dataset.targets = guess.target.map((vertex) => view.stage.ids[vertex]).join(" ");
      this.root.dataset.step = String(guess.step ?? step);
    }
    const stopped = atEnd && view.sequence.endMarks;
    const story = timeline
      ? [stopped ? "" : (slide?.words ?? view.sequence.opening), atEnd && view.sequence.closing]
      : [];
    if (!guess.changed) setText(this.narration, notice?.text ?? (story.filter(Boolean).join(" ") || view.prompt));
    this.narration.dataset.tone = notice?.tone ?? (stopped ? "alarm" : "");
    this.narration.dataset.flag = (!notice && !stopped && slide?.flag) || "";
  }

  /** @returns {string} */
  link() {
    const step = this.view.editable ? `&step=${this.transport.step}` : "";
    return `${location.origin}${location.pathname}?${this.view.link}${step}`;
  }

  dismissNotice() {
    this.dismissed = this.view.notice?.serial;
  }

  /** @param {number} index */
  pick(index) {
    if (this.presenting && this.view.editable) return;
    this.act({ type: "pick", id: this.view.stage.ids[index], side: this.toolbar.side });
  }

  /** @param {Action} action */
  act(action) {
    // An edit is to I or J, so the tokens go back to where it can be seen.
    if (this.view.editable) this.transport.seek(0);
    this.host.send(action);
  }

  /** @param {boolean} on */
  present(on) {
    if (on === Boolean(this.presenting)) return;
    this.presenting = on;
    this.root.classList.toggle("ss-presenting", on);
    setText(this.toolbar.present, on ? "Exit (Esc)" : "Present");
    this.root.focus({ preventScroll: true });
    // Where full screen is refused, the board still fills the window.
    if (on) this.root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement === this.root) document.exitFullscreen();
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    if (event.defaultPrevented || event.altKey || !this.hasKeys(/** @type {HTMLElement} */ (event.target))) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const { editable, buttons } = this.view;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "z" || event.shiftKey || !buttons?.some(({ action }) => action === "undo")) return;
      this.act({ type: "undo" });
    } else if (key === "Escape") this.present(false);
    else if (editable && (key === "i" || key === "j")) this.toolbar.choose(key.toUpperCase());
    else if (key === " " && event.target instanceof HTMLButtonElement) return;
    else if (this.transport.element.hidden || !this.transport.key(key, this.presenting)) return;
    event.preventDefault();
  }

  /**
   * Keys pressed on the bare page go to the first player in sight, so that Space works without a click first.
   * @param {HTMLElement} target
   * @returns {boolean}
   */
  hasKeys(target) {
    if (this.root.contains(target)) return target.tagName !== "SELECT";
    const inSight = (/** @type {Element} */ controls) => {
      const { top, bottom } = controls.getBoundingClientRect();
      return bottom > 0 && top < innerHeight + 200;
    };
    const first = [...document.querySelectorAll(".ss-transport:not([hidden])")].find(inSight);
    return target.contains(this.root) && first === this.transport.element;
  }

  destroy() {
    this.listening.abort();
    this.transport.pause();
    this.stage.destroy();
  }
}

/** @import { Host } from "./host.js" */
/** @import { Guess } from "./predict.js" */
/** @import { Action, Mark, Notice, View } from "./types.js" */
import { Controls } from "./controls.js";
import { changeDetector, html, setText } from "./dom.js";
import { Hands } from "./hands.js";
import { handleKey } from "./keys.js";
import { Legend } from "./legend.js";
import { MarkLayer } from "./marks.js";
import { Pieces } from "./pieces.js";
import { predict } from "./predict.js";
import { Side } from "./side.js";
import { Stage } from "./stage.js";
import { Timeline } from "./timeline.js";
import { Toolbar } from "./toolbar.js";
import { Transport } from "./transport.js";

const GLIDE_MILLISECONDS = 250;

/** The board: puts the parts together and paints a view at the current step. */
export class Player {
  /**
   * @param {Host} host
   * @param {View} view
   */
  constructor(host, view) {
    this.host = host;
    this.view = view;
    /** @type {Action[]} */
    this.pending = [];
    /** @type {Timeline | null} */
    this.timeline = null;
    /** @type {Notice | null | undefined} */
    this.dismissed = null;
    this.presenting = false;
    this.showsBlocked = false;
    this.hasSequenceChanged = changeDetector();
    this.stage = new Stage(host.plotly);
    this.pieces = new Pieces(this.stage);
    this.lights = new MarkLayer(this.stage);
    this.overlayMarks = new MarkLayer(this.stage);
    this.stepMarks = new MarkLayer(this.stage);
    /** @type {Guess} */
    this.guess = predict(view, this.stage.graph, [], 0, []);
    /** @type {Hands} */
    this.hands = new Hands(this);
    /** @type {Transport} */
    this.transport = new Transport(
      (glide) => {
        this.paint(glide);
        if (!this.transport.playing) host.keep();
      },
      () => this.moveOn(),
    );
    this.side = new Side(host, {
      onSeek: (step) => this.transport.seek(step),
      onTurn: () => {
        this.transport.seek(0);
        this.paintAll();
      },
      onChange: () => this.paintLights(),
    });
    this.legend = new Legend(host, () => this.paintAll());
    this.toolbar = new Toolbar(host, this.legend.menu.element, () => this.present(!this.presenting));
    this.legControls = new Controls(host, "ss-legs");
    this.narration = html("p", { class: "ss-narration", role: "status", "aria-live": "polite" });
    const parts = [this.toolbar, this.stage, this.legControls, this.transport, this.side, this.legend];
    const [toolbar, stage, ...rest] = parts.map(({ element }) => element);
    this.root = html("div", { class: "ss-root", tabindex: -1 }, toolbar, stage, this.narration, ...rest);
    this.root.addEventListener("mousedown", (event) => {
      // After a click, Space and the arrows should play, so the board takes the focus and not what was clicked.
      if (!(event.target instanceof Element && event.target.closest("button, .ss-canvas"))) return;
      event.preventDefault();
      this.root.focus({ preventScroll: true });
    });
    this.listening = new AbortController();
    const { signal } = this.listening;
    document.addEventListener("keydown", (event) => handleKey(this, event), { signal });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.present(false), { signal });
  }

  /**
   * @param {View} view
   * @param {Action[]} pending actions that the view does not reflect yet
   */
  show(view, pending = []) {
    const { stage, transport } = this;
    const { sequence, pieces } = view;
    const replays = Boolean(sequence?.autoplay) && (view !== this.view || !this.timeline);
    this.view = view;
    this.pending = pending;
    if (stage.show(view.stage)) this.pieces.reset();
    if (this.hasSequenceChanged([sequence?.key, pieces, view.stage.key]) || replays) {
      this.timeline = sequence ? new Timeline(stage.graph, stage.names, pieces.start, sequence) : null;
      transport.load(this.timeline?.length ?? 0, sequence?.flags ?? [], sequence?.step ?? 0);
      if (replays) transport.play(true);
      else if (sequence && transport.playWhenLoaded) transport.play();
    }
    transport.playWhenLoaded &&= pending.length > 0;
    this.side.show(view, pending);
    this.hands.show();
    this.paintAll();
    const { guess, root } = this;
    const shapesLegs = guess.mode === "legs" && !this.presenting;
    this.toolbar.show(view, guess.mode, pending.length > 0);
    this.legControls.show(shapesLegs ? view.editor?.leg_controls : [], pending.length > 0);
    transport.element.hidden = !this.hasPlayback || shapesLegs;
    root.classList.toggle("ss-stale", guess.edited);
    root.classList.toggle("ss-with-side", Boolean(view.panel) && !view.stacked);
    root.classList.toggle("ss-stacked", Boolean(view.stacked));
    root.classList.toggle("ss-proving", this.side.isProving);
    root.setAttribute("aria-busy", String(pending.length > 0));
  }

  /** @returns {boolean} */
  get hasPlayback() {
    return Boolean(this.view.editor) || (Boolean(this.view.sequence) && this.view.playback !== false);
  }

  paintAll() {
    const step = this.side.proof.current;
    const overlays = this.legend.show(this.view, step && (step.overlay ?? ""));
    this.showsBlocked = overlays.some(({ key }) => key === "blocked");
    this.paint(GLIDE_MILLISECONDS);
    const marks = [...overlays.flatMap(({ marks = [] }) => marks), ...(this.view.marks ?? [])];
    this.overlayMarks.show(this.guess.edited ? [] : marks);
    this.paintLights();
  }

  paintLights() {
    const { vertices = [], edges = [] } = this.side.spotlight ?? {};
    const lit = [...vertices.map((vertex) => [vertex]), ...edges.map((edge) => [this.stage.graph.inner[edge], edge])];
    // A fact of the last instance can still be under the pointer.
    const onStage = lit.filter((at) => at.every((vertex) => vertex in this.stage.data.points));
    this.lights.show(this.guess.edited ? [] : onStage.map((at) => ["lit", at]));
  }

  /** @param {number} glide */
  paint(glide) {
    const { view, timeline, stage, pending, root } = this;
    const { step } = this.transport;
    const guess = predict(view, stage.graph, timeline?.tokensAt(step) ?? view.pieces.start, step, pending);
    this.guess = guess;
    this.hands.check();
    const isGuessed = guess.edited || guess.slid;
    const slide = timeline && step && !isGuessed ? timeline.slide(step) : null;
    const atEnd = timeline?.length === step && !isGuessed;
    const stop = (atEnd && view.sequence?.stop) || [];
    const notice = !pending.length && view.notice !== this.dismissed ? view.notice : null;
    /** @type {Mark[]} */
    const marks = [...guess.marks, ...(notice?.marks ?? []), ...stop, ...this.hands.marks];
    if (slide) marks.push([slide.flag === "wasted" ? "wasted" : "current", [slide.from, slide.to]]);
    if (this.showsBlocked) {
      const blocked = new Set(guess.tokens.flatMap((token) => stage.graph.neighbours[token]));
      for (const vertex of blocked) marks.push(["cross", [vertex]]);
    }
    this.stepMarks.show(marks);
    this.side.moves.show(this.hasPlayback && !this.side.isProving ? timeline : null, step);
    this.pieces.show(guess.tokens, guess.targets, glide);
    if (view.stage.kind === "vertex") {
      const named = (/** @type {number[]} */ vertices) =>
        [...vertices].sort((first, second) => first - second).map((vertex) => view.stage.ids[vertex]);
      this.hands.spots.describe(guess.tokens, guess.targets);
      root.dataset.tokens = named(guess.tokens).join(" ");
      root.dataset.targets = named(guess.targets).join(" ");
      root.dataset.step = String(guess.step ?? step);
    }
    if (isGuessed) return;
    const story = [stop.length ? "" : (slide?.words ?? view.sequence?.opening), atEnd && view.sequence?.closing];
    const request = this.hands.prompt || (guess.mode === "legs" && !this.presenting && view.editor?.leg_prompt);
    setText(this.narration, notice?.text || request || story.filter(Boolean).join(" ") || view.prompt || "");
    this.narration.dataset.tone = notice ? (notice.tone ?? "") : stop.length ? "alarm" : "";
    this.narration.dataset.flag = (!notice && !request && !stop.length && slide?.flag) || "";
  }

  /** The user has turned to something else, so the notice and the token in hand are let go. */
  moveOn() {
    this.dismissed = this.view.notice;
    this.hands.held = null;
  }

  /** @param {boolean} on */
  present(on) {
    if (on === this.presenting) return;
    this.presenting = on;
    this.root.classList.toggle("ss-presenting", on);
    this.show(this.view, this.pending);
    this.root.focus({ preventScroll: true });
    // Where full screen is refused, the board still fills the window.
    if (on) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  }

  destroy() {
    this.present(false);
    this.listening.abort();
    this.transport.pause();
    this.stage.destroy();
    this.root.remove();
  }
}

/** @import { Context } from "../context.js" */
/** @import { Guess } from "./predict.js" */
/** @import { Action, Mark, Notice, View } from "../types.js" */

import { changeDetector, html, setText } from "../dom.js";
import { Controls } from "../panels/controls.js";
import { Intro } from "../panels/intro.js";
import { Legend } from "../panels/legend.js";
import { Lesson } from "../panels/lesson.js";
import { Playback } from "../panels/playback.js";
import { Sidebar } from "../panels/sidebar.js";
import { Toolbar } from "../panels/toolbar.js";
import { DrawingArea } from "./drawing-area.js";
import { Interaction } from "./interaction.js";
import { handleKey } from "./keys.js";
import { MarkLayer, placeLabels } from "./marks.js";
import { Pieces } from "./pieces.js";
import { predict } from "./predict.js";
import { PresenterRemote } from "./presenter-remote.js";
import { Timeline } from "./timeline.js";

const GLIDE_MILLISECONDS = 250;

/** The board: puts the parts together and paints a view at the current step. */
export class Player {
  /**
   * @param {Context} context
   * @param {View} view
   */
  constructor(context, view) {
    this.context = context;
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
    this.area = new DrawingArea(context.plotly);
    this.pieces = new Pieces(this.area);
    this.lights = new MarkLayer(this.area);
    this.overlayMarks = new MarkLayer(this.area);
    this.stepMarks = new MarkLayer(this.area);
    this.area.plot.onNewNames = () => this.placeLabels();
    /** @type {Guess} */
    this.guess = predict(view, this.area.graph, [], 0, []);
    /** @type {Interaction} */
    this.interaction = new Interaction(this);
    /** @type {PresenterRemote} */
    this.remote = new PresenterRemote(this);
    /** @type {Playback} */
    this.playback = new Playback(
      (glide) => {
        this.paint(glide);
        if (!this.playback.playing) context.save();
      },
      () => this.clearFeedback(),
    );
    this.sidebar = new Sidebar(context, {
      onSeek: (step) => this.playback.seek(step),
      onTurn: () => this.followProof(),
      onChange: () => this.paintLights(),
    });
    this.legend = new Legend(context, () => this.paintAll());
    this.toolbar = new Toolbar(context, this.legend.menu.element, () => this.present(!this.presenting));
    this.intro = new Intro(context);
    this.lesson = new Lesson(context);
    this.legControls = new Controls(context, "ss-legs");
    this.narration = html("p", { class: "ss-narration", role: "status", "aria-live": "polite" });
    const above = [this.lesson, this.intro, this.toolbar, this.area].map(({ element }) => element);
    const below = [this.legControls, this.playback, this.sidebar, this.legend].map(({ element }) => element);
    this.root = html("div", { class: "ss-root", tabindex: -1 }, ...above, this.narration, ...below);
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
    const { area, playback } = this;
    const { sequence, pieces } = view;
    const replays = Boolean(sequence?.autoplay) && (view !== this.view || !this.timeline);
    const startsPresenting = Boolean(view.presentation?.start) && (view !== this.view || !area.data.key);
    this.view = view;
    this.pending = pending;
    const isNewDrawing = area.show(view.drawing);
    if (isNewDrawing) this.pieces.reset();
    if (this.hasSequenceChanged([sequence?.key, pieces, view.drawing.key]) || replays) {
      this.timeline = sequence ? new Timeline(area.graph, area.names, pieces.start, sequence) : null;
      playback.load(this.timeline?.length ?? 0, sequence?.flags ?? [], sequence?.step ?? 0);
      if (replays) playback.play(true);
      else if (sequence && playback.playWhenLoaded) playback.play();
    }
    playback.playWhenLoaded &&= pending.length > 0;
    this.sidebar.show(view, pending);
    this.lesson.show(view.lesson, pending.length > 0);
    this.interaction.show();
    this.paintAll();
    const { guess, root, isReshaping } = this;
    this.intro.show(this.presenting ? null : view.intro);
    this.toolbar.show(view, guess.mode, pending.length > 0, this.presenting);
    this.legControls.show(isReshaping ? view.editor?.leg_controls : [], pending.length > 0);
    playback.element.hidden = !this.hasPlayback || isReshaping;
    root.classList.toggle("ss-stale", guess.edited);
    root.classList.toggle("ss-with-sidebar", Boolean(view.panel));
    root.classList.toggle("ss-with-intro", !this.intro.element.hidden);
    root.classList.toggle("ss-learning", Boolean(view.lesson));
    root.classList.toggle("ss-proving", this.sidebar.isProving);
    root.setAttribute("aria-busy", String(pending.length > 0));
    if (startsPresenting) this.present(true);
    if (isNewDrawing) area.fit();
    // Later, since a click may send an action, which shows the view again.
    queueMicrotask(() => this.remote.applyQueued());
  }

  /** @returns {boolean} */
  get hasPlayback() {
    return Boolean(this.view.editor || this.view.sequence) && this.view.playback !== false;
  }

  /** @returns {boolean} */
  get isReshaping() {
    return this.guess.mode === "legs" && !this.presenting;
  }

  /** @returns {boolean} whether the sequence is another than the solution, which the proof's steps speak of */
  get showsVariation() {
    return Boolean(this.view.controls?.some((control) => "name" in control && control.name === "back"));
  }

  /** Takes the board to the step that the proof has turned to. */
  followProof() {
    const { current, spotlight } = this.sidebar.proof;
    const step = spotlight?.step ?? 0;
    if (this.showsVariation && (current?.step || current?.lines)) this.context.press("back", String(step));
    else this.playback.seek(step);
    this.paintAll();
  }

  paintAll() {
    const step = this.sidebar.proof.current;
    const overlays = this.legend.show(this.view, step && (step.overlay ?? ""));
    this.showsBlocked = overlays.some(({ key }) => key === "blocked");
    this.paint(GLIDE_MILLISECONDS);
    const marks = [...overlays.flatMap(({ marks = [] }) => marks), ...(this.view.marks ?? [])];
    const hasNewLabels = this.overlayMarks.show(this.guess.edited ? [] : marks);
    // A class, since with :has() the browser would search the whole drawing at every slide.
    this.root.classList.toggle("ss-lesson-with-flow", Boolean(this.view.lesson && this.root.querySelector(".ss-flow")));
    if (hasNewLabels) this.placeLabels();
    this.paintLights();
  }

  placeLabels() {
    placeLabels(this.area, [this.overlayMarks, this.stepMarks]);
  }

  paintLights() {
    const { vertices = [], edges = [] } = this.sidebar.litText ?? {};
    const lit = [...vertices.map((vertex) => [vertex]), ...edges.map((edge) => [this.area.graph.inner[edge], edge])];
    // A fact of the last instance can still be under the pointer.
    const onDrawing = lit.filter((at) => at.every((vertex) => vertex in this.area.data.points));
    this.lights.show(this.guess.edited ? [] : onDrawing.map((at) => ["lit", at]));
  }

  /** @param {number} glide milliseconds for a token to slide */
  paint(glide) {
    const { view, timeline, area, pending } = this;
    const { step } = this.playback;
    const guess = predict(view, area.graph, timeline?.tokensAt(step) ?? view.pieces.start, step, pending);
    this.guess = guess;
    this.interaction.dropIfGone();
    const isGuessed = guess.edited || guess.slid;
    const slide = timeline && step && !isGuessed ? timeline.slide(step) : null;
    const atEnd = timeline?.length === step && !isGuessed;
    const stop = (atEnd && view.sequence?.stop) || [];
    const notice = !pending.length && view.notice !== this.dismissed ? view.notice : null;
    /** @type {Mark[]} */
    const marks = [...guess.marks, ...(notice?.marks ?? []), ...stop, ...this.interaction.marks];
    const { spotlight, currentLine } = this.sidebar.proof;
    const isAtItsStep = (spotlight?.step ?? 0) === step && !isGuessed && !this.showsVariation;
    if (isAtItsStep) marks.push(...(spotlight?.marks ?? []));
    // A line of the proof speaks of any sequence, and not of the slide that led here.
    const line = isAtItsStep ? currentLine : undefined;
    const setting = line?.caption ?? "";
    const moved = new Map(this.interaction.held === null ? line?.moved : []);
    if (slide && !setting) marks.push([slide.flag === "wasted" ? "wasted" : "current", [slide.from, slide.to]]);
    if (this.showsBlocked) {
      const blocked = new Set(guess.tokens.flatMap((token) => area.graph.neighbours[token]));
      for (const vertex of blocked) marks.push(["cross", [vertex]]);
    }
    if (this.stepMarks.show(marks)) this.placeLabels();
    this.sidebar.slides.show(this.hasPlayback && !this.sidebar.isProving ? timeline : null, step);
    this.pieces.show(
      guess.tokens.map((token) => moved.get(token) ?? token),
      guess.targets,
      glide,
    );
    if (view.drawing.kind === "vertex") this.describePosition(guess.step ?? step);
    if (isGuessed) return;
    const request = this.interaction.prompt || (this.isReshaping && view.editor?.leg_prompt);
    const opening = stop.length ? "" : (slide?.words ?? view.sequence?.opening);
    const account = [opening, atEnd && view.sequence?.closing].filter(Boolean).join(" ");
    if (notice?.text) this.narrate(notice.text, notice.tone);
    else if (request || setting) this.narrate(request || setting || "");
    else this.narrate(account || view.prompt || "", stop.length ? "alarm" : "", stop.length ? "" : slide?.flag);
  }

  /**
   * For screen readers and tests.
   * @param {number} step
   */
  describePosition(step) {
    const { tokens, targets } = this.guess;
    const named = (/** @type {number[]} */ vertices) =>
      [...vertices].sort((first, second) => first - second).map((vertex) => this.view.drawing.ids[vertex]);
    this.interaction.vertexButtons.describe(tokens, targets);
    Object.assign(this.root.dataset, { tokens: named(tokens).join(" "), targets: named(targets).join(" "), step });
  }

  /** @param {string} words */
  narrate(words, tone = "", flag = "") {
    if (this.view.lesson) this.lesson.narrate(this.narration, words);
    else setText(this.narration, words);
    Object.assign(this.narration.dataset, { tone, flag });
  }

  /** Dismisses the notice and deselects the token, once the user does something else. */
  clearFeedback() {
    this.dismissed = this.view.notice;
    this.interaction.held = null;
  }

  /** @param {boolean} on */
  present(on) {
    if (on === this.presenting) return;
    this.presenting = on;
    this.root.classList.toggle("ss-presenting", on);
    document.documentElement.classList.toggle("ss-in-present", on);
    this.show(this.view, this.pending);
    this.area.fit();
    this.root.focus({ preventScroll: true });
    // Where full screen is refused, the board still fills the window.
    if (on) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  }

  destroy() {
    this.present(false);
    this.listening.abort();
    this.playback.pause();
    this.area.destroy();
    this.root.remove();
  }
}

/** @import { Flag } from "../types.js" */
import { html, iconButton, setText, withCommas } from "../dom.js";

const SLIDE_MILLISECONDS = 1000;
// In a lesson there is no way to skip ahead.
const MOST_MILLISECONDS_WITHOUT_CONTROLS = 10_000;
const LONGEST_GLIDE = 600;
const SPEEDS = [0.5, 1, 2, 4];
// Each is offered only for a sequence that would still last LEAST_SECONDS.
const HIGH_SPEEDS = [16, 128];
const LEAST_SECONDS = 4;
const PLAY = "M8 5l11 7-11 7z";
const PAUSE = "M6 5h4v14H6zM14 5h4v14h-4z";

/** The step, the controls that change it, and the clock that plays. */
export class Playback {
  /**
   * @param {(glide: number) => void} onStep
   * @param {() => void} onUse called when the user plays or seeks
   */
  constructor(onStep, onUse) {
    this.onStep = onStep;
    this.onUse = onUse;
    this.step = 0;
    this.length = 0;
    this.frame = 0;
    this.playWhenLoaded = false;
    this.playButton = iconButton("Play", PLAY, () => this.toggle(), "ss-primary");
    this.slider = html("input", {
      type: "range",
      min: 0,
      "aria-label": "Step",
      oninput: () => this.seek(this.slider.valueAsNumber),
    });
    this.ticks = html("div", { class: "ss-ticks", "aria-hidden": true });
    this.counter = html("span", { class: "ss-counter" });
    this.speed = html("select", { class: "ss-button ss-minor", "aria-label": "Speed", title: "Speed" });
    this.offerSpeeds();
    this.element = html(
      "div",
      { class: "ss-playback", role: "group", "aria-label": "Playback" },
      iconButton("First step", "M6 5h2v14H6zM19 5L9 12l10 7z", () => this.seek(0), "ss-minor"),
      iconButton("Back", "M15 5l-7 7 7 7 1.5-1.5L11 12l5.5-5.5z", () => this.seek(this.step - 1)),
      this.playButton,
      iconButton("Forward", "M9 5l7 7-7 7-1.5-1.5L13 12 7.5 6.5z", () => this.seek(this.step + 1)),
      iconButton("Last step", "M16 5h2v14h-2zM5 5l10 7-10 7z", () => this.seek(this.length), "ss-minor"),
      html("div", { class: "ss-track" }, this.slider, this.ticks),
      this.counter,
      this.speed,
    );
  }

  /**
   * @param {number} length
   * @param {[number, Flag][]} flags
   * @param {number} step
   */
  load(length, flags, step) {
    this.pause();
    this.length = length;
    this.slider.max = String(length);
    // Ticks that would fall on the same pixel are drawn once.
    const places = new Map(flags.map(([number, flag]) => [Math.round((500 * number) / length), flag]));
    const ticks = [...places].map(([place, flag]) => html("i", { "data-flag": flag, style: `left:${place / 5}%` }));
    this.ticks.replaceChildren(...ticks);
    this.element.classList.toggle("ss-idle", !length);
    this.offerSpeeds();
    this.setStep(step);
  }

  offerSpeeds() {
    const speeds = [...SPEEDS, ...HIGH_SPEEDS.filter((speed) => this.length >= speed * LEAST_SECONDS)];
    const chosen = Math.min(Number(this.speed.value || 1), Math.max(...speeds));
    this.speed.replaceChildren(...speeds.map((speed) => html("option", { value: speed }, `${speed}×`)));
    this.speed.value = String(chosen);
  }

  /** @param {number} step */
  setStep(step) {
    this.step = Math.max(0, Math.min(this.length, step));
    this.slider.value = String(this.step);
    this.slider.setAttribute("aria-valuetext", `Step ${this.step} of ${this.length}`);
    setText(this.counter, `${withCommas(this.step)} / ${withCommas(this.length)}`);
  }

  /** @param {number} step */
  seek(step) {
    this.onUse();
    this.pause();
    this.setStep(step);
    this.onStep(250);
  }

  /** @returns {boolean} */
  get playing() {
    return this.frame !== 0;
  }

  toggle() {
    this.onUse();
    if (!this.playing) return this.play();
    this.pause();
    this.onStep(0);
  }

  /** @param {boolean} [afterDelay] shows the first position for a moment before the first slide */
  play(afterDelay = false) {
    this.playWhenLoaded = !this.length;
    if (!this.length) return;
    const rewinding = this.step === this.length;
    if (rewinding) this.seek(0);
    let slidesDue = rewinding || afterDelay ? 0.4 : 1;
    let last = performance.now();
    const tick = () => {
      const chosen = SLIDE_MILLISECONDS / Number(this.speed.value);
      const interval = this.element.hidden
        ? Math.min(chosen, MOST_MILLISECONDS_WITHOUT_CONTROLS / this.length)
        : chosen;
      const now = performance.now();
      // A hidden tab gets no frames, and should not leap ahead on its return.
      slidesDue += Math.min(now - last, 250) / interval;
      last = now;
      this.frame = requestAnimationFrame(tick);
      if (slidesDue < 1) return;
      this.setStep(this.step + Math.floor(slidesDue));
      slidesDue %= 1;
      if (this.step === this.length) this.pause();
      this.onStep(Math.min(LONGEST_GLIDE, 0.85 * interval));
    };
    this.frame = requestAnimationFrame(tick);
    this.showPlaying("Pause", PAUSE);
  }

  pause() {
    if (!this.playing) return;
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.showPlaying("Play", PLAY);
  }

  /**
   * @param {string} label
   * @param {string} path
   */
  showPlaying(label, path) {
    this.playButton.title = label;
    this.playButton.setAttribute("aria-label", label);
    this.playButton.querySelector("path")?.setAttribute("d", path);
  }

  /**
   * @param {string} key
   * @returns {boolean} whether the key was used
   */
  key(key) {
    /** @type {Record<string, number | undefined>} */
    const steps = { ArrowLeft: this.step - 1, ArrowRight: this.step + 1, Home: 0, End: this.length };
    const step = steps[key];
    if (key === " ") this.toggle();
    else if (step !== undefined) this.seek(step);
    return key === " " || step !== undefined;
  }
}

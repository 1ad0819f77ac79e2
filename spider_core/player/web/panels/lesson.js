/** @import { Context } from "../context.js" */
/** @import { Child } from "../dom.js" */
/** @import { Curve, LessonCard } from "../types.js" */
import { changeDetector, html, iconButton, setText, svg } from "../dom.js";
import { Controls } from "./controls.js";

const ICONS = {
  previous: "M15 5l-7 7 7 7 1.5-1.5L11 12l5.5-5.5z",
  next: "M9 5l7 7-7 7-1.5-1.5L13 12 7.5 6.5z",
  restart: "M12 5V2L7 6l5 4V7a6 6 0 1 1-6 6H4a8 8 0 1 0 8-8z",
};

/** A step of a lesson: its heading, its words, its curve if it has one, and the ways to answer or go on. */
export class Lesson {
  /** @param {Context} context */
  constructor(context) {
    this.context = context;
    this.haveWordsChanged = changeDetector();
    this.hasNarrationChanged = changeDetector();
    /** @type {(name: keyof typeof ICONS, label: string) => HTMLButtonElement} */
    const button = (name, label) => iconButton(label, ICONS[name], () => context.press(name));
    this.previous = button("previous", "Previous step");
    this.next = button("next", "Next step");
    this.title = html("h2");
    this.count = html("span");
    const buttons = [button("restart", "Start again"), this.previous, this.next];
    const heading = html("div", { class: "ss-lesson-heading" }, this.title, this.count, ...buttons);
    this.words = html("div", { class: "ss-lesson-words", role: "group", "aria-label": "Step", "aria-live": "polite" });
    this.curve = html("div", { class: "ss-curve" });
    this.controls = new Controls(context, "ss-lesson-answers");
    this.element = html("div", { class: "ss-lesson" }, heading, this.words, this.curve, this.controls.element);
  }

  /**
   * @param {LessonCard | null | undefined} card
   * @param {boolean} waiting
   */
  show(card, waiting) {
    this.element.hidden = !card;
    if (!card) return;
    this.controls.show(card.controls, waiting);
    setText(this.title, card.title);
    setText(this.count, `${card.part}/${card.parts}`);
    this.previous.setAttribute("aria-disabled", String(Boolean(card.previous.disabled)));
    this.next.setAttribute("aria-disabled", String(Boolean(card.next.disabled)));
    this.curve.hidden = !card.curve;
    this.curve.replaceChildren(card.curve ? drawCurve(card.curve) : "");
    if (!this.haveWordsChanged([card.text, card.task])) return;
    this.words.replaceChildren(html("p", {}, ...this.marked(card.text)), html("p", {}, card.task));
  }

  /**
   * @param {Element} narration
   * @param {string} text
   */
  narrate(narration, text) {
    if (this.hasNarrationChanged(text)) narration.replaceChildren(...this.marked(text));
  }

  /**
   * @param {string} text
   * @returns {Child[]} with each [term] that it introduces in bold, and those from earlier steps explaining themselves
   */
  marked(text) {
    const seen = new Set([...text.matchAll(/\[(.+?)\]/g)].map(([, term]) => term));
    // A sum, an edge, or a leg and its letter is not split over two lines.
    return text
      .replace(/ ([+=]) /g, "\u00a0$1\u00a0")
      .replace(/\b(leg|Case) (\w)\b/gi, "$1\u00a0$2")
      .replaceAll("–", "–\u2060")
      .split(/\[(.+?)\]/)
      .flatMap((part, place) => (place % 2 ? [html("dfn", {}, part)] : this.context.glossary.marked(part, seen)));
  }
}

/** @type {(curve: Curve) => SVGElement} */
function drawCurve({ lengths, shown }) {
  const [left, bottom, width, height] = [84, 128, 246, 100];
  const points = lengths.slice(0, shown).map((length, place) => ({
    length,
    x: left + (width * place) / (lengths.length - 1),
    y: bottom - (height * length) / Math.max(...lengths),
  }));
  const label = `Slides for 1 to ${shown} tokens: ${lengths.slice(0, shown).join(", ")}`;
  return svg(
    "svg",
    { viewBox: "0 0 350 152", role: "img", "aria-label": label },
    svg("path", { class: "ss-axis", d: `M0,${bottom}H350` }),
    svg("text", { class: "ss-axis-name", x: 0, y: bottom - 14 }, "slides"),
    svg("text", { class: "ss-axis-name", x: 0, y: bottom + 20 }, "tokens"),
    svg("polyline", { points: points.map(({ x, y }) => `${x},${y}`).join(" ") }),
    ...points.flatMap(({ length, x, y }, place) => [
      svg("circle", { cx: x, cy: y, r: place === shown - 1 ? 6 : 4 }),
      svg("text", { x, y: y - 10 }, String(length)),
      svg("text", { x, y: bottom + 20 }, String(place + 1)),
    ]),
  );
}

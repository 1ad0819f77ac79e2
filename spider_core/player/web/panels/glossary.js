/** @import { Child } from "../dom.js" */
import { html } from "../dom.js";

/** Terms that explain themselves when pointed at, focused or tapped. */
export class Glossary {
  constructor() {
    /** @type {Record<string, string>} */
    this.meanings = {};
    this.tip = html("div", { class: "ss-tip", role: "tooltip", id: "ss-tip", hidden: "" });
    document.body.append(this.tip);
    for (const type of ["pointerover", "focusin", "click"]) {
      document.addEventListener(type, (event) => this.explain(event), true);
    }
    document.addEventListener("keydown", (event) => event.key === "Escape" && this.hide());
    document.addEventListener("scroll", () => this.hide(), true);
  }

  /**
   * @param {string} text
   * @param {Set<string>} [seen] the terms that are marked already nearby; added to
   * @returns {Child[]} with the first use of each term marked
   */
  marked(text, seen = new Set()) {
    const terms = Object.keys(this.meanings);
    if (!terms.length) return [text];
    const pattern = new RegExp(`(\\b(?:${terms.join("|").replaceAll("*", "\\*")})(?:e?s|ed)?(?!\\w))`, "i");
    return text.split(pattern).map((word, place) => {
      const term = place % 2 ? terms.find((name) => word.toLowerCase().startsWith(name.toLowerCase())) : undefined;
      if (!term || seen.has(term)) return word;
      seen.add(term);
      return html("span", { class: "ss-term", tabindex: 0, "data-term": term, "aria-describedby": "ss-tip" }, word);
    });
  }

  /** @param {Event} event */
  explain(event) {
    const element = event.target instanceof Element ? event.target.closest(".ss-term") : null;
    if (!element) return this.hide();
    if (event.type === "click") event.preventDefault();
    this.tip.textContent = this.meanings[element.getAttribute("data-term") ?? ""] ?? "";
    this.tip.hidden = false;
    const { left, top, bottom } = element.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = this.tip;
    this.tip.style.left = `${Math.max(8, Math.min(left, document.documentElement.clientWidth - offsetWidth - 8))}px`;
    this.tip.style.top = `${bottom + offsetHeight + 14 < innerHeight ? bottom + 6 : top - offsetHeight - 6}px`;
  }

  hide() {
    this.tip.hidden = true;
  }
}

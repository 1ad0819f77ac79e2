/** @import { PanelData } from "./types.js" */
import { html } from "./dom.js";

/** The figures beside the board. */
export class Panel {
  constructor() {
    this.element = html("div", { class: "ss-panel", role: "group", "aria-label": "Answer" });
  }

  /** @param {PanelData | undefined} data */
  show(data) {
    const shown = JSON.stringify(data);
    this.element.hidden = !data;
    if (!data || shown === this.shown) return;
    this.shown = shown;
    this.element.dataset.tone = data.tone;
    const lines = data.lines.map(([sign, figure, words]) =>
      html("span", {}, sign && html("i", {}, `${sign} `), figure && html("b", {}, `${figure} `), `${words} `),
    );
    this.element.replaceChildren(
      html("p", { class: "ss-headline" }, ...lines),
      data.title && html("p", { class: "ss-case" }, data.title),
      data.facts.length ? html("ul", {}, ...data.facts.map((fact) => html("li", {}, fact))) : "",
    );
  }
}

/** @import { Context } from "../context.js" */
/** @import { Action, Reply, Drawing, View } from "../types.js" */

import { Player } from "../board/player.js";
import { html } from "../dom.js";
import { Checklist } from "../panels/checklist.js";
import { Controls, Tabs } from "../panels/controls.js";
import { Panel } from "../panels/panel.js";

/** A page below the top bar: a banner, tabs, a form, a message, a checklist and the boards. */
export class Screen {
  /** @param {Context} context */
  constructor(context) {
    this.context = context;
    /** @type {Player[]} */
    this.players = [];
    /** @type {View[]} */
    this.views = [];
    this.page = "";
    this.banner = message(context);
    this.tabs = new Tabs((value) => context.press("tab", value));
    this.form = new Controls(context, "ss-form");
    this.message = message(context);
    this.progress = html("progress", { "aria-label": "Progress", hidden: "" });
    this.boards = html("div", { class: "ss-boards" });
    this.checklist = new Checklist(context);
    const work = html("div", { class: "ss-work" }, this.checklist.element, this.boards);
    const above = [this.banner, this.tabs, this.form, this.message].map(({ element }) => element);
    this.element = html("div", { class: "ss-screen" }, ...above, this.progress, work);
  }

  /** @returns {Drawing[]} those that the server need not send again */
  get heldDrawings() {
    return this.views.map(({ drawing }) => drawing);
  }

  /** @param {Reply} reply */
  receive({ page, screen: { boards = [] } }) {
    const held = this.heldDrawings;
    this.views = boards.map((view) => ({
      ...view,
      drawing: held.find(({ key }) => key === view.drawing.key) ?? view.drawing,
    }));
    const keepsPlayers = page === this.page && this.players.length === boards.length;
    this.page = page;
    if (keepsPlayers) return;
    for (const player of this.players) player.destroy();
    this.players = this.views.map((view) => new Player(this.context, view));
    this.boards.append(...this.players.map(({ root }) => root));
  }

  /**
   * @param {Reply} reply
   * @param {Action[]} pending
   */
  show({ banner, screen }, pending) {
    const waiting = pending.length > 0;
    for (const [panel, data] of /** @type {const} */ ([
      [this.banner, banner],
      [this.message, screen.message],
    ])) {
      panel.show(data, waiting);
      panel.element.setAttribute("role", data?.tone === "alarm" ? "alert" : "status");
    }
    this.tabs.show(screen.tabs);
    this.form.show(screen.form, waiting);
    this.checklist.show(screen.checklist, waiting);
    this.progress.hidden = typeof screen.progress !== "number";
    this.progress.value = screen.progress ?? 0;
    this.players.forEach((player, place) => void player.show(this.views[place], pending));
  }

  /** Scrolls, only if it must, to where the user's action was answered. */
  revealFeedback() {
    const board = this.players.at(-1);
    const feedback = this.message.element.hidden ? [board?.area.element, board?.narration] : [this.message.summary];
    for (const element of feedback) element?.scrollIntoView({ block: "nearest" });
  }
}

/** @type {(context: Context) => Panel} */
function message(context) {
  const panel = new Panel(context);
  panel.element.className = "ss-message";
  panel.element.hidden = true;
  panel.element.removeAttribute("aria-label");
  return panel;
}

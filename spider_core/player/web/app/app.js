/** @import { Context } from "../context.js" */
/** @import { SetStateValue } from "./streamlit.js" */
/** @import { Action, ActionName, Reply } from "../types.js" */

import { html } from "../dom.js";
import { Glossary } from "../panels/glossary.js";
import { addressOf, queryOf } from "./address.js";
import { AddressBar } from "./address-bar.js";
import { Connection } from "./connection.js";
import { Header } from "./header.js";
import { BASE, loadPlotly, pause, post } from "./network.js";
import { Screen } from "./screen.js";
import { Status } from "./status.js";
import { KeptStorage, loadTicks, saveTick, WorkStorage } from "./storage.js";
import { StreamlitBridge } from "./streamlit.js";

const PHONE = matchMedia("(max-width: 760px) and (orientation: portrait)");
const TALL = matchMedia("(min-height: 760px)");
const POLL_MILLISECONDS = 400;
const ADDRESS_DELAY_MILLISECONDS = 200;
// If a reload brings the old files again, as it may from a second server, the next one waits.
const MILLISECONDS_BETWEEN_RELOADS = 5000;
// These actions need no scrolling to their answer.
/** @type {ActionName[]} */
const IN_PLACE = ["go", "tab", "lesson", "next", "previous", "kept", "avoid", "dialog", "close", "dismiss", "redraw"];

/** @type {ActionName[]} */
const TURNS_PAGE = ["lesson", "next", "previous"];

/**
 * The server draws whatever is random from this number, so an action that is sent again does the same again.
 * @param {Action} action
 * @returns {Action}
 */
function withChance(action) {
  const chance = Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
  return action.type === "open" || action.type === "press" ? { ...action, chance } : action;
}

/** The page around the boards. It keeps the user's work, in the address and in storage, and talks to the server. */
class App {
  constructor() {
    this.addressBar = new AddressBar();
    this.storage = new WorkStorage();
    this.kept = new KeptStorage(() => this.connection.send());
    const { resumed, state } = this.storage;
    this.firstQuery = resumed?.query ?? queryOf(new URL(location.href));
    this.tab = { page: resumed?.page ?? this.addressBar.page, state, queue: /** @type {Action[]} */ ([]) };
    this.preferences = resumed?.preferences ?? {};
    this.addressBar.show(this.tab.page, this.firstQuery, false);
    /** @type {Reply | null} */
    this.reply = null;
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    this.polling = undefined;
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    this.addressDelay = undefined;
    this.status = new Status();
    /** @type {Context} */
    this.context = {
      // It loads while the server works on the first reply.
      plotly: loadPlotly((lacksPlotly) => this.status.update({ lacksPlotly })),
      send: (action) => this.send(action),
      press: (name, value = "") => this.press(name, value),
      save: () => this.saveWithAddressLater(),
      link: (address) => this.home + (address || addressOf(this.tab.page, this.query)),
      typedText: resumed?.typedText ?? {},
      preferences: () => (this.preferences[this.tab.page] ??= { overlays: {}, proofStep: 0 }),
      ticks: new Set(loadTicks()),
      glossary: new Glossary(),
    };
    this.header = new Header(this.context, BASE);
    this.screen = new Screen(this.context);
    this.element = html("div", { class: "ss-app" }, this.header.element, this.screen.element, this.status.element);
    /** @type {StreamlitBridge} */
    this.streamlit = new StreamlitBridge(
      () => {
        const { page, state } = this.tab;
        return { page, state: { ...state }, home: this.home, address: addressOf(page, this.query) };
      },
      (action) => this.send(action),
      () => {
        const hasSocket = this.streamlit.isConnected;
        this.status.update({ hasSocket });
        // The server that is back may be of another release, and this finds out.
        if (hasSocket) this.connection.send();
      },
    );
    /** @type {Connection} */
    this.connection = new Connection(this.tab, {
      post,
      pause,
      beforeRequest: () => {
        this.kept.loadInto(this.tab.state);
        const phone = TALL.matches ? "tall phone" : "short phone";
        return {
          display: PHONE.matches ? phone : "wide",
          held_drawings: this.screen.heldDrawings.map(({ key }) => key),
        };
      },
      onReply: (reply, answered) => this.receive(reply, answered),
      onTrouble: (trouble) => {
        this.status.update({ trouble });
        if (trouble?.type === "refused") this.show();
        if (trouble?.type === "outdated" && performance.now() > MILLISECONDS_BETWEEN_RELOADS) location.reload();
      },
    });
    PHONE.addEventListener("change", () => this.press("redraw"));
    TALL.addEventListener("change", () => PHONE.matches && this.press("redraw"));
    addEventListener("popstate", () => this.press("go", this.addressBar.page));
    const unanswered = resumed?.queue ?? [];
    const opening = unanswered[0]?.type === "open" ? [] : [withChance({ type: "open", query: this.query })];
    this.connection.send(...opening, ...unanswered);
    this.show();
  }

  /** @returns {string} of the address that opens what is on screen */
  get query() {
    const { reply } = this;
    if (!reply) return this.firstQuery;
    const player = this.screen.players.at(0);
    const step = reply.keeps_step && player?.hasPlayback && player.playback.step;
    return [reply.address, step ? `step=${step}` : ""].filter(Boolean).join("&");
  }

  /** @returns {string} the front page, as students open it */
  get home() {
    return this.streamlit.studentsHome || BASE.href;
  }

  /**
   * @param {ActionName} name
   * @param {string} [value]
   */
  press(name, value = "") {
    const player = this.screen.players.at(0);
    this.send({ type: "press", name, value, step: player?.guess.step, overlays: player?.legend.keysOn });
  }

  /** @param {Action} action */
  send(action) {
    // What was typed came first, and the board's step does not allow for it.
    const typed = Object.entries(this.context.typedText).map(([name, value]) => {
      delete this.context.typedText[name];
      return /** @type {Action} */ ({ type: "press", name, value });
    });
    const last = typed.length && action.type !== "open" ? { ...action, step: null } : action;
    this.connection.send(...[...typed, last].map(withChance));
    this.show();
  }

  /**
   * @param {Reply} reply
   * @param {Action[]} answered
   */
  receive(reply, answered) {
    const { context, screen } = this;
    const isNewPage = reply.page !== this.reply?.page;
    this.reply = reply;
    this.kept.save(reply.changes);
    Object.assign(context.glossary.meanings, reply.terms);
    screen.receive(reply);
    for (const { earned } of screen.views) {
      if (earned && !context.ticks.has(earned)) saveTick(earned);
      if (earned) context.ticks.add(earned);
    }
    this.show();
    this.streamlit.showDialog(reply.dialog ?? "");
    const last = answered.at(-1);
    const turnsPage = isNewPage || (last?.type === "press" && TURNS_PAGE.includes(last.name));
    if (turnsPage) this.element.scrollIntoView();
    else if (last?.type === "press" && last.name === "proof") screen.players.at(0)?.sidebar.proof.reveal();
    else if (last && !(last.type === "press" && IN_PLACE.includes(last.name))) screen.revealFeedback();
    clearTimeout(this.polling);
    const isWorking = typeof reply.screen.progress === "number";
    if (isWorking) this.polling = setTimeout(() => this.connection.send(), POLL_MILLISECONDS);
  }

  show() {
    const { reply, tab } = this;
    this.header.show(tab.page, reply?.controls ?? [], tab.queue.length > 0);
    this.element.classList.toggle("ss-with-board", this.screen.players.length > 0);
    if (reply) this.screen.show(reply, tab.queue);
    this.status.update({ waiting: tab.queue.length });
    this.save();
  }

  /** A new address costs the browser more than a new step does, so it waits until the slider comes to rest. */
  saveWithAddressLater() {
    this.saveWork();
    clearTimeout(this.addressDelay);
    this.addressDelay = setTimeout(() => this.save(), ADDRESS_DELAY_MILLISECONDS);
  }

  save() {
    const { reply, tab } = this;
    clearTimeout(this.addressDelay);
    if (reply) {
      const isNewPage = reply.page !== this.addressBar.page;
      // While Back is being answered, the address is ahead of us.
      const isGoing = tab.queue.some((action) => action.type === "press" && action.name === "go");
      if (!(isNewPage && isGoing)) this.addressBar.show(reply.page, this.query, isNewPage);
    }
    this.saveWork();
  }

  saveWork() {
    this.storage.save({
      ...this.tab,
      typedText: this.context.typedText,
      preferences: this.preferences,
      query: this.query,
      shown: location.href,
    });
  }
}

/** @type {App | undefined} */
let app;

/**
 * Streamlit calls this again whenever its data or the theme changes, perhaps with a new parent.
 * @param {{parentElement: HTMLElement, data: Uint8Array, setStateValue: SetStateValue}} component
 */
export function mount({ parentElement, data, setStateValue }) {
  app ??= new App();
  if (!parentElement.isConnected) return;
  if (app.element.parentElement !== parentElement) parentElement.replaceChildren(app.element);
  const [red, green, blue] = (getComputedStyle(parentElement).color.match(/[\d.]+/g) ?? []).map(Number);
  document.documentElement.classList.toggle("ss-dark", red + green + blue > 382);
  app.streamlit.receive(JSON.parse(new TextDecoder().decode(data)), setStateValue);
}

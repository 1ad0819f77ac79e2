/** @import { Host } from "./host.js" */
/** @import { SetStateValue } from "./shell.js" */
/** @import { Action, Reply } from "./types.js" */
import { addressOf, embedOptions, pageAt } from "./address.js";
import { Connection } from "./connection.js";
import { html } from "./dom.js";
import { Header } from "./header.js";
import { recall, recallTicks, remember, rememberTick } from "./memory.js";
import { BASE, loadPlotly, pause, post } from "./network.js";
import { Screen } from "./screen.js";
import { Shell } from "./shell.js";
import { Status } from "./status.js";
import { Glossary } from "./terms.js";

const PHONE = matchMedia("(max-width: 760px) and (orientation: portrait)");
const POLL_MILLISECONDS = 400;
// Their answer is where the user is looking already.
const IN_PLACE = ["go", "tab", "lesson", "next", "previous", "kept", "dialog", "close", "dismiss", "shape"];

/** The page around the boards. It keeps the user's work, in the address and in storage, and talks to the server. */
class Frame {
  constructor() {
    const saved = recall();
    // If the address is the one that we left, this is a reload, and the work goes on from where it was.
    const isReload = saved.shown === location.href;
    this.query = (isReload ? saved.query : undefined) ?? location.search;
    this.embed = embedOptions(location.search);
    this.work = {
      page: pageAt(BASE, location.pathname),
      state: saved.state ?? {},
      queue: /** @type {Action[]} */ ([]),
    };
    this.looks = (isReload && saved.looks) || {};
    /** @type {Reply | null} */
    this.reply = null;
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    this.polling = undefined;
    this.status = new Status();
    /** Plotly is fetched once the board is up, so that it does not share the network with what the board needs. */
    this.onFirstReply = () => {};
    const isUp = new Promise((done) => {
      this.onFirstReply = () => done(null);
    });
    /** @type {Host} */
    this.host = {
      plotly: isUp.then(() => loadPlotly((lacksPlotly) => this.status.update({ lacksPlotly }))),
      send: (action) => this.send(action),
      press: (name, value = "") => this.press(name, value),
      keep: () => this.keep(),
      link: (address) => (address ? BASE.href + address : addressOf(BASE, this.work.page, this.query)),
      drafts: (isReload && saved.drafts) || {},
      look: () => (this.looks[this.work.page] ??= { overlays: {}, proofStep: 0 }),
      ticks: new Set(recallTicks()),
      glossary: new Glossary(),
    };
    this.header = new Header(this.host, BASE);
    this.screen = new Screen(this.host);
    this.element = html("div", { class: "ss-frame" }, this.header.element, this.screen.element, this.status.element);
    /** @type {Shell} */
    this.shell = new Shell(
      () => ({ page: this.work.page, state: { ...this.work.state }, link: this.host.link() }),
      (order) => this.send(order),
      () => this.status.update({ hasSocket: this.shell.isConnected }),
    );
    this.connection = new Connection(this.work, {
      post,
      pause,
      needs: () => ({ tall: PHONE.matches, stages: this.screen.stages.map(({ key }) => key) }),
      onReply: (reply, answered) => this.receive(reply, answered),
      onTrouble: (trouble) => {
        this.status.update({ trouble });
        if (trouble === "refused") this.show();
      },
    });
    PHONE.addEventListener("change", () => this.press("shape"));
    addEventListener("popstate", (event) => event.isTrusted && this.press("go", pageAt(BASE, location.pathname)));
    const unanswered = (isReload && saved.queue) || [];
    const opening = unanswered[0]?.type === "open" ? [] : [/** @type {Action} */ ({ type: "open", query: this.query })];
    this.connection.send(...opening, ...unanswered);
    this.show();
  }

  /**
   * @param {string} name
   * @param {string} [value]
   */
  press(name, value = "") {
    const player = this.screen.players.at(0);
    this.send({ type: "press", name, value, step: player?.guess.step, overlays: player?.legend.keysOn });
  }

  /** @param {Action} action */
  send(action) {
    // What was typed came first, and the board's step does not allow for it.
    const typed = Object.entries(this.host.drafts).map(([name, value]) => {
      delete this.host.drafts[name];
      return /** @type {Action} */ ({ type: "press", name, value });
    });
    this.connection.send(...typed, typed.length && action.type !== "open" ? { ...action, step: null } : action);
    this.show();
  }

  /**
   * @param {Reply} reply
   * @param {Action[]} answered
   */
  receive(reply, answered) {
    const { host, screen } = this;
    const isNewPage = reply.page !== this.reply?.page;
    this.reply = reply;
    Object.assign(host.glossary.meanings, reply.terms);
    screen.receive(reply);
    for (const { earned } of screen.views) {
      if (earned && !host.ticks.has(earned)) rememberTick(earned);
      if (earned) host.ticks.add(earned);
    }
    this.show();
    this.shell.sync(reply.outline);
    this.onFirstReply();
    const last = answered.at(-1);
    const turnsPage = isNewPage || (last?.type === "press" && ["lesson", "next", "previous"].includes(last.name));
    if (turnsPage) this.element.closest(".stMain")?.scrollTo(0, 0);
    else if (last?.type === "press" && last.name === "proof") screen.players.at(0)?.side.proof.reveal();
    else if (last && !(last.type === "press" && IN_PLACE.includes(last.name))) screen.revealFeedback();
    clearTimeout(this.polling);
    const isWorking = typeof reply.screen.progress === "number";
    if (isWorking) this.polling = setTimeout(() => this.connection.send(), POLL_MILLISECONDS);
  }

  show() {
    const { reply, work } = this;
    document.documentElement.dataset.page = work.page;
    this.header.show(work.page, reply?.controls ?? [], work.queue.length > 0);
    if (reply) this.screen.show(reply, work.queue);
    this.status.update({ waiting: work.queue.length });
    this.keep();
  }

  keep() {
    const { reply, work } = this;
    if (reply) {
      const step = reply.keeps_step && this.screen.players.at(0)?.transport.step;
      this.query = [reply.address, step ? `step=${step}` : ""].filter(Boolean).join("&");
      const address = addressOf(BASE, reply.page, this.query, this.embed);
      const isNewPage = reply.page !== pageAt(BASE, location.pathname);
      try {
        // Only a new page is an entry in the history. While Back is being answered, the address is ahead of us.
        if (isNewPage && !work.queue.some((action) => action.type === "press" && action.name === "go")) {
          history.pushState(null, "", address);
        } else if (!isNewPage && address !== location.href) history.replaceState(history.state, "", address);
      } catch {
        // Safari refuses more than a few changes a second. What is saved below makes up for it.
      }
    }
    remember({ ...work, drafts: this.host.drafts, looks: this.looks, query: this.query, shown: location.href });
  }
}

/** @type {Frame | undefined} */
let frame;

/**
 * Streamlit calls this again whenever its data or the theme changes, perhaps with a new parent.
 * @param {{parentElement: HTMLElement, data: Uint8Array, setStateValue: SetStateValue}} component
 */
export function mount({ parentElement, data, setStateValue }) {
  frame ??= new Frame();
  if (!parentElement.isConnected) return;
  if (frame.element.parentElement !== parentElement) parentElement.replaceChildren(frame.element);
  const [red, green, blue] = (getComputedStyle(parentElement).color.match(/[\d.]+/g) ?? []).map(Number);
  document.documentElement.classList.toggle("ss-dark", red + green + blue > 382);
  frame.shell.receive(JSON.parse(new TextDecoder().decode(data)), setStateValue);
}

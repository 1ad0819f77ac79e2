/** @import { Action, View } from "./types.js" */
import { html } from "./dom.js";
import { Player } from "./player.js";

/** @typedef {{view: View, channel: string, ack: number, tall: boolean, address?: string, plotlyUrl: string}} Envelope */

const PHONE = "(max-width: 640px)";
const REST_MILLISECONDS = 100;

/**
 * Browsers do not cache Streamlit's component route unless told to, and `window.Plotly` may be Streamlit's own.
 * @param {string} url
 * @returns {Promise<any>}
 */
async function loadPlotly(url) {
  const source = await (await fetch(url, { cache: "force-cache" })).blob();
  const src = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const theirs = window.Plotly;
  await new Promise((onload, onerror) => document.head.append(html("script", { src, onload, onerror })));
  const ours = window.Plotly;
  window.Plotly = theirs;
  URL.revokeObjectURL(src);
  return ours;
}

/**
 * A player tied to a Streamlit session. Every action is numbered and sent again until Python confirms it, so
 * none is lost to an interrupted rerun, and a late answer cannot undo a newer click.
 */
class Connection {
  /**
   * @param {HTMLElement} parent
   * @param {string} plotlyUrl
   */
  constructor(parent, plotlyUrl) {
    /** @type {Action[]} */
    this.pending = [];
    this.path = location.pathname;
    window.spiderSlidePlotly ??= loadPlotly(plotlyUrl);
    this.player = new Player({
      plotly: window.spiderSlidePlotly,
      send: (action) => this.send(action),
      onRest: () => this.reportStepSoon(),
    });
    const { root, listening } = this.player;
    parent.append(root);
    this.phone = matchMedia(PHONE);
    this.phone.addEventListener("change", () => this.reportShape(), { signal: listening.signal });
  }

  /**
   * @param {Envelope} envelope
   * @param {(name: string, value: unknown) => void} setStateValue
   */
  receive(envelope, setStateValue) {
    const restarted = this.envelope && envelope.channel !== this.envelope.channel;
    this.pending = restarted ? [] : this.pending.filter(({ seq }) => seq > envelope.ack);
    Object.assign(this, { envelope, setStateValue });
    this.player.show(envelope.view, this.pending);
    // A session that replaces a lost one starts from the first address; the address bar has the latest.
    if (restarted && envelope.address) this.send({ type: "link", query: location.search });
    else this.keepAddress();
    this.followTheme();
    this.reportShape();
    this.reportStep();
  }

  /** @param {Action} action */
  send(action) {
    const { channel, ack, view } = this.envelope;
    this.pending = [...this.pending, { ...action, seq: (this.pending.at(-1)?.seq ?? ack) + 1 }];
    this.player.show(view, this.pending);
    this.setStateValue("outbox", { channel, actions: this.pending });
  }

  /** Streamlit's own way would add an entry to the history for every click. */
  keepAddress() {
    const { address } = this.envelope;
    const isCurrent = !address || this.pending.length || location.search === `?${address}`;
    if (!isCurrent && location.pathname === this.path) history.replaceState(history.state, "", `?${address}`);
  }

  reportShape() {
    const tall = this.pending.findLast(({ type }) => type === "shape")?.tall ?? this.envelope.tall;
    if (tall !== this.phone.matches) this.send({ type: "shape", tall: this.phone.matches });
  }

  /**
   * Sent when the board comes to rest. Sent on leaving the board, its rerun would race the click that left, and
   * could cancel a download or a change of page.
   */
  reportStep() {
    const { wantsStep, sequence } = this.envelope.view;
    const { root, transport } = this.player;
    if (!wantsStep || !sequence || this.pending.length || transport.playing || !root.isConnected) return;
    if (transport.step !== sequence.step) this.send({ type: "step", step: transport.step });
  }

  reportStepSoon() {
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.reportStep(), REST_MILLISECONDS);
  }

  followTheme() {
    const { root } = this.player;
    const [red, green, blue] = getComputedStyle(root.parentElement)
      .color.match(/[\d.]+/g)
      .map(Number);
    root.classList.toggle("ss-dark", red + green + blue > 382);
  }
}

/**
 * Streamlit calls this again whenever the data or the theme changes.
 * @param {{parentElement: any, data: Uint8Array, setStateValue: (name: string, value: unknown) => void}} component
 * @returns {() => void}
 */
export default function render({ parentElement, data, setStateValue }) {
  /** @type {Envelope} */
  const envelope = JSON.parse(new TextDecoder().decode(data));
  parentElement.connection ??= new Connection(parentElement, envelope.plotlyUrl);
  const { connection } = parentElement;
  connection.receive(envelope, setStateValue);
  // The clean-up is also called on boards that live on.
  return () => setTimeout(() => connection.player.root.isConnected || connection.player.destroy());
}

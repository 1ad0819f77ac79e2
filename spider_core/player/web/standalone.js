/** @import { Host, Plotly } from "./host.js" */
/** @import { View } from "./types.js" */
import { Player } from "./player.js";
import { Glossary } from "./terms.js";

/** @type {{view: View, terms: Record<string, string>}} */
const { view, terms } = JSON.parse(document.getElementById("view")?.textContent ?? "");
const withoutProof = { ...view, proof: [] };
const glossary = Object.assign(new Glossary(), { meanings: terms });

/** An exported file has no server; it carries the proof along instead. @type {Host} */
const host = {
  plotly: Promise.resolve(/** @type {Window & typeof globalThis & {Plotly: Plotly}} */ (window).Plotly),
  press: (name, value) => name === "proof" && player.show(value ? view : withoutProof),
  send: () => {},
  keep: () => {},
  link: () => location.href,
  drafts: {},
  look: () => ({ overlays: {}, proofStep: 0 }),
  ticks: new Set(),
  glossary,
};
const player = new Player(host, withoutProof);
const darkness = matchMedia("(prefers-color-scheme: dark)");
const followDarkness = () => document.documentElement.classList.toggle("ss-dark", darkness.matches);
darkness.addEventListener("change", followDarkness);
followDarkness();
document.querySelector("main")?.append(player.root);
player.show(withoutProof);

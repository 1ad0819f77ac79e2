/** @import { Context, Plotly } from "../context.js" */
/** @import { View } from "../types.js" */
import { Player } from "../board/player.js";
import { Glossary } from "../panels/glossary.js";

/** @type {{view: View, terms: Record<string, string>}} */
const { view, terms } = JSON.parse(document.getElementById("view")?.textContent ?? "");
const withoutProof = { ...view, proof: view.sequence?.runs.length ? [] : view.proof };
const glossary = Object.assign(new Glossary(), { meanings: terms });

/** An exported file has no server; it carries the proof along instead. @type {Context} */
const context = {
  plotly: Promise.resolve(/** @type {Window & typeof globalThis & {Plotly: Plotly}} */ (window).Plotly),
  press: (name, value) => name === "proof" && player.show(value ? view : withoutProof),
  send: () => {},
  save: () => {},
  link: () => location.href,
  typedText: {},
  preferences: () => ({ overlays: {}, proofStep: 0 }),
  ticks: new Set(),
  glossary,
};
const player = new Player(context, withoutProof);
const darkness = matchMedia("(prefers-color-scheme: dark)");
const followDarkness = () => document.documentElement.classList.toggle("ss-dark", darkness.matches);
darkness.addEventListener("change", followDarkness);
followDarkness();
document.querySelector("main")?.append(player.root);
player.show(withoutProof);

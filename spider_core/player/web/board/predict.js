/** @import { Graph } from "./graph.js" */
/** @import { Action, ActionName, Mark, Mode, View } from "../types.js" */

/**
 * What to paint until the server replies to the pending actions. It repeats the simplest rules (placing and sliding)
 * so that a click shows at once. The server judges every action, and its reply replaces this.
 * @typedef {object} Guess
 * @property {number[]} tokens
 * @property {number[]} targets
 * @property {number | null} step null after an action whose outcome only the server knows
 * @property {Mode} mode
 * @property {boolean} edited I or J has changed, so the sequence no longer fits
 * @property {boolean} slid a token has moved since the last reply
 * @property {Mark[]} marks
 */

/** These leave the tokens where they are. @type {ActionName[]} */
const KEEPS_POSITION = ["mode", "proof", "feedback", "dialog", "close", "dismiss"];
/** After these, a click places a token of I. @type {ActionName[]} */
const STARTS_PLACING = ["legs", "clear"];

/**
 * @param {View} view
 * @param {Graph} graph
 * @param {Pick<Guess, "tokens" | "step" | "slid">} position
 * @param {number} token its vertex
 * @returns {number[]} the server's legal targets where it sent them, else the vertices that no other token blocks
 */
export function targetsOf(view, graph, { tokens, step, slid }, token) {
  const sent =
    !slid && view.legal_slides?.step === step && view.legal_slides.targets.find(([vertex]) => vertex === token);
  if (sent) return sent[1];
  const isBlocked = (/** @type {number} */ vertex) =>
    graph.neighbours[vertex].some((other) => other !== token && tokens.includes(other));
  return graph.neighbours[token].filter((vertex) => !isBlocked(vertex));
}

/**
 * @param {View} view
 * @param {Graph} graph
 * @param {number[]} tokens as they stand at `step`
 * @param {number} step
 * @param {Action[]} pending
 * @returns {Guess}
 */
export function predict(view, graph, tokens, step, pending) {
  const { start, target: targets } = view.pieces;
  const mode = view.editor?.mode ?? "slide";
  /** @type {Guess} */
  const guess = { tokens, targets, step, mode, edited: false, slid: false, marks: [] };
  let sides = { I: start, J: targets };
  const indexOf = (/** @type {string} */ id) => view.drawing.ids.indexOf(id);
  for (const action of pending) {
    guess.marks = [];
    if (action.type === "move") {
      const [source, target] = [indexOf(action.source), indexOf(action.target)];
      if (!guess.tokens.includes(source) || !targetsOf(view, graph, guess, source).includes(target)) continue;
      guess.tokens = guess.tokens.map((vertex) => (vertex === source ? target : vertex));
      guess.step = guess.step === null ? null : guess.step + 1;
      guess.slid = true;
    } else if (action.type === "pick" && (action.mode === "I" || action.mode === "J") && indexOf(action.id) >= 0) {
      const [vertex, side] = [indexOf(action.id), sides[action.mode]];
      const blockers = graph.neighbours[vertex].filter((other) => side.includes(other));
      guess.marks = blockers.map((blocker) => ["clash", [vertex, blocker]]);
      if (!blockers.length) edit({ ...sides, [action.mode]: toggled(side, vertex) });
    } else if (action.type === "press" && view.editor && action.name === "clear") edit({ I: [], J: [] });
    else if (action.type === "press" && view.editor && action.name === "swap") edit({ I: sides.J, J: sides.I });
    else if (action.type === "press" && action.name === "mode") guess.mode = /** @type {Mode} */ (action.value);
    else if (action.type === "press" && !KEEPS_POSITION.includes(action.name)) guess.step = null;
    if (action.type === "press" && view.editor && STARTS_PLACING.includes(action.name)) guess.mode = "I";
  }
  return guess;

  /** @param {typeof sides} changed */
  function edit(changed) {
    sides = changed;
    Object.assign(guess, { tokens: sides.I, targets: sides.J, step: guess.step === null ? null : 0, edited: true });
  }
}

/** @type {(side: number[], vertex: number) => number[]} */
const toggled = (side, vertex) =>
  side.includes(vertex)
    ? side.filter((other) => other !== vertex)
    : [...side, vertex].sort((one, other) => one - other);

/** @import { Action, Mark, View } from "./types.js" */

/**
 * What to paint while Python has yet to answer some actions. Only a guess from the data that it sent: Python
 * judges every action, and its answer replaces this.
 * @typedef {{start: number[], target: number[], marks: Mark[], changed: boolean, step?: number}} Guess
 */

/**
 * @param {View} view
 * @param {Action[]} pending
 * @param {Map<string, number>} indexOf
 * @returns {Guess}
 */
export function guessEdits(view, pending, indexOf) {
  let sides = { I: view.start, J: view.target };
  let marks = [];
  for (const { type, side, id } of pending) {
    marks = [];
    if (type === "clear") sides = { I: [], J: [] };
    if (type === "swap") sides = { I: sides.J, J: sides.I };
    if (type !== "pick" || !indexOf.has(id)) continue;
    const [vertex, tokens] = [indexOf.get(id), sides[side]];
    const blockers = view.stage.excludes[vertex].filter((other) => tokens.includes(other));
    if (tokens.includes(vertex)) sides[side] = tokens.filter((other) => other !== vertex);
    else if (!blockers.length) sides[side] = [...tokens, vertex].sort((first, second) => first - second);
    else marks = blockers.map((blocker) => ({ shape: "clash", at: [vertex, blocker] }));
  }
  return { start: sides.I, target: sides.J, marks, changed: sides.I !== view.start || sides.J !== view.target };
}

/**
 * Goes no further than one slide, after which the legal targets are unknown.
 * @param {View} view
 * @param {Action[]} pending
 * @param {Map<string, number>} indexOf
 * @returns {Guess}
 */
export function guessSlides(view, pending, indexOf) {
  const { legal, step } = view.game;
  let { selected } = view.game;
  for (const { type, id } of pending) {
    if (type !== "pick") break;
    const vertex = indexOf.get(id);
    if (vertex in legal) selected = vertex === selected ? null : vertex;
    else if (legal[selected]?.includes(vertex)) {
      const start = view.start.map((token) => (token === selected ? vertex : token));
      return { start, target: view.target, marks: [], changed: true, step: step + 1 };
    }
  }
  const targets = (legal[selected] ?? []).map((vertex) => ({ shape: "legal", at: [vertex] }));
  const marks = selected === null ? [] : [{ shape: "selected", at: [selected] }, ...targets];
  return { start: view.start, target: view.target, marks, changed: false, step };
}

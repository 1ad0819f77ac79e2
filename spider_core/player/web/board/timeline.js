/** @import { Graph } from "./graph.js" */
/** @import { Flag, Sequence } from "../types.js" */

/** @typedef {{from: number, to: number, name: string, words: string, flag?: Flag}} Slide */

/** Any step of a sequence, worked out from its runs without replaying the slides before it. */
export class Timeline {
  /**
   * @param {Graph} graph
   * @param {string[]} names
   * @param {number[]} start
   * @param {Sequence} sequence
   */
  constructor(graph, names, start, sequence) {
    this.graph = graph;
    this.names = names;
    this.start = start;
    this.sequence = sequence;
    this.flags = new Map(sequence.flags);
    const tokenOn = new Map(start.map((vertex, token) => [vertex, token]));
    this.length = 0;
    this.runs = sequence.runs.map(([source, target, length, template, helps]) => {
      const run = { source, target, length, template, helps, token: tokenOn.get(source) ?? 0, before: this.length };
      this.length += length;
      tokenOn.delete(source);
      tokenOn.set(target, run.token);
      return run;
    });
  }

  /**
   * @param {number} step
   * @returns {number[]} the vertex of each token
   */
  tokensAt(step) {
    const tokens = [...this.start];
    for (const { source, target, length, token, before } of this.runs) {
      if (before >= step) break;
      tokens[token] = before + length <= step ? target : this.graph.path(source, target)[step - before];
    }
    return tokens;
  }

  /**
   * @param {number} number counted from 1
   * @returns {Slide}
   */
  slide(number) {
    let low = 0;
    for (let high = this.runs.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.runs[middle].before < number) low = middle;
      else high = middle - 1;
    }
    const { names, sequence } = this;
    const run = this.runs[low];
    const [from, to] = this.graph.path(run.source, run.target).slice(number - run.before - 1);
    const onward = to === run.target ? "" : fillIn(sequence.onward, { end: names[run.target] });
    const fields = { from: names[from], to: names[to], helps: names[run.helps], onward };
    const words = fillIn(sequence.templates[run.template], fields);
    return { from, to, name: `${fields.from} → ${fields.to}`, words, flag: this.flags.get(number) };
  }
}

/** @type {(template: string, fields: Record<string, string>) => string} */
const fillIn = (template, fields) => template.replace(/\{(\w+)\}/g, (_, name) => fields[name]);

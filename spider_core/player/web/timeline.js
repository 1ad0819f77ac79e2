/** @import { Sequence, StageData } from "./types.js" */

/** Any step of a sequence, worked out from its runs without replaying the slides before it. */
export class Timeline {
  /**
   * @param {StageData} stage
   * @param {number[]} start
   * @param {Sequence} sequence
   */
  constructor(stage, start, sequence) {
    this.start = start;
    this.sequence = sequence;
    this.names = stage.names ?? stage.ids;
    this.depths = [0];
    /** The index just before each vertex's leg, which also tells legs apart. */
    this.bases = [-1];
    for (const length of stage.legs) {
      const base = this.depths.length - 1;
      for (let depth = 1; depth <= length; depth++) {
        this.depths.push(depth);
        this.bases.push(base);
      }
    }
    const tokenOn = new Map(start.map((vertex, token) => [vertex, token]));
    this.length = 0;
    this.runs = sequence.runs.map(([source, target, template, helps]) => {
      const run = { source, target, template, helps, token: tokenOn.get(source) ?? 0, before: this.length, length: 0 };
      const sameLeg = this.bases[source] === this.bases[target];
      run.length = sameLeg ? Math.abs(target - source) : this.depths[source] + this.depths[target];
      this.length += run.length;
      tokenOn.delete(source);
      tokenOn.set(target, run.token);
      return run;
    });
  }

  /**
   * @param {{source: number, target: number}} run
   * @param {number} steps
   * @returns {number}
   */
  along({ source, target }, steps) {
    if (this.bases[source] === this.bases[target]) return source + Math.sign(target - source) * steps;
    const beyondBody = steps - this.depths[source];
    if (beyondBody < 0) return source - steps;
    return beyondBody ? this.bases[target] + beyondBody : 0;
  }

  /**
   * @param {number} step
   * @returns {number[]} the vertex of each token
   */
  tokensAt(step) {
    const tokens = [...this.start];
    for (const run of this.runs) {
      if (run.before >= step) break;
      tokens[run.token] = this.along(run, Math.min(run.length, step - run.before));
    }
    return tokens;
  }

  /**
   * @param {number} number counted from 1
   * @returns {{from: number, to: number, name: string, words: string, flag?: string}}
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
    const from = this.along(run, number - run.before - 1);
    const to = this.along(run, number - run.before);
    const onward = to === run.target ? "" : fillIn(sequence.onward, { end: names[run.target] });
    const fields = { from: names[from], to: names[to], helps: names[run.helps ?? 0], onward };
    const words = fillIn(sequence.templates[run.template], fields);
    return { from, to, name: `${fields.from} → ${fields.to}`, words, flag: sequence.flags[number] };
  }
}

/** @type {(template: string, fields: Record<string, string>) => string} */
const fillIn = (template, fields) => template.replace(/\{(\w+)\}/g, (_, name) => fields[name]);

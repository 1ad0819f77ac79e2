/** The shape of a tree, from each vertex's neighbour on the way to the body. */
export class Graph {
  /** @param {number[]} inner -1 for the body; otherwise an earlier vertex */
  constructor(inner) {
    this.inner = inner;
    /** @type {number[][]} */
    this.neighbours = inner.map((vertex) => (vertex < 0 ? [] : [vertex]));
    inner.forEach((vertex, outer) => void this.neighbours[vertex]?.push(outer));
  }

  /**
   * @param {number} source
   * @param {number} target
   * @returns {number[]} both included
   */
  path(source, target) {
    const [inward, outward] = [[source], [target]];
    for (let [here, there] = [source, target]; here !== there; ) {
      if (here > there) {
        here = this.inner[here];
        inward.push(here);
      } else {
        there = this.inner[there];
        outward.push(there);
      }
    }
    return [...inward, ...outward.reverse().slice(1)];
  }
}

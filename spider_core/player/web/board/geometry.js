/** @import { Point } from "../types.js" */

/** @type {(one: Point, other: Point) => number} */
export const distance = (one, other) => Math.hypot(other[0] - one[0], other[1] - one[1]);

/** @type {(from: Point, to: Point, share: number, aside?: number) => Point} */
export function between([x, y], [farX, farY], share, aside = 0) {
  const length = Math.hypot(farX - x, farY - y) || 1;
  return [
    x + (farX - x) * share + ((farY - y) * aside) / length,
    y + (farY - y) * share - ((farX - x) * aside) / length,
  ];
}

/** @type {(from: Point, to: Point, length: number) => Point} */
export const toward = (from, to, length) => between(from, to, length / (distance(from, to) || 1));

/**
 * @param {Point[]} points
 * @param {Point} point
 * @param {number} reach
 * @returns {number | undefined} the index of the nearest within reach
 */
export function nearest(points, point, reach) {
  let found;
  let least = reach;
  points.forEach((other, index) => {
    if (distance(other, point) < least) [found, least] = [index, distance(other, point)];
  });
  return found;
}

/**
 * A dragged token keeps to the edge that points most nearly at the pointer.
 * @param {Point} from
 * @param {Point[]} ends
 * @param {Point} pointer
 * @returns {{edge: number, point: Point, pulled: number}} `pulled` is how far along it is, in edges
 */
export function onEdges(from, ends, pointer) {
  const pulls = ends.map(
    (end) =>
      ((pointer[0] - from[0]) * (end[0] - from[0]) + (pointer[1] - from[1]) * (end[1] - from[1])) / distance(from, end),
  );
  const edge = pulls.indexOf(Math.max(...pulls));
  const pulled = Math.max(0, Math.min(pulls[edge], distance(from, ends[edge])));
  return { edge, pulled, point: toward(from, ends[edge], pulled) };
}

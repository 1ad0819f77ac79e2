/** @import { Point } from "../types.js" */
import { between, distance } from "./geometry.js";

/** @typedef {{centre: Point, width: number, height: number}} Box in edges */

// As in drawing/labels/text_size.py: how much of a font's height its letters fill, and how wide they are.
const INK_SHARE = 0.8;
const LETTER_WIDTH = 0.6;
const WIDE_LETTERS = /[mwMW@\u1100-\u{10ffff}]/gu;
const GAP = 0.03;
const RING_SIZE = 0.62;
// How far along its edge a label may stand, and how much further out than it has to.
const SHARES = [0.5, 0.65, 0.35, 0.8, 0.2, 1, 0, 1.2, -0.2];
const EXTRA_DISTANCES = [0, 0.12, 0.25, 0.4, 0.6];

/** @type {(text: string, centre: Point, fontHeight: number) => Box} */
export function textBox(text, centre, fontHeight) {
  const letters = text.length + 0.7 * (text.match(WIDE_LETTERS)?.length ?? 0);
  return { centre, width: letters * LETTER_WIDTH * fontHeight, height: INK_SHARE * fontHeight };
}

/** @type {(one: Box, other: Box) => boolean} */
const overlap = (one, other) =>
  Math.abs(one.centre[0] - other.centre[0]) < (one.width + other.width) / 2 + GAP &&
  Math.abs(one.centre[1] - other.centre[1]) < (one.height + other.height) / 2 + GAP;

/** @type {(centre: Point, size: number) => Box} */
export const square = (centre, size) => ({ centre, width: size, height: size });

/**
 * A label keeps its usual place unless it would cover a text there. Then it takes the nearest place beside its edge
 * that covers no text, and as few vertices and edges as it can.
 * @param {Box} label at its usual place
 * @param {Point[]} edge its two ends
 * @param {number[]} sides how far off the edge it must stay, on each side that it may take; the sign tells the side
 * @param {Box[]} texts names, and the labels that have their places
 * @param {{points: Point[], inner?: number[], box: number[]}} drawing
 * @returns {Box}
 */
export function clearOfTexts(label, [from, to], sides, texts, { points, inner = [], box: [left, top, width, height] }) {
  if (!texts.some((text) => overlap(label, text))) return label;
  const length = distance(from, to);
  const around = square(between(from, to, 0.5), length + 2 * label.width + 3);
  const nearTexts = texts.filter((text) => overlap(around, text));
  const shapes = points.flatMap((point, vertex) => {
    if (!overlap(around, square(point, 2))) return [];
    const onEdge = [0.3, 0.5, 0.7].map((share) => square(between(point, points[inner[vertex]] ?? point, share), 0.1));
    return [square(point, RING_SIZE), ...onEdge];
  });
  /** @type {(box: Box) => number} */
  const cost = (box) => {
    const [x, y] = box.centre;
    const isCutOff =
      Math.abs(x - left - width / 2) > (width - box.width) / 2 ||
      Math.abs(y - top - height / 2) > (height - box.height) / 2;
    const covered = (/** @type {Box[]} */ others) => others.filter((other) => overlap(box, other)).length;
    const away = distance(box.centre, around.centre) + 0.3 * distance(box.centre, label.centre);
    return 100 * covered(nearTexts) + 10 * Number(isCutOff) + covered(shapes) + away;
  };
  // Half of the label's extent square to the edge.
  const half = (label.width * Math.abs(to[1] - from[1]) + label.height * Math.abs(to[0] - from[0])) / length / 2;
  const asides = EXTRA_DISTANCES.flatMap((extra) => sides.map((side) => side + Math.sign(side) * (half + extra)));
  const places = SHARES.flatMap((share) =>
    asides.map((aside) => ({ ...label, centre: between(from, to, share, aside) })),
  );
  const costs = places.map(cost);
  return places[costs.indexOf(Math.min(...costs))];
}

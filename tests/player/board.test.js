import assert from "node:assert/strict";
import { test } from "node:test";
import { nearest, onEdges } from "../../spider_core/player/web/board/geometry.js";
import { Graph } from "../../spider_core/player/web/board/graph.js";
import { predict, targetsOf } from "../../spider_core/player/web/board/predict.js";
import { Timeline } from "../../spider_core/player/web/board/timeline.js";

// legs 2 1 1 1@a1
const ids = ["v", "a1", "a2", "b1", "c1", "d1"];
const graph = new Graph([-1, 0, 1, 0, 0, 1]);
const view = { drawing: { ids }, pieces: { start: [1, 3], target: [1, 4] }, editor: { mode: "I" } };
const guess = (...pending) => predict(view, graph, view.pieces.start, 0, pending);
const pick = (id, mode = "I") => ({ type: "pick", id, mode });
const move = (source, target) => ({ type: "move", source, target });
const press = (name, value) => ({ type: "press", name, value });

test("a path turns at the branch that its ends share", () => {
  assert.deepEqual(graph.path(2, 5), [2, 1, 5]);
  assert.deepEqual(graph.path(4, 5), [4, 0, 1, 5]);
  assert.deepEqual(graph.path(1, 0), [1, 0]);
});

test("a timeline gives every step of its runs, with its words", () => {
  const sequence = {
    runs: [
      [1, 2, 1, 0, 3],
      [3, 4, 2, 1, 0],
    ],
    templates: ["{from} helps {helps}", "{from} to {to}{onward}"],
    onward: ", then {end}",
    flags: [[1, "detour"]],
  };
  const timeline = new Timeline(graph, ["v", "{to}", "a2", "b1", "c1"], [1, 3], sequence);
  assert.equal([0, 1, 2, 3].map((step) => timeline.tokensAt(step)).join(" "), "1,3 2,3 2,0 2,4");
  const slides = [1, 2, 3].map((number) => timeline.slide(number));
  assert.equal(slides.map(({ words }) => words).join("; "), "{to} helps b1; b1 to v, then c1; v to c1");
  assert.deepEqual([slides[0].flag, slides[1].flag], ["detour", undefined]);
});

test("pending edits are painted in order", () => {
  assert.equal(guess().edited, false);
  assert.deepEqual(guess(pick("a1"), pick("a2"), pick("d1")).tokens, [2, 3, 5]);
  const swapped = guess(pick("c1", "J"), press("swap"), press("mode", "J"));
  assert.deepEqual([swapped.tokens, swapped.targets, swapped.mode, swapped.edited], [[1], [1, 3], "J", true]);
  assert.deepEqual(guess(press("clear"), pick("v")).tokens, [0]);
});

test("a blocked edit shows its blockers and changes nothing", () => {
  const { marks, edited } = guess(pick("v"));
  assert.deepEqual([marks.join(" "), edited], ["clash,0,1 clash,0,3", false]);
});

test("pending slides are painted unless they are blocked", () => {
  const { tokens, step } = guess(move("b1", "v"), move("a1", "a2"), move("b1", "v"), move("v", "d1"));
  assert.deepEqual([tokens, step], [[2, 0], 2]);
  assert.equal(guess(press("undo"), move("a1", "a2")).step, null);
});

test("Python's legal targets count at their own step only", () => {
  const withTargets = { ...view, legal_slides: { step: 0, targets: [[1, [5]]] } };
  const at = (step) => targetsOf(withTargets, graph, { tokens: [1, 3], step, slid: false }, 1);
  assert.deepEqual([at(0), at(1)], [[5], [2, 5]]);
});

test("a click goes to the nearest point in reach, and a drag keeps to an edge", () => {
  const ends = [
    [1, 0],
    [0, 2],
  ];
  assert.deepEqual([nearest(ends, [0.8, 0.3], 0.5), nearest(ends, [0.5, 1], 0.5)], [0, undefined]);
  assert.deepEqual(onEdges([0, 0], ends, [0.2, 0.5]), { edge: 1, pulled: 0.5, point: [0, 0.5] });
  assert.deepEqual(onEdges([0, 0], ends, [9, 1]).point, [1, 0]);
});

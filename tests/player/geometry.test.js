// Tests the shapes of arcs, and how labels and snakes move over them from one step to the next.

import assert from "node:assert/strict";
import { test } from "node:test";
import { overlapArea } from "../../visualizer/player/geometry/boxes.js";
import { geometryOf } from "../../visualizer/player/geometry/graph-shapes.js";
import { distance, distanceToPolyline, VERTEX_RADIUS } from "../../visualizer/player/geometry/points.js";
import { stepPicture } from "../../visualizer/player/model/step-picture.js";
import { subjectAt } from "../../visualizer/player/render/hit-testing.js";
import { placeLabels } from "../../visualizer/player/render/label-placement.js";
import { createSnakeMotion } from "../../visualizer/player/render/snake-motion.js";
import { createTransition } from "../../visualizer/player/render/step-transition.js";
import { GRAPH, playing } from "./runs.js";

/** Its vertices a, b and c lie on a line, 200 apart. */
const IN_A_ROW = { ...GRAPH, positions: [0, 200, 400].map((x) => [x, 0]) };

const middleOf = ({ points }) => points[Math.floor(points.length / 2)];

/** The picture and the placement of each of the run's first three steps. */
async function placeFirstSteps() {
  const { model } = await playing();
  const { reel } = model.playback;
  const geometry = geometryOf(IN_A_ROW);
  const steps = [0, 1, 2].map((step) => {
    const picture = stepPicture(model, reel, step);
    return { picture, placement: placeLabels(geometry, picture, { far: false, boost: 1 }) };
  });
  return { geometry, steps, snapshots: reel.snapshots };
}

test("boxes overlap by the area that they share", () => {
  const box = { x: 0, y: 0, w: 10, h: 10 };
  assert.equal(overlapArea(box, { ...box, x: 8 }), 20);
  assert.equal(overlapArea(box, { ...box, x: 10 }), 0);
  assert.equal(overlapArea(box, { ...box, w: 2, h: 2 }), 4);
});

test("an arc bends round a vertex in its way, and parallel arcs keep apart", () => {
  const arcs = [
    [0, 2, "1"],
    [0, 1, "1"],
    [0, 1, "1"],
    [1, 0, "1"],
  ];
  const { curves, points } = geometryOf({ ...IN_A_ROW, arcs });
  assert.ok(distanceToPolyline(points[1], curves[0].points) > VERTEX_RADIUS + 10);
  assert.ok(distance(middleOf(curves[1]), middleOf(curves[3])) >= 80);
});

test("a number changes when the snake gets to it", async () => {
  const { geometry, steps, snapshots } = await placeFirstSteps();
  const frameAt = createTransition(geometry, steps[0], steps[1], snapshots[1]);
  const frames = Array.from({ length: 101 }, (_, i) => frameAt(i / 100));
  const firstChanged = frames.findIndex(({ placement }) => placement.badges[1].text === "−3");
  const before = frames[firstChanged - 1];
  const after = frames[firstChanged];

  const distanceToB = 200;
  assert.ok(before.layer.poses[0].to < distanceToB);
  assert.ok(after.layer.poses[0].to >= distanceToB);
  const weightsIn = ({ placement }) => placement.weights.map(({ text }) => text);
  assert.deepEqual(weightsIn(before), ["−3", "1"]);
  assert.deepEqual(weightsIn(after), ["0", "−2"]);
});

test("a snake crawls from its old head to its new one", async () => {
  const { geometry, steps, snapshots } = await placeFirstSteps();
  const [start, expanded] = steps.map(({ placement }) => placement);
  const headAt = (time) => createSnakeMotion(geometry, start, expanded, snapshots[1])(time).poses[0].to;
  assert.equal(headAt(0), start.poses[0].to);
  assert.equal(headAt(1), expanded.poses[0].to);
  assert.ok(headAt(0) < headAt(0.5));
  assert.ok(headAt(0.5) < headAt(1));
});

test("an absorbed snake leaves a ghost that can be clicked, like a vertex or an arc", async () => {
  const { geometry, steps } = await placeFirstSteps();
  const { placement } = steps[2];
  const [ghost] = placement.ghosts;
  const click = (point) => subjectAt(geometry, placement, point, { pixel: 1, boost: 1, snakes: true });
  assert.equal(ghost.text, "A absorbed");
  assert.deepEqual(click(ghost.tag), { kind: "snake", id: "A" });
  assert.deepEqual(click({ x: 200, y: 5 }), { kind: "vertex", id: 1 });
  assert.deepEqual(click({ x: 60, y: 2 }), { kind: "arc", id: 0 });
  assert.equal(click({ x: 100, y: 300 }), null);
});

test("while snakes cannot be picked, as in Edit, a click on one reaches the arc under it", async () => {
  const { geometry, steps } = await placeFirstSteps();
  const onSnake = { x: 130, y: 0 };
  const hit = (snakes) => subjectAt(geometry, steps[0].placement, onSnake, { pixel: 1, boost: 1, snakes });
  assert.deepEqual(hit(true), { kind: "snake", id: "A" });
  assert.deepEqual(hit(false), { kind: "arc", id: 0 });
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { distance, distanceToLine, overlap, RADIUS } from "../../visualizer/player/geometry/curves.js";
import { geometryOf } from "../../visualizer/player/geometry/graph-shapes.js";
import { stepPicture } from "../../visualizer/player/model/step-picture.js";
import { subjectAt } from "../../visualizer/player/render/hit-testing.js";
import { placeLabels } from "../../visualizer/player/render/label-placement.js";
import { motion } from "../../visualizer/player/render/snake-motion.js";
import { transition } from "../../visualizer/player/render/step-transition.js";
import { GRAPH, playing } from "./runs.js";

const IN_A_ROW = { ...GRAPH, positions: [0, 200, 400].map((x) => [x, 0]) };
const middle = ({ points }) => points[points.length >> 1];

test("boxes overlap by the area that they share", () => {
  const box = { x: 0, y: 0, w: 10, h: 10 };
  const others = [{ x: 8 }, { x: 10 }, { w: 2, h: 2 }].map((change) => overlap(box, { ...box, ...change }));
  assert.deepEqual(others, [20, 0, 4]);
});

test("an arc bends round a vertex in its way, and parallel arcs keep apart", () => {
  const arcs = ["02", "01", "01", "10"].map(([u, v]) => [+u, +v, "1"]);
  const { curves, points } = geometryOf({ ...IN_A_ROW, arcs });
  assert.ok(distanceToLine(points[1], curves[0].points) > RADIUS + 10);
  assert.ok(distance(middle(curves[1]), middle(curves[3])) >= 80);
});

async function laidOut() {
  const [{ model }, geometry] = [await playing(), geometryOf(IN_A_ROW)];
  const shown = [0, 1, 2].map((step) => {
    const picture = stepPicture(model, model.playback.reel, step);
    return { picture, placement: placeLabels(geometry, picture, { far: false, boost: 1 }) };
  });
  return { geometry, shown, snapshots: model.playback.reel.snapshots };
}

test("a number changes when the snake gets to it", async () => {
  const { geometry, shown, snapshots } = await laidOut();
  const between = transition(geometry, shown[0], shown[1], snapshots[1]);
  const frames = Array.from({ length: 101 }, (_, i) => between(i / 100));
  const first = frames.findIndex(({ placement }) => placement.badges[1].text === "−3");
  const head = (i) => frames[i].layer.poses[0].to;
  assert.ok(head(first - 1) < 200 && head(first) >= 200); // b is 200 along
  assert.deepEqual(
    [first - 1, first].map((i) => frames[i].placement.weights.map(({ text }) => text)),
    [
      ["−3", "1"],
      ["0", "−2"],
    ],
  );
});

test("a snake crawls from its old head to its new one, and leaves a mark that can be clicked", async () => {
  const { geometry, shown, snapshots } = await laidOut();
  const [start, expanded, absorbed] = shown.map(({ placement }) => placement);
  const reach = [0, 0.5, 1].map((t) => motion(geometry, start, expanded, snapshots[1])(t).poses[0].to);
  assert.deepEqual([reach[0], reach[2]], [start.poses[0].to, expanded.poses[0].to]);
  assert.ok(reach[0] < reach[1] && reach[1] < reach[2]);
  const click = (point) => subjectAt(geometry, absorbed, point, { pixel: 1, boost: 1, snakes: true });
  assert.equal(absorbed.ghosts[0].text, "A absorbed");
  assert.deepEqual([absorbed.ghosts[0].tag, { x: 200, y: 5 }, { x: 60, y: 2 }, { x: 100, y: 300 }].map(click), [
    { kind: "snake", id: "A" },
    { kind: "vertex", id: 1 },
    { kind: "arc", id: 0 },
    null,
  ]);
});

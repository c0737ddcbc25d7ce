import assert from "node:assert/strict";
import { test } from "node:test";
import { distance, distanceToLine, overlap, RADIUS } from "../../visualizer/player/canvas/curves.js";
import { geometryOf } from "../../visualizer/player/canvas/geometry.js";
import { motion } from "../../visualizer/player/canvas/motion.js";
import { subjectAt } from "../../visualizer/player/canvas/picking.js";
import { layoutSnakes } from "../../visualizer/player/canvas/snake-layout.js";
import { unpack } from "../../visualizer/player/state/reel.js";
import { GRAPH, reel } from "./runs.js";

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
  assert.ok(distance(middle(curves[1]), middle(curves[3])) > 100);
});

test("a snake crawls from its old head to its new one, and leaves a mark that can be clicked", () => {
  const [geometry, { states }] = [geometryOf(IN_A_ROW), unpack(reel())];
  const [start, expanded, absorbed] = states.map((state) => layoutSnakes(geometry, state, false, 1));
  states[1].frame.via = { 1: 0 };
  const reach = [0, 0.5, 1].map((t) => motion(geometry, start, expanded, states[1])(t).poses[0].to);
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

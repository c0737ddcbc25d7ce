// Lays out the graphs on standard input as the app would, and prints each with the course of its arcs.

import { readFileSync } from "node:fs";
import { geometryOf } from "../../visualizer/player/canvas/geometry.js";
import { placed } from "../../visualizer/player/layout/index.js";

const drawings = [];
for (const given of JSON.parse(readFileSync(0, "utf8"))) {
  const graph = await placed(given);
  drawings.push({ graph, lines: geometryOf(graph).curves.map(({ points }) => points.map(({ x, y }) => [x, y])) });
}
console.log(JSON.stringify(drawings));

// Lays out the graphs on standard input as the app would, and prints each with the polylines of its arcs.
// tests/drawings.py runs it.

import { readFileSync } from "node:fs";
import { placeVertices } from "../../visualizer/player/autolayout/place-vertices.js";
import { geometryOf } from "../../visualizer/player/geometry/graph-shapes.js";

const STANDARD_INPUT = 0;

const drawings = [];
for (const givenGraph of JSON.parse(readFileSync(STANDARD_INPUT, "utf8"))) {
  const graph = await placeVertices(givenGraph);
  const lines = geometryOf(graph).curves.map(({ points }) => points.map(({ x, y }) => [x, y]));
  drawings.push({ graph, lines });
}
console.log(JSON.stringify(drawings));

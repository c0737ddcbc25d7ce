// Lays out the graphs on standard input as the app would, and prints each with the course of its arcs.

import { readFileSync } from "node:fs";
import { placeVertices } from "../../visualizer/player/autolayout/place-vertices.js";
import { geometryOf } from "../../visualizer/player/geometry/graph-shapes.js";

const drawings = [];
for (const given of JSON.parse(readFileSync(0, "utf8"))) {
  const graph = await placeVertices(given);
  drawings.push({ graph, lines: geometryOf(graph).curves.map(({ points }) => points.map(({ x, y }) => [x, y])) });
}
console.log(JSON.stringify(drawings));

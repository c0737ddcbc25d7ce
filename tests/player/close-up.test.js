import assert from "node:assert/strict";
import { test } from "node:test";
import { CloseUpGraph } from "../../visualizer/player/model/close-up-graph.js";
import { litRegion } from "../../visualizer/player/model/close-up-region.js";
import { EMPTY_GRAPH } from "../../visualizer/player/model/graph.js";
import { barePicture } from "../../visualizer/player/model/step-picture.js";

const graphOf = (pairs) => ({
  ...EMPTY_GRAPH,
  vertices: Array.from({ length: Math.max(...pairs.flat()) + 1 }, (_, v) => `v${v}`),
  arcs: pairs.map(([u, v], arc) => [u, v, String(arc)]),
});
const path = (length) => Array.from({ length }, (_, v) => [v, v + 1]);

function closeUp(graph, light, more = {}) {
  const whole = { ...barePicture(graph), light: { falls: {}, ...light }, ...more };
  const part = new CloseUpGraph(graph, litRegion(graph, whole));
  const picture = part.picture(whole);
  const arcs = part.graph.arcs.map(([u, v], arc) => {
    return `${part.graph.vertices[u]} ${part.graph.vertices[v]} ${picture.notes[arc] ?? picture.arcLabels[arc]}`;
  });
  return { part, picture, arcs };
}

test("a part has the whole graph's numbers, and a click on it means the whole graph's arc", () => {
  const more = { vertexLabels: [..."abcdefghij"], before: { vertices: {}, arcs: { 6: "−4" } } };
  const { part, picture, arcs } = closeUp(graphOf(path(9)), { arcs: [5], stops: [6], falls: { 6: "4" } }, more);
  assert.deepEqual(arcs, ["v5 v6 5", "v6 v7 6"]);
  assert.deepEqual([picture.vertexLabels, picture.before.arcs], [["f", "g", "h"], { 1: "−4" }]);
  assert.deepEqual([picture.light.stops, picture.light.falls], [[1], { 1: "4" }]);
  assert.deepEqual(part.inWhole({ kind: "arc", id: 1 }), { kind: "arc", id: 6 });
});

test("a long route or cycle is cut in the middle, but never where something is named", () => {
  const line = graphOf(path(40));
  const all = [...Array(40).keys()];
  const cuts = ({ arcs }) => arcs.filter((arc) => arc.includes("…"));
  assert.deepEqual(cuts(closeUp(line, { arcs: all, vertices: [40] })), ["v3 v37 … 34 arcs …"]);
  assert.deepEqual(cuts(closeUp(line, { arcs: all, vertices: [20, 40] })), [
    "v3 v17 … 14 arcs …",
    "v23 v37 … 14 arcs …",
  ]);
  assert.deepEqual(cuts(closeUp(graphOf([...path(39), [39, 0]]), { arcs: all })), ["v3 v37 … 34 arcs …"]);
});

test("a bushy route keeps the branches that lead to what is named, and counts the rest", () => {
  const star = graphOf([[0, 1], ...Array.from({ length: 30 }, (_, i) => [1, i + 2])]);
  const { part, arcs } = closeUp(star, { arcs: [...star.arcs.keys()], vertices: [9], stops: [3] });
  assert.deepEqual([arcs.sort(), part.leftOut], [["v0 v1 0", "v1 v4 3", "v1 v9 8"], 28]);
});

test("a named snake that ends outside the part is marked where it began", () => {
  const moves = [{ name: "B", colour: 1, head: 0, end: 8, outcome: "absorbed" }];
  const via = Object.fromEntries(path(8).map(([u, v]) => [v, u]));
  const more = { snapshot: { frame: { via }, tails: [], snakes: [], moves }, spotlight: new Set(["B"]) };
  const { picture } = closeUp(graphOf(path(9)), { rivals: [0] }, more);
  assert.deepEqual(picture.traces, [{ arc: 0, snake: "B", colour: 1, text: "B began here" }]);
});

// The edits of a graph, and what they do to its source and to its captions' scenes.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  withArcReversed,
  withoutArc,
  withoutVertex,
  withTypedName,
  withTypedWeight,
  withVertex,
} from "../../visualizer/player/app/editor/edits.js";
import { GRAPH } from "./runs.js";

const graphWithScene = (scene) => ({ ...GRAPH, captions: [{ step: 0, text: "", variant: "basic", scene }] });
const sceneOf = (graph) => graph.captions[0].scene;

test("a new vertex takes the first free name, and a whole position", () => {
  const graph = withVertex({ ...GRAPH, vertices: ["a", "c"] }, { x: 1.4, y: 2.6 });
  assert.equal(graph.vertices.at(-1), "b");
  assert.deepEqual(graph.positions.at(-1), [1, 3]);
});

test("after z the names have numbers", () => {
  let graph = { ...GRAPH, vertices: [], positions: [] };
  for (let i = 0; i < 53; i++) graph = withVertex(graph, { x: 0, y: 0 });
  assert.deepEqual(graph.vertices.slice(25, 28), ["z", "a1", "b1"]);
  assert.deepEqual(graph.vertices.slice(-2), ["z1", "a2"]);
});

test("deleting a vertex takes its arcs, and renumbers the rest and the source", () => {
  const graph = withoutVertex({ ...GRAPH, source: 2 }, 0);
  assert.deepEqual(graph.vertices, ["b", "c"]);
  assert.deepEqual(graph.arcs, [[0, 1, "1.0"]]);
  assert.equal(graph.source, 1);
});

test("deleting the source leaves none", () => {
  assert.equal(withoutVertex({ ...GRAPH, source: 1 }, 1).source, null);
});

test("an arc can be deleted or reversed", () => {
  assert.deepEqual(withoutArc(GRAPH, 0).arcs, [[1, 2, "1.0"]]);
  assert.deepEqual(withArcReversed(GRAPH, 0).arcs[0], [1, 0, "-3"]);
});

test("a weight is taken as people type it, or refused", () => {
  const taken = [" −2 ", "+4", "2,5", "1/3", "1.2e-5"].map((typed) => withTypedWeight(GRAPH, 0, typed).arcs[0][2]);
  assert.deepEqual(taken, ["-2", "4", "2.5", "1/3", "1.2e-5"]);
  assert.equal(withTypedWeight(GRAPH, 0, "−3"), GRAPH);
  for (const typed of ["", "x", "1/0", "1,234", "1e999"]) {
    assert.throws(() => withTypedWeight(GRAPH, 0, typed), /It stays -3/);
  }
});

test("a name must be there, and its own", () => {
  assert.equal(withTypedName(GRAPH, 0, " x\ny ").vertices[0], "x y");
  assert.throws(() => withTypedName(GRAPH, 0, " "), /needs a name/);
  assert.throws(() => withTypedName(GRAPH, 0, "b"), /Another vertex/);
});

test("a scene goes on lighting the same arcs when another is deleted", () => {
  const graph = graphWithScene({ lit_arcs: [0, 1] });
  assert.deepEqual(sceneOf(withoutArc(graph, 0)), { lit_arcs: [0] });
  assert.deepEqual(sceneOf(withoutVertex(graph, 0)), { lit_arcs: [0] });
});

test("a scene goes on lighting a vertex that is renamed, and forgets one that is deleted", () => {
  const graph = graphWithScene({ lit_vertices: ["a", "c"] });
  assert.deepEqual(sceneOf(withTypedName(graph, 2, "x")), { lit_vertices: ["a", "x"] });
  assert.deepEqual(sceneOf(withoutVertex(graph, 0)), { lit_vertices: ["c"] });
});

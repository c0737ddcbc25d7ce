import assert from "node:assert/strict";
import { test } from "node:test";
import { renamed, reversed, reweighed, without, withVertex } from "../../visualizer/player/app/editor/edits.js";
import { GRAPH } from "./runs.js";

test("a new vertex takes the first free name", () => {
  const graph = withVertex({ ...GRAPH, vertices: ["a", "c"] }, { x: 1.4, y: 2.6 });
  assert.deepEqual([graph.vertices.at(-1), graph.positions.at(-1)], ["b", [1, 3]]);
});

test("deleting a vertex takes its arcs, and renumbers the rest and the source", () => {
  const graph = without({ ...GRAPH, source: 2 }, { kind: "vertex", id: 0 });
  assert.deepEqual([graph.vertices, graph.arcs, graph.source], [["b", "c"], [[0, 1, "1.0"]], 1]);
  assert.equal(without({ ...GRAPH, source: 1 }, { kind: "vertex", id: 1 }).source, null);
  assert.deepEqual(without(GRAPH, { kind: "arc", id: 0 }).arcs, [[1, 2, "1.0"]]);
  assert.deepEqual(reversed(GRAPH, 0).arcs[0], [1, 0, "-3"]);
});

test("a weight is taken as people type it, or refused", () => {
  const taken = [" −2 ", "+4", "2,5", "1/3", "1.2e-5"].map((typed) => reweighed(GRAPH, 0, typed).arcs[0][2]);
  assert.deepEqual(taken, ["-2", "4", "2.5", "1/3", "1.2e-5"]);
  assert.equal(reweighed(GRAPH, 0, "−3"), GRAPH);
  for (const typed of ["", "x", "1/0", "1,234", "1e999"])
    assert.throws(() => reweighed(GRAPH, 0, typed), /It stays -3/);
});

test("a name must be there, and its own", () => {
  assert.equal(renamed(GRAPH, 0, " x\ny ").vertices[0], "x y");
  assert.throws(() => renamed(GRAPH, 0, " "), /needs a name/);
  assert.throws(() => renamed(GRAPH, 0, "b"), /Another vertex/);
});

test("a scene goes on lighting the same arcs when another is deleted", () => {
  const captions = [{ step: 0, text: "", variant: "basic", scene: { lit_arcs: [0, 1] } }];
  assert.deepEqual(without({ ...GRAPH, captions }, { kind: "arc", id: 0 }).captions[0].scene, { lit_arcs: [0] });
});

test("a scene goes on lighting a vertex that is renamed, and forgets one that is deleted", () => {
  const graph = { ...GRAPH, captions: [{ step: 0, text: "", variant: "basic", scene: { lit_vertices: ["a", "c"] } }] };
  assert.deepEqual(renamed(graph, 2, "x").captions[0].scene.lit_vertices, ["a", "x"]);
  assert.deepEqual(without(graph, { kind: "vertex", id: 0 }).captions[0].scene.lit_vertices, ["c"]);
});

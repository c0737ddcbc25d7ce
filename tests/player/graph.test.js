import assert from "node:assert/strict";
import { test } from "node:test";
import { withWeight } from "../../visualizer/player/app/editor/edits.js";
import { changesBetween } from "../../visualizer/player/model/graph.js";
import { GRAPH, playing } from "./runs.js";

const caption = (scene) => ({ step: 1, text: "Look", variant: "basic", scene });
const LESSON = { ...GRAPH, positions: GRAPH.vertices.map((_, v) => [v, 0]), captions: [caption({ lit_arcs: [0] })] };

function changed(graph) {
  const changes = changesBetween(LESSON, graph);
  return Object.keys(changes).filter((name) => changes[name]);
}

test("each kind of edit is named, and no other", () => {
  assert.deepEqual(changed(withWeight(LESSON, 1, "2")), ["structure"]);
  assert.deepEqual(changed({ ...LESSON, vertices: ["a", "b", "z"] }), ["structure"]);
  assert.deepEqual(changed({ ...LESSON, arcs: [...LESSON.arcs, [2, 0, "1"]] }), ["structure"]);
  assert.deepEqual(changed({ ...LESSON, positions: LESSON.positions.with(2, [2, 1]) }), ["positions"]);
  assert.deepEqual(changed({ ...LESSON, source: 0 }), ["source"]);
  assert.deepEqual(changed({ ...LESSON, title: "Mine" }), ["title"]);
  for (const scene of [undefined, { lit_arcs: [1] }, { lit_arcs: [0], tree: true }]) {
    assert.deepEqual(changed({ ...LESSON, captions: [caption(scene)] }), ["captions"]);
  }
});

test("a copy is no change, so its run is not asked for again", async () => {
  const { model, asked } = await playing(LESSON);
  const { reel } = model.playback;
  const questions = asked.length;
  assert.deepEqual(changed(structuredClone(LESSON)), []);
  model.showGraph(structuredClone(LESSON), "basic");
  assert.equal(model.playback.reel, reel);
  assert.equal(asked.length, questions);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathName } from "../../visualizer/player/core/wording.js";
import { alongRoutes, livePicture } from "../../visualizer/player/model/picture.js";
import { pathTo, unpackReel } from "../../visualizer/player/model/reel.js";
import { GRAPH, playing, reel, served } from "./runs.js";

test("frames are laid end to end", () => {
  const { snapshots, lives } = unpackReel(reel());
  const column = (name) => snapshots.map((snapshot) => snapshot[name].join(" "));
  assert.deepEqual(column("potential"), ["0 0 0", "0 −3 0", "0 −3 −2", "0 −3 −2", "0 −3 −2"]);
  assert.deepEqual(column("d"), ["0 0 0", "0 −3 0", "0 −3 −2", "0 0 0", "0 0 0"]);
  assert.deepEqual(column("weight"), ["−3 1", "−3 1", "−3 1", "0 0", "0 0"]);
  assert.deepEqual(
    snapshots.map(({ moved }) => moved),
    [0, 1, 2, 2, 2],
  );
  assert.deepEqual([pathTo(GRAPH, snapshots[0].tails, 1), pathTo(GRAPH, snapshots[1].tails, 1)], [[1], [0, 1]]);
  assert.equal(snapshots[1].snakes[0].colour, lives.get("A").colour);
});

test("beside a reason a snake lies the way that it came, unless that would close a cycle", () => {
  const graph = {
    arcs: [
      [0, 2],
      [1, 2],
      [2, 3],
      [3, 2],
    ],
  };
  const snapshot = (via) => ({ frame: { via }, tails: Int32Array.of(-1, -1, 1, 2) });
  assert.deepEqual([...alongRoutes(graph, snapshot({ 2: 0 }), [0]).tails], [-1, -1, 0, 2]);
  assert.deepEqual([...alongRoutes(graph, snapshot({ 2: 0 }), []).tails], [-1, -1, 1, 2]);
  assert.deepEqual([...alongRoutes(graph, snapshot({ 2: 3 }), [3]).tails], [-1, -1, 1, 2]);
});

test("Adjust-Weights shows d folding into ℓ", async () => {
  const { model } = await playing();
  model.updatePlayback({ step: 3 });
  const { vertexLabels, arcLabels, before } = livePicture(model);
  assert.deepEqual([before.vertices, vertexLabels], [{ 1: "−3", 2: "−2" }, ["0", "0", "0"]]);
  assert.deepEqual([before.arcs, arcLabels], [{ 0: "−3", 1: "1" }, ["0", "0"]]);
});

test("a path is named from Python's pieces", () => {
  const graph = { arcs: Array.from({ length: 9 }, (_, v) => [v, v + 1, "1"]) };
  const names = { vertices: [..."abcdefghij"], hops: ["→b #2", ...[..."cdefghij"].map((name) => `→${name}`)] };
  assert.equal(pathName(graph, names, [0, 1]), "a→b #2→c");
  assert.equal(pathName(graph, names, [...graph.arcs.keys()]), "a→b #2→c→…→g→h→i→j");
});

test("input weights are shown as typed until Python has spelled them", async () => {
  const { model, give } = served();
  model.setSwitches({ numbers: "input" });
  model.showGraph(GRAPH, "basic", 1);
  assert.deepEqual(livePicture(model).arcLabels, ["−3", "1.0"]);
  await give("reel 0", reel());
  const { arcLabels, signs, changedVertices } = livePicture(model);
  assert.deepEqual([arcLabels, signs, [...changedVertices]], [["−3", "1"], ["0", "−2"], [1]]);
});

test("the last step shows distances, unless something is lit", async () => {
  const { model, give } = await playing();
  await give("result 0", { source: 0, cycle: [], rows: [{ vertex: 1, distance: "−3", arc: 0 }] });
  model.updatePlayback({ step: 4 });
  assert.deepEqual([livePicture(model).vertexLabels, livePicture(model).paths], [["∞", "−3", "∞"], [0]]);
  model.updatePlayback({ light: { arcs: [1] } });
  assert.deepEqual(livePicture(model).vertexLabels, ["0", "−3", "−2"]);
});

test("a reason shows reduced weights and fades the rest, while its step's numbers stand", async () => {
  const { model, give } = await playing();
  const text = [{ text: "A", snake: true }, { text: " expands." }];
  model.goTo(1);
  model.select({ kind: "snake", id: "A" }, { numbers: "input" });
  await give("snake A", { events: [{ step: 1, text, details: [], light: { stops: [1], falls: { 1: "3" } } }] });
  const { arcLabels, focus, spotlight } = livePicture(model);
  assert.deepEqual(
    [arcLabels, [...focus.arcs], [...focus.vertices], [...spotlight]],
    [["0", "−2"], [1], [1, 2], ["A"]],
  );
  model.updatePlayback({ step: 2 });
  assert.deepEqual([livePicture(model).focus, livePicture(model).light], [null, null]);
});

test("stars are shown until they are switched off", async () => {
  const { model } = await playing();
  assert.equal(livePicture(model).stars, true);
  model.setSwitches({ stars: false });
  assert.equal(livePicture(model).stars, false);
});

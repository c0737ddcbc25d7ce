import assert from "node:assert/strict";
import { test } from "node:test";
import { pathName } from "../../visualizer/player/core/wording.js";
import { defaultRegion } from "../../visualizer/player/model/close-up-region.js";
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

test("Adjust-Weights keeps the numbers, and highlights only its example", async () => {
  const { model } = await playing();
  model.updatePlayback({ step: 3 });
  const { vertexLabels, arcLabels, before, changedArcs, changedVertices } = livePicture(model);
  assert.deepEqual([before.vertices, vertexLabels, [...changedVertices]], [{}, ["0", "−3", "−2"], []]);
  assert.deepEqual([before.arcs, arcLabels, [...changedArcs]], [{ 0: "−3" }, ["0", "0"], [0]]);
});

test("for someone who has chosen d and ℓ, Adjust-Weights shows d folding into ℓ", async () => {
  const { model } = await playing();
  model.setSwitches({ numbers: "weight" });
  model.updatePlayback({ step: 3 });
  const { vertexLabels, arcLabels, before, changedArcs, changedVertices } = livePicture(model);
  assert.deepEqual([before.vertices, vertexLabels, [...changedVertices]], [{ 1: "−3", 2: "−2" }, ["0", "0", "0"], []]);
  assert.deepEqual([before.arcs, arcLabels, [...changedArcs]], [{ 0: "−3", 1: "1" }, ["0", "0"], [0]]);
});

test("a later part of a reel changes a snake's colour in the steps that have arrived", () => {
  const { frames, lives, ...rest } = reel();
  const first = unpackReel({ ...rest, lives, frames: frames.slice(0, 2), hindsight: null });
  const { snapshots } = unpackReel({ ...rest, lives: [{ ...lives[0], colour: 7 }], frames: frames.slice(2) }, first);
  const colours = snapshots.flatMap(({ snakes, moves }) => [...snakes, ...moves]).map(({ colour }) => colour);
  assert.deepEqual(colours, [7, 7, 7, 7]);
});

test("pointing at a snake lights its route, until the step changes", async () => {
  const { model } = await playing();
  model.goTo(1);
  model.updatePlayback({ hoveredSnakes: ["A"] });
  assert.deepEqual([livePicture(model).light, [...livePicture(model).spotlight]], [{ arcs: [0, 1] }, ["A"]]);
  model.goTo(2);
  assert.deepEqual([livePicture(model).light, livePicture(model).spotlight], [null, null]);
});

/** A model with snake A's reason open. Its lead is about arc 0, and its working also about arc 1 and snake B. */
async function explaining() {
  const { model, give } = await playing();
  const light = { arcs: [0], falls: { 1: "3" } };
  const [text, detail] = ["A", "B"].map((name) => [{ text: name, snake: true }]);
  model.goTo(1);
  model.select({ kind: "snake", id: "A" }, { panel: "why" });
  await give("snake A", {
    events: [{ step: 1, text, details: [detail], light, workingLight: { ...light, stops: [1] } }],
  });
  return model;
}

test("the picture shows what the working names only while the working is open", async () => {
  const model = await explaining();
  const shown = () => [[...livePicture(model).focus.arcs], [...livePicture(model).spotlight]];
  assert.deepEqual(shown(), [[0], ["A"]]);
  model.setSwitches({ working: true });
  assert.deepEqual(shown(), [
    [0, 1],
    ["A", "B"],
  ]);
});

test("the deciding arc is marked and is in the close-up, while Try is on offer", async () => {
  const model = await explaining();
  model.updatePlayback({ deciding: { event: model.event, arc: 1 } });
  const picture = livePicture(model);
  assert.deepEqual([picture.focus.arcs.has(1), picture.traces.map(({ arc }) => arc)], [true, [1]]);
  assert.ok(defaultRegion(model, { ...picture, snapshot: null }).arcs.includes(1));
  model.setSwitches({ presenting: true });
  assert.deepEqual([livePicture(model).focus.arcs.has(1), livePicture(model).traces], [false, []]);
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

test("stars are shown with 𝒯, unless they are switched off", async () => {
  const { model } = await playing();
  assert.equal(livePicture(model).stars, false);
  model.setSwitches({ tree: true });
  assert.equal(livePicture(model).stars, true);
  model.setSwitches({ stars: false });
  assert.equal(livePicture(model).stars, false);
});

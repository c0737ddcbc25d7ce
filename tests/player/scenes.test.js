import assert from "node:assert/strict";
import { test } from "node:test";
import { captureRunView, captureScene, captureStepView, restoreView } from "../../visualizer/player/model/view.js";
import { CompareMode } from "../../visualizer/player/modes/compare.js";
import { PredictMode } from "../../visualizer/player/modes/practice/predict.js";
import { GRAPH, playing } from "./runs.js";

const lesson = (scenes) =>
  playing({
    ...GRAPH,
    captions: Object.entries(scenes).map(([step, scene]) => ({ step: +step, text: "", variant: "basic", scene })),
  });
const modesAt = (model, steps) =>
  steps.map((step) => {
    model.goTo(step);
    return model.mode.id;
  });

test("of several modes in one scene, a fixed order picks one", async () => {
  const all = { practice: true, small_step: 0, compare: "dijkstra", predict: true };
  const found = [];
  for (const dropped of [0, 1, 2, 3, 4]) {
    const { model } = await lesson({ 1: Object.fromEntries(Object.entries(all).slice(dropped)) });
    found.push(...modesAt(model, [1]));
  }
  assert.deepEqual(found, ["practising", "stepping-into", "comparing", "predicting", "watching"]);
});

test("a mode for one caption gives way to the scene's lasting one, which ends with the scene", async () => {
  const { model } = await lesson({ 1: { small_step: 0, predict: true }, 3: {} });
  assert.deepEqual(modesAt(model, [0, 1, 2, 3, 2]), [
    "watching",
    "stepping-into",
    "predicting",
    "watching",
    "predicting",
  ]);
});

test("the user's own mode, or leaving the scene's, lasts until a scene names another", async () => {
  const { model } = await lesson({
    0: { predict: true },
    1: { predict: true, tree: true },
    2: {},
    3: { predict: true },
  });
  model.leaveMode();
  assert.deepEqual(modesAt(model, [1]), ["watching"]);
  model.enterMode(new CompareMode(model, "dijkstra"));
  assert.deepEqual(modesAt(model, [2, 3]), ["comparing", "predicting"]);
});

test("a mode that is left takes its data with it, and hears no late answer", async () => {
  const { model, give } = await playing();
  const first = new PredictMode(model);
  model.enterMode(first);
  first.onStep(1);
  model.enterMode(new PredictMode(model));
  await give("quiz 1", { choices: ["Yes"], answer: 0 });
  assert.deepEqual([first.data.quiz, model.mode.choices], [null, []]);
});

test("a view brings back the user's mode, whatever the caption's scene names", async () => {
  const scenes = [
    {},
    { predict: true },
    { practice: true, compare: "dijkstra" },
    { compare: "variant", predict: true },
  ];
  const choices = [
    () => {},
    (model) => model.leaveMode(),
    (model) => model.enterMode(new PredictMode(model)),
    (model) => model.enterMode(new CompareMode(model, "dijkstra")),
  ];
  for (const scene of scenes) {
    for (const choose of choices) {
      const { model } = await lesson({ 0: scene });
      const { model: other } = await lesson({ 0: scene });
      choose(model);
      model.setSwitches({ tree: true });
      await restoreView(other, JSON.parse(JSON.stringify(captureStepView(model))));
      assert.deepEqual(captureScene(other), captureScene(model));
    }
  }
});

test("a scene opens its panel, unless the user is typing in another", async () => {
  for (const [open, expected] of [
    ["tables", "claims"],
    ["captions", "captions"],
    ["text", "text"],
  ]) {
    const { model } = await lesson({ 1: { panel: "claims", tree: true } });
    model.setSwitches({ panel: open });
    model.goTo(1);
    assert.deepEqual([model.switches.panel, model.switches.tree], [expected, true]);
  }
});

test("a link keeps an open reason, and the offline page, which starts at step 0, does not", async () => {
  const { model } = await playing();
  model.goTo(1);
  model.select({ kind: "snake", id: "A" }, { panel: "why", tree: true });
  assert.deepEqual(captureStepView(model), { tree: true, panel: "why", follow: "A", beat: 0 });
  assert.deepEqual(captureRunView(model), { tree: true });
});

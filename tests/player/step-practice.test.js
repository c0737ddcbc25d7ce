import assert from "node:assert/strict";
import { test } from "node:test";
import { withWeight } from "../../visualizer/player/app/editor/edits.js";
import { createStepPractice } from "../../visualizer/player/modes/practice/try-it-yourself.js";
import { GRAPH, practising, press } from "./runs.js";

function check(model, potentials) {
  for (const [v, text] of Object.entries(potentials)) model.mode.type(Number(v), text);
  press(model, "Check");
}

function finish(model) {
  check(model, { 2: "-2" });
  press(model, "The run is done");
  return model.mode.narration().lead;
}

test("a run without a slip has the full score", async () => {
  const { model } = await practising();
  check(model, { 1: "-3" });
  assert.equal(model.playback.step, 1);
  assert.equal(finish(model), "3 of 3 steps right at the first try.");
});

const SLIPS = {
  "a wrong answer": (model) => check(model, { 1: "-1" }),
  "a hint": (model) => press(model, "Hint"),
  "ending the run too early": (model) => press(model, "The run is done"),
};
for (const [name, slip] of Object.entries(SLIPS)) {
  test(`${name} costs the turn's point, though the turn is then done right`, async () => {
    const { model } = await practising();
    slip(model);
    assert.equal(model.playback.step, 0);
    check(model, { 1: "-3" });
    assert.equal(finish(model), "2 of 3 steps right at the first try.");
  });
}

test("text that is no number costs nothing, and neither does a claim that cannot be judged yet", async () => {
  const { model } = await practising();
  check(model, { 1: "x" });
  assert.equal(model.mode.narration().lead, "✗ b needs a whole number, such as −3.");
  check(model, { 1: "-3" });
  press(model, "A negative cycle has closed");
  assert.equal(finish(model), "3 of 3 steps right at the first try.");
});

test("doing one more step at the run's end costs the last point", async () => {
  const { model } = await practising();
  check(model, { 1: "-3" });
  check(model, { 2: "-2" });
  press(model, "Check");
  press(model, "The run is done");
  assert.equal(model.mode.narration().lead, "2 of 3 steps right at the first try.");
});

test("the second press of Hint fills the answer in", async () => {
  const { model } = await practising();
  press(model, "Hint");
  assert.deepEqual([model.mode.narration().lead, model.mode.data.typed[1]], ["Hint at 1.", "0"]);
  press(model, "Show the answer");
  assert.deepEqual([model.mode.narration().lead, model.mode.data.typed[1]], ["Sum at 1.", "−3"]);
});

test("work that was left with Esc is there on coming back", async () => {
  const { model } = await practising();
  check(model, { 1: "-3" });
  model.mode.type(2, "-7");
  model.leaveMode();
  model.enterMode(createStepPractice(model, model.playback.step));
  await new Promise(setImmediate);
  assert.deepEqual(model.mode.data.typed, ["0", "−3", "-7"]);
});

test("the other variant starts the practice again, and an edit ends it", async () => {
  const { model } = await practising();
  const first = model.mode;
  model.showGraph(GRAPH, "improved");
  assert.notEqual(model.mode, first);
  assert.equal(model.mode.id, "practising");
  model.showGraph(withWeight(GRAPH, 0, "-4"), "improved");
  assert.equal(model.mode.id, "watching");
});

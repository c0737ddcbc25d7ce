import assert from "node:assert/strict";
import { test } from "node:test";
import { Navigation } from "../../visualizer/player/model/navigation.js";
import { PredictMode } from "../../visualizer/player/modes/practice/predict.js";
import { bindingFor } from "../../visualizer/player/ui/keyboard.js";
import { playerShortcuts } from "../../visualizer/player/ui/shortcuts.js";
import { playing, practising } from "./runs.js";

/** Presses the keys, and returns each zoom that they have caused. */
function pressKeys(model, ...keys) {
  const zooms = [];
  const panes = { zoom: (direction) => zooms.push(direction) };
  const shortcuts = playerShortcuts(new Navigation(model), panes, {});
  for (const key of keys) bindingFor(model, shortcuts, { key })?.act({ key });
  return zooms;
}

test("while watching, keys reach the player's shortcuts", async () => {
  const { model } = await playing();
  assert.deepEqual(pressKeys(model, "-", "3", "ArrowDown", "T"), [-1]);
  assert.deepEqual([model.playback.step, model.switches.tree], [1, true]);
});

test("in step practice a number never answers, zooms or costs a point", async () => {
  const { model } = await practising();
  const { data } = model.mode;
  assert.deepEqual(pressKeys(model, "-", "3", "1", "4"), []);
  assert.equal(model.mode.data, data);
  assert.match(model.message.text, /Click a vertex first/);
});

test("in step practice a number begins the chosen vertex's potential, and the arrows move it", async () => {
  const { model } = await practising();
  model.mode.choose(1);
  pressKeys(model, "-");
  assert.deepEqual(model.mode.data.typed, ["0", "-", "0"]);
  pressKeys(model, "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp");
  assert.deepEqual([model.mode.data.typed, model.playback.step], [["0", "−2", "0"], 0]);
});

test("Space starts Play in neither kind of practice, and other shortcuts still work there", async () => {
  const { model } = await practising();
  pressKeys(model, " ", "h");
  assert.deepEqual([model.playback.playing, model.switches.profile], [false, true]);
  model.mode.bar.choices[0].act();
  pressKeys(model, " ");
  assert.deepEqual([model.playback.playing, model.mode.scene], [false, { practice: true }]);
});

test("Space pauses a lesson that has played into free practice", async () => {
  const { model } = await practising();
  model.mode.bar.choices[0].act();
  model.updatePlayback({ playing: true });
  pressKeys(model, " ");
  assert.equal(model.playback.playing, false);
});

test("in Predict a digit answers the question", async () => {
  const { model, give } = await playing();
  model.enterMode(new PredictMode(model));
  pressKeys(model, "ArrowRight");
  await give("quiz 1", { choices: ["Yes", "No"], answer: 1, reason: "" });
  pressKeys(model, "2");
  assert.deepEqual([model.playback.step, model.mode.bar.text], [1, "Score 1 / 1"]);
});

test("a key with Ctrl or Shift is not the bare key, unless Shift only makes the character", async () => {
  const { model } = await playing();
  const shortcuts = ["z", "Ctrl+z", "Ctrl+Shift+z", "?", "Home"].map((name) => ({ keys: [name] }));
  const matched = (event) => bindingFor(model, shortcuts, event)?.keys[0];
  assert.equal(matched({ key: "z", metaKey: true }), "Ctrl+z");
  assert.equal(matched({ key: "Z", ctrlKey: true, shiftKey: true }), "Ctrl+Shift+z");
  assert.equal(matched({ key: "?", shiftKey: true }), "?");
  assert.equal(matched({ key: "Home", shiftKey: true }), undefined);
});

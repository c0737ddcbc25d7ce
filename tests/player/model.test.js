import assert from "node:assert/strict";
import { test } from "node:test";
import { Mode } from "../../visualizer/player/model/mode.js";
import { Navigation } from "../../visualizer/player/model/navigation.js";
import { CompareMode } from "../../visualizer/player/modes/compare.js";
import { PredictMode } from "../../visualizer/player/modes/practice/predict.js";
import { stepInto } from "../../visualizer/player/modes/step-into.js";
import { GRAPH, ofLength, playing, practising, reel, served } from "./runs.js";

const edited = (graph) => ({ ...graph, arcs: graph.arcs.with(0, [0, 1, String(graph.arcs[0][2] - 1)]) });

test("the state cannot be written to, and a batch of changes is told once", () => {
  const { model } = served();
  let told = 0;
  model.subscribe(() => told++);
  model.batch(() => {
    model.updatePlayback({ step: 2 });
    model.setSwitches({ tree: true });
  });
  assert.throws(() => Object.assign(model.playback, { step: 3 }), TypeError);
  assert.throws(() => Object.assign(model.switches, { panel: "why" }), TypeError);
  assert.throws(() => Object.assign(model, { mode: null }), TypeError);
  assert.deepEqual([model.playback.step, model.switches.panel, model.switches.tree, told], [2, null, true, 1]);
});

test("an edit keeps the step, or the end", async () => {
  const { model, give } = await playing();
  model.updatePlayback({ step: 2 });
  model.showGraph(edited(GRAPH), "basic");
  await give("reel 0", ofLength(8));
  assert.equal(model.playback.step, 2);
  model.updatePlayback({ step: 7 });
  model.showGraph(edited(model.playback.graph), "basic");
  model.showGraph(edited(model.playback.graph), "basic");
  assert.equal(model.playback.step, 7);
  await give("reel 0", ofLength(11));
  assert.equal(model.playback.step, 10);
});

test("a caption typed while the run is on its way keeps its step, and the run is not asked for again", async () => {
  const { model, asked, give } = await playing();
  model.updatePlayback({ step: 4 });
  const graph = edited(GRAPH);
  model.showGraph(graph, "basic");
  const questions = asked.length;
  model.showGraph({ ...graph, captions: [{ step: model.playback.step, text: "Look", variant: "basic" }] }, "basic");
  assert.equal(asked.length, questions);
  await give("reel 0", ofLength(8));
  assert.equal(model.captionsAt(model.playback.step)[0].text, "Look");
});

test("a graph opened at its end has a real step meanwhile", async () => {
  const { model, give } = served();
  model.showGraph(GRAPH, "basic", Infinity);
  assert.equal(model.playback.step, 0);
  await give("reel 0", reel());
  assert.equal(model.playback.step, 4);
});

test("an answer about an earlier graph is dropped", async () => {
  const { model, asked } = served();
  model.showGraph(GRAPH, "basic", 0);
  model.showGraph(edited(GRAPH), "basic");
  asked[0].resolve(reel());
  await new Promise(setImmediate);
  assert.deepEqual([model.playback.reel, model.message], [null, null]);
});

test("a failed run can be asked for again", async () => {
  const { model, give, refuse } = served();
  model.showGraph(GRAPH, "basic", 0);
  await refuse("reel 0", new Error("No answer."));
  assert.equal(model.message.text, "No answer.");
  model.message.choices[0].act();
  await give("reel 0", reel());
  assert.deepEqual([model.lastStep, model.message], [4, null]);
});

test("a stale failure leaves a newer comparison, story or result alone", async () => {
  const { model, give, refuse } = await playing();
  model.enterMode(new CompareMode(model, "dijkstra"));
  model.enterMode(new CompareMode(model, "bellman-ford"));
  model.select({ kind: "vertex", id: 0 });
  model.select({ kind: "snake", id: "A" });
  model.showGraph({ ...GRAPH, source: 1 }, "basic");
  await give("compare bellman-ford 1", { reel: ofLength(3) });
  for (const question of ["compare dijkstra 0", "compare bellman-ford 0", "vertex 0", "result 0"])
    await refuse(question, new Error("late"));
  assert.deepEqual(
    [model.mode.baseline, model.mode.data.comparison.reel.snapshots.length, model.message],
    ["bellman-ford", 3, null],
  );
  model.enterMode(new CompareMode(model, "variant"));
  await refuse("compare variant 1", new Error("Too long."));
  assert.deepEqual([model.mode.id, model.message.text], ["watching", "Too long."]);
});

test("beside a longer run, going back from its end finds the snakes' last iteration", async () => {
  const { model, give } = await playing();
  const navigation = new Navigation(model);
  model.enterMode(new CompareMode(model, "bellman-ford"));
  await give("compare bellman-ford 0", { reel: ofLength(9) });
  const steps = [() => model.goTo(Infinity), -1, -1, 1, 1].map((move) => {
    if (typeof move === "number") navigation.skipIteration(move);
    else move();
    return model.playback.step;
  });
  assert.deepEqual(steps, [8, 3, 0, 3, 8]);
  model.leaveMode();
  assert.equal(model.playback.step, 4);
});

test("Predict asks before a step that moves snakes, and grades the answer", async () => {
  const { model, give } = await playing();
  const navigation = new Navigation(model);
  model.enterMode(new PredictMode(model));
  for (const [step, choice] of [
    [1, 1],
    [2, 0],
  ]) {
    navigation.next();
    await give(`quiz ${step}`, { choices: ["Yes", "No"], answer: 1, reason: "Because." });
    model.mode.answer(2);
    assert.equal(model.playback.step, step - 1);
    model.mode.answer(choice);
  }
  navigation.next();
  assert.equal(model.playback.step, 3);
  assert.deepEqual(Object.fromEntries(model.mode.data.grades), {
    1: { right: true, text: "✓ Right. Because." },
    2: { right: false, text: "✗ No: the answer is “No”. Because." },
  });
});

test("moves that are made before the small steps have come are not taken for whole steps", async () => {
  const { model, give } = await playing();
  stepInto(model);
  new Navigation(model).next();
  await give("small_steps 1", { steps: [{}, {}, {}] });
  assert.deepEqual([model.mode.id, model.playback.step, model.mode.data.index], ["stepping-into", 1, 1]);
});

test("Step into goes to its step, though the mode that was on held another", async () => {
  const { model } = await practising();
  stepInto(model);
  assert.deepEqual([model.mode.id, model.playback.step], ["stepping-into", 1]);
});

test("small steps are walked through, and end at their step", async () => {
  const { model, give } = await playing();
  const navigation = new Navigation(model);
  stepInto(model);
  await give("small_steps 1", { steps: [{}, {}] });
  const places = ["next", "previous", "next", "next", "next"].map((move) => {
    navigation[move]();
    return `${model.playback.step}/${model.mode.data.index ?? "-"}`;
  });
  assert.deepEqual(places, ["1/1", "1/0", "1/1", "1/-", "2/-"]);
});

/** Step `from` up to `to` of a run of `steps`. */
function part(from, to, steps) {
  const whole = ofLength(to - from);
  return to < steps ? { ...whole, hindsight: null } : whole;
}

test("the timeline grows, and the last step is followed until the user goes elsewhere", async () => {
  const { model, asked, give } = served();
  const navigation = new Navigation(model);
  model.showGraph(GRAPH, "basic", 0);
  await give("reel 0", part(0, 2, 9));
  model.goTo(Infinity);
  assert.deepEqual([model.playback.step, model.atEnd], [1, false]);
  await give("reel 2", part(2, 5, 9));
  assert.equal(model.playback.step, 4);
  navigation.previous();
  assert.deepEqual(
    asked.map(({ question }) => question),
    ["reel 0", "reel 2", "reel 5"],
  );
  await give("reel 5", part(5, 9, 9));
  assert.deepEqual([model.playback.step, model.lastStep, asked.at(-1).question], [3, 8, "result 0"]);
});

test("a run that is opened at a late step shows no earlier one meanwhile", async () => {
  const { model, give } = served();
  model.showGraph(GRAPH, "basic", 3);
  await give("reel 0", part(0, 2, 9));
  assert.equal(model.snapshot, null);
  await give("reel 2", part(2, 5, 9));
  assert.deepEqual([model.playback.step, model.lastStep], [3, 4]);
});

test("first snakes are marked once the run is whole", async () => {
  const { model, give } = served();
  const { frames, hindsight } = reel();
  model.showGraph(GRAPH, "basic", 0);
  await give("reel 0", { ...reel(frames.slice(0, 1)), hindsight: null });
  assert.equal(model.snapshot.snakes[0].first, false);
  await give("reel 1", { ...reel(frames.slice(1)), hindsight });
  assert.deepEqual([model.snapshot.snakes[0].first, model.playback.reel.snapshots[1].reduced], [true, ["0", "−2"]]);
});

test("work that is no longer wanted is stopped, and is asked for afresh when it is wanted again", async () => {
  const { model, asked, give } = await playing();
  model.enterMode(new CompareMode(model, "dijkstra"));
  model.leaveMode();
  await new Promise(setImmediate);
  model.enterMode(new CompareMode(model, "dijkstra"));
  await new Promise(setImmediate);
  const stopped = () => asked.filter(({ signal }) => signal.aborted).map(({ question }) => question);
  assert.deepEqual(stopped(), ["compare dijkstra 0"]);
  await give("compare dijkstra 0", { reel: ofLength(3) });
  assert.equal(model.mode.data.comparison.reel.snapshots.length, 3);
  model.showGraph(edited(model.playback.graph), "basic");
  model.showGraph(edited(model.playback.graph), "basic");
  await new Promise(setImmediate);
  assert.deepEqual([stopped().sort(), model.message], [["compare dijkstra 0", "reel 0", "result 0"], null]);
});

test("Previous goes back through the same captions that Next went through", async () => {
  const captions = [0, 0, 1, 1, 1].map((step) => ({ step, text: "Look", variant: "basic" }));
  const { model } = await playing({ ...GRAPH, captions });
  const navigation = new Navigation(model);
  const placesAfter = (move) =>
    captions.map(() => {
      navigation[move]();
      return `${model.playback.step}.${model.playback.beat}`;
    });
  assert.deepEqual(placesAfter("next"), ["0.1", "1.0", "1.1", "1.2", "2.0"]);
  assert.deepEqual(placesAfter("previous"), ["1.2", "1.1", "1.0", "0.1", "0.0"]);
});

test("a small step's picture has every fall so far, and marks only its own", async () => {
  const { model, give } = await playing();
  stepInto(model);
  const steps = [{ lowered: [{ vertex: 1, d: "−3" }] }, {}, { lowered: [{ vertex: 2, d: "−2" }] }];
  await give("small_steps 1", { steps, subgraph: [], zeroCycles: [] });
  const shown = steps.map(() => {
    const { vertexLabels, changedVertices } = model.mode.picture();
    model.mode.onStep(1);
    return `${vertexLabels.join(" ")} [${[...changedVertices]}]`;
  });
  assert.deepEqual(shown, ["0 −3 0 [1]", "0 −3 0 []", "0 −3 −2 [2]"]);
});

test("a mode is offered Next even at the end of the run", async () => {
  const { model } = await playing();
  const offered = [];
  model.enterMode(Object.assign(new Mode(model), { onStep: (direction) => offered.push(direction) > 0 }));
  model.goTo(Infinity);
  new Navigation(model).next();
  assert.deepEqual(offered, [1]);
});

test("at a lesson's last caption, Predict asks nothing and Next goes on to the next lesson", async () => {
  const { model, asked } = await playing({
    ...GRAPH,
    captions: [{ step: 0, variant: "basic", scene: { last: true } }],
  });
  const navigation = new Navigation(model);
  const pastEnd = [];
  navigation.onPastEnd = (direction) => pastEnd.push(direction);
  model.enterMode(new PredictMode(model));
  navigation.next();
  assert.deepEqual([pastEnd, asked.at(-1).question], [[1], "result 0"]);
});

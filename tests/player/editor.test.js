import assert from "node:assert/strict";
import { test } from "node:test";
import { Editor } from "../../visualizer/player/app/editor/editor.js";
import { EMPTY_GRAPH } from "../../visualizer/player/model/graph.js";
import { Model } from "../../visualizer/player/model/model.js";
import { captionOf, graphOf, LIMITS, revisionOf } from "./revisions.js";

const MINE = revisionOf("a b -3", { entry: "mine" });
const LESSON = graphOf("s t -1", { title: "Lesson", captions: [captionOf("The arc weighs −1.")] });
const SAMPLE = { ...MINE, graph: LESSON, sample: "lesson", entry: null };

const neverAnswer = () => new Promise(() => {});

/** An editor whose autosave only lists, in `saves`, what it is given. */
function editorOf(now = MINE) {
  let keys = 0;
  const autosave = {
    saves: [],
    save: (history, byUser) => autosave.saves.push({ history, byUser }),
    newEntryKey: () => `key ${++keys}`,
  };
  const model = new Model(neverAnswer, [], LIMITS);
  const editor = new Editor(model, autosave, { stamp: "launch", now: { ...now }, past: [], future: [] });
  editor.show(0, false);
  return editor;
}

const change = (editor, fields, kind) => editor.edit({ ...editor.now.graph, ...fields }, kind);
const weigh = (editor, weight, kind) => change(editor, { arcs: [[0, 1, weight]] }, kind);
const move = (editor) => change(editor, { positions: editor.now.graph.positions.toReversed() });

/** The weight on screen after each "undo" or "redo". */
function weightsAfter(editor, ...actions) {
  return actions.map((action) => {
    editor[action]();
    return editor.model.playback.graph.arcs[0][2];
  });
}

/** Whether the model takes what `act` shows for another graph, rather than for an edit. */
function opensAnother({ model }, act) {
  const before = model.playback.openCount;
  act();
  return model.playback.openCount > before;
}

// Undo.

test("a new edit leaves nothing to redo", () => {
  const editor = editorOf();
  weigh(editor, "1");
  assert.deepEqual(weightsAfter(editor, "undo"), ["-3"]);
  weigh(editor, "2");
  assert.deepEqual(weightsAfter(editor, "redo", "undo", "redo", "redo"), ["2", "-3", "2", "2"]);
});

test("edits of one kind in a row are undone together", () => {
  const editor = editorOf();
  weigh(editor, "1");
  weigh(editor, "2", "typing");
  weigh(editor, "23", "typing");
  assert.deepEqual(weightsAfter(editor, "undo", "undo"), ["1", "-3"]);
});

test("Undo ends a row of edits of one kind", () => {
  const editor = editorOf();
  weigh(editor, "1");
  weigh(editor, "2", "typing");
  editor.undo();
  weigh(editor, "3", "typing");
  assert.deepEqual(weightsAfter(editor, "undo"), ["1"]);
});

test("the oldest edits are forgotten", () => {
  const editor = editorOf();
  for (let weight = 0; weight < 250; weight++) weigh(editor, String(weight));
  assert.equal(editor.past.length, 201);
  assert.deepEqual(weightsAfter(editor, "undo"), ["248"]);
});

test("Undo and Redo open a graph afresh only where one was opened", () => {
  const editor = editorOf();
  editor.open(graphOf("x y 5"));
  weigh(editor, "6");
  const opened = ["undo", "undo", "redo", "redo"].map((action) => opensAnother(editor, () => editor[action]()));
  assert.deepEqual(opened, [false, true, true, false]);
});

test("Undo takes a graph that differs by several vertices for another", () => {
  const editor = editorOf();
  editor.edit(graphOf("a b 1, b c 1"));
  editor.edit(graphOf("a b 1, b c 1, d e 1"));
  const opened = [1, 2].map(() => opensAnother(editor, () => editor.undo()));
  assert.deepEqual(opened, [true, false]);
});

test("the variant is undone like an edit, and an opened graph inherits it", () => {
  const editor = editorOf();
  editor.setVariant("improved");
  editor.open(graphOf("x y 5"));
  assert.equal(editor.model.playback.variant, "improved");
  editor.undo();
  editor.undo();
  assert.equal(editor.model.playback.variant, "basic");
});

test("autosave is given each history, and Undo does not change one that it already has", () => {
  const editor = editorOf();
  weigh(editor, "1");
  const edited = editor.now;
  editor.undo();
  assert.deepEqual(editor.autosave.saves, [
    { history: { stamp: "launch", now: MINE, past: [], future: [] }, byUser: false },
    { history: { stamp: "launch", now: edited, past: [MINE], future: [] }, byUser: true },
    { history: { stamp: "launch", now: MINE, past: [], future: [edited] }, byUser: true },
  ]);
});

// Samples.

test("a sample stays one when a vertex is moved or the source is chosen", () => {
  const editor = editorOf(SAMPLE);
  move(editor);
  change(editor, { source: 1 });
  assert.deepEqual({ ...editor.now, graph: LESSON }, SAMPLE);
  assert.equal(editor.now.graph.title, "Lesson");
});

test("a sample with another weight becomes the user's, and loses its captions", () => {
  const editor = editorOf(SAMPLE);
  weigh(editor, "5");
  const graph = graphOf("s t 5", { title: "Lesson (edited)", captions: [] });
  assert.deepEqual(editor.now, { graph, variant: "basic", sample: null, entry: "key 1" });
  editor.undo();
  assert.deepEqual(editor.now, SAMPLE);
});

test("a sample with another caption becomes the user's, and keeps its captions", () => {
  const editor = editorOf(SAMPLE);
  const captions = [...LESSON.captions, captionOf("Mine", 1)];
  change(editor, { captions });
  assert.deepEqual(editor.now.graph, { ...LESSON, title: "Lesson (edited)", captions });
  assert.equal(editor.now.sample, null);
});

test("a sample with another title becomes the user's, under just that title", () => {
  const editor = editorOf(SAMPLE);
  change(editor, { title: "Mine" });
  assert.deepEqual(editor.now.graph, { ...LESSON, title: "Mine" });
  assert.equal(editor.now.sample, null);
});

test("the user's own graph keeps its title and captions through an edit", () => {
  const editor = editorOf({ ...MINE, graph: LESSON });
  weigh(editor, "5");
  assert.deepEqual(editor.now.graph, { ...LESSON, arcs: [[0, 1, "5"]] });
});

// Entries.

test("an edit keeps the entry key, unless it replaces the graph or starts from an empty one", () => {
  const editor = editorOf();
  weigh(editor, "1");
  assert.equal(editor.now.entry, "mine");
  editor.edit(graphOf("x y 5"), "text", true);
  assert.equal(editor.now.entry, "key 1");
  editor.edit(EMPTY_GRAPH);
  editor.edit(graphOf("p q 1"));
  assert.equal(editor.now.entry, "key 2");
});

test("an opened graph gets a new entry key, unless it is a sample or brings one", () => {
  const editor = editorOf();
  const keys = [{}, { sample: "lesson" }, { entry: "given" }].map((fields) => {
    editor.open(LESSON, fields);
    return editor.now.entry;
  });
  assert.deepEqual(keys, ["key 1", null, "given"]);
});

test("renaming reaches all of one graph's history, and is not undone", () => {
  const editor = editorOf();
  weigh(editor, "1");
  weigh(editor, "2");
  editor.open(graphOf("x y 5"));
  editor.undo();
  editor.undo();
  editor.rename("mine", "New");
  const titles = [...editor.past, editor.now, ...editor.future].map(({ graph }) => graph.title);
  assert.deepEqual(titles, ["New", "New", "x y 5", "New"]);
  assert.equal(editor.model.playback.graph.title, "New");
  assert.equal(editor.autosave.saves.at(-1).byUser, false);
});

// Warnings and messages.

test("a warning outlasts edits, and once it is dismissed, Undo does not bring it back", () => {
  const editor = editorOf();
  editor.open(graphOf("x y 5"), { warning: "Line 2 was left out." });
  weigh(editor, "6");
  assert.equal(editor.model.playback.warning, "Line 2 was left out.");
  editor.dismissWarning();
  assert.equal(editor.model.playback.warning, "");
  editor.undo();
  assert.equal("warning" in editor.now, false);
});

test("a warning does not pass to another graph that is typed over this one", () => {
  const editor = editorOf();
  editor.open(graphOf("x y 5"), { warning: "Line 2 was left out." });
  editor.edit(graphOf("p q 1"), null, true);
  assert.equal(editor.model.playback.warning, "");
});

test("opening a graph clears the message, and goes to the given step", () => {
  const editor = editorOf();
  editor.model.showMessage({ text: "Old" });
  editor.open(graphOf("x y 5"), {}, 3);
  assert.equal(editor.model.message, null);
  assert.equal(editor.model.playback.step, 3);
});

// Graphs that take time to come.

test("a fetched graph is laid out, unless it is too large to draw", async () => {
  const editor = editorOf();
  const small = graphOf("x y 5", { positions: [] });
  const large = { ...small, arcs: Array(LIMITS.arcs + 1).fill([0, 1, "1"]) };
  assert.equal((await editor.fetchGraph("", async () => ({ graph: small }))).graph.positions.length, 2);
  assert.equal((await editor.fetchGraph("", async () => ({ graph: large }))).graph, large);
  assert.equal(await editor.fetchGraph("", async () => null), null);
});

test("a fetch is stopped by any other choice, but not by moving a vertex", async () => {
  const editor = editorOf();
  function fetchDuring(act) {
    const fetching = editor.fetchGraph("", async () => null);
    act();
    return fetching;
  }
  await fetchDuring(() => move(editor));
  const choices = [
    () => weigh(editor, "1"),
    () => editor.open(editor.now.graph),
    () => editor.fetchGraph("", async () => null),
  ];
  for (const choice of choices) await assert.rejects(fetchDuring(choice), { name: "AbortError" });
});

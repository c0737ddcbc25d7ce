import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { MyGraphsActions } from "../../visualizer/player/app/my-graphs/my-graphs-actions.js";
import { newBrowser } from "./fake-browser.js";
import { openTab, storedTitles } from "./fake-tab.js";
import { graphOf, LIMITS, releasedFile } from "./revisions.js";

let browser;
let tab;
let actions;

async function start(settings = {}) {
  browser = Object.assign(await newBrowser(), settings);
  tab = await openTab(browser);
  actions = new MyGraphsActions(tab.editor, LIMITS);
}
beforeEach(() => start());

async function entryTitled(title) {
  const { entries } = await actions.list();
  return entries.find((entry) => entry.work.title === title);
}

/** Performs one of a row's actions. */
async function perform(action, title, ...rest) {
  const entry = await entryTitled(title);
  return tab.do(() => actions[action](entry, ...rest));
}

async function saveAll() {
  let file;
  const message = await actions.saveAll((blob) => {
    file = blob;
  });
  const { graphs } = JSON.parse(await file.text());
  return { file, message, titles: graphs.map(({ graph }) => graph.title) };
}

test("an opened entry has its own variant, and takes the later edits", async () => {
  await tab.do((editor) => editor.open(graphOf("a b -1"), { variant: "improved" }));
  await tab.do((editor) => editor.open(graphOf("c d -2"), { variant: "basic" }));
  assert.equal(actions.isShown(await entryTitled("a b -1")), false);
  await perform("open", "a b -1");
  assert.deepEqual(tab.graph, graphOf("a b -1"));
  assert.equal(tab.editor.now.variant, "improved");
  assert.equal(actions.isShown(await entryTitled("a b -1")), true);
  await tab.edit({ title: "Edited" });
  assert.deepEqual(await storedTitles(browser), ["Edited", "c d -2"]);
});

test("opening the entry on screen does nothing, unless another tab has changed it", async () => {
  await tab.open("a b -1");
  const { now } = tab.editor;
  await perform("open", "a b -1");
  assert.equal(tab.editor.now, now);

  const other = await openTab(browser);
  const entry = await entryTitled("a b -1");
  await other.do((editor) => new MyGraphsActions(editor, LIMITS).rename(entry, "Theirs"));
  await perform("open", "Theirs");
  assert.equal(tab.graph.title, "Theirs");
});

test("an entry that is opened again and edited keeps both states after Undo", async () => {
  await tab.open("a b -1");
  await tab.openSample();
  await perform("open", "a b -1");
  await tab.retype("a b -1, b c 2");
  await tab.undo();
  await tab.openSample();
  assert.equal((await actions.list()).entries.length, 2);
  assert.equal((await entryTitled("a b -1")).arcs, 1);
  assert.equal((await entryTitled("a b -1 (before Undo)")).arcs, 2);
});

test("renaming reaches the graph on screen and those in the history, and makes no second entry", async () => {
  await tab.open("a b -1");
  await tab.open("c d -2");
  await perform("rename", "a b -1", "Old");
  assert.deepEqual(await storedTitles(browser), ["Old", "c d -2"]);
  await perform("rename", "c d -2", "New");
  assert.equal(tab.graph.title, "New");
  await tab.undo();
  assert.equal(tab.graph.title, "Old");
  await tab.retype("a b -7");
  assert.deepEqual(await storedTitles(browser), ["Old", "New"]);
});

test("each copy gets a title of its own", async () => {
  await tab.open("a b -1");
  assert.equal(await perform("copy", "a b -1"), "Copied as “a b -1 (copy)”.");
  await perform("copy", "a b -1");
  assert.deepEqual(await storedTitles(browser), ["a b -1 (copy 2)", "a b -1 (copy)", "a b -1"]);
});

test("deleting frees the pieces at once", async () => {
  const piecesBefore = await browser.records("pieces");
  await actions.restore(
    new Blob([JSON.stringify({ my_graphs: 1, graphs: [{ variant: "basic", graph: graphOf("a b 5") }] })]),
  );
  assert.equal(await perform("delete", "a b 5"), "Deleted “a b 5”.");
  assert.deepEqual(await browser.records("pieces"), piecesBefore);
});

test("Undo delete brings graphs back, the last first, in their old places and ready for edits", async () => {
  await tab.open("a b -1");
  await tab.open("c d -2");
  await perform("delete", "a b -1");
  await perform("delete", "c d -2");
  assert.deepEqual(await storedTitles(browser), []);
  assert.equal(await tab.do(() => actions.undoDelete()), "“c d -2” is back.");
  assert.equal(actions.canUndoDelete, true);
  await tab.do(() => actions.undoDelete());
  assert.equal(actions.canUndoDelete, false);
  assert.deepEqual(await storedTitles(browser), ["c d -2", "a b -1"]);
  await tab.edit({ title: "Edited" });
  assert.deepEqual(await storedTitles(browser), ["Edited", "a b -1"]);
});

test("an Undo delete that finds no room can be tried again", async () => {
  await tab.open("a b -1");
  await perform("delete", "a b -1");
  browser.hasRoomFor = () => false;
  await assert.rejects(actions.undoDelete(), { name: "QuotaExceededError" });
  assert.equal(actions.canUndoDelete, true);
});

test("Save all and Restore carry the graphs to another browser, in their order", async () => {
  await tab.open("a b -1");
  await tab.open("c d -2");
  const { file, message } = await saveAll();
  assert.equal(message, "Saved 2 graphs as my-graphs.json.");
  await start();
  assert.equal(await actions.restore(file), "Restored 2 graphs.");
  assert.deepEqual(await storedTitles(browser), ["c d -2", "a b -1"]);
});

test("Restore says what was here already and what was damaged", async () => {
  const text = releasedFile("c0fe8f3/saved/my-graphs.json");
  await actions.restore(new Blob([text]));
  const message = await actions.restore(new Blob([text.replace("[0,1,", "[0,9,")]));
  assert.equal(message, "Restored 0 graphs. Here already: 2 graphs. Left out as damaged: 1 graph.");
});

test("Save all includes the graphs that found no room", async () => {
  await tab.open("old one -1");
  browser.hasRoomFor = () => false;
  await tab.open("a b -1");
  await tab.openSample();
  assert.deepEqual((await saveAll()).titles, ["a b -1", "old one -1"]);
});

test("without a database, Save all rescues the unsaved graphs, and fails if there are none", async () => {
  await start({ database: "blocked" });
  await assert.rejects(saveAll(), { name: "SecurityError" });
  await tab.open("a b -1");
  assert.deepEqual((await saveAll()).titles, ["a b -1"]);
});

test("a damaged entry is set aside until it is discarded, and the others open", async () => {
  for (const text of ["a b -1", "c d -2", "e f -3"]) await tab.open(text);
  const damaged = await entryTitled("c d -2");
  await browser.useStore("pieces", (store) => store.put('["x","y"]', damaged.work.pieces[0]));
  await browser.useStore("entries", (store) => store.put({ id: "junk", work: 3 }));
  await assert.rejects(perform("open", "c d -2"), /“c d -2” is damaged and has been set aside/);
  assert.equal((await actions.list()).damagedItems.length, 2);
  await perform("open", "a b -1");
  assert.deepEqual(tab.graph, graphOf("a b -1"));
  assert.equal(await actions.discardDamagedItems(), "Discarded.");
  assert.deepEqual((await actions.list()).damagedItems, []);
});

test("a warning stays with its entry, and in the file of all graphs, until it is dismissed", async () => {
  const warning = "Line 2 was left out.";
  await tab.do((editor) => editor.open({ ...graphOf("a b -1"), title: "Lossy" }, { warning }));
  const { file } = await saveAll();
  await start();
  await actions.restore(file);
  await perform("open", "Lossy");
  assert.equal(tab.editor.model.playback.warning, warning);
  await tab.do((editor) => editor.dismissWarning());
  await tab.open("c d -2");
  await perform("open", "Lossy");
  assert.equal(tab.editor.model.playback.warning, "");
});

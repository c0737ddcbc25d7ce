import assert from "node:assert/strict";
import { test } from "node:test";
import { EMPTY_GRAPH } from "../../visualizer/player/model/graph.js";
import { newBrowser } from "./fake-browser.js";
import { openTab, storedTitles } from "./fake-tab.js";
import { captionOf, graphOf } from "./revisions.js";

const RETRY_DELAY = 3000;

async function firstTab(settings = {}) {
  const browser = Object.assign(await newBrowser(), settings);
  return { browser, tab: await openTab(browser) };
}

/** Each entry of My graphs as its title and its number of arcs, sorted. */
async function storedSizes(browser) {
  const entries = await browser.records("entries");
  return entries.map((entry) => `${entry.work.title}: ${entry.arcs}`).sort();
}

const titlesOf = (revisions) => revisions.map(({ graph }) => graph.title);

// One tab.

test("neither a sample nor an empty graph goes into My graphs", async () => {
  const { browser, tab } = await firstTab();
  await tab.do((editor) => editor.open(EMPTY_GRAPH));
  assert.deepEqual(await storedTitles(browser), []);
});

test("the edits of one graph share one entry", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  await tab.retype("a b -1, b c 2");
  await tab.edit({ title: "Mine" });
  assert.deepEqual(await storedSizes(browser), ["Mine: 2"]);
});

test("a graph that is opened twice is stored once, and one that is typed over it is stored beside it", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  await tab.open("a b -1");
  await tab.do((editor) => editor.edit(graphOf("x y -5"), "text", true));
  assert.deepEqual(await storedTitles(browser), ["x y -5", "a b -1"]);
});

test("a graph is stored even if another is opened before the write", async () => {
  const { browser, tab } = await firstTab();
  tab.doWithoutSaving((editor) => editor.open(graphOf("a b -1")));
  await tab.openSample();
  assert.deepEqual(await storedTitles(browser), ["a b -1"]);
});

test("an edit that is made during a write is stored too", async () => {
  const { browser, tab } = await firstTab();
  browser.hasRoomFor = () => {
    browser.hasRoomFor = () => true;
    tab.doWithoutSaving((editor) => editor.edit({ ...tab.graph, title: "Meanwhile" }));
    return true;
  };
  await tab.open("a b -1");
  assert.deepEqual(await storedTitles(browser), ["Meanwhile"]);
});

test("a reload brings back the graph and its undo history, and leaves one record of the tab", async () => {
  const { browser, tab } = await firstTab();
  await tab.do((editor) => editor.open(graphOf("a b -1"), { variant: "improved", warning: "Line 2 was left out." }));
  await tab.edit({ captions: [captionOf("Look here")] });
  await tab.open("c d -2");
  await tab.undo();
  const { now, past, future } = tab.editor;
  await tab.reload();
  assert.deepEqual([tab.editor.now, tab.editor.past, tab.editor.future], [now, past, future]);
  assert.equal(tab.autosave.foundDamage, false);
  assert.equal((await browser.records("tabs")).length, 1);
  await tab.edit({ title: "After" });
  assert.deepEqual(await storedTitles(browser), ["After", "c d -2"]);
});

test("edits leave no heap of old pieces", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  for (let length = 1; length <= 130; length++) {
    await tab.edit({ captions: [captionOf("x".repeat(length))] }, "caption");
  }
  assert.ok((await browser.records("pieces")).length < 60);
});

test("the browser is asked once to keep the graphs, and only when there is one", async () => {
  const { browser, tab } = await firstTab();
  await tab.openSample();
  assert.equal(browser.persistRequests, 0);
  await tab.open("a b -1");
  await tab.open("a b -2");
  assert.equal(browser.persistRequests, 1);
});

// Undo.

async function undoneEdit() {
  const { browser, tab } = await firstTab();
  await tab.do((editor) => editor.open(graphOf("a b -1", { title: "G" })));
  await tab.retype("a b -1, b c 2");
  await tab.undo();
  return { browser, tab };
}

test("Undo keeps both states, through a reload, until Redo", async () => {
  const { browser, tab } = await undoneEdit();
  assert.deepEqual(await storedSizes(browser), ["G (before Undo): 2", "G: 1"]);
  await tab.reload();
  assert.deepEqual(await storedSizes(browser), ["G (before Undo): 2", "G: 1"]);
  await tab.redo();
  assert.deepEqual(await storedSizes(browser), ["G: 2"]);
  await tab.undo();
  await tab.undo();
  assert.deepEqual(await storedSizes(browser), ["G: 2"]);
});

test("an edit after Undo drops the undone state", async () => {
  const { browser, tab } = await undoneEdit();
  await tab.retype("a b -7");
  assert.deepEqual(await storedSizes(browser), ["G: 1"]);
});

test("opening another graph after Undo keeps both states", async () => {
  const { browser, tab } = await undoneEdit();
  await tab.openSample();
  assert.deepEqual(await storedSizes(browser), ["G (before Undo): 2", "G: 1"]);
});

test("a graph that is undone altogether is kept as it was at its furthest", async () => {
  const { browser, tab } = await undoneEdit();
  await tab.undo();
  await tab.openSample();
  assert.deepEqual(await storedSizes(browser), ["G: 2"]);
});

test("undoing a caption makes a second entry, and undoing a move does not", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  await tab.edit({ positions: tab.graph.positions.toReversed() });
  await tab.undo();
  assert.deepEqual(await storedSizes(browser), ["a b -1: 1"]);
  await tab.edit({ captions: [captionOf("Look here")] });
  await tab.undo();
  assert.deepEqual(await storedSizes(browser), ["a b -1 (before Undo): 1", "a b -1: 1"]);
});

// Several tabs.

for (const hasLocks of [true, false]) {
  test(`two tabs on one graph never overwrite each other, ${hasLocks ? "with" : "without"} locks`, async () => {
    const { browser, tab } = await firstTab({ hasLocks });
    await tab.open("a b -1");
    await tab.edit({ title: "First" });
    const other = await openTab(browser);
    assert.deepEqual(other.graph, tab.graph);
    assert.deepEqual(other.editor.past, []);
    await other.edit({ title: "Second" });
    assert.deepEqual(await storedTitles(browser), ["Second", "First"]);

    await tab.reload();
    assert.equal(tab.graph.title, "First");
    assert.deepEqual(await storedTitles(browser), ["Second", "First"]);
    assert.equal((await openTab(browser)).graph.title, "Second");
    await tab.edit({ title: "First, later" });
    assert.deepEqual(await storedTitles(browser), ["First, later", "Second"]);
  });
}

test("a tab does not overwrite what a closed tab has changed since", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  const other = await openTab(browser);
  await tab.edit({ title: "First" });
  tab.page.close();
  await other.edit({ title: "Second" });
  assert.deepEqual(await storedTitles(browser), ["Second", "First"]);
});

test("a graph that is carried on in a later tab stays one", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  tab.page.close();
  const later = await openTab(browser);
  await later.edit({ title: "Carried on" });
  assert.deepEqual(await storedTitles(browser), ["Carried on"]);
});

test("a graph that an open tab has left for another can be carried on", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  const other = await openTab(browser);
  await tab.openSample();
  await other.edit({ title: "Carried on" });
  assert.deepEqual(await storedTitles(browser), ["Carried on"]);
});

test("a duplicated tab gets the undo history, and then goes its own way", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  const duplicate = await openTab(browser, { ...tab.page.sessionStorage });
  assert.deepEqual(titlesOf(duplicate.editor.past), ["s t -1"]);
  await duplicate.edit({ title: "Duplicate" });
  await tab.reload();
  assert.deepEqual(titlesOf([...tab.editor.past, tab.editor.now]), ["s t -1", "a b -1"]);
});

test("a new tab does not bring back a graph that has been deleted", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  await browser.useStore("entries", (store) => store.clear());
  assert.equal((await openTab(browser)).editor.now.sample, "first");
});

test("only the latest twenty closed tabs keep their records", async () => {
  const { browser, tab } = await firstTab();
  for (let i = 0; i < 23; i++) {
    const other = await openTab(browser);
    await other.edit({ title: `Tab ${i}` });
    other.page.close();
  }
  await tab.reload();
  const titles = (await browser.records("tabs")).map((record) => record.now.title);
  assert.equal(titles.length, 21);
  assert.ok(titles.includes("Tab 3") && !titles.includes("Tab 2"));
});

// A tab that ends before its write.

test("a tab that is closed before its write leaves its graph to the next", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  tab.doWithoutSaving((editor) => editor.edit({ ...tab.graph, title: "Last moment" }));
  tab.page.close();
  await browser.advance();
  assert.deepEqual(await storedTitles(browser), ["a b -1"]);

  const next = await openTab(browser);
  assert.equal(next.graph.title, "Last moment");
  assert.deepEqual(await storedTitles(browser), ["Last moment"]);
  assert.deepEqual(Object.keys(browser.localStorage), []);
  await next.edit({ title: "Carried on" });
  assert.deepEqual(await storedTitles(browser), ["Carried on"]);
});

test("a reload before the write keeps the undo history too", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  tab.doWithoutSaving((editor) => editor.edit({ ...tab.graph, title: "Last moment" }));
  await tab.reload();
  assert.deepEqual(titlesOf([...tab.editor.past, tab.editor.now]), ["s t -1", "a b -1", "Last moment"]);
  assert.deepEqual(await storedTitles(browser), ["Last moment"]);
  assert.deepEqual(Object.keys(tab.page.sessionStorage), ["snakes-1-tab"]);
});

test("a tab that is closed after its write leaves nothing in web storage but its id", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  tab.page.close();
  assert.deepEqual(Object.keys({ ...browser.localStorage, ...tab.page.sessionStorage }), ["snakes-1-tab"]);
});

test("a crash loses only what was not yet written", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  tab.doWithoutSaving((editor) => editor.edit({ ...tab.graph, title: "Lost" }));
  tab.page.crash();
  assert.equal((await openTab(browser)).graph.title, "a b -1");
});

// A store that is full or blocked.

test("while the store is full the user is told, and the write is tried again", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("old one -1");
  browser.hasRoomFor = () => false;
  await tab.open("a b -1");
  assert.equal(tab.problem, "full");
  await tab.openSample();
  assert.equal(tab.problem, "full");
  assert.equal((await openTab(browser)).graph.title, "old one -1");

  browser.hasRoomFor = () => true;
  await browser.advance(RETRY_DELAY / 2);
  assert.equal(tab.problem, "full");
  await browser.advance(RETRY_DELAY / 2);
  assert.equal(tab.problem, null);
  assert.deepEqual(await storedTitles(browser), ["a b -1", "old one -1"]);
});

test("a store that is nearly full gives up the undo history and closed tabs, and keeps the graphs", async () => {
  const { browser, tab } = await firstTab();
  (await openTab(browser)).page.close();
  browser.hasRoomFor = (store, record) => store !== "tabs" || record.past.length === 0;
  await tab.open("a b -1");
  assert.equal(tab.problem, "no-history");
  assert.deepEqual(await storedTitles(browser), ["a b -1"]);
  assert.equal((await browser.records("tabs")).length, 1);
  await tab.reload();
  assert.deepEqual(titlesOf([...tab.editor.past, tab.editor.now]), ["a b -1"]);
});

test("without a database the user is told once there is a graph, and a reload keeps it", async () => {
  const { browser, tab } = await firstTab({ database: "blocked" });
  assert.equal(tab.problem, null);
  await tab.open("a b -1");
  assert.equal(tab.problem, "blocked");
  await tab.reload();
  assert.equal(tab.graph.title, "a b -1");
  assert.equal(tab.problem, "blocked");

  browser.database = "working";
  await browser.advance(RETRY_DELAY);
  assert.equal(tab.problem, null);
  assert.deepEqual(await storedTitles(browser), ["a b -1"]);
});

test("an unsaved graph further back in the history is saved after a reload, even without localStorage", async () => {
  const { browser, tab } = await firstTab({ database: "blocked" });
  browser.localStorage.limitTo(0);
  await tab.open("a b -1");
  await tab.retype("a b -1, b c 2");
  await tab.openSample();
  browser.database = "working";
  await tab.reload();
  assert.deepEqual(await storedSizes(browser), ["a b -1: 2"]);
});

test("a database that never answers counts as blocked", async () => {
  const { browser, tab } = await firstTab({ database: "blocked" });
  browser.database = "silent";
  await tab.open("a b -1");
  assert.equal(tab.problem, null);
  await browser.advance(4000);
  await browser.advance(4000);
  assert.equal(tab.problem, "blocked");
});

test("without web storage the graphs are still stored", async () => {
  const { browser, tab } = await firstTab({ blocksWebStorage: true });
  await tab.open("a b -1");
  await tab.reload();
  assert.equal(tab.graph.title, "a b -1");
  assert.deepEqual(await storedTitles(browser), ["a b -1"]);
});

// Damage.

const WITH_A_MISSING_VERTEX = { graph: graphOf("a b -1", { arcs: [[0, 99, "1"]] }), variant: "basic", sample: null };

for (const text of ["{}", "[", '{"now": {}, "past": 3}', JSON.stringify(WITH_A_MISSING_VERTEX)]) {
  test(`damaged web storage is set aside once, and stops nothing: ${text.slice(0, 22)}`, async () => {
    const browser = await newBrowser();
    browser.localStorage.setItem("snakes-1", text);
    const tab = await openTab(browser, { "snakes-1": text, "snakes-1-tab": '{"step": -1}' });
    assert.equal(tab.autosave.foundDamage, true);
    assert.equal(tab.editor.now.sample, "first");
    await tab.reload();
    assert.equal(tab.autosave.foundDamage, false);
    const setAside = await browser.records("aside");
    assert.deepEqual(
      setAside.map(({ data }) => data),
      [text, text],
    );
  });
}

test("if the graph on screen is damaged, a reload shows the one before it", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  await tab.open("c d -2");
  const [record] = await browser.records("tabs");
  await browser.useStore("pieces", (store) => store.put('["x","y"]', record.now.pieces[0]));
  await browser.useStore("tabs", (store) => store.put({ id: "junk" }));
  await tab.reload();
  assert.equal(tab.autosave.foundDamage, true);
  assert.deepEqual(titlesOf([...tab.editor.past, tab.editor.now]), ["s t -1", "a b -1"]);
  assert.equal((await browser.records("tabs")).length, 1);
});

test("a new graph that shares a damaged piece with an old one is stored whole", async () => {
  const { browser, tab } = await firstTab();
  await tab.open("a b -1");
  const [entry] = await browser.records("entries");
  const [verticesPiece] = entry.work.pieces;
  await browser.useStore("pieces", (store) => store.put('["x","y"]', verticesPiece));
  await tab.reload();
  await tab.open("a b -5");
  await tab.reload();
  assert.deepEqual([tab.graph.vertices, tab.graph.arcs], [["a", "b"], [[0, 1, "-5"]]]);
});

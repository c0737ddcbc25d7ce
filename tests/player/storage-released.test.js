// What the releases stored must be read, and must be written again in the same shape.

import assert from "node:assert/strict";
import { test } from "node:test";
import { transact } from "../../visualizer/player/app/storage/database.js";
import { loadEntry, saveEntry } from "../../visualizer/player/app/storage/repository.js";
import { newBrowser } from "./fake-browser.js";
import { openTab, storedTitles } from "./fake-tab.js";
import { FIRST_RELEASE, LIMITS, RELEASES_WITH_A_DATABASE, releasedStorage } from "./revisions.js";

const FIRST = releasedStorage(FIRST_RELEASE);

async function browserOfTheFirstRelease() {
  const browser = await newBrowser();
  Object.assign(browser.localStorage, FIRST.localStorage);
  return browser;
}

const recordsOf = (store) => store.records.map(([, record]) => record);

test("a tab of the first release keeps its undo history", async () => {
  const tab = await openTab(await browserOfTheFirstRelease(), FIRST.sessionStorage);
  await tab.reload();
  const { now, past, future } = JSON.parse(FIRST.sessionStorage["snakes-1"]);
  const found = [...tab.editor.past, tab.editor.now, ...tab.editor.future];
  assert.deepEqual(
    found.map(({ graph, variant, sample }) => ({ graph, variant, sample })),
    [...past, now, ...future],
  );
});

test("what the first release stored becomes My graphs once", async () => {
  const browser = await browserOfTheFirstRelease();
  browser.putDuration = 1;
  const tab = await openTab(browser, FIRST.sessionStorage);
  // That tab was left with an edit undone.
  assert.deepEqual(await storedTitles(browser), ["Roads & <rails> (before Undo)", "Roads & <rails>"]);
  const entries = await browser.records("entries");
  const { id } = entries.find((entry) => entry.work.title === "Roads & <rails>");
  await browser.useStore("entries", (store) => store.delete(id));
  await tab.reload();
  assert.deepEqual(await storedTitles(browser), ["Roads & <rails> (before Undo)"]);
});

test("a new tab starts from the first release's latest graph", async () => {
  const browser = await browserOfTheFirstRelease();
  const tab = await openTab(browser);
  const { graph, variant } = JSON.parse(FIRST.localStorage["snakes-1"]);
  assert.deepEqual(tab.graph, graph);
  assert.equal(tab.editor.now.variant, variant);
  assert.deepEqual(await storedTitles(browser), [graph.title]);
  assert.deepEqual(Object.keys(browser.localStorage), []);
});

test("the first release's graph stays where it is until the database has taken it", async () => {
  const browser = await browserOfTheFirstRelease();
  browser.hasRoomFor = () => false;
  const tab = await openTab(browser);
  assert.equal(tab.graph.title, "Roads & <rails>");
  assert.deepEqual({ ...browser.localStorage }, FIRST.localStorage);
});

for (const release of RELEASES_WITH_A_DATABASE) {
  const { indexedDB: database, sessionStorage: sessionItems } = releasedStorage(release);

  test(`a tab of release ${release} is restored, and its record is written again as it was`, async () => {
    const browser = await newBrowser();
    await browser.fillDatabase(database);
    const tab = await openTab(browser, sessionItems);
    assert.equal(tab.autosave.foundDamage, false);
    const [released] = recordsOf(database.stores.tabs);
    const [written] = await browser.records("tabs");
    assert.deepEqual({ ...written, id: released.id, claims: released.claims }, released);
    assert.deepEqual(written.claims[written.now.entry], released.claims[released.now.entry]);
    assert.equal((await browser.records("entries")).length, database.stores.entries.records.length);
  });

  test(`the entries of release ${release} are written again byte for byte`, async () => {
    const releasedPieces = new Map(database.stores.pieces.records);
    for (const released of recordsOf(database.stores.entries)) {
      await (await newBrowser()).fillDatabase(database);
      const { revision } = await transact((stores) => loadEntry(stores, released.id, LIMITS));
      const browser = await newBrowser();
      await transact((stores) => saveEntry(stores, revision, { tabId: released.tab, saved: released.saved }));
      const [written] = await browser.records("entries");
      assert.equal(JSON.stringify({ ...written, id: released.id }), JSON.stringify(released));
      for (const id of released.work.pieces) {
        assert.equal(await browser.useStore("pieces", (store) => store.get(id)), releasedPieces.get(id));
      }
    }
  });

  test(`a new database has the stores of release ${release}`, async () => {
    await newBrowser();
    await transact(async (stores) => {
      const { version, objectStoreNames } = stores.entries.transaction.db;
      assert.equal(version, database.version);
      assert.deepEqual([...objectStoreNames], Object.keys(database.stores));
      for (const { name, keyPath, autoIncrement, indexNames } of Object.values(stores)) {
        const { records, ...released } = database.stores[name];
        assert.deepEqual({ keyPath, autoIncrement, indexes: [...indexNames] }, released);
      }
    });
  });
}

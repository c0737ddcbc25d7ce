import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { transact } from "../../visualizer/player/app/storage/database.js";
import {
  deleteIfUnchanged,
  listEntries,
  loadEntry,
  saveEntry,
  saveNewEntries,
} from "../../visualizer/player/app/storage/repository.js";
import { newBrowser } from "./fake-browser.js";
import { LIMITS, revisionOf } from "./revisions.js";

let browser;
beforeEach(async () => {
  browser = await newBrowser();
});

const save = (text, options) => transact((stores) => saveEntry(stores, revisionOf(text), options));
const load = (id) => transact((stores) => loadEntry(stores, id, LIMITS));
const titles = async () => (await transact(listEntries)).map((entry) => entry.work.title).sort();

const differentGraphs = (count) =>
  Array.from({ length: count }, (_, i) => ({ revision: revisionOf(`a b ${i}`), saved: i }));

function saveAllNew(graphs, task = {}) {
  const quietTask = { signal: new AbortController().signal, report() {} };
  return transact((stores) => saveNewEntries(stores, graphs, { ...quietTask, ...task }));
}

test("a revision is loaded as it was saved", async () => {
  const { id } = await save("a b -1, b c 2", { tabId: "mine" });
  const { entry, revision } = await load(id);
  assert.deepEqual(revision, revisionOf("a b -1, b c 2"));
  assert.deepEqual([entry.vertices, entry.arcs, entry.tab, entry.saved], [3, 2, "mine", Date.now()]);
  assert.equal(await load("missing"), null);
});

test("entries are listed newest first", async () => {
  for (const saved of [2, 3, 1]) await save(`a b ${saved}`, { saved });
  const times = (await transact(listEntries)).map((entry) => entry.saved);
  assert.deepEqual(times, [3, 2, 1]);
});

test("an edit replaces the entry that it came from", async () => {
  const base = await save("a b 1");
  const edited = await save("a b 2", { base, isInUse: async () => false });
  assert.equal(edited.id, base.id);
  assert.deepEqual(await titles(), ["a b 2"]);
});

test("an edit does not replace an entry that has changed since", async () => {
  const base = await save("a b 1");
  await save("a b 2", { base });
  await save("a b 3", { base });
  assert.deepEqual(await titles(), ["a b 2", "a b 3"]);
});

test("an edit does not replace an entry that another tab is using", async () => {
  const base = await save("a b 1");
  await save("a b 2", { base, isInUse: async ({ id }) => id === base.id });
  assert.deepEqual(await titles(), ["a b 1", "a b 2"]);
});

test("the same graph is stored once, and stays with the tab that saved it first", async () => {
  const first = await save("a b 1", { tabId: "first" });
  assert.deepEqual(await save("a b 1", { tabId: "second" }), first);
  assert.equal((await load(first.id)).entry.tab, "first");
});

test("a deleted entry comes back with an edit, and not before", async () => {
  const base = await save("a b 1");
  await transact((stores) => deleteIfUnchanged(stores, base));
  await save("a b 1", { base });
  assert.deepEqual(await titles(), []);
  await save("a b 2", { base });
  assert.deepEqual(await titles(), ["a b 2"]);
});

test("deleting a version spares an entry that has changed since", async () => {
  const base = await save("a b 1");
  await save("a b 2", { base });
  await transact((stores) => deleteIfUnchanged(stores, base));
  assert.deepEqual(await titles(), ["a b 2"]);
});

test("a transaction that fails stores nothing", async () => {
  browser.hasRoomFor = (store) => store !== "entries";
  await assert.rejects(save("a b 1"), { name: "QuotaExceededError" });
  assert.deepEqual(await browser.records("pieces"), []);
});

test("a damaged entry is set aside when the entries are listed", async () => {
  await save("a b 1");
  const junk = { id: "junk", work: 3 };
  await browser.useStore("entries", (store) => store.put(junk));
  assert.deepEqual(await titles(), ["a b 1"]);
  assert.equal((await browser.records("entries")).length, 1);
  const found = new Date().toISOString();
  assert.deepEqual(await browser.records("aside"), [{ found, data: { entry: junk, pieces: [] } }]);
});

test("an entry with a damaged piece is set aside with its pieces, and the graph can be saved again", async () => {
  const other = await save("c d 1");
  const { entry } = await load((await save("a b 1")).id);
  await browser.useStore("pieces", (store) => store.put('["x","y"]', entry.work.pieces[0]));
  assert.equal(await load(entry.id), null);
  const [{ data }] = await browser.records("aside");
  assert.deepEqual(data, { entry, pieces: ['["x","y"]', '[[0,1,"1"]]', "[[0,0],[100,50]]", "[]"] });
  assert.ok(await load(other.id));
  assert.ok(await load((await save("a b 1")).id));
});

test("of many graphs only the new ones are saved, each once and with its own date", async () => {
  await save("a b 0", { saved: 99 });
  assert.equal(await saveAllNew([...differentGraphs(3), ...differentGraphs(3)]), 2);
  const times = (await transact(listEntries)).map((entry) => entry.saved);
  assert.deepEqual(times, [99, 2, 1]);
});

test("saving many graphs reports its progress, and stopping it stores none", async () => {
  const controller = new AbortController();
  const reports = [];
  const report = (text, done) => {
    reports.push([text, done]);
    if (done > 0) controller.abort();
  };
  await assert.rejects(saveAllNew(differentGraphs(200), { signal: controller.signal, report }), { name: "AbortError" });
  assert.deepEqual(reports, [
    ["0 of 200 graphs", 0],
    ["50 of 200 graphs", 0.25],
  ]);
  assert.deepEqual(await titles(), []);
});

test("saving many graphs reads as much for each, however many there are", async (t) => {
  const reads = ["get", "getKey", "getAll", "getAllKeys"].map((name) => t.mock.method(IDBObjectStore.prototype, name));
  async function recordsRead(count) {
    await newBrowser();
    for (const read of reads) read.mock.resetCalls();
    await saveAllNew(differentGraphs(count));
    const requests = reads.flatMap((read) => read.mock.calls.map((call) => call.result));
    return requests.flatMap((request) => request.result).length;
  }
  const ofFew = await recordsRead(40);
  const ofMany = await recordsRead(400);
  assert.ok(0 < ofMany && ofMany < 11 * ofFew, `${ofFew} and ${ofMany}`);
});

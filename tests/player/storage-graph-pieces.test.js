import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { transact } from "../../visualizer/player/app/storage/database.js";
import {
  deleteUnusedPieces,
  fingerprintOf,
  loadRevisions,
  savePieces,
  storedFormOf,
} from "../../visualizer/player/app/storage/graph-pieces.js";
import { newBrowser } from "./fake-browser.js";
import { captionOf, graphOf, LIMITS, revisionOf } from "./revisions.js";

let browser;
beforeEach(async () => {
  browser = await newBrowser();
});

const save = (...revisions) => transact((stores) => savePieces(stores, revisions));
const load = (...revisions) => transact((stores) => loadRevisions(stores, revisions.map(storedFormOf), LIMITS));

test("a fingerprint changes with all that is shown, and with nothing else", () => {
  const original = revisionOf("a b 1");
  const changes = [
    { vertices: ["a", "c"] },
    { arcs: [[0, 1, "2"]] },
    { positions: original.graph.positions.toReversed() },
    { captions: [captionOf("Look here")] },
    { title: "Other" },
    { source: 1 },
  ];
  const others = changes.map((change) => ({ ...original, graph: graphOf("a b 1", change) }));
  const all = [original, { ...original, variant: "improved" }, ...others];
  assert.equal(new Set(all.map(fingerprintOf)).size, all.length);
  assert.equal(fingerprintOf(revisionOf("a b 1", { entry: "key", warning: "Careful." })), fingerprintOf(original));
});

test("an edit writes only the piece that it changed", async (t) => {
  await save(revisionOf("a b 1"));
  const put = t.mock.method(IDBObjectStore.prototype, "put");
  await save(revisionOf("a b 1"), revisionOf("a b 2"));
  const written = put.mock.calls.map((call) => call.arguments[0]);
  assert.deepEqual(written, ['[[0,1,"2"]]']);
});

test("revisions that share a piece come back sharing one array", async () => {
  const revisions = [revisionOf("a b 1"), revisionOf("a b 2")];
  await save(...revisions);
  const loaded = await load(...revisions);
  assert.deepEqual(loaded, revisions);
  assert.equal(loaded[0].graph.vertices, loaded[1].graph.vertices);
});

test("a piece that is changed, missing or no text spoils only its own revisions", async () => {
  const revisions = [1, 2, 3, 4].map((weight) => revisionOf(`a b ${weight}`));
  await save(...revisions);
  const [changed, missing, noText] = revisions.map((revision) => storedFormOf(revision).pieces[1]);
  await browser.useStore("pieces", (store) => store.put('[[0,1,"9"]]', changed));
  await browser.useStore("pieces", (store) => store.delete(missing));
  await browser.useStore("pieces", (store) => store.put(7, noText));
  assert.deepEqual(await load(...revisions), [null, null, null, revisions[3]]);
});

test("only the pieces that no entry and no tab refers to are deleted", async () => {
  const revisions = [1, 2, 3, 4, 5].map((weight) => revisionOf(`a b ${weight}`));
  await save(...revisions);
  const [inEntry, now, earlier, undone] = revisions.map(storedFormOf);
  await transact(async (stores) => {
    stores.entries.put({ id: "entry", work: inEntry });
    stores.entries.put({ id: "junk", work: 3 });
    stores.tabs.put({ id: "tab", now, past: [earlier], future: [undone] });
    stores.tabs.put({ id: "junk" });
    await deleteUnusedPieces(stores);
  });
  assert.deepEqual(await load(...revisions), [...revisions.slice(0, 4), null]);
});

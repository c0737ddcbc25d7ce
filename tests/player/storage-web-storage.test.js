import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import {
  deleteEmergencyCopy,
  readHistoryCopy,
  readRevisionCopies,
  writeEmergencyCopy,
} from "../../visualizer/player/app/storage/emergency-copy.js";
import {
  leaveDraft,
  recall,
  recallText,
  remember,
  takeDraft,
} from "../../visualizer/player/app/storage/web-storage.js";
import { digest } from "../../visualizer/player/core/digest.js";
import { newBrowser } from "./fake-browser.js";
import { FIRST_RELEASE, graphOf, LIMITS, releasedStorage, revisionOf } from "./revisions.js";

let browser;
let page;
beforeEach(async () => {
  browser = await newBrowser();
  page = browser.newPage();
});

const VERSIONS = { key: { id: "id", print: "print" } };
const NOW = revisionOf("a b 2", { entry: "key" });
const HISTORY = { stamp: "launch", now: NOW, past: [revisionOf("a b 1", { entry: "key" })], future: [] };

const writeCopy = (history, tabId = "tab") => page.run(() => writeEmergencyCopy(tabId, history, [NOW], VERSIONS));
const readCopy = () => page.run(() => readHistoryCopy(LIMITS));

// Small values.

test("a tab recalls its own values, and nothing in place of a damaged one", () => {
  page.run(() => remember("view", { step: 2 }));
  assert.deepEqual({ ...page.sessionStorage }, { "snakes-1-view": '{"step":2}' });
  page.sessionStorage.setItem("snakes-1-pasted", "{");
  page.run(() => {
    assert.deepEqual(recall("view"), { step: 2 });
    assert.equal(recallText("view"), null);
    assert.equal(recall("pasted"), null);
  });
  browser.newPage().run(() => assert.equal(recall("view"), null));
});

test("blocked web storage throws nothing", () => {
  browser.blocksWebStorage = true;
  writeCopy(HISTORY);
  assert.equal(readCopy().history, null);
  page.run(() => {
    assert.equal(remember("view", 1), false);
    assert.equal(recall("view"), null);
    assert.equal(leaveDraft("text"), false);
    assert.deepEqual(takeDraft(), { text: null, inherited: false });
    assert.deepEqual(readRevisionCopies(LIMITS), []);
    deleteEmergencyCopy("tab");
  });
});

// Drafts.

test("a closed tab's draft goes to the next tab alone", () => {
  page.run(() => leaveDraft("a b oops"));
  assert.deepEqual({ ...browser.localStorage }, { [`snakes-1-draft-${digest("a b oops")}`]: '"a b oops"' });
  const next = browser.newPage();
  assert.deepEqual(next.run(takeDraft), { text: "a b oops", inherited: true });
  assert.deepEqual(next.run(takeDraft), { text: "a b oops", inherited: false });
  assert.deepEqual(browser.newPage().run(takeDraft), { text: null, inherited: false });
});

test("a reloaded tab takes back its own draft, and leaves another tab's", () => {
  page.run(() => {
    leaveDraft("theirs");
    remember("draft", "mine");
    leaveDraft("mine");
  });
  assert.deepEqual(page.run(takeDraft), { text: "mine", inherited: false });
  assert.deepEqual(Object.values(browser.localStorage), ['"theirs"']);
});

// Emergency copies.

test("an emergency copy has the promised keys and fields, and is read back", () => {
  writeCopy(HISTORY);
  const unsaved = { graph: NOW.graph, variant: "basic", sample: null, claim: VERSIONS.key };
  assert.deepEqual({ ...browser.localStorage }, { "snakes-1-unsaved-tab-key": JSON.stringify(unsaved) });
  assert.deepEqual({ ...page.sessionStorage }, { "snakes-1": JSON.stringify({ ...HISTORY, claims: VERSIONS }) });
  assert.deepEqual(readCopy(), { history: HISTORY, versions: VERSIONS, damagedText: null });
  const [copy] = readRevisionCopies(LIMITS);
  assert.deepEqual(copy.revision, { ...NOW, entry: null });
  assert.deepEqual(copy.version, VERSIONS.key);
});

test("a tab deletes only its own emergency copy", () => {
  writeCopy(HISTORY, "mine");
  writeCopy(HISTORY, "theirs");
  page.run(() => deleteEmergencyCopy("mine"));
  assert.deepEqual(Object.keys({ ...browser.localStorage, ...page.sessionStorage }), ["snakes-1-unsaved-theirs-key"]);
});

test("of a history of large graphs only the latest are copied", () => {
  const arcs = Array(25_000).fill([0, 1, "1"]);
  const past = ["1", "2", "3"].map((title) => ({ ...NOW, graph: graphOf("a b 1", { arcs, title }) }));
  writeCopy({ ...HISTORY, past });
  const titles = readCopy().history.past.map(({ graph }) => graph.title);
  assert.deepEqual(titles, ["2", "3"]);
});

test("without room for the history, the graph on screen is copied alone", () => {
  page.sessionStorage.limitTo(JSON.stringify(HISTORY).length);
  writeCopy(HISTORY);
  assert.deepEqual(readCopy().history, { ...HISTORY, past: [] });
});

test("a history that is partly damaged gives its sound revisions, and its text to be set aside", () => {
  for (const damage of [{ past: [null, ...HISTORY.past] }, { future: 3 }]) {
    const text = JSON.stringify({ ...HISTORY, claims: {}, ...damage });
    page.sessionStorage.setItem("snakes-1", text);
    assert.deepEqual(readCopy(), { history: HISTORY, versions: {}, damagedText: text });
  }
});

// The first release.

test("in the first release's history, the revisions of one graph get one entry key", () => {
  page = browser.newPage(releasedStorage(FIRST_RELEASE).sessionStorage);
  const { now, past, future } = readCopy().history;
  assert.ok(now.entry);
  const keys = [...past, ...future].map(({ entry }) => entry);
  assert.deepEqual(keys, [null, now.entry, now.entry, now.entry]);
});

test("in the first release's history, an edit is told from another graph", () => {
  function isEdit(before, after) {
    const [earlier, now] = [before, after].map((graph) => ({ graph, variant: "basic" }));
    page.sessionStorage.setItem("snakes-1", JSON.stringify({ now, past: [earlier], future: [] }));
    const history = readCopy().history;
    return history.now.entry === history.past[0].entry;
  }
  const original = graphOf("a b 1, b c 2");
  assert.equal(isEdit(original, graphOf("a b 1, b c 7")), true);
  assert.equal(isEdit(original, graphOf("a b 1, b z 2")), true);
  assert.equal(isEdit(original, graphOf("a b 1", { title: original.title })), true);
  assert.equal(isEdit(original, graphOf("a b 1")), false);
  assert.equal(isEdit(original, graphOf("x y 5, y z 6", { title: original.title })), false);
});

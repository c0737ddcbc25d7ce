import assert from "node:assert/strict";
import { test } from "node:test";
import { isEntry, isTabRecord, validRevision, validVersions } from "../../visualizer/player/app/storage/validation.js";
import { captionOf, graphOf, LIMITS, releasedStorage, revisionOf } from "./revisions.js";

const withGraph = (fields) => revisionOf("a b 1", { graph: graphOf("a b 1", fields) });
const withScene = (scene) => ({ captions: [{ ...captionOf("Look"), scene }] });

const { stores } = releasedStorage("2399272").indexedDB;

test("a sound revision passes, without any field that is unknown or of the wrong type", () => {
  const sound = { ...withGraph(withScene({ lit_arcs: [0], lit_vertices: ["a"] })), entry: "key", warning: "Careful." };
  assert.deepEqual(validRevision({ ...sound, unknown: 1 }, LIMITS), sound);
  assert.deepEqual(
    validRevision(revisionOf("a b 1", { sample: 1, entry: {}, warning: 2 }), LIMITS),
    revisionOf("a b 1"),
  );
});

test("what is no revision is refused", () => {
  for (const value of [null, undefined, 3, "text", [], {}, { graph: [] }, revisionOf("a b 1", { variant: "other" })]) {
    assert.equal(validRevision(value, LIMITS), null);
  }
});

test("a graph that the player could not draw is refused", () => {
  const faults = [
    { vertices: "ab" },
    { vertices: ["a", "a"] },
    { vertices: ["a", ""] },
    { vertices: ["a", 2] },
    { arcs: null },
    { arcs: [[0, 2, "1"]] },
    { arcs: [[-1, 1, "1"]] },
    { arcs: [[0.5, 1, "1"]] },
    { arcs: [[0, 1, 1]] },
    { positions: null },
    { positions: [[0, 0]] },
    { positions: [[0, 0], null] },
    { positions: [[0, 0], [0]] },
    { positions: Array(2).fill([0, "0"]) },
    { source: 2 },
    { source: undefined },
    { title: null },
    { captions: {} },
    { captions: [null] },
    { captions: [captionOf(1)] },
    { captions: [captionOf("Look", -1)] },
    { captions: [{ step: 0, text: "Look" }] },
    withScene([]),
    withScene({ lit_arcs: ["0"] }),
    withScene({ lit_vertices: [0] }),
  ];
  for (const fault of faults) assert.equal(validRevision(withGraph(fault), LIMITS), null, JSON.stringify(fault));
});

test("a graph that is too large to draw needs no positions", () => {
  const revision = withGraph({ positions: [] });
  assert.equal(validRevision(revision, { vertices: 2, arcs: 1 }), null);
  assert.ok(validRevision(revision, { vertices: 1, arcs: 1 }));
  assert.ok(validRevision(revision, { vertices: 2, arcs: 0 }));
});

test("a caption without a step goes after the last that has one", () => {
  const captions = [null, 4, null].map((step) => captionOf("Look", step));
  const steps = validRevision(withGraph({ captions }), LIMITS).graph.captions.map(({ step }) => step);
  assert.deepEqual(steps, [5, 4, 6]);
});

test("only the sound versions are kept", () => {
  const sound = { id: "id", print: "print" };
  assert.deepEqual(validVersions({ sound, a: null, b: { id: "id" }, c: { id: 1, print: "print" } }), { sound });
  assert.deepEqual(validVersions([sound]), {});
});

test("an entry that My graphs could not list is refused", () => {
  const [[, entry]] = stores.entries.records;
  assert.ok(isEntry(entry));
  const faults = [
    { work: null },
    { work: {} },
    { print: 1 },
    { saved: 9e15 },
    { vertices: -1 },
    { arcs: "2" },
    { sketch: null },
    { sketch: ["M0 0C1 1"] },
  ];
  for (const fault of faults) assert.equal(isEntry({ ...entry, ...fault }), false, JSON.stringify(fault));
});

test("a tab's record needs its whole history", () => {
  const [[, record]] = stores.tabs.records;
  assert.ok(isTabRecord(record));
  for (const fault of [{ now: null }, { past: 3 }, { future: [null] }]) {
    assert.equal(isTabRecord({ ...record, ...fault }), false);
  }
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { createBackup, isBackup, readBackup } from "../../visualizer/player/app/storage/backup-file.js";
import { LIMITS, releasedFile } from "./revisions.js";

const RELEASED = releasedFile("c0fe8f3/saved/my-graphs.json");

test("a release's file is read, and written again byte for byte", async () => {
  const { graphs, damaged } = readBackup(RELEASED, LIMITS);
  assert.equal(graphs.length, 3);
  assert.equal(damaged, 0);
  assert.equal(await createBackup(graphs).text(), RELEASED);
});

test("a backup of no graphs can be read", async () => {
  assert.deepEqual(readBackup(await createBackup([]).text(), LIMITS), { graphs: [], damaged: 0 });
});

test("a backup is told from a graph file by its start", async () => {
  assert.equal(await isBackup(new Blob([RELEASED])), true);
  assert.equal(await isBackup(new Blob([' {\n "my_graphs" : 7'])), true);
  assert.equal(await isBackup(new Blob(['{"title": "my_graphs"}'])), false);
});

test("damaged graphs are counted and left out", () => {
  const text = RELEASED.replace("[0,1,", "[0,9,").replace('"graphs": [', '"graphs": [null,');
  const { graphs, damaged } = readBackup(text, LIMITS);
  assert.equal(graphs.length, 2);
  assert.equal(damaged, 2);
});

test("a graph without a sound date gets the present one", (t) => {
  t.mock.timers.enable({ apis: ["Date"], now: 1234 });
  const { graphs } = readBackup(RELEASED.replace(/"saved":"[^"]*"/, '"saved":"never"'), LIMITS);
  assert.equal(graphs[0].saved, 1234);
});

test("a file that cannot be read says why", () => {
  const refusals = [
    [RELEASED.slice(0, -9), /damaged or cut short/],
    [RELEASED.replace(": 1,", ": 2,"), /later version/],
    ['{"my_graphs": 0, "graphs": []}', /is damaged\.$/],
    ['{"my_graphs": 1}', /is damaged\.$/],
    ["a b 1", /not a file made by Save all/],
    ['{"arcs": []}', /not a file made by Save all/],
  ];
  for (const [text, reason] of refusals) assert.throws(() => readBackup(text, LIMITS), reason);
});

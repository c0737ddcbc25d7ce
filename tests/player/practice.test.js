import assert from "node:assert/strict";
import { test } from "node:test";
import { attemptAt, moved, nudged } from "../../visualizer/player/modes/potentials.js";
import { fileStem } from "../../visualizer/player/wording.js";
import { GRAPH } from "./runs.js";

test("a key moves a vertex by 1, and stops where an arc gets to 0", () => {
  let now = attemptAt(GRAPH, { weights: ["-25", "3"], scale: "10", paths: [], cycle: false }, [0n, 0n, 0n]);
  const heights = [1n, 1n, 1n, 1n, -1n].map((way) => {
    now = nudged(GRAPH, now, 1, way);
    return now.potential[1];
  });
  assert.deepEqual(heights, ["−0.3", "−1.3", "−2.3", "−2.5", "−1.5"]);
  assert.deepEqual([now.reduced, moved(GRAPH, now, 1, 5n).potential[1]], [["−1", "−1.2"], "0"]);
});

test("a file is named after the whole title", () => {
  const titles = ["CLRS 24.4", "roads.csv.gz", "Fig. 3", "…"];
  assert.deepEqual(titles.map(fileStem), ["clrs-24-4", "roads", "fig-3", "graph"]);
});

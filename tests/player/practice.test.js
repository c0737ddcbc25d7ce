import assert from "node:assert/strict";
import { test } from "node:test";
import { fileStem } from "../../visualizer/player/core/wording.js";
import { faultIn } from "../../visualizer/player/modes/practice/check-answer.js";
import { parseExact } from "../../visualizer/player/modes/practice/exact-numbers.js";
import { attemptAt, nudged, withHeight } from "../../visualizer/player/modes/practice/potentials.js";
import { summaryOf, withTry } from "../../visualizer/player/modes/practice/score.js";
import { GRAPH } from "./runs.js";

test("a key moves a vertex by 1, and stops where an arc gets to 0", () => {
  let now = attemptAt(GRAPH, { weights: ["-25", "3"], scale: "10", paths: [], cycle: false }, [0n, 0n, 0n]);
  const heights = [-1n, -1n, -1n, -1n, 1n].map((direction) => {
    now = nudged(GRAPH, now, 1, direction);
    return now.potential[1];
  });
  assert.deepEqual(heights, ["−0.3", "−1.3", "−2.3", "−2.5", "−1.5"]);
  assert.deepEqual([now.reduced, withHeight(GRAPH, now, 1, 5n).potential[1]], [["−1", "−1.2"], "0"]);
});

test("a potential is read as people type it, and exactly", () => {
  const read = (/** @type {string[]} */ ...texts) => texts.map((text) => parseExact(text, 6n));
  assert.deepEqual(read("-2", "−2", " – 2 ", "-0.5", "-,5", "-1/3", "+1", "0"), [
    -12n,
    -12n,
    -12n,
    -3n,
    -3n,
    -2n,
    6n,
    0n,
  ]);
  assert.deepEqual(read("", "-", "x", "1/0", "-0.1", "1e3", "--1"), Array(7).fill(null));
});

test("of two mistakes that give the first wrong vertex, the one that fits the others is named", () => {
  const marking = (vertex, right, wrong) => ({
    vertex,
    right,
    wrong: Object.entries(wrong).map(([mistake, potential]) => ({ mistake, potential })),
  });
  const turn = { vertices: [marking(1, "-3", { x: "0", y: "0" }), marking(0, "-4", { x: "0", y: "-1" })] };
  const named = (answer) => faultIn(turn, answer)?.wrong?.mistake;
  assert.deepEqual([named([0n, 0n]), named([-1n, 0n]), named([-4n, -9n])], ["x", "y", undefined]);
  assert.equal(faultIn(turn, [-1n, -9n], (v) => v === 0).marking.vertex, 0);
  assert.deepEqual([faultIn(turn, [-4n, 0n]).marks, faultIn(turn, [-4n, -3n])], [{ 0: true, 1: false }, null]);
});

test("the summary counts first tries, and names only the mistakes that came back", () => {
  const tries = [
    [0, false, "x"],
    [0, false, "y"],
    [0, false, "x"],
    [0, true],
    [1, true],
    [2, false, "x"],
    [2, true],
  ];
  const score = tries.reduce((earlier, attempt) => withTry(earlier, ...attempt), new Map());
  assert.equal(
    summaryOf(score, { turns: [{}, {}, {}], mistakes: { x: "a wrong sign", y: "another" } }),
    "1 of 3 steps right at the first try. What came back: a wrong sign (2 steps).",
  );
});

test("a file is named after the whole title", () => {
  const titles = ["CLRS 24.4", "roads.csv.gz", "Fig. 3", "…"];
  assert.deepEqual(titles.map(fileStem), ["clrs-24-4", "roads", "fig-3", "graph"]);
});

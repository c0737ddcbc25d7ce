// The user's own potentials, and the reduced weights that follow from them. The player computes these weights itself,
// because practice must work in the offline page, which has no Python.

import { count } from "../../core/wording.js";
import { spellExact } from "./exact-numbers.js";

/**
 * `heights` are the potentials and `weights` the reduced weights, both in units of 1/scale (see exact-numbers.js).
 * `potential` and `reduced`, from the type Heights, are the same numbers as text.
 * @typedef {Heights & {practice: Practice, heights: bigint[], weights: bigint[]}} Attempt
 */

/**
 * The user is told that a negative cycle is hopeless after moving this many vertices, or fewer if the cycle is shorter.
 */
const TRIES_ON_A_CYCLE = 3;

/**
 * @param {Graph} graph
 * @param {Practice} practice
 * @param {bigint[]} heights
 * @returns {Attempt}
 */
export function attemptAt(graph, practice, heights) {
  const weights = graph.arcs.map(([u, v], arc) => BigInt(practice.weights[arc]) + heights[u] - heights[v]);
  /** @param {bigint} value */
  const spell = (value) => spellExact(value, BigInt(practice.scale));
  return { practice, heights, weights, potential: heights.map(spell), reduced: weights.map(spell) };
}

/**
 * The attempt with one vertex at another height. No vertex rises above 0.
 * @param {Graph} graph
 * @param {Attempt} attempt
 * @param {number} v
 * @param {bigint} height
 */
export function withHeight(graph, { practice, heights }, v, height) {
  return attemptAt(graph, practice, heights.with(v, height < 0n ? height : 0n));
}

/**
 * Moves a vertex by 1, or by less if one of its arcs reaches weight 0 sooner. Stopping there lets the arrow keys reach
 * solutions that are not whole numbers.
 * @param {Graph} graph
 * @param {Attempt} attempt
 * @param {number} v
 * @param {bigint} direction 1 for up, and −1 for down
 */
export function nudged(graph, attempt, v, direction) {
  let distance = BigInt(attempt.practice.scale);
  for (const [arc, [from, to]] of graph.arcs.entries()) {
    if (from === to || (from !== v && to !== v)) continue;
    // Raising a vertex makes the arcs into it lighter, and the arcs out of it heavier.
    const distanceToZero = (to === v ? direction : -direction) * attempt.weights[arc];
    if (distanceToZero > 0n && distanceToZero < distance) distance = distanceToZero;
  }
  return withHeight(graph, attempt, v, attempt.heights[v] + direction * distance);
}

/**
 * The arrow keys of both practice modes.
 * @param {(direction: bigint) => void} nudge is given 1 for up, and −1 for down
 * @returns {KeyBinding}
 */
export const nudgeKeys = (nudge) => ({
  keys: ["ArrowDown", "ArrowUp"],
  help: ["↓  ↑", "Move the chosen vertex"],
  act: ({ key }) => nudge(key === "ArrowUp" ? 1n : -1n),
});

/**
 * Says how many arcs are still negative, and what has become of the weights of the paths that Python picked.
 * @param {Attempt} attempt
 */
export function verdictOn(attempt) {
  const { practice, weights, heights } = attempt;
  const negative = weights.filter((weight) => weight < 0n).length;
  const sentences = [
    negative ? `${count(negative, "arc")} ${negative > 1 ? "are" : "is"} negative.` : "✓ No arc is negative.",
  ];
  const totals = practice.paths.map((arcs, i) => `${practice.names[i]} ${totalOf(attempt, arcs)}`);
  if (totals.length) sentences.push(`${totals.join("; ")}.`);
  const verticesMoved = heights.filter((height) => height !== 0n).length;
  if (practice.cycle && verticesMoved >= Math.min(practice.paths[0].length, TRIES_ON_A_CYCLE)) {
    sentences.push("No potentials change a cycle's total, so it cannot be done.");
  }
  return sentences.join(" ");
}

/**
 * @param {Attempt} attempt
 * @param {number[]} path
 */
function totalOf({ practice, weights, heights }, path) {
  const scale = BigInt(practice.scale);
  const before = path.reduce((sum, arc) => sum + BigInt(practice.weights[arc]), 0n);
  const now = path.reduce((sum, arc) => sum + weights[arc], 0n);
  if (before !== now) return `weighs ${spellExact(before, scale)} ▸ ${spellExact(now, scale)}`;
  const hasMoved = heights.some((height) => height !== 0n);
  return `${hasMoved ? "still weighs" : "weighs"} ${spellExact(now, scale)}`;
}

// Finds positions for a graph that lacks some or all of them. A vertex that has a position never moves. This is the
// only file of the folder that the rest of the player uses.
//
// The same graph gets the same picture in every browser: the work is counted, never timed, and it uses only arithmetic
// and square roots, which all browsers round alike.
//
// The slow functions of this folder are generators. They yield wherever the work can pause for the page.

import { skeletonOf } from "../geometry/skeleton.js";
import { freshLayout } from "./fresh-layout.js";
import { incrementalLayout } from "./incremental-layout.js";
import { createRandom } from "./random.js";

/** The layout works for this long at a time, and then lets the page handle its events. */
const TIME_SLICE_MS = 25;
const SEED = 2463534242;

/**
 * Returns the graph with every vertex placed. The page stays responsive meanwhile.
 * @param {Graph} graph
 * @param {AbortSignal} [signal]
 * @param {number} maxInLine a path of more vertices is folded into rows
 */
export function placeVertices(graph, signal, maxInLine = 20) {
  return runInTimeSlices(layOut(graph, maxInLine), signal);
}

/**
 * @param {Graph} graph
 * @param {number} maxInLine
 * @returns {Generator<void, Graph>}
 */
function* layOut(graph, maxInLine) {
  const { vertices, arcs, positions } = graph;
  const isFullyPlaced = positions.length === vertices.length && positions.every(Boolean);
  if (isFullyPlaced) return graph;

  const skeleton = skeletonOf(vertices.length, arcs, graph.source ?? 0);
  const random = createRandom(SEED);
  const givenPoints = vertices.map((_, v) => (positions[v] ? { x: positions[v][0], y: positions[v][1] } : null));
  const points = givenPoints.some(Boolean)
    ? yield* incrementalLayout(skeleton, givenPoints, random)
    : yield* freshLayout(skeleton, vertices, maxInLine, random);
  return { ...graph, positions: points.map(({ x, y }, v) => positions[v] ?? [Math.round(x), Math.round(y)]) };
}

/**
 * Runs a generator to its end, and returns its result.
 * @template T
 * @param {Generator<void, T>} work
 * @param {AbortSignal} [signal]
 */
async function runInTimeSlices(work, signal) {
  let sliceStart = performance.now();
  while (true) {
    const { done, value } = work.next();
    if (done) return value;
    if (performance.now() - sliceStart < TIME_SLICE_MS) continue;
    await yieldToEventLoop();
    signal?.throwIfAborted();
    sliceStart = performance.now();
  }
}

/**
 * Lets the page handle its events, by posting a message and waiting for it to arrive. A timer would do the same, but
 * browsers delay timers, by a second each in a hidden tab.
 * @returns {Promise<void>}
 */
function yieldToEventLoop() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

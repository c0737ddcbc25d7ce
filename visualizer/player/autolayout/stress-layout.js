// Sparse stress majorization: distances in the picture are made to follow hops in the graph. Each vertex heeds only its
// neighbours and a few pivots (see pivot-mds.js), which keeps the method fast. The method gets a graph's overall shape
// right, but may leave vertices crowded.

import { choosePivots, pivotMds } from "./pivot-mds.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */
/** @import {Pivot} from "./pivot-mds.js" */
/** @import {Random} from "./random.js" */

const ITERATIONS = 30;
/** Vertices with the same hops to every pivot would start in one place and never part, so each is shaken this much. */
const JITTER = 0.05;
/** This is added to a distance, to avoid a division by zero where two vertices are in one place. */
const EPSILON = 1e-9;

/**
 * Lays out a graph in units of one arc's length. The drawing's longer side is horizontal, and the arcs point to the
 * right on the whole.
 * @param {Skeleton} skeleton connected
 * @param {Random} random
 * @returns {Generator<void, Point[]>}
 */
export function* stressLayout(skeleton, random) {
  const pivots = choosePivots(skeleton);
  yield;
  const start = pivotMds(pivots, random);
  const xs = start.xs.map((x) => x + JITTER * random());
  const ys = start.ys.map((y) => y + JITTER * random());
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    yield;
    reduceStress(skeleton, pivots, xs, ys);
  }
  const sign = pointsLeft(skeleton, xs) ? -1 : 1;
  return [...xs].map((x, v) => ({ x: sign * x, y: ys[v] }));
}

/**
 * Moves each vertex in turn to the weighted mean of the places at which its neighbours and the pivots want it.
 * @param {Skeleton} skeleton
 * @param {Pivot[]} pivots
 * @param {Float64Array} xs
 * @param {Float64Array} ys
 */
function reduceStress({ n, neighbours }, pivots, xs, ys) {
  const verticesPerPivot = n / pivots.length;
  for (let v = 0; v < n; v++) {
    const degree = neighbours[v].length;
    let sumX = 0;
    let sumY = 0;
    let sumOfWeights = 0;
    // One loop takes the neighbours first, and then the pivots.
    for (let i = 0; i < degree + pivots.length; i++) {
      const pivot = i < degree ? null : pivots[i - degree];
      const u = pivot ? pivot.vertex : neighbours[v][i];
      if (u === v) continue;
      const hops = pivot ? pivot.hops[v] : 1;
      // A pivot stands for its share of all the vertices, and counts for less the further away it is.
      const weight = pivot ? verticesPerPivot / (hops * hops) : 1;
      // u pulls v to the point that lies `hops` away from u, in the direction in which v lies now.
      const dx = xs[v] - xs[u];
      const dy = ys[v] - ys[u];
      const stretch = hops / (Math.sqrt(dx * dx + dy * dy) + EPSILON);
      sumX += weight * (xs[u] + dx * stretch);
      sumY += weight * (ys[u] + dy * stretch);
      sumOfWeights += weight;
    }
    xs[v] = sumX / sumOfWeights;
    ys[v] = sumY / sumOfWeights;
  }
}

/**
 * Whether the one-way links, taken together, point to the left.
 * @param {Skeleton} skeleton
 * @param {Float64Array} xs
 */
function pointsLeft({ links }, xs) {
  let rightwards = 0;
  for (const { u, v, oneWay } of links) {
    if (oneWay) rightwards += xs[v] - xs[u];
  }
  return rightwards < 0;
}

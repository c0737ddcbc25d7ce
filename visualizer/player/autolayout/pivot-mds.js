// Pivot MDS, after Brandes and Pich. It is classical multidimensional scaling that uses only the distances to a few
// vertices, the pivots. It gives the stress layout its start.

import { breadthFirstSearch } from "./graph-search.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */
/** @import {Random} from "./random.js" */

/**
 * A vertex from which the distances to all others are measured. `hops` gives each vertex's distance, in links.
 * @typedef {{vertex: number, hops: Int32Array}} Pivot
 */

const MAX_PIVOTS = 30;
const POWER_ITERATIONS = 30;

/**
 * Chooses the pivots by farthest-first traversal: each is the vertex that is farthest from all the earlier pivots.
 * @param {Skeleton} skeleton connected
 * @returns {Pivot[]}
 */
export function choosePivots(skeleton) {
  const { n } = skeleton;
  const hopsToNearestPivot = new Int32Array(n).fill(n);
  const pivots = [];
  while (pivots.length < Math.min(MAX_PIVOTS, n)) {
    const vertex = hopsToNearestPivot.indexOf(largestOf(hopsToNearestPivot));
    const { hops } = breadthFirstSearch(skeleton, vertex);
    for (let v = 0; v < n; v++) hopsToNearestPivot[v] = Math.min(hopsToNearestPivot[v], hops[v]);
    pivots.push({ vertex, hops });
  }
  return pivots;
}

/**
 * The vertices' coordinates along the two directions in which their hops differ most. The unit is roughly one arc's
 * length.
 * @param {Pivot[]} pivots
 * @param {Random} random
 */
export function pivotMds(pivots, random) {
  const columns = doubleCentredSquares(pivots);
  const xAxis = principalAxis(columns, [], random);
  const yAxis = principalAxis(columns, [xAxis], random);
  // An axis is a unit vector, so its entries are about 1/√n. They are scaled to about a quarter of the greatest number
  // of hops from the first pivot.
  const scale = (Math.sqrt(xAxis.length) * largestOf(pivots[0].hops)) / 4;
  return { xs: xAxis.map((x) => scale * x), ys: yAxis.map((y) => scale * y) };
}

/**
 * The matrix of squared hops, with a column for each pivot, shifted so that each row and each column sums to zero.
 * @param {Pivot[]} pivots
 */
function doubleCentredSquares(pivots) {
  const n = pivots[0].hops.length;
  const columns = pivots.map(({ hops }) => Float64Array.from(hops, (hop) => hop * hop));
  const ones = new Float64Array(n).fill(1);
  const rowMeans = new Float64Array(n);
  for (const column of columns) {
    const columnMean = dot(column, ones) / n;
    addScaled(column, ones, -columnMean);
    addScaled(rowMeans, column, 1 / columns.length);
  }
  for (const column of columns) addScaled(column, rowMeans, -1);
  return columns;
}

/**
 * Power iteration. For the matrix C of these columns, it finds the leading eigenvector of C·Cᵀ that is at right angles
 * to the earlier axes.
 * @param {Float64Array[]} columns
 * @param {Float64Array[]} earlierAxes
 * @param {Random} random
 */
function principalAxis(columns, earlierAxes, random) {
  const n = columns[0].length;
  let axis = new Float64Array(n).map(() => random());
  for (let iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
    const next = new Float64Array(n);
    for (const column of columns) addScaled(next, column, dot(column, axis));
    for (const earlier of earlierAxes) addScaled(next, earlier, -dot(next, earlier));
    const norm = Math.sqrt(dot(next, next)) || 1;
    axis = next.map((value) => value / norm);
  }
  return axis;
}

/** @param {Int32Array} values */
const largestOf = (values) => values.reduce((largest, value) => Math.max(largest, value));

/**
 * @param {Float64Array} a
 * @param {Float64Array} b
 */
function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * @param {Float64Array} target is changed in place
 * @param {Float64Array} vector
 * @param {number} factor
 */
function addScaled(target, vector, factor) {
  for (let i = 0; i < target.length; i++) target[i] += factor * vector[i];
}

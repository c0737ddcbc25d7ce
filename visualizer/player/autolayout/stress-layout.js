// Stress majorization: distances in the picture follow hops in the graph. It untangles a graph in the large.

import { hopsFrom } from "../geometry/skeleton.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */

const PIVOTS = 30; // vertices, far from each other, to which all others measure their distance
const ROUNDS = 30;

/** @param {Skeleton} skeleton */
function pivotsOf(skeleton) {
  const nearest = new Int32Array(skeleton.n).fill(skeleton.n);
  return Array.from({ length: Math.min(PIVOTS, skeleton.n) }, () => {
    const pivot = nearest.indexOf(nearest.reduce((most, hop) => Math.max(most, hop)));
    const { hops } = hopsFrom(skeleton, pivot);
    for (let v = 0; v < hops.length; v++) nearest[v] = Math.min(nearest[v], hops[v]);
    return { pivot, hops };
  });
}

/** @param {Float64Array} a @param {Float64Array} b */
function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** @param {Float64Array} to @param {Float64Array} other @param {number} times */
function add(to, other, times) {
  for (let i = 0; i < to.length; i++) to[i] += times * other[i];
}

/** Classical scaling: the two directions in which the hops differ most. @param {Int32Array[]} columns @param {() => number} random */
function projection(columns, random) {
  const n = columns[0].length;
  const [centred, mean] = [columns.map((hops) => Float64Array.from(hops, (hop) => hop * hop)), new Float64Array(n)];
  const ones = new Float64Array(n).fill(1);
  for (const column of centred) {
    add(column, ones, -dot(column, ones) / n);
    add(mean, column, 1 / centred.length);
  }
  for (const column of centred) add(column, mean, -1);
  const axes = /** @type {Float64Array[]} */ ([]);
  while (axes.length < 2) {
    let axis = Float64Array.from(ones, random);
    for (let round = 0; round < ROUNDS; round++) {
      const next = new Float64Array(n);
      for (const column of centred) add(next, column, dot(column, axis));
      for (const other of axes) add(next, other, -dot(next, other));
      const size = Math.sqrt(dot(next, next)) || 1;
      axis = next.map((value) => value / size);
    }
    axes.push(axis);
  }
  return axes;
}

/**
 * In units of one arc, with the longer way across. It yields now and then.
 * @param {Skeleton} skeleton connected
 * @param {() => number} random
 * @returns {Generator<void, Point[]>}
 */
export function* stressed(skeleton, random) {
  const [{ n, neighbours }, pivots] = [skeleton, pivotsOf(skeleton)];
  yield;
  const size = (Math.sqrt(n) * pivots[0].hops.reduce((most, hop) => Math.max(most, hop))) / 4;
  const axes = projection(
    pivots.map(({ hops }) => hops),
    random,
  );
  const [xs, ys] = axes.map((axis) => axis.map((value) => size * value + 0.05 * random()));
  for (let round = 0; round < ROUNDS; round++) {
    yield;
    // Each vertex goes to the weighted mean of where its neighbours and the pivots want it.
    for (let v = 0; v < n; v++) {
      const degree = neighbours[v].length;
      let [x, y, total] = [0, 0, 0];
      for (let i = 0; i < degree + pivots.length; i++) {
        const u = i < degree ? neighbours[v][i] : pivots[i - degree].pivot;
        const hop = i < degree ? 1 : pivots[i - degree].hops[v];
        const weight = i < degree ? 1 : hop && n / pivots.length / (hop * hop);
        const dx = xs[v] - xs[u];
        const dy = ys[v] - ys[u];
        const stretch = hop / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
        x += weight * (xs[u] + dx * stretch);
        y += weight * (ys[u] + dy * stretch);
        total += weight;
      }
      xs[v] = x / total;
      ys[v] = y / total;
    }
  }
  const way = Math.sign(skeleton.links.reduce((sum, { u, v, oneWay }) => sum + +oneWay * (xs[v] - xs[u]), 0)) || 1;
  return [...xs].map((x, v) => ({ x: way * x, y: ys[v] }));
}

// Positions for a graph that lacks some or all. Known ones never move.
//
// The same graph gets the same picture in every browser: the work is counted, never timed, and it uses only arithmetic
// and square roots, which all browsers round alike.

import { partsOf, randomFrom, skeletonOf } from "../geometry/skeleton.js";
import { ASPECT, spanOf } from "../geometry/span.js";
import { annealed, settled } from "./anneal.js";
import { Floor, packed, SPACING } from "./spacing.js";
import { figureOf } from "./standard-shapes.js";
import { stressed } from "./stress.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */

const SLICE = 25; // milliseconds of work before the page has its turn

/** Past this, annealing would be slow, and its gains lost in the crowd. @param {Skeleton} skeleton */
const isMiddling = ({ n, links }) => n <= 100 && links.length <= 200;

/** @param {Graph} graph */
const isPlaced = ({ vertices, positions }) => positions.length === vertices.length && positions.every(Boolean);

/**
 * The graph with every vertex placed. The page stays responsive meanwhile.
 * @param {Graph} graph
 * @param {AbortSignal} [signal]
 * @param {number} line the most vertices that a path has in one line
 */
export async function placeVertices(graph, signal, line = 20) {
  const work = placing(graph, line);
  for (let since = performance.now(); ; ) {
    const { done, value } = work.next();
    if (done) return value;
    if (performance.now() - since < SLICE) continue;
    await pageHasHadItsTurn();
    signal?.throwIfAborted();
    since = performance.now();
  }
}

/** A timer would do, but browsers hold those back, and in a hidden tab for a second each. */
function pageHasHadItsTurn() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** It yields whenever it could be paused. @param {Graph} graph @param {number} line @returns {Generator<void, Graph>} */
function* placing(graph, line) {
  if (isPlaced(graph)) return graph;
  const [skeleton, random] = [skeletonOf(graph.vertices.length, graph.arcs, graph.source ?? 0), randomFrom(2463534242)];
  const known = graph.vertices.map(
    (_, v) => graph.positions[v] && { x: graph.positions[v][0], y: graph.positions[v][1] },
  );
  const points = yield* known.some(Boolean)
    ? besideKnown(skeleton, known, random)
    : afresh(graph, skeleton, random, line);
  return { ...graph, positions: points.map(({ x, y }, v) => graph.positions[v] ?? [Math.round(x), Math.round(y)]) };
}

/** @param {Graph} graph @param {Skeleton} whole @param {() => number} random @param {number} line @returns {Generator<void, Point[]>} */
function* afresh({ vertices: names }, whole, random, line) {
  const [parts, shapes, points] = [partsOf(whole), /** @type {Point[][]} */ ([]), /** @type {Point[]} */ ([])];
  for (const { skeleton } of parts) {
    const effort = skeleton.n / whole.n;
    shapes.push(
      figureOf(skeleton, line) ??
        (yield* isMiddling(skeleton) ? annealed(skeleton, random, effort) : spread(skeleton, random)),
    );
  }
  for (const [p, shape] of packed(shapes).entries())
    for (const [i, point] of shape.entries()) points[parts[p].vertices[i]] = point;
  const forNames =
    1 + 0.06 * Math.max(0, names.reduce((sum, name) => sum + Math.min(name.length, 13), 0) / whole.n - 4);
  const { width, height } = spanOf(points);
  // A large drawing that is scaled down to the screen's height can have its whole width for nothing.
  const stretch = Math.max(forNames, isMiddling(whole) ? 1 : Math.min((ASPECT * height) / (width + 1), 2.5));
  return points.map(({ x, y }) => ({ x: x * stretch, y }));
}

/** @param {Skeleton} skeleton @param {() => number} random @returns {Generator<void, Point[]>} */
function* spread(skeleton, random) {
  const [shape, floor] = [yield* stressed(skeleton, random), new Floor()];
  const { left, top, width, height } = spanOf(shape);
  // Room for every vertex, however few hops the graph is across.
  const scale = SPACING * Math.max(1, Math.sqrt(skeleton.n / (width * height + 1)));
  const points = shape.map(({ x, y }) => ({ x: scale * (x - left - width / 2), y: scale * (y - top - height / 2) }));
  // From the middle outwards, so that a crowded core pushes the rim out rather than through itself.
  const out = points.map(({ x, y }) => x * x + y * y);
  for (const [i, v] of [...points.keys()].sort((a, b) => out[a] - out[b]).entries()) {
    if (i % 200 === 0) yield;
    points[v] = floor.place(points[v]);
  }
  return points;
}

/** @param {Skeleton} skeleton @param {(Point | undefined)[]} known @param {() => number} random @returns {Generator<void, Point[]>} */
function* besideKnown(skeleton, known, random) {
  const [floor, points] = [new Floor(), /** @type {Point[]} */ ([...known])];
  const { left, top, height } = spanOf(points.filter(Boolean).map((point) => floor.take(point)));
  const added = [...known.keys()].filter((v) => !known[v]);
  for (const v of added) {
    const near = skeleton.neighbours[v].flatMap((u) => points[u] ?? []);
    const mean = (/** @type {"x" | "y"} */ axis) => near.reduce((sum, point) => sum + point[axis], 0) / near.length;
    points[v] = floor.place(
      near.length ? { x: mean("x") + SPACING, y: mean("y") } : { x: left, y: top + height + SPACING },
    );
  }
  const linked = added.filter((v) => skeleton.neighbours[v].length);
  return isMiddling(skeleton) && linked.length ? yield* settled(skeleton, points, linked, random) : points;
}

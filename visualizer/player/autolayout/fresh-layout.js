// Lays out a graph in which no vertex has a position. Each connected component gets the first of these that suits it:
// a standard shape, annealing, or the stress layout. The components are then packed side by side.

import { ASPECT_RATIO, extentOf } from "../geometry/extent.js";
import { MAX_NAME_LENGTH } from "../geometry/vertex-shapes.js";
import { annealedLayout, isSmallEnoughToAnneal } from "./annealed-layout.js";
import { FreeSpots } from "./free-spots.js";
import { connectedComponents } from "./graph-search.js";
import { packComponents } from "./pack-components.js";
import { ARC_LENGTH } from "./spacing.js";
import { standardShapeOf } from "./standard-shapes.js";
import { stressLayout } from "./stress-layout.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */
/** @import {Random} from "./random.js" */

const VERTICES_PER_YIELD = 200;
/** Long names make wide vertices, so each character past a short name's length widens the drawing by this share. */
const STRETCH_PER_CHARACTER = 0.06;
const SHORT_NAME_LENGTH = 4;
const MAX_STRETCH_TO_FILL_SCREEN = 2.5;

/**
 * @param {Skeleton} whole
 * @param {string[]} names the vertices' names
 * @param {number} maxInLine a path of more vertices is folded into rows
 * @param {Random} random
 * @returns {Generator<void, Point[]>}
 */
export function* freshLayout(whole, names, maxInLine, random) {
  const components = connectedComponents(whole);
  const shapes = [];
  for (const { skeleton } of components) {
    const effort = skeleton.n / whole.n;
    shapes.push(yield* componentLayout(skeleton, maxInLine, effort, random));
  }

  /** @type {Point[]} */
  const points = [];
  for (const [component, shape] of packComponents(shapes).entries()) {
    for (const [i, v] of components[component].vertices.entries()) points[v] = shape[i];
  }
  const stretch = Math.max(stretchForNames(names), isSmallEnoughToAnneal(whole) ? 1 : stretchToFillScreen(points));
  return points.map(({ x, y }) => ({ x: x * stretch, y }));
}

/**
 * @param {Skeleton} skeleton connected
 * @param {number} maxInLine
 * @param {number} effort the component's share of the work
 * @param {Random} random
 * @returns {Generator<void, Point[]>}
 */
function* componentLayout(skeleton, maxInLine, effort, random) {
  const standardShape = standardShapeOf(skeleton, maxInLine);
  if (standardShape) return standardShape;
  if (isSmallEnoughToAnneal(skeleton)) return yield* annealedLayout(skeleton, random, effort);
  const shape = yield* stressLayout(skeleton, random);
  return yield* spreadOut(shape);
}

/**
 * Brings a stress layout to its full size, and moves each vertex to a spot that no other crowds.
 * @param {Point[]} shape in units of one arc's length
 * @returns {Generator<void, Point[]>}
 */
function* spreadOut(shape) {
  const { left, top, width, height } = extentOf(shape);
  // There must be room for every vertex, however few hops the graph is across.
  const density = shape.length / (width * height + 1);
  const scale = ARC_LENGTH * Math.max(1, Math.sqrt(density));
  const points = shape.map(({ x, y }) => ({ x: scale * (x - left - width / 2), y: scale * (y - top - height / 2) }));

  // The vertices take their spots from the middle outwards. A crowded core then pushes the outer vertices further out,
  // and its own vertices do not end up beyond them.
  const squaredRadii = points.map(({ x, y }) => x * x + y * y);
  const outwards = [...points.keys()].sort((a, b) => squaredRadii[a] - squaredRadii[b]);
  const spots = new FreeSpots();
  for (const [i, v] of outwards.entries()) {
    if (i % VERTICES_PER_YIELD === 0) yield;
    points[v] = spots.takeNearest(points[v]);
  }
  return points;
}

/** @param {string[]} names */
function stretchForNames(names) {
  const meanLength = names.reduce((sum, name) => sum + Math.min(name.length, MAX_NAME_LENGTH), 0) / names.length;
  return 1 + STRETCH_PER_CHARACTER * Math.max(0, meanLength - SHORT_NAME_LENGTH);
}

/**
 * The factor by which to widen a large drawing. Such a drawing is scaled down to the screen's height, so it can take
 * the screen's whole width without being shown any smaller.
 * @param {Point[]} points
 */
function stretchToFillScreen(points) {
  const { width, height } = extentOf(points);
  return Math.min((ASPECT_RATIO * height) / (width + 1), MAX_STRETCH_TO_FILL_SCREEN);
}

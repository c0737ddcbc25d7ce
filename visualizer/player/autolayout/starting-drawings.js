// The drawings that annealing starts from. If the graph is planar, some are drawn without a crossing. The rest are
// copies of the stress layout.

import { extentOf } from "../geometry/extent.js";
import { NO_SOURCE } from "../geometry/skeleton.js";
import { Drawing } from "./drawing-cost.js";
import { planarFaces } from "./planar-embedding.js";
import { stressLayout } from "./stress-layout.js";
import { tutteLayout } from "./tutte-layout.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */
/** @import {Annealer} from "./annealer.js" */
/** @import {Random} from "./random.js" */

/** At most this share of the starting drawings, rounded up, are planar, and never more than MAX_PLANAR_STARTS. */
const PLANAR_SHARE = 0.6;
const MAX_PLANAR_STARTS = 6;
/** The price of a crossing in a drawing that started planar. It is high, so that annealing keeps the drawing planar. */
const PLANAR_CROSSING_PRICE = 20;
/**
 * The copies of the stress layout are shaken, so that they differ: each vertex moves by a random amount across and
 * down. The limit of that amount is 0 in the first copy, and grows by SHAKE_STEP arc lengths with each copy, at most
 * MAX_SHAKE_STEPS times.
 */
const SHAKE_STEP = 0.6;
const MAX_SHAKE_STEPS = 8;

/**
 * @param {Skeleton} skeleton connected
 * @param {Annealer} annealer the annealer whose area the drawings are to fill
 * @param {number} count
 * @param {Random} random
 * @returns {Generator<void, {drawings: Drawing[], isPlanar: boolean}>}
 */
export function* startingDrawings(skeleton, annealer, count, random) {
  const planarCount = Math.min(Math.ceil(PLANAR_SHARE * count), MAX_PLANAR_STARTS);
  const drawings = planarShapes(skeleton, planarCount).map((shape) => fitToArea(skeleton, annealer, shape));
  for (const drawing of drawings) drawing.crossingPrice = PLANAR_CROSSING_PRICE;
  const isPlanar = drawings.length > 0;

  const stressShape = yield* stressLayout(skeleton, random);
  for (let copy = 0; drawings.length < count; copy++) {
    const shake = SHAKE_STEP * Math.min(copy, MAX_SHAKE_STEPS);
    const shaken = stressShape.map(({ x, y }) => ({ x: x + shake * random(), y: y + shake * random() }));
    drawings.push(fitToArea(skeleton, annealer, withSourceOnLeft(shaken, skeleton.source)));
  }
  return { drawings, isPlanar };
}

/**
 * Shapes without a crossing, each with a different outer face. The outer face must have the source on it, so that the
 * source can stand on the left. The longest faces come first, since they leave most room inside.
 * @param {Skeleton} skeleton
 * @param {number} maxCount
 */
function planarShapes(skeleton, maxCount) {
  const faces = planarFaces(skeleton) ?? [];
  const leftmost = skeleton.source === NO_SOURCE ? 0 : skeleton.source;
  const outerFaces = faces.filter((face) => face.includes(leftmost)).sort((a, b) => b.length - a.length);
  return outerFaces.slice(0, maxCount).map((outerFace) => tutteLayout(skeleton.n, faces, outerFace, leftmost));
}

/**
 * Rotates a shape, so that the way from the source to the other vertices leads to the right. Its size changes too,
 * which does not matter, as it is fitted to the area next.
 * @param {Point[]} shape
 * @param {number} source
 */
function withSourceOnLeft(shape, source) {
  if (source === NO_SOURCE) return shape;
  const origin = shape[source];
  // (dx, dy) must not be zero, or the shape would shrink to a point.
  const dx = shape.reduce((sum, { x }) => sum + x - origin.x, 0) || 1e-9;
  const dy = shape.reduce((sum, { y }) => sum + y - origin.y, 0);
  return shape.map(({ x, y }) => ({ x: dx * x + dy * y, y: dx * y - dy * x }));
}

/**
 * A drawing of the shape, stretched to fill the annealer's area.
 * @param {Skeleton} skeleton
 * @param {Annealer} annealer
 * @param {Point[]} shape
 */
function fitToArea(skeleton, annealer, shape) {
  const { area } = annealer;
  const { left, top, width, height } = extentOf(shape);
  const drawing = new Drawing(skeleton, shape);
  for (const [v, point] of shape.entries()) {
    const x = (area.width * (point.x - left)) / (width || 1);
    const y = (area.height * (point.y - top)) / (height || 1);
    annealer.moveVertex(drawing, v, x, y);
  }
  return drawing;
}

// Finds places for new vertices among others that have positions and stay where they are.

import { extentOf } from "../geometry/extent.js";
import { centroidOf } from "../geometry/points.js";
import { NO_SOURCE } from "../geometry/skeleton.js";
import { isSmallEnoughToAnneal } from "./annealed-layout.js";
import { Annealer } from "./annealer.js";
import { Drawing } from "./drawing-cost.js";
import { FreeSpots } from "./free-spots.js";
import { ARC_LENGTH } from "./spacing.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */
/** @import {Schedule} from "./annealer.js" */
/** @import {Random} from "./random.js" */

const TRIES_PER_VERTEX = 600;
/** @type {Schedule} */
const SCHEDULE = { temperature: [0.2, 0], stepSize: [2 * ARC_LENGTH, 30], spacingWeight: [1, 1] };

/**
 * A new vertex starts to the right of its neighbours, or below the drawing if none of them has a place yet. In a small
 * graph, annealing then looks for better places.
 * @param {Skeleton} skeleton
 * @param {(Point | null)[]} givenPoints by vertex
 * @param {Random} random
 * @returns {Generator<void, Point[]>}
 */
export function* incrementalLayout(skeleton, givenPoints, random) {
  const fixedPoints = givenPoints.filter((point) => point !== null);
  const spots = new FreeSpots();
  for (const point of fixedPoints) spots.take(point);
  const { left, top, height } = extentOf(fixedPoints);
  const belowDrawing = { x: left, y: top + height + ARC_LENGTH };

  // `points` is null for the new vertices until the loop has placed them.
  const points = /** @type {Point[]} */ ([...givenPoints]);
  const newVertices = [...givenPoints.keys()].filter((v) => !givenPoints[v]);
  for (const v of newVertices) {
    const placedNeighbours = skeleton.neighbours[v].map((u) => points[u]).filter(Boolean);
    points[v] = spots.takeNearest(placedNeighbours.length ? toTheRightOf(placedNeighbours) : belowDrawing);
  }

  const movable = newVertices.filter((v) => skeleton.neighbours[v].length > 0);
  if (!movable.length || !isSmallEnoughToAnneal(skeleton)) return points;
  return yield* annealSome(skeleton, points, movable, random);
}

/** @param {Point[]} points */
function toTheRightOf(points) {
  const { x, y } = centroidOf(points);
  return { x: x + ARC_LENGTH, y };
}

/**
 * @param {Skeleton} skeleton
 * @param {Point[]} points
 * @param {number[]} movable the vertices that may move, up to a little way outside the drawing
 * @param {Random} random
 * @returns {Generator<void, Point[]>}
 */
function* annealSome(skeleton, points, movable, random) {
  const { left, top, width, height } = extentOf(points);
  const area = {
    left: left - ARC_LENGTH,
    top: top - ARC_LENGTH / 2,
    width: width + 2 * ARC_LENGTH,
    height: height + ARC_LENGTH,
  };
  // The annealer is not told of the source, or it would reserve the area's left edge for the source.
  const annealer = new Annealer({ ...skeleton, source: NO_SOURCE }, area, movable, random);
  const drawing = new Drawing(skeleton, points);
  yield* annealer.cool(drawing, SCHEDULE, TRIES_PER_VERTEX);
  return drawing.points;
}

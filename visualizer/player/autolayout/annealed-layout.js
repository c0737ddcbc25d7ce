// Lays out a small connected graph by annealing several starting drawings (see annealer.js). After each round only the
// best drawings go on, and the winner is widened and polished. A "try" is one attempt to move one vertex.

import { clamp } from "../core/math.js";
import { ASPECT_RATIO, extentOf } from "../geometry/extent.js";
import { squaredDistance } from "../geometry/points.js";
import { Annealer } from "./annealer.js";
import { multiplicityOf } from "./drawing-cost.js";
import { FreeSpots } from "./free-spots.js";
import { ARC_LENGTH, MIN_VERTEX_DISTANCE } from "./spacing.js";
import { startingDrawings } from "./starting-drawings.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */
/** @import {Area, Schedule} from "./annealer.js" */
/** @import {Drawing} from "./drawing-cost.js" */
/** @import {Random} from "./random.js" */

/**
 * @typedef {object} Round
 * @property {number} share The round's share of all the tries.
 * @property {number} survivors How many drawings go on after the round.
 * @property {Schedule} schedule
 */

const MAX_VERTICES = 100;
const MAX_LINKS = 200;

/** A graph gets this many steps of work for each pair of its vertices. The work stops growing at about 25 vertices. */
const STEPS_PER_PAIR = 24_000;
const MAX_PAIRS = 600;
/** Each of a graph's n vertices gets at most n times this many tries. A tiny graph could not use more. */
const MAX_TRIES_FACTOR = 500;
/** The number of starting drawings is the tries per vertex divided by this, up to MAX_STARTS. */
const TRIES_PER_START = 150;
const MAX_STARTS = 16;

/** When the drawings of a planar graph are ranked, a crossing costs this much, because it is needless. */
const NEEDLESS_CROSSING_PRICE = 5;
/** Up to this many vertices, a needless crossing costs no more than any other, so the better-looking drawing wins. */
const MAX_TINY_VERTICES = 5;

const AREA_PER_VERTEX = 26_000;
const AREA_PER_ARC = 12_000;
/** The area is somewhat lower and wider than the screen's proportions alone would make it. */
const HEIGHT_TRIM = 20;
const EXTRA_WIDTH = 150;
const MIN_HEIGHT = 280;
/** The area is no wider than a line of all the vertices, this far apart. */
const MAX_COLUMN_WIDTH = 1.4 * ARC_LENGTH;

/** The best drawing is widened by at most this factor, and to at most this much past the screen's proportions. */
const MAX_WIDENING = 1.6;
const EXTRA_WIDTH_WHEN_WIDENED = 250;
/** `Drawing.widthWeight` after widening. It is almost 0, or polishing would pull the drawing together again. */
const WIDTH_WEIGHT_WHEN_WIDENED = 0.02;

const POLISHING_SHARE = 0.12;
/** @type {Schedule} */
const POLISHING = { temperature: [0.02, 0], stepSize: [80, 30], spacingWeight: [1, 1] };

/** Two vertices are too close if the square of their distance is below this. */
const TOO_CLOSE_SQUARED = 0.7 * MIN_VERTEX_DISTANCE * MIN_VERTEX_DISTANCE;

/**
 * Whether a graph is worth annealing. On a larger graph annealing would be slow, and its gains would hardly show.
 * @param {Skeleton} skeleton
 */
export const isSmallEnoughToAnneal = ({ n, links }) => n <= MAX_VERTICES && links.length <= MAX_LINKS;

/**
 * @param {Skeleton} skeleton connected
 * @param {Random} random
 * @param {number} effort 1 for a whole graph, and less for one of several components
 * @returns {Generator<void, Point[]>}
 */
export function* annealedLayout(skeleton, random, effort) {
  const area = areaFor(skeleton);
  const allVertices = [...skeleton.neighbours.keys()];
  const annealer = new Annealer(skeleton, area, allVertices, random);
  const tries = effort * triesPerVertex(skeleton);
  const startCount = clamp(Math.floor(tries / TRIES_PER_START), 1, MAX_STARTS);
  const starts = yield* startingDrawings(skeleton, annealer, startCount, random);
  const crossingPrice = starts.isPlanar && skeleton.n > MAX_TINY_VERTICES ? NEEDLESS_CROSSING_PRICE : 1;

  let { drawings } = starts;
  for (const { share, survivors, schedule } of roundsFor(area)) {
    for (const drawing of drawings) yield* annealer.cool(drawing, schedule, (share * tries) / drawings.length);
    const [, finalSpacingWeight] = schedule.spacingWeight;
    drawings = sortedByCost(drawings, finalSpacingWeight, crossingPrice).slice(0, survivors);
  }

  const [best] = drawings;
  widen(annealer, best);
  yield* annealer.cool(best, POLISHING, POLISHING_SHARE * tries);
  return withoutCrowding(best.points);
}

/**
 * The area for a drawing: as much room as its vertices and arcs need, in about the screen's proportions.
 * @param {Skeleton} skeleton
 * @returns {Area}
 */
function areaFor({ n, links }) {
  const arcCount = links.reduce((sum, link) => sum + multiplicityOf(link), 0);
  const size = AREA_PER_VERTEX * n + AREA_PER_ARC * arcCount;
  const height = Math.max(MIN_HEIGHT, Math.sqrt(size / ASPECT_RATIO) - HEIGHT_TRIM);
  const width = Math.min(ASPECT_RATIO * height + EXTRA_WIDTH, MAX_COLUMN_WIDTH * (n - 1));
  return { left: 0, top: 0, width, height };
}

/**
 * How many tries each vertex gets. The number depends on the graph's size alone, and never on the clock.
 * @param {Skeleton} skeleton
 */
function triesPerVertex({ n, links }) {
  const steps = STEPS_PER_PAIR * Math.min(n * n, MAX_PAIRS);
  const stepsToTryEachVertexOnce = links.length * (links.length + n);
  return Math.min(steps / stepsToTryEachVertexOnce, MAX_TRIES_FACTOR * n);
}

/**
 * The first round untangles: it is hot, takes long steps, and cares little for spacing. The second spaces the
 * vertices out.
 * @param {Area} area
 * @returns {Round[]}
 */
function roundsFor({ height }) {
  return [
    {
      share: 0.6,
      survivors: 3,
      schedule: { temperature: [0.5, 0.1], stepSize: [height / 2, height / 4], spacingWeight: [0.05, 0.4] },
    },
    {
      share: 0.28,
      survivors: 1,
      schedule: { temperature: [0.15, 0.03], stepSize: [height / 4, 60], spacingWeight: [0.4, 1] },
    },
  ];
}

/**
 * @param {Drawing[]} drawings
 * @param {number} spacingWeight
 * @param {number} crossingPrice
 */
function sortedByCost(drawings, spacingWeight, crossingPrice) {
  const priced = drawings.map((drawing) => ({ drawing, cost: drawing.totalCost(spacingWeight, crossingPrice) }));
  return priced.sort((a, b) => a.cost - b.cost).map(({ drawing }) => drawing);
}

/**
 * Stretches a drawing sideways, to use the width that the screen has to spare. The annealer's area gets the drawing's
 * new width.
 * @param {Annealer} annealer
 * @param {Drawing} drawing
 */
function widen(annealer, drawing) {
  const { points } = drawing;
  const { left, width, height } = extentOf(points);
  const wantedWidth = Math.min(annealer.area.width, ASPECT_RATIO * height + EXTRA_WIDTH_WHEN_WIDENED);
  const stretch = clamp(wantedWidth / (width || 1), 1, MAX_WIDENING);
  annealer.area = { ...annealer.area, width: stretch * width };
  for (const [v, { x, y }] of points.entries()) annealer.moveVertex(drawing, v, stretch * (x - left), y);
  drawing.widthWeight = WIDTH_WEIGHT_WHEN_WIDENED;
}

/**
 * Moves the vertices apart if any two are too close. Annealing can leave them so in a dense graph, where saving
 * crossings can outweigh any price for crowding.
 * @param {Point[]} points
 */
function withoutCrowding(points) {
  const isCrowded = points.some((a, v) => points.slice(0, v).some((b) => squaredDistance(a, b) < TOO_CLOSE_SQUARED));
  if (!isCrowded) return points;
  const spots = new FreeSpots();
  return points.map((point) => spots.takeNearest(point));
}

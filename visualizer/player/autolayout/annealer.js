// Simulated annealing: one vertex at a time tries another place, and stays there unless the drawing's cost rises too
// much. The rise that is tolerated shrinks as the temperature falls.

import { clamp, lerp } from "../core/math.js";
import { NO_SOURCE } from "../geometry/skeleton.js";
import { ARC_LENGTH, MIN_VERTEX_DISTANCE } from "./spacing.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */
/** @import {Drawing} from "./drawing-cost.js" */
/** @import {Random} from "./random.js" */

/**
 * The rectangle in which the vertices must stay.
 * @typedef {Pick<import("../geometry/extent.js").Extent, "left" | "top" | "width" | "height">} Area
 */

/** @typedef {[start: number, end: number]} Range */

/**
 * How three values change in the course of one cooling.
 * @typedef {object} Schedule
 * @property {Range} temperature Roughly the rise in cost that a move may cause and still be kept.
 * @property {Range} stepSize The furthest that a nudge goes, across or down.
 * @property {Range} spacingWeight See `Drawing.spacingWeight`.
 */

/** Positions are multiples of this, so that vertices often fall into line. */
const GRID_STEP = 10;
/** The source stands on the area's left edge, and all other vertices keep this far from that edge. */
const SOURCE_MARGIN = 0.5 * MIN_VERTEX_DISTANCE;
/** A vertex makes this many tries in a row, so that the cost of its present place is worked out once for them all. */
const TRIES_PER_TURN = 6;
const TURNS_PER_YIELD = 40;

// A random number between 0 and 1 picks the kind of move, by these thresholds. Between the last two it picks a nudge,
// which is a short step in a random direction.
const JUMP_ANYWHERE_BELOW = 0.12;
const JUMP_TO_NEIGHBOURS_BELOW = 0.35;
const ALIGN_ABOVE = 0.88;
/** A jump to the neighbours lands at most this far from them, across or down. */
const NEIGHBOUR_SCATTER = 1.5 * ARC_LENGTH;

export class Annealer {
  #skeleton;
  #movable;
  #random;

  /**
   * @param {Skeleton} skeleton
   * @param {Area} area
   * @param {number[]} movable the vertices that may move
   * @param {Random} random
   */
  constructor(skeleton, area, movable, random) {
    this.#skeleton = skeleton;
    this.area = area;
    this.#movable = movable;
    this.#random = random;
  }

  /**
   * Improves a drawing in place.
   * @param {Drawing} drawing
   * @param {Schedule} schedule
   * @param {number} triesPerVertex
   */
  *cool(drawing, schedule, triesPerVertex) {
    const movable = this.#movable;
    const turns = Math.ceil((triesPerVertex * movable.length) / TRIES_PER_TURN);
    for (let turn = 0; turn < turns; turn++) {
      if (turn % TURNS_PER_YIELD === 0) yield;
      const progress = turn / turns;
      // The spacing weight rises late, which leaves more time for untangling.
      drawing.spacingWeight = valueAt(schedule.spacingWeight, progress * progress);
      const temperature = valueAt(schedule.temperature, progress);
      const stepSize = valueAt(schedule.stepSize, progress);
      this.#takeTurn(drawing, movable[turn % movable.length], temperature, stepSize);
    }
    drawing.spacingWeight = 1;
  }

  /**
   * @param {Drawing} drawing
   * @param {number} v
   * @param {number} temperature
   * @param {number} stepSize
   */
  #takeTurn(drawing, v, temperature, stepSize) {
    const { xs, ys } = drawing;
    let cost = drawing.costAt(v, Infinity);
    for (let i = 0; i < TRIES_PER_TURN; i++) {
      const oldX = xs[v];
      const oldY = ys[v];
      // The random limit is chosen before the move is priced, so that the pricing of a bad move can stop early.
      const limit = cost + toleratedRise(temperature, this.#random());
      this.#moveAtRandom(drawing, v, stepSize);
      const newCost = drawing.costAt(v, limit);
      if (newCost <= limit) {
        cost = newCost;
      } else {
        xs[v] = oldX;
        ys[v] = oldY;
      }
    }
  }

  /**
   * Makes a nudge, a jump to anywhere, a jump to between two neighbours, or a step into line with another vertex.
   * @param {Drawing} drawing
   * @param {number} v
   * @param {number} stepSize
   */
  #moveAtRandom(drawing, v, stepSize) {
    const { xs, ys } = drawing;
    const { area } = this;
    const random = this.#random;
    const neighbours = this.#skeleton.neighbours[v];
    const kind = random();
    let x = xs[v] + stepSize * randomOffset(random);
    let y = ys[v] + stepSize * randomOffset(random);
    if (kind < JUMP_ANYWHERE_BELOW) {
      x = area.left + area.width * random();
      y = area.top + area.height * random();
    } else if (kind < JUMP_TO_NEIGHBOURS_BELOW && neighbours.length) {
      const a = neighbours[randomIndex(random, neighbours.length)];
      const b = neighbours[randomIndex(random, neighbours.length)];
      x = (xs[a] + xs[b]) / 2 + NEIGHBOUR_SCATTER * randomOffset(random);
      y = (ys[a] + ys[b]) / 2 + NEIGHBOUR_SCATTER * randomOffset(random);
    } else if (kind > ALIGN_ABOVE) {
      const other = randomIndex(random, xs.length);
      const columnIsNearer = Math.abs(xs[other] - xs[v]) < Math.abs(ys[other] - ys[v]);
      x = columnIsNearer ? xs[other] : xs[v];
      y = columnIsNearer ? ys[v] : ys[other];
    }
    this.moveVertex(drawing, v, x, y);
  }

  /**
   * Moves a vertex to the nearest point of the grid within the area. The source stays on the left edge.
   * @param {Drawing} drawing
   * @param {number} v
   * @param {number} x
   * @param {number} y
   */
  moveVertex({ xs, ys }, v, x, y) {
    const { left, top, width, height } = this.area;
    const { source } = this.#skeleton;
    const minX = source === NO_SOURCE ? left : left + SOURCE_MARGIN;
    xs[v] = v === source ? left : snapToGrid(clamp(x, minX, left + width));
    ys[v] = snapToGrid(clamp(y, top, top + height));
  }
}

/**
 * @param {Range} range
 * @param {number} progress from 0 to 1
 */
const valueAt = (range, progress) => lerp(range[0], range[1], progress);

/** @param {number} coordinate */
const snapToGrid = (coordinate) => GRID_STEP * Math.round(coordinate / GRID_STEP);

/**
 * How much a move may add to the cost: mostly little, and now and then several times the temperature. This formula
 * replaces the usual Metropolis rule, which needs a logarithm, and browsers round logarithms differently.
 * @param {number} temperature
 * @param {number} luck a random number from 0 to 1
 */
const toleratedRise = (temperature, luck) => (temperature * luck * luck) / (1.15 - luck);

/**
 * A number between −1 and 1, and most likely near 0.
 * @param {Random} random
 */
const randomOffset = (random) => random() - random();

/**
 * @param {Random} random
 * @param {number} length
 */
const randomIndex = (random, length) => Math.floor(random() * length);

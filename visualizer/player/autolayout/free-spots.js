// Finds the nearest spot for a vertex that no other vertex crowds. It searches outwards in rings, and a spatial hash
// keeps each test local.

import { squaredDistance } from "../geometry/points.js";
import { MIN_VERTEX_DISTANCE } from "./spacing.js";

const CELL_SIZE = MIN_VERTEX_DISTANCE;
/** A cell's key is its column times this, plus its row. */
const KEYS_PER_COLUMN = 65536;
const RING_STEP = MIN_VERTEX_DISTANCE / 2;

const QUARTER_OF_DIRECTIONS = [
  [1, 0],
  [2, 1],
  [1, 1],
  [1, 2],
];
/** Sixteen directions are tried on each ring. They are integer vectors, since browsers round sines differently. */
const DIRECTIONS = QUARTER_OF_DIRECTIONS.flatMap(([x, y]) => [
  [x, y],
  [-x, -y],
  [-y, x],
  [y, -x],
]);

export class FreeSpots {
  /**
   * By cell: the points in it and in the eight cells round it.
   * @type {Map<number, Point[]>}
   */
  #pointsNearCell = new Map();
  /**
   * By cell: the ring on which the latest search from that cell ended. The smaller rings were full, so the next search
   * skips most of them.
   * @type {Map<number, number>}
   */
  #latestRing = new Map();

  /**
   * Marks a spot as taken, whether it was free or not.
   * @param {Point} point
   */
  take(point) {
    for (const dx of [-CELL_SIZE, 0, CELL_SIZE]) {
      for (const dy of [-CELL_SIZE, 0, CELL_SIZE]) {
        const cell = cellAt(point.x + dx, point.y + dy);
        const points = this.#pointsNearCell.get(cell);
        if (points) points.push(point);
        else this.#pointsNearCell.set(cell, [point]);
      }
    }
  }

  /**
   * Takes the free spot that is nearest to the wanted one, and returns it.
   * @param {Point} wanted
   */
  takeNearest(wanted) {
    const rounded = { x: Math.round(wanted.x), y: Math.round(wanted.y) };
    const spot = this.#isFree(rounded) ? rounded : this.#searchRings(wanted);
    this.take(spot);
    return spot;
  }

  /** @param {Point} centre */
  #searchRings(centre) {
    const cell = cellAt(centre.x, centre.y);
    const firstRing = Math.max(1, (this.#latestRing.get(cell) ?? 0) - 1);
    for (let ring = firstRing; ; ring++) {
      for (const [dx, dy] of DIRECTIONS) {
        const scale = (ring * RING_STEP) / Math.sqrt(dx * dx + dy * dy);
        const spot = { x: Math.round(centre.x + dx * scale), y: Math.round(centre.y + dy * scale) };
        if (!this.#isFree(spot)) continue;
        this.#latestRing.set(cell, ring);
        return spot;
      }
    }
  }

  /** @param {Point} spot */
  #isFree(spot) {
    const near = this.#pointsNearCell.get(cellAt(spot.x, spot.y));
    return !near?.some((point) => squaredDistance(point, spot) < MIN_VERTEX_DISTANCE * MIN_VERTEX_DISTANCE);
  }
}

/**
 * @param {number} x
 * @param {number} y
 */
const cellAt = (x, y) => Math.floor(x / CELL_SIZE) * KEYS_PER_COLUMN + Math.floor(y / CELL_SIZE);

// Chooses among the spots where a label could stand, and keeps later labels off the spots that have been taken. The
// painters' own words, such as spot, boost and leader, are listed in types.d.ts.

import { boxAt, overlapArea } from "../geometry/boxes.js";
import { DIRECTIONS } from "../geometry/directions.js";
import { MAX_ARCS_TO_DODGE } from "../geometry/graph-shapes.js";
import { OccupiedSpace } from "../geometry/occupied-space.js";
import { boundsOf } from "../geometry/picture-bounds.js";
import { distance, distanceToPolyline, pointTowards } from "../geometry/points.js";

/**
 * A place where a label could stand. The cheaper it is, the better.
 * @typedef {{box: Box, cost: number}} Spot
 */

/** A spot that costs this much is never taken. */
export const PROHIBITIVE_COST = 1500;
const OUT_OF_VIEW_COST = 500;
/** A box counts as in view if more than this share of it lies within the picture's bounds. */
const SHARE_IN_VIEW = 0.97;
/** The room that is kept free on each side of a label. */
const MARGIN = 2;
/** Once labels are enlarged by more than this factor, a large graph leaves some of them out (see `thinsOut`). */
const THINNING_BOOST = 1.2;

// A label with no good spot looks for room on ever wider circles.
const FIRST_CIRCLE_RADIUS = 36;
const CIRCLE_SPACING = 14;

/** A line is in a box's way if it comes closer than this. */
const LINE_CLEARANCE = 5;
/** The cost of each unit by which a line is too close. */
const COST_PER_UNIT_CROSSED = 5;
/**
 * To measure how near a line comes to a long box, the box is treated as a row of discs. `touchesCurve` sets the discs
 * this far apart. `crossingCost` uses a disc at the centre, and adds one at each end if those are further off than
 * this.
 */
const DISC_SPACING = 8;

/** Hands out the free space of one picture to its labels. The first label to ask for a spot gets it. */
export class SpotChooser {
  #space = new OccupiedSpace();
  #curves;
  #bounds;

  /**
   * @param {Geometry} geometry
   * @param {number} boost the factor by which the labels are enlarged
   */
  constructor(geometry, boost) {
    this.#curves = geometry.curves;
    this.#bounds = boundsOf(geometry);
    /** On a small graph, labels try many spots and dodge the arcs. On a large one that would be too slow. */
    this.isSmallGraph = geometry.curves.length <= MAX_ARCS_TO_DODGE;
    /** Whether labels are left out: any label that has no free spot, and the weights that do not stand out. */
    this.thinsOut = !this.isSmallGraph && boost > THINNING_BOOST;
  }

  /**
   * Keeps labels off a box.
   * @param {Box} box
   */
  reserve(box) {
    this.#space.take(box);
  }

  /** @param {Box} box */
  isFreeAndInView(box) {
    return this.#space.isFree(box) && this.#isInView(box);
  }

  /**
   * Takes the cheapest spot that is free. If there is none, a label on a small graph stands in the nearest free space,
   * with a leader line to its owner. On a large graph the label is left out if `thinsOut` is true, and otherwise takes
   * its first spot, free or not.
   * @param {LabelSize} size
   * @param {Spot[]} spots
   * @param {Point} owner the point that the label is about
   * @param {(box: Box) => number} extraCost a further cost, which is slow to work out
   * @returns {Pick<Label, "box" | "leaderTo"> | null} null if the label is left out
   */
  choose(size, spots, owner, extraCost) {
    const cheapest = this.#cheapestFreeBox(spots, extraCost);
    if (cheapest) return this.#take(cheapest, null);
    if (this.isSmallGraph) return this.#take(this.#nearestFreeBox(owner, size), owner);
    if (this.thinsOut) return null;
    return this.#take(spots[0].box, null);
  }

  /**
   * The arcs that a label near a point has to dodge. On a large graph there are none.
   * @param {Point} point
   * @param {number} reach
   */
  curvesNear(point, reach) {
    if (!this.isSmallGraph) return [];
    return this.#curves.filter(({ points, length }) => {
      const mightBeNear = distance(point, points[0]) < length + reach;
      return mightBeNear && distanceToPolyline(point, points) < reach;
    });
  }

  /**
   * @param {Box} box
   * @param {Point | null} leaderTo
   */
  #take(box, leaderTo) {
    this.reserve({ ...box, w: box.w + 2 * MARGIN, h: box.h + 2 * MARGIN });
    return { box, leaderTo };
  }

  /**
   * @param {Spot[]} spots
   * @param {(box: Box) => number} extraCost
   */
  #cheapestFreeBox(spots, extraCost) {
    let cheapest = null;
    let leastCost = PROHIBITIVE_COST;
    for (const { box, cost } of spots) {
      if (cost >= leastCost || !this.#space.isFree(box)) continue;
      const fullCost = cost + extraCost(box) + (this.#isInView(box) ? 0 : OUT_OF_VIEW_COST);
      if (fullCost < leastCost) {
        cheapest = box;
        leastCost = fullCost;
      }
    }
    return cheapest;
  }

  /**
   * @param {Point} owner
   * @param {LabelSize} size
   */
  #nearestFreeBox(owner, { w, h }) {
    for (let radius = FIRST_CIRCLE_RADIUS; ; radius += CIRCLE_SPACING) {
      for (const direction of DIRECTIONS) {
        const box = boxAt(pointTowards(owner, direction, radius), w, h);
        if (this.#space.isFree(box)) return box;
      }
    }
  }

  /** @param {Box} box */
  #isInView(box) {
    return overlapArea(box, this.#bounds) > SHARE_IN_VIEW * box.w * box.h;
  }
}

/**
 * The cost of the curves that cut into a label's box. The deeper a curve cuts, the more it costs. `clutterUnder` in
 * geometry/clutter.js is a similar measure for loops and s′, and says how the two differ.
 * @param {Box} box
 * @param {Curve[]} curves
 */
export function crossingCost(box, curves) {
  const spread = Math.max(0, box.w - box.h) / 2;
  const discShifts = spread > DISC_SPACING ? [-spread, 0, spread] : [0];
  let cost = 0;
  for (const { points } of curves) {
    for (const shift of discShifts) {
      const gap = distanceToPolyline({ x: box.x + shift, y: box.y }, points);
      cost += COST_PER_UNIT_CROSSED * Math.max(0, box.h / 2 + LINE_CLEARANCE - gap);
    }
  }
  return cost;
}

/**
 * Whether a curve comes within `margin` of a box with round ends.
 * @param {Box} box
 * @param {Curve} curve
 * @param {number} margin
 */
export function touchesCurve({ x, y, w, h }, { points }, margin) {
  /** @param {number} shift from the box's centre */
  const touchesDiscAt = (shift) => distanceToPolyline({ x: x + shift, y }, points) < h / 2 + margin;
  for (let dx = 0; dx < (w - h) / 2 + DISC_SPACING; dx += DISC_SPACING) {
    const shift = Math.min(dx, Math.abs(w - h) / 2);
    if (touchesDiscAt(-shift) || touchesDiscAt(shift)) return true;
  }
  return false;
}

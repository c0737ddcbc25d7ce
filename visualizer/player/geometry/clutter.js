// How much of a picture a new box would cover. This measure chooses the places of the loops, and of s′, the vertex that
// the paper adds as the root of 𝒯 (see added-vertex.js).

import { overlapArea } from "./boxes.js";
import { distanceToPolyline } from "./points.js";

/** A curve is in the way until it is this far outside the box. */
const CURVE_MARGIN = 7;
/** Each unit by which a curve intrudes counts as this much covered area. */
const CURVE_WEIGHT = 5;

/**
 * The area that a box shares with other boxes, plus a penalty for each curve that runs through the box.
 *
 * The penalty is like `crossingCost` in render/spot-chooser.js, but the two are not interchangeable. This function has
 * a wider margin and always counts three discs, so a curve through a square box costs over three times as much here.
 * Swapping one for the other would move loops, s′ or labels.
 * @param {Box} box
 * @param {Box[]} otherBoxes
 * @param {Curve[]} curves
 */
export function clutterUnder(box, otherBoxes, curves) {
  let clutter = 0;
  for (const other of otherBoxes) clutter += overlapArea(box, other);

  // For the curves, three discs in a row stand for the box.
  const radius = box.h / 2 + CURVE_MARGIN;
  const spread = Math.max(0, box.w - box.h) / 2;
  for (const { points } of curves) {
    for (const shift of [-spread, 0, spread]) {
      const gap = distanceToPolyline({ x: box.x + shift, y: box.y }, points);
      clutter += CURVE_WEIGHT * Math.max(0, radius - gap);
    }
  }
  return clutter;
}

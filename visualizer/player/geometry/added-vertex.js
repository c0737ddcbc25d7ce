// Finds a place for s′, the vertex that the paper adds as the root of 𝒯.

import { boxAt } from "./boxes.js";
import { cheapest } from "./cheapest.js";
import { clutterUnder } from "./clutter.js";
import { DIRECTIONS } from "./directions.js";
import { extentOf } from "./extent.js";
import { MAX_ARCS_TO_DODGE } from "./graph-shapes.js";
import { boundsOf } from "./picture-bounds.js";
import { distance, pointTowards, VERTEX_RADIUS } from "./points.js";
import { badgeBox } from "./vertex-shapes.js";

const ADDED_VERTEX = {
  /** It is tried at these distances from the middle of its roots. */
  distances: [125, 190, 280, 400],
  /** It wants a free box of this size. */
  boxSize: 90,
  /** In a large graph no place is searched for, and it stands this far to the left of all. */
  leftMargin: 130,
  /** Nearer than this to the top or the bottom of the picture, it would make the picture taller. */
  edgeMargin: 50,
  // These prices are in units of its distance from the roots.
  clutterPrice: 5,
  overhangPrice: 3,
  /** It would rather be on the left, like a source. */
  rightwardsPrice: 0.25,
};
const VERTEX_PADDING = 8;
const USUAL_BADGE = { w: 44, h: 26 };

/**
 * Where s′ goes: near the vertices that it has arcs to, and clear of the rest.
 * @param {Geometry} geometry
 * @param {number[]} roots the vertices that it has arcs to
 */
export function placeAddedVertex(geometry, roots) {
  const { points, curves } = geometry;
  const middle = { x: 0, y: 0 };
  for (const root of roots) {
    middle.x += points[root].x / roots.length;
    middle.y += points[root].y / roots.length;
  }
  if (curves.length > MAX_ARCS_TO_DODGE) return { x: extentOf(points).left - ADDED_VERTEX.leftMargin, y: middle.y };

  const { distances, boxSize, edgeMargin, clutterPrice, overhangPrice, rightwardsPrice } = ADDED_VERTEX;
  const boxes = vertexAndBadgeBoxes(geometry);
  const bounds = boundsOf(geometry);
  const spots = distances.flatMap((length) => DIRECTIONS.map((direction) => pointTowards(middle, direction, length)));
  return cheapest(spots, (spot) => {
    const clutter = clutterUnder(boxAt(spot, boxSize), boxes, curves);
    const overhang = Math.max(0, Math.abs(spot.y - bounds.y) - bounds.h / 2 + edgeMargin);
    const rightwards = spot.x - middle.x;
    return clutterPrice * clutter + distance(spot, middle) + overhangPrice * overhang + rightwardsPrice * rightwards;
  });
}

/** @param {Geometry} geometry */
function vertexAndBadgeBoxes(geometry) {
  return geometry.points.flatMap((point, vertex) => [
    boxAt(point, geometry.widths[vertex] + VERTEX_PADDING, 2 * VERTEX_RADIUS + VERTEX_PADDING),
    badgeBox(geometry, vertex, geometry.badgeDirections[vertex], USUAL_BADGE.w, USUAL_BADGE.h),
  ]);
}

// Finds a place for s′, the vertex that the paper adds as the root of the tree 𝒯 (see docs/algorithm.md). The vertices
// that s′ has arcs to are called the roots here.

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
  /** s′ is tried at these distances from the middle of the roots. */
  distances: [125, 190, 280, 400],
  /** s′ needs a free square of this size. */
  boxSize: 90,
  /** In a large graph there is no search, and s′ stands this far to the left of the leftmost vertex. */
  leftMargin: 130,
  /** Nearer than this to the top or the bottom of the picture, s′ would make the picture taller. */
  edgeMargin: 50,
  // A spot costs its distance from the middle of the roots, plus these prices for each unit of each fault.
  clutterPrice: 5,
  overhangPrice: 3,
  /** This price draws s′ to the left, where a source usually stands. */
  rightwardsPrice: 0.25,
};
const VERTEX_PADDING = 8;
const USUAL_BADGE = { w: 44, h: 26 };

/**
 * Where s′ goes: near the roots, and clear of the rest.
 * @param {Geometry} geometry
 * @param {number[]} roots the vertices that s′ has arcs to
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

// Finds the vertex, snake or arc that lies under a point of the picture.

import { boxAt, overlapArea } from "../geometry/boxes.js";
import { distance, distanceToPolyline, distanceToVertex, VERTEX_RADIUS } from "../geometry/points.js";
import { tagBox } from "./snake-placement.js";
import { spineOf } from "./snake-spine.js";

// A point hits a thing if it is within that thing's reach. These reaches are in the picture's units.
const VERTEX_REACH = VERTEX_RADIUS + 3;
const HEAD_REACH = 20;
const GHOST_REACH = 16;
const BODY_REACH = 10;
const ARC_REACH = 11;

// However small the picture is, things can be hit from this many pixels away.
const REACH_IN_PIXELS = 4;
const HEAD_REACH_IN_PIXELS = 5;

/**
 * The nearest vertex, if any is within reach.
 * @param {Geometry} geometry
 * @param {Point} point
 * @param {number} reach
 * @returns {number | null}
 */
export function vertexAt({ points, widths }, point, reach = VERTEX_REACH) {
  let nearest = null;
  let leastGap = reach;
  for (const [v, centre] of points.entries()) {
    const gap = distanceToVertex(point, centre, widths[v]);
    if (gap <= leastGap) {
      nearest = v;
      leastGap = gap;
    }
  }
  return nearest;
}

/**
 * The vertex, snake or arc under a point, or null. What is painted on top is tried first.
 * @param {Geometry} geometry
 * @param {Placement} placement
 * @param {Point} point
 * @param {object} options
 * @param {number} options.pixel the length of a pixel, in the picture's units
 * @param {number} options.boost the factor by which the tags are enlarged
 * @param {boolean} options.snakes whether snakes can be hit
 * @returns {Subject | null}
 */
export function subjectAt(geometry, placement, point, { pixel, boost, snakes }) {
  const leastReach = REACH_IN_PIXELS * pixel;
  const pointerBox = boxAt(point, leastReach);
  /** @param {Box | null | undefined} box */
  const isHit = (box) => Boolean(box && overlapArea(box, pointerBox) > 0);

  const vertex = vertexAt(geometry, point, Math.max(VERTEX_REACH, leastReach));
  if (vertex !== null) return { kind: "vertex", id: vertex };

  const bodies = snakes ? bodiesOf(geometry, placement.poses) : [];
  const headReach = Math.max(HEAD_REACH, HEAD_REACH_IN_PIXELS * pixel);
  for (const { pose, spine } of bodies) {
    const head = spine[spine.length - 1];
    if (distance(head, point) < headReach || isHit(tagBox(pose, head, boost))) return { kind: "snake", id: pose.name };
  }

  const ghosts = snakes ? placement.ghosts : [];
  const ghost = ghosts.find(({ tag }) => isHit(tag)) ?? ghosts.find(({ at }) => distance(at, point) < GHOST_REACH);
  if (ghost) return { kind: "snake", id: ghost.name };

  const labelledArc = placement.weights.findIndex((label) => isHit(label?.box));
  if (labelledArc >= 0) return { kind: "arc", id: labelledArc };

  const body = bodies.find(({ spine }) => distanceToPolyline(point, spine) < BODY_REACH);
  if (body) return { kind: "snake", id: body.pose.name };

  const arc = arcAt(geometry, point, Math.max(ARC_REACH, leastReach));
  return arc === null ? null : { kind: "arc", id: arc };
}

/**
 * The snakes that have a body, each with a coarse spine, which is a line down the middle of the body.
 * @param {Geometry} geometry
 * @param {Pose[]} poses
 */
function bodiesOf(geometry, poses) {
  const bodies = poses.map((pose) => ({ pose, spine: spineOf(geometry, pose, () => false) }));
  return bodies.filter(({ spine }) => spine.length > 0);
}

/**
 * The nearest arc, if any is within reach.
 * @param {Geometry} geometry
 * @param {Point} point
 * @param {number} reach
 */
function arcAt({ curves }, point, reach) {
  const gaps = curves.map(({ points }) => distanceToPolyline(point, points));
  const leastGap = gaps.reduce((least, gap) => Math.min(least, gap), Infinity);
  return leastGap < reach ? gaps.indexOf(leastGap) : null;
}

// What lies under a point of the picture.

import { boxAt, distance, distanceToLine, distanceToVertex, overlap, RADIUS } from "../geometry/curves.js";
import { spineOf } from "./paint-snakes.js";
import { tagSize, tagText } from "./snake-placement.js";

/** @param {Geometry} geometry @param {Point} point @param {number} reach @returns {number | null} the nearest */
export function vertexAt({ points, widths }, point, reach = RADIUS + 3) {
  let [found, least] = [-1, reach];
  for (const [v, at] of points.entries()) {
    const gap = distanceToVertex(point, at, widths[v]);
    if (gap <= least) [found, least] = [v, gap];
  }
  return found < 0 ? null : found;
}

/**
 * In the order of the layers, top first.
 * @param {Geometry} geometry
 * @param {Placement} placement
 * @param {Point} point
 * @param {{pixel: number, boost: number, snakes: boolean}} view
 * @returns {Subject | null}
 */
export function subjectAt(geometry, placement, point, { pixel, boost, snakes }) {
  const v = vertexAt(geometry, point, Math.max(RADIUS + 3, 4 * pixel));
  if (v !== null) return { kind: "vertex", id: v };
  const within = (/** @type {Box} */ box) => overlap(box, boxAt(point, 4 * pixel)) > 0;
  const bodies = (snakes ? placement.poses : [])
    .map((pose) => ({ pose, spine: spineOf(geometry, pose, () => false) }))
    .filter(({ spine }) => spine.length);
  for (const { pose, spine } of bodies) {
    const head = spine[spine.length - 1];
    const tag = pose.tag && { x: head.x + pose.tag.x, y: head.y + pose.tag.y, ...tagSize(tagText(pose), boost) };
    if (distance(head, point) < Math.max(20, 5 * pixel) || (tag && within(tag)))
      return { kind: "snake", id: pose.name };
  }
  const ghosts = snakes ? placement.ghosts : [];
  const ghost = ghosts.find(({ tag }) => tag && within(tag)) ?? ghosts.find(({ at }) => distance(at, point) < 16);
  if (ghost) return { kind: "snake", id: ghost.name };
  const labelled = placement.weights.findIndex((label) => label && within(label.box));
  if (labelled >= 0) return { kind: "arc", id: labelled };
  const body = bodies.find(({ spine }) => distanceToLine(point, spine) < 10);
  if (body) return { kind: "snake", id: body.pose.name };
  const gaps = geometry.curves.map(({ points }) => distanceToLine(point, points));
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  return least < Math.max(11, 4 * pixel) ? { kind: "arc", id: gaps.indexOf(least) } : null;
}

// Points in the plane, and their distances from vertices and from lines.

import { clamp } from "../core/math.js";

/** The radius of a vertex. */
export const VERTEX_RADIUS = 24;

/**
 * @param {Point} a
 * @param {Point} b
 */
export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/**
 * @param {Point} a
 * @param {Point} b
 */
export function squaredDistance(a, b) {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  return dx * dx + dy * dy;
}

/** @param {Point[]} points */
export const centroidOf = (points) => ({
  x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
  y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
});

/**
 * The point that lies `length` away in a direction.
 * @param {Point} from
 * @param {number} angle in radians, clockwise from the right
 * @param {number} length
 */
export const pointTowards = (from, angle, length) => ({
  x: from.x + length * Math.cos(angle),
  y: from.y + length * Math.sin(angle),
});

/**
 * The distance from a point to a vertex's centre, which is VERTEX_RADIUS for any point on the outline. A long name
 * stretches a vertex sideways, and its centre then counts as a horizontal segment.
 * @param {Point} point
 * @param {Point} centre the vertex's centre
 * @param {number} width the vertex's width
 */
export function distanceToVertex(point, centre, width) {
  const dx = Math.max(0, Math.abs(point.x - centre.x) - width / 2 + VERTEX_RADIUS);
  return Math.hypot(dx, point.y - centre.y);
}

/**
 * @param {Point} point
 * @param {Point[]} line a polyline
 */
export function distanceToPolyline(point, line) {
  let leastSquare = Infinity;
  for (let i = 1; i < line.length; i++) {
    const start = line[i - 1];
    const dx = line[i].x - start.x;
    const dy = line[i].y - start.y;
    const squaredLength = dx * dx + dy * dy || 1;
    // The segment's nearest point lies this share of the way along it.
    const t = clamp(((point.x - start.x) * dx + (point.y - start.y) * dy) / squaredLength, 0, 1);
    const gapX = start.x + t * dx - point.x;
    const gapY = start.y + t * dy - point.y;
    leastSquare = Math.min(leastSquare, gapX * gapX + gapY * gapY);
  }
  return Math.sqrt(leastSquare);
}

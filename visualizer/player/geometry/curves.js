// A curve is a line through many points, with the distance to each. Arcs are drawn as curves, and snakes crawl on them.

import { lerp } from "../core/math.js";
import { distance, VERTEX_RADIUS } from "./points.js";

/** A snake's head rests this far before the end of its arc, and further by a share of the arc's length. */
const HEAD_SETBACK = 34;
const HEAD_SETBACK_SHARE = 0.08;

/**
 * The curve through some points. Its `start` and `end` assume round vertices, and its label is yet to be placed.
 * @param {Point[]} points
 * @returns {Curve}
 */
export function curveThrough(points) {
  const along = [0];
  for (let i = 1; i < points.length; i++) along.push(along[i - 1] + distance(points[i - 1], points[i]));
  const length = along[along.length - 1];
  return {
    points,
    along,
    length,
    start: VERTEX_RADIUS,
    end: length - VERTEX_RADIUS,
    label: points[0],
    labelSide: 1,
    hasRoomBeside: false,
  };
}

/**
 * A cubic Bézier curve from p0 to p3, with the control points p1 and p2.
 * @param {Point} p0
 * @param {Point} p1
 * @param {Point} p2
 * @param {Point} p3
 * @param {number} segments how many straight pieces the curve is made of
 */
export function cubicBezier(p0, p1, p2, p3, segments = 20) {
  const points = [];
  for (let i = 0; i <= segments; i++) {
    const t = i / segments;
    const s = 1 - t;
    const w0 = s * s * s;
    const w1 = 3 * s * s * t;
    const w2 = 3 * s * t * t;
    const w3 = t * t * t;
    points.push({
      x: w0 * p0.x + w1 * p1.x + w2 * p2.x + w3 * p3.x,
      y: w0 * p0.y + w1 * p1.y + w2 * p2.y + w3 * p3.y,
    });
  }
  return curveThrough(points);
}

/**
 * The point at a distance along a curve. (nx, ny) is the unit normal there, to the left of the way of travel.
 * @param {Curve} curve
 * @param {number} travelled
 */
export function pointAt({ points, along }, travelled) {
  let i = 1;
  while (i < along.length - 1 && along[i] < travelled) i++;
  const from = points[i - 1];
  const to = points[i];
  const length = along[i] - along[i - 1] || 1;
  const t = (travelled - along[i - 1]) / length;
  return {
    x: lerp(from.x, to.x, t),
    y: lerp(from.y, to.y, t),
    nx: (to.y - from.y) / length,
    ny: (from.x - to.x) / length,
  };
}

/**
 * A curve's points from its beginning up to a distance along it.
 * @param {Curve} curve
 * @param {number} travelled
 */
export function pointsUpTo(curve, travelled) {
  const passed = curve.points.filter((_, i) => i === 0 || curve.along[i] < travelled);
  return [...passed, pointAt(curve, travelled)];
}

/**
 * The distance along a curve at which a snake rests its head: clear of the arrowhead, but never before the middle.
 * @param {Curve} curve
 */
export function headRestDistance({ start, end, length }) {
  const middle = (start + end) / 2;
  return Math.max(middle, end - HEAD_SETBACK - length * HEAD_SETBACK_SHARE);
}

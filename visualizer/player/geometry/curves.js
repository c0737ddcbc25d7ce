// Plane geometry on points, curves and boxes. A curve is a polyline.

/** The radius of a vertex. */
export const RADIUS = 24;

/** A snake's head rests this far before the end of its arc, and further by a share of the arc's length. */
const HEAD_SETBACK = 34;
const HEAD_SETBACK_SHARE = 0.08;

// Numbers.

/**
 * Linear interpolation.
 * @param {number} from
 * @param {number} to
 * @param {number} t 0 gives `from`, and 1 gives `to`
 */
export const mix = (from, to, t) => from + (to - from) * t;

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

// Points.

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
export const towards = (from, angle, length) => ({
  x: from.x + length * Math.cos(angle),
  y: from.y + length * Math.sin(angle),
});

/**
 * A long name stretches a vertex's disc sideways, so the distance is to the line along which its centre is stretched.
 * It is RADIUS on the vertex's outline.
 * @param {Point} point
 * @param {Point} centre the vertex's
 * @param {number} width the vertex's
 */
export function distanceToVertex(point, centre, width) {
  const dx = Math.max(0, Math.abs(point.x - centre.x) - width / 2 + RADIUS);
  return Math.hypot(dx, point.y - centre.y);
}

/**
 * @param {Point} point
 * @param {Point[]} line a polyline
 */
export function distanceToLine(point, line) {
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

// Curves.

/**
 * Its ends are those of round vertices, and its label is yet to be placed.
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
    start: RADIUS,
    end: length - RADIUS,
    label: points[0],
    side: 1,
    roomy: false,
  };
}

/**
 * A cubic Bézier curve from p0 to p3, with the control points p1 and p2.
 * @param {Point} p0
 * @param {Point} p1
 * @param {Point} p2
 * @param {Point} p3
 * @param {number} segments how many straight pieces stand for it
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
    x: mix(from.x, to.x, t),
    y: mix(from.y, to.y, t),
    nx: (to.y - from.y) / length,
    ny: (from.x - to.x) / length,
  };
}

/**
 * A curve's points from its beginning up to a distance along it.
 * @param {Curve} curve
 * @param {number} travelled
 */
export function upTo(curve, travelled) {
  const passed = curve.points.filter((_, i) => i === 0 || curve.along[i] < travelled);
  return [...passed, pointAt(curve, travelled)];
}

/**
 * The distance along a curve at which a snake rests its head. It is clear of the arrowhead, and past the middle.
 * @param {Curve} curve
 */
export function headRest({ start, end, length }) {
  const middle = (start + end) / 2;
  return Math.max(middle, end - HEAD_SETBACK - length * HEAD_SETBACK_SHARE);
}

// Boxes.

/**
 * @param {Point} centre
 * @param {number} w
 * @param {number} h
 * @returns {Box}
 */
export const boxAt = ({ x, y }, w, h = w) => ({ x, y, w, h });

/**
 * A box that stands `gap` from a point, in the direction (nx, ny).
 * @param {Point & {nx: number, ny: number}} point
 * @param {number} gap
 * @param {number} w
 * @param {number} h
 */
export function boxBeside({ x, y, nx, ny }, gap, w, h) {
  const toCentre = gap + (Math.abs(nx) * w + Math.abs(ny) * h) / 2;
  return { x: x + nx * toCentre, y: y + ny * toCentre, w, h };
}

/**
 * The area that two boxes share.
 * @param {Box} a
 * @param {Box} b
 */
export function overlap(a, b) {
  const w = (a.w + b.w) / 2 - Math.abs(a.x - b.x);
  const h = (a.h + b.h) / 2 - Math.abs(a.y - b.y);
  return w > 0 && h > 0 ? Math.min(w, a.w, b.w) * Math.min(h, a.h, b.h) : 0;
}

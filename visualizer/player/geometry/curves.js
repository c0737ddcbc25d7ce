// Plane geometry on polylines and boxes.

export const RADIUS = 24; // of a vertex

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** @param {number} from @param {number} to @param {number} t */
export const mix = (from, to, t) => from + (to - from) * t;

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** @param {Point} from @param {number} angle @param {number} length */
export const towards = (from, angle, length) => ({
  x: from.x + length * Math.cos(angle),
  y: from.y + length * Math.sin(angle),
});

/** @param {Point[]} points @returns {Curve} */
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

/** @param {Point} a @param {Point} b @param {Point} c @param {Point} d */
export function bezier(a, b, c, d, pieces = 20) {
  const points = [];
  for (let i = 0; i <= pieces; i++) {
    const [t, s] = [i / pieces, 1 - i / pieces];
    const [p, q, r, w] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
    points.push({ x: p * a.x + q * b.x + r * c.x + w * d.x, y: p * a.y + q * b.y + r * c.y + w * d.y });
  }
  return curveThrough(points);
}

/** The point at distance `s`, with the unit normal to the left of travel. @param {Curve} curve @param {number} s */
export function pointAt({ points, along }, s) {
  let i = 1;
  while (i < along.length - 1 && along[i] < s) i++;
  const a = points[i - 1];
  const b = points[i];
  const length = along[i] - along[i - 1] || 1;
  const t = (s - along[i - 1]) / length;
  return { x: mix(a.x, b.x, t), y: mix(a.y, b.y, t), nx: (b.y - a.y) / length, ny: (a.x - b.x) / length };
}

/** A curve's points as far as the distance `s`. @param {Curve} curve @param {number} s */
export const upTo = (curve, s) => [...curve.points.filter((_, i) => !i || curve.along[i] < s), pointAt(curve, s)];

/** Where a snake rests its head: clear of the arrowhead. @param {Curve} curve */
export const headRest = ({ start, end, length }) => Math.max((start + end) / 2, end - 34 - length * 0.08);

/**
 * From a vertex's middle line; a long name stretches its disc sideways.
 * @param {Point} point
 * @param {Point} centre
 * @param {number} width
 */
export function distanceToVertex(point, centre, width) {
  return Math.hypot(Math.max(0, Math.abs(point.x - centre.x) - width / 2 + RADIUS), point.y - centre.y);
}

/** @param {Point} point @param {Point[]} line */
export function distanceToLine(point, line) {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const a = line[i - 1];
    const dx = line[i].x - a.x;
    const dy = line[i].y - a.y;
    const t = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    const x = a.x + t * dx - point.x;
    const y = a.y + t * dy - point.y;
    least = Math.min(least, x * x + y * y);
  }
  return Math.sqrt(least);
}

/** @param {Point} at @param {number} w @param {number} h @returns {Box} */
export const boxAt = ({ x, y }, w, h = w) => ({ x, y, w, h });

/**
 * A box that stands `gap` from a point, in the direction (nx, ny).
 * @param {Point & {nx: number, ny: number}} at
 * @param {number} gap
 * @param {number} w
 * @param {number} h
 */
export function boxBeside({ x, y, nx, ny }, gap, w, h) {
  const reach = gap + (Math.abs(nx) * w + Math.abs(ny) * h) / 2;
  return { x: x + nx * reach, y: y + ny * reach, w, h };
}

/** @param {Box} a @param {Box} b @returns {number} the area that they share */
export function overlap(a, b) {
  const w = (a.w + b.w) / 2 - Math.abs(a.x - b.x);
  const h = (a.h + b.h) / 2 - Math.abs(a.y - b.y);
  return w > 0 && h > 0 ? Math.min(w, a.w, b.w) * Math.min(h, a.h, b.h) : 0;
}

/** How much a box would cover. @param {Box} box @param {Box[]} boxes @param {Curve[]} curves */
export function clutter(box, boxes, curves) {
  let cost = 0;
  for (const other of boxes) cost += overlap(box, other);
  const spread = Math.max(0, box.w - box.h) / 2;
  for (const { points } of curves) {
    for (const shift of [-spread, 0, spread]) {
      cost += 5 * Math.max(0, box.h / 2 + 7 - distanceToLine({ x: box.x + shift, y: box.y }, points));
    }
  }
  return cost;
}

/** @template T @param {T[]} options @param {(option: T, best: number) => number} cost the earliest wins a tie */
export function cheapest(options, cost) {
  let [found, best] = [options[0], Infinity];
  for (const option of options) {
    const price = cost(option, best);
    if (price < best) [found, best] = [option, price];
  }
  return found;
}

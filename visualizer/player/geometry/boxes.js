// Boxes with upright sides, each given by its centre and its size. Every label has one.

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
export function overlapArea(a, b) {
  const w = (a.w + b.w) / 2 - Math.abs(a.x - b.x);
  const h = (a.h + b.h) / 2 - Math.abs(a.y - b.y);
  return w > 0 && h > 0 ? Math.min(w, a.w, b.w) * Math.min(h, a.h, b.h) : 0;
}

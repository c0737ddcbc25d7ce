// The rectangle that a set of points takes up, and the proportions that suit the screen.

/**
 * @typedef {object} Extent
 * @property {number} left
 * @property {number} right
 * @property {number} top
 * @property {number} bottom
 * @property {number} width
 * @property {number} height
 */

/** The width of the graph's place on a usual screen, divided by its height. */
export const ASPECT_RATIO = 2.3;

/**
 * The smallest upright rectangle that holds the points.
 * @param {Point[]} points
 * @returns {Extent}
 */
export function extentOf(points) {
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { left, right, top, bottom, width: right - left, height: bottom - top };
}

/**
 * Whether more than `gap` lies between two rectangles, across or down.
 * @param {Extent} a
 * @param {Extent} b
 * @param {number} gap
 */
export function areApart(a, b, gap) {
  return a.left > b.right + gap || b.left > a.right + gap || a.top > b.bottom + gap || b.top > a.bottom + gap;
}

// The room that a set of points takes.

export const ASPECT = 2.3; // of the graph's place on a screen

/** @param {Point[]} points */
export function spanOf(points) {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points)
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), Math.max(bottom, y)];
  return { left, top, width: right - left, height: bottom - top };
}

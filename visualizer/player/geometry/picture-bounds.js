// The box that holds a whole drawing, with room for its labels.

import { extentOf } from "./extent.js";

const EMPTY_BOUNDS = { x: 0, y: 0, w: 900, h: 500 };
/** The labels need this much more width and height, on both sides together. */
const LABEL_ROOM = { w: 102, h: 166 };

/**
 * The box that holds the graph, with room for its labels.
 * @param {Geometry} geometry
 * @param {Point[]} extraPoints further points that the box must hold
 * @returns {Box}
 */
export function boundsOf({ points, widths, curves }, extraPoints = []) {
  if (!points.length) return { ...EMPTY_BOUNDS };
  const curveMiddles = curves.map((curve) => curve.points[Math.floor(curve.points.length / 2)]);
  const { left, right, top, bottom, width, height } = extentOf([...points, ...extraPoints, ...curveMiddles]);
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    w: width + LABEL_ROOM.w + Math.max(...widths),
    h: height + LABEL_ROOM.h,
  };
}

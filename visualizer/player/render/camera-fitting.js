// A camera says which part of a picture is in view, and at what scale. These functions fit a camera to a picture, and
// say how much a camera shows. "Far" and "boost" are explained in types.d.ts.

import { clamp } from "../core/math.js";
import { placeAddedVertex } from "../geometry/added-vertex.js";
import { boundsOf } from "../geometry/picture-bounds.js";

/** Below this scale, the graph is seen from afar. */
const FAR_SCALE = 0.23;
const LARGEST_BOOST = 1.8;
const SMALLEST_SCALE = 1e-4;

/**
 * @param {Camera} camera
 * @param {number} textSize the factor that the presenter has chosen
 * @returns {Detail}
 */
export function detailOf({ scale }, textSize = 1) {
  // The boost is 0.8 / scale, rounded to tenths. Without the rounding, every small zoom would place the labels again.
  const boost = Math.round(8 / scale) / 10;
  return { far: scale < FAR_SCALE, boost: clamp(boost, 1, LARGEST_BOOST) * textSize };
}

/**
 * The camera that shows all of `bounds` in a view of the given size.
 * @param {Box} bounds
 * @param {number} width
 * @param {number} height
 * @param {number} topMargin the pixels that are kept free above the picture
 * @param {number} largestScale
 * @returns {Camera}
 */
export function cameraToFit(bounds, width, height, topMargin = 0, largestScale = 1.25) {
  const scaleToFit = Math.min(width / bounds.w, (height - topMargin) / bounds.h);
  const scale = clamp(scaleToFit, SMALLEST_SCALE, largestScale);
  return { x: bounds.x, y: bounds.y - topMargin / 2 / scale, scale, width, height };
}

/**
 * The size of a canvas for this camera, in device pixels.
 * @param {Camera} camera
 */
export const canvasSizeFor = ({ width, height }) => ({
  width: Math.round(width * devicePixelRatio),
  height: Math.round(height * devicePixelRatio),
});

/**
 * The bounds of a whole picture, including the vertex s′ if 𝒯 is shown (see geometry/added-vertex.js).
 * @param {Geometry} geometry
 * @param {Tree | null | undefined} tree
 */
export function pictureBounds(geometry, tree) {
  const extraPoints = tree?.roots.length ? [placeAddedVertex(geometry, tree.roots)] : [];
  return boundsOf(geometry, extraPoints);
}

/**
 * @param {Point[]} points
 * @param {Camera} camera
 */
export function areAllInView(points, { x, y, scale, width, height }) {
  return points.every((point) => {
    const isInsideInX = 2 * scale * Math.abs(point.x - x) < width;
    const isInsideInY = 2 * scale * Math.abs(point.y - y) < height;
    return isInsideInX && isInsideInY;
  });
}

// The curve of an arc that bows out, and the bows that keep parallel and opposite arcs side by side. An arc's bow is
// how far its middle stands to the left of the straight line between its ends.

import { clamp } from "../core/math.js";
import { cubicBezier, curveThrough } from "./curves.js";
import { squaredDistance } from "./points.js";

/** @import {Link} from "./skeleton.js" */

/** If both control points of a cubic Bézier curve stand out by 1, the middle of the curve stands out by this much. */
const BOW_PER_CONTROL_OFFSET = 0.75;
/** The control points lie at these shares of the way from one end to the other. */
const FIRST_CONTROL = 0.28;
const SECOND_CONTROL = 0.72;

/** The gap between two arcs of one link is a fifth of their length, within these limits. */
const MIN_FAN_GAP = 40;
const MAX_FAN_GAP = 58;

/**
 * The straight distance between an arc's ends. It is 1 for ends in one place, so it is safe to divide by.
 * @param {Point} from
 * @param {Point} to
 */
export const chordLength = (from, to) => Math.sqrt(squaredDistance(from, to)) || 1;

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} bow
 * @param {number} [segments] how many straight pieces a bowed curve is made of
 */
export function bowedCurve(from, to, bow, segments) {
  if (!bow) return curveThrough([from, to]);
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const offset = bow / BOW_PER_CONTROL_OFFSET / chordLength(from, to);
  /** @param {number} t */
  const controlAt = (t) => ({ x: from.x + t * dx + offset * dy, y: from.y + t * dy - offset * dx });
  return cubicBezier(from, controlAt(FIRST_CONTROL), controlAt(SECOND_CONTROL), to, segments);
}

/**
 * For each arc of a link, what it adds to the link's own bow, so that the arcs fan out. Short arcs keep closer
 * together.
 * @param {Point[]} points
 * @param {Link} link
 */
export function fanOffsets(points, { u, v, arcs }) {
  if (arcs.length === 1) return [0];
  const gap = clamp(Math.round(chordLength(points[u], points[v]) / 5), MIN_FAN_GAP, MAX_FAN_GAP);
  // The arcs keep their sides, whichever way the first of them points.
  const signedGap = u < v ? gap : -gap;
  const middle = (arcs.length - 1) / 2;
  return arcs.map((_, i) => (i - middle) * signedGap);
}

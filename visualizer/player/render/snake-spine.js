// A snake's spine is the line down the middle of its body, as a row of points from its tail to its head.
//
// The spine is made from a pose, which says where the snake lies at one moment. The pose's track is the arcs under the
// snake. On each arc the snake keeps to a lane, which lies `shift` to the left of the arc's own line. See types.d.ts.
//
// A stretch of spine is either detailed, with points close enough together to bend smoothly, or coarse and cheap.

import { clamp } from "../core/math.js";
import { pointAt } from "../geometry/curves.js";
import { distance } from "../geometry/points.js";

/**
 * A point of a spine. `s` is its distance along the track.
 * @typedef {Point & {s: number, lane: Lane}} SpinePoint
 */

/** The length of one wave of a snake's body. */
export const WAVELENGTH = 84;
/** The points of a detailed spine are about this far apart. */
export const POINT_SPACING = 6;

const MOST_PIECES_PER_ARC = 160;
/** A coarse spine follows a bent arc in this many pieces. */
const COARSE_PIECES = 4;
const SMOOTHING_PASSES = 3;
/** The wave takes the body this far to each side. */
const AMPLITUDE = 5;
/** The wave starts this far behind the head. */
const NECK_LENGTH = 8;
/** Behind the neck, the wave takes this far to reach its full height. */
const WAVE_FADE_LENGTH = 30;
// Snakes side by side must not cross, so the wave is flatter in the outer lanes. It loses DAMPING_PER_SHIFT of its
// height for each unit of the lane's shift, up to LARGEST_DAMPED_SHIFT units.
const DAMPING_PER_SHIFT = 0.08;
const LARGEST_DAMPED_SHIFT = 10;

/**
 * The spine of a pose, before any wave is added.
 * @param {Geometry} geometry
 * @param {Pose} pose
 * @param {(curve: Curve) => boolean} isDetailed says on which arcs the points must be close together
 */
export function spineOf({ curves }, { track, from, to }, isDetailed) {
  /** @type {SpinePoint[]} */
  const spine = [];
  let arcStart = 0;
  for (let i = 0; i < track.arcs.length && arcStart < to; i++) {
    const curve = curves[track.arcs[i]];
    const lane = track.lanes[i];
    // The body covers this arc between these two distances along it.
    const first = Math.max(from - arcStart, 0);
    const last = Math.min(to - arcStart, curve.length);
    if (last > first) {
      const pieces = pieceCount(curve, last - first, isDetailed(curve));
      // An arc's first point is the last point of the arc before it.
      for (let piece = spine.length ? 1 : 0; piece <= pieces; piece++) {
        const along = first + ((last - first) * piece) / pieces;
        const { x, y, nx, ny } = pointAt(curve, along);
        spine.push({ x: x + nx * lane.shift, y: y + ny * lane.shift, s: arcStart + along, lane });
      }
    }
    arcStart += curve.length;
  }
  return spine;
}

/**
 * @param {Curve} curve
 * @param {number} length how much of the curve the body covers
 * @param {boolean} isDetailed
 */
function pieceCount(curve, length, isDetailed) {
  if (isDetailed) return clamp(Math.ceil(length / POINT_SPACING), 1, MOST_PIECES_PER_ARC);
  const isBent = curve.points.length > 2;
  return isBent ? COARSE_PIECES : 1;
}

/**
 * Rounds a spine's corners, in place.
 * @param {SpinePoint[]} spine
 */
export function roundCorners(spine) {
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    for (let i = 1; i < spine.length - 1; i++) {
      if (!hasCloseNeighbours(spine, i)) continue;
      spine[i].x = (spine[i - 1].x + 2 * spine[i].x + spine[i + 1].x) / 4;
      spine[i].y = (spine[i - 1].y + 2 * spine[i].y + spine[i + 1].y) / 4;
    }
  }
}

/**
 * A copy of a spine with the wave added. The wave dies out towards the head.
 * @param {SpinePoint[]} spine
 * @param {Pose} pose
 * @returns {SpinePoint[]}
 */
export function withWave(spine, { to: headAt, wave: phase, size }) {
  return spine.map(({ x, y, s, lane }, i) => {
    const behindHead = headAt - s;
    const damping = 1 - DAMPING_PER_SHIFT * Math.min(Math.abs(lane.shift), LARGEST_DAMPED_SHIFT);
    const fade = clamp((behindHead - NECK_LENGTH) / WAVE_FADE_LENGTH, 0, 1);
    const sways = i === 0 || hasCloseNeighbours(spine, i);
    const amplitude = sways ? AMPLITUDE * damping * size * fade : 0;
    const sway = amplitude * Math.sin(2 * Math.PI * (behindHead / WAVELENGTH - phase));
    const normal = normalAt(spine, i);
    return { x: x + normal.x * sway, y: y + normal.y * sway, s, lane };
  });
}

/**
 * The unit vector that points to the left of a line at one of its points.
 * @param {Point[]} line
 * @param {number} i
 */
export function normalAt(line, i) {
  const before = line[Math.max(0, i - 1)];
  const after = line[Math.min(line.length - 1, i + 1)];
  const length = distance(before, after) || 1;
  return { x: (after.y - before.y) / length, y: (before.x - after.x) / length };
}

/**
 * Whether a point lies inside a detailed stretch of the spine. There, its two neighbours are at most two spacings
 * apart, except on a very long arc, where MOST_PIECES_PER_ARC spreads the points out. A limit of five spacings allows
 * for that, and is still well below the gaps of a usual coarse stretch.
 * @param {SpinePoint[]} spine
 * @param {number} i
 */
function hasCloseNeighbours(spine, i) {
  return i > 0 && i < spine.length - 1 && spine[i + 1].s - spine[i - 1].s < 5 * POINT_SPACING;
}

// The curve of each arc and of each loop, and the place on it where its weight belongs.

import { bowedCurve, fanOffsets } from "./bowed-arcs.js";
import { boxAt } from "./boxes.js";
import { clutterUnder } from "./clutter.js";
import { cubicBezier, pointAt } from "./curves.js";
import { directionFrom, freestDirection } from "./directions.js";
import { distanceToPolyline, distanceToVertex, pointTowards, VERTEX_RADIUS } from "./points.js";

/** @import {Link} from "./skeleton.js" */

/** With more arcs than this, a weight prefers to sit on its arc. Beside the arc, it could be taken for another's. */
const MAX_ARCS_FOR_WEIGHTS_BESIDE = 32;
/** A weight belongs at this share of its arc's length. */
const WEIGHT_POSITION = 0.45;
const TRIM_STEP = 2;

/** By the number of snakes on an arc, from one up. */
const LANE_WIDTHS = [19, 16, 14, 12, 11, 10];

/**
 * The width of each snake on an arc. The more snakes share the arc, the slimmer each is.
 * @param {number} snakeCount
 */
export const laneWidth = (snakeCount) => LANE_WIDTHS[snakeCount - 1];

/**
 * The curves of all arcs but the loops, and by vertex the directions in which those curves leave it.
 * @param {Graph["arcs"]} arcs
 * @param {Point[]} points
 * @param {Link[]} links
 * @param {number[]} bows by link; a link that has no entry is straight
 */
export function curvesOfLinks(arcs, points, links, bows) {
  /** @type {Curve[]} */
  const curves = new Array(arcs.length);
  /** @type {number[][]} */
  const takenDirections = points.map(() => []);
  for (const [linkIndex, link] of links.entries()) {
    const bow = bows[linkIndex] ?? 0;
    for (const [i, offset] of fanOffsets(points, link).entries()) {
      const arc = link.arcs[i];
      const [u, v] = arcs[arc];
      // The link's left is the right of an arc that runs against it.
      const sign = u === link.u ? 1 : -1;
      const curve = bowedCurve(points[u], points[v], sign * (bow + offset));
      const isOutermost = i === 0 || i === link.arcs.length - 1;
      curve.hasRoomBeside = isOutermost && arcs.length <= MAX_ARCS_FOR_WEIGHTS_BESIDE;
      anchorWeight(curve, WEIGHT_POSITION, Math.sign(sign * offset));
      curves[arc] = curve;
      takenDirections[u].push(directionFrom(points[u], curve.points[1]));
      takenDirections[v].push(directionFrom(points[v], curve.points[curve.points.length - 2]));
    }
  }
  return { curves, takenDirections };
}

/**
 * Notes on a curve where its weight belongs.
 * @param {Curve} curve
 * @param {number} share of the curve's length
 * @param {number} side 1 is the left, −1 the right, and 0 whichever of them is above
 */
function anchorWeight(curve, share, side) {
  const { x, y, ny } = pointAt(curve, curve.length * share);
  const upperSide = ny > 0 ? -1 : 1;
  curve.label = { x, y };
  curve.labelSide = side || upperSide;
}

/**
 * Moves a curve's `start` and `end` to the outlines of its vertices, where long names have stretched those. Until then,
 * `start` and `end` assume round vertices.
 * @param {Curve} curve
 * @param {number} u the vertex that it leaves
 * @param {number} v the vertex that it enters
 * @param {Point[]} points
 * @param {number[]} widths
 */
export function trimToOutlines(curve, u, v, points, widths) {
  /**
   * @param {number} travelled
   * @param {number} vertex
   */
  function isInside(travelled, vertex) {
    const isStretched = widths[vertex] > 2 * VERTEX_RADIUS;
    return isStretched && distanceToVertex(pointAt(curve, travelled), points[vertex], widths[vertex]) < VERTEX_RADIUS;
  }
  while (curve.start < curve.end && isInside(curve.start, u)) curve.start += TRIM_STEP;
  while (curve.start < curve.end && isInside(curve.end, v)) curve.end -= TRIM_STEP;
}

/** A curve is probed for neighbours at these shares of its length, which span the places where its label may stand. */
const PROBE_SHARES = [0.2, 0.33, 0.46, 0.6, 0.73];
/** A label reaches this far from its curve. A share of the curve's length is added for the gaps between the probes. */
const LABEL_REACH = 110;
const PROBE_SLACK_SHARE = 0.07;

/**
 * Returns a function that gives, for an arc, the other curves that its label could come close to. Each answer is
 * worked out when it is first asked for.
 * @param {Curve[]} curves
 * @returns {Geometry["curvesNear"]}
 */
export function createNeighbourFinder(curves) {
  /** @type {Curve[][]} */
  const neighboursByArc = [];
  return (arc) => {
    neighboursByArc[arc] ??= curves.filter((other) => other !== curves[arc] && isNearLabelOf(curves[arc], other));
    return neighboursByArc[arc];
  };
}

/**
 * @param {Curve} curve
 * @param {Curve} other
 */
function isNearLabelOf(curve, other) {
  const reach = LABEL_REACH + PROBE_SLACK_SHARE * curve.length;
  return PROBE_SHARES.some((share) => distanceToPolyline(pointAt(curve, curve.length * share), other.points) < reach);
}

const LOOP = {
  /** A box of this size, at this distance from the vertex, stands for the loop while its direction is chosen. */
  boxSize: 60,
  boxDistance: 75,
  /** The clutter under that box is divided by this, to put it on the scale of the cosines in `freestDirection`. */
  clutterScale: 500,
  /** The Bézier control points lie this far from the vertex, and this many radians to each side. */
  controlDistance: 150,
  controlAngle: 0.62,
  /**
   * Past this many taken directions at a vertex, each further direction adds `growth` to a loop, so that loops nest.
   */
  crowdedFrom: 9,
  growth: 12,
  /** A loop takes up the directions as far as this many radians to each side. */
  halfAngle: 0.45,
};

/**
 * A loop's curve. The loop goes where the vertex's other arcs leave room, and where no other vertex or arc lies.
 * @param {Point} centre the centre of the loop's vertex
 * @param {number[]} taken the directions taken at the vertex, to which the loop's own are added
 * @param {{points: Point[], curves: Curve[]}} obstacles
 */
export function placeLoop(centre, taken, obstacles) {
  const otherVertices = obstacles.points
    .filter((point) => point !== centre)
    .map((point) => boxAt(point, 3 * VERTEX_RADIUS));
  const direction = freestDirection(taken, (candidate) => {
    const box = boxAt(pointTowards(centre, candidate, LOOP.boxDistance), LOOP.boxSize);
    return clutterUnder(box, otherVertices, obstacles.curves) / LOOP.clutterScale;
  });
  const reach = LOOP.controlDistance + LOOP.growth * Math.max(0, taken.length - LOOP.crowdedFrom);
  taken.push(direction - LOOP.halfAngle, direction, direction + LOOP.halfAngle);

  const firstControl = pointTowards(centre, direction - LOOP.controlAngle, reach);
  const secondControl = pointTowards(centre, direction + LOOP.controlAngle, reach);
  const curve = cubicBezier(centre, firstControl, secondControl, centre);
  anchorWeight(curve, 0.5, 1);
  curve.hasRoomBeside = true;
  return curve;
}

// From a graph's positions to its shapes: each vertex's outline, each arc's curve, and the room that they all take.

import { chooseBows } from "./arc-routing.js";
import { bowedCurve, fanOffsets } from "./bowed-arcs.js";
import { cheapest } from "./cheapest.js";
import { clutterUnder } from "./clutter.js";
import {
  boxAt,
  boxBeside,
  cubicBezier,
  distance,
  distanceToLine,
  distanceToVertex,
  pointAt,
  RADIUS,
  towards,
} from "./curves.js";
import { extentOf } from "./extent.js";
import { skeletonOf } from "./skeleton.js";
import { shortened, widthOf } from "./text-width.js";

/** @import {Link} from "./skeleton.js" */

/** With more arcs than this, labels and arcs stop dodging each other, since that takes quadratic time. */
export const CAREFUL = 130;

/**
 * @param {Graph} graph
 * @param {Point[]} points the vertices' centres, if they are not at the graph's own positions
 * @returns {Geometry}
 */
export function geometryOf(graph, points = graph.positions.map(([x, y]) => ({ x, y }))) {
  const { arcs, vertices } = graph;
  const dodges = arcs.length <= CAREFUL && points.length <= CAREFUL;
  const widths = vertices.map(vertexWidth);
  const { links } = skeletonOf(points.length, arcs, 0);
  const bows = dodges ? cachedBows(points, widths, links) : [];
  const { curves, takenDirections } = curvesOfLinks(arcs, points, links, bows);

  // The loops come last, since they go where the other arcs leave room.
  for (const [arc, [u, v]] of arcs.entries()) {
    if (u !== v) continue;
    const obstacles = dodges ? { points, curves: curves.filter(Boolean) } : { points: [], curves: [] };
    curves[arc] = placeLoop(points[u], takenDirections[u], obstacles);
  }
  for (const [arc, [u, v]] of arcs.entries()) trimToOutlines(curves[arc], u, v, points, widths);

  return {
    graph,
    points,
    widths,
    curves,
    numbered: vertices.some((name) => /^[-−]?\d/.test(name)),
    badges: takenDirections.map((taken) => freestDirection(taken)),
    neighbours: createNeighbourFinder(curves),
  };
}

// Vertices.

export const MAX_NAME_LENGTH = 13;
/** A name of up to this many characters fits a round vertex. */
const MAX_LENGTH_IN_DISC = 3;
const NAME_PADDING = 6;
const BADGE_GAP = 3;

/**
 * A vertex's name as it is drawn, and the size of its font.
 * @param {string} name
 */
export function nameplate(name) {
  return { text: shortened(name, MAX_NAME_LENGTH), size: fontSizeFor(name) };
}

/** @param {string} name */
function fontSizeFor(name) {
  if (name.length < MAX_LENGTH_IN_DISC) return 21;
  if (name.length === MAX_LENGTH_IN_DISC) return 19;
  return 17;
}

/** @param {string} name */
function vertexWidth(name) {
  const { text, size } = nameplate(name);
  if (text.length <= MAX_LENGTH_IN_DISC) return 2 * RADIUS;
  return Math.max(2 * RADIUS, widthOf(text, size) + NAME_PADDING);
}

/**
 * The box of a badge, which is the label beside a vertex.
 * @param {Geometry} geometry
 * @param {number} vertex
 * @param {number} direction in radians
 * @param {number} w
 * @param {number} h
 */
export function badgeBox({ points, widths }, vertex, direction, w, h) {
  const nx = Math.cos(direction);
  const ny = Math.sin(direction);
  // A badge at the side of a stretched vertex stands off from that end of it.
  const stretch = widths[vertex] / 2 - RADIUS;
  const origin = { x: points[vertex].x + Math.round(nx) * stretch, y: points[vertex].y, nx, ny };
  // The badge must be clear of the vertex's box, and not only of its disc.
  const radiiToEdge = 1 / Math.max(Math.abs(nx), Math.abs(ny));
  return boxBeside(origin, RADIUS * radiiToEdge + BADGE_GAP, w, h);
}

// Directions round a vertex.

const UP = -Math.PI / 2;
const HOURS_BY_PREFERENCE = [0, 6, 1, 11, 5, 7, 2, 10, 4, 8, 3, 9];
/** The twelve directions of a clock's face, in radians. Up and down come first, and the sides last. */
export const DIRECTIONS = HOURS_BY_PREFERENCE.map((hour) => UP + (hour * Math.PI) / 6);

/** A direction is free enough if the cosine of its angle to every arc is below this. That is about 66°. */
const FREE_ENOUGH_COSINE = 0.4;

/**
 * The direction furthest from those that are taken. Of several that are free enough, it is the one preferred.
 * @param {number[]} taken
 * @param {(direction: number) => number} extraCost
 */
function freestDirection(taken, extraCost = () => 0) {
  return cheapest(DIRECTIONS, (direction) => {
    let closeness = FREE_ENOUGH_COSINE;
    for (const other of taken) closeness = Math.max(closeness, Math.cos(direction - other));
    // The cost is rounded, so that the last digit of a browser's cosine cannot break a tie.
    return Math.round(1e6 * (closeness + extraCost(direction)));
  });
}

/**
 * @param {Point} from
 * @param {Point} to
 */
const directionFrom = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

// Arcs.

/** With more arcs than this, a weight sits on its arc, because beside it the weight could be taken for another's. */
const MAX_ARCS_FOR_WEIGHTS_BESIDE = 32;
/** A weight belongs at this share of its arc's length. */
const WEIGHT_POSITION = 0.45;
const TRIM_STEP = 2;

/** By the number of snakes on an arc, from one up. */
const LANE_WIDTHS = [19, 16, 14, 12, 11, 10];

/**
 * The width of each snake on an arc. Snakes that share one grow slimmer.
 * @param {number} snakeCount
 */
export const laneWidth = (snakeCount) => LANE_WIDTHS[snakeCount - 1];

/** @type {{key: string, bows: number[]}} */
let latestRouting = { key: "", bows: [] };

/**
 * A new weight moves no arc, so the latest bows are kept.
 * @param {Point[]} points
 * @param {number[]} widths
 * @param {Link[]} links
 */
function cachedBows(points, widths, links) {
  const key = JSON.stringify([points, widths, links]);
  if (key !== latestRouting.key) latestRouting = { key, bows: chooseBows(points, widths, links) };
  return latestRouting.bows;
}

/**
 * The curves of all arcs but the loops, and by vertex the directions in which those curves leave it.
 * @param {Graph["arcs"]} arcs
 * @param {Point[]} points
 * @param {Link[]} links
 * @param {number[]} bows by link; a link without one is straight
 */
function curvesOfLinks(arcs, points, links, bows) {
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
      curve.roomy = isOutermost && arcs.length <= MAX_ARCS_FOR_WEIGHTS_BESIDE;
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
  curve.side = side || upperSide;
}

/**
 * A curve's `start` and `end` suit round vertices. This moves them out to the outlines of stretched ones.
 * @param {Curve} curve
 * @param {number} u the vertex that it leaves
 * @param {number} v the vertex that it enters
 * @param {Point[]} points
 * @param {number[]} widths
 */
function trimToOutlines(curve, u, v, points, widths) {
  /**
   * @param {number} travelled
   * @param {number} vertex
   */
  function isInside(travelled, vertex) {
    const isStretched = widths[vertex] > 2 * RADIUS;
    return isStretched && distanceToVertex(pointAt(curve, travelled), points[vertex], widths[vertex]) < RADIUS;
  }
  while (curve.start < curve.end && isInside(curve.start, u)) curve.start += TRIM_STEP;
  while (curve.start < curve.end && isInside(curve.end, v)) curve.end -= TRIM_STEP;
}

/** A curve is probed for neighbours at these shares of its length, which span the places of its label. */
const PROBE_SHARES = [0.2, 0.33, 0.46, 0.6, 0.73];
/** A label reaches this far from its curve. A share of the curve's length is added for the gaps between the probes. */
const LABEL_REACH = 110;
const PROBE_SLACK_SHARE = 0.07;

/**
 * Returns a function that gives, for an arc, the other curves that its label could come close to. Each answer is
 * worked out when it is first asked for.
 * @param {Curve[]} curves
 * @returns {Geometry["neighbours"]}
 */
function createNeighbourFinder(curves) {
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
  return PROBE_SHARES.some((share) => distanceToLine(pointAt(curve, curve.length * share), other.points) < reach);
}

// Loops.

const LOOP = {
  /** A box of this size, at this distance from the vertex, stands for the loop while its direction is chosen. */
  boxSize: 60,
  boxDistance: 75,
  /** So much clutter under that box is as bad as a difference of 1 in the cosine to the nearest arc. */
  clutterScale: 500,
  /** The Bézier control points lie this far from the vertex, and this many radians to each side. */
  controlDistance: 150,
  controlAngle: 0.62,
  /** Once this many directions are taken at a vertex, each further one makes a loop larger, so that loops nest. */
  crowdedFrom: 9,
  growth: 12,
  /** A loop takes up the directions as far as this many radians to each side. */
  halfAngle: 0.45,
};

/**
 * A loop's curve. It goes where the vertex's other arcs leave room, and where no other vertex or arc lies.
 * @param {Point} centre the vertex's
 * @param {number[]} taken the directions taken at the vertex, to which the loop's own are added
 * @param {{points: Point[], curves: Curve[]}} obstacles
 */
function placeLoop(centre, taken, obstacles) {
  const otherVertices = obstacles.points.filter((point) => point !== centre).map((point) => boxAt(point, 3 * RADIUS));
  const direction = freestDirection(taken, (candidate) => {
    const box = boxAt(towards(centre, candidate, LOOP.boxDistance), LOOP.boxSize);
    return clutterUnder(box, otherVertices, obstacles.curves) / LOOP.clutterScale;
  });
  const reach = LOOP.controlDistance + LOOP.growth * Math.max(0, taken.length - LOOP.crowdedFrom);
  taken.push(direction - LOOP.halfAngle, direction, direction + LOOP.halfAngle);

  const firstControl = towards(centre, direction - LOOP.controlAngle, reach);
  const secondControl = towards(centre, direction + LOOP.controlAngle, reach);
  const curve = cubicBezier(centre, firstControl, secondControl, centre);
  anchorWeight(curve, 0.5, 1);
  curve.roomy = true;
  return curve;
}

// The added vertex s′.

const ADDED_VERTEX = {
  /** It is tried at these distances from the middle of its roots. */
  distances: [125, 190, 280, 400],
  /** It wants a free box of this size. */
  boxSize: 90,
  /** In a large graph no place is searched for, and it stands this far to the left of all. */
  leftMargin: 130,
  /** Nearer than this to the top or the bottom of the picture, it would make the picture taller. */
  edgeMargin: 50,
  // These prices are in units of its distance from the roots.
  clutterPrice: 5,
  overhangPrice: 3,
  /** It would rather be on the left, like a source. */
  rightwardsPrice: 0.25,
};
const VERTEX_PADDING = 8;
const USUAL_BADGE = { w: 44, h: 26 };

/**
 * Where s′ goes: near the vertices that it has arcs to, and clear of the rest.
 * @param {Geometry} geometry
 * @param {number[]} roots the vertices that it has arcs to
 */
export function addedVertex(geometry, roots) {
  const { points, curves } = geometry;
  const middle = { x: 0, y: 0 };
  for (const root of roots) {
    middle.x += points[root].x / roots.length;
    middle.y += points[root].y / roots.length;
  }
  if (curves.length > CAREFUL) return { x: extentOf(points).left - ADDED_VERTEX.leftMargin, y: middle.y };

  const { distances, boxSize, edgeMargin, clutterPrice, overhangPrice, rightwardsPrice } = ADDED_VERTEX;
  const boxes = vertexAndBadgeBoxes(geometry);
  const bounds = boundsOf(geometry);
  const spots = distances.flatMap((length) => DIRECTIONS.map((direction) => towards(middle, direction, length)));
  return cheapest(spots, (spot) => {
    const clutter = clutterUnder(boxAt(spot, boxSize), boxes, curves);
    const overhang = Math.max(0, Math.abs(spot.y - bounds.y) - bounds.h / 2 + edgeMargin);
    const rightwards = spot.x - middle.x;
    return clutterPrice * clutter + distance(spot, middle) + overhangPrice * overhang + rightwardsPrice * rightwards;
  });
}

/** @param {Geometry} geometry */
function vertexAndBadgeBoxes(geometry) {
  return geometry.points.flatMap((point, vertex) => [
    boxAt(point, geometry.widths[vertex] + VERTEX_PADDING, 2 * RADIUS + VERTEX_PADDING),
    badgeBox(geometry, vertex, geometry.badges[vertex], USUAL_BADGE.w, USUAL_BADGE.h),
  ]);
}

// The whole picture.

const EMPTY_BOUNDS = { x: 0, y: 0, w: 900, h: 500 };
/** The labels need this much more width and height, on both sides together. */
const LABEL_ROOM = { w: 102, h: 166 };

/**
 * The box that holds the graph, with room for its labels.
 * @param {Geometry} geometry
 * @param {Point[]} extraPoints that it must hold too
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

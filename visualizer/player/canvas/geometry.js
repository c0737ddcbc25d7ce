// From positions to shapes: each vertex's outline and each arc's curve.

import { shortened, widthOf } from "./brush.js";
import {
  bezier,
  boxAt,
  boxBeside,
  cheapest,
  clutter,
  curveThrough,
  distance,
  distanceToLine,
  distanceToVertex,
  mix,
  pointAt,
  RADIUS,
  towards,
} from "./curves.js";

export const CAREFUL = 130; // arcs; past this, labels and arcs stop dodging each other, which is quadratic
const ROOMY = 32; // arcs; past this a weight sits on its arc, as beside it could be taken for another's

const FAN = 58; // between parallel arcs
const UP = -Math.PI / 2;
export const DIRECTIONS = [0, 6, 1, 11, 5, 7, 2, 10, 4, 8, 3, 9].map((hour) => UP + (hour * Math.PI) / 6);

/** @param {Graph} graph @param {Point[]} points @returns {Geometry} */
export function geometryOf(graph, points = graph.positions.map(([x, y]) => ({ x, y }))) {
  const careful = graph.arcs.length <= CAREFUL && points.length <= CAREFUL;
  /** @type {Map<number, number[]>} The arcs between each two vertices, either way. */
  const bundles = new Map();
  for (const [arc, [u, v]] of graph.arcs.entries()) {
    const key = Math.min(u, v) * points.length + Math.max(u, v);
    const bundle = bundles.get(key);
    if (bundle) bundle.push(arc);
    else bundles.set(key, [arc]);
  }

  /** @type {Curve[]} */
  const curves = new Array(graph.arcs.length);
  /** @type {number[][]} The directions taken at each vertex. */
  const taken = points.map(() => []);
  const loops = [];
  for (const bundle of bundles.values()) {
    for (const [i, arc] of bundle.entries()) {
      const [u, v] = graph.arcs[arc];
      if (u === v) {
        loops.push(arc);
        continue;
      }
      const fan = (i - (bundle.length - 1) / 2) * FAN * (u < v ? 1 : -1);
      const curve = careful && bundle.length === 1 ? dodging(points, u, v) : bowed(points[u], points[v], fan);
      curve.roomy = graph.arcs.length <= ROOMY && (bundle.length < 3 || i === 0 || i === bundle.length - 1);
      Object.assign(curve, labelAt(curve, 0.45, Math.sign(fan)));
      curves[arc] = curve;
      taken[u].push(angle(points[u], curve.points[1]));
      taken[v].push(angle(points[v], curve.points[curve.points.length - 2]));
    }
  }
  for (const arc of loops) curves[arc] = loop(points[graph.arcs[arc][0]], taken[graph.arcs[arc][0]]);

  const widths = graph.vertices.map((name) => {
    const { text, size } = nameplate(name);
    return text.length > 3 ? Math.max(2 * RADIUS, widthOf(text, size) + 6) : 2 * RADIUS;
  });
  for (const [arc, [u, v]] of graph.arcs.entries()) {
    const curve = curves[arc];
    const inside = (/** @type {number} */ s, /** @type {number} */ w) =>
      widths[w] > 2 * RADIUS &&
      curve.start < curve.end &&
      distanceToVertex(pointAt(curve, s), points[w], widths[w]) < RADIUS;
    while (inside(curve.start, u)) curve.start += 2;
    while (inside(curve.end, v)) curve.end -= 2;
  }

  const numbered = graph.vertices.some((name) => /^[-−]?\d/.test(name));
  return { graph, points, widths, curves, numbered, badges: taken.map(freest), neighbours: neighboursIn(curves) };
}

/** For an arc, the others that a label of its own could come close to. @param {Curve[]} curves */
function neighboursIn(curves) {
  /** @type {Curve[][]} */
  const found = [];
  /** @param {Curve} curve @param {Curve} other */
  const near = (curve, other) =>
    [0.2, 0.33, 0.46, 0.6, 0.73].some(
      (share) => distanceToLine(pointAt(curve, curve.length * share), other.points) < 110 + 0.07 * curve.length,
    );
  return (/** @type {number} */ arc) => {
    found[arc] ??= curves.filter((other) => other !== curves[arc] && near(curves[arc], other));
    return found[arc];
  };
}

/** A vertex's name as it is drawn. @param {string} name */
export function nameplate(name) {
  return { text: shortened(name, 13), size: name.length <= 2 ? 21 : name.length === 3 ? 19 : 17 };
}

/** @param {Point} from @param {Point} to */
const angle = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

/** The direction furthest from `angles`; upwards if that is free enough. @param {number[]} angles */
function freest(angles) {
  return cheapest(DIRECTIONS, (direction) => {
    let nearest = 0.4;
    for (const other of angles) nearest = Math.max(nearest, Math.cos(direction - other));
    return nearest;
  });
}

/** @param {Point} a @param {Point} b @param {number} bow how far its middle stands to the left */
function bowed(a, b, bow) {
  if (!bow) return curveThrough([a, b]);
  const left = angle(a, b) + UP;
  const control = (/** @type {number} */ t) => towards({ x: mix(a.x, b.x, t), y: mix(a.y, b.y, t) }, left, bow / 0.75);
  return bezier(a, control(0.28), control(0.72), b);
}

/**
 * Straight, unless that would run through another vertex.
 * @param {Point[]} points
 * @param {number} u
 * @param {number} v
 */
function dodging(points, u, v) {
  /** @param {Curve} curve */
  const grazes = (curve) =>
    points.reduce((sum, point, w) => {
      return w === u || w === v ? sum : sum + Math.max(0, RADIUS + 16 - distanceToLine(point, curve.points));
    }, 0);
  const straight = bowed(points[u], points[v], 0);
  if (!grazes(straight)) return straight;
  const bows = [35, -35, 60, -60, 90, -90, 125, -125].map((bow) => bowed(points[u], points[v], bow));
  return cheapest([straight, ...bows], grazes);
}

/** @param {Point} at @param {number[]} taken gains the loop's own directions */
function loop(at, taken) {
  const direction = freest(taken);
  const reach = 150 + 12 * Math.max(0, taken.length - 9);
  taken.push(direction - 0.45, direction, direction + 0.45);
  const curve = bezier(at, towards(at, direction - 0.62, reach), towards(at, direction + 0.62, reach), at);
  return { ...curve, ...labelAt(curve, 0.5, 1), roomy: true };
}

/** @param {Curve} curve @param {number} t @param {number} side 1 left, −1 right, 0 above */
function labelAt(curve, t, side) {
  const { x, y, ny } = pointAt(curve, curve.length * t);
  return { label: { x, y }, side: side || (ny > 0 ? -1 : 1) };
}

/** Snakes that share an arc grow slimmer. @param {number} snakes */
export const laneWidth = (snakes) => [19, 16, 14, 12, 11, 10][snakes - 1];

/** @param {Geometry} geometry @param {number} v @param {number} direction @param {number} w @param {number} h */
export function badgeBox({ points, widths }, v, direction, w, h) {
  const [{ x, y }, nx, ny] = [points[v], Math.cos(direction), Math.sin(direction)];
  const square = 1 / Math.max(Math.abs(nx), Math.abs(ny)); // clear of the vertex's box, not only of its disc
  return boxBeside({ x: x + Math.round(nx) * (widths[v] / 2 - RADIUS), y, nx, ny }, RADIUS * square + 3, w, h);
}

/** The vertices with their potentials. @param {Geometry} geometry */
function vertexBoxes(geometry) {
  return geometry.points.flatMap((point, v) => [
    boxAt(point, geometry.widths[v] + 8, 2 * RADIUS + 8),
    badgeBox(geometry, v, geometry.badges[v], 44, 26),
  ]);
}

/**
 * Where s′ goes: near the vertices that it has arcs to, and clear of the rest.
 * @param {Geometry} geometry
 * @param {number[]} roots
 */
export function addedVertex(geometry, roots) {
  const { points, curves } = geometry;
  const middle = { x: 0, y: 0 };
  for (const root of roots) {
    middle.x += points[root].x / roots.length;
    middle.y += points[root].y / roots.length;
  }
  if (curves.length > CAREFUL) return { x: Math.min(...points.map(({ x }) => x)) - 130, y: middle.y };
  const boxes = vertexBoxes(geometry);
  const spots = [125, 190, 280, 400].flatMap((far) => DIRECTIONS.map((direction) => towards(middle, direction, far)));
  const centre = boundsOf(geometry);
  return cheapest(spots, (spot) => {
    const outside = Math.max(0, Math.abs(spot.y - centre.y) - centre.h / 2 + 50);
    return 5 * clutter(boxAt(spot, 90), boxes, curves) + distance(spot, middle) + 3 * outside + (spot.x - middle.x) / 4;
  });
}

/** With room for the labels. @param {Geometry} geometry @param {Point[]} extra @returns {Box} */
export function boundsOf({ points, widths, curves }, extra = []) {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of [...points, ...extra, ...curves.map((curve) => curve.points[curve.points.length >> 1])]) {
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), Math.max(bottom, y)];
  }
  if (!points.length) return { x: 0, y: 0, w: 900, h: 500 };
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    w: right - left + 102 + Math.max(...widths),
    h: bottom - top + 166,
  };
}

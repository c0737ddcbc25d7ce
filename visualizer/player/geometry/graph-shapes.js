// From positions to shapes: each vertex's outline and each arc's curve.

import { bowed, fanOf, routed } from "./arc-routing.js";
import {
  bezier,
  boxAt,
  boxBeside,
  cheapest,
  clutter,
  distance,
  distanceToLine,
  distanceToVertex,
  pointAt,
  RADIUS,
  towards,
} from "./curves.js";
import { skeletonOf } from "./skeleton.js";
import { shortened, widthOf } from "./text-width.js";

export const CAREFUL = 130; // arcs; past this, labels and arcs stop dodging each other, which is quadratic
const ROOMY = 32; // arcs; past this a weight sits on its arc, as beside it could be taken for another's

const UP = -Math.PI / 2;
export const DIRECTIONS = [0, 6, 1, 11, 5, 7, 2, 10, 4, 8, 3, 9].map((hour) => UP + (hour * Math.PI) / 6);

let latest = { key: "", bows: /** @type {number[]} */ ([]) };

/** A new weight moves no arc, so the latest routes are kept. @type {typeof routed} */
function bowsOf(...given) {
  const key = JSON.stringify(given);
  if (key !== latest.key) latest = { key, bows: routed(...given) };
  return latest.bows;
}

/** @param {Graph} graph @param {Point[]} points @returns {Geometry} */
export function geometryOf(graph, points = graph.positions.map(([x, y]) => ({ x, y }))) {
  const careful = graph.arcs.length <= CAREFUL && points.length <= CAREFUL;
  const widths = graph.vertices.map((name) => {
    const { text, size } = nameplate(name);
    return text.length > 3 ? Math.max(2 * RADIUS, widthOf(text, size) + 6) : 2 * RADIUS;
  });
  const { links } = skeletonOf(points.length, graph.arcs, 0);
  const bows = careful ? bowsOf(points, widths, links) : [];

  /** @type {Curve[]} */
  const curves = new Array(graph.arcs.length);
  /** @type {number[][]} The directions taken at each vertex. */
  const taken = points.map(() => []);
  for (const [l, link] of links.entries()) {
    for (const [i, fan] of fanOf(points, link).entries()) {
      const arc = link.arcs[i];
      const [u, v] = graph.arcs[arc];
      const way = u === link.u ? 1 : -1;
      const curve = bowed(points[u], points[v], way * ((bows[l] ?? 0) + fan));
      curve.roomy = graph.arcs.length <= ROOMY && (i === 0 || i === link.arcs.length - 1);
      curves[arc] = Object.assign(curve, labelAt(curve, 0.45, Math.sign(way * fan)));
      taken[u].push(angle(points[u], curve.points[1]));
      taken[v].push(angle(points[v], curve.points[curve.points.length - 2]));
    }
  }
  for (const [arc, [u, v]] of graph.arcs.entries())
    if (u === v) curves[arc] = loop(points[u], taken[u], careful ? points : [], careful ? curves.filter(Boolean) : []);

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
  return {
    graph,
    points,
    widths,
    curves,
    numbered,
    badges: taken.map((angles) => freest(angles)),
    neighbours: neighboursIn(curves),
  };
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

/** The direction furthest from `angles`; upwards if that is free enough. @param {number[]} angles @param {(direction: number) => number} extra */
function freest(angles, extra = () => 0) {
  return cheapest(DIRECTIONS, (direction) => {
    let nearest = 0.4;
    for (const other of angles) nearest = Math.max(nearest, Math.cos(direction - other));
    return Math.round(1e6 * (nearest + extra(direction))); // so that no browser's last digit breaks a tie
  });
}

/**
 * Where the vertex's other arcs leave room, and no other vertex or arc lies.
 * @param {Point} at
 * @param {number[]} taken gains the loop's own directions
 * @param {Point[]} points
 * @param {Curve[]} curves
 */
function loop(at, taken, points, curves) {
  const others = points.filter((point) => point !== at).map((point) => boxAt(point, 3 * RADIUS));
  const direction = freest(taken, (way) => clutter(boxAt(towards(at, way, 75), 60), others, curves) / 500);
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

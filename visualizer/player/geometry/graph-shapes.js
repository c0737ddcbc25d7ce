// From a graph's positions to its shapes: each vertex's outline and each arc's curve.

import { chooseBows } from "./arc-routing.js";
import { createNeighbourFinder, curvesOfLinks, placeLoop, trimToOutlines } from "./arc-shapes.js";
import { freestDirection } from "./directions.js";
import { skeletonOf } from "./skeleton.js";
import { vertexWidth } from "./vertex-shapes.js";

/** @import {Link} from "./skeleton.js" */

/** With more arcs than this, labels and arcs stop dodging each other, since that takes quadratic time. */
export const MAX_ARCS_TO_DODGE = 130;

/**
 * @param {Graph} graph
 * @param {Point[]} points the vertices' centres, if they are not at the graph's own positions
 * @returns {Geometry}
 */
export function geometryOf(graph, points = graph.positions.map(([x, y]) => ({ x, y }))) {
  const { arcs, vertices } = graph;
  const dodges = arcs.length <= MAX_ARCS_TO_DODGE && points.length <= MAX_ARCS_TO_DODGE;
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
    hasNumericNames: vertices.some((name) => /^[-−]?\d/.test(name)),
    badgeDirections: takenDirections.map((taken) => freestDirection(taken)),
    curvesNear: createNeighbourFinder(curves),
  };
}

/** @type {{key: string, bows: number[]}} */
let latestRouting = { key: "", bows: [] };

/**
 * `chooseBows`, with its latest result cached. Editing a weight moves no arc, so it need not route the arcs again.
 * @param {Point[]} points
 * @param {number[]} widths
 * @param {Link[]} links
 */
function cachedBows(points, widths, links) {
  const key = JSON.stringify([points, widths, links]);
  if (key !== latestRouting.key) latestRouting = { key, bows: chooseBows(points, widths, links) };
  return latestRouting.bows;
}

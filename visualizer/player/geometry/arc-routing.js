// Chooses how far each arc bows, between vertices that stay where they are. An arc is straight, unless a bow keeps it
// off a vertex, out of another arc's lane (the strip along that arc) or clear of a crossing. A link is all the arcs
// between two vertices (see skeleton.js). They are routed together, and stay side by side.
//
// The method is a greedy local search: each link in turn takes the bow that costs least, given the others' routes. The
// unit of cost is one crossing.

import { bowedCurve, chordLength, fanOffsets } from "./bowed-arcs.js";
import { cheapest } from "./cheapest.js";
import { ASPECT_RATIO, areApart, extentOf } from "./extent.js";
import { conflictBetween, LANE } from "./line-conflicts.js";
import { distanceToPolyline, VERTEX_RADIUS } from "./points.js";

/** @import {Extent} from "./extent.js" */
/** @import {Link} from "./skeleton.js" */

/**
 * @typedef {object} Route
 * @property {Link} link
 * @property {number} bow
 * @property {Point[][]} lines A rough polyline for each of the link's arcs.
 * @property {Extent} extent The rectangle round all the lines.
 */

/**
 * A round vertex, or a part of a stretched one.
 * @typedef {{vertex: number, centre: Point, extent: Extent}} Disc
 */

/** The bows that are tried, the slightest first. */
const BOWS = [0, ...[16, 32, 55, 85, 120, 165, 220].flatMap((bow) => [bow, -bow])];
const MAX_PASSES = 3;
/** While a route is judged, each curve has only this many segments, which is enough for that. */
const ROUGH_SEGMENTS = 8;
/** A straight link that costs less than this is left as it is. */
const TOLERATED_COST = 0.6;
/** In a graph with more links than this, no arc is bent only to save a crossing. */
const MAX_LINKS_TO_UNTANGLE = 70;

/** An arc keeps this far from the centre of a vertex that is not its own. */
const VERTEX_CLEARANCE = VERTEX_RADIUS + 24;
/** A vertex that is stretched by less than this on each side counts as round. */
const NEGLIGIBLE_STRETCH = 4;
/** Arcs may reach this far above and below the vertices at no cost, since the potentials need that room anyway. */
const MIN_FREE_MARGIN = 50;
/**
 * Two arcs cannot help running close together where they cross, and for longer where they share a vertex. So these
 * lengths of shared lane cost nothing.
 */
const FREE_SHARING_AT_CROSSING = 64;
const FREE_SHARING_AT_VERTEX = 108;

/** Any bow costs this much, so that arcs stay straight unless there is something to gain. */
const BOW_PRICE = 0.3;
/** This is the price of a bow as deep as its arc is long. The same bow looks worse on a shorter arc. */
const CURVATURE_PRICE = 1.5;
/** For each fault, the amount that costs as much as one crossing. */
const AS_BAD_AS_A_CROSSING = {
  bowDepth: 300,
  /** A bow that stands out past the free margin makes the whole picture smaller. */
  overhang: 30,
  /** An intrusion into a vertex's clearance is cubed, so a slight one is nearly free and a deep one is ruled out. */
  cubedIntrusion: 80,
  sharedLane: 15,
};

/**
 * @param {Point[]} points the vertices' centres
 * @param {number[]} widths the vertices' widths
 * @param {Link[]} links
 * @returns {number[]} each link's bow, as seen on the way from its u to its v
 */
export function chooseBows(points, widths, links) {
  const router = new Router(points, widths, links);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const changed = router.improveRoutes();
    if (!changed) break;
  }
  return router.routes.map(({ bow }) => bow);
}

class Router {
  #points;
  #discs;
  #extent;
  /** How far arcs may reach above and below the vertices. A wide graph leaves height to spare on the screen. */
  #freeMargin;

  /**
   * Every link starts straight.
   * @param {Point[]} points
   * @param {number[]} widths
   * @param {Link[]} links
   */
  constructor(points, widths, links) {
    this.#points = points;
    this.#discs = points.flatMap((point, vertex) => discsOf(vertex, point, widths[vertex]));
    this.#extent = extentOf(points);
    const spareHeight = this.#extent.width / ASPECT_RATIO - this.#extent.height;
    this.#freeMargin = Math.max(MIN_FREE_MARGIN, spareHeight / 2);
    this.routes = links.map((link) => this.#createRoute(link, 0));
  }

  /** Gives each link its cheapest route in turn, and says whether any has changed. */
  improveRoutes() {
    const { routes } = this;
    let changed = false;
    for (const [i, route] of routes.entries()) {
      if (this.#isStraightAndGoodEnough(route)) continue;
      const options = [route, ...BOWS.map((bow) => this.#createRoute(route.link, bow))];
      routes[i] = cheapest(options, (option, limit) => this.#costOf(option, limit, 1));
      if (routes[i] !== route) changed = true;
    }
    return changed;
  }

  /** @param {Route} route */
  #isStraightAndGoodEnough(route) {
    const crossingPrice = this.routes.length <= MAX_LINKS_TO_UNTANGLE ? 1 : 0;
    return route.bow === 0 && this.#costOf(route, Infinity, crossingPrice) < TOLERATED_COST;
  }

  /**
   * @param {Link} link
   * @param {number} bow
   * @returns {Route}
   */
  #createRoute(link, bow) {
    const from = this.#points[link.u];
    const to = this.#points[link.v];
    const offsets = fanOffsets(this.#points, link);
    const lines = offsets.map((offset) => bowedCurve(from, to, bow + offset, ROUGH_SEGMENTS).points);
    return { link, bow, lines, extent: extentOf(lines.flat()) };
  }

  /**
   * @param {Route} route
   * @param {number} limit The sum stops early once it has reached this limit.
   * @param {number} crossingPrice
   */
  #costOf(route, limit, crossingPrice) {
    const { link, lines, extent } = route;
    let cost = this.#bowCost(route) + this.#overhangCost(route);

    for (const disc of this.#discs) {
      if (isEndOf(link, disc.vertex) || areApart(extent, disc.extent, VERTEX_CLEARANCE)) continue;
      for (const line of lines) cost += intrusionCost(line, disc);
    }

    for (const other of this.routes) {
      if (cost >= limit) break;
      if (other.link === link || areApart(extent, other.extent, LANE)) continue;
      const sharesVertex = isEndOf(other.link, link.u) || isEndOf(other.link, link.v);
      const freeSharing = sharesVertex ? FREE_SHARING_AT_VERTEX : FREE_SHARING_AT_CROSSING;
      for (const line of outermostLines(route)) {
        for (const otherLine of outermostLines(other)) {
          const { crossings, sharedLength } = conflictBetween(line, otherLine);
          const excess = Math.max(0, sharedLength - freeSharing);
          cost += crossingPrice * crossings + excess / AS_BAD_AS_A_CROSSING.sharedLane;
        }
      }
    }
    return cost;
  }

  /** @param {Route} route */
  #bowCost({ link, bow }) {
    if (bow === 0) return 0;
    const depth = Math.abs(bow);
    const length = chordLength(this.#points[link.u], this.#points[link.v]);
    return BOW_PRICE + (CURVATURE_PRICE * depth) / length + depth / AS_BAD_AS_A_CROSSING.bowDepth;
  }

  /** @param {Route} route */
  #overhangCost({ extent }) {
    const { top, height } = this.#extent;
    const above = top - this.#freeMargin - extent.top;
    const below = extent.bottom - top - height - this.#freeMargin;
    return Math.max(0, above, below) / AS_BAD_AS_A_CROSSING.overhang;
  }
}

/**
 * The discs that stand for a vertex: one disc, or three in a row if a long name stretches the vertex sideways.
 * @param {number} vertex
 * @param {Point} point
 * @param {number} width
 * @returns {Disc[]}
 */
function discsOf(vertex, { x, y }, width) {
  const stretch = width / 2 - VERTEX_RADIUS;
  const shifts = stretch > NEGLIGIBLE_STRETCH ? [-stretch, 0, stretch] : [0];
  return shifts.map((shift) => {
    const centre = { x: x + shift, y };
    return { vertex, centre, extent: extentOf([centre]) };
  });
}

/**
 * @param {Point[]} line
 * @param {Disc} disc
 */
function intrusionCost(line, disc) {
  const depth = VERTEX_CLEARANCE - distanceToPolyline(disc.centre, line);
  return depth > 0 ? (depth * depth * depth) / AS_BAD_AS_A_CROSSING.cubedIntrusion : 0;
}

/**
 * @param {Link} link
 * @param {number} vertex
 */
const isEndOf = (link, vertex) => vertex === link.u || vertex === link.v;

/** @param {Route} route */
const outermostLines = ({ lines }) => (lines.length > 2 ? [lines[0], lines[lines.length - 1]] : lines);

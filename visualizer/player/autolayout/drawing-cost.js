// How hard a drawing with straight arcs is to read. Annealing lowers this cost, whose unit is one crossing.
//
// The layout spends most of its time here, so the loops work on typed arrays and allocate nothing. The #add… methods
// take the sum so far and add to it term by term: a sum in another order would round differently, and a change in the
// last digit leads annealing to another drawing.

import { isAcyclic } from "./graph-search.js";
import { ARC_LENGTH, MIN_VERTEX_DISTANCE } from "./spacing.js";

/** @import {Link, Skeleton} from "../geometry/skeleton.js" */

const PRICE = {
  /** A vertex stands in the room that another needs for its potential. */
  crowding: 14,
  /** All vertices repel each other a little, so that they spread over the area. */
  repulsion: 0.3,
  /** The source is not halfway up the drawing. The price is for each ARC_LENGTH that it is off. */
  sourceOffCentre: 0.5,
  /** An arc passes close by a vertex that is not its own. */
  grazing: 6,
  /** Two arcs cross at so shallow an angle that they are hard to tell apart. */
  shallowCrossing: 2.5,
  /** Two arcs leave a vertex at so narrow an angle that they are hard to tell apart. */
  narrowAngle: 1.6,
  /** An arc has too little room for a snake's head and a weight. */
  shortArc: 3,
  /** Each arc pulls its ends together like a spring. This is the price at a length of ARC_LENGTH. */
  longArc: 0.035,
  /**
   * A one-way link points to the left. The price is doubled in an acyclic graph, where every link could point right.
   */
  backwards: 0.4,
};
/** Two vertices in one row or one column look tidy, and earn this much. */
const ALIGNMENT_BONUS = 0.04;

/** A vertex needs this much room round it, for its potential. */
const VERTEX_ROOM = 1.25 * MIN_VERTEX_DISTANCE;
/** This is added to the squared distance between two vertices, so that their repulsion stays finite. */
const REPULSION_SOFTENING = 1e4;
/** An arc that is shorter than this lacks room. */
const COMFORTABLE_LENGTH = 240;
/** An arc keeps this far from a vertex that is not its own, and further for each other arc of its link. */
const ARC_CLEARANCE = 62;
const CLEARANCE_PER_EXTRA_ARC = 24;
/** A crossing is shallow past this cosine, which is that of about 41°. */
const SHALLOW_COSINE = 0.75;
/** An angle at a vertex is narrow past this cosine, that of about 30°. Links that fan out need a wider angle. */
const NARROW_COSINE = 0.87;
const COSINE_PER_EXTRA_ARC = 0.05;
/**
 * A one-way link that goes less than this far to the right is nearly upright, and pays UPRIGHT_SHARE of `backwards`.
 */
const MIN_ADVANCE = 60;
const UPRIGHT_SHARE = 0.4;
/** A link that points this far to the left pays `backwards` twice. */
const FAR_BACKWARDS = 600;
/** A vertex right on a link's line is taken to be this far to one side, so that it cannot hide a crossing. */
const BARELY_ASIDE = 1e-9;

/**
 * A link counts once for each of its arcs, but at most three times.
 * @param {Link} link
 */
export const multiplicityOf = ({ arcs }) => Math.min(arcs.length, 3);

/** The positions of a skeleton's vertices, `xs` and `ys`, and what they cost. */
export class Drawing {
  /**
   * How much the faults of spacing count: crowding, grazing, short arcs and sharp angles. A drawing is more easily
   * untangled while its vertices may squeeze by, so annealing starts with this low.
   */
  spacingWeight = 1;
  crossingPrice = 1;
  /**
   * How much an arc's horizontal span counts in the price `longArc`. Its vertical span counts 1, as screens are wide.
   */
  widthWeight = 0.25;

  #source;
  /** The two ends of link i are at 2i and 2i + 1. */
  #ends;
  /** By vertex. */
  #linksAt;
  // These three are by link.
  #multiplicities;
  #clearances;
  #backwardsPrices;
  /** By vertex: how far it lies to the side of the link that is being priced, with a sign for the side. */
  #sides;

  /**
   * @param {Skeleton} skeleton
   * @param {Point[]} points
   */
  constructor(skeleton, points) {
    const { n, links, source } = skeleton;
    this.xs = Float64Array.from(points, ({ x }) => x);
    this.ys = Float64Array.from(points, ({ y }) => y);
    this.#source = source;
    this.#ends = Int32Array.from(links.flatMap(({ u, v }) => [u, v]));
    this.#linksAt = points.map((_, v) => indicesOfLinksAt(v, links));
    this.#multiplicities = Float64Array.from(links, multiplicityOf);
    this.#clearances = this.#multiplicities.map((arcs) => ARC_CLEARANCE + CLEARANCE_PER_EXTRA_ARC * (arcs - 1));
    const backwardsPrice = isAcyclic(skeleton) ? 2 * PRICE.backwards : PRICE.backwards;
    this.#backwardsPrices = Float64Array.from(links, ({ oneWay }) => (oneWay ? backwardsPrice : 0));
    this.#sides = new Float64Array(n);
  }

  get points() {
    return [...this.xs].map((x, v) => ({ x, y: this.ys[v] }));
  }

  /**
   * The cost of the whole drawing, with the given weight and price in place of its own, so that several drawings can be
   * compared. Each fault counts once for each vertex that has a part in it.
   * @param {number} spacingWeight
   * @param {number} crossingPrice
   */
  totalCost(spacingWeight, crossingPrice) {
    const ownSpacingWeight = this.spacingWeight;
    const ownCrossingPrice = this.crossingPrice;
    this.spacingWeight = spacingWeight;
    this.crossingPrice = crossingPrice;
    let total = 0;
    for (let v = 0; v < this.xs.length; v++) total += this.costAt(v, Infinity);
    this.spacingWeight = ownSpacingWeight;
    this.crossingPrice = ownCrossingPrice;
    return total;
  }

  /**
   * All of the cost that depends on one vertex's place.
   * @param {number} v
   * @param {number} limit The sum stops early once it is past this limit.
   */
  costAt(v, limit) {
    let spacingCost = v === this.#source ? this.#sourceCost() : 0;
    spacingCost = this.#addNearbyVertices(spacingCost, v);
    spacingCost = this.#addLinksThatGraze(spacingCost, v);
    let cost = this.spacingWeight * spacingCost;
    const links = this.#linksAt[v];
    for (let i = 0; i < links.length && cost <= limit; i++) cost += this.#linkCost(links[i], v);
    return cost;
  }

  #sourceCost() {
    const { ys } = this;
    const meanY = ys.reduce((sum, y) => sum + y) / ys.length;
    return (PRICE.sourceOffCentre * Math.abs(ys[this.#source] - meanY)) / ARC_LENGTH;
  }

  /**
   * Adds the repulsion, the alignment and the crowding between v and each other vertex.
   * @param {number} costSoFar
   * @param {number} v
   */
  #addNearbyVertices(costSoFar, v) {
    const { xs, ys } = this;
    const x = xs[v];
    const y = ys[v];
    let cost = costSoFar;
    for (let w = 0; w < xs.length; w++) {
      if (w === v) continue;
      const dx = xs[w] - x;
      const dy = ys[w] - y;
      const squaredGap = dx * dx + dy * dy;
      const repulsion = (PRICE.repulsion * ARC_LENGTH * ARC_LENGTH) / (squaredGap + REPULSION_SOFTENING);
      const bonus = dx === 0 || dy === 0 ? ALIGNMENT_BONUS : 0;
      cost += repulsion - bonus;
      if (squaredGap < VERTEX_ROOM * VERTEX_ROOM) cost += crowdingCost(Math.sqrt(squaredGap));
    }
    return cost;
  }

  /**
   * Adds the cost of the other vertices' links that pass too near to v.
   * @param {number} costSoFar
   * @param {number} v
   */
  #addLinksThatGraze(costSoFar, v) {
    const { xs, ys } = this;
    const ends = this.#ends;
    const x = xs[v];
    const y = ys[v];
    let cost = costSoFar;
    for (let link = 0; 2 * link < ends.length; link++) {
      const a = ends[2 * link];
      const b = ends[2 * link + 1];
      const dx = xs[b] - xs[a];
      const dy = ys[b] - ys[a];
      const squaredLength = dx * dx + dy * dy;
      // `along` and `side` are distances times the link's length, which spares most links a square root.
      const along = dx * (x - xs[a]) + dy * (y - ys[a]);
      if (along <= 0 || along >= squaredLength) continue;
      const side = dx * (y - ys[a]) - dy * (x - xs[a]);
      const clearance = this.#clearances[link];
      if (side * side < clearance * clearance * squaredLength) {
        cost += grazingCost(Math.abs(side) / Math.sqrt(squaredLength), clearance);
      }
    }
    return cost;
  }

  /**
   * The cost of a link's length and direction, of the vertices that it grazes, and of the links that it meets.
   * @param {number} link
   * @param {number} v one of the link's ends
   */
  #linkCost(link, v) {
    const { xs, ys } = this;
    const ends = this.#ends;
    const sides = this.#sides;
    const multiplicities = this.#multiplicities;
    const startsAtV = ends[2 * link] === v;
    const u = startsAtV ? ends[2 * link + 1] : ends[2 * link];
    const dx = xs[u] - xs[v];
    const dy = ys[u] - ys[v];
    const length = Math.sqrt(dx * dx + dy * dy) || 1;

    let cost = (PRICE.longArc * (this.widthWeight * dx * dx + dy * dy)) / (ARC_LENGTH * ARC_LENGTH);
    cost += this.#backwardsPrices[link] * backwardsShare(startsAtV ? dx : -dx);
    let spacingCost = shortArcCost(length);

    // The other vertices: on which side each lies, and whether the link grazes it.
    const clearance = this.#clearances[link];
    for (let w = 0; w < xs.length; w++) {
      const side = (dx * (ys[w] - ys[v]) - dy * (xs[w] - xs[v])) / length;
      sides[w] = side || BARELY_ASIDE;
      if (side >= clearance || side <= -clearance || w === u || w === v) continue;
      const along = dx * (xs[w] - xs[v]) + dy * (ys[w] - ys[v]);
      if (along > 0 && along < length * length) spacingCost += grazingCost(Math.abs(side), clearance);
    }
    sides[u] = 0;
    sides[v] = 0;

    // The other links. The product of the sides of a link's ends is positive if it lies wholly to one side of this
    // link, zero if the two share an end, and negative if it crosses this link's line.
    for (let other = 0; 2 * other < ends.length; other++) {
      const a = ends[2 * other];
      const b = ends[2 * other + 1];
      const productOfSides = sides[a] * sides[b];
      if (productOfSides > 0 || other === link) continue;
      const otherDx = xs[b] - xs[a];
      const otherDy = ys[b] - ys[a];
      if (productOfSides < 0) {
        // They cross only if this link's ends also lie on opposite sides of the other.
        const sideOfV = otherDx * (ys[v] - ys[a]) - otherDy * (xs[v] - xs[a]);
        const sideOfU = sideOfV + otherDx * dy - otherDy * dx;
        if (sideOfV < 0 === sideOfU < 0) continue;
        cost += this.crossingPrice * multiplicities[link] * multiplicities[other];
        spacingCost += shallowCrossingCost(Math.abs(cosineBetween(dx, dy, length, otherDx, otherDy)));
      } else {
        // The angle is between the two links as they leave the end that they share.
        const sign = a === v || b === u ? 1 : -1;
        const cosine = sign * cosineBetween(dx, dy, length, otherDx, otherDy);
        // An angle at v itself is counted for both of its links, so each pays half.
        const share = a === v || b === v ? 0.5 : 1;
        const extraArcs = multiplicities[link] + multiplicities[other] - 2;
        spacingCost += share * narrowAngleCost(cosine, extraArcs);
      }
    }
    return cost + this.spacingWeight * spacingCost;
  }
}

/**
 * @param {number} vertex
 * @param {Link[]} links
 */
function indicesOfLinksAt(vertex, links) {
  const indices = [...links.keys()].filter((i) => links[i].u === vertex || links[i].v === vertex);
  return Int32Array.from(indices);
}

/** @param {number} x */
const squared = (x) => x * x;

/**
 * The cosine of the angle between two vectors.
 * @param {number} dx
 * @param {number} dy
 * @param {number} length the length of (dx, dy)
 * @param {number} otherDx
 * @param {number} otherDy
 */
function cosineBetween(dx, dy, length, otherDx, otherDy) {
  return (dx * otherDx + dy * otherDy) / (length * Math.sqrt(otherDx * otherDx + otherDy * otherDy) || 1);
}

/** @param {number} gap between two vertices, less than VERTEX_ROOM */
function crowdingCost(gap) {
  // This factor is about 1 at a gap of VERTEX_ROOM, and soars as the gap closes. So putting two vertices in one place
  // never pays, however many crossings it saves.
  const steepening = 0.7 + (0.3 * VERTEX_ROOM) / (gap + 0.1);
  return PRICE.crowding * squared(1 - gap / VERTEX_ROOM) * steepening;
}

/**
 * The cost of an arc that passes `gap` from a vertex's centre. It falls from the full price at a gap of 0 to nothing at
 * `clearance`.
 * @param {number} gap
 * @param {number} clearance
 */
function grazingCost(gap, clearance) {
  const share = gap / clearance;
  return PRICE.grazing * (1 - share) * (1 - share / 2);
}

/** @param {number} length */
function shortArcCost(length) {
  return length < COMFORTABLE_LENGTH ? PRICE.shortArc * squared(1 - length / COMFORTABLE_LENGTH) : 0;
}

/**
 * How many times a one-way link pays the price of pointing left.
 * @param {number} advance how far the link goes to the right
 */
function backwardsShare(advance) {
  if (advance >= MIN_ADVANCE) return 0;
  if (advance >= 0) return UPRIGHT_SHARE;
  return 1 - advance / FAR_BACKWARDS;
}

/** @param {number} cosine of the angle at which two links cross */
function shallowCrossingCost(cosine) {
  if (cosine <= SHALLOW_COSINE) return 0;
  return PRICE.shallowCrossing * squared((cosine - SHALLOW_COSINE) / (1 - SHALLOW_COSINE));
}

/**
 * The cost of a narrow angle between two links. It grows with the cube of the cosine's excess over a threshold. Links
 * with several arcs fan out, so they have a lower threshold and a higher greatest cost.
 * @param {number} cosine of the angle between two links at a vertex
 * @param {number} extraArcs how many arcs the two links have, beyond one each
 */
function narrowAngleCost(cosine, extraArcs) {
  const threshold = NARROW_COSINE - COSINE_PER_EXTRA_ARC * extraArcs;
  if (cosine <= threshold) return 0;
  const excess = cosine - threshold;
  return PRICE.narrowAngle * squared(excess / (1 - NARROW_COSINE)) * (excess / (1 - threshold));
}

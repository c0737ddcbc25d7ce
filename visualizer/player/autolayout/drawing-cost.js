// What a reader pays for a drawing with straight arcs. The unit is one crossing.

import { CLEARANCE, SPACING } from "./spacing.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */

const ROOM = 1.25 * CLEARANCE; // round a vertex, for its potential
const SHORT = 240; // an arc has less room than this for a snake's head and a weight
const BERTH = 62; // between an arc and a vertex that is not its own
const FAN = 24; // more, for each further arc of a link
const SHALLOW = 0.75; // the cosine past which two arcs are hard to tell apart, where they cross
const NARROW = 0.87; // and where they leave one vertex
const FANNED = 0.05; // less, for each further arc of the two links
const PRICE = {
  crowding: 14,
  graze: 6,
  shallow: 2.5,
  narrow: 1.6,
  short: 3,
  long: 0.035,
  backwards: 0.4,
  huddle: 0.3,
  offCentre: 0.5, // for the source
  askew: 0.04, // less, for two vertices in one row or column
};

export class Drawing {
  /** How much of all but the crossings counts. A drawing is more easily untangled while its vertices may squeeze by. */
  care = 1;
  /** The price of one. */
  crossing = 1;
  /** How much an arc's width counts towards its length. Screens are wide. */
  across = 0.25;
  #ends; // u and v of each link in turn
  #arcs;
  #berths;
  #around;
  #sides;
  #backwards;
  #source;

  /** @param {Skeleton} skeleton @param {Point[]} points */
  constructor(skeleton, points) {
    const { n, links } = skeleton;
    this.xs = Float64Array.from(points, ({ x }) => x);
    this.ys = Float64Array.from(points, ({ y }) => y);
    this.#ends = Int32Array.from(links.flatMap(({ u, v }) => [u, v]));
    this.#arcs = Float64Array.from(links, ({ arcs }) => Math.min(arcs.length, 3));
    this.#berths = this.#arcs.map((arcs) => BERTH + FAN * (arcs - 1));
    this.#around = points.map((_, v) =>
      Int32Array.from([...links.keys()].filter((i) => links[i].u === v || links[i].v === v)),
    );
    this.#source = skeleton.source;
    this.#sides = new Float64Array(n);
    const price = PRICE.backwards * (isAcyclic(skeleton) ? 2 : 1);
    this.#backwards = Float64Array.from(links, ({ oneWay }) => (oneWay ? price : 0));
  }

  get points() {
    return [...this.xs].map((x, v) => ({ x, y: this.ys[v] }));
  }

  /** At other prices than its own. Each fault counts once for each vertex that has a part in it. */
  total(care = 1, crossing = 1) {
    const own = this.crossing;
    [this.care, this.crossing] = [care, crossing];
    const sum = this.xs.reduce((sum, _, v) => sum + this.at(v, Infinity), 0);
    this.crossing = own;
    return sum;
  }

  /** All that depends on one vertex's place. It gives up once that is past `limit`. @param {number} v @param {number} limit */
  at(v, limit) {
    let cost = this.care * this.#ofVertex(v);
    const around = this.#around[v];
    for (let i = 0; i < around.length && cost <= limit; i++) cost += this.#ofLink(around[i], v);
    return cost;
  }

  /** Other vertices, and others' arcs, that come too near. @param {number} v */
  #ofVertex(v) {
    const { xs, ys } = this;
    const ends = this.#ends;
    const x = xs[v];
    const y = ys[v];
    let cost =
      v === this.#source
        ? (PRICE.offCentre * Math.abs(y - ys.reduce((sum, one) => sum + one) / ys.length)) / SPACING
        : 0;
    for (let w = 0; w < xs.length; w++) {
      if (w === v) continue;
      const dx = xs[w] - x;
      const dy = ys[w] - y;
      const square = dx * dx + dy * dy;
      cost += (PRICE.huddle * SPACING * SPACING) / (square + 1e4) - (dx && dy ? 0 : PRICE.askew);
      if (square < ROOM * ROOM) cost += crowding(Math.sqrt(square));
    }
    for (let link = 0; 2 * link < ends.length; link++) {
      const a = ends[2 * link];
      const b = ends[2 * link + 1];
      const dx = xs[b] - xs[a];
      const dy = ys[b] - ys[a];
      const along = dx * (x - xs[a]) + dy * (y - ys[a]);
      const square = dx * dx + dy * dy;
      if (along <= 0 || along >= square) continue;
      const side = dx * (y - ys[a]) - dy * (x - xs[a]);
      const berth = this.#berths[link];
      if (side * side < berth * berth * square) cost += grazing(Math.abs(side) / Math.sqrt(square), berth);
    }
    return cost;
  }

  /** @param {number} link @param {number} v one of its ends */
  #ofLink(link, v) {
    const { xs, ys } = this;
    const ends = this.#ends;
    const sides = this.#sides;
    const u = ends[2 * link] + ends[2 * link + 1] - v;
    const dx = xs[u] - xs[v];
    const dy = ys[u] - ys[v];
    const length = Math.sqrt(dx * dx + dy * dy) || 1;
    const rightwards = ends[2 * link] === v ? dx : -dx;
    let looks = length < SHORT ? PRICE.short * squared(1 - length / SHORT) : 0;
    let cost = (PRICE.long * (this.across * dx * dx + dy * dy)) / (SPACING * SPACING);
    if (rightwards < 60) cost += this.#backwards[link] * (rightwards < 0 ? 1 - rightwards / 600 : 0.4);

    const berth = this.#berths[link];
    for (let w = 0; w < xs.length; w++) {
      const side = (dx * (ys[w] - ys[v]) - dy * (xs[w] - xs[v])) / length;
      sides[w] = side || 1e-9; // a vertex right on the line must not hide a crossing
      if (side >= berth || side <= -berth || w === u || w === v) continue;
      const along = dx * (xs[w] - xs[v]) + dy * (ys[w] - ys[v]);
      if (along > 0 && along < length * length) looks += grazing(Math.abs(side), berth);
    }
    sides[u] = sides[v] = 0;

    for (let other = 0; 2 * other < ends.length; other++) {
      const a = ends[2 * other];
      const b = ends[2 * other + 1];
      const product = sides[a] * sides[b];
      if (product > 0 || other === link) continue;
      const ex = xs[b] - xs[a];
      const ey = ys[b] - ys[a];
      if (product < 0) {
        const first = ex * (ys[v] - ys[a]) - ey * (xs[v] - xs[a]);
        if (first < 0 === first + ex * dy - ey * dx < 0) continue;
        const cosine = Math.abs(dx * ex + dy * ey) / (length * Math.sqrt(ex * ex + ey * ey));
        cost += this.crossing * this.#arcs[link] * this.#arcs[other];
        if (cosine > SHALLOW) looks += PRICE.shallow * squared((cosine - SHALLOW) / (1 - SHALLOW));
      } else {
        const way = a === v || b === u ? 1 : b === v || a === u ? -1 : 0;
        const cosine = (way * (dx * ex + dy * ey)) / (length * Math.sqrt(ex * ex + ey * ey) || 1);
        // At v itself, both links of the angle count it.
        const share = a === v || b === v ? 0.5 : 1;
        const narrow = NARROW - FANNED * (this.#arcs[link] + this.#arcs[other] - 2);
        if (cosine > narrow)
          looks +=
            share * PRICE.narrow * squared((cosine - narrow) / (1 - NARROW)) * ((cosine - narrow) / (1 - narrow));
      }
    }
    return cost + this.care * looks;
  }
}

/** @param {number} x */
const squared = (x) => x * x;

/** It grows without bound, so that no saving of crossings pays for two vertices in one place. @param {number} gap */
const crowding = (gap) => PRICE.crowding * squared(1 - gap / ROOM) * (0.7 + (0.3 * ROOM) / (gap + 0.1));

/** @param {number} gap @param {number} berth */
const grazing = (gap, berth) => PRICE.graze * (1 - gap / berth) * (1 - gap / berth / 2);

/** Can all arcs point right at once? @param {Skeleton} skeleton */
function isAcyclic({ links }) {
  for (let left = links; ; ) {
    const entered = new Set(left.flatMap(({ u, v, oneWay }) => (oneWay ? [v] : [u, v])));
    const rest = left.filter(({ u }) => entered.has(u));
    if (rest.length === left.length) return !rest.length;
    left = rest;
  }
}

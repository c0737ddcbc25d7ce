// Annealing: one vertex at a time tries another place, and takes it unless that costs much more.

import { clamp } from "../geometry/curves.js";
import { ASPECT, spanOf } from "../geometry/span.js";
import { Drawing } from "./drawing-cost.js";
import { facesOf, flatShape } from "./planar.js";
import { CLEARANCE, Floor, SPACING } from "./spacing.js";
import { stressed } from "./stress.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */
/** @typedef {{left: number, top: number, width: number, height: number}} Room */
/** @typedef {{tries: number, heat: [number, number], reach: [number, number], care: [number, number]}} Schedule */

const WORK = 24_000; // times n², up to about 25 vertices
const STAYS_FLAT = 20; // the price of a crossing in a drawing that began with none
const NEEDLESS = 5; // and in choosing among the drawings of a planar graph; up to five vertices, looks decide
const GRID = 10;
const TRIES = 6; // for one vertex in a row, which share the cost of its present place
const SLICE = 40; // vertices between two yields

/** @param {[number, number]} range @param {number} t */
const between = ([from, to], t) => from + (to - from) * t;

export class Annealer {
  /** @param {Skeleton} skeleton @param {Room} room @param {number[]} free the vertices that may move @param {() => number} random */
  constructor(skeleton, room, free, random) {
    this.skeleton = skeleton;
    this.room = room;
    this.free = free;
    this.random = random;
  }

  /** Each range runs from the start to the end. `tries` is for each vertex. @param {Drawing} drawing @param {Schedule} schedule */
  *cool(drawing, { tries, heat, reach, care }) {
    const [{ free, random }, { xs, ys }] = [this, drawing];
    const turns = Math.ceil((tries * free.length) / TRIES);
    for (let turn = 0; turn < turns; turn++) {
      if (turn % SLICE === 0) yield;
      const t = turn / turns;
      const v = free[turn % free.length];
      drawing.care = between(care, t * t);
      let cost = drawing.at(v, Infinity);
      for (let i = 0; i < TRIES; i++) {
        const x = xs[v];
        const y = ys[v];
        const luck = random();
        const limit = cost + (between(heat, t) * luck * luck) / (1.15 - luck);
        this.#propose(drawing, v, between(reach, t));
        const now = drawing.at(v, limit);
        if (now <= limit) cost = now;
        else {
          xs[v] = x;
          ys[v] = y;
        }
      }
    }
    drawing.care = 1;
  }

  /** A nudge, a leap anywhere or to beside a neighbour, or a step into line. @param {Drawing} drawing @param {number} v @param {number} reach */
  #propose({ xs, ys }, v, reach) {
    const { random, room, skeleton } = this;
    const kind = random();
    const near = skeleton.neighbours[v];
    let x = xs[v] + reach * (random() - random());
    let y = ys[v] + reach * (random() - random());
    if (kind < 0.12) {
      x = room.left + room.width * random();
      y = room.top + room.height * random();
    } else if (kind < 0.35 && near.length) {
      const a = near[Math.floor(random() * near.length)];
      const b = near[Math.floor(random() * near.length)];
      x = (xs[a] + xs[b]) / 2 + 1.5 * SPACING * (random() - random());
      y = (ys[a] + ys[b]) / 2 + 1.5 * SPACING * (random() - random());
    } else if (kind > 0.88) {
      const w = Math.floor(random() * xs.length);
      const upright = Math.abs(xs[w] - xs[v]) < Math.abs(ys[w] - ys[v]);
      x = upright ? xs[w] : xs[v];
      y = upright ? ys[v] : ys[w];
    }
    this.put(xs, ys, v, x, y);
  }

  /** Within the room, where the source has the left edge to itself. @param {Float64Array} xs @param {Float64Array} ys @param {number} v @param {number} x @param {number} y */
  put(xs, ys, v, x, y) {
    const { left, top, width, height } = this.room;
    const { source } = this.skeleton;
    const least = source < 0 ? left : left + 0.5 * CLEARANCE;
    xs[v] = v === source ? left : GRID * Math.round(Math.max(least, Math.min(left + width, x)) / GRID);
    ys[v] = GRID * Math.round(Math.max(top, Math.min(top + height, y)) / GRID);
  }
}

/** As much as the vertices and their arcs need, in the screen's proportions. @param {Skeleton} skeleton @returns {Room} */
function roomFor({ n, links }) {
  const height = Math.max(
    280,
    Math.sqrt((26_000 * n + 12_000 * links.reduce((sum, { arcs }) => sum + Math.min(arcs.length, 3), 0)) / ASPECT) - 20,
  );
  return { left: 0, top: 0, width: Math.min(ASPECT * height + 150, 1.4 * SPACING * (n - 1)), height };
}

/** So that the source is to the left. @param {Point[]} shape @param {number} source */
function turned(shape, source) {
  if (source < 0) return shape;
  const towards = (/** @type {"x" | "y"} */ axis) =>
    shape.reduce((sum, point) => sum + point[axis] - shape[source][axis], 0);
  const [c, s] = [towards("x") || 1e-9, towards("y")];
  return shape.map(({ x, y }) => ({ x: c * x + s * y, y: c * y - s * x }));
}

/** One for each face that can be the rim, as it has the source on it. The longest rim leaves most room. @param {Skeleton} skeleton */
function flatShapes(skeleton) {
  const [faces, first] = [facesOf(skeleton) ?? [], Math.max(skeleton.source, 0)];
  const rims = faces.filter((face) => face.includes(first)).sort((a, b) => b.length - a.length);
  return rims.slice(0, 6).map((rim) => flatShape(skeleton.n, faces, rim, first));
}

/** A shape fitted to the room. @param {Annealer} annealer @param {Point[]} shape */
function startFrom(annealer, shape) {
  const { skeleton, room } = annealer;
  const [{ left, top, width, height }, drawing] = [spanOf(shape), new Drawing(skeleton, shape)];
  for (const [v, { x, y }] of shape.entries())
    annealer.put(
      drawing.xs,
      drawing.ys,
      v,
      (room.width * (x - left)) / (width || 1),
      (room.height * (y - top)) / (height || 1),
    );
  return drawing;
}

/** In a dense graph, crossings can outweigh any price for crowding. @param {Point[]} points */
function apart(points) {
  const floor = new Floor();
  /** @param {Point} a @param {Point} b */
  const touch = (a, b) => (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) < 0.7 * CLEARANCE * CLEARANCE;
  return points.some((a, v) => points.slice(0, v).some((b) => touch(a, b)))
    ? points.map((one) => floor.place(one))
    : points;
}

/** Width that the screen has to spare costs nothing. @param {Annealer} annealer @param {Drawing} drawing */
function widen(annealer, drawing) {
  const { left, width, height } = spanOf(drawing.points);
  const stretch = clamp(Math.min(annealer.room.width, ASPECT * height + 250) / (width || 1), 1, 1.6);
  annealer.room = { ...annealer.room, width: stretch * width };
  for (const [v, { x, y }] of drawing.points.entries())
    annealer.put(drawing.xs, drawing.ys, v, stretch * (x - left), y);
  drawing.across = 0.02;
}

/** Those without a crossing, if there are any, and the stress layout, ever more shaken. @param {Annealer} annealer @param {number} count */
function* startsFor(annealer, count) {
  const { skeleton, random } = annealer;
  const flat = flatShapes(skeleton).slice(0, Math.ceil(0.6 * count));
  const starts = flat.map((shape) => Object.assign(startFrom(annealer, shape), { crossing: STAYS_FLAT }));
  const shape = yield* stressed(skeleton, random);
  for (let i = 0; starts.length < count; i++) {
    const by = 0.6 * Math.min(i, 8);
    const shaken = shape.map(({ x, y }) => ({ x: x + by * random(), y: y + by * random() }));
    starts.push(startFrom(annealer, turned(shaken, skeleton.source)));
  }
  return starts;
}

/**
 * Several drawings are untangled, and after each round the best go on. The work depends on the size alone.
 * @param {Skeleton} skeleton connected
 * @param {() => number} random
 * @param {number} effort 1 for a graph on its own
 * @returns {Generator<void, Point[]>}
 */
export function* annealed(skeleton, random, effort) {
  const [{ n, links }, room] = [skeleton, roomFor(skeleton)];
  const annealer = new Annealer(skeleton, room, [...skeleton.neighbours.keys()], random);
  // One try of every vertex takes about links × (links + n) steps.
  const tries = effort * Math.min((WORK * Math.min(n * n, 600)) / (links.length * (links.length + n)), 500 * n);
  let drawings = yield* startsFor(annealer, clamp(Math.floor(tries / 150), 1, 16));
  const [far, crossing] = [room.height / 2, drawings[0].crossing === STAYS_FLAT && n > 5 ? NEEDLESS : 1];
  /** @type {[share: number, keep: number, Omit<Schedule, "tries">][]} */
  const rounds = [
    [0.6, 3, { heat: [0.5, 0.1], reach: [far, far / 2], care: [0.05, 0.4] }],
    [0.28, 1, { heat: [0.15, 0.03], reach: [far / 2, 60], care: [0.4, 1] }],
  ];
  for (const [share, keep, schedule] of rounds) {
    for (const one of drawings) yield* annealer.cool(one, { ...schedule, tries: (share * tries) / drawings.length });
    const ranked = drawings.map((one) => ({ one, total: one.total(schedule.care[1], crossing) }));
    drawings = ranked
      .sort((a, b) => a.total - b.total)
      .slice(0, keep)
      .map(({ one }) => one);
  }
  const [best] = drawings;
  widen(annealer, best);
  yield* annealer.cool(best, { tries: 0.12 * tries, heat: [0.02, 0], reach: [80, 30], care: [1, 1] });
  return apart(best.points);
}

/**
 * Better places for some vertices, among others that stay.
 * @param {Skeleton} skeleton
 * @param {Point[]} points
 * @param {number[]} free
 * @param {() => number} random
 * @returns {Generator<void, Point[]>}
 */
export function* settled(skeleton, points, free, random) {
  const { left, top, width, height } = spanOf(points);
  const room = { left: left - SPACING, top: top - SPACING / 2, width: width + 2 * SPACING, height: height + SPACING };
  const [annealer, drawing] = [
    new Annealer({ ...skeleton, source: -1 }, room, free, random),
    new Drawing(skeleton, points),
  ];
  yield* annealer.cool(drawing, { tries: 600, heat: [0.2, 0], reach: [2 * SPACING, 30], care: [1, 1] });
  return drawing.points;
}

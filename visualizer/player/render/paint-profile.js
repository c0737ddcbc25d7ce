// The profile: one route seen from the side. A vertex stands at the height of its potential. An arc is a rigid ramp that
// rises by its input weight and ends in a ceiling, and the gap from the next vertex up to that is its reduced weight.

import { compact, signOf, sizeOf } from "../core/number-text.js";
import { clamp, curveThrough, mix } from "../geometry/curves.js";
import { shortened, widthOf } from "../geometry/text-width.js";
import { STYLES } from "./paint-arcs.js";
import { paintSnakes } from "./paint-snakes.js";
import { arrivals, motion } from "./snake-motion.js";
import { placeSnakes } from "./snake-placement.js";

/** @import {Brush} from "./brush.js" */

const DISC = 19; // a vertex's radius
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 130, 62, 34];
const HEADROOM = 26; // for the potentials over the vertices at 0
const SINKS = 0.2; // of a step's time

export class Profile {
  /**
   * @param {Graph} graph
   * @param {Reel} reel
   * @param {number[]} whole the route
   * @param {[number, number]} inView the places in it of the first arc that is shown, and of the first that is not
   * @param {{width: number, height: number}} size in the picture's own units
   * @param {number} least a potential to leave room for, beside those of the run
   */
  constructor(graph, reel, whole, inView, { width, height }, least) {
    const route = whole.slice(...inView);
    this.graph = graph;
    this.names = reel.names;
    this.route = route;
    this.stops = [graph.arcs[route[0]][0], ...route.map((arc) => graph.arcs[arc][1])];
    this.weights = route.map((arc) => sizeOf(reel.snapshots[0].reduced[arc]));
    // One scale for the whole run, so that what sinks is seen to sink. Potentials only fall, so the last are the lowest.
    const last = this.stops.map((v) => sizeOf(reel.snapshots[reel.snapshots.length - 1].potential[v]));
    const ceilings = this.weights.map((weight, i) => last[i] + weight);
    const low = Math.min(least, ...last, ...ceilings) || -Math.max(...this.weights) || -1;
    const high = clamp(Math.max(...this.weights), 0, -0.3 * low);
    this.unit = Math.min((height - TOP - BOTTOM) / (high - low), (height - TOP - HEADROOM - BOTTOM) / -low);
    this.zero = height - BOTTOM + low * this.unit;
    this.height = height;
    this.low = low;
    this.pitch = Math.min((width - LEFT - RIGHT) / route.length, 330);
    this.left = (width + LEFT - RIGHT - this.pitch * route.length) / 2;
    this.width = width;
    /** For each stop, the arcs into it from the side. */
    this.sides = this.stops.map((v) =>
      [...graph.arcs.keys()].filter((arc) => graph.arcs[arc][1] === v && !whole.includes(arc)),
    );
  }

  /** @param {number} i a stop @param {number} potential @returns {Point} */
  point(i, potential) {
    return { x: this.left + i * this.pitch, y: this.zero - potential * this.unit };
  }

  /** The route as a small graph of its own, so that the snakes' painters can be used. @param {number[]} heights by stop @returns {Geometry} */
  #geometry(heights) {
    const points = heights.map((height, i) => this.point(i, height));
    const curves = this.weights.map((weight, i) => {
      const end = this.point(i + 1, heights[i] + weight);
      return curveThrough([points[i], { x: end.x, y: Math.max(end.y, TOP - 34) }]); // a very steep ramp is cut off
    });
    const graph = { ...this.graph, arcs: this.route.map((_, i) => /** @type {Graph["arcs"][0]} */ ([i, i + 1, ""])) };
    return {
      graph,
      points,
      curves,
      widths: points.map(() => 2 * DISC),
      numbered: false,
      badges: [],
      neighbours: () => [],
    };
  }

  /** A step's snakes, as far as they are on the route. @param {Snapshot} snapshot @param {Snapshot} before @returns {Snapshot} */
  #onRoute(snapshot, before) {
    /** A route may pass an arc twice; a snake is on the second if its tail leads there. @param {number} arc */
    const place = (arc, { tails } = before) => {
      const last = this.route.lastIndexOf(arc);
      return last > 0 && tails[this.stops[last]] === this.route[last - 1] ? last : this.route.indexOf(arc);
    };
    /** @param {Record<number, number> | Int32Array} forest */
    const along = (forest) => this.stops.map((v, i) => (i && forest[v] === this.route[i - 1] ? i - 1 : -1));
    const via = along(snapshot.frame.via ?? {});
    /** @returns {number} */
    const reach = (/** @type {number} */ i) => (via[i + 2] >= 0 ? reach(i + 1) : i);
    const [snakes, moves] = [
      snapshot.snakes.filter(({ head }) => place(head) >= 0),
      snapshot.moves.filter(({ head }) => place(head) >= 0),
    ];
    return {
      ...snapshot,
      frame: { ...snapshot.frame, via: Object.fromEntries([...via.entries()].filter(([, arc]) => arc >= 0)) },
      tails: Int32Array.from(along(snapshot.tails)),
      snakes: snakes.map((snake) => ({ ...snake, head: place(snake.head, snapshot), forebear: place(snake.forebear) })),
      moves: moves.map(({ joint, ...move }) => {
        return {
          ...move,
          head: place(move.head),
          end: place(move.end, snapshot) >= place(move.head) ? place(move.end, snapshot) : reach(place(move.head)),
        };
      }),
    };
  }

  /** @param {Geometry} geometry @param {Snapshot | null} snapshot @param {boolean} stars */
  #layOut(geometry, snapshot, stars) {
    const placement = placeSnakes(geometry, { snapshot, spotlight: null, focus: null, strong: null, stars }, false);
    for (const [i, pose] of placement.byHead) {
      const low = geometry.curves[i].points[1].y > this.height - 70;
      pose.tag = { x: -22, y: low ? -36 : 34 };
    }
    return placement;
  }

  /**
   * @param {Heights} from
   * @param {Heights} to the same, for a still picture
   * @param {[Snapshot, Snapshot] | null} snapshots theirs, if snakes are shown
   * @param {boolean} stars
   * @returns {(brush: Brush, t: number) => void} paints the way from one to the other, for t from 0 to 1
   */
  painter(from, to, snapshots, stars) {
    const [old, now] = [from, to].map(({ potential }) => this.stops.map((v) => sizeOf(potential[v])));
    const [geometry, snapshot] = [this.#geometry(now), snapshots && this.#onRoute(snapshots[1], snapshots[0])];
    const rest = this.#layOut(geometry, snapshot, stars);
    const moving = snapshot && snapshots && from !== to;
    const crawl =
      moving &&
      motion(
        geometry,
        this.#layOut(this.#geometry(old), this.#onRoute(snapshots[0], snapshots[0]), stars),
        rest,
        snapshot,
      );
    const times = moving ? arrivals(geometry, snapshot) : new Map();
    return (brush, t) => {
      const sunk = this.stops.map((_, i) => clamp((t - (times.get(i) ?? 0.5)) / SINKS + 1, 0, 1));
      const [here, numbers] = [
        this.#geometry(sunk.map((x, i) => mix(old[i], now[i], x))),
        sunk.map((x, i) => (x < 1 && old[i] !== now[i] ? from : to)),
      ];
      const reduced = this.route.map((arc, i) => (numbers[i] === to && numbers[i + 1] === to ? to : from).reduced[arc]);
      this.#paintRamps(brush, here, reduced);
      paintSnakes(brush, here, crawl && t < 1 ? crawl(t) : rest, { spotlight: null, focus: null });
      for (const i of this.stops.keys()) this.#paintRival(brush, i, here.points[i], t < 0.5 ? from : to);
      this.#paintLabels(brush, here, reduced, numbers);
    };
  }

  /** @param {Brush} brush @param {Geometry} geometry @param {string[]} reduced */
  #paintRamps(brush, { points, curves }, reduced) {
    const { palette } = brush;
    brush.lines([[0, this.width].map((x) => ({ x, y: this.zero }))], palette.line, 2);
    for (const [i, curve] of curves.entries()) {
      const [{ colour, width, dash }, end] = [STYLES[signOf(reduced[i])], curve.points[1]];
      brush.lines([curve.points], palette[colour], width + 0.6, [...dash]);
      if (signOf(reduced[i]) !== "zero") brush.lines([[end, points[i + 1]]], palette[colour], 2.5, [1, 6]);
      brush.lines([[-30, 30].map((dx) => ({ x: end.x + dx, y: end.y }))], palette[colour], 5);
    }
  }

  /** The lowest ceiling that another arc puts over a stop, if it touches it or cuts through. @param {Brush} brush @param {number} i @param {Point} at @param {Heights} heights */
  #paintRival(brush, i, at, { potential, reduced }) {
    const [arc] = this.sides[i].toSorted((a, b) => sizeOf(reduced[a]) - sizeOf(reduced[b]));
    const sign = arc === undefined ? "positive" : signOf(reduced[arc]);
    if (sign === "positive" || (sign === "zero" && signOf(potential[this.stops[i]]) === "zero")) return;
    const { palette } = brush;
    const y =
      sign === "zero"
        ? at.y
        : Math.min(this.point(i, sizeOf(potential[this.stops[i]]) + sizeOf(reduced[arc])).y, this.height - 20);
    const text = `from ${shortened(this.names.vertices[this.graph.arcs[arc][0]], 8)}`;
    const box = { x: at.x + 62 + widthOf(text, 18) / 2, y: y + 6, w: widthOf(text, 18), h: 26 };
    brush.lines(
      [
        [
          { x: at.x - 24, y },
          { x: at.x + 64, y },
        ],
      ],
      palette["tree-edge"],
      5,
    );
    brush.pill(box, palette.rival, palette["tree-edge"], 6);
    brush.font(18);
    brush.text(text, box, palette.ink);
  }

  /** @param {Brush} brush @param {Geometry} geometry @param {string[]} reduced @param {Heights[]} numbers by stop */
  #paintLabels(brush, { points, curves }, reduced, numbers) {
    const { palette } = brush;
    for (const [i, at] of points.entries()) {
      const name = shortened(this.graph.vertices[this.stops[i]], 7);
      brush.pill({ ...at, w: Math.max(2 * DISC, widthOf(name, 20)), h: 2 * DISC }, palette.card, palette.ink);
      brush.font(20);
      brush.text(name, at, palette.ink);
      // The potential goes on the side that the gap is not.
      const [value, under] = [
        compact(numbers[i].potential[this.stops[i]]),
        i > 0 && signOf(reduced[i - 1]) === "positive",
      ];
      const w = Math.max(28, widthOf(value, 19));
      const aside = under && at.y + 48 > this.height;
      const box = aside
        ? { x: at.x - DISC - 8 - w / 2, y: at.y, w, h: 26 }
        : { x: at.x, y: at.y + (under ? 34 : -34), w, h: 26 };
      brush.pill(box, palette.paper, palette.accent);
      brush.font(19, 700);
      brush.text(value, box, palette.accent);
    }
    for (const [i, { points: ramp }] of curves.entries()) {
      const [sign, text, { x, y }] = [signOf(reduced[i]), compact(reduced[i]), ramp[1]];
      const gap = y - points[i + 1].y;
      const at = {
        x: x + 12 + widthOf(text, 20) / 2,
        y: Math.abs(gap) > 70 ? y - gap / 2.4 : points[i + 1].y + Math.sign(gap) * Math.max(Math.abs(gap) + 16, 34),
      };
      if (sign === "zero") continue;
      brush.text(
        text,
        { x: at.x + (at.y > this.height - 14 ? 20 : 0), y: Math.min(at.y, this.height - 14) },
        palette[sign === "negative" ? "negative-ink" : "ink"],
      );
    }
  }
}

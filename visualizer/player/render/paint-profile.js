// Paints the profile, which is one route seen from the side. Each vertex of the route is a stop, and stands at the
// height of its potential. An arc is a rigid ramp that rises by its input weight and ends in a ceiling. The gap from
// the next stop up to that ceiling is the arc's reduced weight.

import { clamp, lerp } from "../core/math.js";
import { approximateValue, roundedForLabel, signOf } from "../core/number-text.js";
import { curveThrough } from "../geometry/curves.js";
import { estimateTextWidth, shortened } from "../geometry/text-width.js";
import { BOLD } from "./brush.js";
import { LINE_STYLES } from "./paint-arcs.js";
import { paintSnakes } from "./paint-snakes.js";
import { snapshotOnRoute } from "./profile-snakes.js";
import { arrivalTimes, createSnakeMotion } from "./snake-motion.js";
import { placeSnakes } from "./snake-placement.js";

/** @import {Brush} from "./brush.js" */

const MARGIN = { left: 70, right: 130, top: 62, bottom: 34 };
/** The room for the potentials above the stops that stand at 0. */
const HEADROOM = 26;
/** The room above the potential 0 is at most this share of the room below it. */
const LARGEST_SHARE_ABOVE_ZERO = 0.3;
const WIDEST_SPACING = 330;
/** A very steep ramp is cut off at this y. */
const HIGHEST_CEILING = MARGIN.top - 34;

/** A stop takes this share of a step's time to sink. */
const SINKING_TIME = 0.2;
/** A stop that no snake reaches has finished sinking at this share of the step's time. */
const HALFWAY = 0.5;

const STOP_RADIUS = 19;
const CEILING_HALF_WIDTH = 30;
const CEILING_THICKNESS = 5;
const GAP_DASH = [1, 6];
const NAME_FONT_SIZE = 20;
const POTENTIAL_FONT_SIZE = 19;
const RIVAL_FONT_SIZE = 18;
const LABEL_HEIGHT = 26;
const NARROWEST_LABEL = 28;
/** A number's centre is this far above or below its stop's. */
const LABEL_DISTANCE = 34;
/** A gap that is taller than this has its number beside it. */
const TALL_GAP = 70;
const TAG_BELOW_HEAD = { x: -22, y: 34 };
const TAG_ABOVE_HEAD = { x: -22, y: -36 };

// The room that each of these things needs between its point and the bottom edge.
const ROOM_FOR_TAG_BELOW = 70;
const ROOM_FOR_POTENTIAL_BELOW = 48;
const ROOM_FOR_RIVAL = 20;
const ROOM_FOR_GAP_NUMBER = 14;

/** Nothing fades in the profile. */
const NO_EMPHASIS = { spotlight: null, focus: null, strong: null };

export class Profile {
  #graph;
  #names;
  /** The arcs that are shown. */
  #route;
  /** The input weight of each arc that is shown. */
  #weights;
  /** By stop: its rivals, which are the arcs into it that are not on the route. */
  #rivalArcs;
  #width;
  #height;
  /** The x of the first stop. */
  #left;
  /** The distance from one stop to the next. */
  #spacing;

  /**
   * @param {Graph} graph
   * @param {Reel} reel
   * @param {number[]} wholeRoute
   * @param {[number, number]} inView the part of `wholeRoute` that is shown, as the arguments of `slice`
   * @param {{width: number, height: number}} size in the picture's own units
   * @param {number} extraPotential one more potential to leave room for, besides the run's own
   */
  constructor(graph, reel, wholeRoute, inView, { width, height }, extraPotential) {
    const route = wholeRoute.slice(...inView);
    const weights = route.map((arc) => approximateValue(reel.snapshots[0].reduced[arc]));
    const firstStop = graph.arcs[route[0]][0];
    /** The vertices that are shown, from left to right. */
    this.stops = [firstStop, ...route.map((arc) => graph.arcs[arc][1])];
    this.#graph = graph;
    this.#names = reel.names;
    this.#route = route;
    this.#weights = weights;
    this.#rivalArcs = this.stops.map((v) => arcsInto(graph, v).filter((arc) => !wholeRoute.includes(arc)));
    this.#width = width;
    this.#height = height;

    this.#spacing = Math.min((width - MARGIN.left - MARGIN.right) / route.length, WIDEST_SPACING);
    this.#left = (width + MARGIN.left - MARGIN.right - this.#spacing * route.length) / 2;

    const { low, high } = potentialRange(reel, this.stops, weights, extraPotential);
    const unitToFitRange = (height - MARGIN.top - MARGIN.bottom) / (high - low);
    const unitToKeepHeadroom = (height - MARGIN.top - HEADROOM - MARGIN.bottom) / -low;
    /** The lowest potential that there is room for. */
    this.lowestPotential = low;
    /** The height of one unit of potential. */
    this.unitHeight = Math.min(unitToFitRange, unitToKeepHeadroom);
    /** The y of the potential 0. */
    this.zeroY = height - MARGIN.bottom + low * this.unitHeight;
  }

  /**
   * Where a stop stands when it has this potential.
   * @param {number} stop
   * @param {number} potential
   * @returns {Point}
   */
  pointOf(stop, potential) {
    return { x: this.#left + stop * this.#spacing, y: this.zeroY - potential * this.unitHeight };
  }

  /**
   * Returns a function that paints the profile on its way from one set of heights to another, at a time t from 0 to 1.
   * @param {Heights} from
   * @param {Heights} to the same as `from`, for a still picture
   * @param {[Snapshot, Snapshot] | null} snapshots the snapshots of `from` and `to`, if snakes are shown
   * @param {boolean} stars
   * @returns {(brush: Brush, t: number) => void}
   */
  createPainter(from, to, snapshots, stars) {
    const oldPotentials = this.stops.map((v) => approximateValue(from.potential[v]));
    const newPotentials = this.stops.map((v) => approximateValue(to.potential[v]));
    const newGeometry = this.#geometryAt(newPotentials);
    const newSnapshot = snapshots && snapshotOnRoute(this.#route, this.stops, snapshots[1], snapshots[0]);
    const snakesAtRest = this.#placeSnakes(newGeometry, newSnapshot, stars);

    /** @type {(t: number) => SnakeLayer} */
    let snakesAt = () => snakesAtRest;
    /** @type {Map<number, number>} */
    let arrivals = new Map();
    if (snapshots && newSnapshot && from !== to) {
      const oldSnapshot = snapshotOnRoute(this.#route, this.stops, snapshots[0], snapshots[0]);
      const oldSnakes = this.#placeSnakes(this.#geometryAt(oldPotentials), oldSnapshot, stars);
      snakesAt = createSnakeMotion(newGeometry, oldSnakes, snakesAtRest, newSnapshot);
      arrivals = arrivalTimes(newGeometry, newSnapshot);
    }

    return (brush, t) => {
      // By stop: how far it has sunk, from 0 to 1. A stop finishes sinking just as a snake reaches it.
      const sunk = this.stops.map((_, i) => clamp((t - (arrivals.get(i) ?? HALFWAY)) / SINKING_TIME + 1, 0, 1));
      const geometry = this.#geometryAt(sunk.map((share, i) => lerp(oldPotentials[i], newPotentials[i], share)));
      // A stop shows its new number once it has sunk, and an arc once both of its stops have.
      const isSettled = sunk.map((share, i) => share >= 1 || oldPotentials[i] === newPotentials[i]);
      const potentials = this.stops.map((v, i) => (isSettled[i] ? to : from).potential[v]);
      const reduced = this.#route.map((arc, i) => (isSettled[i] && isSettled[i + 1] ? to : from).reduced[arc]);

      this.#paintRamps(brush, geometry, reduced);
      paintSnakes(brush, geometry, t < 1 ? snakesAt(t) : snakesAtRest, NO_EMPHASIS);
      for (const [i, at] of geometry.points.entries()) this.#paintRival(brush, i, at, t < HALFWAY ? from : to);
      for (const [i, at] of geometry.points.entries()) {
        const hasGapAbove = i > 0 && signOf(reduced[i - 1]) === "positive";
        this.#paintStop(brush, i, at);
        this.#paintPotential(brush, at, potentials[i], hasGapAbove);
      }
      for (const [i, ramp] of geometry.curves.entries()) {
        this.#paintReducedWeight(brush, ceilingOf(ramp), geometry.points[i + 1], reduced[i]);
      }
    };
  }

  // Placing.

  /**
   * The route as a small graph of its own, so that the snakes' painters can be used.
   * @param {number[]} potentials by stop
   * @returns {Geometry}
   */
  #geometryAt(potentials) {
    const points = potentials.map((potential, i) => this.pointOf(i, potential));
    const ramps = this.#weights.map((weight, i) => {
      const ceiling = this.pointOf(i + 1, potentials[i] + weight);
      return curveThrough([points[i], { x: ceiling.x, y: Math.max(ceiling.y, HIGHEST_CEILING) }]);
    });
    /** @type {Graph["arcs"]} */
    const arcs = this.#route.map((_, i) => [i, i + 1, ""]);
    return {
      graph: { ...this.#graph, arcs },
      points,
      curves: ramps,
      widths: points.map(() => 2 * STOP_RADIUS),
      hasNumericNames: false,
      badgeDirections: [],
      curvesNear: () => [],
    };
  }

  /**
   * @param {Geometry} geometry
   * @param {Snapshot | null} snapshot
   * @param {boolean} stars
   */
  #placeSnakes(geometry, snapshot, stars) {
    const placement = placeSnakes(geometry, { ...NO_EMPHASIS, snapshot, stars }, false);
    for (const [arc, pose] of placement.byHead) {
      const isNearBottom = ceilingOf(geometry.curves[arc]).y > this.#height - ROOM_FOR_TAG_BELOW;
      pose.tag = isNearBottom ? TAG_ABOVE_HEAD : TAG_BELOW_HEAD;
    }
    return placement;
  }

  // Painting.

  /**
   * Paints the line of the potential 0, and then each ramp with its gap and its ceiling.
   * @param {Brush} brush
   * @param {Geometry} geometry
   * @param {string[]} reduced by ramp
   */
  #paintRamps(brush, { points, curves }, reduced) {
    const { palette } = brush;
    brush.drawLines([horizontalLine(0, this.#width, this.zeroY)], palette.line, 2);
    for (const [i, ramp] of curves.entries()) {
      const sign = signOf(reduced[i]);
      const style = LINE_STYLES[sign];
      const colour = palette[style.colour];
      const ceiling = ceilingOf(ramp);
      const ceilingLine = horizontalLine(ceiling.x - CEILING_HALF_WIDTH, ceiling.x + CEILING_HALF_WIDTH, ceiling.y);
      brush.drawLines([ramp.points], colour, style.width + 0.6, [...style.dash]);
      if (sign !== "zero") brush.drawLines([[ceiling, points[i + 1]]], colour, 2.5, GAP_DASH);
      brush.drawLines([ceilingLine], colour, CEILING_THICKNESS);
    }
  }

  /**
   * Paints the lowest ceiling that an arc from off the route puts over a stop. The ceiling is shown only if it is below
   * the stop, or if it touches a stop that has sunk.
   * @param {Brush} brush
   * @param {number} stop
   * @param {Point} at where the stop is
   * @param {Heights} heights
   */
  #paintRival(brush, stop, at, { potential, reduced }) {
    const [arc] = this.#rivalArcs[stop].toSorted((a, b) => approximateValue(reduced[a]) - approximateValue(reduced[b]));
    if (arc === undefined) return;
    const sign = signOf(reduced[arc]);
    const stopPotential = potential[this.stops[stop]];
    const hasSunk = signOf(stopPotential) !== "zero";
    if (sign === "positive" || (sign === "zero" && !hasSunk)) return;

    const ceiling = this.pointOf(stop, approximateValue(stopPotential) + approximateValue(reduced[arc]));
    const y = sign === "zero" ? at.y : Math.min(ceiling.y, this.#height - ROOM_FOR_RIVAL);
    const rivalName = this.#names.vertices[this.#graph.arcs[arc][0]];
    const text = `from ${shortened(rivalName, 8)}`;
    const w = estimateTextWidth(text, RIVAL_FONT_SIZE);
    // The ceiling reaches out to the right, and its label hangs on that end.
    const line = horizontalLine(at.x - 24, at.x + 64, y);
    const box = { x: at.x + 62 + w / 2, y: y + 6, w, h: LABEL_HEIGHT };

    const { palette } = brush;
    brush.drawLines([line], palette["tree-edge"], CEILING_THICKNESS);
    brush.drawPill(box, palette.rival, palette["tree-edge"], 6);
    brush.setFont(RIVAL_FONT_SIZE);
    brush.drawText(text, box, palette.ink);
  }

  /**
   * @param {Brush} brush
   * @param {number} stop
   * @param {Point} at
   */
  #paintStop(brush, stop, at) {
    const { palette } = brush;
    const name = shortened(this.#graph.vertices[this.stops[stop]], 7);
    const w = Math.max(2 * STOP_RADIUS, estimateTextWidth(name, NAME_FONT_SIZE));
    brush.drawPill({ ...at, w, h: 2 * STOP_RADIUS }, palette.card, palette.ink);
    brush.setFont(NAME_FONT_SIZE);
    brush.drawText(name, at, palette.ink);
  }

  /**
   * @param {Brush} brush
   * @param {Point} stop
   * @param {string} potential
   * @param {boolean} hasGapAbove
   */
  #paintPotential(brush, stop, potential, hasGapAbove) {
    const { palette } = brush;
    const text = roundedForLabel(potential);
    const w = Math.max(NARROWEST_LABEL, estimateTextWidth(text, POTENTIAL_FONT_SIZE));
    const box = { ...this.#centreOfPotential(stop, w, hasGapAbove), w, h: LABEL_HEIGHT };
    brush.drawPill(box, palette.paper, palette.accent);
    brush.setFont(POTENTIAL_FONT_SIZE, BOLD);
    brush.drawText(text, box, palette.accent);
  }

  /**
   * Where a stop's potential is written: above the stop, or below it if the gap is above. With no room below, the
   * potential goes to the left.
   * @param {Point} stop
   * @param {number} labelWidth
   * @param {boolean} hasGapAbove
   */
  #centreOfPotential({ x, y }, labelWidth, hasGapAbove) {
    if (!hasGapAbove) return { x, y: y - LABEL_DISTANCE };
    if (y + ROOM_FOR_POTENTIAL_BELOW > this.#height) return { x: x - STOP_RADIUS - 8 - labelWidth / 2, y };
    return { x, y: y + LABEL_DISTANCE };
  }

  /**
   * Paints an arc's reduced weight: beside its gap if the gap is tall, and otherwise just beyond the ceiling. The font
   * is the one that `#paintPotential` has set.
   * @param {Brush} brush
   * @param {Point} ceiling
   * @param {Point} stop the stop that the ceiling belongs to
   * @param {string} reduced
   */
  #paintReducedWeight(brush, ceiling, stop, reduced) {
    const sign = signOf(reduced);
    if (sign === "zero") return;
    const text = roundedForLabel(reduced);
    const gap = ceiling.y - stop.y;
    const besideGap = ceiling.y - gap / 2.4;
    const beyondCeiling = stop.y + Math.sign(gap) * Math.max(Math.abs(gap) + 16, LABEL_DISTANCE);
    const x = ceiling.x + 12 + estimateTextWidth(text, NAME_FONT_SIZE) / 2;
    const y = Math.abs(gap) > TALL_GAP ? besideGap : beyondCeiling;

    // A number that would be below the bottom edge comes up, and moves aside to clear the ceiling.
    const lowestY = this.#height - ROOM_FOR_GAP_NUMBER;
    const at = y > lowestY ? { x: x + 20, y: lowestY } : { x, y };
    brush.drawText(text, at, sign === "negative" ? brush.palette["negative-ink"] : brush.palette.ink);
  }
}

/**
 * The lowest and the highest potential to make room for. One range serves the whole run, so that the scale stays fixed
 * and the user sees the stops sink.
 * @param {Reel} reel
 * @param {number[]} stops
 * @param {number[]} weights
 * @param {number} extraPotential
 */
function potentialRange({ snapshots }, stops, weights, extraPotential) {
  // Potentials only fall, so those of the last step are the lowest.
  const lastStep = snapshots[snapshots.length - 1];
  const potentials = stops.map((v) => approximateValue(lastStep.potential[v]));
  const ceilings = weights.map((weight, i) => potentials[i] + weight);
  const lowest = Math.min(extraPotential, ...potentials, ...ceilings);
  const heaviest = Math.max(...weights);
  // The range must not be empty, even if nothing sinks.
  const low = lowest || -heaviest || -1;
  return { low, high: clamp(heaviest, 0, -LARGEST_SHARE_ABOVE_ZERO * low) };
}

/**
 * @param {Graph} graph
 * @param {number} v
 */
const arcsInto = ({ arcs }, v) => [...arcs.keys()].filter((arc) => arcs[arc][1] === v);

/** @param {Curve} ramp */
const ceilingOf = (ramp) => ramp.points[1];

/**
 * @param {number} left
 * @param {number} right
 * @param {number} y
 */
const horizontalLine = (left, right, y) => [
  { x: left, y },
  { x: right, y },
];

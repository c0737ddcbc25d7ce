// The picture part of the way through a step: the snakes crawl, and each number changes when a snake gets to it.

import { MAX_ARCS_TO_DODGE } from "../geometry/graph-shapes.js";
import { arrivalTimes, createSnakeMotion } from "./snake-motion.js";

/** On a large graph all numbers change at this time, because a repaint for each vertex would be too slow. */
const ALL_CHANGE_AT = 0.6;

/**
 * Returns a function that gives the frame at a time t, from 0 to 1. A frame's `placement` is a new object only when
 * numbers have changed, which is the cue to repaint them.
 * @param {Geometry} geometry
 * @param {PlacedPicture} from
 * @param {PlacedPicture} to
 * @param {Snapshot} snapshot the snapshot after the step
 * @returns {(t: number) => TransitionFrame}
 */
export function createTransition(geometry, from, to, snapshot) {
  const snakesAt = createSnakeMotion(geometry, from.placement, to.placement, snapshot);
  const arrivals = geometry.curves.length <= MAX_ARCS_TO_DODGE ? arrivalTimes(geometry, snapshot) : null;
  const changeTimes = arrivals ? [...new Set(arrivals.values())] : [ALL_CHANGE_AT];
  let shown = from;
  let changesShown = 0;

  return (t) => {
    const changesDue = changeTimes.filter((time) => time <= t).length;
    if (changesDue !== changesShown) {
      changesShown = changesDue;
      const isPartial = arrivals && changesDue < changeTimes.length;
      shown = isPartial ? mixNumbers(geometry, from, to, (v) => (arrivals.get(v) ?? 0) <= t) : to;
    }
    return { ...shown, layer: snakesAt(t) };
  };
}

/**
 * A picture with some old numbers and some new. A vertex has its new number once a snake has reached it, and an arc
 * once both of its ends have been reached.
 * @param {Geometry} geometry
 * @param {PlacedPicture} from
 * @param {PlacedPicture} to
 * @param {(v: number) => boolean} isReached
 * @returns {PlacedPicture}
 */
function mixNumbers({ graph }, from, to, isReached) {
  const byVertex = graph.vertices.map((_, v) => (isReached(v) ? to : from));
  const byArc = graph.arcs.map(([u, v]) => (isReached(u) && isReached(v) ? to : from));
  const badges = byVertex.map(({ placement }, v) => placement.badges[v]);
  const weights = byArc.map(({ placement }, arc) => placement.weights[arc]);
  const signs = byArc.map(({ picture }, arc) => picture.signs[arc]);
  return { picture: { ...to.picture, signs }, placement: { ...to.placement, weights, badges } };
}

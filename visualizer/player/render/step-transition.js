// A picture part of the way through a step: the snakes crawl, and each number changes when a snake gets to it.

import { CAREFUL } from "../geometry/graph-shapes.js";
import { arrivals, motion } from "./snake-motion.js";

const ALL_AT_ONCE = 0.6; // on a large graph, where repainting for each vertex would be too slow

/**
 * @param {Geometry} geometry
 * @param {PlacedPicture} from
 * @param {PlacedPicture} to
 * @param {Snapshot} snapshot the one after the step
 * @returns {(t: number) => PlacedPicture & {layer: SnakeLayer}} for t from 0 to 1; `placement` is a new object only when numbers change
 */
export function transition(geometry, from, to, snapshot) {
  const crawl = motion(geometry, from.placement, to.placement, snapshot);
  const times = geometry.curves.length <= CAREFUL ? arrivals(geometry, snapshot) : null;
  const moments = times ? [...new Set(times.values())] : [ALL_AT_ONCE];
  let [shown, passed] = [from, 0];
  return (t) => {
    const now = moments.filter((moment) => moment <= t).length;
    if (now !== passed) {
      passed = now;
      shown = times && now < moments.length ? mixed(geometry, from, to, (v) => (times.get(v) ?? 0) <= t) : to;
    }
    return { ...shown, layer: crawl(t) };
  };
}

/** @param {Geometry} geometry @param {PlacedPicture} from @param {PlacedPicture} to @param {(v: number) => boolean} reached */
function mixed({ graph }, from, to, reached) {
  const ofArc = (/** @type {number} */ arc) => (reached(graph.arcs[arc][0]) && reached(graph.arcs[arc][1]) ? to : from);
  const weights = graph.arcs.map((_, arc) => ofArc(arc).placement.weights[arc]);
  const badges = graph.vertices.map((_, v) => (reached(v) ? to : from).placement.badges[v]);
  const signs = graph.arcs.map((_, arc) => ofArc(arc).picture.signs[arc]);
  return { picture: { ...to.picture, signs }, placement: { ...to.placement, weights, badges } };
}

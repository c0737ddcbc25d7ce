// Chooses the region of the graph for the close-up. ui/controls/close-up.js then shows that region only if it is hard
// to read in the whole graph.

import { decidingArc } from "./picture.js";
import { pathTo } from "./reel.js";

/** @import {Model} from "./model.js" */

/** A snake may move beyond the lit arcs. The rest of its route is added to the region if it is at most this long. */
const MOST_ONWARD_ARCS = 3;
const PANELS_WITH_CLOSE_UP = ["why", "captions"];

/**
 * @param {Model} model
 * @param {Picture} picture
 */
export function closeUpRegionOf(model, picture) {
  const { mode } = model;
  return mode.closeUpRegion ? mode.closeUpRegion(picture) : defaultRegion(model, picture);
}

/**
 * The region that the subject's story lights, or else the negative cycle.
 * @param {Model} model
 * @param {Picture} picture
 * @returns {Region | null}
 */
export function defaultRegion(model, picture) {
  const { playback, switches, mode } = model;
  const showsStep = !mode.headings;
  const modeNeedsWholeGraph = !showsStep || mode.secondRun || mode.choices?.length;
  if (playback.light || modeNeedsWholeGraph) return null;
  if (playback.story && picture.light) {
    const storyIsInView = switches.presenting || PANELS_WITH_CLOSE_UP.includes(switches.panel ?? "");
    const region = storyIsInView ? litRegion(playback.graph, picture) : null;
    return region && withArc(region, decidingArc(model, model.event));
  }
  if (!picture.cycle.length) return null;
  return litRegion(playback.graph, { ...picture, light: { arcs: picture.cycle } });
}

/**
 * @param {Region} region
 * @param {number | null} arc which the close-up must then show as an arc of its own
 * @returns {Region}
 */
function withArc(region, arc) {
  if (arc === null) return region;
  return { ...region, arcs: [...new Set([...region.arcs, arc])], named: new Set([...region.named, arc]) };
}

/**
 * The region that a picture lights, with any further arcs that are needed to show the snakes in the spotlight.
 * @param {Graph} graph
 * @param {Picture} picture
 * @returns {Region | null}
 */
export function litRegion(graph, { light, snapshot, spotlight }) {
  if (!light) return null;
  const { arcs = [], stops = [], rivals = [], would = [], traces = [], vertices = [] } = light;
  const shown = new Set([...arcs, ...stops, ...rivals, ...would]);
  const named = new Set([...stops, ...traces.map(({ arc }) => arc)]);
  for (const { name, head, end } of snapshot?.moves ?? []) {
    if (!spotlight?.has(name) || !shown.has(head)) continue;
    const onward = pathTo(graph, snapshot?.frame.via ?? {}, end).filter((arc) => !shown.has(arc));
    if (onward.length <= MOST_ONWARD_ARCS) {
      for (const arc of onward) shown.add(arc);
    }
    named.add(head);
    named.add(end);
  }
  for (const { name, head } of snapshot?.snakes ?? []) {
    if (spotlight?.has(name)) named.add(head);
  }
  if (!shown.size) return null;
  // Only a snake's reason has `falls`. It lights the snake's whole route, whose side branches may be left out. Any
  // other light is needed in full.
  const spare = new Set(light.falls ? arcs : []);
  return { arcs: [...shown], named, vertices, spare };
}

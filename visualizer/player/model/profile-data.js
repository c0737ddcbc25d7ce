// What the profile shows: one route from the side, with the potentials as heights.

/** @import {Model} from "./model.js" */

/**
 * @param {Model} model
 * @returns {ProfileData | null} null while there is no profile
 */
export function profileOf(model) {
  const modesOwn = model.mode.profile;
  if (modesOwn !== undefined) return modesOwn;
  if (!model.switches.profile) return null;
  const { reel } = model.playback;
  const snapshot = reel?.snapshots[Math.min(model.snakesStep, reel.snapshots.length - 1)] ?? null;
  return { route: reel?.route ?? [], heights: snapshot, snapshot, gap: "reduced weight", dragHandler: null };
}

/**
 * Returns the index in a route that the profile should scroll to, or −1 if there is none. For a selected vertex or arc,
 * that is the route's end. Otherwise it is the head of the selected snake, or else the first head of any snake.
 * @param {Model} model
 * @param {number[]} route
 */
export function indexOfAction({ playback, snapshot }, route) {
  const { subject } = playback;
  if (subject && subject.kind !== "snake") return route.length;
  const snakes = snapshot?.snakes ?? [];
  const moves = snapshot?.moves ?? [];
  const selected = [...snakes, ...moves].find(({ name }) => name === subject?.id);
  if (selected) return route.indexOf(selected.head);
  const livingOrLast = snakes.length ? snakes : moves;
  const heads = new Set(livingOrLast.map(({ head }) => head));
  return route.findIndex((arc) => heads.has(arc));
}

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

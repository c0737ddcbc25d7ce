// How long the snakes take to slide from one step to the next, in the graph, the close-up and the profile alike.

/** @import {Model} from "../../model/model.js" */

const SLIDE_MS_AT_NORMAL_SPEED = 1300;

/**
 * @param {Model} model
 * @returns {number} in milliseconds; 0 if the snakes are to jump
 */
export function slideDuration(model) {
  const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)").matches;
  return prefersStillness ? 0 : replayDuration(model);
}

/**
 * A replay slides even for a user who prefers reduced motion, because they have asked for it.
 * @param {Model} model
 * @returns {number} in milliseconds
 */
export function replayDuration(model) {
  return SLIDE_MS_AT_NORMAL_SPEED / model.switches.speed;
}

// The directions round a vertex, and which of them its arcs leave free.

import { cheapest } from "./cheapest.js";

const UP = -Math.PI / 2;
const HOURS_BY_PREFERENCE = [0, 6, 1, 11, 5, 7, 2, 10, 4, 8, 3, 9];
/** The twelve directions of a clock's face, in radians. Up and down come first, and the sides last. */
export const DIRECTIONS = HOURS_BY_PREFERENCE.map((hour) => UP + (hour * Math.PI) / 6);

/** A direction is free enough if the cosine of its angle to every arc is below this. That is about 66°. */
const FREE_ENOUGH_COSINE = 0.4;

/**
 * The direction furthest from those that are taken. If several are free enough, the earliest in DIRECTIONS wins.
 * @param {number[]} taken
 * @param {(direction: number) => number} extraCost
 */
export function freestDirection(taken, extraCost = () => 0) {
  return cheapest(DIRECTIONS, (direction) => {
    let closeness = FREE_ENOUGH_COSINE;
    for (const other of taken) closeness = Math.max(closeness, Math.cos(direction - other));
    // The cost is rounded, so that the last digit of a browser's cosine cannot break a tie.
    return Math.round(1e6 * (closeness + extraCost(direction)));
  });
}

/**
 * @param {Point} from
 * @param {Point} to
 */
export const directionFrom = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

// How two polylines get in each other's way: how often they cross, and for how far they run side by side.

/** A line's lane is the strip that reaches this far to each side of the line. The distance is a snake's width. */
export const LANE = 19;

/** Arcs that end at one vertex do not cross there, so a crossing this near to a line's end does not count. */
const END_MARGIN = 1;
/** What `shareUntilWithin` returns for "never". Any share over 1 would do, as it lies beyond the segment's end. */
const NEVER = 2;

/**
 * How often `line` crosses `other`, and how much of its length lies in the other's lane.
 * @param {Point[]} line
 * @param {Point[]} other
 */
export function conflictBetween(line, other) {
  let crossings = 0;
  let sharedLength = 0;
  for (let j = 1; j < other.length; j++) {
    const { x, y } = other[j - 1];
    const dx = other[j].x - x;
    const dy = other[j].y - y;
    const length = Math.sqrt(dx * dx + dy * dy) || 1;
    const crossableFrom = j === 1 ? END_MARGIN : 0;
    const crossableTo = j === other.length - 1 ? length - END_MARGIN : length;

    // Each point of `line` gets two coordinates relative to this segment of `other`: `along` the segment, and to its
    // `side`. From one point to the next, `along` changes by `run`, and `side` by `rise`.
    let along = (dx * (line[0].x - x) + dy * (line[0].y - y)) / length;
    let side = (dx * (line[0].y - y) - dy * (line[0].x - x)) / length;
    for (let i = 1; i < line.length; i++) {
      const run = (dx * (line[i].x - x) + dy * (line[i].y - y)) / length - along;
      const rise = (dx * (line[i].y - y) - dy * (line[i].x - x)) / length - side;
      const nextAlong = along + run;
      const nextSide = side + rise;
      const reachesLane = Math.min(side, nextSide) < LANE && Math.max(side, nextSide) > -LANE;
      if (reachesLane) {
        const changesSide = side < 0 !== nextSide < 0;
        const crossesAt = along - (run * side) / rise;
        if (changesSide && crossesAt >= crossableFrom && crossesAt < crossableTo) crossings++;

        // This is Liang–Barsky clipping, from both ends, to the rectangle that is the segment's lane.
        const entry = Math.max(0, shareUntilWithin(side, rise, -LANE, LANE), shareUntilWithin(along, run, 0, length));
        const exit =
          1 - Math.max(0, shareUntilWithin(nextSide, -rise, -LANE, LANE), shareUntilWithin(nextAlong, -run, 0, length));
        if (exit > entry) sharedLength += (exit - entry) * Math.sqrt(run * run + rise * rise);
      }
      along = nextAlong;
      side = nextSide;
    }
  }
  return { crossings, sharedLength };
}

/**
 * The share of `change` that must be added to `value` to bring it between `low` and `high`. The share is over 1 if the
 * whole change does not do that.
 * @param {number} value
 * @param {number} change
 * @param {number} low
 * @param {number} high
 */
function shareUntilWithin(value, change, low, high) {
  if (value < low) return change > 0 ? (low - value) / change : NEVER;
  if (value <= high) return 0;
  return change < 0 ? (high - value) / change : NEVER;
}

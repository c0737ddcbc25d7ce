// The course of the arcs between given places. An arc is straight, unless a bow keeps it off a vertex, out of another's
// lane or clear of a crossing. Opposite and parallel arcs are routed as one, and stay side by side.

import { bezier, cheapest, clamp, curveThrough, distanceToLine, RADIUS } from "./curves.js";
import { ASPECT, spanOf } from "./span.js";

/** @import {Link} from "./skeleton.js" */
/** @typedef {{link: Link, bow: number, lines: Point[][], box: number[]}} Course */

const BOWS = [16, 32, 55, 85, 120, 165, 220].flatMap((bow) => [bow, -bow]);
const BERTH = RADIUS + 24; // from the middle of another vertex
const LANE = 19; // a snake's width
const [CROSSING, PARTING] = [64, 108]; // how far arcs may share a lane where they cross, and where they leave one vertex
const OUTSIDE = 50; // above and below the vertices, where their potentials need room anyway
const UNTANGLED = 70; // links; with more, no arc is bent only to save a crossing

/** @param {Point} a @param {Point} b @param {number} bow how far its middle stands to the left @param {number} [pieces] */
export function bowed(a, b, bow, pieces) {
  if (!bow) return curveThrough([a, b]);
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const out = bow / 0.75 / lengthOf(a, b);
  const control = (/** @type {number} */ t) => ({ x: a.x + t * dx + out * dy, y: a.y + t * dy - out * dx });
  return bezier(a, control(0.28), control(0.72), b, pieces);
}

/** How far each arc of a link stands out from its middle line. Short ones keep closer. @param {Point[]} points @param {Link} link */
export function fanOf(points, { u, v, arcs }) {
  if (arcs.length === 1) return [0];
  const gap = clamp(Math.round(lengthOf(points[u], points[v]) / 5), 40, 58) * (u < v ? 1 : -1);
  return arcs.map((_, i) => (i - (arcs.length - 1) / 2) * gap);
}

/** @param {Point} a @param {Point} b */
const lengthOf = (a, b) => Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)) || 1;

/**
 * @param {Point[]} points
 * @param {number[]} widths of the vertices
 * @param {Link[]} links
 * @returns {number[]} each link's bow, from its u to its v
 */
export function routed(points, widths, links) {
  // A long name stretches a vertex sideways.
  const discs = points.flatMap(({ x, y }, v) => {
    const reach = widths[v] / 2 - RADIUS;
    return (reach > 4 ? [-reach, 0, reach] : [0]).map((dx) => ({ v, x: x + dx, y }));
  });
  /** @param {Link} link @param {number} bow @returns {Course} */
  function courseOf(link, bow) {
    const lines = fanOf(points, link).map((fan) => bowed(points[link.u], points[link.v], bow + fan, 8).points);
    const [xs, ys] = [lines.flat().map(({ x }) => x), lines.flat().map(({ y }) => y)];
    return { link, bow, lines, box: [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)] };
  }
  const { top, width, height } = spanOf(points);
  const spare = Math.max(OUTSIDE, (width / ASPECT - height) / 2);
  const courses = links.map((link) => courseOf(link, 0));

  /** @param {Course} course @param {number} limit @param {number} crossing what one costs */
  function costOf(course, limit, crossing) {
    const { link, bow, lines, box } = course;
    let cost = bow ? 0.3 + (1.5 * Math.abs(bow)) / lengthOf(points[link.u], points[link.v]) + Math.abs(bow) / 300 : 0;
    // A bow that stands far out makes the whole picture smaller.
    cost += Math.max(0, top - spare - box[2], box[3] - top - height - spare) / 30;
    for (const disc of discs) {
      if (disc.v === link.u || disc.v === link.v || apart(box, [disc.x, disc.x, disc.y, disc.y], BERTH)) continue;
      for (const line of lines) {
        const inside = BERTH - distanceToLine(disc, line);
        if (inside > 0) cost += (inside * inside * inside) / 80;
      }
    }
    for (const other of courses) {
      if (cost >= limit) break;
      if (other.link === link || apart(box, other.box, LANE)) continue;
      const brief = [link.u, link.v].some((v) => v === other.link.u || v === other.link.v) ? PARTING : CROSSING;
      for (const line of outermost(lines)) {
        for (const theirs of outermost(other.lines)) {
          const { crossings, shared } = meeting(line, theirs);
          cost += crossing * crossings + Math.max(0, shared - brief) / 15;
        }
      }
    }
    return cost;
  }

  for (let [pass, changed] = [0, true]; pass < 3 && changed; pass++) {
    changed = false;
    for (const [i, course] of courses.entries()) {
      const worst = costOf(course, Infinity, links.length <= UNTANGLED ? 1 : 0);
      if (!course.bow && worst < 0.6) continue;
      const options = [course, ...[0, ...BOWS].map((bow) => courseOf(course.link, bow))];
      courses[i] = cheapest(options, (option, best) => costOf(option, best, 1));
      changed ||= courses[i] !== course;
    }
  }
  return courses.map(({ bow }) => bow);
}

/** @param {Point[][]} lines of one link */
const outermost = (lines) => (lines.length > 2 ? [lines[0], lines[lines.length - 1]] : lines);

/** @param {number[]} a left, right, top and bottom @param {number[]} b @param {number} gap */
const apart = (a, b, gap) => a[0] > b[1] + gap || b[0] > a[1] + gap || a[2] > b[3] + gap || b[2] > a[3] + gap;

/** How often one line crosses another, and for how far it runs in the other's lane. @param {Point[]} line @param {Point[]} other */
function meeting(line, other) {
  let crossings = 0;
  let shared = 0;
  for (let j = 1; j < other.length; j++) {
    const { x, y } = other[j - 1];
    const dx = other[j].x - x;
    const dy = other[j].y - y;
    const length = Math.sqrt(dx * dx + dy * dy) || 1;
    // Each point of `line` as so far along this piece, and so far to its side.
    let along = (dx * (line[0].x - x) + dy * (line[0].y - y)) / length;
    let side = (dx * (line[0].y - y) - dy * (line[0].x - x)) / length;
    for (let i = 1; i < line.length; i++) {
      const run = (dx * (line[i].x - x) + dy * (line[i].y - y)) / length - along;
      const rise = (dx * (line[i].y - y) - dy * (line[i].x - x)) / length - side;
      if (Math.min(side, side + rise) < LANE && Math.max(side, side + rise) > -LANE) {
        const at = along - (run * side) / rise;
        const [isFirst, isLast] = [j === 1, j === other.length - 1]; // arcs that end at one vertex do not cross there
        if (side < 0 !== side + rise < 0 && at >= +isFirst && at < length - +isLast) crossings++;
        const from = Math.max(0, entry(side, rise, -LANE, LANE), entry(along, run, 0, length));
        const to = 1 - Math.max(0, entry(side + rise, -rise, -LANE, LANE), entry(along + run, -run, 0, length));
        if (to > from) shared += (to - from) * Math.sqrt(run * run + rise * rise);
      }
      along += run;
      side += rise;
    }
  }
  return { crossings, shared };
}

/** The share of `change` after which `value` is within the range; over 1 if it never is. @param {number} value @param {number} change @param {number} low @param {number} high */
function entry(value, change, low, high) {
  if (value < low) return change > 0 ? (low - value) / change : 2;
  return value <= high ? 0 : change < 0 ? (high - value) / change : 2;
}

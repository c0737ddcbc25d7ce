// The graphs that everyone draws the same way: a path is a line, a cycle a ring, a grid a grid, and a tree that
// grows from its root has a column for each depth.

import { clamp } from "../geometry/curves.js";
import { hopsFrom } from "../geometry/skeleton.js";
import { ASPECT } from "../geometry/span.js";
import { CLEARANCE, SPACING } from "./spacing.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */

const WIDER = 1.25; // a path's arcs, where there is room
const [MOST_LEAVES, DEEPEST] = [8, 10];

/** @param {Skeleton} skeleton connected @param {number} longest a path of more vertices turns back in rows @returns {Point[] | null} */
export function figureOf(skeleton, longest) {
  const { n, links, neighbours } = skeleton;
  if (n > 6 && links.length > 0.35 * n * (n - 1)) return circle([...neighbours.keys()]); // nearly complete
  if (neighbours.some(({ length }) => length > 2)) return links.length < n ? tree(skeleton) : grid(skeleton);
  return links.length < n ? line(skeleton, longest) : ring(skeleton);
}

/** How many more arcs point up a numbering than down it. @param {Skeleton} skeleton @param {ArrayLike<number>} rank */
const flow = ({ links }, rank) =>
  links.reduce((sum, { u, v, oneWay }) => sum + +oneWay * Math.sign(rank[v] - rank[u]), 0);

/** From the source if that is an end, and else the way that most arcs point. @param {Skeleton} skeleton @param {number} longest */
function line(skeleton, longest) {
  const { n, neighbours, source } = skeleton;
  const end = neighbours.findIndex(({ length }) => length < 2);
  const { hops } = hopsFrom(skeleton, end);
  const turned = end !== source && flow(skeleton, hops) < 0;
  const columns = n <= longest ? n : Math.ceil(Math.sqrt((ASPECT * n) / WIDER));
  return [...hops].map((hop) => {
    const place = turned ? n - 1 - hop : hop;
    const [row, column] = [Math.floor(place / columns), place % columns];
    return {
      x: (n <= 5 || n > longest ? WIDER : 1) * SPACING * (row % 2 ? columns - 1 - column : column),
      y: SPACING * row,
    };
  });
}

/** A row for each leaf. With many leaves that would be too tall. @param {Skeleton} skeleton */
function tree(skeleton) {
  const { links, neighbours } = skeleton;
  const { order, hops } = hopsFrom(skeleton, 0);
  const leaves = order.filter((v) => v && neighbours[v].length === 1).length;
  const depth = hops[order[order.length - 1]];
  if (leaves > MOST_LEAVES || depth > DEEPEST || links.some(({ u, v, oneWay }) => oneWay && hops[u] > hops[v]))
    return null;
  const points = /** @type {Point[]} */ ([]);
  const across = clamp((ASPECT * CLEARANCE * leaves) / depth, 1.15 * SPACING, 2.4 * SPACING);
  let row = 0;
  /** @param {number} u @returns {number} its height */
  function place(u) {
    const below = neighbours[u].filter((v) => hops[v] > hops[u]).map(place);
    points[u] = {
      x: across * hops[u],
      y: below.length ? (below[0] + below[below.length - 1]) / 2 : 1.05 * CLEARANCE * row++,
    };
    return points[u].y;
  }
  place(0);
  return points;
}

/** Clockwise from the left. @param {Skeleton} skeleton */
function ring(skeleton) {
  const { n, neighbours } = skeleton;
  const order = [0, neighbours[0][0]];
  while (order.length < n) order.push(neighbours[order[order.length - 1]].find((v) => v !== order.at(-2)) ?? 0);
  const rank = new Int32Array(n);
  for (const [i, v] of order.entries()) rank[v] = i;
  return circle([...rank], flow(skeleton, rank) < 0 ? -1 : 1);
}

/** @param {number[]} rank each vertex's place @param {number} way −1 is anticlockwise */
function circle(rank, way = 1) {
  const n = rank.length;
  const radius = Math.max(150, (0.9 * SPACING * n) / (2 * Math.PI));
  // Rounded, so the last digit of a browser's sine cannot show.
  return rank.map((i) => ({
    x: Math.round(-1.5 * radius * Math.cos((2 * Math.PI * i) / n) + 0.01),
    y: Math.round(-way * radius * Math.sin((2 * Math.PI * i) / n) + 0.01),
  }));
}

/** A vertex's hops from two corners on one side give its row and column. @param {Skeleton} skeleton */
function grid(skeleton) {
  const { n, links, neighbours } = skeleton;
  const corners = [...neighbours.keys()].filter((v) => neighbours[v].length === 2);
  if (corners.length !== 4) return null;
  const { hops: fromFirst } = hopsFrom(skeleton, corners[0]); // the corner nearest to the source
  const along = corners.toSorted((a, b) => fromFirst[a] - fromFirst[b])[2]; // the far end of the longer side
  const [{ hops: fromSecond }, columns] = [hopsFrom(skeleton, along), fromFirst[along] + 1];
  const cells = [...fromFirst].map((hop, v) => {
    const row = (hop + fromSecond[v] - columns + 1) / 2;
    return { x: hop - row, y: row };
  });
  const rows = n / columns;
  const fits = cells.every(({ x, y }) => Number.isInteger(y) && x >= 0 && x < columns && y < rows);
  const steps = links.every(({ u, v }) => Math.abs(cells[u].x - cells[v].x) + Math.abs(cells[u].y - cells[v].y) === 1);
  const distinct = new Set(cells.map(({ x, y }) => x + y * columns)).size === n;
  if (!fits || !steps || !distinct || links.length !== 2 * n - rows - columns) return null;
  return cells.map(({ x, y }) => ({ x: 1.4 * SPACING * x, y: SPACING * y }));
}

// The graphs that everyone draws the same way: a path is a line, a cycle a ring, a grid a grid, and a tree that
// grows from its root has a column for each depth.

import { clamp } from "../core/math.js";
import { ASPECT_RATIO } from "../geometry/extent.js";
import { breadthFirstSearch } from "./graph-search.js";
import { ARC_LENGTH, MIN_VERTEX_DISTANCE } from "./spacing.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */

/** A graph is nearly complete if it has at least this many vertices, and over this share of its pairs are linked. */
const MIN_NEARLY_COMPLETE_VERTICES = 7;
const NEARLY_COMPLETE_SHARE = 0.7;

/** A path's arcs are longer by this factor where there is room: in a short path, and in one folded into rows. */
const PATH_STRETCH = 1.25;
const MAX_SHORT_PATH_VERTICES = 5;

/**
 * The limits of the tree shape. It has a row for each leaf, so more leaves would be too tall, and more depth too wide.
 */
const MAX_TREE_LEAVES = 8;
const MAX_TREE_DEPTH = 10;
const TREE_ROW_HEIGHT = 1.05 * MIN_VERTEX_DISTANCE;
const MIN_TREE_COLUMN_WIDTH = 1.15 * ARC_LENGTH;
const MAX_TREE_COLUMN_WIDTH = 2.4 * ARC_LENGTH;

const MIN_RING_RADIUS = 150;
/** Each vertex has this much of the circumference, before the circle is stretched sideways to suit the screen. */
const RING_SPACING = 0.9 * ARC_LENGTH;
const RING_STRETCH = 1.5;
/** This is added to a coordinate before rounding, so that one that ends in .5 rounds the same way in every browser. */
const ROUNDING_BIAS = 0.01;

const GRID_COLUMN_WIDTH = 1.4 * ARC_LENGTH;

/**
 * @param {Skeleton} skeleton a connected component
 * @param {number} maxInLine a path of more vertices is folded into rows
 * @returns {Point[] | null} null if the graph has no standard shape
 */
export function standardShapeOf(skeleton, maxInLine) {
  const { n, links, neighbours } = skeleton;
  if (isNearlyComplete(skeleton)) return pointsOnRing([...neighbours.keys()], 1);
  const hasCycle = links.length >= n;
  const branches = neighbours.some(({ length }) => length > 2);
  if (branches) return hasCycle ? gridShape(skeleton) : treeShape(skeleton);
  return hasCycle ? cycleShape(skeleton) : pathShape(skeleton, maxInLine);
}

/** @param {Skeleton} skeleton */
function isNearlyComplete({ n, links }) {
  return n >= MIN_NEARLY_COMPLETE_VERTICES && links.length > (NEARLY_COMPLETE_SHARE / 2) * n * (n - 1);
}

/**
 * Whether more one-way links go from a higher rank to a lower than from a lower rank to a higher.
 * @param {Skeleton} skeleton
 * @param {ArrayLike<number>} rank by vertex
 */
function pointsMostlyBackwards({ links }, rank) {
  let balance = 0;
  for (const { u, v, oneWay } of links) {
    if (oneWay) balance += Math.sign(rank[v] - rank[u]);
  }
  return balance < 0;
}

/**
 * Lays out a path from left to right. It starts at the source if the source is an end, and otherwise runs the way that
 * most arcs point. A long path is folded into rows, and turns back at the end of each.
 * @param {Skeleton} skeleton
 * @param {number} maxInLine
 */
function pathShape(skeleton, maxInLine) {
  const { n, neighbours, source } = skeleton;
  const end = neighbours.findIndex(({ length }) => length < 2);
  const { hops } = breadthFirstSearch(skeleton, end);
  const isReversed = end !== source && pointsMostlyBackwards(skeleton, hops);
  const isFolded = n > maxInLine;
  const columns = isFolded ? Math.ceil(Math.sqrt((ASPECT_RATIO * n) / PATH_STRETCH)) : n;
  const columnWidth = isFolded || n <= MAX_SHORT_PATH_VERTICES ? PATH_STRETCH * ARC_LENGTH : ARC_LENGTH;
  return [...hops].map((hop) => {
    const rank = isReversed ? n - 1 - hop : hop;
    const row = Math.floor(rank / columns);
    const rankInRow = rank % columns;
    const column = row % 2 === 0 ? rankInRow : columns - 1 - rankInRow;
    return { x: columnWidth * column, y: ARC_LENGTH * row };
  });
}

/**
 * Lays out a tree with its root, vertex 0, on the left. Each leaf has a row, and a parent stands midway between its
 * first and last child.
 * @param {Skeleton} skeleton
 * @returns {Point[] | null} null if the tree is too large, or if an arc points towards the root
 */
function treeShape(skeleton) {
  const { links, neighbours } = skeleton;
  const root = 0;
  const { order, hops: depthOf } = breadthFirstSearch(skeleton, root);
  const leafCount = order.filter((v) => v !== root && neighbours[v].length === 1).length;
  const depth = depthOf[order[order.length - 1]];
  if (leafCount > MAX_TREE_LEAVES || depth > MAX_TREE_DEPTH) return null;
  if (links.some(({ u, v, oneWay }) => oneWay && depthOf[u] > depthOf[v])) return null;

  const widthToFillScreen = ASPECT_RATIO * MIN_VERTEX_DISTANCE * leafCount;
  const columnWidth = clamp(widthToFillScreen / depth, MIN_TREE_COLUMN_WIDTH, MAX_TREE_COLUMN_WIDTH);
  /** @type {Point[]} */
  const points = [];
  let nextRow = 0;
  /** @param {number} u */
  function placeSubtree(u) {
    const x = columnWidth * depthOf[u];
    const children = neighbours[u].filter((v) => depthOf[v] > depthOf[u]);
    if (!children.length) {
      points[u] = { x, y: TREE_ROW_HEIGHT * nextRow };
      nextRow++;
      return;
    }
    for (const child of children) placeSubtree(child);
    const first = points[children[0]];
    const last = points[children[children.length - 1]];
    points[u] = { x, y: (first.y + last.y) / 2 };
  }
  placeSubtree(root);
  return points;
}

/**
 * Lays out a cycle as a ring, with vertex 0 on the left and most arcs pointing clockwise.
 * @param {Skeleton} skeleton
 */
function cycleShape(skeleton) {
  const { n, neighbours } = skeleton;
  const rank = new Array(n).fill(0);
  let previous = 0;
  let current = neighbours[0][0];
  for (let i = 1; i < n; i++) {
    rank[current] = i;
    const [first, second] = neighbours[current];
    const next = first === previous ? second : first;
    previous = current;
    current = next;
  }
  return pointsOnRing(rank, pointsMostlyBackwards(skeleton, rank) ? -1 : 1);
}

/**
 * @param {number[]} rank by vertex, its place on the ring, counted from the left
 * @param {1 | -1} direction 1 counts clockwise, and −1 anticlockwise
 */
function pointsOnRing(rank, direction) {
  const n = rank.length;
  const radius = Math.max(MIN_RING_RADIUS, (RING_SPACING * n) / (2 * Math.PI));
  return rank.map((i) => {
    const angle = (2 * Math.PI * i) / n;
    const x = -RING_STRETCH * radius * Math.cos(angle);
    const y = -direction * radius * Math.sin(angle);
    // The coordinates are rounded, so that the last digit of a browser's sine cannot show.
    return { x: Math.round(x + ROUNDING_BIAS), y: Math.round(y + ROUNDING_BIAS) };
  });
}

/**
 * Lays out a grid, or returns null if the graph is not a grid. In a grid, a vertex's hops from the two top corners give
 * its row and its column. So this works out the rows and columns first, and then checks that they form a grid.
 * @param {Skeleton} skeleton
 * @returns {Point[] | null}
 */
function gridShape(skeleton) {
  const { neighbours } = skeleton;
  const corners = [...neighbours.keys()].filter((v) => neighbours[v].length === 2);
  if (corners.length !== 4) return null;
  // The vertices are numbered in breadth-first order, so this is the corner nearest to the source.
  const topLeft = corners[0];
  const fromTopLeft = breadthFirstSearch(skeleton, topLeft).hops;
  // Sorted by distance, the corners are `topLeft`, the end of the short side, the end of the long side, and the
  // opposite corner. The long side goes along the top.
  const topRight = corners.toSorted((a, b) => fromTopLeft[a] - fromTopLeft[b])[2];
  const fromTopRight = breadthFirstSearch(skeleton, topRight).hops;
  const columns = fromTopLeft[topRight] + 1;
  const cells = [...fromTopLeft].map((hops, v) => {
    const row = (hops + fromTopRight[v] - columns + 1) / 2;
    return { row, column: hops - row };
  });
  if (!isFullGrid(skeleton, cells, columns)) return null;
  return cells.map(({ row, column }) => ({ x: GRID_COLUMN_WIDTH * column, y: ARC_LENGTH * row }));
}

/**
 * Whether each cell holds one vertex, and the links are just those between adjacent cells.
 * @param {Skeleton} skeleton
 * @param {{row: number, column: number}[]} cells by vertex
 * @param {number} columns
 */
function isFullGrid({ n, links }, cells, columns) {
  const rows = n / columns;
  const allInside = cells.every(
    ({ row, column }) => Number.isInteger(row) && row < rows && column >= 0 && column < columns,
  );
  const allDistinct = new Set(cells.map(({ row, column }) => column + row * columns)).size === n;
  const onlyAdjacentLinked = links.every(
    ({ u, v }) => Math.abs(cells[u].column - cells[v].column) + Math.abs(cells[u].row - cells[v].row) === 1,
  );
  const adjacentPairs = 2 * n - rows - columns;
  return allInside && allDistinct && onlyAdjacentLinked && links.length === adjacentPairs;
}

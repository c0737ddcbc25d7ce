// Keeping vertices, and the parts of a graph, apart.

import { ASPECT, spanOf } from "../geometry/span.js";

export const SPACING = 190; // an arc's ideal length: room for a snake's head, a weight and an arrowhead
export const CLEARANCE = 125; // the least distance between two vertices

/** Hands out the nearest spot that no vertex crowds. */
export class Floor {
  /** @type {Map<number, Point[]>} By cell: the points in it or round it. */ #near = new Map();
  /** @type {Map<number, number>} By cell: the rings round it that have proved full. */ #tried = new Map();

  /** @param {Point} point */
  take(point) {
    for (const dx of [-CLEARANCE, 0, CLEARANCE]) {
      for (const dy of [-CLEARANCE, 0, CLEARANCE]) {
        const cell = cellOf(point.x + dx, point.y + dy);
        this.#near.get(cell)?.push(point) ?? this.#near.set(cell, [point]);
      }
    }
    return point;
  }

  /** @param {Point} wanted */
  place(wanted) {
    const home = cellOf(wanted.x, wanted.y);
    for (let ring = 0; ; ring = Math.max(ring + 1, (this.#tried.get(home) ?? 0) - 1)) {
      for (const [dx, dy] of ring ? WAYS : [[0, 0]]) {
        const reach = (ring * CLEARANCE) / 2 / Math.sqrt(dx * dx + dy * dy || 1);
        const [x, y] = [Math.round(wanted.x + dx * reach), Math.round(wanted.y + dy * reach)];
        const crowds = (/** @type {Point} */ p) =>
          (p.x - x) * (p.x - x) + (p.y - y) * (p.y - y) < CLEARANCE * CLEARANCE;
        if (this.#near.get(cellOf(x, y))?.some(crowds)) continue;
        if (ring) this.#tried.set(home, ring);
        return this.take({ x, y });
      }
    }
  }
}

/** @param {number} x @param {number} y */
const cellOf = (x, y) => Math.floor(x / CLEARANCE) * 65536 + Math.floor(y / CLEARANCE);

const WAYS = [
  [1, 0],
  [2, 1],
  [1, 1],
  [1, 2],
].flatMap(([x, y]) => [
  [x, y],
  [-x, -y],
  [-y, x],
  [y, -x],
]);

/** On shelves, in about the screen's proportions: the first shape first, and then by size. @param {Point[][]} shapes */
export function packed(shapes) {
  const spans = shapes.map(spanOf);
  const area = spans.reduce((sum, { width, height }) => sum + (width + SPACING) * (height + SPACING), 0);
  const order = [...shapes.keys()].sort((a, b) => (a && b ? shapes[b].length - shapes[a].length : a - b));
  const least = spans.reduce((most, { width }) => Math.max(most, width), Math.sqrt(ASPECT * area) - SPACING);
  const tries = [1, 1.25, 1.6, 2].map((factor) => {
    const placed = /** @type {Point[][]} */ ([]);
    let [x, y, shelf] = [0, 0, 0];
    for (const i of order) {
      const { left, top, width, height } = spans[i];
      if (x && x + width > factor * least) [x, y, shelf] = [0, y + shelf, 0];
      placed[i] = shapes[i].map((point) => ({ x: point.x - left + x, y: point.y - top + y }));
      [x, shelf] = [x + width + SPACING, Math.max(shelf, height + 0.85 * SPACING)];
    }
    const { width, height } = spanOf(placed.flat());
    return { placed, size: Math.max(width + SPACING, ASPECT * (height + SPACING)) };
  });
  return tries.reduce((best, one) => (one.size < best.size ? one : best)).placed;
}

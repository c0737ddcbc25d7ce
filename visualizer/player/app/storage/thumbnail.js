// A graph's small picture, as three SVG paths: its other arcs, its negative arcs and its vertices.

import { svg } from "../../core/dom.js";

const [WIDTH, HEIGHT, MARGIN] = [160, 100, 10];
const MOST = 200; // lines in a path

/** @template T @param {T[]} items */
const some = (items) => items.filter((_, i) => i % Math.ceil(items.length / MOST) === 0);

/** @param {Graph} graph @returns {string[]} none for a graph that is not drawn */
export function sketchOf({ positions, arcs }) {
  if (!positions.length || positions.length > 20 * MOST || !positions.every(Boolean)) return [];
  const [[left, width], [top, height]] = [0, 1].map((axis) => {
    const values = positions.map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values) - Math.min(...values)];
  });
  const scale = Math.min((WIDTH - 2 * MARGIN) / width, (HEIGHT - 2 * MARGIN) / height, 0.3);
  /** @param {number} v */
  const place = (v) => {
    const [x, y] = positions[v];
    return `${Math.round(WIDTH / 2 + (x - left - width / 2) * scale)} ${Math.round(HEIGHT / 2 + (y - top - height / 2) * scale)}`;
  };
  /** @param {[number, number, ...unknown[]][]} lines */
  const path = (lines) => lines.map(([u, v]) => `M${place(u)}L${place(v)}`).join("");
  const [shown, isNegative] = [some(arcs), (/** @type {Graph["arcs"][0]} */ arc) => arc[2].startsWith("-")];
  const dots = positions.length > 40 ? [] : positions.map((_, v) => /** @type {[number, number]} */ ([v, v]));
  return [path(shown.filter((arc) => !isNegative(arc))), path(shown.filter(isNegative)), path(dots)];
}

/** @param {string[]} sketch */
export function thumbnail(sketch) {
  const none = svg("text", { x: WIDTH / 2, y: HEIGHT / 2 + 8 }, "not drawn");
  const parts = sketch.length ? sketch.map((d) => svg("path", { d })) : [none];
  const dense = sketch.length > 0 && !sketch[2];
  const attributes = { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, class: dense ? "sketch dense" : "sketch" };
  return svg("svg", { ...attributes, "aria-hidden": "true" }, ...parts);
}

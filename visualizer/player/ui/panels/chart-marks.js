// The SVG elements that the panels' charts have in common.

import { svg } from "../../core/dom.js";

/** The width of a chart in its own units. The style sheet scales it to fit the panel. */
export const CHART_WIDTH = 340;

/**
 * @param {string} text
 * @param {number} x
 * @param {number} y
 */
export const centredText = (text, x, y) => svg("text", { x, y, "text-anchor": "middle" }, text);

/**
 * A grid line from `left` to the chart's right edge.
 * @param {number} left
 * @param {number} y
 */
export const horizontalRule = (left, y) => svg("line", { x1: left, x2: CHART_WIDTH, y1: y, y2: y, class: "rule" });

/**
 * @param {Point[]} points
 * @param {{colour: string, width: number, dash: string}} stroke The line is solid if `dash` is empty.
 */
export function polyline(points, { colour, width, dash }) {
  return svg("polyline", {
    points: points.map(({ x, y }) => `${x},${y}`).join(" "),
    fill: "none",
    stroke: colour,
    "stroke-width": width,
    "stroke-dasharray": dash,
  });
}

/**
 * The disc or square that marks one value.
 * @param {Point} centre
 * @param {{colour: string, size: number, round: boolean}} style
 */
export function marker({ x, y }, { colour, size, round }) {
  const half = size / 2;
  return svg("rect", { x: x - half, y: y - half, width: size, height: size, rx: round ? half : 0, fill: colour });
}

/**
 * The multiples of `interval` from 0 up to `highest`.
 * @param {number} highest
 * @param {number} interval
 */
export function ticksUpTo(highest, interval) {
  const length = Math.floor(highest / interval) + 1;
  return Array.from({ length }, (_, i) => i * interval);
}

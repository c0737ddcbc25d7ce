// The chart of the Depth panel: the first head's depth after each iteration, as found and as promised.

import { svg } from "../../core/dom.js";
import { CHART_WIDTH, centredText, horizontalRule, marker, polyline, ticksUpTo } from "./chart-marks.js";

/**
 * @typedef {object} Axes
 * @property {(iteration: number) => number} xOf
 * @property {(depth: number) => number} yOf
 * @property {number} tickInterval Only the iterations that are multiples of this are marked and numbered.
 */

/**
 * @typedef {object} SeriesStyle
 * @property {string} colour
 * @property {string} dash The line is solid if this is empty.
 * @property {boolean} round Its markers are discs rather than squares.
 * @property {boolean} aboveOnTie Where both series have the same depth, this series puts its number above the line.
 */

const HEIGHT = 300;
const MARGIN = { left: 30, right: 18, top: 20, bottom: 38 };
const PLOT_WIDTH = CHART_WIDTH - MARGIN.left - MARGIN.right;
const PLOT_HEIGHT = HEIGHT - MARGIN.bottom - MARGIN.top;
const MOST_TICK_INTERVALS = 9;

/** @type {SeriesStyle} */
const PROMISED_STYLE = { colour: "var(--negative)", dash: "6 4", round: false, aboveOnTie: false };
/** @type {SeriesStyle} */
const FOUND_STYLE = { colour: "var(--accent)", dash: "", round: true, aboveOnTie: true };

/**
 * @param {Depths} depths
 * @param {number} iterationsEnded The cursor stands at this iteration.
 */
export function depthChart({ found, promised, n }, iterationsEnded) {
  const lastIteration = Math.max(found.length, promised.length) - 1;
  const deepest = Math.max(...found, ...promised);
  /** @type {Axes} */
  const axes = {
    xOf: (iteration) => MARGIN.left + (PLOT_WIDTH * iteration) / lastIteration,
    yOf: (depth) => HEIGHT - MARGIN.bottom - (PLOT_HEIGHT * depth) / deepest,
    tickInterval: Math.ceil(lastIteration / MOST_TICK_INTERVALS),
  };
  const { xOf, yOf, tickInterval } = axes;

  const cursorX = xOf(Math.min(iterationsEnded, lastIteration));
  const cursor = svg("rect", { x: cursorX - 9, y: 4, width: 18, height: yOf(0) - 4, rx: 9, class: "now" });
  const xAxis = ticksUpTo(lastIteration, tickInterval).map((j) => centredText(String(j), xOf(j), yOf(0) + 17));
  const description = `Depth by iteration. This run: ${found.join(", ")}. Promised: ${promised.join(", ")}.`;

  return svg(
    "svg",
    { viewBox: `0 0 ${CHART_WIDTH} ${HEIGHT}`, class: "chart large", role: "img", "aria-label": description },
    cursor,
    horizontalRule(MARGIN.left, yOf(0)),
    horizontalRule(MARGIN.left, yOf(n)),
    svg("text", { x: 0, y: yOf(n) - 5 }, `n = ${n}: no path is deeper`),
    ...xAxis,
    centredText("after iteration j", xOf(lastIteration / 2), HEIGHT - 3),
    ...drawSeries(axes, promised, found, PROMISED_STYLE),
    ...drawSeries(axes, found, promised, FOUND_STYLE),
  );
}

/**
 * A line, with a marker and a number at each tick.
 * @param {Axes} axes
 * @param {number[]} depths by iteration
 * @param {number[]} otherDepths Each number stands on the side that faces away from this other series.
 * @param {SeriesStyle} style
 */
function drawSeries({ xOf, yOf, tickInterval }, depths, otherDepths, { colour, dash, round, aboveOnTie }) {
  const points = depths.map((depth, j) => ({ x: xOf(j), y: yOf(depth) }));
  const elements = [polyline(points, { colour, width: 2.5, dash })];
  for (const [j, depth] of depths.entries()) {
    if (j % tickInterval > 0 || depth === 0) continue;
    const isAbove = depth > (otherDepths[j] ?? 0) || (depth === otherDepths[j] && aboveOnTie);
    elements.push(marker(points[j], { colour, size: 9, round }), depthLabel(depth, points[j], isAbove));
  }
  return elements;
}

/**
 * @param {number} depth
 * @param {Point} point
 * @param {boolean} isAbove
 */
function depthLabel(depth, { x, y }, isAbove) {
  const position = isAbove ? { x: x - 7, y: y - 8 } : { x: x + 7, y: y + 17 };
  return svg("text", { ...position, "text-anchor": "middle", class: "name" }, String(depth));
}

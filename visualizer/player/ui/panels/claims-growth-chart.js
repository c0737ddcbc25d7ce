// The chart of the Claims panel: measured iterations against n, beside the bound that the paper claims and the bound
// that holds.

import { svg } from "../../core/dom.js";
import { CHART_WIDTH, centredText, horizontalRule, marker, polyline, ticksUpTo } from "./chart-marks.js";

const HEIGHT = 240;
const MARGIN = { left: 30, right: 10, top: 12, bottom: 34 };
const PLOT_WIDTH = CHART_WIDTH - MARGIN.left - MARGIN.right;
const PLOT_HEIGHT = HEIGHT - MARGIN.bottom - MARGIN.top;
const TICK_INTERVAL = 20;
/** How far along the ladder's series its name stands, as a share of its length. */
const LADDER_NAME_SHARE = 0.88;

const BOUND_STROKE = { colour: "var(--muted)", width: 2, dash: "" };
const CLAIMED_STROKE = { colour: "var(--negative)", width: 2, dash: "6 4" };
const LADDER_MARKER = { colour: "var(--accent)", size: 8, round: true };
const RANDOM_MARKER = { colour: "#009e73", size: 8, round: false };

/** @param {Growth} growth */
export function growthChart(growth) {
  const largestN = Math.max(...growth.n);
  const mostIterations = Math.max(...growth.bound);
  /** @param {number} n */
  const xOf = (n) => MARGIN.left + (PLOT_WIDTH * n) / largestN;
  /** @param {number} iterations */
  const yOf = (iterations) => HEIGHT - MARGIN.bottom - (PLOT_HEIGHT * iterations) / mostIterations;
  /** @param {number[]} series */
  const pointsOf = (series) => series.map((iterations, i) => ({ x: xOf(growth.n[i]), y: yOf(iterations) }));

  const yAxis = ticksUpTo(mostIterations, TICK_INTERVAL).flatMap((iterations) => [
    horizontalRule(MARGIN.left, yOf(iterations)),
    svg("text", { x: MARGIN.left - 6, y: yOf(iterations) + 4, "text-anchor": "end" }, String(iterations)),
  ]);
  const xAxis = ticksUpTo(largestN, TICK_INTERVAL).map((n) => centredText(String(n), xOf(n), yOf(0) + 15));
  const claimed = pointsOf(growth.claimed);
  const ladder = pointsOf(growth.ladder);
  const random = pointsOf(growth.random);
  const description =
    `Iterations against n. At n = ${largestN} the ladder takes ${growth.ladder.at(-1)} ` +
    `and random graphs ${growth.random.at(-1)}.`;

  return svg(
    "svg",
    { viewBox: `0 0 ${CHART_WIDTH} ${HEIGHT}`, class: "chart", role: "img", "aria-label": description },
    ...yAxis,
    ...xAxis,
    centredText("vertices, n", xOf(largestN / 2), HEIGHT - 3),
    polyline(pointsOf(growth.bound), BOUND_STROKE),
    polyline(claimed, CLAIMED_STROKE),
    ...ladder.map((point) => marker(point, LADDER_MARKER)),
    ...random.map((point) => marker(point, RANDOM_MARKER)),
    seriesName("● the ladder, on the true bound n/2", ladder, { share: LADDER_NAME_SHARE, dx: -10, dy: -6 }),
    seriesName("√(2n), the paper's claim", claimed, { dy: -8 }),
    seriesName("■ random graphs", random, { dy: -9 }),
  );
}

/**
 * @param {string} name
 * @param {Point[]} points
 * @param {{share?: number, dx?: number, dy: number}} position The text ends at this offset from the point that lies
 *   `share` of the way along the series.
 */
function seriesName(name, points, { share = 1, dx = 0, dy }) {
  const { x, y } = points[Math.round(share * (points.length - 1))];
  return svg("text", { x: x + dx, y: y + dy, "text-anchor": "end", class: "name" }, name);
}

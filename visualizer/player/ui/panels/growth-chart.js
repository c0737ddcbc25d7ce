// Measured iterations against n, beside the bound that the paper claims and the one that holds.

import { svg } from "../../core/dom.js";

const [WIDTH, HEIGHT, LEFT, BOTTOM] = [340, 240, 30, 34];

/** @param {Growth} growth */
export function growthChart(growth) {
  const [widest, highest] = [Math.max(...growth.n), Math.max(...growth.bound)];
  const x = (/** @type {number} */ n) => LEFT + ((WIDTH - LEFT - 10) * n) / widest;
  const y = (/** @type {number} */ count) => HEIGHT - BOTTOM - ((HEIGHT - BOTTOM - 12) * count) / highest;
  const ticks = (/** @type {number} */ most) => Array.from({ length: Math.floor(most / 20) + 1 }, (_, i) => 20 * i);
  /** @param {number[]} values @param {string} colour @param {string} dash */
  const curve = (values, colour, dash) => {
    const points = values.map((value, i) => `${x(growth.n[i])},${y(value)}`).join(" ");
    return svg("polyline", { points, fill: "none", stroke: colour, "stroke-width": 2, "stroke-dasharray": dash });
  };
  /** @param {number[]} values @param {string} colour @param {number} round */
  const dots = (values, colour, round) =>
    values.map((value, i) =>
      svg("rect", { x: x(growth.n[i]) - 4, y: y(value) - 4, width: 8, height: 8, rx: round, fill: colour }),
    );
  /** @param {string} text @param {number[]} values @param {number} at @param {number} dx @param {number} dy */
  const name = (text, values, at, dx, dy) => {
    const i = Math.round(at * (values.length - 1));
    return svg("text", { x: x(growth.n[i]) + dx, y: y(values[i]) + dy, "text-anchor": "end", class: "name" }, text);
  };
  const label = `Iterations against n. At n = ${widest} the ladder takes ${growth.ladder.at(-1)} and random graphs ${growth.random.at(-1)}.`;
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, class: "chart", role: "img", "aria-label": label },
    ...ticks(highest).flatMap((count) => [
      svg("line", { x1: LEFT, x2: WIDTH, y1: y(count), y2: y(count), class: "rule" }),
      svg("text", { x: LEFT - 6, y: y(count) + 4, "text-anchor": "end" }, String(count)),
    ]),
    ...ticks(widest).map((n) => svg("text", { x: x(n), y: y(0) + 15, "text-anchor": "middle" }, String(n))),
    svg("text", { x: x(widest / 2), y: HEIGHT - 3, "text-anchor": "middle" }, "vertices, n"),
    curve(growth.bound, "var(--muted)", ""),
    curve(growth.claimed, "var(--negative)", "6 4"),
    ...dots(growth.ladder, "var(--accent)", 4),
    ...dots(growth.random, "#009e73", 0),
    name("● the ladder, on the true bound n/2", growth.ladder, 0.88, -10, -6),
    name("√(2n), the paper's claim", growth.claimed, 1, 0, -8),
    name("■ random graphs", growth.random, 1, 0, -9),
  );
}

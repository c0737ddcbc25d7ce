// How deep in 𝒯 the first head is after each iteration, beside what the paper's proof promises.

import { h, svg } from "../../core/dom.js";
import { createPanel, hint } from "./shared.js";

/** @import {Model} from "../../model/model.js" */

const ICON = "M4 20V4M4 20h16M7 17c6 0 9-4 11-12";
const [WIDTH, HEIGHT, LEFT, BOTTOM] = [340, 300, 30, 38];

/** @param {Depths} depths @param {number} iteration the last that has ended */
function chart({ found, promised, n }, iteration) {
  const [last, highest] = [Math.max(found.length, promised.length) - 1, Math.max(...found, ...promised)];
  const x = (/** @type {number} */ j) => LEFT + ((WIDTH - LEFT - 18) * j) / last;
  const y = (/** @type {number} */ depth) => HEIGHT - BOTTOM - ((HEIGHT - BOTTOM - 20) * depth) / highest;
  const every = Math.ceil(last / 9);
  /** @param {number[]} values @param {number[]} others @param {string} colour @param {string} dash @param {number} round */
  const series = (values, others, colour, dash, round) => [
    svg("polyline", {
      points: values.map((value, j) => `${x(j)},${y(value)}`).join(" "),
      fill: "none",
      stroke: colour,
      "stroke-width": 2.5,
      "stroke-dasharray": dash,
    }),
    ...values.flatMap((value, j) => {
      const above = value > (others[j] ?? 0) || (value === others[j] && !dash);
      const label = svg(
        "text",
        { x: x(j) + (above ? -7 : 7), y: y(value) + (above ? -8 : 17), "text-anchor": "middle", class: "name" },
        String(value),
      );
      return j % every || !value
        ? []
        : [svg("rect", { x: x(j) - 4.5, y: y(value) - 4.5, width: 9, height: 9, rx: round, fill: colour }), label];
    }),
  ];
  const label = `Depth by iteration. This run: ${found.join(", ")}. Promised: ${promised.join(", ")}.`;
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, class: "chart large", role: "img", "aria-label": label },
    svg("rect", { x: x(Math.min(iteration, last)) - 9, y: 4, width: 18, height: y(0) - 4, rx: 9, class: "now" }),
    ...[0, n].map((depth) => svg("line", { x1: LEFT, x2: WIDTH, y1: y(depth), y2: y(depth), class: "rule" })),
    svg("text", { x: 0, y: y(n) - 5 }, `n = ${n}: no path is deeper`),
    ...Array.from({ length: Math.floor(last / every) + 1 }, (_, i) =>
      svg("text", { x: x(i * every), y: y(0) + 17, "text-anchor": "middle" }, String(i * every)),
    ),
    svg("text", { x: x(last / 2), y: HEIGHT - 3, "text-anchor": "middle" }, "after iteration j"),
    ...series(promised, found, "var(--negative)", "6 4", 0),
    ...series(found, promised, "var(--accent)", "", 4.5),
  );
}

/** @param {Model} model @returns {Panel} */
export function depthPanel(model) {
  const ended = () =>
    model.playback.reel?.snapshots.slice(0, model.playback.step + 1).findLast(({ frame }) => frame.phase === "adjust")
      ?.frame.iteration ?? 0;
  const build = () => {
    const content = h("div");
    const show = (/** @type {Depths} */ depths) =>
      content.append(
        ...(depths.found.length
          ? [
              h("p", {}, "● The first head's depth in 𝒯"),
              h("p", {}, "■ The proof's promise: 1 + 2 + … + j"),
              chart(depths, ended()),
            ]
          : [hint("This run has no first snake: no arc is negative, or a cycle is.")]),
      );
    if (model.playback.reel) model.ask("depths", [], show, { wanted: () => model.switches.panel === "depth" });
    return [content];
  };
  return { ...createPanel("Depth", ICON, () => [model.playback.reel, ended()], build), occasional: true };
}

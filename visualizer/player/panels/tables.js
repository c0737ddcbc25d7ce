// Every number of the present step.

import { h, row, table } from "../dom.js";
import { inputWeights } from "../state/picture.js";
import { pathName } from "../wording.js";
import { andMore, MOST_ROWS, panel, subjectLink } from "./parts.js";

/** @import {Navigation} from "../state/navigation.js" */

const ICON = "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14";

/** @param {Navigation} navigation */
export function tablesPanel({ model }) {
  const filter = h("input", { type: "search", "aria-label": "Filter by name", placeholder: "Filter by name" });
  filter.addEventListener("input", () => model.set({}));
  return panel(
    "Tables",
    ICON,
    () => [model.state, filter.value],
    () => {
      const { graph, state, reel } = model;
      if (!state || !reel) return [];
      const before = reel.states[reel.states.indexOf(state) - 1] ?? state;
      /** @param {"d" | "potential" | "weight" | "reduced"} column @param {number} i */
      const cell = (column, i) =>
        state[column][i] === before[column][i] ? state[column][i] : h("mark", {}, state[column][i]);
      const matches = (/** @type {number} */ v) => graph.vertices[v].includes(filter.value.trim());
      const vertices = [...graph.vertices.keys()].filter(matches);
      const arcs = [...graph.arcs.keys()].filter((arc) => matches(graph.arcs[arc][0]) || matches(graph.arcs[arc][1]));
      const vertexRow = (/** @type {number} */ id) =>
        row(subjectLink(model, { kind: "vertex", id }, graph.vertices[id]), cell("d", id), cell("potential", id));
      const arcRow = (/** @type {number} */ id) => {
        const link = subjectLink(model, { kind: "arc", id }, pathName(graph, reel.names, [id]));
        return row(link, inputWeights(graph, reel)[id], cell("weight", id), cell("reduced", id));
      };
      return [
        h(
          "div",
          { class: "numbers" },
          table(["Vertex", "d", "Potential"], vertices.slice(0, MOST_ROWS).map(vertexRow)),
        ),
        andMore(vertices.length, "The filter finds them."),
        h("div", { class: "numbers" }, table(["Arc", "Input", "ℓ", "Reduced"], arcs.slice(0, MOST_ROWS).map(arcRow))),
        andMore(arcs.length, "The filter finds them."),
      ];
    },
    filter,
  );
}

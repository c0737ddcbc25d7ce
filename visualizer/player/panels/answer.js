// The distances from a source or the negative cycle, and why that is certain.

import { sourcePicker } from "../controls/source-picker.js";
import { h, row, table } from "../dom.js";
import { arcName, typeset } from "../wording.js";
import { hint, panel } from "./parts.js";

/** @import {Model} from "../state/model.js" */

/** @param {Graph} graph @param {Result} result */
function details(graph, { rows, cycle, reached }) {
  if (cycle.length) {
    const arcs = cycle.slice(0, 2000).map((arc) => row(arcName(graph, arc), typeset(graph.arcs[arc][2])));
    return [h("div", { class: "numbers" }, table(["Arc of the cycle", "Weight"], arcs))];
  }
  const lines = rows.map(([v, distance, arc]) =>
    row(graph.vertices[v], distance, arc === null ? "" : arcName(graph, arc)),
  );
  const unreached = graph.vertices.length - reached;
  return [
    h("div", { class: "numbers", "data-testid": "distances" }, table(["Vertex", "Distance", "Tree arc"], lines)),
    reached > rows.length &&
      hint(`… and ${(reached - rows.length).toLocaleString("en")} more: Share › Distances has all.`),
    unreached > 0 && hint(`Out of reach: ${unreached.toLocaleString("en")} of the vertices.`),
  ];
}

/** @param {Model} model @param {(graph: Graph) => void} amend @returns {Panel} */
export function answerPanel(model, amend) {
  const source = sourcePicker(model, amend);
  const made = panel(
    "Answer",
    "answer",
    () => [model.result, model.graph.vertices],
    () => {
      const { graph, result } = model;
      if (!result) return [hint(graph.vertices.length ? "Solving…" : "The graph is empty.")];
      const proof = h("ul", {}, ...result.proof.map((line) => h("li", {}, line)));
      return [h("p", {}, result.text), h("h3", {}, "Why it is certain"), proof, ...details(graph, result)];
    },
    source.element,
  );
  const update = () => {
    source.update();
    made.update();
  };
  return { ...made, update };
}

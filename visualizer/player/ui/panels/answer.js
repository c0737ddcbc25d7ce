// The distances from a source or the negative cycle, and why that is certain.

import { button, h, row, table } from "../../core/dom.js";
import { sourcePicker } from "../controls/source-picker.js";
import { hint, panel } from "./shared.js";

/** @import {Model} from "../../model/model.js" */

const ICON = "M6 21V4h12l-3 4 3 4H6";

/** @param {Graph} graph @param {Result} result */
function details(graph, { rows, cycle, reached }) {
  if (cycle.length) {
    const arcs = cycle.map(({ arcName, weight }) => row(arcName, weight));
    return [h("div", { class: "numbers" }, table(["Arc of the cycle", "Weight"], arcs))];
  }
  const lines = rows.map(({ vertex, distance, arcName }) => row(graph.vertices[vertex], distance, arcName));
  const unreached = graph.vertices.length - reached;
  return [
    h("div", { class: "numbers", "data-testid": "distances" }, table(["Vertex", "Distance", "Tree arc"], lines)),
    reached > rows.length &&
      hint(`… and ${(reached - rows.length).toLocaleString("en")} more: Share › Distances has all.`),
    unreached > 0 && hint(`Out of reach: ${unreached.toLocaleString("en")} of the vertices.`),
  ];
}

/** @param {Model} model @param {Powers} powers @returns {Panel} */
export function answerPanel(model, { amend }) {
  const source = sourcePicker(model, amend);
  const made = panel(
    "Answer",
    ICON,
    () => [model.run.result, model.run.graph.vertices, model.run.halted, model.run.warning],
    () => {
      const { graph, result, warning } = model.run;
      if (!graph.vertices.length) return [hint("The graph is empty.")];
      if (!result) return [model.run.halted ? button("Find the answer", model.run.solving.goOn) : hint("Solving…")];
      const proof = h("ul", {}, ...result.proof.map((line) => h("li", {}, line)));
      return [
        h("p", {}, result.text),
        warning !== "" && h("p", { class: "warning" }, `⚠ ${warning}`),
        h("h3", {}, "Why it is certain"),
        proof,
        ...details(graph, result),
      ];
    },
    source.element,
  );
  const update = () => {
    source.update();
    made.update();
  };
  return { ...made, update };
}

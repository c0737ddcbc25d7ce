// The distances from a source or the negative cycle, and why that is certain.

import { button, h, row, table } from "../../core/dom.js";
import { sourcePicker } from "../controls/source-picker.js";
import { createPanel, hint } from "./shared.js";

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

/** @param {Model} model @param {PlayerCallbacks} callbacks @returns {Panel} */
export function answerPanel(model, { onEdit }) {
  const source = sourcePicker(model, onEdit);
  const made = createPanel(
    "Answer",
    ICON,
    () => [model.playback.result, model.playback.graph.vertices, model.playback.halted, model.playback.warning],
    () => {
      const { graph, result, warning } = model.playback;
      if (!graph.vertices.length) return [hint("The graph is empty.")];
      if (!result)
        return [model.playback.halted ? button("Find the answer", model.playback.loader.resume) : hint("Solving…")];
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

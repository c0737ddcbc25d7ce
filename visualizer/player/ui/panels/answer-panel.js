// The Answer panel shows the distances from a source or the negative cycle, and why that answer is certain.

import { button, h, hint, table, tableRow } from "../../core/dom.js";
import { createSourcePicker } from "../controls/source-picker.js";
import { createPanel } from "./create-panel.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 */
export function createAnswerPanel(model, { onEdit, onDismissWarning }) {
  const picker = createSourcePicker(model, onEdit);
  return createPanel({
    id: "answer",
    label: "Answer",
    icon: "M6 21V4h12l-3 4 3 4H6",
    controls: [picker.element],
    updateControls: () => picker.update(),
    dependsOn: () => {
      const { result, graph, halted, warning } = model.playback;
      return [result, graph.vertices, halted, warning];
    },
    render: () => renderAnswer(model.playback, onDismissWarning),
  });
}

/**
 * @param {Playback} playback
 * @param {() => void} [onDismissWarning]
 */
function renderAnswer({ graph, result, warning, halted, loader }, onDismissWarning) {
  if (!graph.vertices.length) return [hint("The graph is empty.")];
  if (!result) return [halted ? button("Find the answer", () => loader.resume()) : hint("Solving…")];

  const proofLines = result.proof.map((line) => h("li", {}, line));
  const numbers = result.cycle.length ? renderCycle(result.cycle) : renderDistances(graph, result);
  return [
    h("p", {}, result.text),
    warning !== "" &&
      h("p", { class: "warning" }, `⚠ ${warning}`, onDismissWarning ? button("Dismiss warning", onDismissWarning) : ""),
    h("h3", {}, "Why it is certain"),
    h("ul", {}, ...proofLines),
    ...numbers,
  ];
}

/** @param {CycleRow[]} cycle */
function renderCycle(cycle) {
  const rows = cycle.map(({ arcName, weight }) => tableRow(arcName, weight));
  return [h("div", { class: "numbers" }, table(["Arc of the cycle", "Weight"], rows))];
}

/**
 * @param {Graph} graph
 * @param {Result} result
 */
function renderDistances({ vertices }, result) {
  const rows = result.rows.map(({ vertex, distance, arcName }) =>
    tableRow(vertices[vertex], distance, h("div", { class: "arc-name" }, arcName)),
  );
  const unlisted = result.reached - rows.length;
  const unreached = vertices.length - result.reached;
  return [
    h("div", { class: "numbers", "data-testid": "distances" }, table(["Vertex", "Distance", "Tree arc"], rows)),
    unlisted > 0 && hint(`… and ${unlisted.toLocaleString("en")} more: Share › Distances has all.`),
    unreached > 0 && hint(`Out of reach: ${unreached.toLocaleString("en")} of the vertices.`),
  ];
}

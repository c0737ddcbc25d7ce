// What stands in place of the picture when the graph is too large to draw, or is empty.

import { changeDetector } from "../core/change-detector.js";
import { h, hint, setChildren, setText, table, tableRow } from "../core/dom.js";
import { EditMode, isTouchScreen } from "./editor/edit-mode.js";

/** @import {Model} from "../model/model.js" */

const MAX_LISTED_ITERATIONS = 1000;

/**
 * The run in numbers, for a graph that is too large to draw. It also keeps the Answer panel open for such a graph.
 * @param {Model} model
 */
export function createLargeGraphSummary(model) {
  const element = h("section", { class: "counts", tabindex: 0, "aria-label": "The run in numbers", hidden: true });
  const contentChanged = changeDetector();
  model.subscribe(() => {
    const { counts, graph } = model.playback;
    if (!model.drawable && model.switches.panel !== "answer") model.setSwitches({ panel: "answer" });
    element.hidden = model.drawable;
    if (!contentChanged(counts, graph.title)) return;
    setChildren(
      element,
      h("h2", {}, graph.title),
      h("p", {}, counts?.text ?? "This graph is too large to draw."),
      hint("The answer is on the right, and Share has the downloads."),
      iterationsTable(counts),
    );
  });
  return element;
}

/** @param {Counts | null} counts */
function iterationsTable(counts) {
  if (!counts?.iterations.length) return null;
  const rows = counts.iterations.slice(0, MAX_LISTED_ITERATIONS).map(({ snakes, lowered }, i) => {
    const cells = [i + 1, snakes, lowered].map((number) => number.toLocaleString("en"));
    return tableRow(...cells);
  });
  return h("div", { class: "numbers" }, table(["Iteration", "Snakes at its start", "Vertices lowered"], rows));
}

/**
 * Says how to begin, while the graph has no vertex.
 * @param {Model} model
 */
export function createEmptyGraphHint(model) {
  const element = h("p", { class: "empty", hidden: true });
  model.subscribe(() => {
    element.hidden = model.playback.graph.vertices.length > 0;
    if (element.hidden) return;
    const verb = isTouchScreen() ? "Tap" : "Click";
    const howToDraw = `${verb} anywhere to add a vertex, then drag from it to make an arc.`;
    setText(element, model.mode instanceof EditMode ? howToDraw : "Press Edit to draw a graph.");
  });
  return element;
}

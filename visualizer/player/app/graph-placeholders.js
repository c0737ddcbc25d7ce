// In place of the picture, for a graph that is too large to draw, or empty.

import { changeDetector } from "../core/change-detector.js";
import { h, row, setChildren, setText, table } from "../core/dom.js";
import { hint } from "../ui/panels/shared.js";
import { byTouch, EditMode } from "./editor/edit-mode.js";

/** @import {Model} from "../model/model.js" */

const MOST_ITERATIONS = 1000;

/** @param {Model} model */
export function undrawn(model) {
  const element = h("section", { class: "counts", tabindex: 0, "aria-label": "The run in numbers", hidden: true });
  const changed = changeDetector();
  model.subscribe(() => {
    const [{ counts, graph }, { drawable }] = [model.playback, model];
    if (!drawable && model.switches.panel !== "answer") model.setSwitches({ panel: "answer" });
    element.hidden = drawable;
    if (!changed(counts, graph.title)) return;
    const rows = (counts?.iterations ?? []).slice(0, MOST_ITERATIONS).map(({ snakes, lowered }, i) => {
      return row(...[i + 1, snakes, lowered].map((number) => number.toLocaleString("en")));
    });
    setChildren(
      element,
      h("h2", {}, graph.title),
      h("p", {}, counts?.text ?? "This graph is too large to draw."),
      hint("The answer is on the right, and Share has the downloads."),
      rows.length > 0 &&
        h("div", { class: "numbers" }, table(["Iteration", "Snakes at its start", "Vertices lowered"], rows)),
    );
  });
  return element;
}

/** @param {Model} model */
export function blankHint(model) {
  const element = h("p", { class: "empty", hidden: true });
  model.subscribe(() => {
    element.hidden = model.playback.graph.vertices.length > 0;
    if (element.hidden) return;
    const draw = `${byTouch() ? "Tap" : "Click"} anywhere to add a vertex, then drag from it to make an arc.`;
    setText(element, model.mode instanceof EditMode ? draw : "Press Edit to draw a graph.");
  });
  return element;
}

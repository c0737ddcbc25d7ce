// In place of the picture, for a graph that is too large to draw.

import { h, refill, row, table, watcher } from "../dom.js";
import { hint } from "../panels/parts.js";

/** @import {Model} from "../state/model.js" */

const MOST_ITERATIONS = 1000;

/** @param {Model} model */
export function undrawn(model) {
  const element = h("section", { class: "counts", tabindex: 0, "aria-label": "The run in numbers", hidden: true });
  const changed = watcher();
  model.listen(() => {
    const { counts, drawable, graph } = model;
    if (!drawable && model.panel !== "answer") queueMicrotask(() => model.set({ panel: "answer", editing: false }));
    element.hidden = drawable;
    if (!changed(counts, graph.title)) return;
    const rows = (counts?.iterations ?? []).slice(0, MOST_ITERATIONS).map(({ snakes, lowered }, i) => {
      return row(...[i + 1, snakes, lowered].map((number) => number.toLocaleString("en")));
    });
    refill(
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

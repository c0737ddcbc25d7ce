// The paper's claims, held against this run.

import { button, h, refill } from "../../core/dom.js";
import { growthChart } from "./growth-chart.js";
import { hint, panel } from "./shared.js";

/** @import {Model} from "../../model/model.js" */

const ICON = "M3 8l3 3 5-6M14 14l6 6M20 14l-6 6";

/** @param {Model} model @param {Powers} powers @param {Verdict} claim */
function entry(model, { shrink }, { id, name, says, checked, holds, step, evidence, light, aboutTree }) {
  const verdict = holds === null ? "does not apply" : holds ? "✓ holds here" : "✗ fails";
  const show = () =>
    model.batch(() => {
      model.go(step ?? 0);
      if (model.mode.headings) model.leave();
      model.examine(null, { tree: model.view.tree || aboutTree });
      model.update({ light });
    });
  const shrinkTo = () => {
    show();
    shrink?.({ claim: id });
  };
  return h(
    "li",
    { "data-holds": String(holds), "data-claim": id },
    h("div", { class: "heading" }, h("b", {}, name), h("span", { class: "verdict" }, verdict)),
    hint(`The paper says: ${says}`),
    checked && hint(`We check: ${checked}`),
    h("p", {}, evidence),
    step !== null && button(`Show step ${step}`, show),
    step !== null && shrink && button("Shrink to this", shrinkTo),
  );
}

/** @param {Model} model @param {Powers} powers */
export function claimsPanel(model, powers) {
  return panel(
    "Claims",
    ICON,
    () => [model.run.reel],
    () => {
      if (!model.run.reel) return [];
      const [list, chart] = [h("ul", { class: "claims" }, h("li", {}, "Checking…")), h("div")];
      const rank = (/** @type {Verdict} */ { holds }) => (holds === null ? 2 : +holds);
      const show = (/** @type {Verdict[]} */ claims) =>
        refill(list, ...claims.toSorted((a, b) => rank(a) - rank(b)).map((claim) => entry(model, powers, claim)));
      const fail = (/** @type {unknown} */ error) => {
        refill(list, h("li", {}, button("Check the claims", check)));
        model.complain(error);
      };
      const check = () => model.ask("claims", [], show, { wanted: () => list.isConnected, fail });
      check();
      model.ask("growth", [], (growth) => refill(chart, growthChart(growth), hint(growth.note)));
      return [
        h("p", {}, "The paper's answers are right, but its √n bound is false (Atalig and Chrobak, arXiv:2508.04872)."),
        list,
        hint(
          "The paper's Corollary bounds the time and has no constant, so no one run can test it. It falls with Theorem 1.",
        ),
        h("h3", {}, "Iterations against n"),
        chart,
        button("The first head's depth in this run", () => model.set({ panel: "depth", tree: true })),
      ];
    },
  );
}

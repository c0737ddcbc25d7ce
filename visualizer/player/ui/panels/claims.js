// The paper's claims, held against this run.

import { button, h, setChildren } from "../../core/dom.js";
import { growthChart } from "./growth-chart.js";
import { createPanel, hint } from "./shared.js";

/** @import {Model} from "../../model/model.js" */

const ICON = "M3 8l3 3 5-6M14 14l6 6M20 14l-6 6";

/** @param {Model} model @param {PlayerCallbacks} callbacks @param {Verdict} claim */
function entry(model, { onShrink }, { id, name, says, checked, holds, step, evidence, light, aboutTree }) {
  const verdict = holds === null ? "does not apply" : holds ? "✓ holds here" : "✗ fails";
  const show = () =>
    model.batch(() => {
      model.goTo(step ?? 0);
      if (model.mode.headings) model.leaveMode();
      model.select(null, { tree: model.switches.tree || aboutTree });
      model.updatePlayback({ light });
    });
  const shrinkTo = () => {
    show();
    onShrink?.({ claim: id });
  };
  return h(
    "li",
    { "data-holds": String(holds), "data-claim": id },
    h("div", { class: "heading" }, h("b", {}, name), h("span", { class: "verdict" }, verdict)),
    hint(`The paper says: ${says}`),
    checked && hint(`We check: ${checked}`),
    h("p", {}, evidence),
    step !== null && button(`Show step ${step}`, show),
    step !== null && onShrink && button("Shrink to this", shrinkTo),
  );
}

/** @param {Model} model @param {PlayerCallbacks} callbacks */
export function claimsPanel(model, callbacks) {
  return createPanel(
    "Claims",
    ICON,
    () => [model.playback.reel],
    () => {
      if (!model.playback.reel) return [];
      const [list, chart] = [h("ul", { class: "claims" }, h("li", {}, "Checking…")), h("div")];
      const rank = (/** @type {Verdict} */ { holds }) => (holds === null ? 2 : +holds);
      const show = (/** @type {Verdict[]} */ claims) =>
        setChildren(
          list,
          ...claims.toSorted((a, b) => rank(a) - rank(b)).map((claim) => entry(model, callbacks, claim)),
        );
      const fail = (/** @type {unknown} */ error) => {
        setChildren(list, h("li", {}, button("Check the claims", check)));
        model.showError(error);
      };
      const check = () => model.ask("claims", [], show, { wanted: () => list.isConnected, fail });
      check();
      model.ask("growth", [], (growth) => setChildren(chart, growthChart(growth), hint(growth.note)));
      return [
        h("p", {}, "The paper's answers are right, but its √n bound is false (Atalig and Chrobak, arXiv:2508.04872)."),
        list,
        hint(
          "The paper's Corollary bounds the time and has no constant, so no one run can test it. It falls with Theorem 1.",
        ),
        h("h3", {}, "Iterations against n"),
        chart,
        button("The first head's depth in this run", () => model.setSwitches({ panel: "depth", tree: true })),
      ];
    },
  );
}

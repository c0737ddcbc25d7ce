// The paper's claims, held against this run.

import { button, h, refill } from "../dom.js";
import { growthChart } from "./growth.js";
import { hint, panel } from "./parts.js";

/** @import {Navigation} from "../state/navigation.js" */

/** @param {Navigation} navigation @param {Claim} claim */
function entry(navigation, { id, name, claim, holds, step, evidence, light }) {
  const verdict = holds === null ? "does not apply" : holds ? "✓ holds here" : "✗ fails";
  const show = () => {
    navigation.model.examine(null);
    navigation.go(step ?? 0, { light, showTree: navigation.model.showTree || id === "induction" });
  };
  return h(
    "li",
    { "data-holds": String(holds), "data-claim": id },
    h("div", { class: "heading" }, h("b", {}, name), h("span", { class: "verdict" }, verdict)),
    hint(`Claim: ${claim}`),
    h("p", {}, evidence),
    step !== null && button(`Show step ${step}`, show),
  );
}

/** @param {Navigation} navigation */
export function claimsPanel(navigation) {
  const { model } = navigation;
  return panel(
    "Claims",
    "claims",
    () => [model.reel],
    () => {
      if (!model.reel) return [];
      const [list, chart] = [h("ul", { class: "claims" }, h("li", {}, "Checking…")), h("div")];
      model.ask("claims", (/** @type {Claim[]} */ claims) => {
        const rank = (/** @type {Claim} */ { holds }) => (holds === null ? 2 : +holds);
        refill(list, ...claims.toSorted((a, b) => rank(a) - rank(b)).map((claim) => entry(navigation, claim)));
      });
      model.ask("growth", (/** @type {Growth} */ growth) => refill(chart, growthChart(growth), hint(growth.note)));
      return [
        h("p", {}, "The paper's answers are right, but its √n bound is false (Atalig and Chrobak, arXiv:2508.04872)."),
        list,
        h("h3", {}, "Iterations against n"),
        chart,
      ];
    },
  );
}

// The Claims panel says which of the paper's claims hold in this run.

import { button, h, hint, setChildren } from "../../core/dom.js";
import { growthChart } from "./claims-growth-chart.js";
import { createPanel } from "./create-panel.js";

/** @import {Model} from "../../model/model.js" */

const INTRODUCTION = "The paper's answers are right, but its √n bound is false (Atalig and Chrobak, arXiv:2508.04872).";
const ABOUT_THE_COROLLARY =
  "The paper's Corollary bounds the time and has no constant, so no one run can test it. It falls with Theorem 1.";

/**
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 */
export function createClaimsPanel(model, callbacks) {
  return createPanel({
    id: "claims",
    label: "Claims",
    icon: "M3 8l3 3 5-6M14 14l6 6M20 14l-6 6",
    dependsOn: () => [model.playback.reel],
    render: () => renderClaims(model, callbacks),
  });
}

/**
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 */
function renderClaims(model, callbacks) {
  if (!model.playback.reel) return [];
  const list = h("ul", { class: "claims" }, h("li", {}, "Checking…"));
  const chart = h("div");
  fillWithVerdicts(list, model, callbacks);
  model.ask("growth", [], (growth) => setChildren(chart, growthChart(growth), hint(growth.note)));
  return [
    h("p", {}, INTRODUCTION),
    list,
    hint(ABOUT_THE_COROLLARY),
    h("h3", {}, "Iterations against n"),
    chart,
    button("The first head's depth in this run", () => model.setSwitches({ panel: "depth", tree: true })),
  ];
}

/**
 * Asks Python to check the claims. If that fails or is stopped, the list gets a button that asks again.
 * @param {HTMLElement} list
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 */
function fillWithVerdicts(list, model, callbacks) {
  /** @param {Verdict[]} verdicts */
  function showVerdicts(verdicts) {
    const sorted = verdicts.toSorted((a, b) => rankOf(a) - rankOf(b));
    setChildren(list, ...sorted.map((verdict) => verdictItem(model, callbacks, verdict)));
  }

  /** @param {unknown} error */
  function offerRetry(error) {
    const retry = button("Check the claims", () => fillWithVerdicts(list, model, callbacks));
    setChildren(list, h("li", {}, retry));
    model.showError(error);
  }

  model.ask("claims", [], showVerdicts, { wanted: () => list.isConnected, fail: offerRetry });
}

/**
 * Claims that fail come first, and those that do not apply come last.
 * @param {Verdict} verdict
 */
function rankOf({ holds }) {
  if (holds === null) return 2;
  return holds ? 1 : 0;
}

/** @param {Verdict} verdict */
function labelOf({ holds }) {
  if (holds === null) return "does not apply";
  return holds ? "✓ holds here" : "✗ fails";
}

/**
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 * @param {Verdict} verdict
 */
function verdictItem(model, { onShrink }, verdict) {
  const { id, name, says, checked, holds, step, evidence } = verdict;
  const shrink = () => {
    showEvidence(model, verdict);
    onShrink?.({ claim: id });
  };
  return h(
    "li",
    { "data-holds": String(holds), "data-claim": id },
    h("div", { class: "heading" }, h("b", {}, name), h("span", { class: "verdict" }, labelOf(verdict))),
    hint(`The paper says: ${says}`),
    checked && hint(`We check: ${checked}`),
    h("p", {}, evidence),
    step !== null && button(`Show step ${step}`, () => showEvidence(model, verdict)),
    step !== null && onShrink && button("Shrink to this", shrink),
  );
}

/**
 * Goes to the step at which the claim fails, and lights the arcs and vertices that show it.
 * @param {Model} model
 * @param {Verdict} verdict
 */
function showEvidence(model, { step, light, aboutTree }) {
  model.batch(() => {
    model.goTo(step ?? 0);
    // The evidence is in the step's numbers, so leave a mode that shows other numbers in their place.
    const showsStep = !model.mode.headings;
    if (!showsStep) model.leaveMode();
    model.select(null, { tree: model.switches.tree || aboutTree });
    model.updatePlayback({ light });
  });
}

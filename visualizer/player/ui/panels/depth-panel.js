// The Depth panel shows how deep in 𝒯 the first head is after each iteration, beside what the paper's proof promises.

import { h, hint } from "../../core/dom.js";
import { createPanel } from "./create-panel.js";
import { depthChart } from "./depth-chart.js";

/** @import {Model} from "../../model/model.js" */

/** @param {Model} model */
export function createDepthPanel(model) {
  return createPanel({
    id: "depth",
    label: "Depth",
    icon: "M4 20V4M4 20h16M7 17c6 0 9-4 11-12",
    occasional: true,
    dependsOn: () => [model.playback.reel, iterationsEnded(model.playback)],
    render: () => renderDepths(model),
  });
}

/** @param {Model} model */
function renderDepths(model) {
  const content = h("div");

  /** @param {Depths} depths */
  function showDepths(depths) {
    if (!depths.found.length) {
      content.append(hint("This run has no first snake: no arc is negative, or a cycle is."));
      return;
    }
    content.append(
      h("p", {}, "● The first head's depth in 𝒯"),
      h("p", {}, "■ The proof's promise: 1 + 2 + … + j"),
      depthChart(depths, iterationsEnded(model.playback)),
    );
  }

  if (model.playback.reel) model.ask("depths", [], showDepths, { wanted: () => model.switches.panel === "depth" });
  return [content];
}

/**
 * How many iterations have ended by the step on screen. Each ends with Adjust-Weights.
 * @param {Playback} playback
 */
function iterationsEnded({ reel, step }) {
  const snapshotsSoFar = reel?.snapshots.slice(0, step + 1) ?? [];
  const lastAdjustment = snapshotsSoFar.findLast(({ frame }) => frame.phase === "adjust");
  return lastAdjustment?.frame.iteration ?? 0;
}

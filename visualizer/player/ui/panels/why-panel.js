// The Why panel tells the story of the selected snake, vertex or arc. With nothing selected, it lists the step's
// events.

import { hint } from "../../core/dom.js";
import { createPanel } from "./create-panel.js";
import { stepNotShownHint } from "./omission-hints.js";
import { renderJumpButtons } from "./why-jump-buttons.js";
import { renderStepEvents } from "./why-step-events.js";
import { renderStory } from "./why-story.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 */
export function createWhyPanel(model, callbacks) {
  return createPanel({
    id: "why",
    label: "Why",
    icon: "M10 4a6 6 0 100 12 6 6 0 000-12zM15 15l5 5",
    dependsOn: () => {
      const { reel, step, story, subject } = model.playback;
      const showsStep = !model.mode.headings;
      return [reel, step, story, subject, showsStep, model.switches.working];
    },
    render: () => renderWhy(model, callbacks),
  });
}

/**
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 */
function renderWhy(model, callbacks) {
  const { event } = model;
  const { reel, subject, story } = model.playback;
  if (!reel) return [];
  const showsStep = !model.mode.headings;
  if (!showsStep) return [stepNotShownHint(model)];

  const jumpButtons = renderJumpButtons(model, reel);
  if (!subject) return [jumpButtons, renderStepEvents(model, reel)];
  if (story && event) return [jumpButtons, ...renderStory(model, callbacks, { reel, subject, story, event })];
  return [jumpButtons, !reel.whole && hint("Its story comes once the run has got to its end.")];
}

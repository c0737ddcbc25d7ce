// The ways into Try it yourself, which has two modes. In step practice the user does each Expand and Connect. In free
// practice the user chooses any potentials. Each mode has a button that leads to the other.

import { toggleRuleCard } from "../../ui/panels/rules-panel.js";
import { FreePracticeMode } from "./free-practice.js";
import { StepPracticeMode } from "./step-practice.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {number} fromStep the step after which the user takes over
 * @returns {StepPracticeMode}
 */
export function createStepPractice(model, fromStep = 0) {
  return new StepPracticeMode(model, () => createFreePractice(model), fromStep);
}

/**
 * @param {Model} model
 * @returns {FreePracticeMode}
 */
function createFreePractice(model) {
  return new FreePracticeMode(model, () => createStepPractice(model, model.playback.step));
}

/** @param {Model} model */
const isPractising = ({ mode }) => mode instanceof FreePracticeMode || mode instanceof StepPracticeMode;

/** @param {Model} model */
function toggle(model) {
  if (isPractising(model)) return model.leaveMode();
  model.updatePlayback({ playing: false });
  // A lesson that has switched the snakes off has not taught Expand and Connect yet, so it gets free practice.
  model.enterMode(model.switches.snakes ? createStepPractice(model, model.playback.step) : createFreePractice(model));
}

/** @type {ModeDefinition} */
export const TRY_IT_YOURSELF = {
  shortcuts: (model) => [{ keys: ["r"], help: ["R", "The rule card"], act: () => toggleRuleCard(model) }],
  learnChoices: (model) => [
    {
      label: "Rule card",
      about: "Look up the whole algorithm on one card.",
      act: () => toggleRuleCard(model),
      checked: () => model.switches.panel === "rules",
    },
    {
      label: "Try it yourself",
      about: "Work out this graph's next steps by hand.",
      group: "Practise",
      act: () => toggle(model),
      checked: () => isPractising(model),
    },
  ],
  fromScene(model, scene) {
    if (scene.exercise) return createStepPractice(model);
    return scene.practice ? createFreePractice(model) : null;
  },
};

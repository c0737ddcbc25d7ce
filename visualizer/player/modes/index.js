// The modes that both the app and the offline page have. workbench/main.js adds those that need Python.

import { Mode } from "../model/mode.js";
import { COMPARING } from "./compare.js";
import { TRYING } from "./practice/free-practice.js";
import { PREDICTING } from "./practice/predict.js";
import { INSIDE } from "./step-into.js";

/** @import {Model} from "../model/model.js" */

/** @type {ModeDefinition[]} Where a scene or a link names several, the first of them here is shown. */
export const MODES = [TRYING, INSIDE, COMPARING, PREDICTING];

/** The mode that a scene names, not yet entered. @param {Model} model @param {Scene} scene @returns {Mode} */
export function modeIn(model, scene, step = model.playback.step) {
  return MODES.map((entry) => entry.named?.(model, scene, step)).find(Boolean) || new Mode(model);
}

// Keeps the step, the theme, the panel and the mode in the tab's sessionStorage, so that a reload does not lose them.

import { changeDetector } from "../core/change-detector.js";
import { EditMode } from "./editor/edit-mode.js";
import { isIndex, isObject, isText } from "./storage/validation.js";
import { recall, remember } from "./storage/web-storage.js";

/** @import {Model} from "../model/model.js" */

/**
 * The view as it is stored. Earlier releases have stored this shape too, so the field names must not change.
 * @typedef {object} RememberedView
 * @property {number} step
 * @property {string} theme
 * @property {boolean} editing Whether Edit mode was on.
 * @property {boolean} exercise Whether the user was practising, with the run hidden.
 * @property {string | null} panel
 * @property {boolean} showTree
 */

const STORAGE_NAME = "view";

/**
 * The view as it was before a reload. A field that is missing or damaged gets its default.
 * @param {Model} model
 * @returns {RememberedView}
 */
export function recallView(model) {
  const stored = recall(STORAGE_NAME);
  const { step, theme, editing, exercise, panel, showTree } = isObject(stored) ? stored : {};
  return {
    step: isIndex(step) ? step : 0,
    theme: theme === "light" || theme === "dark" ? theme : model.switches.theme,
    editing: editing === true,
    exercise: exercise === true,
    panel: isText(panel) ? panel : null,
    showTree: showTree === true,
  };
}

/**
 * From now on the view is stored whenever it changes.
 * @param {Model} model
 */
export function startRememberingView(model) {
  const viewChanged = changeDetector();
  model.subscribe(() => {
    if (!model.playback.reel) return;
    const view = currentView(model);
    if (viewChanged(...Object.values(view))) remember(STORAGE_NAME, view);
  });
}

/**
 * @param {Model} model
 * @returns {RememberedView}
 */
function currentView({ playback, switches, mode }) {
  return {
    step: playback.step,
    theme: switches.theme,
    editing: mode instanceof EditMode,
    exercise: Boolean(mode.hidesRun),
    panel: switches.panel,
    showTree: switches.tree,
  };
}

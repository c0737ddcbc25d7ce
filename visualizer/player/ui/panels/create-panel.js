// Makes the usual kind of panel, whose content is built afresh whenever something that it depends on has changed.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren } from "../../core/dom.js";

/** @import {Child} from "../../core/dom.js" */

/**
 * @typedef {object} PanelOptions
 * @property {string} id The value of `model.switches.panel` that opens it. Links and scenes store it.
 * @property {string} label The text of its tab, and its heading.
 * @property {string} icon The `d` of an SVG path that is stroked on a 24 × 24 grid.
 * @property {() => unknown[]} dependsOn The values that the content is made from. Each is compared with `===`.
 * @property {() => Child[]} render Builds the content when the panel opens, and when one of those values has changed.
 *   It must cope with a run that has not arrived, when `model.snapshot` and `model.playback.reel` are null.
 * @property {Node[]} [controls] Elements above the content. They are never rebuilt, so they keep what is typed in them.
 * @property {() => void} [updateControls] Is called after every change to the model while the panel is open.
 * @property {boolean} [occasional] The tab is hidden until something else has opened the panel.
 */

/**
 * @param {PanelOptions} options
 * @returns {Panel}
 */
export function createPanel({ id, label, icon, dependsOn, render, controls = [], updateControls, occasional = false }) {
  const content = h("div");
  const element = h("div", {}, ...controls, content);
  let changed = changeDetector();

  function update() {
    updateControls?.();
    if (changed(...dependsOn())) setChildren(content, ...render());
  }

  // A closed panel drops the answers that it was waiting for. A new detector makes it render and ask again on opening.
  function onClose() {
    changed = changeDetector();
  }

  return { id, label, icon, element, update, onClose, occasional };
}

// The bar for a long task: what it is, how far it has got, and Stop.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setText } from "../../core/dom.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {HTMLElement} root
 * @param {HTMLElement} usualContainer holds the bar while no dialog is open
 */
export function createProgressBar(model, root, usualContainer) {
  const label = h("b", { role: "status" });
  const text = h("span");
  const bar = h("progress");
  const stopButton = button("Stop", () => model.progress?.stop());
  const element = h("div", { class: "strip underway", hidden: true }, label, text, bar, stopButton);
  const progressChanged = changeDetector();

  /** Moves the bar into the open dialog, if there is one, because nothing outside a modal dialog can be pressed. */
  function moveWithinReach() {
    const container = root.querySelector("dialog[open]") ?? usualContainer;
    if (element.parentNode !== container) container.append(element);
  }
  // A dialog's close event does not bubble, so it has to be captured.
  root.addEventListener("close", moveWithinReach, { capture: true });

  function update() {
    const { progress } = model;
    if (!progressChanged(progress)) return;
    element.hidden = !progress;
    if (!progress) return;
    moveWithinReach();
    setText(label, `${progress.label}…`);
    setText(text, progress.text);
    bar.ariaLabel = progress.label;
    if (progress.done === null) bar.removeAttribute("value");
    else bar.value = progress.done;
  }

  return { update };
}

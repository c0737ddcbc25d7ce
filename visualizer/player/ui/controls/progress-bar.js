// The bar for a long task: what it is, how far it has got, and Stop.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setText } from "../../core/dom.js";

/** @import {Model} from "../../model/model.js" */

/** @param {Model} model @param {HTMLElement} root @param {HTMLElement} home */
export function createProgressBar(model, root, home) {
  const [label, text, bar] = [h("b", { role: "status" }), h("span"), h("progress")];
  const stop = button("Stop", () => model.progress?.stop());
  const element = h("div", { class: "strip underway", hidden: true }, label, text, bar, stop);

  // Nothing outside an open dialog can be pressed.
  function place() {
    const parent = root.querySelector("dialog[open]") ?? home;
    if (element.parentNode !== parent) parent.append(element);
  }
  root.addEventListener("close", place, true);

  const changed = changeDetector();
  function update() {
    const { progress } = model;
    if (!changed(progress)) return;
    element.hidden = !progress;
    if (!progress) return;
    place();
    setText(label, `${progress.label}…`);
    setText(text, progress.text);
    bar.ariaLabel = progress.label;
    if (progress.done === null) bar.removeAttribute("value");
    else bar.value = progress.done;
  }
  return { update };
}

// The bar for a long task: what it is, how far it has got, and Stop.

import { button, h, setText, watcher } from "../../core/dom.js";

/** @import {Model} from "../../model/model.js" */

/** @param {Model} model @param {HTMLElement} root @param {HTMLElement} home */
export function progressBar(model, root, home) {
  const [label, text, bar] = [h("b", { role: "status" }), h("span"), h("progress")];
  const stop = button("Stop", () => model.underway?.stop());
  const element = h("div", { class: "strip underway", hidden: true }, label, text, bar, stop);

  // Nothing outside an open dialog can be pressed.
  function place() {
    const parent = root.querySelector("dialog[open]") ?? home;
    if (element.parentNode !== parent) parent.append(element);
  }
  root.addEventListener("close", place, true);

  const changed = watcher();
  function update() {
    const { underway } = model;
    if (!changed(underway)) return;
    element.hidden = !underway;
    if (!underway) return;
    place();
    setText(label, `${underway.label}…`);
    setText(text, underway.text);
    bar.ariaLabel = underway.label;
    if (underway.done === null) bar.removeAttribute("value");
    else bar.value = underway.done;
  }
  return { update };
}

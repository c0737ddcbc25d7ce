// The one place for the mode that is on: its name, what it has to say, its controls, and the way out.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren, setText } from "../../core/dom.js";

/** @import {Model} from "../../model/model.js" */

/** @param {Model} model */
export function createModeBar(model) {
  const [title, text, choices] = [h("b"), h("span", { role: "status" }), h("div")];
  const exit = button("", () => model.leaveMode(), { class: "exit", "aria-keyshortcuts": "Escape" });
  const element = h("div", { class: "mode-bar", role: "group", "aria-label": "Mode" }, title, choices, text, exit);
  const changed = changeDetector();
  function update() {
    const { bar } = model.mode;
    element.hidden = !bar;
    setText(title, bar?.title ?? "");
    setText(text, bar?.text ?? "");
    setText(exit, bar?.exit ?? "");
    const offered = bar?.choices ?? [];
    // Not at every change: a button that is replaced under the pointer loses its click.
    if (changed(model.mode, offered.map(({ label }) => label).join()))
      setChildren(choices, ...offered.map(({ label, act }) => button(label, act)));
    for (const [i, { checked }] of offered.entries()) if (checked) choices.children[i].ariaPressed = String(checked());
  }
  return { element, update };
}

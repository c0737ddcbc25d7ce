// The bar over the graph for the mode that is on: its name, its controls, what it has to say, and the way out.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren, setText } from "../../core/dom.js";

/** @import {Model} from "../../model/model.js" */

/** @param {Model} model */
export function createModeBar(model) {
  const title = h("b");
  const buttons = h("div");
  const text = h("span", { role: "status" });
  const exitButton = button("", () => model.leaveMode(), { class: "exit", "aria-keyshortcuts": "Escape" });
  const attributes = { class: "mode-bar", role: "group", "aria-label": "Mode" };
  const element = h("div", attributes, title, buttons, text, exitButton);
  const choicesChanged = changeDetector();

  /** @param {Choice[]} choices */
  function updateButtons(choices) {
    // Rebuild the buttons only when needed, because a button that is replaced in mid-click loses the click.
    const labels = choices.map(({ label }) => label).join();
    if (choicesChanged(model.mode, labels)) {
      setChildren(buttons, ...choices.map(({ label, act }) => button(label, act)));
    }
    for (const [i, { checked }] of choices.entries()) {
      if (checked) buttons.children[i].ariaPressed = String(checked());
    }
  }

  function update() {
    const { bar } = model.mode;
    element.hidden = !bar;
    setText(title, bar?.title ?? "");
    setText(text, bar?.text ?? "");
    setText(exitButton, bar?.exit ?? "");
    updateButtons(bar?.choices ?? []);
  }

  return { element, update };
}

// A rail of tabs, and the one panel that is open. Closed panels do no work.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren, setText } from "../../core/dom.js";
import { drawing, iconButton } from "./icons.js";

/** @import {Model} from "../../model/model.js" */

const DISCREET = ["rules", "legend"]; // panels that say nothing of the run

/** @param {Model} model */
export function createSidebar(model) {
  /** @type {Map<Panel, HTMLButtonElement>} */
  const tabs = new Map();
  const rail = h("nav", { class: "rail", "aria-label": "Panels" });
  const title = h("h2");
  const body = h("div", { class: "body", tabindex: 0, role: "group" });
  const close = iconButton("close", "Close the panel", () => {
    [...tabs].find(([{ id }]) => id === model.switches.panel)?.[1].focus();
    model.setSwitches({ panel: null });
  });
  const element = h("aside", { class: "panel" }, h("div", { class: "heading" }, title, close), body);

  /** @param {Panel} panel */
  function add(panel) {
    const onclick = () => model.setSwitches({ panel: model.switches.panel === panel.id ? null : panel.id });
    const tab = h("button", { type: "button", class: "plain", onclick }, drawing(panel.icon), panel.label);
    tabs.set(panel, tab);
    rail.append(tab);
  }

  const switched = changeDetector();
  function update() {
    const allowed = (/** @type {Panel} */ { id }) => !model.mode.hidesRun || DISCREET.includes(id);
    const open = [...tabs.keys()].filter(allowed).find(({ id }) => id === model.switches.panel);
    if (switched(open, tabs.size, model.mode)) {
      for (const [panel, tab] of tabs) {
        if (panel !== open) panel.leave?.();
        tab.ariaPressed = String(panel === open);
        panel.occasional &&= panel !== open; // once it has been used, it stays
        tab.hidden = !allowed(panel) || (Boolean(panel.occasional) && !model.mode.tabs?.includes(panel.id));
      }
      element.hidden = !open;
      body.ariaLabel = open?.label ?? "";
      setText(title, open?.label ?? "");
      if (body.firstChild !== open?.element) {
        setChildren(body, open?.element);
        open?.update();
        open?.field?.focus();
      }
    }
    open?.update();
  }
  return { element, rail, add, update };
}

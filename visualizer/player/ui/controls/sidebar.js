// The sidebar: a rail of tabs, and the one panel that is open. Closed panels do no work.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren, setText } from "../../core/dom.js";
import { iconButton, iconFromPath } from "./icons.js";

/** @import {Model} from "../../model/model.js" */

/** These panels give nothing about the run away, so they stay available in a mode that hides the run. */
const PANELS_WITHOUT_SPOILERS = ["rules", "legend"];

/** @param {Model} model */
export function createSidebar(model) {
  /** @type {Map<Panel, HTMLButtonElement>} */
  const tabs = new Map();
  const rail = h("nav", { class: "rail", "aria-label": "Panels" });
  const title = h("h2");
  const heading = h("div", { class: "heading" }, title, iconButton("close", "Close the panel", closePanel));
  const body = h("div", { class: "body", tabindex: 0, role: "group" });
  const element = h("aside", { class: "panel" }, heading, body);
  const tabsChanged = changeDetector();

  /** @param {Panel} panel */
  function add(panel) {
    const attributes = { type: "button", class: "plain", onclick: () => togglePanel(panel) };
    const tab = h("button", attributes, iconFromPath(panel.icon), panel.label);
    tabs.set(panel, tab);
    rail.append(tab);
  }

  /** @param {Panel} panel */
  function togglePanel({ id }) {
    model.setSwitches({ panel: model.switches.panel === id ? null : id });
  }

  /** The Close button disappears with its panel, so the keyboard's focus moves to the panel's tab. */
  function closePanel() {
    const panel = findOpenPanel();
    if (panel) tabs.get(panel)?.focus();
    model.setSwitches({ panel: null });
  }

  /** @param {Panel} panel */
  function isAllowed({ id }) {
    return !model.mode.hidesRun || PANELS_WITHOUT_SPOILERS.includes(id);
  }

  function findOpenPanel() {
    return [...tabs.keys()].find((panel) => panel.id === model.switches.panel && isAllowed(panel));
  }

  /** @param {Panel | undefined} openPanel */
  function updateTabs(openPanel) {
    for (const [panel, tab] of tabs) {
      const isOpen = panel === openPanel;
      // An occasional panel has no tab until it is first opened. From then on it keeps its tab.
      if (isOpen) panel.occasional = false;
      else panel.onClose?.();
      const isOffered = !panel.occasional || model.mode.tabs?.includes(panel.id);
      tab.ariaPressed = String(isOpen);
      const isEmpty = !isOpen && panel.hasContent?.() === false;
      tab.hidden = !isAllowed(panel) || !isOffered || isEmpty;
    }
  }

  /** @param {Panel | undefined} panel */
  function showPanel(panel) {
    element.hidden = !panel;
    body.ariaLabel = panel?.label ?? "";
    setText(title, panel?.label ?? "");
    if (body.firstChild === panel?.element) return;
    setChildren(body, panel?.element);
    // The panel is filled before its field takes the focus.
    panel?.update();
    panel?.initialFocus?.focus();
  }

  function update() {
    const openPanel = findOpenPanel();
    if (tabsChanged(openPanel, tabs.size, model.mode, model.switches.snakes, model.playback.graph.arcs)) {
      updateTabs(openPanel);
      showPanel(openPanel);
    }
    openPanel?.update();
  }

  return { element, rail, add, update };
}

// A menu that drops from a button, built on the browser's own popover.

import { button, h, setChildren } from "../../core/dom.js";
import { icon } from "./icons.js";

// These are in pixels.
const MENU_WIDTH = 256;
const WIDTH_OF_MENU_WITH_ROWS = 420;
const MENU_MARGIN = 4;

/**
 * Returns a button with a menu that drops from it. The menu is filled each time that it opens, so it is up to date.
 * @param {string} label
 * @param {Choice[]} choices
 */
export function createMenu(label, choices) {
  const hasRows = choices.some(({ short }) => short);
  const popover = h("div", { class: hasRows ? "menu rows" : "menu", popover: true });
  const opener = h("button", { type: "button", class: "plain" }, label, icon("down"));
  opener.popoverTargetElement = popover;
  popover.addEventListener("beforetoggle", (event) => {
    const { newState } = /** @type {ToggleEvent} */ (event);
    if (newState !== "open") return;
    setChildren(popover, ...menuSections(label, choices, popover));
    positionUnder(opener, popover, hasRows ? WIDTH_OF_MENU_WITH_ROWS : MENU_WIDTH);
  });
  return h("div", {}, opener, popover);
}

/**
 * Each group of choices gets a section. The choices of no group come first, without a heading.
 * @param {string} menuLabel
 * @param {Choice[]} choices
 * @param {HTMLElement} popover
 */
function menuSections(menuLabel, choices, popover) {
  const ungrouped = choices.filter(({ group }) => !group);
  const grouped = choices.filter(({ group }) => group);
  const groups = Map.groupBy([...ungrouped, ...grouped], ({ group }) => group ?? "");
  return [...groups].map(([heading, members]) => {
    const isRow = Boolean(members[0].short);
    const attributes = { class: isRow && "row", role: "group", "aria-label": heading || menuLabel };
    const items = members.map((choice) => menuItem(choice, popover));
    return h("div", attributes, heading && h("p", {}, heading), ...items);
  });
}

/**
 * @param {Choice} choice
 * @param {HTMLElement} popover
 */
function menuItem(choice, popover) {
  function onClick() {
    popover.hidePopover();
    choice.act();
  }
  const state = {
    disabled: choice.enabled?.() === false,
    "aria-pressed": choice.checked && String(choice.checked()),
  };
  if (choice.short) return button(choice.short, onClick, { "aria-label": choice.label, title: choice.label, ...state });
  return button(choice.label, onClick, { class: "plain", ...state });
}

/**
 * Puts a menu under its button, or as near to that as the window allows.
 * @param {HTMLElement} opener
 * @param {HTMLElement} popover
 * @param {number} width
 */
function positionUnder(opener, popover, width) {
  const availableWidth = innerWidth - 2 * MENU_MARGIN;
  popover.style.width = `${Math.min(width, availableWidth)}px`;
  const openerBox = opener.getBoundingClientRect();
  const top = openerBox.bottom + MENU_MARGIN;
  const left = Math.max(MENU_MARGIN, Math.min(openerBox.left, availableWidth - width));
  popover.style.inset = `${top}px auto auto ${left}px`;
}

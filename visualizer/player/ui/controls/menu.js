// A menu that drops from a button, built on the browser's own popover.

import { button, h, setChildren } from "../../core/dom.js";
import { icon } from "./icons.js";

// These are in pixels.
const MENU_WIDTH = 256;
const WIDTH_OF_MENU_WITH_ROWS = 420;
const WIDTH_OF_MENU_WITH_SENTENCES = 340;
const MENU_MARGIN = 4;

/**
 * Returns a button with a menu that drops from it. The menu is filled each time that it opens, so it is up to date.
 * @param {string} label
 * @param {Choice[]} choices
 * @param {string} openerClass
 */
export function createMenu(label, choices, openerClass = "plain") {
  const hasRows = choices.some(({ short }) => short);
  const popover = h("div", { class: hasRows ? "menu rows" : "menu", popover: true });
  const opener = h("button", { type: "button", class: openerClass }, label, icon("down"));
  opener.popoverTargetElement = popover;
  popover.addEventListener("beforetoggle", (event) => {
    const { newState } = /** @type {ToggleEvent} */ (event);
    if (newState !== "open") return;
    setChildren(popover, ...menuSections(label, choices, close));
    positionUnder(opener, popover, widthFor(choices));
  });

  /** The focus goes back to the menu's button before a choice acts, so it also returns there from a dialog. */
  function close() {
    popover.hidePopover();
    opener.focus();
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (!popover.matches(":popover-open")) return;
    if (event.key === "Escape") close();
    else if (!moveFocus(popover, event.key)) return;
    event.preventDefault();
  }

  // Safari does not focus a button that is clicked, and the keys would then not come here.
  opener.addEventListener("click", () => opener.focus());
  return h("div", { onkeydown: onKeyDown }, opener, popover);
}

/**
 * Moves the focus among a menu's choices, and round from the last to the first. Returns false for any other key.
 * @param {HTMLElement} popover
 * @param {string} key
 */
function moveFocus(popover, key) {
  const items = [...popover.querySelectorAll("button")].filter(({ disabled }) => !disabled);
  const index = items.findIndex((item) => item.matches(":focus"));
  const next = (index + 1) % items.length;
  const previous = Math.max(index, 0) - 1;
  /** @type {Record<string, number>} */
  const targets = { ArrowDown: next, ArrowRight: next, ArrowUp: previous, ArrowLeft: previous, Home: 0, End: -1 };
  if (!(key in targets)) return false;
  items.at(targets[key])?.focus();
  return true;
}

/** @param {Choice[]} choices */
function widthFor(choices) {
  if (choices.some(({ short }) => short)) return WIDTH_OF_MENU_WITH_ROWS;
  return choices.some(({ about }) => about) ? WIDTH_OF_MENU_WITH_SENTENCES : MENU_WIDTH;
}

/**
 * Each group of choices gets a section. The choices of no group come first, without a heading.
 * @param {string} menuLabel
 * @param {Choice[]} choices
 * @param {() => void} close
 */
function menuSections(menuLabel, choices, close) {
  const ungrouped = choices.filter(({ group }) => !group);
  const grouped = choices.filter(({ group }) => group);
  const groups = Map.groupBy([...ungrouped, ...grouped], ({ group }) => group ?? "");
  return [...groups].map(([heading, members]) => {
    const isRow = Boolean(members[0].short);
    const attributes = { class: isRow && "row", role: "group", "aria-label": heading || menuLabel };
    const items = members.map((choice) => menuItem(choice, close));
    return h("div", attributes, heading && h("p", {}, heading), ...items);
  });
}

/**
 * @param {Choice} choice
 * @param {() => void} close
 */
function menuItem(choice, close) {
  function onClick() {
    close();
    choice.act();
  }
  const state = {
    disabled: choice.enabled?.() === false,
    "aria-pressed": choice.checked && String(choice.checked()),
  };
  if (choice.short) return button(choice.short, onClick, { "aria-label": choice.label, title: choice.label, ...state });
  if (!choice.about) return button(choice.label, onClick, { class: "plain", ...state });
  const content = h("span", {}, choice.label, h("small", {}, choice.about));
  const names = { "aria-label": choice.label, "aria-description": choice.about };
  return button(content, onClick, { class: "plain", ...names, ...state });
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

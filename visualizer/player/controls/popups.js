// Menus and dialogs, on the browser's own popover and dialog.

import { button, h, refill } from "../dom.js";
import { icon, iconButton } from "./icons.js";

/** @param {string} label @param {(Choice | string)[]} choices a string is a heading */
export function menu(label, choices) {
  const list = h("div", { class: "menu", popover: true });
  const opener = h("button", { type: "button", class: "plain" }, label, icon("down"));
  opener.popoverTargetElement = list;

  /** @param {Choice} choice */
  const item = (choice) => {
    const act = () => {
      list.hidePopover();
      choice.act();
    };
    return button(choice.label, act, {
      class: "plain",
      disabled: choice.enabled?.() === false,
      "aria-pressed": choice.checked && String(choice.checked()),
    });
  };
  list.addEventListener("beforetoggle", (event) => {
    if (/** @type {ToggleEvent} */ (event).newState !== "open") return;
    refill(list, ...choices.map((choice) => (typeof choice === "string" ? h("p", {}, choice) : item(choice))));
    const { left, bottom } = opener.getBoundingClientRect();
    list.style.inset = `${bottom + 4}px auto auto ${Math.max(4, Math.min(left, innerWidth - 264))}px`;
  });
  return h("div", {}, opener, list);
}

/** @param {HTMLElement} root @param {string} title @param {Node[]} content */
export function dialog(root, title, ...content) {
  const element = h("dialog", { "aria-label": title });
  const close = iconButton("close", "Close", () => element.close());
  element.append(h("div", { class: "heading" }, h("h2", {}, title), close), ...content);
  root.append(element);
  return element;
}

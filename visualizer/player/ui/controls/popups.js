// Menus and dialogs, on the browser's own popover and dialog.

import { button, h, setChildren } from "../../core/dom.js";
import { icon, iconButton } from "./icons.js";

/** @param {string} label @param {Choice[]} choices */
export function menu(label, choices) {
  const list = h("div", { class: choices.some(({ short }) => short) ? "menu rows" : "menu", popover: true });
  const opener = h("button", { type: "button", class: "plain" }, label, icon("down"));
  opener.popoverTargetElement = list;

  /** @param {Choice} choice */
  const item = (choice) => {
    const act = () => {
      list.hidePopover();
      choice.act();
    };
    return button(choice.short ?? choice.label, act, {
      class: !choice.short && "plain",
      "aria-label": choice.short && choice.label,
      title: choice.short && choice.label,
      disabled: choice.enabled?.() === false,
      "aria-pressed": choice.checked && String(choice.checked()),
    });
  };
  /** @param {string} name @param {Choice[]} members */
  const section = (name, members) => {
    const attributes = { class: members[0].short && "row", role: "group", "aria-label": name || label };
    return h("div", attributes, name && h("p", {}, name), ...members.map(item));
  };
  list.addEventListener("beforetoggle", (event) => {
    if (/** @type {ToggleEvent} */ (event).newState !== "open") return;
    const groups = [...Map.groupBy(choices, ({ group }) => group ?? "")].sort(([a], [b]) => +Boolean(a) - +Boolean(b));
    setChildren(list, ...groups.map(([name, members]) => section(name, members)));
    const width = list.matches(".rows") ? 420 : 256;
    list.style.width = `${Math.min(width, innerWidth - 8)}px`;
    const { left, bottom } = opener.getBoundingClientRect();
    list.style.inset = `${bottom + 4}px auto auto ${Math.max(4, Math.min(left, innerWidth - width - 8))}px`;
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

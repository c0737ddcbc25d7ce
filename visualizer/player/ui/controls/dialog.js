// A dialog, built on the browser's own.

import { h } from "../../core/dom.js";
import { iconButton } from "./icons.js";

/**
 * Adds a dialog to the page, with a title and a Close button. It stays closed until the caller shows it.
 * @param {HTMLElement} root
 * @param {string} title
 * @param {Node[]} content
 */
export function createDialog(root, title, ...content) {
  const element = h("dialog", { "aria-label": title });
  const closeButton = iconButton("close", "Close", () => element.close());
  const heading = h("div", { class: "heading" }, h("h2", {}, title), closeButton);
  element.append(heading, ...content);
  root.append(element);
  return element;
}

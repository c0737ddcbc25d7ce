// The keyboard, and a clicker, which sends Page Up and Page Down.

import { h, row, table } from "../../core/dom.js";
import { dialog } from "./popups.js";

/** @typedef {{keys: string[], shown: string, does: string, act(event: KeyboardEvent): void, applies?(event: KeyboardEvent): boolean, whileTyping?(): boolean}} Binding */

/**
 * @param {string} keys as `KeyboardEvent.key`, with "Ctrl+" or "Shift+" before; or "any"
 * @param {string} shown
 * @param {string} does
 * @param {Binding["act"]} act
 * @returns {Binding}
 */
export const keyBinding = (keys, shown, does, act) => ({ keys: keys.split("|"), shown, does, act });

/** @param {KeyboardEvent} event */
function nameOf({ key, ctrlKey, metaKey, shiftKey }) {
  const control = ctrlKey || metaKey;
  const plain = key.length === 1;
  return `${control ? "Ctrl+" : ""}${shiftKey && (control || !plain) ? "Shift+" : ""}${plain ? key.toLowerCase() : key}`;
}

/**
 * @param {HTMLElement} root
 * @param {Binding[]} bindings more may be added later
 * @returns {() => void} shows the list
 */
export function listenToKeys(root, bindings) {
  // A control that the mouse left focused must not keep the space bar and the arrows from the player.
  let byPointer = false;
  root.addEventListener(
    "pointerdown",
    () => {
      byPointer = true;
    },
    true,
  );
  root.addEventListener("change", ({ target }) => {
    if (byPointer && target instanceof HTMLSelectElement) target.blur();
  });

  addEventListener(
    "keydown",
    (event) => {
      const target = event.target instanceof Element ? event.target : root;
      if (event.key === "Tab" || target.matches("select")) byPointer = false;
      const typing = target.matches("textarea, select, input:not([type=range], [type=checkbox])");
      const pressing = event.key === " " && !byPointer && target.matches("button, summary, [type=checkbox]");
      if (event.key.length === 1 && !typing) event.stopPropagation(); // Streamlit has shortcuts of its own on letters
      if (pressing || event.altKey || event.isComposing) return;
      if (root.querySelector("dialog[open], :popover-open") || target.closest("[role=dialog]")) return;
      const fitting = bindings.filter(({ keys }) => keys.includes(nameOf(event)) || keys.includes("any"));
      // One that applies only at times goes before one that always does.
      const found = fitting.find(({ applies }) => applies?.(event)) ?? fitting.find(({ applies }) => !applies);
      if (!found || (typing && !found.whileTyping?.())) return;
      event.preventDefault();
      if (byPointer && target instanceof HTMLElement) target.blur();
      found.act(event);
    },
    true,
  );

  const list = h("div");
  const help = dialog(root, "Keys", list);
  return () => {
    const rows = bindings.map(({ shown, does }) => row(h("kbd", {}, shown), does));
    list.replaceChildren(table(["Key", "Does"], rows));
    help.showModal();
  };
}

// Handles the keyboard, and a presenter's clicker, which sends Page Up and Page Down. A key goes to the active mode
// first, and to the player's shortcuts only if the mode does not bind that key.

/** @import {Model} from "../model/model.js" */

const TEXT_FIELDS = "textarea, select, input:not([type=range], [type=checkbox])";
const PRESSED_BY_SPACE = "button, summary, [type=checkbox]";

/**
 * @param {Model} model
 * @param {KeyBinding[]} shortcuts
 * @param {KeyboardEvent} event
 */
export function bindingFor(model, shortcuts, event) {
  const name = nameOf(event);
  const bindings = [...model.mode.keys, ...shortcuts];
  return bindings.find(({ keys }) => (Array.isArray(keys) ? keys.includes(name) : keys(event)));
}

/** @param {KeyboardEvent} event */
function nameOf({ key, ctrlKey, metaKey, shiftKey }) {
  const isCharacter = key.length === 1;
  const withControl = ctrlKey || metaKey;
  // Some keyboards need Shift to type a character such as "?" or "+", so Shift with a character counts only with Ctrl.
  const withShift = shiftKey && (withControl || !isCharacter);
  return `${withControl ? "Ctrl+" : ""}${withShift ? "Shift+" : ""}${isCharacter ? key.toLowerCase() : key}`;
}

/**
 * @param {Model} model
 * @param {HTMLElement} root
 * @param {KeyBinding[]} shortcuts More may be added to the list later.
 */
export function listenToKeys(model, root, shortcuts) {
  // Whether the focus came from a click. If so, Space and the arrows go to the player, not to the focused control.
  let focusedByPointer = false;

  function onPointerDown() {
    focusedByPointer = true;
  }

  /** @param {Event} event */
  function onChange({ target }) {
    if (focusedByPointer && target instanceof HTMLSelectElement) target.blur();
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const target = event.target instanceof Element ? event.target : root;
    // Someone who presses Tab, or a key in a list, is using the keyboard. The focus must then stay where it is.
    if (event.key === "Tab" || target.matches("select")) focusedByPointer = false;
    const isTyping = target.matches(TEXT_FIELDS);
    // Streamlit, which may host the player, has its own shortcuts on letters, so it must not see these keys.
    if (event.key.length === 1 && !isTyping) event.stopPropagation();

    const pressesControl = event.key === " " && !focusedByPointer && target.matches(PRESSED_BY_SPACE);
    if (pressesControl || event.altKey || event.isComposing) return;
    const isInPopup = root.querySelector("dialog[open], :popover-open") || target.closest("[role=dialog]");
    if (isInPopup) return;

    const binding = bindingFor(model, shortcuts, event);
    if (!binding || (isTyping && !binding.whileTyping?.())) return;
    event.preventDefault();
    if (focusedByPointer && target instanceof HTMLElement) target.blur();
    binding.act(event);
  }

  root.addEventListener("pointerdown", onPointerDown, { capture: true });
  root.addEventListener("change", onChange);
  addEventListener("keydown", onKeyDown, { capture: true });
}

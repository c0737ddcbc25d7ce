// The dialog that lists the keys: first those of the mode that is on, and then those that work everywhere.

import { h, setChildren, table, tableRow } from "../../core/dom.js";
import { createDialog } from "./dialog.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {HTMLElement} root
 * @param {KeyBinding[]} shortcuts
 */
export function createKeyList(model, root, shortcuts) {
  const list = h("div");
  const element = createDialog(root, "Keys", list);

  function open() {
    const { mode } = model;
    const modeRows = rowsFor(mode.keys, `${mode.bar?.title}: `);
    const workingShortcuts = shortcuts.filter((shortcut) => !isTakenBy(mode, shortcut));
    setChildren(list, table(["Key", "Does"], [...modeRows, ...rowsFor(workingShortcuts, "")]));
    element.showModal();
  }
  return { open };
}

/**
 * Whether the mode binds every key of a shortcut, so that the shortcut does nothing for now.
 * @param {ActiveMode} mode
 * @param {KeyBinding} shortcut
 */
function isTakenBy(mode, { keys }) {
  const modeKeys = mode.keys.flatMap((binding) => (Array.isArray(binding.keys) ? binding.keys : []));
  return Array.isArray(keys) && keys.every((key) => modeKeys.includes(key));
}

/**
 * @param {KeyBinding[]} bindings
 * @param {string} prefix
 */
function rowsFor(bindings, prefix) {
  const listed = bindings.flatMap(({ help }) => (help ? [help] : []));
  return listed.map(([keys, does]) => tableRow(h("kbd", {}, keys), prefix + does));
}

// A dialog that asks for a few numbers and checkboxes, and passes their values to a function that makes something.

import { h, hint, setText } from "../core/dom.js";
import { messageOf } from "../core/wording.js";
import { wasStopped } from "../model/tasks.js";
import { createDialog } from "../ui/controls/dialog.js";

/**
 * @template Values
 * @typedef {object} FormField
 * @property {keyof Values} name
 * @property {string} label
 * @property {number | boolean} initial A boolean makes the field a checkbox.
 */

/**
 * @template Values
 * @param {HTMLElement} root
 * @param {object} form
 * @param {string} form.title
 * @param {string} form.about
 * @param {FormField<NoInfer<Values>>[]} form.fields
 * @param {(values: Values) => Promise<unknown>} form.onSubmit If it rejects, the dialog shows the error.
 * @returns {{inputs: HTMLInputElement[], open(): void}} `inputs` are in the order of the fields.
 */
export function createFormDialog(root, { title, about, fields, onSubmit }) {
  const inputs = fields.map(({ name, initial }) => createInput(String(name), initial));
  const labels = fields.map(({ label }, i) => h("label", { class: "field" }, label, inputs[i]));
  const errorLine = h("p", { class: "error", role: "alert" });
  const submitButton = h("button", { class: "primary" }, "Make it");
  const form = h("form", {}, hint(about), ...labels, errorLine, submitButton);
  const element = createDialog(root, title, form);

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const entries = inputs.map((input) => [input.name, valueIn(input)]);
    setText(errorLine, "");
    try {
      await onSubmit(Object.fromEntries(entries));
      element.close();
    } catch (error) {
      if (wasStopped(error)) return;
      setText(errorLine, messageOf(error));
      // The dialog may have been closed while the work went on.
      if (!element.open) element.showModal();
    }
  });
  return { inputs, open: () => element.showModal() };
}

/**
 * @param {string} name
 * @param {number | boolean} initial
 */
function createInput(name, initial) {
  if (typeof initial === "boolean") return h("input", { name, type: "checkbox", checked: initial });
  return h("input", { name, type: "number", value: initial, required: true });
}

/** @param {HTMLInputElement} input */
const valueIn = (input) => (input.type === "checkbox" ? input.checked : input.valueAsNumber);

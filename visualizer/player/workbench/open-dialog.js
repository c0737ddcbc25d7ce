// Opening a file or pasted text, saying what was read, and letting the user overrule a guess.

import { dialog } from "../controls/popups.js";
import { button, h, setText } from "../dom.js";
import { hint } from "../panels/parts.js";
import { wasStopped } from "../state/tasks.js";
import { messageOf } from "../wording.js";
import { isBackup } from "./keeping/backup.js";
import { recallText, remember } from "./keeping/loose.js";
import { base64Of, callJson } from "./server.js";

/** @import {Workspace} from "./workspace.js" */

/** @param {Opened} opened */
export const summaryOf = ({ summary, notices }) => `Read ${[summary, ...notices.map(({ text }) => text)].join("; ")}.`;

/**
 * @param {HTMLElement} root
 * @param {Workspace} workspace
 * @param {PageData} data
 * @param {(file: File) => unknown} restore takes a file of all My graphs
 */
export function openDialog(root, workspace, { limits, overrules, readable }, restore) {
  const { model } = workspace;
  const chooser = h("input", { type: "file", "aria-label": "Graph file" });
  const pasted = h("textarea", {
    rows: 7,
    "aria-label": "Pasted graph",
    spellcheck: "false",
    placeholder: "a b -3\nb c 1\nc a 4",
  });
  const error = h("p", { class: "error", role: "alert" });
  const fields = Object.entries(overrules).map(([name, help]) =>
    h("input", { name, title: help, placeholder: help.split(": ").at(-1) }),
  );
  /** @type {File | string | null} */
  let last = null;
  const again = button("Read it again", () => last !== null && read(last, typedOptions()), { disabled: true });
  const box = dialog(
    root,
    "Open a graph",
    chooser,
    hint(`${readable}. Or paste it:`),
    pasted,
    error,
    h(
      "details",
      {},
      h("summary", {}, "Overrule a guess"),
      ...fields.map((field) => h("label", { class: "field" }, field.name, field)),
      again,
    ),
    button("Open the pasted text", () => read(pasted.value, typedOptions()), { class: "primary" }),
  );
  pasted.value = recallText("pasted") ?? "";
  pasted.addEventListener("input", () => remember("pasted", pasted.value));

  const typedOptions = () =>
    Object.fromEntries(fields.filter(({ value }) => value.trim()).map(({ name, value }) => [name, value.trim()]));

  /** @param {File | string} input @param {Record<string, string>} options */
  async function read(input, options) {
    [last, again.disabled] = [input, false];
    setText(error, "");
    try {
      const isText = typeof input === "string";
      if (isText && !input.trim()) throw new Error("Paste a graph first, or choose a file.");
      if (!isText && (await isBackup(input))) {
        box.close();
        return void restore(input);
      }
      if ((isText ? input.length : input.size) > limits.bytes)
        throw new Error(`That is over the limit of ${Math.round(limits.bytes / 1e6)} MB.`);
      const opened = await workspace.fetch(isText ? "Reading the text" : `Reading ${input.name}`, async (task) => {
        const source = isText
          ? { name: "Pasted graph", text: input }
          : { name: input.name, data: await base64Of(input) };
        return callJson("read", { ...source, options }, task);
      });
      box.close();
      for (const field of fields) field.value = "";
      workspace.open(opened.graph);
      const choices = opened.notices.flatMap(({ choices }) =>
        choices.map(({ label, option, value }) => ({ label, act: () => read(input, { ...options, [option]: value }) })),
      );
      model.set({ message: { text: summaryOf(opened), stays: opened.notices.length > 0, choices } });
    } catch (failure) {
      if (wasStopped(failure)) return;
      setText(error, messageOf(failure));
      if (!box.open) box.showModal();
    }
  }

  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    if (file) read(file, typedOptions());
    chooser.value = ""; // so that the same file, mended, can be chosen again
  });
  root.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  root.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    read(file, {});
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    const text = clipboardData?.getData("text");
    if (!text || (target instanceof Element && target.matches("input, textarea"))) return;
    pasted.value = text;
    read(text, {});
  });
  return () => box.showModal();
}

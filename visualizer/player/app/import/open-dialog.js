// The Open dialog, which shows how a file or a text is read as it is chosen or typed; also dropping and pasting.

import { button, h, setChildren, setText } from "../../core/dom.js";
import { messageOf } from "../../core/wording.js";
import { wasStopped } from "../../model/tasks.js";
import { dialog } from "../../ui/controls/popups.js";
import { hint } from "../../ui/panels/shared.js";
import { isBackup } from "../storage/backup-file.js";
import { recallText, remember } from "../storage/web-storage.js";
import { previewOf } from "./preview.js";
import { messageAbout, readInput, readingLabel, warningOf } from "./read-input.js";

/** @import {Options} from "./read-input.js" */
/** @import {Editor} from "../editor/editor.js" */

const PAUSE = 350; // milliseconds of no typing before the text is read

export class OpenDialog {
  #pasted = h("textarea", {
    rows: 9,
    "aria-label": "Pasted graph",
    spellcheck: "false",
    placeholder: "a b -3\nb c 1\nc a 4",
  });
  #error = h("p", { class: "error", role: "alert" });
  #preview = h("div", { class: "preview", "data-testid": "preview", "aria-live": "polite" });
  #overruled = h("ul", { class: "guesses" });
  #confirm = button("", () => this.#openInput(), { class: "primary" });
  /** @type {File | null} The input, unless that is the pasted text. */ #file = null;
  /** @type {Opened | null} Of the present input and options. */ #previewed = null;
  /** @type {File | string | null} What was opened last. */ #last = null;
  #again = button("Read it again", () => this.#last !== null && this.read(this.#last, this.#options), { hidden: true });
  #turn = 0;
  #timer = 0;
  #fields;
  #box;
  #editor;
  #limits;
  #restore;

  /**
   * @param {HTMLElement} root
   * @param {Editor} editor
   * @param {PageData} data
   * @param {(file: File) => unknown} restore takes a file of all My graphs
   */
  constructor(root, editor, { limits, overrules, readable }, restore) {
    this.#editor = editor;
    this.#limits = limits;
    this.#restore = restore;
    this.#fields = Object.entries(overrules).map(([name, help]) =>
      h("input", { name, title: help, placeholder: help.split(": ").at(-1), oninput: () => this.#changed(PAUSE) }),
    );
    const chooser = h("input", { type: "file", "aria-label": "Graph file" });
    const labels = this.#fields.map((field) => h("label", { class: "field" }, field.name, field));
    const overrule = h("details", {}, h("summary", {}, "Overrule a guess"), ...labels, this.#again);
    const given = h("div", {}, chooser, hint("Or paste it:"), this.#pasted, overrule);
    const read = h("div", {}, this.#error, this.#overruled, this.#preview);
    this.#preview.dataset.hint = `How your graph is read shows here before you open it. Known forms: ${readable}.`;
    this.#box = dialog(root, "Open a graph", h("div", { class: "sides" }, given, read), this.#confirm);
    this.#box.classList.add("opener");
    this.#box.addEventListener("close", () => editor.model.tasks.stopUnwanted());

    this.#pasted.value = recallText("pasted") ?? "";
    this.#pasted.addEventListener("beforeinput", () => {
      const { value, selectionStart, selectionEnd } = this.#pasted;
      // A slip that is mended keeps the choices made for this text. Another text does not.
      if (this.#file || 2 * (selectionEnd - selectionStart) >= value.length) this.#choose({});
    });
    this.#pasted.addEventListener("input", () => {
      remember("pasted", this.#pasted.value);
      this.#file = null;
      this.#changed(PAUSE);
    });
    chooser.addEventListener("change", () => {
      if (chooser.files?.[0]) this.#take(chooser.files[0]);
      chooser.value = ""; // so that the same file, mended, can be chosen again
    });
    this.#listenTo(root);
  }

  show() {
    this.#box.showModal();
    this.#changed(0);
  }

  /** Read, unless it was previewed, and open. A fault is shown in the dialog. @param {File | string} input @param {Options} options @param {Opened | null} previewed */
  async read(input, options, previewed = null) {
    try {
      const reading = async (/** @type {Task} */ task) => previewed ?? readInput(input, options, this.#limits, task);
      const opened = await this.#editor.fetchGraph(readingLabel(input), reading);
      if (!opened.marked.length || this.#box.open || Object.keys(options).length)
        return this.#open(opened, input, options);
      // A shape is a guess, and is shown before it is opened.
      this.#give(input, options);
      this.show();
    } catch (failure) {
      if (wasStopped(failure)) return;
      this.#give(input, options);
      this.#reset();
      setText(this.#error, messageOf(failure));
      if (!this.#box.open) this.#box.showModal();
    }
  }

  /** @param {HTMLElement} root */
  #listenTo(root) {
    root.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    root.addEventListener("drop", (event) => {
      if (!event.dataTransfer?.files[0]) return;
      event.preventDefault();
      this.#take(event.dataTransfer.files[0]);
    });
    addEventListener("paste", ({ target, clipboardData }) => {
      const text = clipboardData?.getData("text");
      if (!text || (target instanceof Element && target.matches("input:not([type=file]), textarea"))) return;
      this.#give(text, {});
      if (this.#box.open) this.#changed(0);
      else if (!root.querySelector("dialog[open]")) this.read(text, {});
    });
  }

  /** @param {File | string} input @param {Options} options */
  #give(input, options) {
    if (typeof input === "string") this.#pasted.value = input;
    this.#file = typeof input === "string" ? null : input;
    this.#choose(options);
  }

  /** @param {Options} options */
  #choose(options) {
    for (const field of this.#fields) field.value = options[field.name] ?? "";
  }

  get #input() {
    return this.#file ?? this.#pasted.value;
  }

  /** @returns {Options} */
  get #options() {
    return Object.fromEntries(
      this.#fields.filter(({ value }) => value.trim()).map(({ name, value }) => [name, value.trim()]),
    );
  }

  /** @param {File} file */
  async #take(file) {
    if (await isBackup(file).catch(() => false)) {
      this.#box.close();
      this.#restore(file);
    } else if (this.#box.open) {
      this.#give(file, {});
      this.#changed(0);
    } else this.read(file, {});
  }

  /** Whatever was shown or under way no longer holds. */
  #reset() {
    clearTimeout(this.#timer);
    [this.#previewed, this.#turn] = [null, this.#turn + 1];
    this.#editor.model.tasks.stopUnwanted();
    setText(this.#error, "");
    setText(this.#confirm, this.#file ? `Open ${this.#file.name}` : "Open the pasted text");
    setChildren(this.#preview);
    const undo = (/** @type {string} */ option) => button("Undo that", () => this.#overrule({ option, value: "" }));
    const chosen = Object.entries(this.#options).map(([name, value]) =>
      h("li", {}, h("span", {}, `You chose ${name}: ${value}.`), undo(name)),
    );
    setChildren(this.#overruled, ...chosen);
  }

  /** The old preview stays, dimmed, while the user types. @param {number} wait */
  #changed(wait) {
    const old = [...this.#preview.children];
    this.#reset();
    if (!this.#file && !this.#pasted.value.trim()) return;
    setChildren(this.#preview, ...old);
    this.#preview.inert = true;
    this.#timer = setTimeout(() => this.#look(), wait);
  }

  async #look() {
    const [turn, input, options] = [this.#turn, this.#input, this.#options];
    const wanted = () => turn === this.#turn && this.#box.open;
    try {
      const reading = (/** @type {Task} */ task) => readInput(input, options, this.#limits, task);
      const opened = await this.#editor.model.tasks.run(readingLabel(input), reading, wanted);
      const setSource = (/** @type {number} */ source) => {
        this.#previewed = { ...opened, graph: { ...opened.graph, source } };
      };
      this.#previewed = opened;
      setChildren(this.#preview, ...previewOf(opened, (one) => this.#overrule(one), setSource));
      this.#preview.inert = false;
    } catch (failure) {
      if (!wanted()) return;
      setChildren(this.#preview);
      setText(this.#error, wasStopped(failure) ? "" : messageOf(failure));
    }
  }

  /** @param {{option: string, value: string}} overruling */
  #overrule({ option, value }) {
    for (const field of this.#fields) if (field.name === option) field.value = value;
    this.#confirm.focus();
    this.#changed(0);
  }

  #openInput() {
    const previewed = this.#previewed;
    if (!previewed) this.#reset();
    this.read(this.#input, this.#options, previewed);
  }

  /** @param {Opened} opened @param {File | string} input @param {Options} options */
  #open(opened, input, options) {
    this.#box.close();
    this.#choose({});
    [this.#file, this.#last, this.#again.hidden] = [null, input, false];
    this.#reset();
    this.#editor.open(opened.graph, warningOf(opened));
    this.#editor.model.showMessage(messageAbout(opened, (more) => this.read(input, { ...options, ...more })));
  }
}

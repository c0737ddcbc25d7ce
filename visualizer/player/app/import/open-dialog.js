// The Open dialog. It previews a file or a text while the user chooses or types it, and then opens it in the editor.
// A file that is dropped on the app, or a text that is pasted there, is opened through this class too.

import { button, h, hint, setChildren, setText } from "../../core/dom.js";
import { messageOf } from "../../core/wording.js";
import { wasStopped } from "../../model/tasks.js";
import { createDialog } from "../../ui/controls/dialog.js";
import { isBackup } from "../storage/backup-file.js";
import { recallText, remember } from "../storage/web-storage.js";
import { listenForDroppedFile, listenForPastedText } from "./drop-and-paste.js";
import { renderPreview } from "./open-dialog-preview.js";
import { messageAboutReading, readInput, readingLabel, warningFieldOf } from "./read-input.js";

/** @import {GraphInput, ReadOptions} from "./read-input.js" */
/** @import {Editor} from "../editor/editor.js" */

/** The text is read once nothing has been typed for this long. */
const TYPING_PAUSE_MS = 350;

export class OpenDialog {
  #fileChooser = h("input", { type: "file", "aria-label": "Graph file" });
  #textArea = h("textarea", {
    rows: 9,
    "aria-label": "Pasted graph",
    spellcheck: "false",
    placeholder: "a b -3\nb c 1\nc a 4",
  });
  #errorLine = h("p", { class: "error", role: "alert" });
  #chosenOptionsList = h("ul", { class: "guesses" });
  #preview = h("div", { class: "preview", "data-testid": "preview", "aria-live": "polite" });
  #openButton = button("", () => this.#onOpenClick(), { class: "primary" });
  #readAgainButton = button("Read it again", () => this.#onReadAgainClick(), { hidden: true });
  /** One text field for each option of reading. A value in a field overrules Python's guess for that option. */
  #optionFields;
  #dialog;

  /**
   * The file that was chosen or dropped. While this is null, the input is the text in the text area.
   * @type {File | null}
   */
  #file = null;
  /**
   * The result of reading the present input with the present options. It is null until the preview has arrived.
   * @type {Opened | null}
   */
  #previewed = null;
  /** @type {GraphInput | null} */
  #lastOpened = null;
  /** Counts the times that the preview was cleared. A task that is reading for an older preview is then stopped. */
  #previewVersion = 0;
  #previewTimer = 0;

  #root;
  #editor;
  #limits;
  #restoreBackup;

  /**
   * @param {HTMLElement} root
   * @param {Editor} editor
   * @param {PageData} data
   * @param {(file: File) => unknown} restoreBackup is given a file that holds all of My graphs
   */
  constructor(root, editor, { limits, overrules, readable }, restoreBackup) {
    this.#root = root;
    this.#editor = editor;
    this.#limits = limits;
    this.#restoreBackup = restoreBackup;
    this.#optionFields = Object.entries(overrules).map(([name, help]) => this.#createOptionField(name, help));
    this.#dialog = this.#createDialog();
    this.#preview.dataset.hint = `How your graph is read shows here before you open it. Known forms: ${readable}.`;
    this.#textArea.value = recallText("pasted") ?? "";

    this.#dialog.addEventListener("close", () => editor.model.tasks.stopUnwanted());
    this.#textArea.addEventListener("beforeinput", () => this.#beforeTextChange());
    this.#textArea.addEventListener("input", () => this.#onTextChange());
    this.#fileChooser.addEventListener("change", () => this.#onFileChosen());
    listenForDroppedFile(root, (file) => this.#onFile(file));
    listenForPastedText((text) => this.#onPaste(text));
  }

  /**
   * @param {string} name
   * @param {string} help What follows its last colon is the field's placeholder.
   */
  #createOptionField(name, help) {
    const placeholder = help.split(": ").at(-1);
    return h("input", { name, title: help, placeholder, oninput: () => this.#schedulePreview(TYPING_PAUSE_MS) });
  }

  #createDialog() {
    const labels = this.#optionFields.map((field) => h("label", { class: "field" }, field.name, field));
    const options = h("details", {}, h("summary", {}, "Overrule a guess"), ...labels, this.#readAgainButton);
    const inputSide = h("div", {}, this.#fileChooser, hint("Or paste it:"), this.#textArea, options);
    const previewSide = h("div", {}, this.#errorLine, this.#chosenOptionsList, this.#preview);
    const sides = h("div", { class: "sides" }, inputSide, previewSide);
    const element = createDialog(this.#root, "Open a graph", sides, this.#openButton);
    element.classList.add("opener");
    return element;
  }

  show() {
    this.#dialog.showModal();
    this.#schedulePreview();
  }

  // Opening a graph.

  /**
   * Reads the input and opens its graph. If it cannot be read, the dialog shows why.
   * @param {GraphInput} input
   * @param {ReadOptions} options
   * @param {Opened | null} previewed is given if the input has already been read with these options
   */
  async readAndOpen(input, options, previewed = null) {
    try {
      const opened = await this.#editor.fetchGraph(
        readingLabel(input),
        async (task) => previewed ?? readInput(input, options, this.#limits, task),
      );
      // Python fills `marked` when it had to guess which pieces of the text make up an arc. The user must see such a
      // guess in the preview before the graph is opened.
      const isUnseenGuess = opened.marked.length > 0 && !this.#dialog.open && !Object.keys(options).length;
      if (isUnseenGuess) {
        this.#setInput(input, options);
        this.show();
      } else {
        this.#openInEditor(opened, input, options);
      }
    } catch (error) {
      if (wasStopped(error)) return;
      this.#setInput(input, options);
      this.#clearPreview();
      setText(this.#errorLine, messageOf(error));
      if (!this.#dialog.open) this.#dialog.showModal();
    }
  }

  /**
   * @param {Opened} opened
   * @param {GraphInput} input
   * @param {ReadOptions} options
   */
  #openInEditor(opened, input, options) {
    this.#dialog.close();
    this.#setOptions({});
    this.#file = null;
    this.#lastOpened = input;
    this.#readAgainButton.hidden = false;
    this.#clearPreview();
    this.#editor.open(opened.graph, warningFieldOf(opened));
    const message = messageAboutReading(opened, (extraOptions) =>
      this.readAndOpen(input, { ...options, ...extraOptions }),
    );
    this.#editor.model.showMessage(message);
  }

  // The input and its options.

  /** @returns {GraphInput} */
  get #input() {
    return this.#file ?? this.#textArea.value;
  }

  /** @returns {ReadOptions} */
  get #options() {
    const filledFields = this.#optionFields.filter(({ value }) => value.trim());
    return Object.fromEntries(filledFields.map(({ name, value }) => [name, value.trim()]));
  }

  /**
   * @param {GraphInput} input
   * @param {ReadOptions} options
   */
  #setInput(input, options) {
    if (typeof input === "string") {
      this.#textArea.value = input;
      this.#file = null;
    } else {
      this.#file = input;
    }
    this.#setOptions(options);
  }

  /** @param {ReadOptions} options */
  #setOptions(options) {
    for (const field of this.#optionFields) field.value = options[field.name] ?? "";
  }

  // What the user does.

  /**
   * Clears the options when the input is about to be replaced: when typing takes the place of a file, or of at least
   * half of the text. A small correction to the text keeps the options.
   */
  #beforeTextChange() {
    const { value, selectionStart, selectionEnd } = this.#textArea;
    const replacesHalfOrMore = selectionEnd - selectionStart >= value.length / 2;
    if (this.#file || replacesHalfOrMore) this.#setOptions({});
  }

  #onTextChange() {
    remember("pasted", this.#textArea.value);
    this.#file = null;
    this.#schedulePreview(TYPING_PAUSE_MS);
  }

  #onFileChosen() {
    const file = this.#fileChooser.files?.[0];
    if (file) this.#onFile(file);
    // The chooser is emptied so that the same file can be chosen again once it has been mended.
    this.#fileChooser.value = "";
  }

  /** @param {File} file was chosen or dropped */
  async #onFile(file) {
    const holdsBackup = await isBackup(file).catch(() => false);
    if (holdsBackup) {
      this.#dialog.close();
      this.#restoreBackup(file);
    } else if (this.#dialog.open) {
      this.#setInput(file, {});
      this.#schedulePreview();
    } else {
      this.readAndOpen(file, {});
    }
  }

  /** @param {string} text */
  #onPaste(text) {
    this.#setInput(text, {});
    if (this.#dialog.open) this.#schedulePreview();
    else if (!this.#root.querySelector("dialog[open]")) this.readAndOpen(text, {});
  }

  /**
   * @param {string} option
   * @param {string} value An empty value leaves the option to Python's guess again.
   */
  #onOverrule(option, value) {
    const field = this.#optionFields.find(({ name }) => name === option);
    if (field) field.value = value;
    // The button that was pressed is about to be removed, so the focus needs another place.
    this.#openButton.focus();
    this.#schedulePreview();
  }

  #onOpenClick() {
    const previewed = this.#previewed;
    // A preview that is still on its way is given up, since the input is about to be read anyway.
    if (!previewed) this.#clearPreview();
    this.readAndOpen(this.#input, this.#options, previewed);
  }

  #onReadAgainClick() {
    if (this.#lastOpened !== null) this.readAndOpen(this.#lastOpened, this.#options);
  }

  // The preview.

  /** Clears the preview and the error, cancels any preview that is on its way, and updates the rest of the dialog. */
  #clearPreview() {
    clearTimeout(this.#previewTimer);
    this.#previewed = null;
    this.#previewVersion++;
    this.#editor.model.tasks.stopUnwanted();
    setText(this.#errorLine, "");
    setText(this.#openButton, this.#file ? `Open ${this.#file.name}` : "Open the pasted text");
    setChildren(this.#preview);
    this.#listChosenOptions();
  }

  #listChosenOptions() {
    const items = Object.entries(this.#options).map(([name, value]) => {
      const undo = button("Undo that", () => this.#onOverrule(name, ""));
      return h("li", {}, h("span", {}, `You chose ${name}: ${value}.`), undo);
    });
    setChildren(this.#chosenOptionsList, ...items);
  }

  /**
   * Loads a new preview after a delay. The old preview stays on screen, dimmed, until the new preview is ready.
   * @param {number} delay in milliseconds
   */
  #schedulePreview(delay = 0) {
    const oldPreview = [...this.#preview.children];
    this.#clearPreview();
    if (!this.#file && !this.#textArea.value.trim()) return;
    setChildren(this.#preview, ...oldPreview);
    this.#preview.inert = true;
    this.#previewTimer = setTimeout(() => this.#loadPreview(), delay);
  }

  async #loadPreview() {
    const version = this.#previewVersion;
    const input = this.#input;
    const options = this.#options;
    const wanted = () => version === this.#previewVersion && this.#dialog.open;
    /** @param {Task} task */
    const read = (task) => readInput(input, options, this.#limits, task);
    try {
      const opened = await this.#editor.model.tasks.run(readingLabel(input), read, wanted);
      this.#showPreview(opened);
    } catch (error) {
      if (!wanted()) return;
      setChildren(this.#preview);
      setText(this.#errorLine, wasStopped(error) ? "" : messageOf(error));
    }
  }

  /** @param {Opened} opened */
  #showPreview(opened) {
    this.#previewed = opened;
    const elements = renderPreview(opened, {
      onOverrule: ({ option, value }) => this.#onOverrule(option, value),
      onChooseSource: (source) => {
        this.#previewed = { ...opened, graph: { ...opened.graph, source } };
      },
    });
    setChildren(this.#preview, ...elements);
    this.#preview.inert = false;
  }
}

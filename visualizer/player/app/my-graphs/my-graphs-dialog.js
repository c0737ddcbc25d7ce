// The My graphs dialog: a row for each of the user's graphs, and a line that says how the last action went.

import { button, h, hint, setChildren } from "../../core/dom.js";
import { download } from "../../core/files.js";
import { count, messageOf, titleOf } from "../../core/wording.js";
import { wasStopped } from "../../model/tasks.js";
import { createDialog } from "../../ui/controls/dialog.js";
import { backend } from "../backend/backend.js";
import { isQuotaError } from "../storage/database.js";
import { createThumbnail } from "../storage/thumbnail.js";
import { MyGraphsActions } from "./my-graphs-actions.js";

/** @import {Editor} from "../editor/editor.js" */
/** @typedef {{text: string, isError: boolean}} Status */

const DATE_FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const MAX_TITLE_LENGTH = 120;
const EVICTION_NOTE =
  "It may still evict them when it is short of room, and a private window forgets them when it closes. Save all makes a file of them.";

export class MyGraphsDialog {
  #list = h("ul", { class: "saved-graphs" });
  #statusLine = h("p", { role: "status" });
  #damageLine = h("p");
  #dialog;
  #actions;
  #autosave;

  /**
   * @param {HTMLElement} root
   * @param {Editor} editor
   * @param {PageData} data
   */
  constructor(root, editor, data) {
    this.#actions = new MyGraphsActions(editor, data.limits);
    this.#autosave = editor.autosave;
    this.#dialog = createDialog(
      root,
      "My graphs",
      this.#list,
      this.#statusLine,
      this.#damageLine,
      this.#createFooter(),
    );
    this.#dialog.classList.add("wide");
    this.#dialog.addEventListener("close", () => {
      // The close event fires some time after the closing, so the dialog may be open again by now.
      if (!this.#dialog.open) setChildren(this.#list);
    });
  }

  open() {
    setChildren(this.#list);
    this.#show();
    return this.#refresh();
  }

  saveAll() {
    return this.#perform(() => this.#actions.saveAll(download));
  }

  /** @param {Blob} file a backup file */
  restore(file) {
    this.#show();
    return this.#perform(() => this.#actions.restore(file));
  }

  #show() {
    if (!this.#dialog.open) this.#dialog.showModal();
  }

  #refresh() {
    return this.#perform(async () => {});
  }

  /**
   * Performs an action, says how it went, and lists the graphs afresh.
   * @param {() => Promise<unknown>} action It may resolve to a sentence for the user.
   */
  async #perform(action) {
    await this.#autosave.flush();
    let status = await statusAfter(action);
    if (status.isError) this.#show();
    if (!this.#dialog.open) return;

    await this.#autosave.flush();
    try {
      const { entries, damagedItems } = await this.#actions.list();
      this.#showEntries(entries);
      this.#showDamagedItems(damagedItems);
    } catch (error) {
      if (!status.text) status = errorStatus(error);
    }
    this.#showStatus(status);
  }

  /** @param {Status} status */
  #showStatus({ text, isError }) {
    const undoDelete = () => this.#perform(() => this.#actions.undoDelete());
    const undoButton = this.#actions.canUndoDelete ? button("Undo delete", undoDelete) : null;
    setChildren(this.#statusLine, text && h("span", {}, text), undoButton);
    this.#statusLine.className = isError ? "heading error" : "heading";
    // The button that had the focus may have been removed with its row.
    if (!this.#dialog.contains(document.activeElement)) (undoButton ?? this.#dialog).focus();
  }

  /** @param {Entry[]} entries */
  #showEntries(entries) {
    const rows = entries.map((entry) => this.#createRow(entry));
    if (!rows.length) rows.push(h("li", { class: "hint" }, "Whatever you draw, paste, open or caption is kept here."));
    setChildren(this.#list, ...rows);
  }

  /** @param {DamagedItem[]} items */
  #showDamagedItems(items) {
    this.#damageLine.hidden = items.length === 0;
    this.#damageLine.className = "heading";
    setChildren(
      this.#damageLine,
      h("span", {}, `Set aside as damaged: ${count(items.length, "item")}.`),
      button("Download", () => download(new Blob([JSON.stringify(items)]), "set-aside.json")),
      button("Discard", () => this.#perform(() => this.#actions.discardDamagedItems())),
    );
  }

  #createFooter() {
    const fileInput = h("input", { type: "file", accept: ".json", "aria-label": "File of graphs", hidden: true });
    fileInput.addEventListener("change", () => {
      const file = fileInput.files?.[0];
      if (file) this.restore(file);
      fileInput.value = "";
    });
    return h(
      "div",
      { class: "heading" },
      hint(`${backend.whereGraphsAreKept} ${EVICTION_NOTE}`),
      button("Save all", () => this.saveAll()),
      button("Restore…", () => fileInput.click()),
      fileInput,
    );
  }

  /** @param {Entry} entry */
  #createRow(entry) {
    const openButton = this.#createOpenButton(entry);
    return h(
      "li",
      {},
      openButton,
      createRowButton("Rename", entry, () => this.#startRenaming(entry, openButton)),
      createRowButton("Copy", entry, () => this.#perform(() => this.#actions.copy(entry))),
      createRowButton("Delete", entry, () => this.#perform(() => this.#actions.delete(entry))),
    );
  }

  /** @param {Entry} entry */
  #createOpenButton(entry) {
    const openAndClose = async () => {
      await this.#actions.open(entry);
      this.#dialog.close();
    };
    const openButton = button(createThumbnail(entry.sketch), () => this.#perform(openAndClose), {
      class: "plain open",
      "aria-current": this.#actions.isShown(entry) && "true",
      "data-key": entry.id,
    });
    const title = h("b", {}, titleOf(entry.work));
    const size = h("small", {}, `${count(entry.vertices, "vertex", "vertices")}, ${count(entry.arcs, "arc")}`);
    const date = h("small", {}, DATE_FORMAT.format(entry.saved));
    openButton.append(h("span", {}, title, size, date));
    return openButton;
  }

  /**
   * @param {Entry} entry
   * @param {HTMLElement} openButton A text field takes its place, until the graphs are listed afresh.
   */
  #startRenaming(entry, openButton) {
    const oldTitle = entry.work.title;
    const field = createTitleField(oldTitle, (title) => {
      if (title === oldTitle) this.#refresh();
      else this.#perform(() => this.#actions.rename(entry, title));
    });
    openButton.replaceWith(field);
    field.select();
  }
}

/**
 * @param {() => Promise<unknown>} action
 * @returns {Promise<Status>}
 */
async function statusAfter(action) {
  try {
    const sentence = await action();
    return { text: String(sentence ?? ""), isError: false };
  } catch (error) {
    return wasStopped(error) ? { text: "Stopped. Nothing has changed.", isError: false } : errorStatus(error);
  }
}

/**
 * @param {unknown} error
 * @returns {Status}
 */
function errorStatus(error) {
  if (!(error instanceof DOMException)) return { text: messageOf(error), isError: true };
  const reason = isQuotaError(error) ? "is full" : "cannot be used";
  return { text: `This browser's storage ${reason}.`, isError: true };
}

/**
 * @param {string} label
 * @param {Entry} entry
 * @param {() => void} onClick
 */
function createRowButton(label, entry, onClick) {
  return button(label, onClick, {
    class: "plain",
    "aria-label": `${label} ${titleOf(entry.work)}`,
    "data-key": `${label} ${entry.id}`,
  });
}

/**
 * Makes the field for renaming a graph. Enter, or leaving the field, calls `onDone` with the typed title. Escape calls
 * it with the old title.
 * @param {string} oldTitle
 * @param {(title: string) => void} onDone
 */
function createTitleField(oldTitle, onDone) {
  const field = h("input", { value: oldTitle, maxlength: MAX_TITLE_LENGTH, "aria-label": "Title" });
  field.addEventListener("blur", () => onDone(field.value.trim() || oldTitle), { once: true });
  field.addEventListener("keydown", (event) => {
    const cancels = event.key === "Escape";
    const confirms = event.key === "Enter" && !event.isComposing;
    if (!cancels && !confirms) return;
    if (cancels) field.value = oldTitle;
    event.preventDefault();
    field.blur();
  });
  return field;
}

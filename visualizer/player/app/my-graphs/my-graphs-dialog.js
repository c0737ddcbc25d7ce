// The My graphs dialog.

import { button, download, h, setChildren } from "../../core/dom.js";
import { count, messageOf, titleOf } from "../../core/wording.js";
import { wasStopped } from "../../model/tasks.js";
import { dialog } from "../../ui/controls/popups.js";
import { hint } from "../../ui/panels/shared.js";
import { backend } from "../backend/backend.js";
import { backupOf, readBackup } from "../storage/backup-file.js";
import { outcome, transact } from "../storage/database.js";
import { printOf, sweep } from "../storage/graph-pieces.js";
import { entriesOf, shelve, shelveNew, takeDown } from "../storage/repository.js";
import { thumbnail } from "../storage/thumbnail.js";

/** @import {Editor} from "../editor/editor.js" */
/** @import {Dated} from "../storage/backup-file.js" */

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const FRAILTY =
  "It may still evict them when it is short of room, and a private window forgets them when it closes. Save all makes a file of them.";

export class MyGraphs {
  #list = h("ul", { class: "shelf" });
  #status = h("p", { role: "status" });
  #aside = h("p");
  /** @type {Dated[]} For Undo, the latest last. */ #deleted = [];
  #box;
  #editor;
  #limits;

  /** @param {HTMLElement} root @param {Editor} editor @param {PageData} data */
  constructor(root, editor, data) {
    this.#editor = editor;
    this.#limits = data.limits;
    const chooser = h("input", { type: "file", accept: ".json", "aria-label": "File of graphs", hidden: true });
    chooser.addEventListener("change", () => {
      if (chooser.files?.[0]) this.restore(chooser.files[0]);
      chooser.value = "";
    });
    const all = [button("Save all", () => this.saveAll()), button("Restore…", () => chooser.click()), chooser];
    const foot = h("div", { class: "heading" }, hint(`${backend.whereabouts} ${FRAILTY}`), ...all);
    this.#box = dialog(root, "My graphs", this.#list, this.#status, this.#aside, foot);
    this.#box.classList.add("wide");
    this.#box.addEventListener("close", () => this.#box.open || setChildren(this.#list));
  }

  open() {
    setChildren(this.#list);
    if (!this.#box.open) this.#box.showModal();
    return this.#act(async () => "");
  }

  /** Those that could not be stored are in it too. */
  saveAll() {
    return this.#act(async () => {
      const stored = await transact(async (stores) => {
        const found = await Promise.all((await entriesOf(stores)).map(({ id }) => takeDown(stores, id, this.#limits)));
        return found.flatMap((one) => (one ? { work: one.work, saved: one.entry.saved } : []));
      }).catch((error) => (this.#editor.autosave.unsaved.size ? [] : Promise.reject(error)));
      const unsaved = [...this.#editor.autosave.unsaved.values()].map((work) => ({ work, saved: Date.now() }));
      download(backupOf([...unsaved, ...stored]), "my-graphs.json");
      return `Saved ${count(unsaved.length + stored.length, "graph")} as my-graphs.json.`;
    });
  }

  /** Adds to what is here, and replaces nothing. @param {Blob} file */
  restore(file) {
    if (!this.#box.open) this.#box.showModal();
    return this.#act(async () => {
      const { graphs, damaged } = readBackup(await file.text(), this.#limits);
      const added = await this.#editor.model.tasks.run("Restoring", (task) =>
        transact((stores) => shelveNew(stores, graphs, task)),
      );
      const known = graphs.length > added ? ` Here already: ${count(graphs.length - added, "graph")}.` : "";
      const lost = damaged ? ` Left out as damaged: ${count(damaged, "graph")}.` : "";
      return `Restored ${count(added, "graph")}.${known}${lost}`;
    });
  }

  /** Does something, says how it went, and lists the graphs afresh. @param {() => Promise<string>} act */
  async #act(act) {
    const { autosave } = this.#editor;
    await autosave.flush();
    let [said, bad] = ["", false];
    /** @param {unknown} error */
    const fail = (error) => {
      const full = error instanceof Error && error.name === "QuotaExceededError";
      const why = full ? "is full" : "cannot be used";
      [said, bad] = [error instanceof DOMException ? `This browser's storage ${why}.` : messageOf(error), true];
    };
    said = await act().catch((error) => (wasStopped(error) ? "Stopped. Nothing has changed." : (fail(error) ?? said)));
    if (bad && !this.#box.open) this.#box.showModal();
    if (!this.#box.open) return;
    await autosave.flush();
    await this.#fill().catch((error) => said || fail(error));
    const undo = this.#deleted.length > 0 && button("Undo delete", () => this.#act(() => this.#undelete()));
    setChildren(this.#status, said && h("span", {}, said), undo);
    this.#status.className = bad ? "heading error" : "heading";
    if (!this.#box.contains(document.activeElement)) (undo || this.#box).focus();
  }

  async #fill() {
    const [entries, aside] = await transact(async (stores) => [
      await entriesOf(stores),
      await outcome(stores.aside.getAll()),
    ]);
    const none = h("li", { class: "hint" }, "Whatever you draw, paste, open or caption is kept here.");
    setChildren(this.#list, ...(entries.length ? entries.map((entry) => this.#row(entry)) : [none]));
    this.#aside.hidden = !aside.length;
    this.#aside.className = "heading";
    const discard = () => transact(async (stores) => void stores.aside.clear()).then(() => "Discarded.");
    setChildren(
      this.#aside,
      h("span", {}, `Set aside as damaged: ${count(aside.length, "item")}.`),
      button("Download", () => download(new Blob([JSON.stringify(aside)]), "set-aside.json")),
      button("Discard", () => this.#act(discard)),
    );
  }

  /** @param {Entry} entry */
  #row({ id, work: { title }, vertices, arcs, saved, sketch }) {
    const name = titleOf({ title });
    /** @param {string} label @param {() => void} act */
    const tool = (label, act) =>
      button(label, act, { class: "plain", "aria-label": `${label} ${name}`, "data-key": `${label} ${id}` });
    /** @param {(found: {entry: Entry, work: Revision}) => Promise<string>} use */
    const withIt = (use) =>
      this.#act(async () => {
        const found = await transact((stores) => takeDown(stores, id, this.#limits));
        if (found) return use(found);
        throw new Error(`“${name}” is damaged and has been set aside, or another tab has deleted it.`);
      });
    const size = `${count(vertices, "vertex", "vertices")}, ${count(arcs, "arc")}`;
    const about = h("span", {}, h("b", {}, name), h("small", {}, size), h("small", {}, DATE.format(saved)));
    const open = button(thumbnail(sketch), () => withIt((found) => this.#reopen(found)), {
      class: "plain open",
      "aria-current": this.#isShown(id) && "true",
      "data-key": id,
    });
    open.append(about);
    const rename = () => {
      const field = titleField(title, (typed) =>
        typed === title ? this.#act(async () => "") : withIt((found) => this.#rename(found, typed)),
      );
      open.replaceWith(field);
      field.select();
    };
    const copy = () => withIt(({ work }) => this.#copy(work));
    const remove = () => withIt((found) => this.#delete(found));
    return h("li", {}, open, tool("Rename", rename), tool("Copy", copy), tool("Delete", remove));
  }

  /** @param {string} id */
  #isShown(id) {
    const { autosave, now } = this.#editor;
    return autosave.receipts[now.entry ?? ""]?.id === id;
  }

  /** @param {{entry: Entry, work: Revision}} found */
  async #reopen({ entry: { id, print }, work: { graph, variant } }) {
    const { autosave, now } = this.#editor;
    if (!this.#isShown(id) || printOf(now) !== print)
      this.#editor.open(graph, { variant, entry: autosave.newEntry({ id, print }) });
    this.#box.close();
    return "";
  }

  /** @param {{entry: Entry, work: Revision}} found @param {string} title */
  async #rename({ entry, work }, title) {
    const [{ receipts }, renamed] = [this.#editor.autosave, { ...work, graph: { ...work.graph, title } }];
    const receipt = await transact((stores) => shelve(stores, renamed, { receipt: entry, tab: entry.tab }));
    for (const key in receipts) {
      if (receipts[key].id !== entry.id || receipts[key].print !== entry.print) continue;
      receipts[key] = receipt;
      this.#editor.rename(key, title);
    }
    return "";
  }

  /** @param {Revision} work */
  #copy(work) {
    return transact(async (stores) => {
      const taken = new Set((await entriesOf(stores)).map((entry) => entry.work.title));
      let title = `${titleOf(work.graph)} (copy)`;
      for (let number = 2; taken.has(title); number++) title = `${titleOf(work.graph)} (copy ${number})`;
      await shelve(stores, { ...work, graph: { ...work.graph, title } });
      return `Copied as “${title}”.`;
    });
  }

  /** The room is freed at once, so Undo works from memory. @param {{entry: Entry, work: Revision}} found */
  async #delete({ entry, work }) {
    await transact(async (stores) => {
      stores.entries.delete(entry.id);
      await sweep(stores);
    });
    this.#deleted.push({ work, saved: entry.saved });
    return `Deleted “${titleOf(work.graph)}”.`;
  }

  async #undelete() {
    const { work, saved } = /** @type {Dated} */ (this.#deleted.at(-1));
    const { receipts } = this.#editor.autosave;
    const receipt = await transact((stores) => shelve(stores, work, { saved }));
    for (const entry in receipts) if (receipts[entry].print === receipt.print) receipts[entry] = receipt;
    this.#deleted.pop();
    return `“${titleOf(work.graph)}” is back.`;
  }
}

/** Enter or leaving it takes the text, and Escape the old title. @param {string} title @param {(title: string) => void} use */
function titleField(title, use) {
  const field = h("input", { value: title, maxlength: 120, "aria-label": "Title" });
  field.addEventListener("blur", () => use(field.value.trim() || title), { once: true });
  field.addEventListener("keydown", (event) => {
    if (event.key === "Escape") field.value = title;
    else if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    field.blur();
  });
  return field;
}

// What the user can do in My graphs. Nothing here touches the page. An action that has something to tell the user
// resolves to that sentence.

import { count, titleOf } from "../../core/wording.js";
import { createBackup, readBackup } from "../storage/backup-file.js";
import { resultOf, transact } from "../storage/database.js";
import { deleteUnusedPieces, fingerprintOf } from "../storage/graph-pieces.js";
import { listEntries, loadEntry, saveEntry, saveNewEntries } from "../storage/repository.js";

/** @import {Editor} from "../editor/editor.js" */

const BACKUP_NAME = "my-graphs.json";

export class MyGraphsActions {
  /**
   * The graphs that the "Undo delete" button brings back, starting from the end of the list.
   * @type {DatedRevision[]}
   */
  #deleted = [];
  #editor;
  #autosave;
  #limits;

  /**
   * @param {Editor} editor
   * @param {Limits} limits
   */
  constructor(editor, limits) {
    this.#editor = editor;
    this.#autosave = editor.autosave;
    this.#limits = limits;
  }

  get canUndoDelete() {
    return this.#deleted.length > 0;
  }

  /** @returns {Promise<{entries: Entry[], damagedItems: DamagedItem[]}>} */
  list() {
    return transact(async (stores) => {
      const entries = await listEntries(stores);
      const damagedItems = await resultOf(stores.aside.getAll());
      return { entries, damagedItems };
    });
  }

  /**
   * Whether the graph on screen is kept in this entry.
   * @param {Entry} entry
   */
  isShown(entry) {
    const shownKey = this.#editor.now.entry ?? "";
    return this.#autosave.versions[shownKey]?.id === entry.id;
  }

  /** @param {Entry} listed */
  async open(listed) {
    const { entry, revision } = await this.#load(listed);
    const isOnScreen = this.isShown(entry) && fingerprintOf(this.#editor.now) === entry.print;
    if (isOnScreen) return;
    const entryKey = this.#autosave.newEntryKey({ id: entry.id, print: entry.print });
    this.#editor.open(revision.graph, { ...revision, sample: null, entry: entryKey });
  }

  /**
   * Renames an entry, and its graph wherever this tab's history has it.
   * @param {Entry} listed
   * @param {string} title
   */
  async rename(listed, title) {
    const { entry, revision } = await this.#load(listed);
    const renamed = withTitle(revision, title);
    const newVersion = await transact((stores) => saveEntry(stores, renamed, { base: entry, tabId: entry.tab }));
    const { versions } = this.#autosave;
    for (const [key, version] of Object.entries(versions)) {
      if (version.id !== entry.id || version.print !== entry.print) continue;
      versions[key] = newVersion;
      this.#editor.rename(key, title);
    }
  }

  /** @param {Entry} listed */
  async copy(listed) {
    const { revision } = await this.#load(listed);
    return transact(async (stores) => {
      const title = titleForCopy(titleOf(revision.graph), await listEntries(stores));
      await saveEntry(stores, withTitle(revision, title));
      return `Copied as “${title}”.`;
    });
  }

  /**
   * Deletes an entry and frees its storage at once. The graph is kept in memory for "Undo delete".
   * @param {Entry} listed
   */
  async delete(listed) {
    const { entry, revision } = await this.#load(listed);
    await transact(async (stores) => {
      stores.entries.delete(entry.id);
      await deleteUnusedPieces(stores);
    });
    this.#deleted.push({ revision, saved: entry.saved });
    return `Deleted “${titleOf(revision.graph)}”.`;
  }

  async undoDelete() {
    const { revision, saved } = /** @type {DatedRevision} */ (this.#deleted.at(-1));
    const newVersion = await transact((stores) => saveEntry(stores, revision, { saved }));
    // The entry has a new id, and later edits of the graph must go there.
    const { versions } = this.#autosave;
    for (const [key, version] of Object.entries(versions)) {
      if (version.print === newVersion.print) versions[key] = newVersion;
    }
    this.#deleted.pop();
    return `“${titleOf(revision.graph)}” is back.`;
  }

  /**
   * Makes a backup file. The graphs that could not be stored are in it too.
   * @param {(file: Blob, name: string) => void} download
   */
  async saveAll(download) {
    /** @type {DatedRevision[]} */
    let stored = [];
    try {
      stored = await this.#loadAll();
    } catch (error) {
      // When storage fails, this file is the only way to rescue the unsaved graphs.
      if (this.#autosave.unsavedRevisions.length === 0) throw error;
    }
    const unsaved = this.#autosave.unsavedRevisions.map((revision) => ({ revision, saved: Date.now() }));
    const graphs = [...unsaved, ...stored];
    download(createBackup(graphs), BACKUP_NAME);
    return `Saved ${count(graphs.length, "graph")} as ${BACKUP_NAME}.`;
  }

  /**
   * Adds a backup file's graphs to My graphs. No existing graph is replaced.
   * @param {Blob} file
   */
  async restore(file) {
    const { graphs, damaged } = readBackup(await file.text(), this.#limits);
    const added = await this.#editor.model.tasks.run("Restoring", (task) =>
      transact((stores) => saveNewEntries(stores, graphs, task)),
    );
    const known = graphs.length - added;
    const sentences = [`Restored ${count(added, "graph")}.`];
    if (known > 0) sentences.push(`Here already: ${count(known, "graph")}.`);
    if (damaged > 0) sentences.push(`Left out as damaged: ${count(damaged, "graph")}.`);
    return sentences.join(" ");
  }

  async discardDamagedItems() {
    await transact(async (stores) => {
      stores.aside.clear();
    });
    return "Discarded.";
  }

  /** @param {Entry} listed an entry as it was when it was listed */
  async #load(listed) {
    const loaded = await transact((stores) => loadEntry(stores, listed.id, this.#limits));
    if (loaded) return loaded;
    throw new Error(`“${titleOf(listed.work)}” is damaged and has been set aside, or another tab has deleted it.`);
  }

  /** @returns {Promise<DatedRevision[]>} */
  #loadAll() {
    return transact(async (stores) => {
      const entries = await listEntries(stores);
      const results = await Promise.all(entries.map(({ id }) => loadEntry(stores, id, this.#limits)));
      const sound = results.filter((result) => result !== null);
      return sound.map(({ entry, revision }) => ({ revision, saved: entry.saved }));
    });
  }
}

/**
 * @param {Revision} revision
 * @param {string} title
 * @returns {Revision}
 */
const withTitle = (revision, title) => ({ ...revision, graph: { ...revision.graph, title } });

/**
 * A title that none of the entries has.
 * @param {string} original
 * @param {Entry[]} entries
 */
function titleForCopy(original, entries) {
  const taken = new Set(entries.map((entry) => entry.work.title));
  let title = `${original} (copy)`;
  for (let number = 2; taken.has(title); number++) title = `${original} (copy ${number})`;
  return title;
}

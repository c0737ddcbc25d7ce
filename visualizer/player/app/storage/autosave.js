// Saves this tab's work after every change: each of the user's graphs as an entry of My graphs, and the undo history as
// the tab's record, for a reload.
//
// Only one write runs at a time, and it stores everything that has changed since the previous write. A write that fails
// is repeated without the undo histories, to make room. If that fails too, the user is told, and the write is tried
// again later. A page that is closed before everything is written leaves an emergency copy (emergency-copy.js).

import { isQuotaError, resultOf, transact } from "./database.js";
import { deleteEmergencyCopy, writeEmergencyCopy } from "./emergency-copy.js";
import { deleteUnusedPieces, savePieces, storedFormOf } from "./graph-pieces.js";
import { loadWork } from "./load-work.js";
import { randomId } from "./random-id.js";
import { deleteIfUnchanged, saveEntry } from "./repository.js";
import { deleteClosedTabRecords, findOpenTabs, isShownInItsTab, markTabOpen } from "./tab-records.js";
import { belongsInMyGraphs, UnsavedChanges } from "./unsaved-changes.js";
import { recallText, remember } from "./web-storage.js";

/** @import {OpenTabs} from "./tab-records.js" */
/** @import {ChangeBatch} from "./unsaved-changes.js" */

const RETRY_DELAY = 3000; // milliseconds
const WRITES_PER_CLEAN_UP = 40;

export class Autosave {
  /**
   * By entry key: the entry in which this tab has saved that graph, and what it saved. This is stored as `claims`.
   * @type {EntryVersions}
   */
  versions = {};
  /**
   * Autosave calls this after each write, with null if the user needs no warning.
   * @type {(problem: StorageProblem | null) => void}
   */
  onProblem = () => {};
  /** Whether anything was found damaged when the page was opened. */
  foundDamage = false;

  #tabId = randomId();
  /** This tab's id before it was reloaded. In a duplicated tab, this is the id of the original tab. */
  #previousTabId = recallText("tab");
  #changes = new UnsavedChanges();
  /** @type {UndoHistory | null} */
  #unsavedHistory = null;
  /** When the user last changed anything. A new tab starts from the tab that was changed last. */
  #changedAt = 0;
  /** @type {Promise<void> | null} */
  #writing = null;
  #writeCount = 0;
  #retryTimer = 0;
  #hasAskedToPersist = false;
  #limits;

  /** @param {Limits} limits */
  constructor(limits) {
    this.#limits = limits;
    markTabOpen(this.#tabId);
    addEventListener("pagehide", () => {
      const history = this.#unsavedHistory;
      if (history) writeEmergencyCopy(this.#tabId, history, this.unsavedRevisions, this.versions);
    });
  }

  /** The user's graphs that are not yet in the database. */
  get unsavedRevisions() {
    return this.#changes.revisions;
  }

  /**
   * Finds this tab's own history from before a reload, or else the latest revision of any tab.
   * @returns {Promise<{own: UndoHistory | null, latest: Revision | null}>}
   */
  async restore() {
    const loaded = await loadWork(this.#previousTabId, this.#limits);
    this.versions = loaded.versions;
    this.foundDamage = loaded.foundDamage;
    this.#changedAt = loaded.changedAt;
    for (const revision of loaded.unsaved) this.#changes.add(revision);
    return { own: loaded.own, latest: loaded.latest };
  }

  /**
   * Makes the key that the revisions of a newly opened graph will share.
   * @param {EntryVersion} [version] the entry of My graphs that the graph was opened from
   */
  newEntryKey(version) {
    const key = randomId();
    if (version) this.versions[key] = version;
    return key;
  }

  /**
   * Queues a history to be written, and returns without waiting for the write.
   * @param {UndoHistory} history
   * @param {boolean} changedByUser is false for a history that was only restored.
   */
  save(history, changedByUser) {
    if (changedByUser) this.#changedAt = Date.now();
    if (belongsInMyGraphs(history.now)) this.#askToPersist();
    this.#changes.addHistory(history);
    this.#unsavedHistory = history;
    this.flush();
  }

  /** Resolves once all is stored, or storing has failed. */
  flush() {
    clearTimeout(this.#retryTimer);
    this.#writing ??= this.#writeUntilSaved().finally(() => {
      this.#writing = null;
    });
    return this.#writing;
  }

  /**
   * Asks the browser to keep this site's storage, which it may otherwise evict when it is short of room. Firefox passes
   * the question on to the user, so the app does not ask until there is a graph to keep.
   */
  #askToPersist() {
    if (this.#hasAskedToPersist) return;
    this.#hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(() => {});
  }

  async #writeUntilSaved() {
    // This pause lets the edit be shown, and sent to Python, before the write starts.
    await new Promise((resolve) => setTimeout(resolve));
    try {
      while (this.#unsavedHistory) {
        const history = this.#unsavedHistory;
        const problem = await this.#writeWhatFits(history);
        const hasChangedSince = this.#unsavedHistory !== history;
        if (!hasChangedSince) this.#unsavedHistory = null;
        this.onProblem(problem);
      }
      deleteEmergencyCopy(this.#tabId);
    } catch (error) {
      const problem = isQuotaError(error) ? "full" : "blocked";
      const hasGraphsToLose = this.unsavedRevisions.length > 0;
      this.onProblem(hasGraphsToLose ? problem : null);
      this.#retryTimer = setTimeout(() => this.flush(), RETRY_DELAY);
    }
  }

  /**
   * Writes the changed graphs and the undo history. If that fails, it writes the graphs without the history, because
   * the graphs matter more.
   * @param {UndoHistory} history
   * @returns {Promise<StorageProblem | null>}
   */
  async #writeWhatFits(history) {
    try {
      await this.#write(history, this.#changes.currentBatch());
      return null;
    } catch {
      const batch = this.#changes.currentBatch();
      await this.#makeRoom();
      await this.#write({ ...history, past: [], future: [] }, batch);
      const hasLostHistory = history.past.length > 0 || history.future.length > 0;
      return hasLostHistory ? "no-history" : null;
    }
  }

  /**
   * Deletes the undo histories of this tab and of closed tabs. This is a transaction of its own, because a browser
   * counts the room that is free when a transaction begins.
   */
  async #makeRoom() {
    const openTabs = await findOpenTabs();
    await transact(async (stores) => {
      await deleteClosedTabRecords(stores, openTabs, 0);
      const ownRecord = await resultOf(stores.tabs.get(this.#tabId));
      if (ownRecord) stores.tabs.put({ ...ownRecord, past: [], future: [] });
      await deleteUnusedPieces(stores);
    });
  }

  /**
   * @param {UndoHistory} history
   * @param {ChangeBatch} batch
   */
  async #write(history, batch) {
    const openTabs = await findOpenTabs();
    const versions = await transact(async (stores) => {
      this.#deletePreviousRecord(stores, openTabs);
      const savedVersions = await this.#writeEntries(stores, batch, openTabs);
      const record = await this.#writeTabRecord(stores, history, savedVersions);
      await this.#cleanUpIfDue(stores, openTabs);
      return record.claims;
    });
    // A transaction can fail up to its last moment, so nothing is taken as saved before this point.
    remember("tab", this.#tabId);
    Object.assign(this.versions, versions);
    this.#changes.markWritten(batch);
  }

  /**
   * Deletes the record that this tab had before a reload, since the new record replaces it. If this tab is a duplicate,
   * the previous id belongs to the original tab, which is still open and keeps its record.
   * @param {Stores} stores
   * @param {OpenTabs} openTabs
   */
  #deletePreviousRecord(stores, openTabs) {
    const id = this.#previousTabId;
    if (id && !openTabs?.has(id)) stores.tabs.delete(id);
  }

  /**
   * @param {Stores} stores
   * @param {ChangeBatch} batch
   * @param {OpenTabs} openTabs
   * @returns {Promise<EntryVersions>} the versions of the entries that were saved
   */
  async #writeEntries(stores, { toSave, toDelete }, openTabs) {
    for (const key of toDelete) {
      const version = this.versions[key];
      if (version) await deleteIfUnchanged(stores, version);
    }

    const tabId = this.#tabId;
    /** @param {Entry} entry */
    const isInUse = async (entry) => entry.tab !== tabId && isShownInItsTab(stores, entry, openTabs);
    /** @type {EntryVersions} */
    const savedVersions = {};
    for (const [key, revision] of toSave) {
      savedVersions[key] = await saveEntry(stores, revision, { base: this.versions[key], tabId, isInUse });
    }
    return savedVersions;
  }

  /**
   * @param {Stores} stores
   * @param {UndoHistory} history
   * @param {EntryVersions} savedVersions the versions of the entries that this transaction has saved
   */
  async #writeTabRecord(stores, { stamp, now, past, future }, savedVersions) {
    const revisions = [now, ...past, ...future];
    const versions = { ...savedVersions };
    for (const { entry: key } of revisions) {
      if (key && this.versions[key]) versions[key] ??= this.versions[key];
    }
    await savePieces(stores, revisions);
    /** @type {TabRecord} */
    const record = {
      id: this.#tabId,
      changed: this.#changedAt,
      stamp,
      claims: versions,
      now: storedFormOf(now),
      past: past.map(storedFormOf),
      future: future.map(storedFormOf),
    };
    stores.tabs.put(record);
    return record;
  }

  /**
   * Deletes the records of old closed tabs, and unused pieces. That means reading every entry and every record, so it
   * is done only on a page's first write, and then once in every WRITES_PER_CLEAN_UP writes.
   * @param {Stores} stores
   * @param {OpenTabs} openTabs
   */
  async #cleanUpIfDue(stores, openTabs) {
    const isDue = this.#writeCount % WRITES_PER_CLEAN_UP === 0;
    this.#writeCount++;
    if (!isDue) return;
    await deleteClosedTabRecords(stores, openTabs);
    await deleteUnusedPieces(stores);
  }
}

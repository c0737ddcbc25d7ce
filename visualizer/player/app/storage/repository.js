// Reads and writes the entries of My graphs, and the damaged data that has been set aside. Each function runs inside
// its caller's transaction.

import { count } from "../../core/wording.js";
import { resultOf } from "./database.js";
import { fingerprintOf, loadRevisions, salvagePieces, savePieces, storedFormOf } from "./graph-pieces.js";
import { randomId } from "./random-id.js";
import { thumbnailPaths } from "./thumbnail.js";
import { isEntry } from "./validation.js";

/** `saveNewEntries` sends the requests for this many graphs to the database together. */
const BATCH_SIZE = 50;

/**
 * @typedef {object} SaveOptions
 * @property {EntryVersion} [base] The entry that the revision came from, as this tab last saw it.
 * @property {string} [tabId] The tab that is saving.
 * @property {number} [saved] The time to record, in place of the present.
 * @property {(entry: Entry) => Promise<boolean>} [isInUse] Tells whether another tab is working on an entry.
 */

/**
 * Saves a revision over the entry that it came from, if `canReplace` allows that, and otherwise as a separate entry.
 * @param {Stores} stores
 * @param {Revision} revision
 * @param {SaveOptions} options
 * @returns {Promise<EntryVersion>}
 */
export async function saveEntry(stores, revision, { base, tabId = "", saved = Date.now(), isInUse } = {}) {
  const fingerprint = fingerprintOf(revision);
  if (base?.print === fingerprint) {
    if (!revision.warning) await dropWarning(stores, base);
    return base;
  }

  let id;
  let owner = tabId;
  if (base && (await canReplace(stores, base, isInUse))) {
    id = base.id;
  } else {
    // The same graph is never listed twice.
    /** @type {Entry | undefined} */
    const identical = await resultOf(stores.entries.index("print").get(fingerprint));
    id = identical?.id ?? randomId();
    owner = identical?.tab || tabId;
  }

  const { graph } = revision;
  /** @type {Entry} */
  const entry = {
    id,
    print: fingerprint,
    saved,
    tab: owner,
    work: storedFormOf(revision),
    vertices: graph.vertices.length,
    arcs: graph.arcs.length,
    sketch: thumbnailPaths(graph),
  };
  await savePieces(stores, [revision]);
  stores.entries.put(entry);
  return { id, print: fingerprint };
}

/**
 * A warning is no part of the fingerprint, so dismissing one changes nothing else about the entry.
 * @param {Stores} stores
 * @param {EntryVersion} version
 */
async function dropWarning({ entries }, version) {
  /** @type {Entry | undefined} */
  const current = await resultOf(entries.get(version.id));
  if (current?.print !== version.print || !current.work?.warning) return;
  const { warning, ...work } = current.work;
  entries.put({ ...current, work });
}

/**
 * Keeps tabs from overwriting each other's work. An entry may not be replaced if another tab has changed it since this
 * tab saw it as `base`, or if another tab is working on it.
 * @param {Stores} stores
 * @param {EntryVersion} base
 * @param {SaveOptions["isInUse"]} isInUse
 */
async function canReplace({ entries }, base, isInUse) {
  /** @type {Entry | undefined} */
  const current = await resultOf(entries.get(base.id));
  if (current?.print !== base.print) return false;
  return !(await isInUse?.(current));
}

/**
 * Saves each of the graphs that is not yet in My graphs.
 * @param {Stores} stores
 * @param {DatedRevision[]} graphs
 * @param {Task} task
 * @returns {Promise<number>} how many were new
 */
export async function saveNewEntries(stores, graphs, task) {
  const entries = await resultOf(stores.entries.getAll());
  const known = new Set(entries.map((entry) => entry.print));
  const newGraphs = [];
  for (const dated of graphs) {
    const fingerprint = fingerprintOf(dated.revision);
    if (!known.has(fingerprint)) newGraphs.push(dated);
    known.add(fingerprint);
  }

  const total = newGraphs.length;
  for (let done = 0; done < total; done += BATCH_SIZE) {
    task.signal.throwIfAborted();
    task.report(`${done.toLocaleString("en")} of ${count(total, "graph")}`, done / total);
    const batch = newGraphs.slice(done, done + BATCH_SIZE);
    await Promise.all(batch.map(({ revision, saved }) => saveEntry(stores, revision, { saved })));
  }
  return total;
}

/**
 * Deletes an entry, unless someone has changed it since this tab saw it as `version`.
 * @param {Stores} stores
 * @param {EntryVersion} version
 */
export async function deleteIfUnchanged({ entries }, version) {
  const current = await resultOf(entries.get(version.id));
  if (current?.print === version.print) entries.delete(version.id);
}

/**
 * Lists the entries, newest first. Damaged entries are set aside.
 * @param {Stores} stores
 * @returns {Promise<Entry[]>}
 */
export async function listEntries(stores) {
  const entries = await resultOf(stores.entries.getAll());
  for (const entry of entries) {
    if (!isEntry(entry)) await setEntryAside(stores, entry);
  }
  return entries.filter(isEntry).sort((a, b) => b.saved - a.saved);
}

/**
 * Loads an entry as it is now. Another tab may have changed it since it was listed.
 * @param {Stores} stores
 * @param {string} id
 * @param {Limits} limits
 * @returns {Promise<{entry: Entry, revision: Revision} | null>} null if it is gone, or was damaged and is now set aside
 */
export async function loadEntry(stores, id, limits) {
  const entry = await resultOf(stores.entries.get(id));
  if (!entry) return null;
  if (isEntry(entry)) {
    const [revision] = await loadRevisions(stores, [entry.work], limits);
    if (revision) return { entry, revision };
  }
  await setEntryAside(stores, entry);
  return null;
}

/**
 * Keeps damaged data in the store `aside` instead of deleting it, so that the user can still download it.
 * @param {Stores} stores
 * @param {DamagedItem["data"]} data
 */
export function setAside({ aside }, data) {
  aside.add({ found: new Date().toISOString(), data });
}

/**
 * @param {Stores} stores
 * @param {{id: IDBValidKey, work?: unknown}} entry
 */
async function setEntryAside(stores, entry) {
  const pieces = await salvagePieces(stores, entry.work);
  setAside(stores, { entry, pieces });
  stores.entries.delete(entry.id);
}

// Finds the work that a page starts with: its own tab's undo history after a reload, or else the latest graph of any
// tab. An emergency copy is newer than the database, so it is preferred.

import { resultOf, transact } from "./database.js";
import { deleteRevisionCopies, readHistoryCopy, readRevisionCopies } from "./emergency-copy.js";
import { loadRevisions } from "./graph-pieces.js";
import { randomId } from "./random-id.js";
import { saveEntry, setAside } from "./repository.js";
import { listTabRecords, shownEntryId } from "./tab-records.js";
import { belongsInMyGraphs } from "./unsaved-changes.js";
import { validVersions } from "./validation.js";

/** @import {RevisionCopy} from "./emergency-copy.js" */

/**
 * @typedef {object} LoadedWork
 * @property {UndoHistory | null} own This tab's history from before a reload.
 * @property {Revision | null} latest The latest revision of any tab, if this tab has no history.
 * @property {Revision[]} unsaved The revisions that the database may lack. If several belong to one graph, the last in
 *   the list is saved.
 * @property {EntryVersions} versions
 * @property {number} changedAt When the user last changed this work. It is 0 if that is not known.
 * @property {boolean} foundDamage
 */

/** @returns {LoadedWork} */
const noWork = () => ({ own: null, latest: null, unsaved: [], versions: {}, changedAt: 0, foundDamage: false });

/**
 * @param {string | null} previousTabId this tab's id before a reload
 * @param {Limits} limits
 * @returns {Promise<LoadedWork>}
 */
export async function loadWork(previousTabId, limits) {
  const historyCopy = readHistoryCopy(limits);
  const revisionCopies = readRevisionCopies(limits);
  const damagedTexts = [historyCopy, ...revisionCopies].flatMap(({ damagedText }) => damagedText || []);
  const foundDamage = damagedTexts.length > 0;
  await moveIntoDatabase(revisionCopies, damagedTexts);

  const { history, versions } = historyCopy;
  if (history) {
    // The last revision of each graph in this list is the one that gets saved. That is the revision on screen for the
    // graph on screen, and the newest revision for every other graph.
    const unsaved = [...history.past, ...history.future.toReversed(), history.now];
    return { ...noWork(), own: history, unsaved, versions, foundDamage };
  }

  const loaded = await transact((stores) => loadFromDatabase(stores, previousTabId, limits)).catch(noWork);
  loaded.foundDamage ||= foundDamage;
  const lastCopy = revisionCopies.findLast(({ revision }) => revision);
  if (!loaded.own && lastCopy?.revision) {
    const entryKey = lastCopy.revision.sample ? null : randomId();
    loaded.latest = { ...lastCopy.revision, entry: entryKey };
    if (entryKey && lastCopy.version) loaded.versions[entryKey] = lastCopy.version;
  }
  return loaded;
}

/**
 * Saves the revisions that closed tabs have left, and sets the damaged texts aside.
 * @param {RevisionCopy[]} copies Each copy's `version` is set to the entry that the copy was saved in.
 * @param {string[]} damagedTexts
 */
async function moveIntoDatabase(copies, damagedTexts) {
  try {
    await transact(async (stores) => {
      for (const text of damagedTexts) setAside(stores, text);
      for (const copy of copies) {
        if (!copy.revision || !belongsInMyGraphs(copy.revision)) continue;
        copy.version = await saveEntry(stores, copy.revision, { base: copy.version });
      }
    });
    deleteRevisionCopies(copies);
  } catch {
    // The copies stay where they are, and the next page tries again.
  }
}

/**
 * @param {Stores} stores
 * @param {string | null} previousTabId
 * @param {Limits} limits
 * @returns {Promise<LoadedWork>}
 */
async function loadFromDatabase(stores, previousTabId, limits) {
  const records = await listTabRecords(stores);
  const ownRecord = records.find(({ id }) => id === previousTabId);
  const record = ownRecord ?? records[0];
  if (!record) return noWork();
  const found = ownRecord ? await loadHistory(stores, record, limits) : await loadLatest(stores, record, limits);
  return { ...noWork(), ...found, versions: validVersions(record.claims), changedAt: Number(record.changed) || 0 };
}

/**
 * Loads a tab's undo history, without its damaged revisions. If the revision on screen is damaged, the nearest sound
 * revision before it takes its place.
 * @param {Stores} stores
 * @param {TabRecord} record
 * @param {Limits} limits
 * @returns {Promise<Pick<LoadedWork, "own" | "foundDamage">>}
 */
async function loadHistory(stores, record, limits) {
  // All the revisions are loaded in one call, so that equal pieces become one array in memory.
  const revisions = await loadRevisions(stores, [...record.past, record.now, ...record.future], limits);
  const futureStart = record.past.length + 1;
  const past = revisions.slice(0, futureStart).filter((revision) => revision !== null);
  const future = revisions.slice(futureStart).filter((revision) => revision !== null);
  const now = past.pop();
  const own = now ? { stamp: record.stamp, now, past, future } : null;
  return { own, foundDamage: revisions.includes(null) };
}

/**
 * Loads the revision that another tab last had on screen, unless the user has deleted it from My graphs.
 * @param {Stores} stores
 * @param {TabRecord} record
 * @param {Limits} limits
 * @returns {Promise<Pick<LoadedWork, "latest" | "foundDamage">>}
 */
async function loadLatest(stores, record, limits) {
  const [revision] = await loadRevisions(stores, [record.now], limits);
  if (!revision) return { latest: null, foundDamage: true };
  const entryId = shownEntryId(record) ?? "";
  const isDeleted = revision.entry && (await resultOf(stores.entries.count(entryId))) === 0;
  return { latest: isDeleted ? null : revision, foundDamage: false };
}

// Finds out which tabs are open, and lists and deletes the tabs' records in the database. A tab's record holds its undo
// history. A page gets a new id at every load, so that a duplicated tab does not share the original's record.

import { resultOf } from "./database.js";
import { isTabRecord } from "./validation.js";

const LOCK_PREFIX = "snakes-tab-";
/** The records of this many closed tabs are kept, because a browser can bring a closed tab back. */
const CLOSED_TABS_KEPT = 20;

/**
 * The ids of the open tabs. The value is null over plain HTTP, where a browser has no Web Locks and so cannot tell
 * which tabs are open.
 * @typedef {Set<string | undefined> | null} OpenTabs
 */

/**
 * Marks a tab as open by taking a lock, which the browser releases when the page ends, however it ends.
 * @param {string} id
 */
export function markTabOpen(id) {
  const holdForever = () => new Promise(() => {});
  navigator.locks?.request(LOCK_PREFIX + id, holdForever).catch(() => {});
}

/** @returns {Promise<OpenTabs>} */
export async function findOpenTabs() {
  const locks = await navigator.locks?.query().catch(() => null);
  if (!locks) return null;
  return new Set(locks.held?.map(({ name }) => name?.slice(LOCK_PREFIX.length)));
}

/**
 * Lists the tabs' records, the most recently changed first. Damaged records are deleted.
 * @param {Stores} stores
 * @returns {Promise<TabRecord[]>}
 */
export async function listTabRecords({ tabs }) {
  const records = await resultOf(tabs.getAll());
  for (const record of records) {
    if (!isTabRecord(record)) tabs.delete(record.id);
  }
  return records.filter(isTabRecord).sort((a, b) => b.changed - a.changed);
}

/**
 * The id of the entry that a tab has on screen.
 * @param {TabRecord | undefined} record It may be damaged.
 * @returns {string | undefined}
 */
export function shownEntryId(record) {
  const entryKey = record?.now?.entry ?? "";
  return record?.claims?.[entryKey]?.id;
}

/**
 * Whether the tab that saved an entry may still be open, and has that entry on screen.
 * @param {Stores} stores
 * @param {Entry} entry
 * @param {OpenTabs} openTabs
 */
export async function isShownInItsTab({ tabs }, entry, openTabs) {
  if (openTabs && !openTabs.has(entry.tab)) return false;
  const record = await resultOf(tabs.get(String(entry.tab)));
  return shownEntryId(record) === entry.id;
}

/**
 * @param {Stores} stores
 * @param {OpenTabs} openTabs
 * @param {number} keep how many closed tabs' records to keep, starting from the most recently changed
 */
export async function deleteClosedTabRecords(stores, openTabs, keep = CLOSED_TABS_KEPT) {
  const records = await listTabRecords(stores);
  const closed = records.filter(({ id }) => !openTabs?.has(id));
  // Without Web Locks, a tab that counts as closed may really be open, so the usual number of records is kept.
  const spared = openTabs ? keep : CLOSED_TABS_KEPT;
  for (const { id } of closed.slice(spared)) stores.tabs.delete(id);
}

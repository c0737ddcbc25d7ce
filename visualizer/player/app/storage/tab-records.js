// Each tab's own record: its graph and its undo history. A page gets a new id at every load, so that a duplicated tab
// goes its own way.

import { outcome } from "./database.js";
import { isTab } from "./validation.js";

const LOCK = "snakes-tab-";
const MOST_CLOSED = 20; // records of closed tabs, which a browser can bring back

/** Marks a tab as open until its page ends, however it ends. @param {string} id */
export function holdOpen(id) {
  navigator.locks?.request(LOCK + id, () => new Promise(() => {})).catch(() => {});
}

/** @returns {Promise<Set<unknown> | null>} null over plain HTTP, where a browser has no locks and so cannot tell */
export async function openTabs() {
  const locks = await navigator.locks?.query().catch(() => null);
  return locks ? new Set(locks.held?.map(({ name }) => name?.slice(LOCK.length))) : null;
}

/** Latest change first. @param {Stores} stores @returns {Promise<StoredTab[]>} */
export async function tabsOf({ tabs }) {
  const all = await outcome(tabs.getAll());
  for (const tab of all) if (!isTab(tab)) tabs.delete(tab.id);
  return all.filter(isTab).sort((a, b) => b.changed - a.changed);
}

/** The entry that a tab has on screen. @param {StoredTab | undefined} tab @returns {string | undefined} */
export const shownIn = (tab) => tab?.claims?.[tab.now?.entry ?? ""]?.id;

/** @param {Stores} stores @param {Set<unknown> | null} open */
export async function forgetClosedTabs(stores, open, most = MOST_CLOSED) {
  const closed = (await tabsOf(stores)).filter(({ id }) => !open?.has(id));
  for (const { id } of closed.slice(open ? most : MOST_CLOSED)) stores.tabs.delete(id);
}

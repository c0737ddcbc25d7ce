// The entries of My graphs, and the damaged data that has been set aside. Each function is part of a transaction.

import { count } from "../../core/wording.js";
import { outcome } from "./database.js";
import { dropDamagedPieces, packed, printOf, remainsOf, storePieces, unpacked } from "./graph-pieces.js";
import { sketchOf } from "./thumbnail.js";
import { isEntry } from "./validation.js";

const BATCH = 50; // graphs whose requests go to the database together

export const newId = () => [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");

/**
 * Keeps a work, in place of the entry that it came from if that is safe, and else beside it.
 * @param {Stores} stores
 * @param {Revision} work
 * @param {{receipt?: EntryVersion, tab?: string, saved?: number, inUse?(entry: Entry): Promise<boolean>}} origin
 *   `receipt` is that entry as this tab last saw it, and `inUse` tells whether another tab is at work on it
 * @returns {Promise<EntryVersion>}
 */
export async function shelve(stores, work, { receipt, tab = "", saved = Date.now(), inUse } = {}) {
  const print = printOf(work);
  if (receipt?.print === print) return receipt;
  /** @type {Entry | undefined} */
  const old = receipt && (await outcome(stores.entries.get(receipt.id)));
  const replaces = old && old.print === receipt?.print && !(await inUse?.(old));
  /** @type {Entry | undefined} */
  const same = replaces ? old : await outcome(stores.entries.index("print").get(print));
  const { vertices, arcs } = work.graph;
  /** @type {Entry} */
  const entry = {
    id: same?.id ?? newId(),
    print,
    saved,
    tab: (!replaces && same?.tab) || tab,
    work: packed(work),
    vertices: vertices.length,
    arcs: arcs.length,
    sketch: sketchOf(work.graph),
  };
  await storePieces(stores, [work]);
  stores.entries.put(entry);
  return { id: entry.id, print };
}

/**
 * Keeps those that are not there yet.
 * @param {Stores} stores
 * @param {{work: Revision, saved: number}[]} graphs
 * @param {Task} task
 * @returns {Promise<number>} how many
 */
export async function shelveNew(stores, graphs, task) {
  const prints = new Set((await outcome(stores.entries.getAll())).map(({ print }) => print));
  const fresh = graphs.filter(({ work }) => prints.size < prints.add(printOf(work)).size);
  for (let done = 0; done < fresh.length; done += BATCH) {
    task.signal.throwIfAborted();
    task.report(`${done.toLocaleString("en")} of ${count(fresh.length, "graph")}`, done / fresh.length);
    await Promise.all(fresh.slice(done, done + BATCH).map(({ work, saved }) => shelve(stores, work, { saved })));
  }
  return fresh.length;
}

/** Deletes an entry, unless someone has changed it since. @param {Stores} stores @param {EntryVersion} receipt */
export async function withdraw({ entries }, { id, print }) {
  if ((await outcome(entries.get(id)))?.print === print) entries.delete(id);
}

/** Nothing is thrown away: the user can still download it. @param {Stores} stores @param {unknown} data */
export function setAside({ aside }, data) {
  aside.add({ found: new Date().toISOString(), data });
}

/** @param {Stores} stores @param {{id: IDBValidKey, work?: unknown}} entry */
async function setEntryAside(stores, entry) {
  setAside(stores, { entry, pieces: await remainsOf(stores, entry.work) });
  await dropDamagedPieces(stores, entry.work);
  stores.entries.delete(entry.id);
}

/** Newest first. @param {Stores} stores @returns {Promise<Entry[]>} */
export async function entriesOf(stores) {
  const all = await outcome(stores.entries.getAll());
  for (const entry of all) if (!isEntry(entry)) await setEntryAside(stores, entry);
  return all.filter(isEntry).sort((a, b) => b.saved - a.saved);
}

/**
 * An entry as it is now, which another tab may have changed since it was listed.
 * @param {Stores} stores
 * @param {string} id
 * @param {Limits} limits
 * @returns {Promise<{entry: Entry, work: Revision} | null>} null if it is gone, or was damaged and is now set aside
 */
export async function takeDown(stores, id, limits) {
  const entry = await outcome(stores.entries.get(id));
  if (!entry) return null;
  const [work] = isEntry(entry) ? await unpacked(stores, [entry.work], limits) : [];
  if (!work) await setEntryAside(stores, entry);
  return work ? { entry, work } : null;
}

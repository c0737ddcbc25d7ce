// Keeps this tab's work: each of the user's graphs as an entry of My graphs, and the undo history for a reload.

import { titleOf } from "../../core/wording.js";
import { changesBetween } from "../../model/graph.js";
import { outcome, transact } from "./database.js";
import { packed, storePieces, sweep, unpacked } from "./graph-pieces.js";
import { newId, setAside, shelve, withdraw } from "./repository.js";
import { forgetClosedTabs, holdOpen, openTabs, shownIn, tabsOf } from "./tab-records.js";
import { checkedReceipts } from "./validation.js";
import { dropStash, recallText, remember, stash, stashed, strays } from "./web-storage.js";

const RETRY = 3000; // milliseconds
const SWEEP_EVERY = 40; // writes

export class Autosave {
  /** @type {Map<string, Revision>} By `entry`: the user's graphs that are not yet in the database. */ unsaved =
    new Map();
  /** @type {Record<string, EntryVersion>} By `entry`. */ receipts = {};
  /** @type {(trouble: StorageProblem | null) => void} */ onTrouble = () => {};
  /** Was anything set aside when the page was opened? */
  foundDamage = false;

  #id = newId();
  #previous = recallText("tab");
  /** @type {UndoHistory | null} */ #pending = null;
  /** @type {Promise<void> | null} */ #writing = null;
  /** @type {{of: string, entry: string} | null} The second entry of a graph that is partly undone. */ #ahead = null;
  /** @type {Set<string>} Such entries that are to go. */ #needless = new Set();
  /** @type {Promise<boolean> | undefined} */ #persisting;
  #changed = 0;
  #writes = 0;
  #retry = 0;
  #limits;

  /** @param {Limits} limits */
  constructor(limits) {
    this.#limits = limits;
    holdOpen(this.#id);
    addEventListener("pagehide", () => {
      if (this.#pending) stash(this.#id, this.#pending, [...this.unsaved.values()], this.receipts);
    });
  }

  /** @returns {Promise<{own: UndoHistory | null, latest: Revision | null}>} this tab's work, or else the latest of any tab */
  async restore() {
    const [{ saved, receipts, damaged }, left] = [stashed(this.#limits), strays(this.#limits)];
    const broken = [damaged, ...left.map(({ work, text }) => !work && text)].filter(Boolean);
    this.foundDamage = broken.length > 0;
    this.receipts = receipts;
    // Oldest first, so that of each graph the state on screen, or else the latest, is kept.
    for (const work of saved ? [...saved.past, ...saved.future.toReversed(), saved.now] : []) this.#note(work);
    await transact(async (stores) => {
      for (const text of broken) setAside(stores, text);
      for (const one of left) if (one.work && isOwn(one.work)) one.receipt = await shelve(stores, one.work, one);
    }).then(
      () => left.map(({ remove }) => remove()),
      () => {}, // they stay where they are, for another day
    );
    if (saved) return { own: saved, latest: null };
    const stored = await transact((stores) => this.#stored(stores)).catch(() => null);
    const stray = left.findLast(({ work }) => work);
    if (stored?.own || !stray?.work) return stored ?? { own: null, latest: null };
    return { own: null, latest: { ...stray.work, entry: stray.work.sample ? null : this.newEntry(stray.receipt) } };
  }

  /** @param {EntryVersion} [receipt] an entry of My graphs @returns {string} an `entry` for the works that descend from it */
  newEntry(receipt) {
    const entry = newId();
    if (receipt) this.receipts[entry] = receipt;
    return entry;
  }

  /** @param {UndoHistory} saved @param {boolean} changed by the user, as opposed to restored */
  keep(saved, changed) {
    if (changed) this.#changed = Date.now();
    if (isOwn(saved.now)) this.#askToPersist();
    this.#note(saved.now);
    this.#noteUndone(saved);
    this.#pending = saved;
    this.flush();
  }

  /** Resolves once all is stored, or storing has failed. */
  flush() {
    clearTimeout(this.#retry);
    this.#writing ??= this.#writeAll().finally(() => {
      this.#writing = null;
    });
    return this.#writing;
  }

  /** Or a browser that is short of room may evict them. Firefox asks the user, so not before there is one to keep. */
  #askToPersist() {
    this.#persisting ??= navigator.storage?.persist?.().catch(() => false);
  }

  /** @param {Revision} work */
  #note(work) {
    if (work.entry && isOwn(work)) this.unsaved.set(work.entry, work);
  }

  /**
   * Undo must lose no graph. One that is undone altogether is kept as it was at its furthest. Of the one on screen both
   * states are kept, until the user goes on with it, by Redo or by an edit.
   * @param {UndoHistory} saved
   */
  #noteUndone({ now, future }) {
    const furthest = new Map(future.toReversed().map((work) => [work.entry, work]));
    const shown = isOwn(now) ? now.entry : null;
    for (const [entry, work] of furthest) if (entry !== shown) this.#note(work);
    const [ahead, old] = [shown ? furthest.get(shown) : undefined, this.#ahead];
    const changes = ahead && changesBetween(now.graph, ahead.graph);
    const differs = changes?.structure || changes?.captions;
    if (old && (old.of !== shown || !differs)) {
      if (old.of === shown || furthest.has(old.of)) {
        this.unsaved.delete(old.entry);
        this.#needless.add(old.entry);
      }
      this.#ahead = null;
    }
    if (!shown || !ahead || !differs) return;
    this.#ahead ??= { of: shown, entry: newId() };
    this.#note({
      ...ahead,
      entry: this.#ahead.entry,
      graph: { ...ahead.graph, title: `${titleOf(ahead.graph)} (before Undo)` },
    });
  }

  /** @param {Stores} stores @returns {Promise<{own: UndoHistory | null, latest: Revision | null}>} */
  async #stored(stores) {
    const tabs = await tabsOf(stores);
    const own = tabs.find(({ id }) => id === this.#previous);
    const tab = own ?? tabs[0];
    if (!tab) return { own: null, latest: null };
    const lists = own ? [[tab.now], tab.past, tab.future] : [[tab.now]];
    const works = await unpacked(stores, lists.flat(), this.#limits);
    this.foundDamage ||= works.includes(null);
    const [[first], past = [], future = []] = lists.map(({ length }) =>
      works.splice(0, length).flatMap((w) => w ?? []),
    );
    [this.receipts, this.#changed] = [checkedReceipts(tab.claims), Number(tab.changed) || 0];
    const now = first ?? past.pop();
    if (own) return { own: now ? { stamp: own.stamp, now, past, future } : null, latest: null };
    const deleted = first?.entry && !(await outcome(stores.entries.count(shownIn(tab) ?? "")));
    return { own: null, latest: deleted ? null : (first ?? null) };
  }

  async #writeAll() {
    await new Promise((resolve) => setTimeout(resolve)); // the edit is shown and sent first
    try {
      while (this.#pending) {
        const saved = this.#pending;
        const trouble = await this.#write(saved, [...this.unsaved], false).catch(() =>
          this.#write(saved, [...this.unsaved], true),
        );
        if (this.#pending === saved) this.#pending = null;
        this.onTrouble(trouble);
      }
      dropStash(this.#id);
    } catch (error) {
      const full = error instanceof Error && error.name === "QuotaExceededError";
      this.onTrouble(this.unsaved.size ? (full ? "full" : "blocked") : null);
      this.#retry = setTimeout(() => this.flush(), RETRY);
    }
  }

  /**
   * @param {UndoHistory} saved
   * @param {[string, Revision][]} unsaved
   * @param {boolean} sparing gives up undo histories, to make room for graphs
   * @returns {Promise<StorageProblem | null>}
   */
  async #write(saved, unsaved, sparing) {
    const needless = [...this.#needless]; // as of the same moment as `unsaved`
    const [open, receipts] = [await openTabs(), /** @type {Record<string, EntryVersion>} */ ({})];
    const [past, future] = sparing ? [[], []] : [saved.past, saved.future];
    const works = [saved.now, ...past, ...future];
    // On its own first, as a browser counts the room that is free when a transaction begins.
    if (sparing) await transact((stores) => this.#makeRoom(stores, open));
    await transact(async (stores) => {
      if (this.#previous && !open?.has(this.#previous)) stores.tabs.delete(this.#previous);
      /** @param {Entry} entry */
      const inUse = async ({ id, tab }) =>
        tab !== this.#id && (open?.has(tab) ?? true) && shownIn(await outcome(stores.tabs.get(String(tab)))) === id;
      for (const entry of needless) if (this.receipts[entry]) await withdraw(stores, this.receipts[entry]);
      for (const [entry, work] of unsaved)
        receipts[entry] = await shelve(stores, work, { receipt: this.receipts[entry], tab: this.#id, inUse });
      for (const { entry } of works) if (entry && this.receipts[entry]) receipts[entry] ??= this.receipts[entry];
      await storePieces(stores, works);
      const history = { now: packed(saved.now), past: past.map(packed), future: future.map(packed) };
      /** @type {StoredTab} */
      const tab = { id: this.#id, changed: this.#changed, stamp: saved.stamp, claims: receipts, ...history };
      stores.tabs.put(tab);
      if (this.#writes++ % SWEEP_EVERY) return;
      await forgetClosedTabs(stores, open);
      await sweep(stores);
    });
    remember("tab", this.#id);
    for (const entry of needless) this.#needless.delete(entry);
    Object.assign(this.receipts, receipts);
    for (const [entry, work] of unsaved) if (this.unsaved.get(entry) === work) this.unsaved.delete(entry);
    return sparing && saved.past.length + saved.future.length ? "no-history" : null;
  }

  /** @param {Stores} stores @param {Set<unknown> | null} open */
  async #makeRoom(stores, open) {
    await forgetClosedTabs(stores, open, 0);
    const own = await outcome(stores.tabs.get(this.#id));
    if (own) stores.tabs.put({ ...own, past: [], future: [] });
    await sweep(stores);
  }
}

/** Is it one for My graphs? @param {Revision} work */
const isOwn = ({ sample, graph }) => !sample && graph.vertices.length > 0;

// Works out from an undo history which graphs to save in My graphs and which to delete, and holds those changes until
// autosave has written them. An entry key names one graph in all its revisions (see Revision in types.d.ts).

import { titleOf } from "../../core/wording.js";
import { changesBetween } from "../../model/graph.js";
import { randomId } from "./random-id.js";

/**
 * @typedef {object} ChangeBatch
 * @property {Map<string, Revision>} toSave The revisions to save, by entry key.
 * @property {string[]} toDelete The entry keys of the graphs to delete.
 */

/** @param {Revision} revision */
export const belongsInMyGraphs = ({ sample, graph }) => !sample && graph.vertices.length > 0;

export class UnsavedChanges {
  /**
   * The revisions that are waiting to be saved, by entry key.
   * @type {Map<string, Revision>}
   */
  #toSave = new Map();
  /**
   * The entry keys of "(before Undo)" copies that are no longer needed.
   * @type {Set<string>}
   */
  #toDelete = new Set();
  /**
   * The "(before Undo)" copy of the graph on screen, if there is a copy (see `addHistory`). `key` is the copy's entry
   * key, and `originalKey` is the entry key of the graph that was copied.
   * @type {{originalKey: string, key: string} | null}
   */
  #undoCopy = null;

  /** The user's graphs that are not yet in the database. */
  get revisions() {
    return [...this.#toSave.values()];
  }

  /**
   * Queues a revision to be saved, in place of any queued revision of the same graph. Samples and empty graphs are
   * ignored.
   * @param {Revision} revision
   */
  add(revision) {
    if (revision.entry && belongsInMyGraphs(revision)) this.#toSave.set(revision.entry, revision);
  }

  /**
   * Queues the graph on screen to be saved, and makes sure that Undo loses no graph. Say that the user opens graph G
   * and edits it twice, which gives the revisions G1, G2 and G3.
   *
   * - The user undoes back to G2 or G1. G's entry follows the screen, so G3 is saved as a second entry, titled
   *   "G (before Undo)". That copy is deleted when the user redoes up to G3, or makes a new edit to G.
   * - The user undoes past G1, to the graph that was open before G. G's own entry then holds G3, and needs no copy.
   * @param {UndoHistory} history
   */
  addHistory({ now, future }) {
    this.add(now);
    const shownKey = belongsInMyGraphs(now) ? now.entry : null;
    const newestUndoneByKey = newestOfEachGraph(future);
    for (const [key, revision] of newestUndoneByKey) {
      if (key !== shownKey) this.add(revision);
    }

    const newestOfShown = shownKey ? newestUndoneByKey.get(shownKey) : undefined;
    const needsCopy = shownKey && newestOfShown && differsInSubstance(now.graph, newestOfShown.graph);
    const copy = this.#undoCopy;
    const copyIsOfShown = copy?.originalKey === shownKey;
    const copyIsStillInUse = copyIsOfShown && needsCopy;
    if (copy && !copyIsStillInUse) {
      // The copy is redundant if the user has redone or edited its graph, or has undone that graph altogether. If the
      // user has opened another graph instead, Redo cannot reach the undone work, so the copy stays for good.
      const isRedundant = copyIsOfShown || newestUndoneByKey.has(copy.originalKey);
      if (isRedundant) this.#delete(copy.key);
      this.#undoCopy = null;
    }
    if (needsCopy) this.#addUndoCopy(shownKey, newestOfShown);
  }

  /**
   * Returns the changes that are waiting now. More changes may come while this batch is being written.
   * @returns {ChangeBatch}
   */
  currentBatch() {
    return { toSave: new Map(this.#toSave), toDelete: [...this.#toDelete] };
  }

  /** @param {ChangeBatch} batch */
  markWritten({ toSave, toDelete }) {
    for (const key of toDelete) this.#toDelete.delete(key);
    for (const [key, revision] of toSave) {
      const hasChangedSince = this.#toSave.get(key) !== revision;
      if (!hasChangedSince) this.#toSave.delete(key);
    }
  }

  /**
   * @param {string} originalKey
   * @param {Revision} newest the newest undone revision of the graph on screen
   */
  #addUndoCopy(originalKey, newest) {
    this.#undoCopy ??= { originalKey, key: randomId() };
    const graph = { ...newest.graph, title: `${titleOf(newest.graph)} (before Undo)` };
    this.add({ ...newest, entry: this.#undoCopy.key, graph });
  }

  /** @param {string} key */
  #delete(key) {
    this.#toSave.delete(key);
    this.#toDelete.add(key);
  }
}

/**
 * Finds each graph's newest revision among those that Redo leads to.
 * @param {Revision[]} future newest first
 * @returns {Map<string | null, Revision>} by entry key
 */
function newestOfEachGraph(future) {
  // A Map keeps the last value that it is given for a key, so the newest revision must come last.
  const oldestFirst = future.toReversed();
  return new Map(oldestFirst.map((revision) => [revision.entry, revision]));
}

/**
 * Whether two graphs differ in their vertices, arcs or captions. A change to only the positions, the source or the
 * title is not worth a second entry.
 * @param {Graph} a
 * @param {Graph} b
 */
function differsInSubstance(a, b) {
  const changes = changesBetween(a, b);
  return changes.structure || changes.captions;
}

// Decides what an undo history means for My graphs, and holds those changes until autosave has written them.

import { titleOf } from "../../core/wording.js";
import { changesBetween } from "../../model/graph.js";
import { randomId } from "./random-id.js";

/**
 * @typedef {object} ChangeBatch
 * @property {Map<string, Revision>} toSave By entry key.
 * @property {string[]} toDelete Entry keys.
 */

/** @param {Revision} revision */
export const belongsInMyGraphs = ({ sample, graph }) => !sample && graph.vertices.length > 0;

export class UnsavedChanges {
  /**
   * By entry key.
   * @type {Map<string, Revision>}
   */
  #toSave = new Map();
  /**
   * The entry keys of "(before Undo)" copies that are no longer needed.
   * @type {Set<string>}
   */
  #toDelete = new Set();
  /**
   * While the graph on screen is partly undone, these are its entry key and that of its "(before Undo)" copy.
   * @type {{originalKey: string, key: string} | null}
   */
  #undoCopy = null;

  /** The user's graphs that are not yet in the database. */
  get revisions() {
    return [...this.#toSave.values()];
  }

  /**
   * The revision takes the place of any other of the same graph.
   * @param {Revision} revision
   */
  add(revision) {
    if (revision.entry && belongsInMyGraphs(revision)) this.#toSave.set(revision.entry, revision);
  }

  /**
   * Undo must lose no graph. A graph that is undone altogether is kept as it was at its furthest. Of the graph on
   * screen both states are kept, until the user goes on with it, by Redo or by an edit.
   * @param {UndoHistory} history
   */
  addHistory({ now, future }) {
    this.add(now);
    const shownKey = belongsInMyGraphs(now) ? now.entry : null;
    const furthestByKey = new Map(future.toReversed().map((revision) => [revision.entry, revision]));
    for (const [key, revision] of furthestByKey) {
      if (key !== shownKey) this.add(revision);
    }

    const furthest = shownKey ? furthestByKey.get(shownKey) : undefined;
    const needsCopy = shownKey && furthest && differsInSubstance(now.graph, furthest.graph);
    const copy = this.#undoCopy;
    const copyIsOfShown = copy?.originalKey === shownKey;
    if (copy && !(copyIsOfShown && needsCopy)) {
      // If the user has merely left for another graph, the copy stays in My graphs for good.
      const isRedundant = copyIsOfShown || furthestByKey.has(copy.originalKey);
      if (isRedundant) this.#delete(copy.key);
      this.#undoCopy = null;
    }
    if (needsCopy) this.#addUndoCopy(shownKey, furthest);
  }

  /**
   * The changes as of this moment. More may come while these are being written.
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
   * @param {Revision} furthest
   */
  #addUndoCopy(originalKey, furthest) {
    this.#undoCopy ??= { originalKey, key: randomId() };
    const graph = { ...furthest.graph, title: `${titleOf(furthest.graph)} (before Undo)` };
    this.add({ ...furthest, entry: this.#undoCopy.key, graph });
  }

  /** @param {string} key */
  #delete(key) {
    this.#toSave.delete(key);
    this.#toDelete.add(key);
  }
}

/**
 * Other positions, another source or another title are not worth a second entry.
 * @param {Graph} a
 * @param {Graph} b
 */
function differsInSubstance(a, b) {
  const changes = changesBetween(a, b);
  return changes.structure || changes.captions;
}

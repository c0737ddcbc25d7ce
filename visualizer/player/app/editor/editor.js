// The user's graph and its undo history. Both live in the browser, so edits take effect at once and in order, without
// waiting for Python. Each change is shown in the model and given to autosave.

import { placeVertices } from "../../autolayout/place-vertices.js";
import { changesBetween } from "../../model/graph.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Autosave} from "../storage/autosave.js" */

const UNDO_DEPTH = 200;

export class Editor {
  /**
   * The undo group of the last edit. The next edit of that group is undone together with it.
   * @type {string | null}
   */
  #lastUndoGroup = null;
  /**
   * The revisions that were opened, rather than made by an edit.
   * @type {WeakSet<Revision>}
   */
  #opened = new WeakSet();
  /**
   * Counts the times that the user has opened a graph, asked for one, or changed its vertices, arcs or captions.
   * `fetchGraph` stops its task when this count changes.
   */
  #choiceCount = 0;

  /**
   * @param {Model} model
   * @param {Autosave} autosave
   * @param {UndoHistory} history
   */
  constructor(model, autosave, { stamp, now, past, future }) {
    this.model = model;
    this.autosave = autosave;
    this.stamp = stamp;
    this.now = now;
    this.past = past;
    this.future = future;
  }

  /**
   * Runs a task that gets a graph to open, and lays that graph out. The task is stopped if the user chooses anything
   * else meanwhile.
   * @template {{graph: Graph} | null} T
   * @param {string} label
   * @param {(task: Task) => Promise<T>} getGraph
   */
  fetchGraph(label, getGraph) {
    this.#choiceCount++;
    const choice = this.#choiceCount;
    const isWanted = () => choice === this.#choiceCount;
    this.model.showMessage(null);
    return this.model.tasks.run(label, async (task) => this.withPositions(await getGraph(task), task), isWanted);
  }

  /**
   * Lays out the graph in a result, unless it is too large to draw.
   * @template {{graph: Graph} | null} T
   * @param {T} result
   * @param {Task} task
   * @returns {Promise<T>}
   */
  async withPositions(result, task) {
    if (!result || !this.model.canDraw(result.graph)) return result;
    task.report("Laying it out", null);
    return { ...result, graph: await placeVertices(result.graph, task.signal) };
  }

  /**
   * Opens another graph altogether.
   * @param {Graph} graph
   * @param {Partial<Revision>} fields
   * @param {number} step
   */
  open(graph, fields = {}, step = 0) {
    const entry = fields.sample ? null : this.autosave.newEntryKey();
    const revision = { graph, variant: this.now.variant, sample: null, entry, ...fields };
    this.#opened.add(revision);
    this.model.showMessage(null);
    this.#commit(revision, null, step);
  }

  /**
   * @param {Graph} graph
   * @param {string | null} undoGroup Consecutive edits with the same group, such as the keystrokes of a title, are
   *   undone together.
   * @param {boolean} isAnotherGraph Whether the edit replaces the graph with an unrelated graph. My graphs then keeps
   *   both.
   */
  edit(graph, undoGroup = null, isAnotherGraph = false) {
    const revision = this.now.sample
      ? this.#editedSample(graph, isAnotherGraph)
      : this.#editedOwnGraph(graph, isAnotherGraph);
    this.#commit(revision, undoGroup);
  }

  /**
   * Renames a graph in all its history, so that Undo does not bring the old title back.
   * @param {string} entryKey
   * @param {string} title
   */
  rename(entryKey, title) {
    for (const revision of [...this.past, this.now, ...this.future]) {
      if (revision.entry === entryKey) revision.graph = { ...revision.graph, title };
    }
    this.show(undefined, false);
  }

  /** @param {string} variant */
  setVariant(variant) {
    this.#commit({ ...this.now, variant }, null);
  }

  /** Drops the warning from the graph in all its history, so that Undo does not bring it back. */
  dismissWarning() {
    const { entry } = this.now;
    /** @param {Revision} revision */
    const dismissed = (revision) => {
      const { warning, ...rest } = revision;
      return warning && revision.entry === entry ? rest : revision;
    };
    this.past = this.past.map(dismissed);
    this.future = this.future.map(dismissed);
    this.now = dismissed(this.now);
    this.show();
  }

  undo() {
    const revision = this.past.pop();
    if (!revision) return;
    this.future.push(this.now);
    this.#returnTo(revision, this.#opened.has(this.now));
  }

  redo() {
    const revision = this.future.pop();
    if (!revision) return;
    this.past.push(this.now);
    this.#returnTo(revision, this.#opened.has(revision));
  }

  /**
   * Shows the present revision, and has the history saved.
   * @param {number} [step] is given for a graph that is opened rather than edited
   * @param {boolean} changedByUser
   */
  show(step, changedByUser = true) {
    const { stamp, now, past, future, model } = this;
    const changes = changesBetween(model.playback.graph, now.graph);
    const isChoice = step !== undefined || changes.structure || changes.captions;
    if (changedByUser && isChoice) this.#choiceCount++;
    this.autosave.save({ stamp, now, past: [...past], future: [...future] }, changedByUser);
    model.batch(() => {
      model.showGraph(now.graph, now.variant, step);
      model.updatePlayback({ warning: now.warning ?? "" });
    });
  }

  /**
   * Makes the revision for an edit of a sample. A change to only the positions or the source leaves the graph a sample.
   * Any other edit makes it the user's own graph.
   * @param {Graph} graph
   * @param {boolean} isAnotherGraph
   * @returns {Revision}
   */
  #editedSample(graph, isAnotherGraph) {
    const { now } = this;
    const changes = changesBetween(now.graph, graph);
    if (!changes.structure && !changes.captions && !changes.title) return { ...now, graph };
    const title = changes.title ? graph.title : `${graph.title} (edited)`;
    // A sample's captions quote its numbers, so they are dropped when the vertices or the arcs change.
    const captions = changes.structure ? [] : graph.captions;
    return this.#ownRevisionOf({ ...graph, title, captions }, isAnotherGraph);
  }

  /**
   * @param {Graph} graph
   * @param {boolean} isAnotherGraph
   * @returns {Revision}
   */
  #editedOwnGraph(graph, isAnotherGraph) {
    const { now } = this;
    const revision = this.#ownRevisionOf(graph, isAnotherGraph);
    // What was left out is still missing after an edit, so the warning stays until the user dismisses it.
    if (now.warning && revision.entry === now.entry) revision.warning = now.warning;
    return revision;
  }

  /**
   * Makes the next revision, as one of the user's own graphs. The revision keeps the present entry key, and so the same
   * entry of My graphs, unless it starts another graph or follows a sample or an empty graph.
   * @param {Graph} graph
   * @param {boolean} isAnotherGraph
   * @returns {Revision}
   */
  #ownRevisionOf(graph, isAnotherGraph) {
    const { now } = this;
    const keepsEntry = now.entry && !isAnotherGraph && now.graph.vertices.length > 0;
    const entry = keepsEntry ? now.entry : this.autosave.newEntryKey();
    return { graph, variant: now.variant, sample: null, entry };
  }

  /**
   * @param {Revision} revision
   * @param {string | null} undoGroup
   * @param {number} [step]
   */
  #commit(revision, undoGroup, step) {
    const joinsLastEdit = undoGroup && undoGroup === this.#lastUndoGroup;
    if (!joinsLastEdit) this.past = [...this.past.slice(-UNDO_DEPTH), this.now];
    this.now = revision;
    this.future = [];
    this.#lastUndoGroup = undoGroup;
    this.show(step);
  }

  /**
   * Shows the revision that Undo or Redo leads to. If that is another graph, it is shown from its first step.
   * @param {Revision} revision
   * @param {boolean} crossesAnOpening Whether the later of the two revisions came from `open`, and not from an edit.
   */
  #returnTo(revision, crossesAnOpening) {
    // A reload forgets which revisions were opened, so a jump of two or more vertices also means another graph.
    const sizeChange = Math.abs(revision.graph.vertices.length - this.now.graph.vertices.length);
    const isAnotherGraph = crossesAnOpening || sizeChange > 1;
    this.now = revision;
    this.#lastUndoGroup = null;
    this.show(isAnotherGraph ? 0 : undefined);
  }
}

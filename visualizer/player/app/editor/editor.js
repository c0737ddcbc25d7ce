// The user's graph and its undo history. The browser owns both: an edit takes effect here, at once and in order.

import { placeVertices } from "../../autolayout/place-vertices.js";
import { changesBetween } from "../../model/graph.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Autosave} from "../storage/autosave.js" */

const DEPTH = 200;

export class Editor {
  /** @type {string | null} */ #lastKind = null;
  /** @type {WeakSet<Revision>} Works that were opened, not edited into being. */ #opened = new WeakSet();
  #choices = 0; // of what is on screen, so far

  /** @param {Model} model @param {Autosave} autosave @param {UndoHistory} saved */
  constructor(model, autosave, { stamp, now, past, future }) {
    this.model = model;
    this.autosave = autosave;
    this.stamp = stamp;
    this.now = now;
    this.past = past;
    this.future = future;
  }

  /**
   * Work that will end in opening a graph. That is laid out too. It is stopped if the user chooses anything else meanwhile.
   * @template {{graph: Graph} | null} T
   * @param {string} label
   * @param {(task: Task) => Promise<T>} work
   */
  fetchGraph(label, work) {
    const turn = ++this.#choices;
    this.model.showMessage(null);
    return this.model.tasks.run(
      label,
      async (task) => this.withPositions(await work(task), task),
      () => turn === this.#choices,
    );
  }

  /** @template {{graph: Graph} | null} T @param {T} found @param {Task} task @returns {Promise<T>} */
  async withPositions(found, task) {
    if (!found || !this.model.canDraw(found.graph)) return found;
    task.report("Laying it out", null);
    return { ...found, graph: await placeVertices(found.graph, task.signal) };
  }

  /** Another graph altogether. @param {Graph} graph @param {Partial<Revision>} also @param {number} step */
  open(graph, also = {}, step = 0) {
    const work = {
      graph,
      variant: this.now.variant,
      sample: null,
      entry: also.sample ? null : this.autosave.newEntry(),
      ...also,
    };
    this.#opened.add(work);
    this.model.showMessage(null);
    this.#commit(work, null, step);
  }

  /**
   * @param {Graph} graph
   * @param {string | null} kind edits of one kind in a row are undone together
   * @param {boolean} replaced by another graph, so that My graphs must keep both
   */
  edit(graph, kind = null, replaced = false) {
    const { graph: old, sample, variant, warning } = this.now;
    const changes = changesBetween(old, graph);
    const sameRun = !changes.structure;
    const sameLesson = sameRun && !changes.captions && !changes.title;
    if (sample && sameLesson) return this.#commit({ ...this.now, graph }, kind);
    const entry = (!replaced && old.vertices.length && this.now.entry) || this.autosave.newEntry();
    // Whoever changes the arcs has taken them in hand.
    if (!sample) return this.#commit({ graph, variant, sample, entry, ...(sameRun && warning && { warning }) }, kind);
    // A sample's captions speak of its own numbers, and would now be false.
    const title = graph.title === old.title ? `${old.title} (edited)` : graph.title;
    this.#commit(
      { graph: { ...graph, title, captions: sameRun ? graph.captions : [] }, variant, sample: null, entry },
      kind,
    );
  }

  /** In all its history, so that Undo does not bring the old title back. @param {string} entry @param {string} title */
  rename(entry, title) {
    for (const work of [...this.past, this.now, ...this.future])
      if (work.entry === entry) work.graph = { ...work.graph, title };
    this.show(undefined, false);
  }

  /** @param {string} variant */
  setVariant(variant) {
    this.#commit({ ...this.now, variant }, null);
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /** @param {number} [step] given for a new graph, as opposed to an edit @param {boolean} changed by the user */
  show(step, changed = true) {
    const { stamp, now, past, future, model } = this;
    const changes = changesBetween(model.playback.graph, now.graph);
    const moved = !changes.structure && !changes.captions;
    if (changed && (step !== undefined || !moved)) this.#choices++;
    this.autosave.keep({ stamp, now, past: [...past], future: [...future] }, changed);
    model.batch(() => {
      model.showGraph(now.graph, now.variant, step);
      model.updatePlayback({ warning: now.warning ?? "" });
    });
  }

  /** @param {Revision} work @param {string | null} kind @param {number} [step] */
  #commit(work, kind, step) {
    if (!kind || kind !== this.#lastKind) this.past = [...this.past.slice(-DEPTH), this.now];
    [this.now, this.future, this.#lastKind] = [work, [], kind];
    this.show(step);
  }

  /** @param {Revision[]} from @param {Revision[]} to */
  #travel(from, to) {
    const work = from.pop();
    if (!work) return;
    const later = from === this.past ? this.now : work;
    const another =
      this.#opened.has(later) || Math.abs(work.graph.vertices.length - this.now.graph.vertices.length) > 1;
    to.push(this.now);
    [this.now, this.#lastKind] = [work, null];
    this.show(another ? 0 : undefined);
  }
}

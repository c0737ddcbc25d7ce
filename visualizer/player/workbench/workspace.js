// The user's graph and its undo history. The browser owns both: an edit takes effect here, at once and in order.

import { store } from "./storage.js";

/** @import {Model} from "../state/model.js" */
/** @import {Saved} from "./storage.js" */

const DEPTH = 200;

export class Workspace {
  /** @type {string | null} */ #lastKind = null;
  /** @type {WeakSet<Work>} Works that were opened, not edited into being. */ #opened = new WeakSet();

  /** @param {Model} model @param {Saved} saved */
  constructor(model, { stamp, now, past, future }) {
    this.model = model;
    this.stamp = stamp;
    this.now = now;
    this.past = past;
    this.future = future;
  }

  /** Another graph altogether. @param {Graph} graph @param {Partial<Work>} also @param {number} step */
  open(graph, also = {}, step = 0) {
    const work = { graph, variant: this.now.variant, sample: null, ...also };
    this.#opened.add(work);
    this.model.set({ message: null });
    this.#commit(work, null, step);
  }

  /** @param {Graph} graph @param {string | null} kind edits of one kind in a row are undone together */
  edit(graph, kind = null) {
    const { graph: old, sample, variant } = this.now;
    const sameRun = graph.arcs === old.arcs && graph.vertices === old.vertices;
    const sameLesson = sameRun && graph.captions === old.captions && graph.title === old.title;
    if (!sample || sameLesson) return this.#commit({ graph, variant, sample }, kind);
    // A sample's captions speak of its own numbers, and would now be false.
    const title = graph.title === old.title ? `${old.title} (edited)` : graph.title;
    this.#commit({ graph: { ...graph, title, captions: sameRun ? graph.captions : [] }, variant, sample: null }, kind);
  }

  /** @param {string} variant */
  vary(variant) {
    this.#commit({ ...this.now, variant }, null);
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /** @param {number} [step] given for a new graph, as opposed to an edit */
  show(step) {
    const { stamp, now, past, future, model } = this;
    model.show(now.graph, now.variant, step);
    if (!store({ stamp, now, past, future }) && model.drawable) {
      model.complain("This browser will not keep the graph through a reload. Share › Graph saves it.");
    }
  }

  /** @param {Work} work @param {string | null} kind @param {number} [step] */
  #commit(work, kind, step) {
    if (!kind || kind !== this.#lastKind) this.past = [...this.past.slice(-DEPTH), this.now];
    [this.now, this.future, this.#lastKind] = [work, [], kind];
    this.show(step);
  }

  /** @param {Work[]} from @param {Work[]} to */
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

// Shrink to this: a part of the graph in which an event still happens, or a claim still fails. It needs Python.

import { Mode } from "../model/mode.js";
import { defaultPicture } from "../model/picture.js";
import { callJson } from "./backend/backend.js";

/** @import {Editor} from "./editor/editor.js" */

export class ShrinkMode extends Mode {
  id = "shrunk";
  /** @type {{text: string, found: Subgraph | null}} */
  data = { text: "Looking for the few arcs that this needs.", found: null };

  /** @param {Editor} editor @param {ShrinkGoal} goal */
  constructor(editor, goal) {
    super(editor.model);
    this.editor = editor;
    this.goal = goal;
  }

  start() {
    const { wanted, fail } = this.needing();
    this.model.showMessage(null);
    this.model.tasks
      .run("Shrinking", (task) => this.#search(task), wanted)
      .then(
        (data) => this.set(data),
        (error) => wanted() && fail(error),
      );
  }

  /** Python searches a slice at a time. @param {Task} task */
  async #search(task) {
    const { graph, variant } = this.model.playback;
    for (let bookmark = null; ; ) {
      /** @type {Shrinking} */
      const slice = await callJson("shrink", { graph, variant, ...this.goal, bookmark }, task);
      if (slice.found) return { text: slice.text, found: await this.editor.withPositions(slice.found, task) };
      task.report(slice.text, slice.done);
      bookmark = slice.bookmark;
    }
  }

  /** It is about one step. @param {PlaybackChange} change */
  follow({ run, place }) {
    if (run || place) this.model.leaveMode();
  }

  get bar() {
    const { text, found } = this.data;
    const choices = found ? [{ label: "Open as a graph", act: () => this.#open(found) }] : [];
    return { title: "Shrink", text, choices, exit: "Show all" };
  }

  /** @param {Subgraph} found */
  #open({ graph, step, snake }) {
    this.editor.open(graph, {}, step);
    if (snake) this.model.select({ kind: "snake", id: snake });
  }

  /** @param {Picture} picture */
  region(picture) {
    const [arcs, lit] = [this.data.found?.arcs, super.region(picture)];
    if (!arcs) return lit;
    const named = new Set([...(lit?.named ?? []), ...(picture.snapshot?.snakes ?? []).map(({ head }) => head)]);
    const ends = new Set(arcs.flatMap((arc) => this.model.playback.graph.arcs[arc].slice(0, 2)));
    return { arcs, vertices: (lit?.vertices ?? []).filter((v) => ends.has(v)), named, spare: new Set(), always: true };
  }

  picture() {
    return defaultPicture(this.model, !this.data.found);
  }
}

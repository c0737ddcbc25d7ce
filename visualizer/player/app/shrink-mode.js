// The mode behind "Shrink to this". It finds and shows a small part of the graph in which a snake's event still
// happens, or a claim still fails.

import { defaultRegion } from "../model/close-up-region.js";
import { Mode } from "../model/mode.js";
import { defaultPicture } from "../model/picture.js";
import { callPythonForJson } from "./backend/backend.js";

/** @import {Editor} from "./editor/editor.js" */

export class ShrinkMode extends Mode {
  id = "shrinking";
  /** @type {{text: string, found: Subgraph | null}} */
  data = { text: "Looking for the few arcs that this needs.", found: null };

  /**
   * @param {Editor} editor
   * @param {ShrinkGoal} goal
   */
  constructor(editor, goal) {
    super(editor.model);
    this.editor = editor;
    this.goal = goal;
  }

  async onEnter() {
    const { model } = this;
    const isOn = () => !this.signal.aborted;
    model.showMessage(null);
    try {
      this.setData(await model.tasks.run("Shrinking", (task) => this.#search(task), isOn));
    } catch (error) {
      if (!isOn()) return;
      model.leaveMode();
      model.showError(error);
    }
  }

  /**
   * Python searches a slice at a time. Each answer has a bookmark, from which the next request goes on.
   * @param {Task} task
   */
  async #search(task) {
    const { graph, variant } = this.model.playback;
    /** @type {Shrinking["bookmark"] | null} */
    let bookmark = null;
    while (true) {
      /** @type {Shrinking} */
      const slice = await callPythonForJson("shrink", { graph, variant, ...this.goal, bookmark }, task);
      if (slice.found) return { text: slice.text, found: await this.editor.withPositions(slice.found, task) };
      task.report(slice.text, slice.done);
      bookmark = slice.bookmark;
    }
  }

  /**
   * The result is about one step of one run, so the mode ends when the step, the beat or the run changes.
   * @param {PlaybackChange} change
   */
  onPlaybackChange({ run, place }) {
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

  picture() {
    return defaultPicture(this.model, { keepNumbers: Boolean(this.data.found) });
  }

  /**
   * @param {Picture} picture
   * @returns {Region | null}
   */
  closeUpRegion(picture) {
    const usual = defaultRegion(this.model, picture);
    if (!this.data.found) return usual;
    const { arcs } = this.data.found;
    const { graph } = this.model.playback;
    const heads = picture.snapshot?.snakes.map(({ head }) => head) ?? [];
    const ends = new Set(arcs.flatMap((arc) => graph.arcs[arc].slice(0, 2)));
    return {
      arcs,
      vertices: usual?.vertices.filter((v) => ends.has(v)) ?? [],
      named: new Set([...(usual?.named ?? []), ...heads]),
      spare: new Set(),
      always: true,
    };
  }
}

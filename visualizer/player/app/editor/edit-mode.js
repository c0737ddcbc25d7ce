// Edit: drawing on the graph view that plays the run. It needs Python.

import { placeVertices } from "../../autolayout/place-vertices.js";
import { RADIUS } from "../../geometry/curves.js";
import { Mode } from "../../model/mode.js";
import { vertexAt } from "../../render/hit-testing.js";
import { dragArc, vertexUnder } from "./arc-drag.js";
import { withVertex } from "./edits.js";
import { Inspector } from "./inspector.js";

/** @import {Editor} from "./editor.js" */

/** @type {Record<"draw" | "move" | "name", [mouse: string, touch: string]>} */
const HINTS = {
  draw: [
    "Click to add a vertex or to change one. Drag from a vertex for an arc.",
    "Tap to add or change. Drag from a vertex for an arc.",
  ],
  move: ["Drag a vertex to move it, or the background to pan.", "Drag a vertex, or the background."],
  name: ["Type to name the new vertex, or drag from it for an arc.", "Tap it to name it. Drag from it for an arc."],
};

export const byTouch = () => matchMedia("(pointer: coarse)").matches;

export class EditMode extends Mode {
  id = "editing";
  /** @type {{tool: "draw" | "move", unnamed: Graph | null}} `unnamed` is the graph, while the last thing done was to add its last vertex. */
  data = { tool: "draw", unnamed: null };
  resistsScenes = true;
  tabs = ["text", "captions"];
  /** @type {(GraphPane & {inspector: Inspector}) | null} */ #stage = null;
  #dismissing = false; // this press only closes a card
  #naming = false; // after a new vertex's name, a click goes on to the next vertex

  /** @param {Editor} editor */
  constructor(editor) {
    super(editor.model);
    this.editor = editor;
  }

  /** A lesson starts in its own scene. @param {PlaybackChange} change */
  onPlaybackChange({ opened }) {
    if (opened && this.model.playback.graph.captions.some(({ scene }) => scene)) this.model.leaveMode();
  }

  /** @param {GraphPane} stage */
  createOverlay(stage) {
    const [{ graphView, frame }, { signal }] = [stage, this];
    const inspector = new Inspector(this.editor, graphView);
    this.#stage = { ...stage, inspector };
    frame.append(inspector.element);
    graphView.picksSnakes = false;
    graphView.element.addEventListener("pointerdown", (event) => this.#press(event), { capture: true, signal });
    addEventListener("click", ({ target }) => target instanceof Element && target.closest("button") && this.#named(), {
      signal,
    });
    signal.addEventListener("abort", () => {
      inspector.close();
      inspector.element.remove();
      [graphView.picksSnakes, graphView.steady] = [true, false];
      delete frame.dataset.tool;
    });
    const update = () => {
      frame.dataset.tool = this.data.tool;
      inspector.update();
    };
    return { update };
  }

  get bar() {
    /** @param {"draw" | "move"} tool @param {string} label */
    const choice = (tool, label) => ({
      label,
      act: () => this.setData({ tool }),
      checked: () => this.data.tool === tool,
    });
    const choices = [choice("draw", "Draw"), choice("move", "Move"), { label: "Tidy", act: () => this.#tidy() }];
    const text = HINTS[this.#awaitsName ? "name" : this.data.tool][+byTouch()];
    return { title: "Edit", text, choices, exit: "Done editing" };
  }

  /** @returns {KeyBinding[]} */
  get keys() {
    return [
      {
        keys: ({ key, ctrlKey, metaKey }) => this.#awaitsName && /^\S$/u.test(key) && !ctrlKey && !metaKey,
        help: ["Letters", "Name the vertex that was just added"],
        act: ({ key }) => this.#startNaming(key),
      },
    ];
  }

  get #awaitsName() {
    return this.data.unnamed === this.model.playback.graph;
  }

  /** @param {string} typed the start of the last vertex's name */
  #startNaming(typed) {
    this.#named();
    this.#naming = true;
    this.#stage?.inspector.name(this.model.playback.graph.vertices.length - 1, typed);
  }

  #named() {
    if (this.data.unnamed) this.setData({ unnamed: null });
  }

  /** A card that is only open is closed; one with typing in it is taken first. @param {PointerEvent} event */
  #press(event) {
    if (event.button || !this.#stage) return;
    const { graphView, inspector } = this.#stage;
    graphView.steady = true;
    this.#named();
    const typing = inspector.element.contains(document.activeElement);
    const accepted = inspector.commit();
    if (!accepted && typing) this.model.showError(inspector.fault);
    [this.#dismissing, this.#naming] = [Boolean(inspector.subject) && !(this.#naming && accepted), false];
    inspector.close();
    const from = vertexUnder(graphView, event, RADIUS);
    if (from === null || this.data.tool !== "draw" || event.shiftKey) return;
    event.stopPropagation(); // or the vertex would be moved
    dragArc(this.#stage, from, this.signal, (to) => {
      const { graph } = this.model.playback;
      if (to === null) inspector.open({ kind: "vertex", id: from });
      else if (typeof to === "number") inspector.addArc(from, to);
      else inspector.addArc(from, graph.vertices.length, withVertex(graph, to));
    });
  }

  /** @param {Subject | null} subject @param {Point} at */
  onClick(subject, at) {
    if (!this.#stage) return;
    const { graphView, inspector } = this.#stage;
    if (subject && subject.kind !== "snake") return inspector.open(subject);
    if (this.data.tool !== "draw" || this.#dismissing || vertexAt(graphView.geometry, at, 2 * RADIUS) !== null) return;
    this.model.batch(() => {
      this.editor.edit(withVertex(this.model.playback.graph, at));
      this.setData({ unnamed: this.model.playback.graph });
    });
  }

  #tidy() {
    const { model } = this;
    const { graph } = model.playback;
    const use = (/** @type {Graph} */ { positions }) => {
      this.editor.edit({ ...graph, positions });
      this.#stage?.graphView.fit();
    };
    model.tasks
      .run(
        "Tidying",
        (task) => placeVertices({ ...graph, positions: [] }, task.signal),
        () => model.playback.graph === graph,
      )
      .then(use, (error) => model.showError(error));
  }

  closeUpRegion() {
    return null;
  }

  picture() {
    return { ...super.picture(), source: this.model.source };
  }
}

/** @param {Editor} editor */
export function edit(editor) {
  const { model } = editor;
  if (model.switches.presenting) return;
  model.batch(() => {
    model.select(null, model.switches.panel === "text" ? { panel: null } : {});
    model.updatePlayback({ playing: false });
    model.enterMode(new EditMode(editor));
  });
}

/** @param {Editor} editor */
export const toggleEditing = (editor) =>
  editor.model.mode instanceof EditMode ? editor.model.leaveMode() : edit(editor);

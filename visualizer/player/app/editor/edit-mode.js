// Edit: the user draws on the same graph view that plays the run. Only the app has this mode, as it needs Python.

import { placeVertices } from "../../autolayout/place-vertices.js";
import { VERTEX_RADIUS } from "../../geometry/points.js";
import { Mode } from "../../model/mode.js";
import { vertexAt } from "../../render/hit-testing.js";
import { startArcDrag, vertexUnderPointer } from "./arc-drag.js";
import { withVertex } from "./edits.js";
import { Inspector } from "./inspector.js";

/** @import {Editor} from "./editor.js" */
/** @typedef {"draw" | "move"} Tool */

/**
 * @typedef {object} EditState
 * @property {Tool} tool
 * @property {Graph | null} graphWithNewVertex While this is the graph on screen, typing names its last vertex.
 */

/** @type {Record<Tool | "name", {mouse: string, touch: string}>} */
const HINTS = {
  draw: {
    mouse: "Click to add a vertex or to change one. Drag from a vertex for an arc.",
    touch: "Tap to add or change. Drag from a vertex for an arc.",
  },
  move: {
    mouse: "Drag a vertex to move it, or the background to pan.",
    touch: "Drag a vertex, or the background.",
  },
  name: {
    mouse: "Type to name the new vertex, or drag from it for an arc.",
    touch: "Tap it to name it. Drag from it for an arc.",
  },
};
const STARTS_A_NAME = /^\S$/u;
/** A click that is nearer than this to a vertex adds no new vertex, because the two would overlap. */
const MIN_VERTEX_DISTANCE = 2 * VERTEX_RADIUS;

export const isTouchScreen = () => matchMedia("(pointer: coarse)").matches;

/** @param {Editor} editor */
export function startEditing(editor) {
  const { model } = editor;
  if (model.switches.presenting) return;
  model.batch(() => {
    model.select(null, model.switches.panel === "text" ? { panel: null } : {});
    model.updatePlayback({ playing: false });
    model.enterMode(new EditMode(editor));
  });
}

/** @param {Editor} editor */
export function toggleEditing(editor) {
  if (editor.model.mode instanceof EditMode) editor.model.leaveMode();
  else startEditing(editor);
}

export class EditMode extends Mode {
  id = "editing";
  resistsScenes = true;
  tabs = ["text", "captions"];
  /** @type {EditState} */
  data = { tool: "draw", graphWithNewVertex: null };
  /**
   * The pane that is being edited, and its inspector. This is null until `createOverlay` has been called.
   * @type {{pane: GraphPane, inspector: Inspector} | null}
   */
  #overlay = null;
  /** Whether the latest press closed the inspector. The click that ends such a press must not also add a vertex. */
  #pressOnlyCloses = false;
  /** Whether a new vertex is being named. If so, the next click both accepts the name and adds another vertex. */
  #isNamingNewVertex = false;
  #editor;

  /** @param {Editor} editor */
  constructor(editor) {
    super(editor.model);
    this.#editor = editor;
  }

  // Entering and leaving.

  /** @param {PlaybackChange} change */
  onPlaybackChange({ opened }) {
    // Opening a graph whose captions have scenes, such as a lesson, ends Edit, so that the scenes can be shown.
    if (opened && this.model.playback.graph.captions.some(({ scene }) => scene)) this.model.leaveMode();
  }

  /** @param {GraphPane} pane */
  createOverlay(pane) {
    const { graphView, frame } = pane;
    const { signal } = this;
    const inspector = new Inspector(this.#editor, graphView);
    this.#overlay = { pane, inspector };
    frame.append(inspector.element);
    graphView.picksSnakes = false;
    graphView.element.addEventListener("pointerdown", (event) => this.#onPointerDown(event), { capture: true, signal });
    addEventListener("click", (event) => this.#onClickInPage(event), { signal });
    signal.addEventListener("abort", () => {
      inspector.close();
      inspector.element.remove();
      graphView.picksSnakes = true;
      graphView.holdsPositionOnResize = false;
      delete frame.dataset.tool;
    });

    const update = () => {
      frame.dataset.tool = this.data.tool;
      inspector.update();
    };
    return { update };
  }

  // The pointer.

  /** @param {PointerEvent} event */
  #onPointerDown(event) {
    const isMainButton = event.button === 0;
    if (!isMainButton || !this.#overlay) return;
    const { pane, inspector } = this.#overlay;
    pane.graphView.holdsPositionOnResize = true;
    this.#stopAwaitingName();
    this.#commitAndClose(inspector);

    const from = vertexUnderPointer(pane.graphView, event, VERTEX_RADIUS);
    if (from === null || this.data.tool !== "draw" || event.shiftKey) return;
    // The graph view must not hear of this press, or it would move the vertex.
    event.stopPropagation();
    startArcDrag(pane, from, this.signal, {
      onClick: () => inspector.open({ kind: "vertex", id: from }),
      onDropOnVertex: (to) => inspector.addArc(from, to),
      onDropOnBackground: (at) => {
        const { graph } = this.model.playback;
        inspector.addArc(from, graph.vertices.length, withVertex(graph, at));
      },
    });
  }

  /**
   * Puts whatever was typed in the inspector into the graph, and closes the inspector. A press on the graph does this.
   * @param {Inspector} inspector
   */
  #commitAndClose(inspector) {
    const wasTyping = inspector.hasFocus;
    const accepted = inspector.commit();
    if (!accepted && wasTyping) this.model.showError(inspector.errorText);
    const namedNewVertex = this.#isNamingNewVertex && accepted;
    this.#pressOnlyCloses = inspector.isOpen && !namedNewVertex;
    this.#isNamingNewVertex = false;
    inspector.close();
  }

  /**
   * @param {Subject | null} subject
   * @param {Point} at
   */
  onClick(subject, at) {
    if (!this.#overlay) return;
    const { pane, inspector } = this.#overlay;
    if (subject && subject.kind !== "snake") return inspector.open(subject);
    if (this.data.tool !== "draw" || this.#pressOnlyCloses) return;
    const hasRoom = vertexAt(pane.graphView.geometry, at, MIN_VERTEX_DISTANCE) === null;
    if (hasRoom) this.#addVertex(at);
  }

  /** @param {Point} at */
  #addVertex(at) {
    const { model } = this;
    model.batch(() => {
      this.#editor.edit(withVertex(model.playback.graph, at));
      this.setData({ graphWithNewVertex: model.playback.graph });
    });
  }

  // Naming the vertex that was just added.

  get #awaitsName() {
    return this.data.graphWithNewVertex === this.model.playback.graph;
  }

  /** @returns {KeyBinding[]} */
  get keys() {
    return [
      {
        keys: ({ key, ctrlKey, metaKey }) => this.#awaitsName && STARTS_A_NAME.test(key) && !ctrlKey && !metaKey,
        help: ["Letters", "Name the vertex that was just added"],
        act: ({ key }) => this.#startNaming(key),
      },
    ];
  }

  /** @param {string} typed the start of the name */
  #startNaming(typed) {
    const newVertex = this.model.playback.graph.vertices.length - 1;
    this.#stopAwaitingName();
    this.#isNamingNewVertex = true;
    this.#overlay?.inspector.startNaming(newVertex, typed);
  }

  /**
   * A click on any button ends the wait for the new vertex's name, so that letters are shortcuts again.
   * @param {MouseEvent} event
   */
  #onClickInPage({ target }) {
    if (target instanceof Element && target.closest("button")) this.#stopAwaitingName();
  }

  #stopAwaitingName() {
    if (this.data.graphWithNewVertex) this.setData({ graphWithNewVertex: null });
  }

  // The bar and its buttons.

  get bar() {
    const hint = HINTS[this.#awaitsName ? "name" : this.data.tool];
    const choices = [
      this.#toolChoice("draw", "Draw"),
      this.#toolChoice("move", "Move"),
      { label: "Tidy", act: () => this.#tidy() },
    ];
    return { title: "Edit", text: isTouchScreen() ? hint.touch : hint.mouse, choices, exit: "Done editing" };
  }

  /**
   * @param {Tool} tool
   * @param {string} label
   * @returns {Choice}
   */
  #toolChoice(tool, label) {
    return { label, act: () => this.setData({ tool }), checked: () => this.data.tool === tool };
  }

  /** Lays the whole graph out afresh. */
  #tidy() {
    const { model } = this;
    const { graph } = model.playback;
    /** @param {Task} task */
    const layOut = (task) => placeVertices({ ...graph, positions: [] }, task.signal);
    const isWanted = () => model.playback.graph === graph;
    /** @param {Graph} laidOut */
    const use = ({ positions }) => {
      this.#editor.edit({ ...graph, positions });
      this.#overlay?.pane.graphView.fit();
    };
    model.tasks.run("Tidying", layOut, isWanted).then(use, (error) => model.showError(error));
  }

  // What is shown.

  closeUpRegion() {
    return null;
  }

  picture() {
    return { ...super.picture(), source: this.model.source };
  }
}

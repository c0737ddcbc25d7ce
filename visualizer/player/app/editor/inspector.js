// The inspector: a small card beside a vertex or an arc, where its name or weight is typed in place.

import { button, h, setChildren } from "../../core/dom.js";
import { clamp } from "../../core/math.js";
import { messageOf } from "../../core/wording.js";
import { changesBetween } from "../../model/graph.js";
import { withArc, withArcReversed, withoutArc, withoutVertex, withTypedName, withTypedWeight } from "./edits.js";

/** @import {GraphView} from "../../render/graph-view.js" */
/** @import {Editor} from "./editor.js" */
/** @typedef {{kind: "vertex" | "arc", id: number}} VertexOrArc */

/** The card's corner is this many pixels left of and above an arc's weight, so that the field lies over the weight. */
const FIELD_OFFSET = { x: 42, y: 22 };
/** The card is this far below the middle of a vertex, in the graph's own units. */
const BELOW_VERTEX = 30;
/** The card keeps this many pixels from the sides of the graph view. */
const MARGIN = 4;

export class Inspector {
  element = h("div", { class: "inspector", role: "dialog", "aria-label": "Change it", hidden: true });
  #input = h("input", { size: 7, maxlength: 100, autocomplete: "off", spellcheck: "false" });
  #actions = h("span");
  #errorLine = h("p", { class: "error", role: "alert" });
  /** @type {VertexOrArc | null} */
  #subject = null;
  /**
   * The graph in which the card's subject, a vertex or an arc, has the index `#subject.id`.
   * @type {Graph | null}
   */
  #graph = null;
  /**
   * The undo group for the typed value (see `Editor.edit`). A new arc and its typed weight share a group, so that one
   * Undo takes back both.
   * @type {string | null}
   */
  #undoGroup = null;
  /** Whether the Delete key deletes the vertex or arc, rather than text. Typing or clicking in the field ends that. */
  #deleteKeyRemovesSubject = false;
  #editor;
  #graphView;

  /**
   * @param {Editor} editor
   * @param {GraphView} graphView
   */
  constructor(editor, graphView) {
    this.#editor = editor;
    this.#graphView = graphView;
    this.element.append(this.#input, this.#actions, this.#errorLine);
    this.element.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.close();
    });
    const onFieldUsed = () => {
      this.#deleteKeyRemovesSubject = false;
    };
    this.#input.addEventListener("input", onFieldUsed);
    this.#input.addEventListener("pointerdown", onFieldUsed);
    this.#input.addEventListener("keydown", (event) => this.#onKeyInField(event));
    this.#input.addEventListener("blur", () => this.commit());
  }

  get isOpen() {
    return this.#subject !== null;
  }

  get hasFocus() {
    return this.element.contains(document.activeElement);
  }

  /** The reason why the typed value was refused. The text is empty if there is no error. */
  get errorText() {
    return this.#errorLine.textContent;
  }

  // Opening and closing.

  /**
   * @param {VertexOrArc} subject
   * @param {string | null} undoGroup is given for an arc that has just been added
   */
  open(subject, undoGroup = null) {
    const { graph } = this.#editor.now;
    const { id } = subject;
    const isArc = subject.kind === "arc";
    this.#subject = subject;
    this.#graph = graph;
    this.#undoGroup = undoGroup;
    this.#deleteKeyRemovesSubject = !undoGroup;

    this.#input.value = isArc ? graph.arcs[id][2] : graph.vertices[id];
    this.#input.ariaLabel = isArc ? "Weight" : "Name";
    this.#showError("");
    const actions = isArc ? this.#arcActions(id) : this.#vertexActions(id);
    const deleteButton = actionButton("Delete", () => this.#deleteSubject());
    setChildren(this.#actions, ...actions, deleteButton);

    this.element.hidden = false;
    this.update();
    this.#input.focus({ preventScroll: true });
    this.#input.select();
  }

  /**
   * @param {number} v
   * @param {string} typed the start of its new name
   */
  startNaming(v, typed) {
    this.open({ kind: "vertex", id: v });
    this.#input.value = typed;
    this.#deleteKeyRemovesSubject = false;
  }

  close() {
    this.#subject = null;
    this.element.hidden = true;
    this.#input.blur();
  }

  /** Keeps the card beside its subject. Closes the card if something else has changed the vertices or the arcs. */
  update() {
    if (!this.#subject) return;
    const isStale = !this.#graph || changesBetween(this.#graph, this.#editor.now.graph).structure;
    if (isStale) this.close();
    else this.#moveBeside(this.#subject);
  }

  /** @param {VertexOrArc} subject */
  #moveBeside({ kind, id }) {
    const { element } = this;
    const { points, curves } = this.#graphView.geometry;
    const { width, height, scale } = this.#graphView.viewport.camera;
    const anchor = this.#graphView.toScreen(kind === "arc" ? curves[id].label : points[id]);
    const left = anchor.x - FIELD_OFFSET.x;
    const top = kind === "arc" ? anchor.y - FIELD_OFFSET.y : anchor.y + BELOW_VERTEX * scale;
    element.style.left = `${clamp(left, MARGIN, width - element.offsetWidth - MARGIN)}px`;
    element.style.top = `${clamp(top, MARGIN, height - element.offsetHeight - MARGIN)}px`;
  }

  // The field.

  /** @param {KeyboardEvent} event */
  #onKeyInField({ key }) {
    if (key === "Delete" && this.#deleteKeyRemovesSubject) {
      this.#deleteSubject();
    } else if (key === "Enter") {
      const accepted = this.commit();
      if (accepted) this.close();
    }
  }

  /**
   * Puts what was typed into the graph.
   * @returns {boolean} false if the typed value is refused
   */
  commit() {
    if (!this.#subject) return true;
    const { kind, id } = this.#subject;
    const { graph } = this.#editor.now;
    const typed = this.#input.value;
    let edited;
    try {
      edited = kind === "arc" ? withTypedWeight(graph, id, typed) : withTypedName(graph, id, typed);
    } catch (error) {
      this.#showError(messageOf(error));
      return false;
    }
    // `#graph` is set before the edit, or `update` would take the edit for an outside change and close the card.
    this.#graph = edited;
    if (edited !== graph) this.#editor.edit(edited, this.#undoGroup);
    return true;
  }

  /** @param {string} text is empty for no error */
  #showError(text) {
    this.#errorLine.textContent = text;
    this.#input.ariaInvalid = String(Boolean(text));
    // The card's size has changed, and it must still fit.
    this.update();
  }

  // The buttons.

  /** @param {number} arc */
  #arcActions(arc) {
    return [actionButton("Reverse", () => this.#closeAndEdit((graph) => withArcReversed(graph, arc)))];
  }

  /** @param {number} v */
  #vertexActions(v) {
    return [
      actionButton("Make source", () => this.#closeAndEdit((graph) => ({ ...graph, source: v }))),
      actionButton("Add loop", () => this.addArc(v, v)),
    ];
  }

  /**
   * Adds an arc, and opens the card for its weight. One Undo takes back both.
   * @param {number} u
   * @param {number} v
   * @param {Graph} graph is given if `v` is a new vertex, which is then added in the same edit
   */
  addArc(u, v, graph = this.#editor.now.graph) {
    const undoGroup = `arc ${performance.now()}`;
    this.close();
    this.#editor.edit(withArc(graph, u, v), undoGroup);
    this.open({ kind: "arc", id: graph.arcs.length }, undoGroup);
  }

  #deleteSubject() {
    if (!this.#subject) return;
    const { kind, id } = this.#subject;
    this.#closeAndEdit((graph) => (kind === "arc" ? withoutArc(graph, id) : withoutVertex(graph, id)));
  }

  /** @param {(graph: Graph) => Graph} change */
  #closeAndEdit(change) {
    this.close();
    this.#editor.edit(change(this.#editor.now.graph));
  }
}

/**
 * @param {string} label
 * @param {() => void} act
 */
const actionButton = (label, act) => button(label, act, { class: "plain" });

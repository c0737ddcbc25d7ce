// The small card beside a vertex or an arc, where its name or weight is typed in place.

import { button, h, setChildren } from "../../core/dom.js";
import { messageOf } from "../../core/wording.js";
import { clamp } from "../../geometry/curves.js";
import { changesBetween } from "../../model/graph.js";
import { renamed, reversed, reweighed, withArc, without } from "./edits.js";

/** @import {GraphView} from "../../render/graph-view.js" */
/** @import {Editor} from "./editor.js" */

export class Inspector {
  element = h("div", { class: "inspector", role: "dialog", "aria-label": "Change it", hidden: true });
  /** @type {{kind: "vertex" | "arc", id: number} | null} */ subject = null;
  #input = h("input", { size: 7, maxlength: 100, autocomplete: "off", spellcheck: "false" });
  #actions = h("span");
  #error = h("p", { class: "error", role: "alert" });
  /** @type {Graph | null} The graph that `subject` is an index into. */ #graph = null;
  /** @type {string | null} */ #kind = null;
  #untouched = false; // Delete then means the vertex or arc, not its text
  #editor;
  #graphView;

  /** @param {Editor} editor @param {GraphView} graphView */
  constructor(editor, graphView) {
    this.#editor = editor;
    this.#graphView = graphView;
    this.element.append(this.#input, this.#actions, this.#error);
    this.element.addEventListener("keydown", ({ key }) => key === "Escape" && this.close());
    this.#input.addEventListener("keydown", (event) => {
      if (event.key === "Delete" && this.#untouched) this.remove();
      else if (event.key === "Enter" && this.commit()) this.close();
    });
    for (const type of ["input", "pointerdown"]) {
      this.#input.addEventListener(type, () => {
        this.#untouched = false;
      });
    }
    this.#input.addEventListener("blur", () => this.commit());
  }

  /**
   * @param {{kind: "vertex" | "arc", id: number}} subject
   * @param {string | null} kind joins its undo step to the edit before
   */
  open(subject, kind = null) {
    const { graph } = this.#editor.now;
    const { id } = subject;
    const isArc = subject.kind === "arc";
    [this.subject, this.#graph, this.#kind, this.#untouched] = [subject, graph, kind, !kind];
    /** @param {string} label @param {(graph: Graph) => Graph} change */
    const action = (label, change) => button(label, () => this.#apply(change), { class: "plain" });
    const actions = isArc
      ? [action("Reverse", (now) => reversed(now, id))]
      : [
          action("Make source", (now) => ({ ...now, source: id })),
          button("Add loop", () => this.addArc(id, id), { class: "plain" }),
        ];
    this.#input.value = isArc ? graph.arcs[id][2] : graph.vertices[id];
    this.#input.ariaLabel = isArc ? "Weight" : "Name";
    this.#complain("");
    const remove = button("Delete", () => this.remove(), { class: "plain" });
    setChildren(this.#actions, ...actions, remove);
    this.element.hidden = false;
    this.update();
    this.#input.focus({ preventScroll: true });
    this.#input.select();
  }

  /** @param {number} v @param {string} typed the start of its new name */
  name(v, typed) {
    this.open({ kind: "vertex", id: v });
    [this.#input.value, this.#untouched] = [typed, false];
  }

  /** @param {number} u @param {number} v @param {Graph} graph */
  addArc(u, v, graph = this.#editor.now.graph) {
    const kind = `arc ${performance.now()}`;
    this.close();
    this.#editor.edit(withArc(graph, u, v), kind);
    this.open({ kind: "arc", id: graph.arcs.length }, kind);
  }

  /** Why what was typed is refused. */
  get fault() {
    return this.#error.textContent;
  }

  remove() {
    const { subject } = this;
    if (subject) this.#apply((graph) => without(graph, subject));
  }

  /** @returns {boolean} false if what was typed is refused */
  commit() {
    const { subject } = this;
    if (!subject) return true;
    const { graph } = this.#editor.now;
    let changed;
    try {
      changed = (subject.kind === "arc" ? reweighed : renamed)(graph, subject.id, this.#input.value);
    } catch (error) {
      this.#complain(messageOf(error));
      return false;
    }
    this.#graph = changed;
    if (changed !== graph) this.#editor.edit(changed, this.#kind);
    return true;
  }

  close() {
    this.subject = null;
    this.element.hidden = true;
    this.#input.blur();
  }

  /** Follows its subject, and closes if the graph has changed under it. */
  update() {
    const { subject, element } = this;
    if (!subject) return;
    const { now } = this.#editor;
    if (!this.#graph || changesBetween(this.#graph, now.graph).structure) return this.close();
    const { points, curves } = this.#graphView.geometry;
    const { x, y } = this.#graphView.toScreen(subject.kind === "arc" ? curves[subject.id].label : points[subject.id]);
    const { width, height, scale } = this.#graphView.viewport.camera;
    const below = subject.kind === "arc" ? -22 : 30 * scale;
    element.style.left = `${clamp(x - 42, 4, width - element.offsetWidth - 4)}px`;
    element.style.top = `${clamp(y + below, 4, height - element.offsetHeight - 4)}px`;
  }

  /** @param {(graph: Graph) => Graph} change */
  #apply(change) {
    this.close();
    this.#editor.edit(change(this.#editor.now.graph));
  }

  /** @param {string} text */
  #complain(text) {
    this.#error.textContent = text;
    this.#input.ariaInvalid = String(Boolean(text));
    this.update();
  }
}

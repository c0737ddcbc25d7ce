// The Edge list panel: the same graph as the drawing, as text. A change to either the text or the drawing updates the
// other. Python converts between the two.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, hint, setText } from "../../core/dom.js";
import { messageOf } from "../../core/wording.js";
import { changesBetween } from "../../model/graph.js";
import { wasStopped } from "../../model/tasks.js";
import { callPython, callPythonForJson } from "../backend/backend.js";
import { leaveDraft, remember, takeDraft } from "../storage/web-storage.js";

/** @import {GraphView} from "../../render/graph-view.js" */
/** @import {Player} from "../../ui/player.js" */
/** @import {Editor} from "./editor.js" */

const PANEL_ID = "text";
const ICON = "M5 6h14M5 10h9M5 14h14M5 18h7";
/** With these options Python reads "3 2 1" as an arc, and never as a header of counts. */
const ONE_ARC_A_LINE = { format: "edges", header: "none" };
/** The text is read after this many milliseconds without typing. */
const TYPING_PAUSE = 250;

/**
 * @param {Player} player
 * @param {Editor} editor
 * @returns {Panel}
 */
export function createEdgeListPanel({ panes }, editor) {
  const edgeList = new EdgeList(editor, panes.graphView);
  return {
    id: PANEL_ID,
    label: "Edge list",
    icon: ICON,
    element: edgeList.element,
    update: () => edgeList.update(),
    occasional: true,
    initialFocus: edgeList.textArea,
  };
}

class EdgeList {
  textArea = h("textarea", {
    "aria-label": "Edge list",
    spellcheck: "false",
    wrap: "off",
    placeholder: "a b -3\nb c 1",
  });
  #status = h("p", { role: "status" });
  #discardButton = button("Discard this text", () => this.#endDraft(null), { hidden: true });
  element = h(
    "div",
    { class: "text" },
    hint("One arc a line: from, to, weight. The drawing follows."),
    this.textArea,
    this.#status,
    this.#discardButton,
  );

  /**
   * The draft: text that has been typed, but has not become the graph yet. A change to the drawing never overwrites a
   * draft. If the tab is closed, the next tab inherits the draft.
   * @type {string | null}
   */
  #draft = null;
  /**
   * The graph that the text stands for, when there is no draft.
   * @type {Graph | null}
   */
  #listedGraph = null;
  #showsError = false;
  #readTimer = 0;
  /** Keeps `update` from asking Python for the same list again. */
  #isNewRequest = changeDetector();
  #model;
  #editor;
  #graphView;

  /**
   * @param {Editor} editor
   * @param {GraphView} graphView
   */
  constructor(editor, graphView) {
    this.#model = editor.model;
    this.#editor = editor;
    this.#graphView = graphView;
    this.textArea.addEventListener("input", () => this.#onInput());
    this.textArea.addEventListener("blur", () => {
      if (!this.#showsError) this.#readDraft();
    });
    addEventListener("pagehide", () => {
      if (this.#draft?.trim()) leaveDraft(this.#draft);
    });
    this.#restoreDraft();
  }

  // From the graph to the text.

  /** Has Python list the graph on screen, unless the text is a draft or is up to date. */
  async update() {
    const model = this.#model;
    const { graph, variant } = model.playback;
    this.textArea.disabled = !model.drawable;
    const isUpToDate = this.#listedGraph && !changesBetween(this.#listedGraph, graph).structure;
    if (this.#draft !== null || isUpToDate) return;
    if (!this.#isNewRequest(graph.arcs, graph.vertices, this.#listedGraph, this.textArea.value)) return;

    let text;
    try {
      text = model.drawable ? await fetchEdgeList(graph, variant) : "";
    } catch (error) {
      this.#showError(messageOf(error));
      return;
    }
    const isOvertaken = this.#draft !== null || changesBetween(graph, model.playback.graph).structure;
    if (isOvertaken) return;
    this.textArea.value = text;
    this.#listedGraph = graph;
    this.#showStatus("");
  }

  // From the text to the graph.

  #onInput() {
    this.#setDraft(this.textArea.value);
    // This stops any task that is still reading an earlier draft.
    this.#model.tasks.stopUnwanted();
    clearTimeout(this.#readTimer);
    this.#readTimer = setTimeout(() => this.#readDraft(), TYPING_PAUSE);
  }

  async #readDraft() {
    clearTimeout(this.#readTimer);
    const text = this.#draft;
    if (text === null) return;
    const editor = this.#editor;
    const { graph } = editor.now;
    const isStillDraft = () => text === this.#draft;

    /** @param {Task} task */
    async function readAndLayOut(task) {
      const opened = await callPythonForJson("read", { text, name: "", options: ONE_ARC_A_LINE, graph }, task);
      return editor.withPositions(opened, task);
    }

    try {
      const opened = await this.#model.tasks.run("Reading the list", readAndLayOut, isStillDraft);
      if (graph !== editor.now.graph) throw new Error("The drawing changed meanwhile. Type on to use this text.");
      this.#accept(opened);
    } catch (error) {
      const reason = wasStopped(error) ? "Stopped" : messageOf(error).replace(/\.$/, "");
      if (isStillDraft()) this.#showError(`${reason}. The graph stays as it was.`);
    }
  }

  /** @param {Opened} opened */
  #accept({ graph, retyped, summary, notices }) {
    const isAnotherGraph = !retyped;
    this.#editor.edit(graph, "text", isAnotherGraph);
    this.#endDraft(this.#editor.now.graph);
    this.#showStatus([summary, ...notices.map(({ text }) => text)].join("; "));
    if (this.#graphView.isFitted) this.#graphView.fit();
  }

  // The draft.

  /** @param {string | null} text */
  #setDraft(text) {
    this.#draft = text;
    remember("draft", text);
  }

  /** @param {Graph | null} graph the graph that the draft has become, or null if the draft is discarded */
  #endDraft(graph) {
    this.#setDraft(null);
    this.#listedGraph = graph;
    this.#showStatus("");
    this.update();
  }

  /** Takes up this tab's draft from before a reload, or else a draft that a closed tab has left. */
  #restoreDraft() {
    const { text, inherited } = takeDraft();
    if (text === null) return;
    this.#draft = text;
    this.textArea.value = text;
    this.#showError("This text has not been read into the graph. Type on to use it.");
    if (inherited) this.#announceInheritedDraft();
  }

  #announceInheritedDraft() {
    const model = this.#model;
    const showPanel = () => {
      model.showMessage(null);
      model.setSwitches({ panel: PANEL_ID });
    };
    model.showMessage({
      text: "A closed tab had text in its edge list that was no graph yet.",
      stays: true,
      choices: [{ label: "Show the text", act: showPanel }],
    });
  }

  // The line under the text.

  /** @param {string} text */
  #showError(text) {
    this.#showStatus(text, { isError: true });
  }

  /** @param {string} text */
  #showStatus(text, { isError = false } = {}) {
    this.#showsError = isError;
    setText(this.#status, text);
    this.#status.className = isError ? "error" : "hint";
    this.textArea.ariaInvalid = String(isError);
    this.#discardButton.hidden = !isError;
  }
}

/**
 * @param {Graph} graph
 * @param {string} variant
 */
async function fetchEdgeList(graph, variant) {
  const response = await callPython("save", { graph, variant, format: "edges" });
  return response.text();
}

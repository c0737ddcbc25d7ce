// The edge list: the same graph as the drawing, as text.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setText } from "../../core/dom.js";
import { messageOf } from "../../core/wording.js";
import { changesBetween } from "../../model/graph.js";
import { wasStopped } from "../../model/tasks.js";
import { hint } from "../../ui/panels/shared.js";
import { call, callJson } from "../backend/backend.js";
import { leaveDraft, remember, takeDraft } from "../storage/web-storage.js";

/** @import {Player} from "../../ui/player.js" */
/** @import {Editor} from "./editor.js" */

const ICON = "M5 6h14M5 10h9M5 14h14M5 18h7";
const ONE_ARC_A_LINE = { format: "edges", header: "none" }; // here "3 2 1" is an arc, never counts
const PAUSE = 250; // milliseconds of no typing before the text is read

/** @param {Player} player @param {Editor} editor @returns {Panel} */
export function textPanel({ model, panes }, editor) {
  const area = h("textarea", {
    "aria-label": "Edge list",
    spellcheck: "false",
    wrap: "off",
    placeholder: "a b -3\nb c 1",
  });
  const status = h("p", { role: "status" });
  const discard = button("Discard this text", () => settle(null), { hidden: true });
  const left = takeDraft();
  /** @type {string | null} Typed, but not yet the graph. It is never overwritten, and outlives its tab. */
  let draft = left.text;
  /** @type {Graph | null} The graph that the text stands for. */
  let written = null;
  let timer = 0;

  /** @param {Graph | null} graph */
  function settle(graph) {
    [draft, written] = [null, graph];
    remember("draft", null);
    report("", false);
    update();
  }

  /** @param {string} text @param {boolean} bad */
  function report(text, bad) {
    setText(status, text);
    status.className = bad ? "error" : "hint";
    area.ariaInvalid = String(bad);
    discard.hidden = !bad;
  }

  async function read() {
    clearTimeout(timer);
    const [text, { graph }] = [draft, editor.now];
    if (text === null) return;
    try {
      const opened = await model.tasks.run(
        "Reading the list",
        async (task) =>
          editor.withPositions(await callJson("read", { text, name: "", options: ONE_ARC_A_LINE, graph }, task), task),
        () => text === draft,
      );
      if (graph !== editor.now.graph) throw new Error("The drawing changed meanwhile. Type on to use this text.");
      editor.edit(opened.graph, "text", !opened.retyped);
      settle(editor.now.graph);
      report([opened.summary, ...opened.notices.map((notice) => notice.text)].join("; "), false);
      if (panes.graphView.fitted) panes.graphView.fit();
    } catch (error) {
      const why = wasStopped(error) ? "Stopped" : messageOf(error).replace(/\.$/, "");
      if (text === draft) report(`${why}. The graph stays as it was.`, true);
    }
  }

  area.addEventListener("input", () => {
    draft = area.value;
    remember("draft", draft);
    model.tasks.stopUnwanted();
    clearTimeout(timer);
    timer = setTimeout(read, PAUSE);
  });
  area.addEventListener("blur", () => discard.hidden && read());
  if (draft !== null) {
    area.value = draft;
    report("This text has not been read into the graph. Type on to use it.", true);
  }

  addEventListener("pagehide", () => draft?.trim() && leaveDraft(draft));
  if (left.inherited) {
    const act = () => {
      model.showMessage(null);
      model.setSwitches({ panel: "text" });
    };
    const choices = [{ label: "Show the text", act }];
    model.showMessage({ text: "A closed tab had text in its edge list that was no graph yet.", stays: true, choices });
  }

  const asked = changeDetector();
  async function update() {
    const { graph } = model.playback;
    area.disabled = !model.drawable;
    const current = written && !changesBetween(written, graph).structure;
    if (draft !== null || current || !asked(graph.arcs, graph.vertices, written, area.value)) return;
    const listed = model.drawable
      ? call("save", { graph, variant: model.playback.variant, format: "edges" }).then((reply) => reply.text())
      : Promise.resolve("");
    const text = await listed.catch((error) => report(messageOf(error), true));
    if (text === undefined || draft !== null || changesBetween(graph, model.playback.graph).structure) return;
    [area.value, written] = [text, graph];
    report("", false);
  }
  const element = h(
    "div",
    { class: "text" },
    hint("One arc a line: from, to, weight. The drawing follows."),
    area,
    status,
    discard,
  );
  return { id: "text", label: "Edge list", icon: ICON, element, update, occasional: true, field: area };
}

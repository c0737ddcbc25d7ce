// What Why and Claims offer in the app: trying a deciding weight, and shrinking the graph to an event.

import { button, h, setText } from "../dom.js";
import { callJson } from "./server.js";

/** @import {Model} from "../state/model.js" */
/** @import {Workspace} from "./workspace.js" */

/** An edit like any other, so Undo takes it back. @param {Workspace} workspace @param {Trial} trial @param {number} step */
export function tryWeight(workspace, { arc, weight, snake }, step) {
  const { model, now } = workspace;
  const arcs = now.graph.arcs.with(arc, [now.graph.arcs[arc][0], now.graph.arcs[arc][1], weight]);
  model.set({ step, playing: false });
  workspace.edit({ ...now.graph, arcs });
  model.examine({ kind: "snake", id: snake });
}

/** @type {ShrinkGoal | null} */
let sought = null;

/** The server searches a slice at a time. @param {Model} model @param {ShrinkGoal} goal */
export async function shrink(model, goal) {
  const { graph, variant, edition } = model;
  const wanted = () =>
    sought === goal && model.graph.arcs === graph.arcs && model.variant === variant && model.edition === edition;
  /** @param {Task} task */
  async function search(task) {
    for (let progress = null; ; ) {
      /** @type {Shrinking} */
      const slice = await callJson("shrink", { graph, variant, ...goal, progress }, task);
      if (slice.found) return { text: slice.text, found: slice.found };
      task.report(slice.text, slice.done);
      progress = slice.progress;
    }
  }
  sought = goal;
  model.set({ shrinking: null, message: null });
  try {
    model.set({ shrinking: await model.tasks.run("Shrinking", search, wanted) });
  } catch (error) {
    model.complain(error);
  }
}

/** What can be done with the search's result. @param {Workspace} workspace */
export function shrinkBar(workspace) {
  const { model } = workspace;
  const text = h("span", { role: "status" });
  const open = button("Open as a graph", () => {
    const found = model.shrinking?.found;
    if (!found) return;
    workspace.open(found.graph, {}, found.step);
    if (found.snake) model.examine({ kind: "snake", id: found.snake });
  });
  const leave = button("Show all", () => model.set({ shrinking: null }));
  const element = h("div", { class: "strip shrink-bar", hidden: true }, text, open, leave);
  model.listen(() => {
    element.hidden = !model.shrinking;
    setText(text, model.shrinking?.text ?? "");
  });
  return element;
}

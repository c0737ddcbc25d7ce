// What Why and Claims offer in the app: trying a deciding weight, and shrinking the graph to an event.

import { button, h, setText, watcher } from "../dom.js";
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

/**
 * The server searches a slice at a time. Whatever clears or replaces `model.shrinking` thereby stops the search.
 * @param {Model} model
 * @param {ShrinkGoal} goal
 */
export async function shrink(model, goal) {
  const { graph, variant } = model;
  /** @type {Model["shrinking"]} */
  let shown = { text: "Shrinking…", done: 0, found: null };
  /** @type {ShrinkProgress | null} */
  let progress = null;
  model.set({ shrinking: shown, message: null });
  try {
    while (!shown.found) {
      /** @type {Shrinking} */
      const slice = await callJson("shrink", { graph, variant, ...goal, progress });
      if (model.shrinking !== shown) return;
      [shown, progress] = [slice, slice.progress];
      model.set({ shrinking: shown });
    }
  } catch (error) {
    if (model.shrinking !== shown) return;
    model.set({ shrinking: null });
    model.complain(error);
  }
}

/** The search's progress, and then what can be done with its result. @param {Workspace} workspace */
export function shrinkBar(workspace) {
  const { model } = workspace;
  const [text, bar] = [h("span", { role: "status" }), h("progress", { "aria-label": "Shrinking" })];
  const open = button("Open as a graph", () => {
    const found = model.shrinking?.found;
    if (!found) return;
    workspace.open(found.graph, {}, found.step);
    if (found.snake) model.examine({ kind: "snake", id: found.snake });
  });
  const leave = button("", () => model.set({ shrinking: null }));
  const element = h("div", { class: "shrink-bar", hidden: true }, h("div", {}, text, bar, open, leave));
  const changed = watcher();
  model.listen(() => {
    const { shrinking } = model;
    if (!changed(shrinking)) return;
    element.hidden = !shrinking;
    if (!shrinking) return;
    setText(text, shrinking.text);
    setText(leave, shrinking.found ? "Show all" : "Stop");
    Object.assign(bar, { value: shrinking.done, hidden: Boolean(shrinking.found) });
    open.hidden = !shrinking.found;
  });
  return element;
}

// A teacher's own captions, tied to steps and saved with the graph.

import { PATHS } from "../controls/icons.js";
import { button, h, refill, setText, watcher } from "../dom.js";
import { hint } from "../panels/parts.js";

/** @import {Navigation} from "../state/navigation.js" */
/** @import {Workspace} from "./workspace.js" */

/** @param {Navigation} navigation @param {Workspace} workspace @returns {Panel} */
export function captionsPanel(navigation, workspace) {
  const { model } = navigation;
  const title = h("input", { maxlength: 120 });
  const caption = h("textarea", { rows: 4, maxlength: 400 });
  const [which, list] = [h("span"), h("ol", { class: "events" })];

  title.addEventListener("input", () => workspace.edit({ ...model.graph, title: title.value }, "title"));
  caption.addEventListener("focus", () => model.set({ playing: false }));
  caption.addEventListener("input", () => {
    const { graph, step, variant } = model;
    const others = graph.captions.filter((one) => one.step !== step || one.variant !== variant);
    const captions = caption.value.trim() ? [...others, { step, variant, text: caption.value }] : others;
    workspace.edit({ ...graph, captions: captions.sort((a, b) => a.step - b.step) }, `caption ${step}`);
  });

  const [moved, relist] = [watcher(), watcher()];
  function update() {
    const { graph, step, variant, reel } = model;
    if (document.activeElement !== title) title.value = graph.title;
    if (moved(step, variant) || document.activeElement !== caption) caption.value = model.caption(step);
    setText(which, `Caption for step ${step}`);
    if (!relist(graph.captions, variant, reel)) return;
    const entry = (/** @type {Caption} */ one) => {
      const beyond = reel && one.step >= reel.states.length ? " (past the end of this run)" : "";
      return h(
        "li",
        {},
        button(`${one.step}${beyond}: ${one.text}`, () => navigation.go(one.step), { class: "plain" }),
      );
    };
    refill(list, ...graph.captions.filter((one) => one.variant === variant).map(entry));
  }
  const element = h(
    "div",
    {},
    h("label", { class: "stacked" }, "Title", title),
    h("label", { class: "stacked" }, which, caption),
    hint("Go to a step and write. Captions go into the saved graph, the link and every export."),
    list,
  );
  return { id: "captions", label: "Captions", icon: PATHS.draw, element, update, occasional: true, field: caption };
}

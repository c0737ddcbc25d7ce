// A teacher's own captions, tied to steps and saved with the graph. Each can keep the view that goes with it.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren, setText } from "../../core/dom.js";
import { captureScene } from "../../model/view.js";
import { PATHS } from "../../ui/controls/icons.js";
import { hint } from "../../ui/panels/shared.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Editor} from "./editor.js" */

/** @param {Model} model @param {Editor} editor @returns {Panel} */
export function captionsPanel(model, editor) {
  const title = h("input", { maxlength: 120 });
  const caption = h("textarea", { rows: 4, maxlength: 400 });
  const [which, list] = [h("span"), h("ol", { class: "events captions" })];

  /** Change the caption on screen. One with neither text nor a view goes. @param {Partial<Caption>} change @param {string | null} kind */
  function rewrite(change, kind) {
    const [{ graph, step, variant }, old] = [model.playback, model.caption];
    const now = { ...(old ?? { step, variant, text: "" }), ...change };
    const kept = now.text.trim() || now.scene ? [now] : [];
    const captions = old ? graph.captions.flatMap((one) => (one === old ? kept : one)) : [...graph.captions, ...kept];
    editor.edit({ ...graph, captions: captions.sort((a, b) => a.step - b.step) }, kind);
  }

  /** It becomes the last of this step's. @param {Caption} one */
  function moveHere(one) {
    const { graph, step } = model.playback;
    const captions = [...graph.captions.filter((other) => other !== one), { ...one, step }];
    editor.edit({ ...graph, captions: captions.sort((a, b) => a.step - b.step) });
    model.goTo(step, { beat: model.captionsAt(step).length - 1 });
  }

  const use = button("Use this view", () => rewrite({ scene: captureScene(model) }, null));
  const forget = button("Forget its view", () => rewrite({ scene: undefined }, null));
  const another = button("Add another", () => {
    model.updatePlayback({ beat: model.captionsAt(model.playback.step).length });
    caption.focus();
  });
  title.addEventListener("input", () => editor.edit({ ...model.playback.graph, title: title.value }, "title"));
  caption.addEventListener("focus", () => model.updatePlayback({ playing: false }));
  caption.addEventListener("input", () =>
    rewrite({ text: caption.value }, `caption ${model.playback.step} ${model.playback.beat}`),
  );

  const [moved, relist] = [changeDetector(), changeDetector()];
  function update() {
    const { graph, step, beat, variant, reel } = model.playback;
    const here = model.captionsAt(step);
    if (document.activeElement !== title) title.value = graph.title;
    if (moved(step, beat, variant, here.length) || document.activeElement !== caption)
      caption.value = here[beat]?.text ?? "";
    setText(which, `Caption for step ${step}${here.length > 1 || beat ? `, part ${beat + 1}` : ""}`);
    [forget.hidden, another.hidden] = [!here[beat]?.scene, !here[beat]];
    if (!relist(graph.captions, variant, reel, step)) return;
    const entry = (/** @type {Caption} */ one) => {
      const beyond = reel && one.step >= reel.snapshots.length ? " (past the end of this run)" : "";
      const go = () => model.goTo(one.step, { beat: beyond ? 0 : model.captionsAt(one.step).indexOf(one) });
      const name = `Move the caption of step ${one.step} to step ${step}`;
      const move = button("Move here", () => moveHere(one), { class: "plain move", "aria-label": name, title: name });
      return h(
        "li",
        {},
        button(`${one.step}${beyond}: ${one.text}`, go, { class: "plain" }),
        one.step !== step && move,
      );
    };
    setChildren(list, ...graph.captions.filter((one) => one.variant === variant).map(entry));
  }
  const element = h(
    "div",
    {},
    h("label", { class: "stacked" }, "Title", title),
    h("label", { class: "stacked" }, which, caption),
    h("div", { class: "run-to" }, use, forget, another),
    hint("Go to a step and write. A view is the numbers, 𝒯, the profile, the mode and what is chosen."),
    list,
  );
  return { id: "captions", label: "Captions", icon: PATHS.draw, element, update, occasional: true, field: caption };
}

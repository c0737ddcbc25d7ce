// Presenter mode: the graph, a large caption and the timeline, on the whole screen.

import { button, h } from "../../core/dom.js";
import { clamp } from "../../geometry/curves.js";

/** @import {Model} from "../../model/model.js" */

/** On a whole screen the browser takes Esc for itself. Chromium lets a page have it, to leave a mode first. */
const keepEscape = () =>
  Reflect.get(navigator, "keyboard")
    ?.lock?.(["Escape"])
    .catch(() => {});

/** @param {Model} model @param {HTMLElement} root */
export function createPresenter(model, root) {
  /** @param {1 | -1} direction */
  function resizeText(direction) {
    model.setSwitches({ textSize: clamp(model.switches.textSize + 0.15 * direction, 0.7, 1.8) });
    root.style.setProperty("--caption-size", String(model.switches.textSize));
  }

  /** @param {boolean} presenting */
  function present(presenting) {
    if (presenting && !model.drawable) return;
    // A panel that a caption has opened belongs to the lesson; any other would only take room.
    const staged = model.caption?.scene?.panel === model.switches.panel;
    if (presenting && model.mode.id === "editing") model.leaveMode();
    model.setSwitches({ presenting, panel: presenting && !staged ? null : model.switches.panel });
    // A browser may refuse, as an iPhone's does; the mode then fills the window.
    if (presenting) root.requestFullscreen?.().then(keepEscape, () => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) model.setSwitches({ presenting: false });
  });
  const element = h(
    "div",
    { class: "presenter" },
    button("Code", () => model.setSwitches({ panel: model.switches.panel === "snakes" ? null : "snakes" }), {
      class: "plain",
      title: "Show or hide the pseudocode",
    }),
    button("A−", () => resizeText(-1), { class: "plain", "aria-label": "Smaller text" }),
    button("A+", () => resizeText(1), { class: "plain", "aria-label": "Larger text" }),
    button("Exit", () => present(false), { class: "plain", "aria-label": "Exit presenter mode" }),
  );
  return { element, present, resizeText };
}

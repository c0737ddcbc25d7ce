// Presenter mode: the graph, a large caption and the timeline, on the whole screen.

import { clamp } from "../canvas/curves.js";
import { button, h } from "../dom.js";

/** @import {Model} from "../state/model.js" */

/** @param {Model} model @param {HTMLElement} root */
export function presenter(model, root) {
  /** @param {number} change */
  function resize(change) {
    model.set({ textSize: clamp(model.textSize + change, 0.7, 1.8) });
    root.style.setProperty("--caption-size", String(model.textSize));
  }

  /** @param {boolean} presenting */
  function present(presenting) {
    if (presenting && !model.drawable) return;
    // A panel that a caption has opened belongs to the lesson; any other would only take room.
    const staged = model.captionsAt(model.step)[model.beat]?.scene?.panel === model.panel;
    model.set({ presenting, editing: false, panel: presenting && !staged ? null : model.panel });
    // A browser may refuse, as an iPhone's does; the mode then fills the window.
    if (presenting) root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) model.set({ presenting: false });
  });
  const element = h(
    "div",
    { class: "presenter" },
    button("Code", () => model.set({ panel: model.panel === "snakes" ? null : "snakes" }), {
      class: "plain",
      title: "Show or hide the pseudocode",
    }),
    button("A−", () => resize(-0.15), { class: "plain", "aria-label": "Smaller text" }),
    button("A+", () => resize(0.15), { class: "plain", "aria-label": "Larger text" }),
    button("Exit", () => present(false), { class: "plain", "aria-label": "Exit presenter mode" }),
  );
  return { element, present, resize };
}

// Presenting puts the graph, a large caption and the timeline on the whole screen. This file starts and ends it, and
// has the buttons that only a presenter sees.

import { button, h } from "../../core/dom.js";
import { clamp } from "../../core/math.js";

/** @import {Model} from "../../model/model.js" */

const TEXT_SIZE_STEP = 0.15;
const SMALLEST_TEXT_SIZE = 0.7;
const LARGEST_TEXT_SIZE = 1.8;
const PSEUDOCODE_PANEL = "snakes";

/**
 * @param {Model} model
 * @param {HTMLElement} root
 */
export function createPresenter(model, root) {
  const element = h(
    "div",
    { class: "presenter" },
    button("Code", togglePseudocode, { class: "plain", title: "Show or hide the pseudocode" }),
    button("A−", () => resizeText(-1), { class: "plain", "aria-label": "Smaller text" }),
    button("A+", () => resizeText(1), { class: "plain", "aria-label": "Larger text" }),
    button("Exit", stop, { class: "plain", "aria-label": "Exit presenter mode" }),
  );
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) model.setSwitches({ presenting: false });
  });

  function start() {
    if (!model.drawable) return;
    // Keep a panel that the caption has opened, as it belongs to the lesson. Any other panel would only take room.
    const captionOpenedPanel = model.caption?.scene?.panel === model.switches.panel;
    if (model.mode.id === "editing") model.leaveMode();
    model.setSwitches({ presenting: true, panel: captionOpenedPanel ? model.switches.panel : null });
    // A browser may refuse full screen, as an iPhone's does. The player then fills only the window.
    root.requestFullscreen?.().then(captureEscapeKey, ignoreRefusal);
  }

  function stop() {
    model.setSwitches({ presenting: false });
    if (document.fullscreenElement) document.exitFullscreen();
  }

  function toggle() {
    if (model.switches.presenting) stop();
    else start();
  }

  /** @param {1 | -1} direction */
  function resizeText(direction) {
    const wanted = model.switches.textSize + TEXT_SIZE_STEP * direction;
    model.setSwitches({ textSize: clamp(wanted, SMALLEST_TEXT_SIZE, LARGEST_TEXT_SIZE) });
    root.style.setProperty("--caption-size", String(model.switches.textSize));
  }

  function togglePseudocode() {
    const isOpen = model.switches.panel === PSEUDOCODE_PANEL;
    model.setSwitches({ panel: isOpen ? null : PSEUDOCODE_PANEL });
  }

  return { element, start, stop, toggle, resizeText };
}

/**
 * In full screen the browser takes Esc for itself. Chromium lets a page capture the key, so that Esc can leave a mode
 * before it leaves full screen.
 */
function captureEscapeKey() {
  const keyboard = Reflect.get(navigator, "keyboard");
  keyboard?.lock?.(["Escape"]).catch(ignoreRefusal);
}

function ignoreRefusal() {}

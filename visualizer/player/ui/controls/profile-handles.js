// Unseen sliders over the profile's vertices, for the pointer and the keyboard, while a mode lets them be moved.

import { h, refill, watcher } from "../../core/dom.js";
import { sizeOf } from "../../core/number-text.js";

/** @import {Profile} from "../../render/paint-profile.js" */
/** @import {Model} from "../../model/model.js" */

/** @param {Model} model */
export function profileHandles(model) {
  const element = h("div", { class: "handles" });
  /** @type {(clientY: number) => number} */
  let potentialAt = () => 0;
  const changed = watcher();

  /** @param {number} v @param {number} i */
  function handle(v, i) {
    const one = h("div", {
      role: "slider",
      tabindex: 0,
      "aria-label": `Potential of ${model.run.graph.vertices[v]}`,
      "aria-orientation": "vertical",
      "aria-valuemax": 0,
      "data-key": `stop ${i}`,
    });
    one.addEventListener("focus", () => model.mode.sideview?.grip?.choose(v));
    one.addEventListener("pointerdown", ({ pointerId }) => one.setPointerCapture(pointerId));
    one.addEventListener("pointermove", ({ pointerId, clientY }) => {
      if (one.hasPointerCapture(pointerId)) model.mode.sideview?.grip?.move(v, potentialAt(clientY));
    });
    return one;
  }

  /** @param {Profile | null} profile @param {Sideview | null} side @param {number} scale */
  function place(profile, side, scale) {
    const stops = profile && side?.grip ? profile.stops : [];
    if (changed(stops.join(), model.run.graph.vertices)) refill(element, ...stops.map(handle));
    if (!profile) return;
    element.style.setProperty("--ring", `${48 * scale}px`);
    potentialAt = (clientY) => {
      const y = (clientY - element.getBoundingClientRect().top) / scale;
      return Math.max(profile.low, (profile.zero - y) / profile.unit);
    };
    for (const [i, one] of [...element.querySelectorAll("div")].entries()) {
      const value = side?.heights?.potential[stops[i]] ?? "0";
      const { x, y } = profile.point(i, sizeOf(value));
      Object.assign(one, { ariaValueNow: String(sizeOf(value)), ariaValueText: value });
      Object.assign(one.style, { left: `${x * scale}px`, top: `${y * scale}px` });
      one.classList.toggle("chosen", stops[i] === side?.grip?.chosen);
    }
  }
  return { element, place };
}

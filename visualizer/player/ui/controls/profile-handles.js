// Unseen sliders over the profile's vertices, for the pointer and the keyboard, while a mode lets them be moved.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren } from "../../core/dom.js";
import { sizeOf } from "../../core/number-text.js";
import { profileOf } from "../../model/profile-data.js";

/** @import {Profile} from "../../render/paint-profile.js" */
/** @import {Model} from "../../model/model.js" */

/** @param {Model} model */
export function profileHandles(model) {
  const element = h("div", { class: "handles" });
  /** @type {(clientY: number) => number} */
  let potentialAt = () => 0;
  const changed = changeDetector();

  /** @param {number} v @param {number} i */
  function handle(v, i) {
    const one = h("div", {
      role: "slider",
      tabindex: 0,
      "aria-label": `Potential of ${model.playback.graph.vertices[v]}`,
      "aria-orientation": "vertical",
      "aria-valuemax": 0,
      "data-key": `stop ${i}`,
    });
    one.addEventListener("focus", () => profileOf(model)?.dragHandler?.choose(v));
    one.addEventListener("pointerdown", ({ pointerId }) => one.setPointerCapture(pointerId));
    one.addEventListener("pointermove", ({ pointerId, clientY }) => {
      if (one.hasPointerCapture(pointerId)) profileOf(model)?.dragHandler?.move(v, potentialAt(clientY));
    });
    return one;
  }

  /** @param {Profile | null} profile @param {ProfileData | null} side @param {number} scale */
  function place(profile, side, scale) {
    const stops = profile && side?.dragHandler ? profile.stops : [];
    if (changed(stops.join(), model.playback.graph.vertices)) setChildren(element, ...stops.map(handle));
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
      one.classList.toggle("chosen", stops[i] === side?.dragHandler?.chosen);
    }
  }
  return { element, place };
}

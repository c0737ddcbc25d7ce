// Invisible sliders over the profile's vertices. While a mode lets the user move the vertices, these take the pointer
// and the keyboard's focus.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren } from "../../core/dom.js";
import { approximateValue } from "../../core/number-text.js";
import { profileOf } from "../../model/profile-data.js";

/** @import {Profile} from "../../render/paint-profile.js" */
/** @import {Model} from "../../model/model.js" */

/** The size of the ring round a vertex that can be moved, in the picture's own units. */
const RING_DIAMETER = 48;

/** @param {Model} model */
export function createProfileHandles(model) {
  const element = h("div", { class: "handles" });
  const verticesChanged = changeDetector();
  /** @type {HTMLElement[]} */
  let handles = [];
  /**
   * The profile that the handles were last positioned over.
   * @type {{profile: Profile, scale: number} | null}
   */
  let beneath = null;

  /** @param {number} clientY */
  function potentialAt(clientY) {
    if (!beneath) return 0;
    const { profile, scale } = beneath;
    const y = (clientY - element.getBoundingClientRect().top) / scale;
    return Math.max(profile.lowestPotential, (profile.zeroY - y) / profile.unitHeight);
  }

  /**
   * @param {number} v
   * @param {number} index of the vertex among those in view
   */
  function createHandle(v, index) {
    const handle = h("div", {
      role: "slider",
      tabindex: 0,
      "aria-label": `Potential of ${model.playback.graph.vertices[v]}`,
      "aria-orientation": "vertical",
      "aria-valuemax": 0,
      "data-key": `stop ${index}`,
    });
    handle.addEventListener("focus", () => profileOf(model)?.dragHandler?.choose(v));
    handle.addEventListener("pointerdown", ({ pointerId }) => handle.setPointerCapture(pointerId));
    handle.addEventListener("pointermove", ({ pointerId, clientY }) => {
      if (handle.hasPointerCapture(pointerId)) profileOf(model)?.dragHandler?.move(v, potentialAt(clientY));
    });
    return handle;
  }

  /** @param {number[]} vertices */
  function setVertices(vertices) {
    if (!verticesChanged(vertices.join(), model.playback.graph.vertices)) return;
    handles = vertices.map(createHandle);
    setChildren(element, ...handles);
  }

  function clear() {
    setVertices([]);
  }

  /**
   * @param {Profile} profile
   * @param {ProfileData} data
   * @param {number} scale pixels for each of the picture's own units
   */
  function update(profile, { heights, dragHandler }, scale) {
    setVertices(dragHandler ? profile.stops : []);
    beneath = { profile, scale };
    element.style.setProperty("--ring", `${RING_DIAMETER * scale}px`);
    for (const [index, handle] of handles.entries()) {
      const v = profile.stops[index];
      const potentialText = heights?.potential[v] ?? "0";
      const potential = approximateValue(potentialText);
      const { x, y } = profile.pointOf(index, potential);
      handle.ariaValueNow = String(potential);
      handle.ariaValueText = potentialText;
      handle.style.left = `${x * scale}px`;
      handle.style.top = `${y * scale}px`;
      handle.classList.toggle("chosen", v === dragHandler?.chosen);
    }
  }

  return { element, update, clear };
}

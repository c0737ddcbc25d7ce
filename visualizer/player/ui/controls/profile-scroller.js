// The part of a long route that the profile has room for, and the buttons that move it.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setText } from "../../core/dom.js";
import { clamp } from "../../geometry/curves.js";

/** @import {Model} from "../../model/model.js" */

/** Where on the route something is happening. @param {Model} model @param {number[]} route */
export function busiest({ playback: { subject }, snapshot }, route) {
  if (subject && subject.kind !== "snake") return route.length;
  const [snakes, moves] = [snapshot?.snakes ?? [], snapshot?.moves ?? []];
  const own = [...snakes, ...moves].find(({ name }) => name === subject?.id);
  const heads = new Set((own ? [own] : snakes.length ? snakes : moves).map(({ head }) => head));
  return route.findIndex((arc) => heads.has(arc));
}

/** @param {Model} model @param {() => void} scrolled */
export function routeWindow(model, scrolled) {
  let [start, size] = [0, 1];
  const [earlier, later] = [-1, 1].map((way) => {
    const scroll = () => {
      start += way * Math.ceil(size / 2);
      scrolled();
    };
    return button("", scroll, { class: "plain" });
  });
  const recentre = changeDetector();

  /** @param {number[]} route @param {number} room in arcs @returns {[number, number]} the places in view: from, and up to */
  function choose(route, room) {
    const busy = busiest(model, route);
    if (recentre(route, model.snapshot, room) && busy >= 0 && (busy <= start || busy >= start + room - 1))
      start = busy - (room >> 1);
    [start, size] = [clamp(start, 0, Math.max(0, route.length - room)), room];
    const after = Math.max(0, route.length - start - room);
    [earlier.hidden, later.hidden] = [!start, !after];
    setText(earlier, `◂ ${start} more`);
    setText(later, `${after} more ▸`);
    return [start, start + room];
  }
  return { element: h("div", { class: "tools" }, earlier, later), choose };
}

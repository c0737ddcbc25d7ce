// Clicks on a graph view, and drags of its vertices. vis-network drops a slow click, and cannot tell what was painted.

import { distance } from "../geometry/curves.js";
import { changesBetween } from "../model/graph.js";
import { vertexAt } from "./hit-testing.js";

/** @import {GraphView} from "./graph-view.js" */

/** @param {PointerEvent} event */
const onScreen = ({ clientX, clientY }) => ({ x: clientX, y: clientY });

/** @param {GraphView} view */
export function followPointer(view) {
  const { element } = view.viewport;
  /** @type {{start: PointerEvent, at: Point, geometry: Geometry, v: number | null, to?: Point} | null} */
  let press = null;
  /** @param {PointerEvent} event @param {PointerEvent} start */
  const isStill = (event, start) =>
    distance(onScreen(start), onScreen(event)) < (event.pointerType === "touch" ? 12 : 6);
  /** An undo, say, may have replaced the graph under the hand. */
  const holding = () =>
    press && !changesBetween(press.geometry.graph, view.geometry.graph).positions ? press.v : null;

  function letGo() {
    const [v, to] = [holding(), press?.to];
    press = null;
    if (v !== null && to) view.onDrop(v, to);
  }

  element.addEventListener("pointerdown", (event) => {
    letGo(); // a second finger makes it a pinch
    if (!event.isPrimary || event.button) return;
    const [{ geometry }, at] = [view, view.toWorld(event)];
    press = { start: event, at, geometry, v: vertexAt(geometry, at) };
    view.viewport.hold(press.v !== null);
    if (press.v !== null) element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    const [at, v] = [view.toWorld(event), holding()];
    if (!event.buttons) element.classList.toggle("over", view.subjectAt(at) !== null);
    else if (press && v !== null && (press.to || !isStill(event, press.start))) {
      const { x, y } = press.geometry.points[v];
      press.to = { x: Math.round(x + at.x - press.at.x), y: Math.round(y + at.y - press.at.y) };
      view.move(v, press.to);
    }
  });
  element.addEventListener("pointerup", (event) => {
    const [at, clicked] = [view.toWorld(event), press && !press.to && isStill(event, press.start)];
    letGo();
    if (clicked) view.onClick(view.subjectAt(at), at);
  });
  element.addEventListener("pointercancel", letGo);
  // A tap's own click would come later, and land on whatever the tap has just opened under the finger.
  element.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
}

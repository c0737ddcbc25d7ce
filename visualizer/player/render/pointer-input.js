// Handles clicks on a graph view, and drags of its vertices. vis-network cannot be left to do this, because it drops a
// slow click and does not know what was painted.

import { distance } from "../geometry/points.js";
import { changesBetween } from "../model/graph.js";
import { vertexAt } from "./hit-testing.js";

/** @import {GraphView} from "./graph-view.js" */

/**
 * A pointer that is down.
 * @typedef {object} Press
 * @property {PointerEvent} downEvent
 * @property {Point} start The point of the picture at which it went down.
 * @property {Geometry} geometry The graph as it was then.
 * @property {number | null} vertex The vertex on which it went down.
 * @property {Point | null} draggedTo Where that vertex is now, once it has been dragged.
 */

// A press that strays by fewer pixels than these is still a click.
const MOUSE_TOLERANCE = 6;
const TOUCH_TOLERANCE = 12;

/** @param {GraphView} view */
export function listenToPointer(view) {
  const { element } = view.viewport;
  /** @type {Press | null} */
  let press = null;

  /**
   * The vertex that is being pressed, or null. It is also null if the graph has been replaced since the press began, by
   * an undo for example.
   */
  function pressedVertex() {
    if (!press || changesBetween(press.geometry.graph, view.geometry.graph).positions) return null;
    return press.vertex;
  }

  function endPress() {
    const vertex = pressedVertex();
    const draggedTo = press?.draggedTo;
    press = null;
    if (vertex !== null && draggedTo) view.onVertexDrop(vertex, draggedTo);
  }

  /** @param {PointerEvent} event */
  function onPointerDown(event) {
    // A second finger turns the press into a pinch.
    endPress();
    if (!event.isPrimary || event.button !== 0) return;
    const { geometry } = view;
    const start = view.toPicture(event);
    const vertex = vertexAt(geometry, start);
    press = { downEvent: event, start, geometry, vertex, draggedTo: null };
    view.viewport.lockPanning(vertex !== null);
    if (vertex !== null) element.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  function onPointerMove(event) {
    const at = view.toPicture(event);
    if (!event.buttons) {
      element.classList.toggle("over", view.subjectAt(at) !== null);
      return;
    }
    const vertex = pressedVertex();
    if (!press || vertex === null || isClick(press, event)) return;
    const origin = press.geometry.points[vertex];
    press.draggedTo = {
      x: Math.round(origin.x + at.x - press.start.x),
      y: Math.round(origin.y + at.y - press.start.y),
    };
    view.showVertexAt(vertex, press.draggedTo);
  }

  /** @param {PointerEvent} event */
  function onPointerUp(event) {
    const at = view.toPicture(event);
    const wasClick = press !== null && isClick(press, event);
    endPress();
    if (wasClick) view.onClick(view.subjectAt(at), at);
  }

  element.addEventListener("pointerdown", onPointerDown);
  element.addEventListener("pointermove", onPointerMove);
  element.addEventListener("pointerup", onPointerUp);
  element.addEventListener("pointercancel", endPress);
  element.addEventListener("touchend", (event) => {
    // This suppresses the click that a browser sends after a tap. That click would land on whatever the tap has just
    // opened under the finger.
    if (event.cancelable) event.preventDefault();
  });
}

/**
 * Whether a press would be a click if it ended with this event.
 * @param {Press} press
 * @param {PointerEvent} event
 */
function isClick({ downEvent, draggedTo }, event) {
  const tolerance = event.pointerType === "touch" ? TOUCH_TOLERANCE : MOUSE_TOLERANCE;
  return !draggedTo && distance(clientPointOf(downEvent), clientPointOf(event)) < tolerance;
}

/** @param {PointerEvent} event */
const clientPointOf = ({ clientX, clientY }) => ({ x: clientX, y: clientY });

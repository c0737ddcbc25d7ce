// Follows the drag of a new arc out of a vertex, and draws a rubber band from the vertex to the pointer.

import { svg } from "../../core/dom.js";
import { distanceToVertex, VERTEX_RADIUS } from "../../geometry/points.js";
import { vertexAt } from "../../render/hit-testing.js";

/** @import {GraphView} from "../../render/graph-view.js" */

/** A touch within this many pixels of a vertex's middle always hits it, however far the view is zoomed out. */
const MIN_TOUCH_REACH = 24;
/** A press becomes a drag once the pointer is further from the vertex than `pointerReach` times this factor. */
const LEAVING_FACTOR = 1.5;
/** An arc that is dropped this near to a vertex ends there. */
const DROP_REACH = 1.7 * VERTEX_RADIUS;

/**
 * @typedef {object} ArcDragHandlers
 * @property {() => void} onClick The pointer never left the vertex.
 * @property {(v: number) => void} onDropOnVertex `v` may be the vertex where the drag began, which makes a loop.
 * @property {(at: Point) => void} onDropOnBackground
 */

/**
 * @param {GraphView} graphView
 * @param {PointerEvent} event
 * @param {number} mouseReach
 */
export function vertexUnderPointer(graphView, event, mouseReach) {
  return vertexAt(graphView.geometry, graphView.toPicture(event), pointerReach(graphView, event, mouseReach));
}

/**
 * How far from a vertex this pointer may be and still hit it, in the graph's own units.
 * @param {GraphView} graphView
 * @param {PointerEvent} event
 * @param {number} mouseReach
 */
function pointerReach({ viewport }, { pointerType }, mouseReach) {
  if (pointerType !== "touch") return mouseReach;
  return Math.max(mouseReach, MIN_TOUCH_REACH / viewport.camera.scale);
}

/**
 * Follows a drag to its end, and then calls one of the handlers. No handler is called if the drag is cancelled, or ends
 * outside the pane.
 * @param {GraphPane} pane
 * @param {number} from the vertex that has just been pressed
 * @param {AbortSignal} cancelSignal
 * @param {ArcDragHandlers} handlers
 */
export function startArcDrag({ graphView, frame }, from, cancelSignal, handlers) {
  const start = graphView.geometry.points[from];
  const vertexWidth = graphView.geometry.widths[from];
  const line = svg("line");
  const rubberBand = svg("svg", { class: "band", "aria-hidden": "true" }, line);
  const listeners = new AbortController();
  let hasLeftVertex = false;

  function endDrag() {
    listeners.abort();
    rubberBand.remove();
  }

  /** @param {PointerEvent} event */
  function onPointerMove(event) {
    const at = graphView.toPicture(event);
    const leavingDistance = LEAVING_FACTOR * pointerReach(graphView, event, VERTEX_RADIUS);
    if (!hasLeftVertex && distanceToVertex(at, start, vertexWidth) > leavingDistance) {
      hasLeftVertex = true;
      frame.append(rubberBand);
    }
    setEnds(line, graphView.toScreen(start), graphView.toScreen(at));
  }

  /** @param {PointerEvent} event */
  function onPointerUp(event) {
    const to = vertexUnderPointer(graphView, event, DROP_REACH);
    endDrag();
    if (to === from && !hasLeftVertex) handlers.onClick();
    else if (to !== null) handlers.onDropOnVertex(to);
    else if (isOver(frame, event)) handlers.onDropOnBackground(graphView.toPicture(event));
  }

  const { signal } = listeners;
  addEventListener("pointermove", onPointerMove, { signal });
  addEventListener("pointerup", onPointerUp, { signal });
  addEventListener("pointercancel", endDrag, { signal });
  cancelSignal.addEventListener("abort", endDrag, { signal });
}

/**
 * @param {Element} line
 * @param {Point} from
 * @param {Point} to
 */
function setEnds(line, from, to) {
  line.setAttribute("x1", String(from.x));
  line.setAttribute("y1", String(from.y));
  line.setAttribute("x2", String(to.x));
  line.setAttribute("y2", String(to.y));
}

/**
 * @param {Element} element
 * @param {PointerEvent} event
 */
const isOver = (element, { clientX, clientY }) => element.contains(document.elementFromPoint(clientX, clientY));

// Dragging a new arc out of a vertex.

import { svg } from "../../core/dom.js";
import { distanceToVertex, RADIUS } from "../../geometry/curves.js";
import { vertexAt } from "../../render/hit-testing.js";

/** @import {GraphView} from "../../render/graph-view.js" */

const FINGER = 24; // pixels from a vertex's middle, at least, that a touch may miss it by

/** @param {GraphView} graphView @param {PointerEvent} event @param {number} reach for a mouse */
const reachOf = ({ viewport }, { pointerType }, reach) =>
  pointerType === "touch" ? Math.max(reach, FINGER / viewport.camera.scale) : reach;

/** @param {GraphView} graphView @param {PointerEvent} event @param {number} reach */
export const vertexUnder = (graphView, event, reach) =>
  vertexAt(graphView.geometry, graphView.toWorld(event), reachOf(graphView, event, reach));

/**
 * @param {GraphPane} stage
 * @param {number} from
 * @param {AbortSignal} given up, the drag ends with no arc
 * @param {(to: number | Point | null) => void} use a vertex, an empty place, or null if the hand never left `from`
 */
export function dragArc({ graphView, frame }, from, given, use) {
  const [start, width] = [graphView.geometry.points[from], graphView.geometry.widths[from]];
  const [line, dragging] = [svg("line"), new AbortController()];
  const [band, signal] = [svg("svg", { class: "band", "aria-hidden": "true" }, line), dragging.signal];
  given.addEventListener("abort", () => dragging.abort(), { signal });
  signal.addEventListener("abort", () => band.remove());
  /** @param {PointerEvent} event */
  const stretch = (event) => {
    const at = graphView.toWorld(event);
    if (!band.isConnected && distanceToVertex(at, start, width) > 1.5 * reachOf(graphView, event, RADIUS))
      frame.append(band);
    const [a, b] = [graphView.toScreen(start), graphView.toScreen(at)];
    for (const [name, value] of Object.entries({ x1: a.x, y1: a.y, x2: b.x, y2: b.y }))
      line.setAttribute(name, String(value));
  };
  /** @param {PointerEvent} event */
  const drop = (event) => {
    const [left, to] = [band.isConnected, vertexUnder(graphView, event, 1.7 * RADIUS)];
    dragging.abort();
    if (to !== null) use(to === from && !left ? null : to);
    else if (frame.contains(document.elementFromPoint(event.clientX, event.clientY))) use(graphView.toWorld(event));
  };
  addEventListener("pointermove", stretch, { signal });
  addEventListener("pointerup", drop, { signal });
  addEventListener("pointercancel", () => dragging.abort(), { signal });
}

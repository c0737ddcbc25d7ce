// Paints a small map of the whole graph, and marks on it the part that a close-up shows.

import { boundsOf } from "../geometry/picture-bounds.js";
import { Brush } from "./brush.js";
import { cameraToFit, canvasSizeFor } from "./camera-fitting.js";

/** @import {Palette} from "./palette.js" */

// All of these are in pixels.
const WIDTH = 150;
const HEIGHT = 64;
const MARGIN = 3;
const DOT_SIZE = 1.5;
const MARKED_ARC_WIDTH = 2;
const MARKED_VERTEX_RADIUS = 2.4;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Geometry} geometry
 * @param {number[]} markedArcs
 * @param {Palette} palette
 */
export function paintLocator(canvas, geometry, markedArcs, palette) {
  const { graph, points, curves } = geometry;
  const withinMargins = cameraToFit(boundsOf(geometry), WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN);
  const camera = { ...withinMargins, width: WIDTH, height: HEIGHT };
  Object.assign(canvas, canvasSizeFor(camera));
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const brush = new Brush(ctx, camera, palette, devicePixelRatio);

  const dotSize = DOT_SIZE * brush.pixel;
  ctx.fillStyle = palette.positive;
  for (const { x, y } of points) ctx.fillRect(x - dotSize / 2, y - dotSize / 2, dotSize, dotSize);

  const lines = markedArcs.map((arc) => curves[arc].points);
  brush.drawLines(lines, palette.accent, MARKED_ARC_WIDTH * brush.pixel);
  const radius = MARKED_VERTEX_RADIUS * brush.pixel;
  for (const arc of markedArcs) {
    const [u, v] = graph.arcs[arc];
    brush.drawDisc(points[u], radius, palette.accent);
    brush.drawDisc(points[v], radius, palette.accent);
  }
}

// The whole graph in small, with the part that a close-up shows marked on it.

import { boundsOf } from "../geometry/graph-shapes.js";
import { Brush, cameraOn, pixelsOf } from "./brush.js";

/** @import {Palette} from "./palette.js" */

const [WIDTH, HEIGHT] = [150, 64];

/** @param {HTMLCanvasElement} canvas @param {Geometry} geometry @param {number[]} arcs @param {Palette} palette */
export function paintLocator(canvas, geometry, arcs, palette) {
  const { graph, points, curves } = geometry;
  const camera = cameraOn(boundsOf(geometry), WIDTH - 6, HEIGHT - 6);
  Object.assign(canvas, pixelsOf(Object.assign(camera, { width: WIDTH, height: HEIGHT })));
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const brush = new Brush(ctx, camera, palette, devicePixelRatio);
  const { pixel } = brush;
  ctx.fillStyle = palette.positive;
  for (const { x, y } of points) ctx.fillRect(x - 0.75 * pixel, y - 0.75 * pixel, 1.5 * pixel, 1.5 * pixel);
  brush.lines(
    arcs.map((arc) => curves[arc].points),
    palette.accent,
    2 * pixel,
  );
  for (const arc of arcs)
    for (const v of [graph.arcs[arc][0], graph.arcs[arc][1]]) brush.disc(points[v], 2.4 * pixel, palette.accent);
}

// The layer above the snakes, so that no body can hide it: arrowheads, weights, vertices and potentials.

import { FADED, STYLES, signOf } from "./arcs.js";
import { shortened, widthOf } from "./brush.js";
import { pointAt, RADIUS } from "./curves.js";
import { badgeBox, nameplate, weightBox } from "./geometry.js";
import { compact } from "./numbers.js";

/** @import {Brush} from "./brush.js" */

const SIZE = 18;

const MOST_FAR = 30; // names shown from afar

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Scene} scene
 * @param {Map<number, number>} covered the snakes on each arc
 */
export function paintLabels(brush, geometry, scene, covered) {
  const { points, curves } = geometry;
  const vertices = [...points.keys()].filter((v) => brush.sees(points[v]));
  if (brush.far) return paintFar(brush, geometry, scene, vertices);
  const paths = new Set(scene.paths);
  for (const [arc, curve] of curves.entries()) {
    if (!brush.sees(curve.points[curve.points.length - 1])) continue;
    brush.ctx.globalAlpha = (scene.strong?.has(arc) ?? true) ? 1 : FADED;
    arrowhead(
      brush,
      curve,
      brush.palette[paths.has(arc) ? "accent" : STYLES[signOf(scene.signs[arc])].colour],
      covered.has(arc),
    );
  }
  brush.ctx.globalAlpha = 1;
  for (const arc of scene.light?.stops ?? []) stopBar(brush, curves[arc]);
  brush.font(SIZE * brush.boost);
  for (const [arc, curve] of curves.entries()) {
    if (brush.sees(curve.label)) weight(brush, curve, arc, scene, covered.get(arc));
  }
  for (const v of vertices) vertex(brush, geometry, v, v === scene.source);
  brush.font(SIZE * brush.boost, 700);
  for (const v of vertices) if (scene.vertexLabels[v]) badge(brush, geometry, v, scene);
}

/**
 * Dots, and a name for what is lit.
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Scene} scene
 * @param {number[]} vertices
 */
function paintFar(brush, { points, graph }, scene, vertices) {
  const { ctx, palette, pixel } = brush;
  const radius = Math.max(RADIUS, 1.6 * pixel);
  const named = radius > 4.5 * pixel;
  brush.font(Math.max(26, 8 * pixel));
  for (const v of vertices) {
    const changed = scene.changedVertices.has(v);
    if (named) {
      brush.disc(points[v], radius * 1.3, changed ? palette.changed : palette.card, palette.muted, pixel * 0.99);
      brush.text(shortened(graph.vertices[v], 4), points[v], changed ? palette["changed-ink"] : palette.ink);
    } else {
      const side = Math.max(RADIUS, 2.5 * pixel);
      ctx.fillStyle = changed ? palette.ink : palette.positive;
      ctx.fillRect(points[v].x - side / 2, points[v].y - side / 2, side, side);
    }
  }
  brush.font(13 * pixel);
  for (const v of [
    ...(scene.light?.vertices ?? []).slice(0, MOST_FAR),
    ...(scene.source === null ? [] : [scene.source]),
  ]) {
    if (!points[v]) continue;
    const text = [shortened(graph.vertices[v], 20), compact(scene.vertexLabels[v] ?? "")].filter(Boolean).join(": ");
    const box = { x: points[v].x, y: points[v].y - radius - 14 * pixel, w: widthOf(text, 13 * pixel), h: 20 * pixel };
    brush.pill(box, palette.ink);
    brush.text(text, box, palette.paper);
  }
}

/** @param {Brush} brush @param {Curve} curve @param {string} colour @param {boolean} onSnake */
function arrowhead(brush, curve, colour, onSnake) {
  const tip = pointAt(curve, curve.end - 1);
  const { x, y, nx, ny } = pointAt(curve, curve.end - 18);
  brush.ctx.beginPath();
  brush.trace([tip, { x: x + 7.5 * nx, y: y + 7.5 * ny }, { x: x - 7.5 * nx, y: y - 7.5 * ny }, tip]);
  brush.finish(colour, onSnake ? brush.palette.paper : null, 1.2);
}

/** @param {Brush} brush @param {Curve} curve */
function stopBar(brush, curve) {
  const { x, y, nx, ny } = pointAt(curve, curve.start + 20);
  const bar = [-15, 15].map((reach) => ({ x: x + reach * nx, y: y + reach * ny }));
  brush.lines([bar], brush.palette.negative, 6);
}

/**
 * @param {Brush} brush
 * @param {Curve} curve
 * @param {number} arc
 * @param {Scene} scene
 * @param {number | undefined} snakes
 */
function weight(brush, curve, arc, scene, snakes) {
  const { ctx, palette, boost } = brush;
  const text = compact(scene.arcLabels[arc]);
  const box = weightBox(curve, snakes, widthOf(text, SIZE * boost), 23 * boost);
  const changed = scene.changedArcs.has(arc);
  if (changed) brush.pill(box, palette.changed, null, 6);
  else {
    ctx.fillStyle = palette.paper;
    ctx.fillRect(box.x - box.w / 2 + 2, box.y - box.h / 2 + 2, box.w - 4, box.h - 4);
  }
  ctx.globalAlpha = (scene.strong?.has(arc) ?? true) ? 1 : 0.55;
  const ink = signOf(scene.arcLabels[arc]) === "negative" ? palette["negative-ink"] : palette.ink;
  brush.text(text, box, changed && signOf(scene.arcLabels[arc]) !== "negative" ? palette["changed-ink"] : ink);
  ctx.globalAlpha = 1;
}

/** @param {Brush} brush @param {Geometry} geometry @param {number} v @param {boolean} isSource */
function vertex(brush, { points, widths, graph }, v, isSource) {
  const { ctx, palette } = brush;
  const { text, size } = nameplate(graph.vertices[v]);
  const outline = (/** @type {number} */ grown) => ({ ...points[v], w: widths[v] + grown, h: 2 * RADIUS + grown });
  if (isSource) brush.pill(outline(8), palette.paper, palette.accent);
  brush.pill(outline(-2), isSource ? palette.accent : palette.card);
  if (!isSource) brush.finish(null, palette.ink, 2);
  brush.font(size * Math.min(brush.boost, 1.35));
  ctx.fillStyle = isSource ? palette.paper : palette.ink;
  ctx.fillText(text, points[v].x, points[v].y + 1, widths[v] - 8);
}

/** @param {Brush} brush @param {Geometry} geometry @param {number} v @param {Scene} scene */
function badge(brush, geometry, v, scene) {
  const { palette, boost } = brush;
  const wrong = v in scene.wrong;
  const value = compact(scene.vertexLabels[v]);
  const text = wrong ? `✗ ${value}, not ${compact(scene.wrong[v])}` : value;
  const box = badgeBox(geometry, v, Math.max(widthOf(text, SIZE * boost) + 3, 26 * boost), 25 * boost);
  if (wrong) brush.pill(box, palette["negative-ink"]);
  else if (scene.changedVertices.has(v)) brush.pill(box, palette.changed, palette["changed-ink"]);
  else brush.pill(box, palette.paper, palette.accent);
  const ink = scene.changedVertices.has(v) ? palette["changed-ink"] : palette.accent;
  brush.text(text, box, wrong ? palette.paper : ink);
}

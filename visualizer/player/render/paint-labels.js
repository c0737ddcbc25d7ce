// The layer above the snakes, so that no body can hide it: arrowheads, weights, vertices and potentials.

import { compact, signOf } from "../core/number-text.js";
import { overlap, pointAt, RADIUS } from "../geometry/curves.js";
import { nameplate } from "../geometry/graph-shapes.js";
import { shortened, widthOf } from "../geometry/text-width.js";
import { LABEL_SIZE, POINTER, vertexText } from "./label-placement.js";
import { opacityOf, STYLES } from "./paint-arcs.js";

/** @import {Brush} from "./brush.js" */

const MOST_FAR = 30; // labels shown from afar

/** @param {Brush} brush @param {Geometry} geometry @param {Picture} picture @param {Placement} placement */
export function paintLabels(brush, geometry, picture, placement) {
  const [{ ctx, palette }, { points, curves }, { focus }] = [brush, geometry, picture];
  const vertices = [...points.keys()].filter((v) => brush.sees(points[v]));
  if (brush.far) return paintFar(brush, geometry, picture, vertices);
  const paths = new Set(picture.paths);
  for (const [arc, curve] of curves.entries()) {
    if (!brush.sees(curve.points[curve.points.length - 1])) continue;
    ctx.globalAlpha = opacityOf(picture, arc);
    const colour = paths.has(arc) ? "accent" : STYLES[signOf(picture.signs[arc])].colour;
    arrowhead(brush, curve, palette[colour], placement.covered.has(arc));
  }
  ctx.globalAlpha = 1;
  for (const arc of picture.light?.stops ?? []) stopBar(brush, curves[arc]);
  brush.font(LABEL_SIZE * brush.boost);
  for (const [arc, label] of placement.weights.entries()) {
    if (label && brush.sees(label.box)) weight(brush, label, opacityOf(picture, arc), placement.covered.has(arc));
  }
  for (const v of vertices) {
    const opacity = focus && !focus.vertices.has(v) ? 1.5 * focus.rest : 1;
    // A faded vertex must still hide the snakes that pass under it.
    if (opacity < 1) brush.pill({ ...points[v], w: geometry.widths[v], h: 2 * RADIUS }, palette.paper);
    ctx.globalAlpha = opacity;
    vertex(brush, geometry, v, v === picture.source);
    ctx.globalAlpha = 1;
  }
  brush.font(LABEL_SIZE * brush.boost, 700);
  for (const v of vertices) {
    const label = placement.badges[v];
    ctx.globalAlpha = focus && !focus.vertices.has(v) ? 1.5 * focus.rest : 1;
    if (label) badge(brush, label, v in picture.wrong);
  }
  ctx.globalAlpha = 1;
}

/**
 * Dots, and labels for what is lit.
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {number[]} vertices
 */
function paintFar(brush, { points, curves, graph }, picture, vertices) {
  const { ctx, palette, pixel } = brush;
  const { focus, light } = picture;
  const radius = Math.max(RADIUS, 1.6 * pixel);
  const named = radius > 4.5 * pixel;
  brush.font(Math.max(26, 8 * pixel));
  for (const v of vertices) {
    const changed = picture.changedVertices.has(v);
    if (focus) ctx.globalAlpha = focus.vertices.has(v) ? 1 : 1.5 * focus.rest;
    if (named) {
      brush.disc(points[v], radius * 1.3, changed ? palette.changed : palette.card, palette.muted, pixel * 0.99);
      brush.text(shortened(graph.vertices[v], 4), points[v], changed ? palette["changed-ink"] : palette.ink);
    } else {
      const side = Math.max(RADIUS, 2.5 * pixel);
      ctx.fillStyle = changed ? palette.ink : palette.positive;
      ctx.fillRect(points[v].x - side / 2, points[v].y - side / 2, side, side);
    }
  }
  ctx.globalAlpha = 1;
  brush.font(13 * pixel);
  /** @type {Box[]} */
  const taken = [];
  /** The first to come keeps its place. @param {string} text @param {Point} at @param {string} fill @param {string} ink */
  const label = (text, { x, y }, fill, ink) => {
    const box = { x, y, w: widthOf(text, 13 * pixel), h: 20 * pixel };
    if (!text || taken.length >= MOST_FAR || taken.some((other) => overlap(box, other))) return;
    taken.push(box);
    brush.pill(box, fill);
    brush.text(text, box, ink);
  };
  const name = (/** @type {number} */ v) => {
    const text = [shortened(picture.names[v], 20), vertexText(picture, v)].filter(Boolean).join(": ");
    label(text, { x: points[v].x, y: points[v].y - radius - 14 * pixel }, palette.ink, palette.paper);
  };
  const number = (/** @type {number} */ arc) => {
    const [now, before] = [compact(picture.arcLabels[arc] ?? ""), picture.before.arcs[arc]];
    if (before) label(`${compact(before)} ▸ ${now}`, curves[arc].label, palette.changed, palette["changed-ink"]);
    else label(now, curves[arc].label, palette.paper, palette.ink);
  };
  if (picture.source !== null && points[picture.source]) name(picture.source);
  for (const v of light?.vertices ?? []) name(v);
  for (const arc of Object.keys(light?.before ?? {})) number(+arc);
  for (const v of focus?.vertices ?? []) name(v);
  for (const arc of focus?.arcs ?? []) number(arc);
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

/** Left to right: the prefix, the number before the step with a pointer, and the number. @param {Brush} brush @param {Label} label @param {(number: string) => string} inkFor */
function lettering(brush, { box, prefix, before, text, widths }, inkFor) {
  const { boost, palette, ctx } = brush;
  const [{ y }, left] = [box, box.x - (widths[0] + widths[1] + widths[2]) / 2 + widths[0]];
  if (prefix) brush.text(prefix, { x: left - widths[0] / 2 + 3 * boost, y }, palette.muted);
  if (before) {
    const x = left + widths[1] - POINTER * boost;
    brush.text(before, { x: (left + x) / 2, y }, inkFor(before));
    ctx.beginPath();
    brush.trace([-5, 5].map((dy) => ({ x, y: y + dy * boost })).concat({ x: x + POINTER * boost, y }));
    brush.finish(palette.muted);
  }
  brush.text(text, { x: left + widths[1] + widths[2] / 2, y }, inkFor(text));
}

/** @param {Brush} brush @param {Label} label */
function tieLine(brush, { tie, box }) {
  if (tie) brush.lines([[tie, box]], brush.palette.muted, 1.5, [2, 4]);
}

/** @param {Brush} brush @param {Label} label @param {number} opacity of its arc @param {boolean} onSnake */
function weight(brush, label, opacity, onSnake) {
  const [{ ctx, palette }, { box }] = [brush, label];
  const changed = label.changed && opacity === 1;
  const alpha = Math.min(1, 1.7 * opacity);
  ctx.globalAlpha = alpha;
  tieLine(brush, label);
  if (onSnake) ctx.globalAlpha = 1; // a faded number cannot be read on a body that shows through
  if (changed) brush.pill(box, palette.changed, null, 6);
  else {
    ctx.fillStyle = palette.paper;
    ctx.fillRect(box.x - box.w / 2 + 2, box.y - box.h / 2 + 2, box.w - 4, box.h - 4);
  }
  ctx.globalAlpha = alpha;
  lettering(brush, label, (number) => palette[/^≈?−/.test(number) ? "negative-ink" : changed ? "changed-ink" : "ink"]);
  ctx.globalAlpha = 1;
}

/** @param {Brush} brush @param {Geometry} geometry @param {number} v @param {boolean} isSource */
function vertex(brush, { points, widths, graph, numbered }, v, isSource) {
  const { ctx, palette } = brush;
  const { text, size } = nameplate(graph.vertices[v]);
  const outline = (/** @type {number} */ grown) => ({ ...points[v], w: widths[v] + grown, h: 2 * RADIUS + grown });
  if (isSource) brush.pill(outline(8), palette.paper, palette.accent);
  // Names that are numbers are set light on dark, so that they cannot be taken for weights or potentials.
  brush.name("vertex", graph.vertices[v]);
  brush.pill(outline(-2), isSource ? palette.accent : numbered ? palette.muted : palette.card);
  if (!isSource) brush.finish(null, palette.ink, 2);
  brush.font(size * Math.min(brush.boost, 1.35));
  ctx.fillStyle = isSource || numbered ? palette.paper : palette.ink;
  ctx.fillText(text, points[v].x, points[v].y + 1, widths[v] - 8);
}

/** @param {Brush} brush @param {Label} label @param {boolean} wrong */
function badge(brush, label, wrong) {
  const { palette } = brush;
  tieLine(brush, label);
  if (wrong) brush.pill(label.box, palette["negative-ink"]);
  else if (label.changed) brush.pill(label.box, palette.changed, palette["changed-ink"]);
  else brush.pill(label.box, palette.paper, palette.accent);
  lettering(brush, label, () => (wrong ? palette.paper : label.changed ? palette["changed-ink"] : palette.accent));
}

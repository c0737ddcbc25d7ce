// The layer above the snakes, so that no body can hide it: arrowheads, weights, vertices and potentials.

import { opacityOf, STYLES } from "./arcs.js";
import { shortened, widthOf } from "./brush.js";
import { overlap, pointAt, RADIUS } from "./curves.js";
import { badgeBox, nameplate, weightBox } from "./geometry.js";
import { compact, signOf } from "./numbers.js";

/** @import {Brush} from "./brush.js" */

const SIZE = 18;
const POINTER = 7; // wide

const MOST_FAR = 30; // labels shown from afar

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {Map<number, number>} covered the snakes on each arc
 */
export function paintLabels(brush, geometry, picture, covered) {
  const { points, curves } = geometry;
  const vertices = [...points.keys()].filter((v) => brush.sees(points[v]));
  if (brush.far) return paintFar(brush, geometry, picture, vertices);
  const paths = new Set(picture.paths);
  for (const [arc, curve] of curves.entries()) {
    if (!brush.sees(curve.points[curve.points.length - 1])) continue;
    brush.ctx.globalAlpha = opacityOf(picture, arc);
    arrowhead(
      brush,
      curve,
      brush.palette[paths.has(arc) ? "accent" : STYLES[signOf(picture.signs[arc])].colour],
      covered.has(arc),
    );
  }
  brush.ctx.globalAlpha = 1;
  for (const arc of picture.light?.stops ?? []) stopBar(brush, curves[arc]);
  // What is in focus goes last, so that nothing covers it.
  const { focus } = picture;
  for (const inFocus of focus ? [false, true] : [true]) {
    const some = vertices.filter((v) => (focus?.vertices.has(v) ?? true) === inFocus);
    brush.font(SIZE * brush.boost);
    for (const [arc, curve] of curves.entries()) {
      if ((focus?.arcs.has(arc) ?? true) === inFocus && brush.sees(curve.label))
        weight(brush, curve, arc, picture, covered.get(arc));
    }
    if (focus && !inFocus) {
      // A faded vertex must still hide the snakes that pass under it.
      for (const v of some) brush.pill({ ...points[v], w: geometry.widths[v], h: 2 * RADIUS }, brush.palette.paper);
      brush.ctx.globalAlpha = 1.5 * focus.rest;
    }
    for (const v of some) vertex(brush, geometry, v, v === picture.source);
    brush.font(SIZE * brush.boost, 700);
    for (const v of some) if (picture.vertexLabels[v]) badge(brush, geometry, v, picture);
    brush.ctx.globalAlpha = 1;
  }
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
    if (taken.length >= MOST_FAR || taken.some((other) => overlap(box, other))) return;
    taken.push(box);
    brush.pill(box, fill);
    brush.text(text, box, ink);
  };
  const name = (/** @type {number} */ v) => {
    const text = [shortened(graph.vertices[v], 20), vertexLabel(picture, v)].filter(Boolean).join(": ");
    label(text, { x: points[v].x, y: points[v].y - radius - 14 * pixel }, palette.ink, palette.paper);
  };
  const number = (/** @type {number} */ arc) => {
    const [now, before] = [compact(picture.arcLabels[arc]), light?.before?.[arc]];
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

/**
 * @param {Brush} brush
 * @param {Curve} curve
 * @param {number} arc
 * @param {Picture} picture
 * @param {number | undefined} snakes
 */
function weight(brush, curve, arc, picture, snakes) {
  const { ctx, palette, boost } = brush;
  const now = compact(picture.arcLabels[arc]);
  const [copy, was] = [picture.copies[arc], picture.light?.before?.[arc]];
  const before = was && compact(was);
  // Left to right: which of several parallel arcs it is, its weight before the step with a pointer, and its weight.
  const copyWidth = copy ? widthOf(copy, SIZE * boost) + 2 * boost : 0;
  const beforeWidth = before ? widthOf(before, SIZE * boost) + POINTER * boost : 0;
  const width = copyWidth + beforeWidth + widthOf(now, SIZE * boost);
  const box = weightBox(curve, snakes, width, 23 * boost);
  const [opacity, changed] = [opacityOf(picture, arc), picture.changedArcs.has(arc)];
  const faint = opacity < 1 && picture.focus;
  ctx.globalAlpha = faint ? 1.5 * opacity : 1;
  if (before || (changed && !faint)) brush.pill(box, palette.changed, null, 6);
  else {
    ctx.fillStyle = palette.paper;
    ctx.fillRect(box.x - box.w / 2 + 2, box.y - box.h / 2 + 2, box.w - 4, box.h - 4);
  }
  if (opacity < 1 && !faint) ctx.globalAlpha = 0.55;
  const [left, { y }] = [box.x - box.w / 2 + copyWidth, box];
  const inkFor = (/** @type {string} */ number) =>
    palette[signOf(number) === "negative" ? "negative-ink" : changed || before ? "changed-ink" : "ink"];
  if (copy) brush.text(`${copy}:`, { x: left - copyWidth / 2 + 2 * boost, y }, palette.muted);
  if (before) {
    const x = left + beforeWidth - POINTER * boost;
    brush.text(before, { x: (left + x) / 2, y }, inkFor(was));
    ctx.beginPath();
    brush.trace([-5, 5].map((dy) => ({ x, y: y + dy * boost })).concat({ x: x + POINTER * boost, y }));
    brush.finish(palette.muted);
  }
  brush.text(now, { x: (left + beforeWidth + box.x + box.w / 2) / 2, y }, inkFor(picture.arcLabels[arc]));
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

/** @param {Picture} picture @param {number} v */
function vertexLabel({ vertexLabels, light }, v) {
  const fall = light?.falls?.[v];
  return compact(vertexLabels[v] ?? "") + (fall ? ` ↓${compact(fall)}` : "");
}

/** @param {Brush} brush @param {Geometry} geometry @param {number} v @param {Picture} picture */
function badge(brush, geometry, v, picture) {
  const { palette, boost } = brush;
  const wrong = v in picture.wrong;
  const value = vertexLabel(picture, v);
  const text = wrong ? `✗ ${value}, not ${compact(picture.wrong[v])}` : value;
  const box = badgeBox(geometry, v, Math.max(widthOf(text, SIZE * boost) + 3, 26 * boost), 25 * boost);
  if (wrong) brush.pill(box, palette["negative-ink"]);
  else if (picture.changedVertices.has(v)) brush.pill(box, palette.changed, palette["changed-ink"]);
  else brush.pill(box, palette.paper, palette.accent);
  const ink = picture.changedVertices.has(v) ? palette["changed-ink"] : palette.accent;
  brush.text(text, box, wrong ? palette.paper : ink);
}

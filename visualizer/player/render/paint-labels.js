// Paints the layer above the snakes, where no body can hide it: arrowheads, weights, vertices and their badges. The
// painters' own words, such as badge, boost and leader, are listed in types.d.ts.

import { signOf } from "../core/number-text.js";
import { pointAt } from "../geometry/curves.js";
import { VERTEX_RADIUS } from "../geometry/points.js";
import { vertexNameLabel } from "../geometry/vertex-shapes.js";
import { BOLD } from "./brush.js";
import { arcOpacity, vertexOpacity } from "./fading.js";
import { ARROW_WIDTH, LABEL_FONT_SIZE } from "./label-text.js";
import { LINE_STYLES } from "./paint-arcs.js";
import { paintFarLabels } from "./paint-far-labels.js";

/** @import {Brush} from "./brush.js" */

/** An arrowhead's base is this far from its target's outline. */
const ARROWHEAD_LENGTH = 18;
const ARROWHEAD_HALF_WIDTH = 7.5;
const ARROWHEAD_OUTLINE = 1.2;
/** A stop bar is this far from its source's outline. */
const STOP_BAR_GAP = 20;
const STOP_BAR_HALF_LENGTH = 15;
const STOP_BAR_WIDTH = 6;

/** A faded weight is this many times as opaque as its arc. */
const WEIGHT_OPACITY_FACTOR = 1.7;
const WEIGHT_CORNER_RADIUS = 6;
/** The patch of paper behind a weight is this much smaller than its box on each side. */
const PATCH_INSET = 2;
const NEGATIVE_NUMBER = /^≈?−/;

/** A vertex's name is enlarged by at most this factor, since the vertex itself does not grow. */
const LARGEST_NAME_BOOST = 1.35;
const NAME_PADDING = 8;
/** A prefix is moved this far towards its number. */
const PREFIX_SHIFT = 3;
const ARROW_HALF_HEIGHT = 5;
const LEADER_WIDTH = 1.5;
const LEADER_DASH = [2, 4];

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {Placement} placement
 */
export function paintLabels(brush, geometry, picture, placement) {
  const { points, curves } = geometry;
  const verticesInView = [...points.keys()].filter((v) => brush.mightShow(points[v]));
  if (brush.far) return paintFarLabels(brush, geometry, picture, verticesInView);

  paintArrowheads(brush, geometry, picture, placement);
  for (const arc of picture.light?.stops ?? []) paintStopBar(brush, curves[arc]);
  paintWeights(brush, picture, placement);
  paintVertices(brush, geometry, picture, verticesInView);
  paintBadges(brush, picture, placement, verticesInView);
}

// Arcs.

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {Placement} placement
 */
function paintArrowheads(brush, { curves }, picture, { covered }) {
  const { ctx, palette } = brush;
  const shortestPaths = new Set(picture.paths);
  for (const [arc, curve] of curves.entries()) {
    if (!brush.mightShow(curve.points[curve.points.length - 1])) continue;
    const colour = shortestPaths.has(arc) ? "accent" : LINE_STYLES[signOf(picture.signs[arc])].colour;
    const outlineOnSnake = covered.has(arc) ? palette.paper : null;
    const tip = pointAt(curve, curve.end - 1);
    const base = pointAt(curve, curve.end - ARROWHEAD_LENGTH);
    ctx.globalAlpha = arcOpacity(picture, arc);
    ctx.beginPath();
    brush.addToPath([tip, toTheLeft(base, ARROWHEAD_HALF_WIDTH), toTheLeft(base, -ARROWHEAD_HALF_WIDTH), tip]);
    brush.paintPath(palette[colour], outlineOnSnake, ARROWHEAD_OUTLINE);
  }
  ctx.globalAlpha = 1;
}

/**
 * Paints a bar across the start of an arc.
 * @param {Brush} brush
 * @param {Curve} curve
 */
function paintStopBar(brush, curve) {
  const centre = pointAt(curve, curve.start + STOP_BAR_GAP);
  const bar = [toTheLeft(centre, -STOP_BAR_HALF_LENGTH), toTheLeft(centre, STOP_BAR_HALF_LENGTH)];
  brush.drawLines([bar], brush.palette.negative, STOP_BAR_WIDTH);
}

/**
 * @param {Point & {nx: number, ny: number}} point on a curve, with its normal
 * @param {number} distance A negative distance goes to the right.
 */
const toTheLeft = ({ x, y, nx, ny }, distance) => ({ x: x + distance * nx, y: y + distance * ny });

/**
 * @param {Brush} brush
 * @param {Picture} picture
 * @param {Placement} placement
 */
function paintWeights(brush, picture, { weights, covered }) {
  brush.setFont(LABEL_FONT_SIZE * brush.boost);
  for (const [arc, label] of weights.entries()) {
    if (label && brush.mightShow(label.box)) paintWeight(brush, label, arcOpacity(picture, arc), covered.has(arc));
  }
}

/**
 * @param {Brush} brush
 * @param {Label} label
 * @param {number} opacityOfArc
 * @param {boolean} isOnSnake
 */
function paintWeight(brush, label, opacityOfArc, isOnSnake) {
  const { ctx, palette } = brush;
  const isHighlighted = label.changed && opacityOfArc === 1;
  const opacity = Math.min(1, WEIGHT_OPACITY_FACTOR * opacityOfArc);
  ctx.globalAlpha = opacity;
  paintLeader(brush, label);

  // On a snake the patch behind the number is opaque, because a faded number cannot be read if the body shows through.
  if (isOnSnake) ctx.globalAlpha = 1;
  if (isHighlighted) {
    brush.drawPill(label.box, palette.changed, null, WEIGHT_CORNER_RADIUS);
  } else {
    const { x, y, w, h } = label.box;
    ctx.fillStyle = palette.paper;
    ctx.fillRect(x - w / 2 + PATCH_INSET, y - h / 2 + PATCH_INSET, w - 2 * PATCH_INSET, h - 2 * PATCH_INSET);
  }

  const usualInk = isHighlighted ? palette["changed-ink"] : palette.ink;
  ctx.globalAlpha = opacity;
  paintLabelText(brush, label, (number) => (NEGATIVE_NUMBER.test(number) ? palette["negative-ink"] : usualInk));
  ctx.globalAlpha = 1;
}

// Vertices.

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {number[]} vertices
 */
function paintVertices(brush, geometry, picture, vertices) {
  const { ctx, palette } = brush;
  for (const v of vertices) {
    const opacity = vertexOpacity(picture, v);
    // A faded vertex must still hide the snakes that pass under it.
    if (opacity < 1) brush.drawPill(vertexBox(geometry, v, 0), palette.paper);
    ctx.globalAlpha = opacity;
    paintVertex(brush, geometry, v, v === picture.source);
    ctx.globalAlpha = 1;
  }
}

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {number} v
 * @param {boolean} isSource
 */
function paintVertex(brush, geometry, v, isSource) {
  const { ctx, palette } = brush;
  const { points, widths, graph, hasNumericNames } = geometry;
  // Names that are numbers are set light on dark, so that they cannot be taken for weights or potentials.
  const usualFill = hasNumericNames ? palette.muted : palette.card;
  const ink = isSource || hasNumericNames ? palette.paper : palette.ink;

  // The source has a ring round it in place of an outline.
  if (isSource) brush.drawPill(vertexBox(geometry, v, 8), palette.paper, palette.accent);
  brush.nameNextShape("vertex", graph.vertices[v]);
  brush.drawPill(vertexBox(geometry, v, -2), isSource ? palette.accent : usualFill);
  if (!isSource) brush.paintPath(null, palette.ink, 2);

  const { text, size } = vertexNameLabel(graph.vertices[v]);
  brush.setFont(size * Math.min(brush.boost, LARGEST_NAME_BOOST));
  ctx.fillStyle = ink;
  ctx.fillText(text, points[v].x, points[v].y + 1, widths[v] - NAME_PADDING);
}

/**
 * @param {Geometry} geometry
 * @param {number} v
 * @param {number} growth is added to its width and its height
 * @returns {Box}
 */
const vertexBox = ({ points, widths }, v, growth) => ({
  ...points[v],
  w: widths[v] + growth,
  h: 2 * VERTEX_RADIUS + growth,
});

/**
 * @param {Brush} brush
 * @param {Picture} picture
 * @param {Placement} placement
 * @param {number[]} vertices
 */
function paintBadges(brush, picture, { badges }, vertices) {
  brush.setFont(LABEL_FONT_SIZE * brush.boost, BOLD);
  for (const v of vertices) {
    brush.ctx.globalAlpha = vertexOpacity(picture, v);
    const label = badges[v];
    if (!label) continue;
    const { fill, edge, ink } = badgeColours(brush, label, v in picture.wrong);
    paintLeader(brush, label);
    brush.drawPill(label.box, fill, edge);
    paintLabelText(brush, label, () => ink);
  }
  brush.ctx.globalAlpha = 1;
}

/**
 * @param {Brush} brush
 * @param {Label} label
 * @param {boolean} isWrong
 */
function badgeColours({ palette }, label, isWrong) {
  if (isWrong) return { fill: palette["negative-ink"], edge: null, ink: palette.paper };
  if (label.changed) return { fill: palette.changed, edge: palette["changed-ink"], ink: palette["changed-ink"] };
  return { fill: palette.paper, edge: palette.accent, ink: palette.accent };
}

// What weights and badges share.

/**
 * @param {Brush} brush
 * @param {Label} label
 */
function paintLeader(brush, { leaderTo, box }) {
  if (leaderTo) brush.drawLines([[leaderTo, box]], brush.palette.muted, LEADER_WIDTH, LEADER_DASH);
}

/**
 * Paints a label's text. From left to right come the prefix, the number before the step with a ▸, and the number.
 * @param {Brush} brush
 * @param {Label} label
 * @param {(number: string) => string} inkFor
 */
function paintLabelText(brush, { box, prefix, before, text, widths }, inkFor) {
  const { boost, palette } = brush;
  const [prefixWidth, beforeWidth, textWidth] = widths;
  const { y } = box;
  const prefixEnd = box.x - (prefixWidth + beforeWidth + textWidth) / 2 + prefixWidth;
  const textStart = prefixEnd + beforeWidth;

  if (prefix) brush.drawText(prefix, { x: prefixEnd - prefixWidth / 2 + PREFIX_SHIFT * boost, y }, palette.muted);
  if (before) {
    const arrowStart = textStart - ARROW_WIDTH * boost;
    brush.drawText(before, { x: (prefixEnd + arrowStart) / 2, y }, inkFor(before));
    brush.ctx.beginPath();
    brush.addToPath([
      { x: arrowStart, y: y - ARROW_HALF_HEIGHT * boost },
      { x: arrowStart, y: y + ARROW_HALF_HEIGHT * boost },
      { x: arrowStart + ARROW_WIDTH * boost, y },
    ]);
    brush.paintPath(palette.muted);
  }
  brush.drawText(text, { x: textStart + textWidth / 2, y }, inkFor(text));
}

// Paints the top layer of a graph that is seen from afar: a dot for each vertex, and labels only for the source and for
// what is highlighted or in focus.

import { roundedForLabel } from "../core/number-text.js";
import { overlapArea } from "../geometry/boxes.js";
import { VERTEX_RADIUS } from "../geometry/points.js";
import { estimateTextWidth, shortened } from "../geometry/text-width.js";
import { HAIRLINE } from "./brush.js";
import { vertexOpacity } from "./fading.js";
import { badgeText } from "./label-text.js";

/** @import {Brush} from "./brush.js" */

/**
 * @typedef {object} FarLabel
 * @property {string} text
 * @property {Point} at
 * @property {string} fill
 * @property {string} ink
 */

const MOST_LABELS = 30;
const LETTERS_IN_A_VERTEX = 4;
const LETTERS_IN_A_LABEL = 20;
const NAME_FONT_SIZE = 26;
/** A vertex with its name on it is enlarged by this factor. */
const NAMED_VERTEX_GROWTH = 1.3;

// These sizes are in pixels, so they stay the same however small the picture is.
const LEAST_RADIUS_PIXELS = 1.6;
const LEAST_DOT_PIXELS = 2.5;
const RADIUS_PIXELS_FOR_A_NAME = 4.5;
const LEAST_NAME_FONT_PIXELS = 8;
const LABEL_FONT_PIXELS = 13;
const LABEL_HEIGHT_PIXELS = 20;
const LABEL_RISE_PIXELS = 14;

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {number[]} verticesInView
 */
export function paintFarLabels(brush, geometry, picture, verticesInView) {
  paintVertices(brush, geometry, picture, verticesInView);

  const { source, light, focus } = picture;
  const sources = source !== null && geometry.points[source] ? [source] : [];
  const changedArcs = Object.keys(light?.before ?? {}).map(Number);
  /** @param {number} v */
  const ofVertex = (v) => vertexLabel(brush, geometry, picture, v);
  /** @param {number} arc */
  const ofArc = (arc) => arcLabel(brush, geometry, picture, arc);
  paintThoseWithRoom(brush, [
    ...sources.map(ofVertex),
    ...(light?.vertices ?? []).map(ofVertex),
    ...changedArcs.map(ofArc),
    ...Array.from(focus?.vertices ?? [], ofVertex),
    ...Array.from(focus?.arcs ?? [], ofArc),
  ]);
}

/** @param {Brush} brush */
const vertexRadius = ({ pixel }) => Math.max(VERTEX_RADIUS, LEAST_RADIUS_PIXELS * pixel);

/**
 * Paints each vertex as a disc with its name, or as a square dot if the picture is too small for names to be read.
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {number[]} vertices
 */
function paintVertices(brush, { points, graph }, picture, vertices) {
  const { ctx, palette, pixel } = brush;
  const radius = vertexRadius(brush);
  const showsNames = radius > RADIUS_PIXELS_FOR_A_NAME * pixel;
  const dotSize = Math.max(VERTEX_RADIUS, LEAST_DOT_PIXELS * pixel);
  brush.setFont(Math.max(NAME_FONT_SIZE, LEAST_NAME_FONT_PIXELS * pixel));
  for (const v of vertices) {
    const isChanged = picture.changedVertices.has(v);
    if (picture.focus) ctx.globalAlpha = vertexOpacity(picture, v);
    if (showsNames) {
      const fill = isChanged ? palette.changed : palette.card;
      const ink = isChanged ? palette["changed-ink"] : palette.ink;
      brush.drawDisc(points[v], radius * NAMED_VERTEX_GROWTH, fill, palette.muted, pixel * HAIRLINE);
      brush.drawText(shortened(graph.vertices[v], LETTERS_IN_A_VERTEX), points[v], ink);
    } else {
      ctx.fillStyle = isChanged ? palette.ink : palette.positive;
      ctx.fillRect(points[v].x - dotSize / 2, points[v].y - dotSize / 2, dotSize, dotSize);
    }
  }
  ctx.globalAlpha = 1;
}

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {number} v
 * @returns {FarLabel}
 */
function vertexLabel(brush, { points }, picture, v) {
  const { palette, pixel } = brush;
  const name = shortened(picture.names[v], LETTERS_IN_A_LABEL);
  const text = [name, badgeText(picture, v)].filter(Boolean).join(": ");
  const above = { x: points[v].x, y: points[v].y - vertexRadius(brush) - LABEL_RISE_PIXELS * pixel };
  return { text, at: above, fill: palette.ink, ink: palette.paper };
}

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {number} arc
 * @returns {FarLabel}
 */
function arcLabel({ palette }, { curves }, picture, arc) {
  const at = curves[arc].label;
  const number = roundedForLabel(picture.arcLabels[arc] ?? "");
  const oldNumber = picture.before.arcs[arc];
  if (!oldNumber) return { text: number, at, fill: palette.paper, ink: palette.ink };
  return { text: `${roundedForLabel(oldNumber)} ▸ ${number}`, at, fill: palette.changed, ink: palette["changed-ink"] };
}

/**
 * Paints the labels in order, and leaves out any that would cover an earlier label.
 * @param {Brush} brush
 * @param {FarLabel[]} labels
 */
function paintThoseWithRoom(brush, labels) {
  const fontSize = LABEL_FONT_PIXELS * brush.pixel;
  /** @type {Box[]} */
  const taken = [];
  brush.setFont(fontSize);
  for (const { text, at, fill, ink } of labels) {
    if (taken.length >= MOST_LABELS) return;
    const box = { x: at.x, y: at.y, w: estimateTextWidth(text, fontSize), h: LABEL_HEIGHT_PIXELS * brush.pixel };
    if (!text || taken.some((other) => overlapArea(box, other))) continue;
    taken.push(box);
    brush.drawPill(box, fill);
    brush.drawText(text, box, ink);
  }
}

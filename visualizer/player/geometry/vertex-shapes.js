// The size of a vertex and of its name, and the box for the number beside it.

import { boxBeside } from "./boxes.js";
import { VERTEX_RADIUS } from "./points.js";
import { estimateTextWidth, shortened } from "./text-width.js";

export const MAX_NAME_LENGTH = 13;
/** A name of up to this many characters fits a round vertex. */
const MAX_LENGTH_IN_DISC = 3;
const NAME_PADDING = 6;
const BADGE_GAP = 3;

/**
 * A vertex's name as it is drawn, and the size of its font.
 * @param {string} name
 */
export function vertexNameLabel(name) {
  return { text: shortened(name, MAX_NAME_LENGTH), size: fontSizeFor(name) };
}

/** @param {string} name */
function fontSizeFor(name) {
  if (name.length < MAX_LENGTH_IN_DISC) return 21;
  if (name.length === MAX_LENGTH_IN_DISC) return 19;
  return 17;
}

/** @param {string} name */
export function vertexWidth(name) {
  const { text, size } = vertexNameLabel(name);
  if (text.length <= MAX_LENGTH_IN_DISC) return 2 * VERTEX_RADIUS;
  return Math.max(2 * VERTEX_RADIUS, estimateTextWidth(text, size) + NAME_PADDING);
}

/**
 * The box of a badge, which is the label beside a vertex.
 * @param {Geometry} geometry
 * @param {number} vertex
 * @param {number} direction in radians
 * @param {number} w
 * @param {number} h
 */
export function badgeBox({ points, widths }, vertex, direction, w, h) {
  const nx = Math.cos(direction);
  const ny = Math.sin(direction);
  // A badge at the side of a stretched vertex stands off from that end of it.
  const stretch = widths[vertex] / 2 - VERTEX_RADIUS;
  const origin = { x: points[vertex].x + Math.round(nx) * stretch, y: points[vertex].y, nx, ny };
  // The badge must be clear of the vertex's box, and not only of its disc.
  const radiiToEdge = 1 / Math.max(Math.abs(nx), Math.abs(ny));
  return boxBeside(origin, VERTEX_RADIUS * radiiToEdge + BADGE_GAP, w, h);
}

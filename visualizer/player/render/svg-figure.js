// Makes an SVG file of one step's graph alone, cropped close, for a lecturer's own slides or notes.

import { placeAddedVertex } from "../geometry/added-vertex.js";
import { boxAt } from "../geometry/boxes.js";
import { VERTEX_RADIUS } from "../geometry/points.js";
import { Brush } from "./brush.js";
import { placeLabels } from "./label-placement.js";
import { paintAll } from "./paint-picture.js";
import { restingHead, tagBox } from "./snake-placement.js";
import { paintToSvg } from "./svg-context.js";

/** @import {Palette} from "./palette.js" */

/** A vector picture can be enlarged, so nothing is left out. */
export const FULL_DETAIL = { far: false, boost: 1 };
const MARGIN = 6;
/** A vertex's halo is up to this much wider and taller than the vertex. */
const HALO_ROOM = 28;
/** The room for an arc with a band of colour beneath it. */
const ARC_ROOM = 56;
const ADDED_VERTEX_ROOM = 48;

/**
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {Palette} palette
 * @returns {string} the text of the file
 */
export function svgFigure(geometry, picture, palette) {
  const placement = placeLabels(geometry, picture, FULL_DETAIL);
  const camera = cameraRound(paintedBoxes(geometry, picture, placement));
  const onCard = { ...palette, paper: palette.card };
  return paintToSvg(camera.width, camera.height, (ctx) => {
    ctx.fillStyle = palette.card;
    ctx.fillRect(0, 0, camera.width, camera.height);
    paintAll(new Brush(ctx, camera, onCard, 1, FULL_DETAIL), geometry, { picture, placement });
  });
}

/**
 * Boxes that together cover all that is painted.
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {Placement} placement
 * @returns {Box[]}
 */
function paintedBoxes(geometry, { tree }, { weights, badges, ghosts, byHead }) {
  const { points, widths, curves } = geometry;
  const vertices = points.map((point, v) => boxAt(point, widths[v] + HALO_ROOM, 2 * VERTEX_RADIUS + HALO_ROOM));
  const arcs = curves.flatMap((curve) => curve.points.map((point) => boxAt(point, ARC_ROOM)));
  const added = tree?.roots.length ? [boxAt(placeAddedVertex(geometry, tree.roots), ADDED_VERTEX_ROOM)] : [];
  const numbers = [...weights, ...badges].flatMap((label) => label?.box ?? []);
  const ghostTags = ghosts.flatMap(({ tag }) => tag ?? []);
  const snakeTags = [...byHead].flatMap(
    ([arc, pose]) => tagBox(pose, restingHead(curves[arc]), FULL_DETAIL.boost) ?? [],
  );
  return [...vertices, ...arcs, ...added, ...numbers, ...ghostTags, ...snakeTags];
}

/**
 * The camera that shows the boxes at their own size, with a margin round them.
 * @param {Box[]} boxes
 * @returns {Camera}
 */
function cameraRound(boxes) {
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  for (const { x, y, w, h } of boxes) {
    left = Math.min(left, x - w / 2 - MARGIN);
    right = Math.max(right, x + w / 2 + MARGIN);
    top = Math.min(top, y - h / 2 - MARGIN);
    bottom = Math.max(bottom, y + h / 2 + MARGIN);
  }
  const width = right - left;
  const height = bottom - top;
  return { x: left + width / 2, y: top + height / 2, scale: 1, width, height };
}

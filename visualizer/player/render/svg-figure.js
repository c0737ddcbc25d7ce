// One step's graph alone, cropped close, for a lecturer's own slides or notes.

import { boxAt, headRest, pointAt, RADIUS } from "../geometry/curves.js";
import { addedVertex } from "../geometry/graph-shapes.js";
import { Brush } from "./brush.js";
import { placeLabels } from "./label-placement.js";
import { paintArcs } from "./paint-arcs.js";
import { paintLabels } from "./paint-labels.js";
import { paintSnakes } from "./paint-snakes.js";
import { tagSize, tagText } from "./snake-placement.js";
import { svgOf } from "./svg-context.js";

/** @import {Palette} from "./palette.js" */

const DETAIL = { far: false, boost: 1 }; // a vector picture can be enlarged, so nothing is left out

/** @param {Brush} brush @param {Geometry} geometry @param {PlacedPicture & {layer?: SnakeLayer}} shown */
export function paintAll(brush, geometry, { picture, placement, layer }) {
  paintArcs(brush, geometry, picture);
  paintSnakes(brush, geometry, layer ?? placement, picture);
  paintLabels(brush, geometry, picture, placement);
}

/** @param {Geometry} geometry @param {Picture} picture @param {Palette} palette @returns {string} SVG */
export function figure(geometry, picture, palette) {
  const placement = placeLabels(geometry, picture, DETAIL);
  const boxes = [
    ...geometry.points.map((point, v) => boxAt(point, geometry.widths[v] + 28, 2 * RADIUS + 28)),
    ...geometry.curves.flatMap(({ points }) => points.map((point) => boxAt(point, 56))),
    ...(picture.tree?.roots.length ? [boxAt(addedVertex(geometry, picture.tree.roots), 48)] : []),
    ...[...placement.weights, ...placement.badges].flatMap((label) => label?.box ?? []),
    ...placement.ghosts.flatMap(({ tag }) => tag ?? []),
    ...[...placement.byHead].flatMap(([arc, pose]) => {
      const head = pointAt(geometry.curves[arc], headRest(geometry.curves[arc]));
      return pose.tag ? { x: head.x + pose.tag.x, y: head.y + pose.tag.y, ...tagSize(tagText(pose), 1) } : [];
    }),
  ];
  /** @param {(box: Box) => number} edge */
  const least = (edge) => boxes.reduce((found, box) => Math.min(found, edge(box)), Infinity) - 6;
  const [left, top] = [least(({ x, w }) => x - w / 2), least(({ y, h }) => y - h / 2)];
  const [width, height] = [-least(({ x, w }) => -x - w / 2) - left, -least(({ y, h }) => -y - h / 2) - top];
  const camera = { x: left + width / 2, y: top + height / 2, scale: 1, width, height };
  return svgOf(width, height, (ctx) => {
    ctx.fillStyle = palette.card;
    ctx.fillRect(0, 0, width, height);
    paintAll(new Brush(ctx, camera, { ...palette, paper: palette.card }, 1, DETAIL), geometry, { picture, placement });
  });
}

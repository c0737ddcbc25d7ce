// Paints all the layers of a picture with one brush, for the exports.

import { paintArcs } from "./paint-arcs.js";
import { paintLabels } from "./paint-labels.js";
import { paintSnakes } from "./paint-snakes.js";

/** @import {Brush} from "./brush.js" */

/**
 * Paints all layers of a picture with one brush.
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {PlacedPicture & {layer?: SnakeLayer}} shown `layer` is given only while the snakes are moving.
 */
export function paintAll(brush, geometry, { picture, placement, layer }) {
  paintArcs(brush, geometry, picture);
  paintSnakes(brush, geometry, layer ?? placement, picture);
  paintLabels(brush, geometry, picture, placement);
}

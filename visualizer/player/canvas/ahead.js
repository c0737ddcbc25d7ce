// The next step's still layers, painted while the user looks at this one. Showing them is then only a copy.

import { paintArcs } from "./arcs.js";
import { Brush, boostOf, isFar, pixelsOf } from "./brush.js";
import { paintLabels } from "./labels.js";
import { layoutSnakes } from "./snake-layout.js";

/** @import {Palette} from "./palette.js" */

/**
 * All else in a picture follows from these.
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {Camera} camera
 * @param {Palette} palette
 */
function inputs(geometry, picture, camera, palette) {
  const { state, vertexLabels, arcLabels, strong, focus, tree, light, source, spotlight } = picture;
  const view = [...Object.values(camera), devicePixelRatio];
  return [geometry, palette, state, vertexLabels, arcLabels, strong, focus, tree, light, source, spotlight, ...view];
}

export class Ahead {
  #inputs;

  /** @param {Geometry} geometry @param {Picture} picture @param {Camera} camera @param {Palette} palette */
  constructor(geometry, picture, camera, palette) {
    this.#inputs = inputs(geometry, picture, camera, palette);
    this.layout = layoutSnakes(geometry, picture.state, isFar(camera), boostOf(camera));
    this.layers = [paintArcs, paintLabels].map((paint) => {
      const canvas = Object.assign(document.createElement("canvas"), pixelsOf(camera));
      const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
      paint(new Brush(ctx, camera, palette, devicePixelRatio), geometry, picture, this.layout.covered);
      createImageBitmap(canvas).then((bitmap) => bitmap.close()); // a canvas only records its strokes until it is read
      return canvas;
    });
  }

  /** @param {Geometry} geometry @param {Picture} picture @param {Camera} camera @param {Palette} palette */
  shows(geometry, picture, camera, palette) {
    return inputs(geometry, picture, camera, palette).every((input, i) => input === this.#inputs[i]);
  }
}

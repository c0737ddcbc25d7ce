// The stack of canvases in a graph view. The snakes have a canvas to themselves, so most frames of a slide repaint only
// that canvas.

import { changeDetector } from "../core/change-detector.js";
import { h } from "../core/dom.js";
import { Brush } from "./brush.js";
import { canvasSizeFor } from "./camera-fitting.js";
import { paintArcs, paintBackdrop } from "./paint-arcs.js";
import { paintLabels } from "./paint-labels.js";
import { paintSnakes } from "./paint-snakes.js";

/** @import {Palette} from "./palette.js" */

/**
 * What every canvas is painted with.
 * @typedef {object} PaintSettings
 * @property {Camera} camera
 * @property {Palette} palette
 * @property {Detail} detail
 */

/** With more arcs than this, a repaint cannot keep up with a pan. */
const MOST_ARCS_TO_REPAINT = 1200;

/** @param {Geometry} geometry */
export const isSlowToPaint = ({ curves }) => curves.length > MOST_ARCS_TO_REPAINT;

export class CanvasLayers {
  /** The canvas for the faded arcs of a large graph that is seen from afar. They are the same at every step. */
  #backdrop = h("canvas");
  #arcs = h("canvas");
  #snakes = h("canvas");
  #labels = h("canvas");
  /** The canvases, from the bottom up. */
  canvases = [this.#backdrop, this.#arcs, this.#snakes, this.#labels];

  /**
   * The camera through which the arcs and labels were last painted.
   * @type {Camera | null}
   */
  #paintedCamera = null;
  #backdropChanged = changeDetector();

  /**
   * Paints everything but the snakes.
   * @param {Geometry} geometry
   * @param {PlacedPicture} shown
   * @param {PaintSettings} settings
   */
  paintGraph(geometry, { picture, placement }, settings) {
    const { camera, palette, detail } = settings;
    this.#paintedCamera = camera;
    this.#setTransform("");

    const hasBackdrop = detail.far && isSlowToPaint(geometry) && Boolean(picture.strong) && !picture.focus;
    const backdropGeometry = hasBackdrop ? geometry : null;
    if (this.#backdropChanged(backdropGeometry, palette, devicePixelRatio, ...Object.values(camera))) {
      this.#backdrop.hidden = !hasBackdrop;
      if (hasBackdrop) paintBackdrop(clearForPainting(this.#backdrop, settings), geometry);
    }
    paintArcs(clearForPainting(this.#arcs, settings), geometry, picture, hasBackdrop);
    paintLabels(clearForPainting(this.#labels, settings), geometry, picture, placement);
  }

  /**
   * @param {Geometry} geometry
   * @param {SnakeLayer} layer
   * @param {Picture} picture
   * @param {PaintSettings} settings
   */
  paintSnakes(geometry, layer, picture, settings) {
    paintSnakes(clearForPainting(this.#snakes, settings), geometry, layer, picture);
  }

  /**
   * Moves and scales what has been painted so that it suits another camera. That is far quicker than a repaint.
   * @param {Camera} camera
   */
  transformTo(camera) {
    const painted = this.#paintedCamera ?? camera;
    const dx = (painted.x - camera.x) * camera.scale;
    const dy = (painted.y - camera.y) * camera.scale;
    this.#setTransform(`translate(${dx}px, ${dy}px) scale(${camera.scale / painted.scale})`);
  }

  /** @param {string} transform */
  #setTransform(transform) {
    for (const canvas of this.canvases) canvas.style.transform = transform;
  }
}

/**
 * Clears a canvas, gives it the camera's size, and returns a brush for it.
 * @param {HTMLCanvasElement} canvas
 * @param {PaintSettings} settings
 */
function clearForPainting(canvas, { camera, palette, detail }) {
  const { width, height } = canvasSizeFor(camera);
  if (canvas.width !== width || canvas.height !== height) {
    canvas.width = width;
    canvas.height = height;
  }
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  ctx.resetTransform();
  ctx.clearRect(0, 0, width, height);
  return new Brush(ctx, camera, palette, devicePixelRatio, detail);
}

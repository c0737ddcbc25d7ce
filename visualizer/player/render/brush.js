// A canvas seen through a camera, and the few strokes that every layer uses.

import { clamp } from "../geometry/curves.js";
import { FONT } from "./palette.js";

/** @import {Palette} from "./palette.js" */

/**
 * From `far`, only what matters most is labelled, and snakes are plain lines.
 * Labels grow by `boost` as the picture shrinks, to stay legible.
 * @param {Camera} camera
 * @param {number} textSize the presenter's
 */
export const detailOf = ({ scale }, textSize = 1) => ({
  far: scale < 0.23,
  boost: clamp(Math.round(8 / scale) / 10, 1, 1.8) * textSize,
});

/** @param {Box} bounds @param {number} width @param {number} height @param {number} top pixels kept free above */
export function cameraOn(bounds, width, height, top = 0, largest = 1.25) {
  const scale = Math.max(1e-4, Math.min(width / bounds.w, (height - top) / bounds.h, largest));
  return { x: bounds.x, y: bounds.y - top / 2 / scale, scale, width, height };
}

/** The size of a canvas for this camera. @param {Camera} camera */
export const pixelsOf = ({ width, height }) => ({
  width: Math.round(width * devicePixelRatio),
  height: Math.round(height * devicePixelRatio),
});

export class Brush {
  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Camera} camera
   * @param {Palette} palette
   * @param {number} ratio device pixels to one
   * @param {{far: boolean, boost: number}} detail
   */
  constructor(ctx, camera, palette, ratio, { far, boost } = detailOf(camera)) {
    this.ctx = ctx;
    this.camera = camera;
    this.palette = palette;
    this.far = far;
    this.boost = boost;
    this.pixel = 1 / camera.scale;
    const { x, y, scale, width, height } = camera;
    const k = scale * ratio;
    ctx.setTransform(k, 0, 0, k, (width / 2) * ratio - x * k, (height / 2) * ratio - y * k);
    Object.assign(ctx, { lineCap: "round", lineJoin: "round", textAlign: "center", textBaseline: "middle" });
  }

  /** Might anything between these two points be in view? @param {Point} a @param {Point} b */
  sees(a, b = a) {
    const { x, y, width, height } = this.camera;
    const w = (width / 2) * this.pixel + 200;
    const h = (height / 2) * this.pixel + 200;
    const across = Math.min(a.x, b.x) < x + w && Math.max(a.x, b.x) > x - w;
    return across && Math.min(a.y, b.y) < y + h && Math.max(a.y, b.y) > y - h;
  }

  /** @param {Point[]} points */
  trace(points) {
    this.ctx.moveTo(points[0].x, points[0].y);
    for (let i = 1; i < points.length; i++) this.ctx.lineTo(points[i].x, points[i].y);
  }

  /**
   * One stroke each: a single path of many long lines is far slower to fill.
   * @param {Point[][]} lines
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dash
   * @param {number[]} [arcs] the one that each line is, for a figure
   */
  lines(lines, colour, width, dash = [], arcs) {
    const { ctx } = this;
    ctx.strokeStyle = colour;
    ctx.lineWidth = width;
    ctx.setLineDash(dash);
    for (const [i, line] of lines.entries()) {
      ctx.beginPath();
      this.trace(line);
      if (arcs) this.name("arc", arcs[i]);
      ctx.stroke();
    }
    ctx.setLineDash([]);
  }

  /** In a figure's SVG, the next shape says what it is, so that people can restyle it. @param {"arc" | "vertex"} kind @param {number | string} id */
  name(kind, id) {
    /** @type {{name?(kind: string, id: string): void}} */ (this.ctx).name?.(kind, String(id));
  }

  /**
   * Fill and outline the present path.
   * @param {string | null} fill
   * @param {string | null} edge
   * @param {number} width
   */
  finish(fill, edge = null, width = 1.5) {
    const { ctx } = this;
    if (fill) {
      ctx.fillStyle = fill;
      ctx.fill();
    }
    if (edge) {
      ctx.strokeStyle = edge;
      ctx.lineWidth = width;
      ctx.stroke();
    }
  }

  /**
   * @param {Point} at
   * @param {number} radius
   * @param {string | null} fill
   * @param {string | null} edge
   * @param {number} width
   */
  disc(at, radius, fill, edge = null, width = 1.5) {
    this.ctx.beginPath();
    this.ctx.arc(at.x, at.y, radius, 0, 2 * Math.PI);
    this.finish(fill, edge, width);
  }

  /** @param {Box} box @param {string | null} fill @param {string | null} edge @param {number} radius */
  pill({ x, y, w, h }, fill, edge = null, radius = h / 2) {
    this.ctx.beginPath();
    this.ctx.roundRect(x - w / 2, y - h / 2, w, h, radius);
    this.finish(fill, edge);
  }

  /** @param {number} size @param {number} weight */
  font(size, weight = 600) {
    const font = `${weight} ${size}px ${FONT}`;
    if (font !== this.#font) this.ctx.font = this.#font = font;
    this.#size = size;
  }

  /** @param {string} text @param {Point} at @param {string} colour */
  text(text, at, colour) {
    this.ctx.fillStyle = colour;
    this.ctx.fillText(text, at.x, at.y + this.#size * 0.06);
  }

  #font = "";
  #size = 0;
}

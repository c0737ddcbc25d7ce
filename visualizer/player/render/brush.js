// A brush is a canvas seen through a camera, with methods for the few shapes that every painter draws.

import { detailOf } from "./camera-fitting.js";
import { FONT } from "./palette.js";

/** @import {Palette} from "./palette.js" */

/** The width of a hairline, in pixels. A line that is thinner than a pixel is several times faster to draw. */
export const HAIRLINE = 0.99;
export const BOLD = 700;
/** `mightShow` widens the view by this margin, because a shape reaches beyond the point that is tested. */
const VIEW_MARGIN = 200;
const OUTLINE_WIDTH = 1.5;
/** Text looks centred when it is lowered by this share of its size. */
const TEXT_DROP = 0.06;

export class Brush {
  #font = "";
  #fontSize = 0;

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Camera} camera
   * @param {Palette} palette
   * @param {number} pixelRatio canvas pixels per camera pixel
   * @param {Detail} detail
   */
  constructor(ctx, camera, palette, pixelRatio, { far, boost } = detailOf(camera)) {
    this.ctx = ctx;
    this.camera = camera;
    this.palette = palette;
    this.far = far;
    this.boost = boost;
    /** The length of one pixel, in the picture's units. */
    this.pixel = 1 / camera.scale;

    const zoom = camera.scale * pixelRatio;
    const originX = (camera.width / 2) * pixelRatio - camera.x * zoom;
    const originY = (camera.height / 2) * pixelRatio - camera.y * zoom;
    ctx.setTransform(zoom, 0, 0, zoom, originX, originY);
    ctx.lineCap = "round";
    ctx.lineJoin = "round";
    ctx.textAlign = "center";
    ctx.textBaseline = "middle";
  }

  /**
   * Whether anything at a point, or between two points, might be in view.
   * @param {Point} a
   * @param {Point} b
   */
  mightShow(a, b = a) {
    const { x, y, width, height } = this.camera;
    const reachX = (width / 2) * this.pixel + VIEW_MARGIN;
    const reachY = (height / 2) * this.pixel + VIEW_MARGIN;
    const overlapsInX = Math.min(a.x, b.x) < x + reachX && Math.max(a.x, b.x) > x - reachX;
    return overlapsInX && Math.min(a.y, b.y) < y + reachY && Math.max(a.y, b.y) > y - reachY;
  }

  // Paths.

  /**
   * Adds a line through the points to the present path.
   * @param {Point[]} points
   */
  addToPath(points) {
    this.ctx.moveTo(points[0].x, points[0].y);
    for (let i = 1; i < points.length; i++) this.ctx.lineTo(points[i].x, points[i].y);
  }

  /**
   * Fills and outlines the present path. A colour that is null is left out.
   * @param {string | null} fill
   * @param {string | null} edge
   * @param {number} edgeWidth
   */
  paintPath(fill, edge = null, edgeWidth = OUTLINE_WIDTH) {
    const { ctx } = this;
    if (fill) {
      ctx.fillStyle = fill;
      ctx.fill();
    }
    if (edge) {
      ctx.strokeStyle = edge;
      ctx.lineWidth = edgeWidth;
      ctx.stroke();
    }
  }

  /**
   * Labels the next shape in an SVG file, as in `data-arc="3"`, so that people can restyle the shape. On a real canvas
   * this does nothing.
   * @param {"arc" | "vertex"} kind
   * @param {number | string} id
   */
  nameNextShape(kind, id) {
    const ctx = /** @type {{nameNextShape?(kind: string, id: string): void}} */ (this.ctx);
    ctx.nameNextShape?.(kind, String(id));
  }

  // Shapes.

  /**
   * Draws polylines. Each gets a stroke of its own, because a single path of many long lines is far slower to draw.
   * @param {Point[][]} lines
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dash
   * @param {number[]} [arcs] by line: the id of its arc, which labels the line in an SVG file
   */
  drawLines(lines, colour, width, dash = [], arcs) {
    const { ctx } = this;
    ctx.strokeStyle = colour;
    ctx.lineWidth = width;
    ctx.setLineDash(dash);
    for (const [i, line] of lines.entries()) {
      ctx.beginPath();
      this.addToPath(line);
      if (arcs) this.nameNextShape("arc", arcs[i]);
      ctx.stroke();
    }
    ctx.setLineDash([]);
  }

  /**
   * @param {Point} centre
   * @param {number} radius
   * @param {string | null} fill
   * @param {string | null} edge
   * @param {number} edgeWidth
   */
  drawDisc(centre, radius, fill, edge = null, edgeWidth = OUTLINE_WIDTH) {
    this.ctx.beginPath();
    this.ctx.arc(centre.x, centre.y, radius, 0, 2 * Math.PI);
    this.paintPath(fill, edge, edgeWidth);
  }

  /**
   * Draws a box with round ends, or with corners of the given radius.
   * @param {Box} box
   * @param {string | null} fill
   * @param {string | null} edge
   * @param {number} cornerRadius
   */
  drawPill({ x, y, w, h }, fill, edge = null, cornerRadius = h / 2) {
    this.ctx.beginPath();
    this.ctx.roundRect(x - w / 2, y - h / 2, w, h, cornerRadius);
    this.paintPath(fill, edge);
  }

  // Text.

  /**
   * Sets the font of the text that follows.
   * @param {number} size
   * @param {number} weight
   */
  setFont(size, weight = 600) {
    const font = `${weight} ${size}px ${FONT}`;
    if (font !== this.#font) this.ctx.font = font;
    this.#font = font;
    this.#fontSize = size;
  }

  /**
   * @param {string} text
   * @param {Point} at
   * @param {string} colour
   */
  drawText(text, at, colour) {
    this.ctx.fillStyle = colour;
    this.ctx.fillText(text, at.x, at.y + this.#fontSize * TEXT_DROP);
  }
}

// A step as a 16:9 picture with its caption, painted by the code that paints the graph view.

import { h } from "../../core/dom.js";
import { clamp } from "../../geometry/curves.js";
import { shortened } from "../../geometry/text-width.js";
import { Brush, cameraOn, detailOf } from "../../render/brush.js";
import { extent } from "../../render/graph-view.js";
import { placeLabels } from "../../render/label-placement.js";
import { Profile } from "../../render/paint-profile.js";
import { svgOf } from "../../render/svg-context.js";
import { paintAll } from "../../render/svg-figure.js";

/** @import {Palette} from "../../render/palette.js" */
/** @typedef {{title: string, when: string, lead: string, rest: string, progress: number, side: ProfileShot | null}} Lettering */
/** @typedef {{graph: Graph, reel: Reel, view: ProfileData, route: number[], busy: number, stars: boolean}} ProfileShot A profile. */

const [WIDTH, HEIGHT, TOP, FOOT, MARGIN] = [1280, 720, 58, 132, 36];
const [SIDE, SIDE_SCALE, SIDE_ARCS] = [236, 0.78, 8]; // the profile's height, its scale, and the arcs that fit

export class Slides {
  #canvas = h("canvas");

  /** @param {Geometry} geometry @param {Tree | null} tree to make room for @param {Palette} palette */
  constructor(geometry, tree, palette) {
    this.geometry = geometry;
    this.palette = palette;
    this.bounds = extent(geometry, tree);
  }

  /** @param {Lettering} lettering */
  #camera({ side }) {
    const [above, below, margin] = side ? [TOP, FOOT + SIDE - 20, 10] : [0, FOOT, TOP];
    const camera = cameraOn(this.bounds, WIDTH, HEIGHT - above - below, margin, 1.4);
    return { ...camera, y: camera.y + (below - above) / 2 / camera.scale, height: HEIGHT };
  }

  /** @param {Picture} picture @param {Lettering} lettering @returns {PlacedPicture} */
  laidOut(picture, lettering) {
    return { picture, placement: placeLabels(this.geometry, picture, detailOf(this.#camera(lettering))) };
  }

  /** @param {PlacedPicture & {layer?: SnakeLayer}} shown @param {Lettering} lettering @param {number} width @returns {string} in base64 */
  png(shown, lettering, width) {
    const canvas = Object.assign(this.#canvas, { width, height: (HEIGHT * width) / WIDTH });
    this.#paint(/** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")), width / WIDTH, shown, lettering);
    return canvas.toDataURL().split(",")[1]; // toBlob waits for an idle moment, up to a second a picture
  }

  /** @param {PlacedPicture} shown @param {Lettering} lettering */
  svg(shown, lettering) {
    return svgOf(WIDTH, HEIGHT, (ctx) => this.#paint(ctx, 1, shown, lettering));
  }

  /** @param {CanvasRenderingContext2D} ctx @param {number} ratio @param {PlacedPicture & {layer?: SnakeLayer}} shown @param {Lettering} lettering */
  #paint(ctx, ratio, shown, lettering) {
    const { palette } = this;
    ctx.fillStyle = palette.paper;
    ctx.fillRect(0, 0, WIDTH * ratio, HEIGHT * ratio);
    paintAll(new Brush(ctx, this.#camera(lettering), palette, ratio), this.geometry, shown);
    if (lettering.side) this.#paintSide(ctx, ratio, lettering.side);
    const page = { x: WIDTH / 2, y: HEIGHT / 2, scale: 1, width: WIDTH, height: HEIGHT };
    this.#letter(new Brush(ctx, page, palette, ratio), lettering, shown.picture.key);
  }

  /** @param {CanvasRenderingContext2D} ctx @param {number} ratio @param {ProfileShot} side */
  #paintSide(ctx, ratio, { graph, reel, view: { heights, snapshot, dragHandler }, route, busy, stars }) {
    const start = clamp(busy - SIDE_ARCS / 2, 0, Math.max(0, route.length - SIDE_ARCS));
    const size = { width: WIDTH / SIDE_SCALE, height: SIDE / SIDE_SCALE };
    const profile = new Profile(graph, reel, route, [start, start + SIDE_ARCS], size, dragHandler?.lowest(route) ?? 0);
    const y = (FOOT + SIDE - HEIGHT / 2) / SIDE_SCALE;
    const camera = { x: size.width / 2, y, scale: SIDE_SCALE, width: WIDTH, height: HEIGHT };
    const brush = new Brush(ctx, camera, this.palette, ratio, { far: false, boost: 1.15 });
    if (heights) profile.painter(heights, heights, snapshot && [snapshot, snapshot], stars)(brush, 1);
  }

  /** @param {Brush} brush @param {Lettering} lettering @param {string} key */
  #letter(brush, { title, when, lead, rest, progress }, key) {
    const { ctx, palette } = brush;
    brush.pill({ x: WIDTH / 2, y: HEIGHT - FOOT / 2, w: WIDTH, h: FOOT }, palette.card, null, 0);
    brush.pill({ x: WIDTH / 2, y: HEIGHT - FOOT, w: WIDTH, h: 4 }, palette.line, null, 0);
    brush.pill({ x: (WIDTH * progress) / 2, y: HEIGHT - FOOT, w: WIDTH * progress, h: 4 }, palette.accent, null, 0);
    ctx.textAlign = "right";
    brush.font(20);
    brush.text(when, { x: WIDTH - MARGIN, y: 30 }, palette.accent);
    ctx.textAlign = "left";
    brush.font(22, 700);
    brush.text(shortened(title, 60), { x: MARGIN, y: 30 }, palette.ink);
    brush.font(15, 400);
    brush.text(key, { x: MARGIN, y: 55 }, palette.muted);

    for (let size = 25; size >= 11; size--) {
      const lines = [
        ...lead.split("\n").flatMap((line) => wrapped(brush, line, size, palette.ink)),
        ...wrapped(brush, rest, size * 0.76, palette.muted),
      ];
      const height = lines.reduce((sum, line) => sum + 1.3 * line.size, 0);
      if (height > FOOT - 18 && size > 11) continue;
      let y = HEIGHT - (FOOT + height) / 2;
      for (const line of lines) {
        brush.font(line.size, 400);
        brush.text(line.text, { x: MARGIN, y: y + 0.65 * line.size }, line.colour);
        y += 1.3 * line.size;
      }
      return;
    }
  }
}

/** @param {Brush} brush @param {string} text @param {number} size @param {string} colour */
function wrapped(brush, text, size, colour) {
  brush.font(size, 400);
  /** @type {string[]} */
  const lines = [];
  for (const word of text.match(/\S{1,48}\s*/gu) ?? []) {
    const longer = (lines.at(-1) ?? "") + word.replace(/\s+$/, " ");
    if (lines.length && brush.ctx.measureText(longer).width <= WIDTH - 2 * MARGIN) lines[lines.length - 1] = longer;
    else lines.push(word.replace(/\s+$/, " "));
  }
  return lines.map((line) => ({ text: line, size, colour }));
}

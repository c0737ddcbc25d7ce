// Paints a slide as a 16:9 PNG or SVG, with the code that paints the graph view. From top to bottom, a slide has a
// header, the graph, the profile if that is on, and a footer with the narration.

import { h } from "../../core/dom.js";
import { clamp } from "../../core/math.js";
import { shortened } from "../../geometry/text-width.js";
import { Brush } from "../../render/brush.js";
import { cameraToFit, detailOf, pictureBounds } from "../../render/camera-fitting.js";
import { placeLabels } from "../../render/label-placement.js";
import { paintAll } from "../../render/paint-picture.js";
import { Profile } from "../../render/paint-profile.js";
import { paintToSvg } from "../../render/svg-context.js";

/** @import {Palette} from "../../render/palette.js" */
/** @import {Slide, SlideProfile} from "./capture-slides.js" */

/** @typedef {PlacedPicture & {layer?: SnakeLayer}} PaintablePicture `layer` is set while the snakes are moving. */
/** @typedef {{text: string, fontSize: number, colour: string}} TextLine */

const WIDTH = 1280;
const HEIGHT = 720;
const HEADER_HEIGHT = 58;
const FOOTER_HEIGHT = 132;
const SIDE_MARGIN = 36;
const PROGRESS_BAR_HEIGHT = 4;
const LONGEST_TITLE = 60;
/** Through this camera, coordinates are those of the slide. */
const SLIDE_CAMERA = { x: WIDTH / 2, y: HEIGHT / 2, scale: 1, width: WIDTH, height: HEIGHT };

const PROFILE_HEIGHT = 236;
const PROFILE_SCALE = 0.78;
/** The profile has all its labels, enlarged by the factor `boost`. */
const PROFILE_DETAIL = { far: false, boost: 1.15 };
const MOST_PROFILE_ARCS = 8;

const LARGEST_GRAPH_SCALE = 1.4;
// Where the graph goes on a slide. `above` and `below` are the heights kept free at the slide's top and bottom, and
// `padding` is a further gap over the graph.
const GRAPH_AREA = { above: 0, below: FOOTER_HEIGHT, padding: HEADER_HEIGHT };
const GRAPH_AREA_OVER_PROFILE = { above: HEADER_HEIGHT, below: FOOTER_HEIGHT + PROFILE_HEIGHT - 20, padding: 10 };

const LARGEST_LEAD_SIZE = 25;
const SMALLEST_LEAD_SIZE = 11;
/** The font size of the narration's small text (`rest`), as a share of the size of its large text (`lead`). */
const REST_SIZE_SHARE = 0.76;
const LINE_SPACING = 1.3;
const TALLEST_NARRATION = FOOTER_HEIGHT - 18;
/** A word with the space after it. A very long word counts as several, so that a line can break inside it. */
const WORDS = /\S{1,48}\s*/gu;

export class SlidePainter {
  #canvas = h("canvas");
  #palette;
  #graphBounds;

  /**
   * @param {Geometry} geometry
   * @param {Tree | null} tree the tree 𝒯, if the slides must leave room for it
   * @param {Palette} palette
   */
  constructor(geometry, tree, palette) {
    this.geometry = geometry;
    this.#palette = palette;
    this.#graphBounds = pictureBounds(geometry, tree);
  }

  /**
   * Places a picture's labels and snakes for the size that the graph has on this slide.
   * @param {Slide} slide
   * @param {Picture} picture
   * @returns {PlacedPicture}
   */
  placeLabels(slide, picture = slide.picture) {
    const detail = detailOf(this.#graphCamera(slide));
    return { picture, placement: placeLabels(this.geometry, picture, detail) };
  }

  /**
   * @param {Slide} slide
   * @param {number} width in pixels
   * @param {PaintablePicture} placed what to paint as the slide's graph
   * @returns {string} in base64
   */
  toPng(slide, width, placed = this.placeLabels(slide)) {
    const canvas = this.#canvas;
    canvas.width = width;
    canvas.height = (HEIGHT * width) / WIDTH;
    const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.#paint(ctx, width / WIDTH, slide, placed);
    // `toBlob` would wait for an idle moment, which takes up to a second for each picture.
    const [, base64] = canvas.toDataURL().split(",");
    return base64;
  }

  /** @param {Slide} slide */
  toSvg(slide) {
    const placed = this.placeLabels(slide);
    return paintToSvg(WIDTH, HEIGHT, (ctx) => this.#paint(ctx, 1, slide, placed));
  }

  /**
   * A camera as large as the slide, which puts the graph into the area that is left for it.
   * @param {Slide} slide
   */
  #graphCamera({ profile }) {
    const { above, below, padding } = profile ? GRAPH_AREA_OVER_PROFILE : GRAPH_AREA;
    const camera = cameraToFit(this.#graphBounds, WIDTH, HEIGHT - above - below, padding, LARGEST_GRAPH_SCALE);
    return { ...camera, y: camera.y + (below - above) / 2 / camera.scale, height: HEIGHT };
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {number} pixelRatio
   * @param {Slide} slide
   * @param {PaintablePicture} placed
   */
  #paint(ctx, pixelRatio, slide, placed) {
    const palette = this.#palette;
    ctx.fillStyle = palette.paper;
    ctx.fillRect(0, 0, WIDTH * pixelRatio, HEIGHT * pixelRatio);
    paintAll(new Brush(ctx, this.#graphCamera(slide), palette, pixelRatio), this.geometry, placed);
    if (slide.profile) this.#paintProfile(ctx, pixelRatio, slide.profile);

    const brush = new Brush(ctx, SLIDE_CAMERA, palette, pixelRatio);
    paintFooterBackground(brush, slide.progress);
    paintHeader(brush, slide, placed.picture.key);
    paintNarration(brush, slide);
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {number} pixelRatio
   * @param {SlideProfile} slideProfile
   */
  #paintProfile(ctx, pixelRatio, { graph, reel, data, route, busiestIndex, stars }) {
    const { heights, snapshot, dragHandler } = data;
    const start = clamp(busiestIndex - MOST_PROFILE_ARCS / 2, 0, Math.max(0, route.length - MOST_PROFILE_ARCS));
    const size = { width: WIDTH / PROFILE_SCALE, height: PROFILE_HEIGHT / PROFILE_SCALE };
    const lowest = dragHandler?.lowest(route) ?? 0;
    const profile = new Profile(graph, reel, route, [start, start + MOST_PROFILE_ARCS], size, lowest);

    const cameraY = (FOOTER_HEIGHT + PROFILE_HEIGHT - HEIGHT / 2) / PROFILE_SCALE;
    const camera = { x: size.width / 2, y: cameraY, scale: PROFILE_SCALE, width: WIDTH, height: HEIGHT };
    const brush = new Brush(ctx, camera, this.#palette, pixelRatio, PROFILE_DETAIL);
    if (!heights) return;
    // The profile's painter draws animations. A still picture is the end of an animation from a step to itself.
    const paintAt = profile.createPainter(heights, heights, snapshot && [snapshot, snapshot], stars);
    paintAt(brush, 1);
  }
}

/**
 * The footer's top edge is a bar that shows how far the run has got.
 * @param {Brush} brush
 * @param {number} progress
 */
function paintFooterBackground(brush, progress) {
  const { palette } = brush;
  const footer = { x: WIDTH / 2, y: HEIGHT - FOOTER_HEIGHT / 2, w: WIDTH, h: FOOTER_HEIGHT };
  const track = { x: WIDTH / 2, y: HEIGHT - FOOTER_HEIGHT, w: WIDTH, h: PROGRESS_BAR_HEIGHT };
  const bar = { ...track, x: (WIDTH * progress) / 2, w: WIDTH * progress };
  brush.drawPill(footer, palette.card, null, 0);
  brush.drawPill(track, palette.line, null, 0);
  brush.drawPill(bar, palette.accent, null, 0);
}

/**
 * @param {Brush} brush
 * @param {Slide} slide
 * @param {string} key says what the graph's numbers are
 */
function paintHeader(brush, { title, stepName }, key) {
  const { ctx, palette } = brush;
  ctx.textAlign = "right";
  brush.setFont(20);
  brush.drawText(stepName, { x: WIDTH - SIDE_MARGIN, y: 30 }, palette.accent);
  ctx.textAlign = "left";
  brush.setFont(22, 700);
  brush.drawText(shortened(title, LONGEST_TITLE), { x: SIDE_MARGIN, y: 30 }, palette.ink);
  brush.setFont(15, 400);
  brush.drawText(key, { x: SIDE_MARGIN, y: 55 }, palette.muted);
}

/**
 * Paints the narration in the middle of the footer's height, in the largest font in which it fits.
 * @param {Brush} brush
 * @param {Slide} slide
 */
function paintNarration(brush, slide) {
  let leadSize = LARGEST_LEAD_SIZE;
  let lines = narrationLines(brush, slide, leadSize);
  while (heightOf(lines) > TALLEST_NARRATION && leadSize > SMALLEST_LEAD_SIZE) {
    leadSize--;
    lines = narrationLines(brush, slide, leadSize);
  }

  brush.ctx.textAlign = "left";
  let top = HEIGHT - (FOOTER_HEIGHT + heightOf(lines)) / 2;
  for (const { text, fontSize, colour } of lines) {
    const lineHeight = LINE_SPACING * fontSize;
    brush.setFont(fontSize, 400);
    brush.drawText(text, { x: SIDE_MARGIN, y: top + lineHeight / 2 }, colour);
    top += lineHeight;
  }
}

/** @param {TextLine[]} lines */
const heightOf = (lines) => lines.reduce((sum, { fontSize }) => sum + LINE_SPACING * fontSize, 0);

/**
 * @param {Brush} brush
 * @param {Slide} slide
 * @param {number} leadSize
 */
function narrationLines(brush, { lead, rest }, leadSize) {
  const { ink, muted } = brush.palette;
  const leadLines = lead.split("\n").flatMap((paragraph) => wrapText(brush, paragraph, leadSize, ink));
  const restLines = wrapText(brush, rest, leadSize * REST_SIZE_SHARE, muted);
  return [...leadLines, ...restLines];
}

/**
 * Breaks a text into lines that fit between the slide's margins.
 * @param {Brush} brush
 * @param {string} text
 * @param {number} fontSize
 * @param {string} colour
 */
function wrapText(brush, text, fontSize, colour) {
  brush.setFont(fontSize, 400);
  /** @param {string} line */
  const fits = (line) => brush.ctx.measureText(line).width <= WIDTH - 2 * SIDE_MARGIN;
  /** @type {TextLine[]} */
  const lines = [];
  for (const match of text.match(WORDS) ?? []) {
    const word = match.replace(/\s+$/, " ");
    const lastLine = lines.at(-1);
    if (lastLine && fits(lastLine.text + word)) lastLine.text += word;
    else lines.push({ text: word, fontSize, colour });
  }
  return lines;
}

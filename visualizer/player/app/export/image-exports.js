// Makes the files that are pictures: the step on screen as PNG, SVG, PDF or TikZ, and the whole run as a PDF or a GIF.

import { decodeBase64 } from "../../core/files.js";
import { count } from "../../core/wording.js";
import { readPalette } from "../../render/palette.js";
import { createTransition } from "../../render/step-transition.js";
import { svgFigure } from "../../render/svg-figure.js";
import { tikzFigure } from "../../render/tikz-figure.js";
import { backend, callPython } from "../backend/backend.js";
import { captureRun, captureSlide } from "./capture-slides.js";
import { SlidePainter } from "./slide-painter.js";

/** @import {Player} from "../../ui/player.js" */
/** @import {RunSlide, Slide} from "./capture-slides.js" */

const PNG_WIDTH = 2560;
const GIF_WIDTH = 960;
const MOST_PDF_STEPS = 200;

// A GIF holds each slide long enough for it to be read. In-betweens are extra pictures between two slides, which show
// the snakes moving.
const SLIDE_MS = 1400;
const READING_MS_PER_CHARACTER = 8;
const LAST_SLIDE_MS = 4000;
const IN_BETWEEN_MS = 70;
const MOST_IN_BETWEENS = 16;

// The step on screen.

/**
 * Makes a PNG of the step as a slide, with the narration under the graph.
 * @param {Player} player
 */
export function stepAsPng(player) {
  const { slide, geometry } = captureFrontView(player);
  const painter = new SlidePainter(geometry, slide.picture.tree, readPalette(player.root));
  return new Blob([decodeBase64(painter.toPng(slide, PNG_WIDTH))], { type: "image/png" });
}

/**
 * Makes an SVG of the step as a figure, which shows the graph alone.
 * @param {Player} player
 */
export function stepAsSvg(player) {
  return new Blob([figureOfStep(player)], { type: "image/svg+xml" });
}

/**
 * Makes the same figure as `stepAsSvg`, as a PDF of one page.
 * @param {Player} player
 * @param {Task} task
 */
export async function stepAsPdf(player, task) {
  return makeOrPrintPdf([figureOfStep(player)], task);
}

/**
 * Makes a TikZ picture of the step. It shows the whole graph, and never a close-up, so that it reads back as the graph.
 * @param {Player} player
 */
export function stepAsTikz({ model, panes }) {
  return new Blob([tikzFigure(panes.graphView.geometry, captureSlide(model).picture)], { type: "text/x-tex" });
}

/** @param {Player} player */
function figureOfStep(player) {
  const { slide, geometry } = captureFrontView(player);
  return svgFigure(geometry, slide.picture, readPalette(player.root));
}

/**
 * Captures the close-up if a close-up is shown, and otherwise the whole graph.
 * @param {Player} player
 * @returns {{slide: Slide, geometry: Geometry}}
 */
function captureFrontView({ model, panes }) {
  const slide = captureSlide(model);
  const { view, picture } = panes.front();
  return { slide: { ...slide, picture: picture ?? slide.picture }, geometry: view.geometry };
}

// The whole run.

/**
 * @param {Player} player
 * @param {Task} task
 */
export async function runAsPdf(player, task) {
  const slides = await captureRun(player.model, { name: "PDF", mostSteps: MOST_PDF_STEPS }, task);
  const painter = createRunPainter(player, slides);
  const pages = [];
  for (const [index, slide] of slides.entries()) {
    await reportProgress(task, index, slides.length);
    pages.push(painter.toSvg(slide));
  }
  return makeOrPrintPdf(pages, task);
}

/**
 * @param {Player} player
 * @param {Task} task
 * @param {number} mostPictures how many pictures the server accepts, counting the in-betweens
 */
export async function runAsGif(player, task, mostPictures) {
  const slides = await captureRun(player.model, { name: "GIF", mostSteps: mostPictures }, task);
  const painter = createRunPainter(player, slides);
  const animated = new Set(slides.filter((slide, index) => snakesMoveInto(slide, slides[index - 1])));
  const sparePictures = mostPictures - slides.length;
  const inBetweenCount = Math.min(MOST_IN_BETWEENS, Math.floor(sparePictures / Math.max(animated.size, 1)));

  const pictures = [];
  const durations = [];
  for (const [index, slide] of slides.entries()) {
    await reportProgress(task, index, slides.length);
    const placed = painter.placeLabels(slide);
    const inBetweens = animated.has(slide) ? paintInBetweens(painter, slide, placed, inBetweenCount) : [];
    for (const png of inBetweens) {
      pictures.push(png);
      durations.push(IN_BETWEEN_MS);
    }
    const isLast = index === slides.length - 1;
    pictures.push(painter.toPng(slide, GIF_WIDTH, placed));
    durations.push(isLast ? LAST_SLIDE_MS : SLIDE_MS + READING_MS_PER_CHARACTER * slide.lead.length);
  }

  task.report(`Binding ${count(pictures.length, "picture")}`, null);
  const response = await callPython("gif", { pictures, durations }, task);
  return response.blob();
}

/**
 * Whether a GIF animates the snakes on the way to this slide. A step may have several slides, and the animation comes
 * before the first of those slides that shows snakes.
 * @param {Slide} slide
 * @param {Slide | undefined} previous
 */
function snakesMoveInto({ picture }, previous) {
  const { snapshot } = picture;
  return Boolean(snapshot?.moves.length) && snapshot !== previous?.picture.snapshot;
}

/**
 * @param {SlidePainter} painter
 * @param {RunSlide} slide
 * @param {PlacedPicture} placed the slide's own picture, at which the movement ends
 * @param {number} inBetweenCount
 * @returns {string[]} PNGs in base64
 */
function paintInBetweens(painter, slide, placed, inBetweenCount) {
  const { snapshot } = slide.picture;
  if (inBetweenCount <= 0 || !snapshot) return [];
  const start = painter.placeLabels(slide, slide.previousPicture);
  const pictureAt = createTransition(painter.geometry, start, placed, snapshot);
  const pngs = [];
  for (let k = 1; k <= inBetweenCount; k++) {
    pngs.push(painter.toPng(slide, GIF_WIDTH, pictureAt(k / (inBetweenCount + 1))));
  }
  return pngs;
}

/**
 * Makes one painter for all the slides. If any slide shows the tree 𝒯, every slide leaves room for the tree, so that
 * the graph does not jump.
 * @param {Player} player
 * @param {Slide[]} slides
 */
function createRunPainter({ root, panes }, slides) {
  const tree = slides.find(({ picture }) => picture.tree)?.picture.tree ?? null;
  return new SlidePainter(panes.graphView.geometry, tree, readPalette(root));
}

/**
 * Reports which picture is being drawn, and throws if the user has stopped the task.
 * @param {Task} task
 * @param {number} done
 * @param {number} total
 */
async function reportProgress(task, done, total) {
  task.report(`Drawing picture ${done + 1} of ${total}`, done / total);
  // The pause lets the browser paint the progress bar.
  await new Promise((resolve) => setTimeout(resolve));
  task.signal.throwIfAborted();
}

/**
 * @param {string[]} pages each as SVG
 * @param {Task} task
 * @returns {Promise<Blob | null>} null if the pages went to the print dialog
 */
async function makeOrPrintPdf(pages, task) {
  if (backend.print) {
    backend.print(pages);
    return null;
  }
  const response = await callPython("pdf", { pages }, task);
  return response.blob();
}

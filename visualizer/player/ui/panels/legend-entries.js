// The entries of the Legend panel. Each is a sentence and a sketch of one arc, which the graph's own painters paint.

import { h } from "../../core/dom.js";
import { geometryOf } from "../../geometry/graph-shapes.js";
import { EMPTY_GRAPH } from "../../model/graph.js";
import { barePicture } from "../../model/step-picture.js";
import { Brush } from "../../render/brush.js";
import { placeLabels } from "../../render/label-placement.js";
import { paintArcs } from "../../render/paint-arcs.js";
import { paintLabels } from "../../render/paint-labels.js";
import { paintSnakes } from "../../render/paint-snakes.js";

/** @import {Palette} from "../../render/palette.js" */

/**
 * @typedef {object} LegendEntry
 * @property {string} text
 * @property {string} weight The weight of the sketch's arc.
 * @property {Partial<Snapshot>} [snapshot] The snakes and moves on that arc.
 * @property {Partial<Picture>} [picture] What the sketch shows beyond the bare graph.
 */

const SKETCH_WIDTH = 140;
const SKETCH_HEIGHT = 54;
const PIXEL_RATIO = 2;
/** The type Detail, in render/types.d.ts, explains `far` and `boost`. */
const DETAIL = { far: false, boost: 1.1 };

/** @type {Snake} */
const SNAKE = { name: "A", colour: 0, head: 0, length: 1, first: false, forebear: 0 };
/** @type {Coloured<Move>} */
const MOVE = { name: "B", colour: 1, head: 0, outcome: "absorbed", end: 0 };

/** @type {LegendEntry[]} */
const ENTRIES = [
  {
    text: "A negative arc, thick: a snake's head lies on it.",
    weight: "−3",
    snapshot: { snakes: [SNAKE] },
  },
  {
    text: "A zero arc, dashed: tails lie on these.",
    weight: "0",
  },
  {
    text: "A positive arc, thin.",
    weight: "2",
  },
  {
    text: "With 𝒯, a star marks a first snake: no head comes before it on its path of 𝒯.",
    weight: "−3",
    snapshot: { snakes: [{ ...SNAKE, first: true }] },
  },
  {
    text: "Potentials. Yellow has just changed.",
    weight: "1",
    picture: { vertexLabels: ["0", "−2"], changedVertices: new Set([1]) },
  },
  {
    text: "A snake vanished here (absorbed or overtaken), or was caught. Click it for the reason.",
    weight: "0",
    snapshot: { moves: [MOVE] },
  },
  {
    text: "A collar: two snakes connected at this vertex.",
    weight: "0",
    snapshot: { moves: [{ ...MOVE, outcome: "connected", joint: 0 }] },
  },
  {
    text: "𝒯, the shortest-path tree from the added vertex s′.",
    weight: "2",
    picture: { tree: { arcs: [0], roots: [] } },
  },
  {
    text: "The source, and a shortest path from it.",
    weight: "2",
    picture: { paths: [0], source: 0 },
  },
  {
    text: "In a reason: the snake's route, with the weight before and after the step.",
    weight: "0",
    picture: { light: { arcs: [0] }, before: { vertices: {}, arcs: { 0: "−2" } }, changedArcs: new Set([0]) },
  },
  {
    text: "In a reason, striped: another snake's route.",
    weight: "0",
    picture: { light: { rivals: [0] } },
  },
  {
    text: "In a reason, dotted: where it would have gone, had no other snake moved.",
    weight: "1",
    picture: { light: { would: [0] } },
  },
  {
    text: "In a reason, barred: an arc at which a debt is paid, or loses.",
    weight: "1",
    picture: { light: { stops: [0] } },
  },
];

/** @param {Palette} palette */
export function legendEntries(palette) {
  return ENTRIES.map((entry) => h("div", { class: "legend" }, paintSketch(entry, palette), h("p", {}, entry.text)));
}

/**
 * @param {LegendEntry} entry
 * @param {Palette} palette
 */
function paintSketch(entry, palette) {
  const graph = graphOfOneArc(entry.weight);
  const geometry = geometryOf(graph);
  // The painters read no other fields of a snapshot.
  const snapshot = /** @type {Snapshot} */ ({ snakes: [], moves: [], tails: Int32Array.of(-1, -1), ...entry.snapshot });
  const picture = { ...barePicture(graph), snapshot, ...entry.picture };

  const canvas = h("canvas", { width: PIXEL_RATIO * SKETCH_WIDTH, height: PIXEL_RATIO * SKETCH_HEIGHT });
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  // Potentials stand above their vertices, so the camera moves up to fit them in.
  const cameraY = entry.picture?.vertexLabels ? -14 : 0;
  const camera = { x: 0, y: cameraY, scale: 0.54, width: SKETCH_WIDTH, height: SKETCH_HEIGHT };
  const brush = new Brush(ctx, camera, palette, PIXEL_RATIO, DETAIL);
  const placement = placeLabels(geometry, picture, DETAIL);
  paintArcs(brush, geometry, picture);
  paintSnakes(brush, geometry, placement, picture);
  paintLabels(brush, geometry, picture, placement);
  return canvas;
}

/**
 * @param {string} weight
 * @returns {Graph}
 */
function graphOfOneArc(weight) {
  return {
    ...EMPTY_GRAPH,
    vertices: ["u", "v"],
    arcs: [[0, 1, weight]],
    positions: [
      [-95, 0],
      [95, 0],
    ],
  };
}

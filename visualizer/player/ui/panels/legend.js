// What each mark means, painted by the same code that paints the graph; and the switches for numbers and snakes.

import { h, row, select, table } from "../../core/dom.js";
import { geometryOf } from "../../geometry/graph-shapes.js";
import { EMPTY_GRAPH } from "../../model/graph.js";
import { barePicture } from "../../model/step-picture.js";
import { Brush } from "../../render/brush.js";
import { placeLabels } from "../../render/label-placement.js";
import { paintArcs } from "../../render/paint-arcs.js";
import { paintLabels } from "../../render/paint-labels.js";
import { paintSnakes } from "../../render/paint-snakes.js";
import { readPalette } from "../../render/palette.js";
import { createPanel } from "./shared.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Palette} from "../../render/palette.js" */

/** @type {Record<Numbers, string>} */
const NUMBER_LABELS = {
  reduced: "reduced weight",
  weight: "ℓ, and vertices d",
  input: "input weight",
  plain: "input weight, vertices nothing",
  none: "nothing, nor do vertices",
};

const ICON = "M4 7h3M11 7h9M4 12h3M11 12h9M4 17h3M11 17h9";
const [WIDTH, HEIGHT] = [140, 54];
const SNAKE = { name: "A", colour: 0, head: 0, length: 1, first: false, forebear: 0 };
const ROUTE = { light: { arcs: [0] }, before: { vertices: {}, arcs: { 0: "−2" } } };
/** @type {Coloured<Move>} */
const MOVE = { name: "B", colour: 1, head: 0, outcome: "absorbed", end: 0 };

/** @type {[text: string, weight: string, snapshot?: Partial<Snapshot>, picture?: Partial<Picture>][]} */
const ENTRIES = [
  ["A negative arc, thick: a snake's head lies on it.", "−3", { snakes: [SNAKE] }],
  ["A zero arc, dashed: tails lie on these.", "0"],
  ["A positive arc, thin.", "2"],
  ["A first snake: no head comes before it on its path of 𝒯.", "−3", { snakes: [{ ...SNAKE, first: true }] }],
  ["Potentials. Yellow has just changed.", "1", {}, { vertexLabels: ["0", "−2"], changedVertices: new Set([1]) }],
  ["A snake vanished here (absorbed or overtaken), or was caught. Click it for the reason.", "0", { moves: [MOVE] }],
  ["A collar: two snakes connected at this vertex.", "0", { moves: [{ ...MOVE, outcome: "connected", joint: 0 }] }],
  ["𝒯, the shortest-path tree from the added vertex s′.", "2", {}, { tree: { arcs: [0], roots: [] } }],
  ["The source, and a shortest path from it.", "2", {}, { paths: [0], source: 0 }],
  ["In a reason: the snake's route, with the weight before and after the step.", "0", {}, ROUTE],
  ["In a reason, striped: another snake's route.", "0", {}, { light: { rivals: [0] } }],
  ["In a reason, dotted: where it would have gone, had no other snake moved.", "1", {}, { light: { would: [0] } }],
  ["In a reason, barred: an arc at which a debt is paid, or loses.", "1", {}, { light: { stops: [0] } }],
];

const WORDS = [
  ["expands", "expanded: it goes on to a new head, or splits"],
  ["connects", "connected: it runs into another snake's head or old head. One that is caught is the snake ahead."],
  ["vanishes", "absorbed: its debt is paid, or no arc leads on. Overtaken: a rival lowers its next vertex as far."],
];

/** @param {Palette} palette @param {(typeof ENTRIES)[number]} entry */
function sketch(palette, [, weight, some, more]) {
  /** @type {Graph} */
  const graph = {
    ...EMPTY_GRAPH,
    vertices: ["u", "v"],
    arcs: [[0, 1, weight]],
    positions: [
      [-95, 0],
      [95, 0],
    ],
  };
  const snapshot = /** @type {Snapshot} */ ({ snakes: [], moves: [], tails: Int32Array.of(-1, -1), ...some });
  const [geometry, picture] = [geometryOf(graph), { ...barePicture(graph), snapshot, ...more }];
  const canvas = h("canvas", { width: 2 * WIDTH, height: 2 * HEIGHT });
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const camera = { x: 0, y: more?.vertexLabels ? -14 : 0, scale: 0.54, width: WIDTH, height: HEIGHT };
  const detail = { far: false, boost: 1.1 };
  const [brush, placement] = [new Brush(ctx, camera, palette, 2, detail), placeLabels(geometry, picture, detail)];
  paintArcs(brush, geometry, picture);
  paintSnakes(brush, geometry, placement, picture);
  paintLabels(brush, geometry, picture, placement);
  return canvas;
}

/** @param {Model} model */
export function legendPanel(model) {
  const numbers = select("Arcs show", Object.entries(NUMBER_LABELS), (kind) =>
    model.setSwitches({ numbers: /** @type {Numbers} */ (kind) }),
  );
  const snakes = h("input", { type: "checkbox", onchange: () => model.setSwitches({ snakes: snakes.checked }) });
  const control = h(
    "div",
    {},
    h("label", { class: "field" }, "Arcs show", numbers),
    h("label", { class: "field" }, "Draw the snakes", snakes),
  );
  const build = () => {
    const palette = readPalette(control);
    const marks = ENTRIES.map((entry) => h("div", { class: "legend" }, sketch(palette, entry), h("p", {}, entry[0])));
    return [
      ...marks,
      h("h3", {}, "The paper's three words"),
      table(
        ["The paper", "Here"],
        WORDS.map((pair) => row(...pair)),
      ),
    ];
  };
  const made = createPanel("Legend", ICON, () => [model.switches.theme], build, control);
  const update = () => {
    [numbers.value, snakes.checked] = [model.switches.numbers, model.switches.snakes];
    made.update();
  };
  return { ...made, update };
}

// Paints the layer beneath the snakes: highlights, the proof's tree 𝒯 and the arcs' lines. The painters' own words,
// such as band and far, are listed in types.d.ts.

import { signOf } from "../core/number-text.js";
import { placeAddedVertex } from "../geometry/added-vertex.js";
import { pointsUpTo } from "../geometry/curves.js";
import { VERTEX_RADIUS } from "../geometry/points.js";
import { HAIRLINE } from "./brush.js";
import { arcOpacity, FADED_OPACITY } from "./fading.js";

/** @import {Brush} from "./brush.js" */

/** Each sign of weight has a line style of its own, so that colour is never the only cue. */
export const LINE_STYLES = /** @type {const} */ ({
  positive: { colour: "positive", width: 1.8, dash: [] },
  zero: { colour: "ink", width: 2.6, dash: [9, 6] },
  negative: { colour: "negative", width: 5, dash: [] },
});
const SIGNS_IN_PAINTING_ORDER = /** @type {const} */ (["positive", "zero", "negative"]);

/** From afar, a line that is not a hairline is at least this many pixels wide. */
const LEAST_LINE_PIXELS = 1.5;
const SHORTEST_PATH_WIDTH = 6;
/** An arc's line stops this far short of its target, because a thick line would show past the arrowhead's point. */
const ARROWHEAD_ROOM = 14;

// A band is a wide stroke of colour beneath an arc. These are the widths of the bands.
const GROUP_BAND = 76;
const TREE_EDGE_BAND = 56;
const TREE_BAND = 50;
const HIGHLIGHT_BAND = 36;
const STOP_BAND = 26;
/** However small the picture is, a band is at least its width divided by this, in pixels: 56 units keep 8 pixels. */
const BAND_UNITS_PER_PIXEL = 7;
const LEAST_PATTERNED_BAND_PIXELS = 6;

/** A dash of this length with round ends is a dot. */
const DOT = 0.1;
const ADDED_VERTEX_RADIUS = 21;
const ADDED_VERTEX_FONT_SIZE = 19;
const HALO_HEIGHT = 74;
const LEAST_HALO_PIXELS = 18;

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {boolean} hasBackdrop whether `paintBackdrop` has painted the faded arcs already
 */
export function paintArcs(brush, geometry, picture, hasBackdrop = false) {
  for (const group of picture.groups) paintGroup(brush, geometry, group, picture.strong);
  paintTree(brush, geometry, picture.tree);
  paintBands(brush, geometry, picture.cycle, brush.palette.alarm, HIGHLIGHT_BAND);
  if (picture.light) paintLight(brush, geometry, picture.light);
  paintLines(brush, geometry, picture, hasBackdrop ? (picture.strong ?? []) : geometry.curves.keys());
  paintShortestPaths(brush, geometry, picture.paths);
}

/**
 * Paints every arc faded, for a large graph that is seen from afar. The result is the same at every step.
 * @param {Brush} brush
 * @param {Geometry} geometry
 */
export function paintBackdrop(brush, geometry) {
  const { ctx, palette, pixel } = brush;
  const lines = geometry.curves.map(({ points }) => points);
  ctx.globalAlpha = FADED_OPACITY * hairlineOpacity(geometry);
  ctx.lineCap = "butt";
  brush.drawLines(lines, palette.positive, pixel * HAIRLINE);
  ctx.globalAlpha = 1;
}

// Highlights.

/**
 * Marks a contracted zero cycle, with a band beneath each of its arcs that the picture does not fade.
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {number[]} vertices
 * @param {Set<number> | null} strongArcs
 */
function paintGroup(brush, geometry, vertices, strongArcs) {
  const members = new Set(vertices);
  const arcsInside = [...(strongArcs ?? [])].filter((arc) => {
    const [u, v] = geometry.graph.arcs[arc];
    return members.has(u) && members.has(v);
  });
  paintBands(brush, geometry, arcsInside, brush.palette.tree, GROUP_BAND);
}

/**
 * Paints 𝒯 as wide, outlined bands, so that it shows on both sides of the snakes that lie on it.
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Tree | null} tree
 */
function paintTree(brush, geometry, tree) {
  const arcs = tree?.arcs ?? [];
  paintBands(brush, geometry, arcs, brush.palette["tree-edge"], TREE_EDGE_BAND);
  paintBands(brush, geometry, arcs, brush.palette.tree, TREE_BAND);
  if (tree?.roots.length) paintAddedVertex(brush, geometry, tree.roots);
}

/**
 * Paints s′, the vertex that the paper adds as the root of 𝒯, and the arcs from s′ to `roots`. Each of those arcs is an
 * outlined band with a dotted line on it.
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {number[]} roots
 */
function paintAddedVertex(brush, geometry, roots) {
  const { palette } = brush;
  const centre = placeAddedVertex(geometry, roots);
  const lines = roots.map((root) => [centre, geometry.points[root]]);
  brush.drawLines(lines, palette["tree-edge"], 18);
  brush.drawLines(lines, palette.tree, 14);
  brush.drawLines(lines, palette.muted, 2.5, brush.far ? [] : [DOT, 7]);
  brush.drawDisc(centre, ADDED_VERTEX_RADIUS, palette.tree, palette.muted);
  brush.setFont(ADDED_VERTEX_FONT_SIZE);
  brush.drawText("s′", centre, palette.ink);
}

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Light} light
 */
function paintLight(brush, geometry, { rivals = [], stops = [], arcs = [], would = [], vertices = [] }) {
  const { ctx, palette, pixel } = brush;
  const width = Math.max(HIGHLIGHT_BAND, LEAST_PATTERNED_BAND_PIXELS * pixel);

  // A rival's route is striped, so that colour is not its only cue.
  const stripes = [width / 3, width / 9];
  ctx.lineCap = "butt";
  brush.drawLines(linesInView(brush, geometry, rivals), palette.rival, width, stripes);

  const dots = [DOT, 0.85 * width];
  ctx.lineCap = "round";
  brush.drawLines(linesInView(brush, geometry, would), palette.glow, 0.7 * width, dots);

  paintBands(brush, geometry, stops, palette.alarm, STOP_BAND);
  paintBands(brush, geometry, arcs, palette.glow, HIGHLIGHT_BAND);

  const haloHeight = Math.max(HALO_HEIGHT, LEAST_HALO_PIXELS * pixel);
  for (const v of vertices) {
    const haloWidth = haloHeight + geometry.widths[v] - 2 * VERTEX_RADIUS;
    brush.drawPill({ ...geometry.points[v], w: haloWidth, h: haloHeight }, palette.glow);
  }
}

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {number[]} arcs
 * @param {string} colour
 * @param {number} width
 */
function paintBands(brush, geometry, arcs, colour, width) {
  const leastWidth = (width / BAND_UNITS_PER_PIXEL) * brush.pixel;
  brush.drawLines(linesInView(brush, geometry, arcs), colour, Math.max(width, leastWidth));
}

// The arcs' own lines.

/**
 * Paints the arcs' lines. The faintest come first, so that the strong arcs lie on top.
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {Iterable<number>} arcs
 */
function paintLines(brush, geometry, picture, arcs) {
  const { ctx, palette, pixel, far } = brush;
  // The lines get flat caps, because their ends are hidden anyway, and round caps on every dash are slow to draw.
  ctx.lineCap = "butt";
  const byOpacity = Map.groupBy(arcs, (arc) => arcOpacity(picture, arc));
  for (const [opacity, sameOpacity] of [...byOpacity].sort(([a], [b]) => a - b)) {
    const isInFocus = picture.focus && opacity === 1;
    const usesHairlines = far && !isInFocus;
    const bySign = Map.groupBy(sameOpacity, (arc) => signOf(picture.signs[arc]));
    for (const sign of SIGNS_IN_PAINTING_ORDER) {
      const { colour, width, dash } = LINE_STYLES[sign];
      const shown = arcsInView(brush, geometry, bySign.get(sign) ?? []);
      const shafts = shaftsOf(geometry, shown, far);
      ctx.globalAlpha = usesHairlines ? opacity * hairlineOpacity(geometry) : opacity;
      if (usesHairlines) brush.drawLines(shafts, palette[colour], pixel * HAIRLINE);
      else if (far) brush.drawLines(shafts, palette[colour], Math.max(width, LEAST_LINE_PIXELS * pixel));
      else brush.drawLines(shafts, palette[colour], width, [...dash], shown);
    }
  }
  ctx.globalAlpha = 1;
}

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {number[]} arcs
 */
function paintShortestPaths(brush, geometry, arcs) {
  const shafts = shaftsOf(geometry, arcsInView(brush, geometry, arcs), brush.far);
  brush.drawLines(shafts, brush.palette.accent, Math.max(SHORTEST_PATH_WIDTH, LEAST_LINE_PIXELS * brush.pixel));
}

/**
 * The opacity of the arcs from afar. It falls as their number grows, so that thousands do not hide the snakes.
 * @param {Geometry} geometry
 */
const hairlineOpacity = ({ curves }) => Math.min(0.7, 9 / Math.sqrt(curves.length));

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {number[]} arcs
 */
function arcsInView(brush, { points, graph }, arcs) {
  return arcs.filter((arc) => {
    const ends = graph.arcs[arc];
    return brush.mightShow(points[ends[0]], points[ends[1]]);
  });
}

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {number[]} arcs
 */
function linesInView(brush, geometry, arcs) {
  return arcsInView(brush, geometry, arcs).map((arc) => geometry.curves[arc].points);
}

/**
 * The arcs' lines as far as their arrowheads. From afar there are no arrowheads, so the lines are whole.
 * @param {Geometry} geometry
 * @param {number[]} arcs
 * @param {boolean} far
 */
function shaftsOf({ curves }, arcs, far) {
  if (far) return arcs.map((arc) => curves[arc].points);
  return arcs.map((arc) => pointsUpTo(curves[arc], curves[arc].end - ARROWHEAD_ROOM));
}

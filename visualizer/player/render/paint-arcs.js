// The layer beneath the snakes: highlights, 𝒯 and the arcs' lines.

import { signOf } from "../core/number-text.js";
import { RADIUS, upTo } from "../geometry/curves.js";
import { addedVertex } from "../geometry/graph-shapes.js";

/** @import {Brush} from "./brush.js" */

/** Each sign has a line of its own, so that colour is never the only cue. */
export const STYLES = /** @type {const} */ ({
  positive: { colour: "positive", width: 1.8, dash: [] },
  zero: { colour: "ink", width: 2.6, dash: [9, 6] },
  negative: { colour: "negative", width: 5, dash: [] },
});

const FADED = 0.3;

/** @param {Picture} picture @param {number} arc */
export function opacityOf({ focus, strong }, arc) {
  if (focus) return focus.arcs.has(arc) ? 1 : focus.rest;
  return !strong || strong.has(arc) ? 1 : FADED;
}

/** From afar, thousands of arcs must not hide the snakes. @param {Geometry} geometry */
const haze = ({ curves }) => Math.min(0.7, 9 / Math.sqrt(curves.length));

/** Every arc, faded, for a large graph seen from afar. It is the same at each step. @param {Brush} brush @param {Geometry} geometry */
export function paintGround(brush, geometry) {
  Object.assign(brush.ctx, { globalAlpha: FADED * haze(geometry), lineCap: "butt" });
  brush.lines(
    geometry.curves.map(({ points }) => points),
    brush.palette.positive,
    brush.pixel * 0.99,
  );
  brush.ctx.globalAlpha = 1;
}

/** @param {Brush} brush @param {Geometry} geometry @param {Picture} picture @param {boolean} grounded are the faded arcs there already? */
export function paintArcs(brush, geometry, picture, grounded = false) {
  const { ctx, palette, pixel, far } = brush;
  const { points, curves, graph } = geometry;
  const seen = (/** @type {number} */ arc) => brush.sees(points[graph.arcs[arc][0]], points[graph.arcs[arc][1]]);
  const lines = (/** @type {number[]} */ arcs) => arcs.filter(seen).map((arc) => curves[arc].points);
  // A thick line would show past the point of its arrowhead.
  const shafts = (/** @type {number[]} */ arcs) =>
    far ? lines(arcs) : arcs.filter(seen).map((arc) => upTo(curves[arc], curves[arc].end - 14));
  /** @param {number[]} arcs @param {string} colour @param {number} width */
  const band = (arcs, colour, width) => brush.lines(lines(arcs), colour, Math.max(width, (width / 7) * pixel));

  for (const group of picture.groups) {
    const members = new Set(group);
    band(
      [...(picture.strong ?? [])].filter((arc) => graph.arcs[arc].slice(0, 2).every((v) => members.has(+v))),
      palette.tree,
      76,
    );
  }
  // Wide and outlined, so that 𝒯 shows on both sides of the snakes that lie on it.
  band(picture.tree?.arcs ?? [], palette["tree-edge"], 56);
  band(picture.tree?.arcs ?? [], palette.tree, 50);
  if (picture.tree?.roots.length) {
    const added = addedVertex(geometry, picture.tree.roots);
    const spokes = picture.tree.roots.map((root) => [added, points[root]]);
    brush.lines(spokes, palette["tree-edge"], 18);
    brush.lines(spokes, palette.tree, 14);
    brush.lines(spokes, palette.muted, 2.5, far ? [] : [0.1, 7]);
    brush.disc(added, 21, palette.tree, palette.muted);
    brush.font(19);
    brush.text("s′", added, palette.ink);
  }
  band(picture.cycle, palette.alarm, 36);
  if (picture.light) {
    const { rivals = [], stops = [], arcs = [], would = [], vertices = [] } = picture.light;
    ctx.lineCap = "butt";
    const width = Math.max(36, 6 * pixel); // a rival's route is striped, so that colour is not its only cue
    brush.lines(lines(rivals), palette.rival, width, [width / 3, width / 9]);
    ctx.lineCap = "round";
    brush.lines(lines(would), palette.glow, 0.7 * width, [0.1, 0.85 * width]);
    band(stops, palette.alarm, 26);
    band(arcs, palette.glow, 36);
    for (const v of vertices) {
      const h = Math.max(74, 18 * pixel);
      brush.pill({ ...points[v], w: h + geometry.widths[v] - 2 * RADIUS, h }, palette.glow);
    }
  }

  ctx.lineCap = "butt"; // the ends are hidden, and round ones on every dash are slow
  const byOpacity = Map.groupBy(grounded ? (picture.strong ?? []) : curves.keys(), (arc) => opacityOf(picture, arc));
  for (const [opacity, arcs] of [...byOpacity].sort(([a], [b]) => a - b)) {
    const bySign = Map.groupBy(arcs, (arc) => signOf(picture.signs[arc]));
    for (const sign of /** @type {const} */ (["positive", "zero", "negative"])) {
      const { colour, width, dash } = STYLES[sign];
      const thin = far && !(picture.focus && opacity === 1); // hairlines are several times faster to draw
      ctx.globalAlpha = opacity * (thin ? haze(geometry) : 1);
      const drawn = thin ? pixel * 0.99 : Math.max(width, far ? 1.5 * pixel : 0);
      const some = (bySign.get(sign) ?? []).filter(seen);
      brush.lines(shafts(some), palette[colour], drawn, far ? [] : [...dash], far ? undefined : some);
    }
  }
  ctx.globalAlpha = 1;
  brush.lines(shafts(picture.paths), palette.accent, Math.max(6, 1.5 * pixel));
}

// The layer beneath the snakes: highlights, 𝒯 and the arcs' lines.

import { RADIUS, upTo } from "./curves.js";
import { addedVertex } from "./geometry.js";

/** @import {Brush} from "./brush.js" */

/** Each sign has a line of its own, so that colour is never the only cue. */
export const STYLES = /** @type {const} */ ({
  positive: { colour: "positive", width: 1.8, dash: [] },
  zero: { colour: "ink", width: 2.6, dash: [9, 6] },
  negative: { colour: "negative", width: 5, dash: [] },
});

/** @param {string} number */
export const signOf = (number) => (number === "0" ? "zero" : number[0] === "−" ? "negative" : "positive");

export const FADED = 0.3;

/** @param {Brush} brush @param {Geometry} geometry @param {Scene} scene */
export function paintArcs(brush, geometry, scene) {
  const { ctx, palette, pixel, far } = brush;
  const { points, curves, graph } = geometry;
  const seen = (/** @type {number} */ arc) => brush.sees(points[graph.arcs[arc][0]], points[graph.arcs[arc][1]]);
  const lines = (/** @type {number[]} */ arcs) => arcs.filter(seen).map((arc) => curves[arc].points);
  // A thick line would show past the point of its arrowhead.
  const shafts = (/** @type {number[]} */ arcs) =>
    far ? lines(arcs) : arcs.filter(seen).map((arc) => upTo(curves[arc], curves[arc].end - 14));
  /** @param {number[]} arcs @param {string} colour @param {number} width */
  const band = (arcs, colour, width) => brush.lines(lines(arcs), colour, Math.max(width, (width / 7) * pixel));

  for (const group of scene.groups) {
    const members = new Set(group);
    band(
      [...(scene.strong ?? [])].filter((arc) => graph.arcs[arc].slice(0, 2).every((v) => members.has(+v))),
      palette.tree,
      76,
    );
  }
  band(scene.tree?.arcs ?? [], palette.tree, 32);
  if (scene.tree?.roots.length) {
    const added = addedVertex(geometry, scene.tree.roots);
    const spokes = scene.tree.roots.map((root) => [added, points[root]]);
    brush.lines(spokes, palette.tree, 14);
    brush.lines(spokes, palette.muted, 2.5, far ? [] : [0.1, 7]);
    brush.disc(added, 21, palette.tree, palette.muted);
    brush.font(19);
    brush.text("s′", added, palette.ink);
  }
  band(scene.cycle, palette.alarm, 36);
  if (scene.light) {
    band(scene.light.stops, palette.alarm, 26);
    band(scene.light.arcs, palette.glow, 36);
    for (const v of scene.light.vertices) {
      const h = Math.max(74, 18 * pixel);
      brush.pill({ ...points[v], w: h + geometry.widths[v] - 2 * RADIUS, h }, palette.glow);
    }
  }

  ctx.lineCap = "butt"; // the ends are hidden, and round ones on every dash are slow
  for (const strong of scene.strong ? [false, true] : [true]) {
    /** @type {Record<keyof typeof STYLES, number[]>} */
    const bySign = { positive: [], zero: [], negative: [] };
    for (let arc = 0; arc < curves.length; arc++) {
      if ((scene.strong?.has(arc) ?? true) === strong) bySign[signOf(scene.signs[arc])].push(arc);
    }
    for (const sign of /** @type {const} */ (["positive", "zero", "negative"])) {
      const { colour, width, dash } = STYLES[sign];
      // Hairlines are several times faster to draw, and from afar thousands of arcs must not hide the snakes.
      ctx.globalAlpha = (strong ? 1 : FADED) * (far ? Math.min(0.7, 9 / Math.sqrt(curves.length)) : 1);
      brush.lines(shafts(bySign[sign]), palette[colour], far ? pixel * 0.99 : width, far ? [] : [...dash]);
    }
  }
  ctx.globalAlpha = 1;
  brush.lines(shafts(scene.paths), palette.accent, Math.max(6, 1.5 * pixel));
}

// A graph's small picture in My graphs. It is stored as three SVG paths: the arcs that are not negative, the negative
// arcs, and the vertices.

import { svg } from "../../core/dom.js";
import { extentOf } from "../../geometry/extent.js";

const WIDTH = 160;
const HEIGHT = 100;
const MARGIN = 10;
const MAX_SCALE = 0.3;
/** At most this many arcs are drawn. A graph with more gets every second arc, or every third, and so on. */
const MAX_LINES = 200;
/** A graph with more vertices than this gets no dots for them. */
const MAX_DOTS = 40;
/** A graph with more vertices than this gets no picture. */
const MAX_VERTICES = 4000;

/**
 * @param {Graph} graph
 * @returns {string[]} the three paths, or an empty list for a graph that gets no picture
 */
export function thumbnailPaths({ positions, arcs }) {
  if (!positions.length || positions.length > MAX_VERTICES || !positions.every(Boolean)) return [];
  const points = fittedPoints(positions);
  const stride = Math.ceil(arcs.length / MAX_LINES);
  const shownArcs = arcs.filter((_, i) => i % stride === 0);

  let otherArcs = "";
  let negativeArcs = "";
  for (const [u, v, weight] of shownArcs) {
    const line = `M${points[u]}L${points[v]}`;
    if (weight.startsWith("-")) negativeArcs += line;
    else otherArcs += line;
  }
  // A dot is a line of no length.
  const dots = points.length > MAX_DOTS ? [] : points.map((point) => `M${point}L${point}`);
  return [otherArcs, negativeArcs, dots.join("")];
}

/**
 * Each vertex's place in the thumbnail, as "x y".
 * @param {Graph["positions"]} positions
 */
function fittedPoints(positions) {
  const { left, top, width, height } = extentOf(positions.map(([x, y]) => ({ x, y })));
  const scale = Math.min((WIDTH - 2 * MARGIN) / width, (HEIGHT - 2 * MARGIN) / height, MAX_SCALE);
  return positions.map(([x, y]) => {
    const fittedX = Math.round(WIDTH / 2 + (x - left - width / 2) * scale);
    const fittedY = Math.round(HEIGHT / 2 + (y - top - height / 2) * scale);
    return `${fittedX} ${fittedY}`;
  });
}

/** @param {string[]} paths as `thumbnailPaths` gives them */
export function createThumbnail(paths) {
  const [, , dots] = paths;
  const isDrawn = paths.length > 0;
  const attributes = {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    class: isDrawn && !dots ? "thumbnail dense" : "thumbnail",
    "aria-hidden": "true",
  };
  if (!isDrawn) return svg("svg", attributes, svg("text", { x: WIDTH / 2, y: HEIGHT / 2 + 8 }, "not drawn"));
  return svg("svg", attributes, ...paths.map((d) => svg("path", { d })));
}

// Puts the drawings of a graph's components side by side, in about the screen's proportions. The method is next-fit
// strip packing: the drawings fill a row from the left, and one that does not fit starts the next row.

import { cheapest } from "../geometry/cheapest.js";
import { ASPECT_RATIO, extentOf } from "../geometry/extent.js";
import { ARC_LENGTH } from "./spacing.js";

const GAP = ARC_LENGTH;
const ROW_GAP = 0.85 * GAP;
/** The row widths that are tried, as multiples of the narrowest possible width. Rows are seldom filled to the end. */
const WIDTH_FACTORS = [1, 1.25, 1.6, 2];

/**
 * Returns each shape moved to its place. The first shape, which has the source, leads, and the others follow by size.
 * @param {Point[][]} shapes
 */
export function packComponents(shapes) {
  const extents = shapes.map(extentOf);
  const order = [...shapes.keys()].sort((a, b) => {
    if (a === 0 || b === 0) return a - b;
    return shapes[b].length - shapes[a].length;
  });

  /** @param {number} rowWidth */
  function packIntoRows(rowWidth) {
    /** @type {Point[][]} */
    const moved = [];
    let x = 0;
    let y = 0;
    let rowHeight = 0;
    for (const i of order) {
      const { left, top, width, height } = extents[i];
      if (x > 0 && x + width > rowWidth) {
        x = 0;
        y += rowHeight;
        rowHeight = 0;
      }
      moved[i] = shapes[i].map((point) => ({ x: point.x - left + x, y: point.y - top + y }));
      x = x + width + GAP;
      rowHeight = Math.max(rowHeight, height + ROW_GAP);
    }
    return moved;
  }

  const area = extents.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const widthIfTight = Math.sqrt(ASPECT_RATIO * area) - GAP;
  const narrowest = extents.reduce((widest, { width }) => Math.max(widest, width), widthIfTight);
  const packings = WIDTH_FACTORS.map((factor) => packIntoRows(factor * narrowest));
  return cheapest(packings, screenWidthFor);
}

/**
 * The width of the smallest screen that holds the shapes.
 * @param {Point[][]} shapes
 */
function screenWidthFor(shapes) {
  const { width, height } = extentOf(shapes.flat());
  return Math.max(width + GAP, ASPECT_RATIO * (height + GAP));
}

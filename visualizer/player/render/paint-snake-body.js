// Paints one snake's body and head: in full from near by, and as a line and a dot from afar. The painters' own words,
// such as pose, spine and lane, are listed in types.d.ts.

import { clamp } from "../core/math.js";
import { HAIRLINE } from "./brush.js";
import { snakeColours } from "./palette.js";
import { normalAt, POINT_SPACING, roundCorners, withWave } from "./snake-spine.js";

/** @import {Brush} from "./brush.js" */
/** @import {SpinePoint} from "./snake-spine.js" */

const OUTLINE_WIDTH = 1.4;
/** Half the body's width, as a share of its lane's width. */
const GIRTH = 0.38;
/** Half the body's width at the tip of the tail. */
const TIP_GIRTH = 0.6;
// The tail tapers over TAPERED_SHARE of the body, but over no more than LONGEST_TAPER. An exponent below 1 makes the
// taper bulge outwards.
const TAPERED_SHARE = 0.75;
const LONGEST_TAPER = 210;
const TAPER_EXPONENT = 0.65;

const DIAMOND_COLOUR = "#ffffff8c";
/** The first diamond is this far behind the head. */
const FIRST_DIAMOND = 26;
const DIAMOND_SPACING = 19;
/** A diamond is this many times as long as it is wide. */
const DIAMOND_STRETCH = 1.5;

/** From afar a snake is at least this wide, unless it is a hairline. */
const PLAIN_WIDTH = 13;
/** From afar a snake gets an eye if it is more than this many pixels wide. */
const PIXELS_FOR_AN_EYE = 2.6;

/**
 * @param {Brush} brush
 * @param {Pose} pose
 * @param {SpinePoint[]} plainSpine the spine without its wave. This function rounds its corners in place.
 */
export function paintDetailedSnake(brush, pose, plainSpine) {
  roundCorners(plainSpine);
  const spine = withWave(plainSpine, pose);
  paintBody(brush, pose, spine);
  paintDiamonds(brush, pose, spine);
  paintHead(brush, pose, spine[spine.length - 2], spine[spine.length - 1]);
}

/**
 * @param {Brush} brush
 * @param {Pose} pose
 * @param {SpinePoint[]} spine
 * @param {number} leastPixels the least width of the snake's line, in pixels
 */
export function paintPlainSnake(brush, pose, spine, leastPixels) {
  const { ctx, pixel, palette } = brush;
  const { fill, edge } = snakeColours(pose.colour);
  const isHairline = leastPixels <= 1;
  const width = Math.max(isHairline ? 0 : PLAIN_WIDTH, leastPixels * pixel) * pose.size;
  ctx.lineCap = "butt";
  ctx.lineJoin = "bevel";
  brush.drawLines([spine], fill, width);

  const head = spine[spine.length - 1];
  const headEdge = pose.first && !isHairline ? palette.ink : null;
  brush.drawDisc(head, width * 1.7, fill, headEdge, pixel * HAIRLINE);
  if (width > PIXELS_FOR_AN_EYE * pixel) brush.drawDisc(head, width * 0.55, "#fff", edge, pixel * HAIRLINE);
}

/**
 * Half the body's width at a point of its spine.
 * @param {Pose} pose
 * @param {SpinePoint} point
 */
function girthAt({ from, to, size }, { s, lane }) {
  const taperLength = Math.min((to - from) * TAPERED_SHARE, LONGEST_TAPER);
  const fullness = clamp((s - from) / taperLength, 0, 1) ** TAPER_EXPONENT;
  return size * (TIP_GIRTH + GIRTH * lane.width * fullness);
}

/**
 * One edge of the body, from the tail to the head.
 * @param {Pose} pose
 * @param {SpinePoint[]} spine
 * @param {number} side 1 for the left, and −1 for the right
 */
function flankOf(pose, spine, side) {
  return spine.map((point, i) => {
    const normal = normalAt(spine, i);
    const reach = side * girthAt(pose, point);
    return { x: point.x + normal.x * reach, y: point.y + normal.y * reach };
  });
}

/**
 * @param {Brush} brush
 * @param {Pose} pose
 * @param {SpinePoint[]} spine
 */
function paintBody(brush, pose, spine) {
  const { fill, edge } = snakeColours(pose.colour);
  brush.ctx.beginPath();
  brush.addToPath([...flankOf(pose, spine, 1), ...flankOf(pose, spine, -1).reverse()]);
  brush.ctx.closePath();
  brush.paintPath(fill, edge, OUTLINE_WIDTH);
}

/**
 * Paints the diamonds down the snake's back. They are spaced from the head, so that they travel with the head.
 * @param {Brush} brush
 * @param {Pose} pose
 * @param {SpinePoint[]} spine
 */
function paintDiamonds(brush, pose, spine) {
  const { ctx } = brush;
  ctx.beginPath();
  let s = pose.to - FIRST_DIAMOND;
  for (let i = spine.length - 2; i > 0; i--) {
    const rear = spine[i];
    const front = spine[i + 1];
    const isCoarse = front.s - rear.s > 3 * POINT_SPACING;
    for (; s >= rear.s; s -= DIAMOND_SPACING) {
      if (isCoarse) continue;
      const share = (s - rear.s) / (front.s - rear.s);
      const x = rear.x + (front.x - rear.x) * share;
      const y = rear.y + (front.y - rear.y) * share;
      const normal = normalAt(spine, i);
      const halfWidth = girthAt(pose, rear) * 0.5;
      const acrossX = normal.x * halfWidth;
      const acrossY = normal.y * halfWidth;
      ctx.moveTo(x + acrossX, y + acrossY);
      ctx.lineTo(x - acrossY * DIAMOND_STRETCH, y + acrossX * DIAMOND_STRETCH);
      ctx.lineTo(x - acrossX, y - acrossY);
      ctx.lineTo(x + acrossY * DIAMOND_STRETCH, y - acrossX * DIAMOND_STRETCH);
    }
  }
  brush.paintPath(DIAMOND_COLOUR);
}

/**
 * @param {Brush} brush
 * @param {Pose} pose
 * @param {Point} neck
 * @param {Point} head
 */
function paintHead(brush, pose, neck, head) {
  const { ctx } = brush;
  const { fill, edge } = snakeColours(pose.colour);
  // The numbers below draw a head that lies at the origin and faces right.
  ctx.save();
  ctx.translate(head.x, head.y);
  ctx.rotate(Math.atan2(head.y - neck.y, head.x - neck.x));
  ctx.scale(pose.size, pose.size);

  ctx.beginPath();
  ctx.moveTo(-17, -7.5);
  ctx.bezierCurveTo(-11, -18, 6, -14, 16, -5);
  ctx.quadraticCurveTo(20, 0, 16, 5);
  ctx.bezierCurveTo(6, 14, -11, 18, -17, 7.5);
  brush.paintPath(fill, edge, OUTLINE_WIDTH);

  for (const side of [-1, 1]) {
    const eye = { x: 0, y: 7 * side };
    const pupil = { x: 1.6, y: 6.6 * side };
    const nostril = { x: 13, y: 2.4 * side };
    brush.drawDisc(eye, 5.2, "#fff", edge, 1);
    brush.drawDisc(pupil, 2.7, "#111");
    brush.drawDisc(nostril, 0.9, edge);
  }
  ctx.restore();
}

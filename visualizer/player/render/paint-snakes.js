// Paints the snakes' own layer: rings, bodies, ghosts and name tags. It runs at every frame of a slide.

import { distance, VERTEX_RADIUS } from "../geometry/points.js";
import { BOLD, HAIRLINE } from "./brush.js";
import { paintDetailedSnake, paintPlainSnake } from "./paint-snake-body.js";
import { snakeColours } from "./palette.js";
import { TAG_FONT_SIZE, tagBox, tagText } from "./snake-placement.js";
import { spineOf } from "./snake-spine.js";

/** @import {Brush} from "./brush.js" */

// A snake outside the spotlight has this share of the opacity of the faded arcs, or of the default if none are faded.
const FADED_SHARE = 0.8;
const DEFAULT_FADED_OPACITY = 0.35;

// From afar, a snake is at least this many pixels wide.
const PLAIN_PIXELS = 2;
const SPOTLIT_PIXELS = 5;
/** From afar, more snakes than this are hairlines, which are several times faster to draw. */
const MOST_THICK_SNAKES = 400;

/** A tag that stands this far from its owner is tied to it by a line. */
const TIE_DISTANCE = 40;
/** That line starts this far from the owner's centre. */
const TIE_GAP = 16;
const TIE_WIDTH = 1.6;

const GHOST_RADIUS = 11;
const GHOST_DOT_RADIUS = 4.5;
const GHOST_CROSS_REACH = 4;
const GHOST_TAG_DASH = [4, 4];

/** A ripple spreads this far beyond its vertex. */
const RIPPLE_REACH = 55;
const RIPPLE_WIDTH = 9;
const RIPPLE_OPACITY = 0.7;
/** A collar is this much wider and taller than its vertex. */
const COLLAR_GROWTH = 15;

/**
 * @param {Brush} brush
 * @param {Geometry} geometry
 * @param {SnakeLayer} layer
 * @param {Pick<Picture, "spotlight" | "focus">} picture
 */
export function paintSnakes(brush, geometry, { poses, ghosts, rings }, { spotlight, focus }) {
  const { ctx } = brush;
  const fadedOpacity = focus?.rest ?? DEFAULT_FADED_OPACITY;
  const usualPixels = poses.length > MOST_THICK_SNAKES ? HAIRLINE : PLAIN_PIXELS;
  /**
   * @param {string} name
   * @param {number} alpha
   */
  const opacityOf = (name, alpha) => (!spotlight || spotlight.has(name) ? alpha : alpha * FADED_SHARE * fadedOpacity);
  /** @param {Curve} curve */
  const isDetailed = ({ points }) => !brush.far && brush.mightShow(points[0], points[points.length - 1]);

  for (const ring of rings) {
    if (ring.grown) paintRing(brush, ring, opacityOf(ring.name, 1));
  }

  const heads = [];
  for (const pose of poses) {
    const spine = spineOf(geometry, pose, isDetailed);
    if (spine.length < 2) continue;
    ctx.globalAlpha = opacityOf(pose.name, pose.alpha);
    if (brush.far) paintPlainSnake(brush, pose, spine, spotlight?.has(pose.name) ? SPOTLIT_PIXELS : usualPixels);
    else if (spine.some((point) => brush.mightShow(point))) paintDetailedSnake(brush, pose, spine);
    heads.push({ pose, head: spine[spine.length - 1] });
  }

  // Ghosts and tags come last, so that no body covers them.
  brush.setFont(TAG_FONT_SIZE * brush.boost, BOLD);
  for (const ghost of ghosts) {
    ctx.globalAlpha = opacityOf(ghost.name, ghost.alpha);
    if (ghost.alpha && brush.mightShow(ghost.at)) paintGhost(brush, ghost);
  }
  for (const { pose, head } of heads) {
    ctx.globalAlpha = opacityOf(pose.name, pose.alpha);
    if (brush.mightShow(head)) paintTag(brush, pose, head);
  }
  ctx.globalAlpha = 1;
}

/**
 * Paints a ripple that settles into a collar where two snakes have joined.
 * @param {Brush} brush
 * @param {Ring} ring
 * @param {number} opacity
 */
function paintRing(brush, { at, width, colour, grown }, opacity) {
  const { ctx } = brush;
  const { fill } = snakeColours(colour);
  ctx.globalAlpha = opacity * RIPPLE_OPACITY * Math.sin(Math.PI * grown);
  brush.drawDisc(at, VERTEX_RADIUS + RIPPLE_REACH * grown, null, fill, RIPPLE_WIDTH);
  ctx.globalAlpha = opacity * grown;
  brush.drawPill({ ...at, w: width + COLLAR_GROWTH, h: 2 * VERTEX_RADIUS + COLLAR_GROWTH }, fill);
}

/**
 * A ghost is a circle with a cross in it, or with a dot if it is faint.
 * @param {Brush} brush
 * @param {Ghost} ghost
 */
function paintGhost(brush, { colour, text, at, tag, faint }) {
  const { paper, ink, muted } = brush.palette;
  const { fill } = snakeColours(colour);
  if (tag) paintTie(brush, at, tag, fill);
  brush.drawDisc(at, GHOST_RADIUS, paper, fill, 3);
  if (faint) brush.drawDisc(at, GHOST_DOT_RADIUS, fill);
  else brush.drawLines(crossAt(at), ink, 2);

  if (!tag) return;
  brush.ctx.setLineDash(GHOST_TAG_DASH);
  brush.drawPill(tag, paper, fill);
  brush.ctx.setLineDash([]);
  brush.drawText(text, tag, muted);
}

/**
 * The two lines of a ×.
 * @param {Point} centre
 */
function crossAt({ x, y }) {
  return [1, -1].map((slope) => [
    { x: x - GHOST_CROSS_REACH, y: y - GHOST_CROSS_REACH * slope },
    { x: x + GHOST_CROSS_REACH, y: y + GHOST_CROSS_REACH * slope },
  ]);
}

/**
 * @param {Brush} brush
 * @param {Pose} pose
 * @param {Point} head
 */
function paintTag(brush, pose, head) {
  const box = tagBox(pose, head, brush.boost);
  if (!box) return;
  const { fill, edge, ink } = snakeColours(pose.colour);
  paintTie(brush, head, box, fill);
  brush.drawPill(box, fill, edge);
  brush.drawText(tagText(pose), box, ink);
}

/**
 * Ties a tag to its owner, if it had to stand far off.
 * @param {Brush} brush
 * @param {Point} owner
 * @param {Box} tag
 * @param {string} colour
 */
function paintTie(brush, owner, tag, colour) {
  const length = distance(owner, tag);
  if (length < TIE_DISTANCE) return;
  const start = {
    x: owner.x + ((tag.x - owner.x) * TIE_GAP) / length,
    y: owner.y + ((tag.y - owner.y) * TIE_GAP) / length,
  };
  brush.drawLines([[start, tag]], colour, TIE_WIDTH);
}

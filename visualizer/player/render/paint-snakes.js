// Paints the snakes' own layer: rings, bodies, ghosts and name tags. This runs at every frame of a slide. The painters'
// own words, such as ring, pose and spotlight, are listed in types.d.ts.

import { distance, VERTEX_RADIUS } from "../geometry/points.js";
import { BOLD, HAIRLINE } from "./brush.js";
import { paintDetailedSnake, paintPlainSnake } from "./paint-snake-body.js";
import { snakeColours } from "./palette.js";
import { TAG_FONT_SIZE, tagBox, tagText } from "./snake-placement.js";
import { spineOf } from "./snake-spine.js";

/** @import {Brush} from "./brush.js" */

// A snake outside the spotlight has FADED_SHARE of the opacity of the arcs outside the focus. If the picture has no
// focus, the snake has that share of DEFAULT_FADED_OPACITY.
const FADED_SHARE = 0.8;
const DEFAULT_FADED_OPACITY = 0.35;

// From afar, a snake is at least this many pixels wide.
const PLAIN_PIXELS = 2;
const SPOTLIT_PIXELS = 5;
/** From afar, if there are more snakes than this, they are drawn as hairlines, which is several times faster. */
const MOST_THICK_SNAKES = 400;

/** A tag that stands at least this far from its snake's head or its ghost gets a leader line. */
const LEADER_DISTANCE = 40;
/** The leader line starts this far from the centre of the head or the ghost. */
const LEADER_GAP = 16;
const LEADER_WIDTH = 1.6;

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
 * Paints a ghost and its tag. A ghost is a circle with a cross in it, or with a dot if the ghost is faint.
 * @param {Brush} brush
 * @param {Ghost} ghost
 */
function paintGhost(brush, { colour, text, at, tag, faint }) {
  const { paper, ink, muted } = brush.palette;
  const { fill } = snakeColours(colour);
  if (tag) paintLeader(brush, at, tag, fill);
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
  paintLeader(brush, head, box, fill);
  brush.drawPill(box, fill, edge);
  brush.drawText(tagText(pose), box, ink);
}

/**
 * Draws a leader line from a head or a ghost to its tag, if the tag had to stand far off.
 * @param {Brush} brush
 * @param {Point} owner
 * @param {Box} tag
 * @param {string} colour
 */
function paintLeader(brush, owner, tag, colour) {
  const length = distance(owner, tag);
  if (length < LEADER_DISTANCE) return;
  const start = {
    x: owner.x + ((tag.x - owner.x) * LEADER_GAP) / length,
    y: owner.y + ((tag.y - owner.y) * LEADER_GAP) / length,
  };
  brush.drawLines([[start, tag]], colour, LEADER_WIDTH);
}

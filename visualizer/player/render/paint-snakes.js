// The snakes' own layer, repainted at every frame of a move.

import { clamp, distance, pointAt, RADIUS } from "../geometry/curves.js";
import { skin } from "./palette.js";
import { TAG_SIZE, tagSize, tagText } from "./snake-placement.js";

/** @import {Brush} from "./brush.js" */
/** @typedef {Point & {s: number, lane: Lane}} Joint */

export const WAVELENGTH = 84;
const SWAY = 5;
const GIRTH = 0.38; // half the body's width, as a share of its lane's

const CROWD = 400; // snakes; more are hairlines from afar, which are several times faster to draw
const JOINT = 6; // apart

/**
 * Points along a pose, tail first.
 * @param {Geometry} geometry
 * @param {Pose} pose
 * @param {(curve: Curve) => boolean} detailed
 */
export function spineOf({ curves }, { track, from, to }, detailed) {
  /** @type {Joint[]} */
  const spine = [];
  let start = 0;
  for (let i = 0; i < track.arcs.length && start < to; i++) {
    const curve = curves[track.arcs[i]];
    const first = Math.max(from - start, 0);
    const last = Math.min(to - start, curve.length);
    const coarse = curve.points.length > 2 ? 4 : 1;
    const pieces = detailed(curve) ? clamp(Math.ceil((last - first) / JOINT), 1, 160) : coarse;
    for (let k = spine.length ? 1 : 0; k <= pieces && last > first; k++) {
      const s = first + ((last - first) * k) / pieces;
      const { x, y, nx, ny } = pointAt(curve, s);
      spine.push({
        x: x + nx * track.lanes[i].shift,
        y: y + ny * track.lanes[i].shift,
        s: start + s,
        lane: track.lanes[i],
      });
    }
    start += curve.length;
  }
  return spine;
}

/** @param {Brush} brush @param {Geometry} geometry @param {SnakeLayer} layer @param {Pick<Picture, "spotlight" | "focus">} picture */
export function paintSnakes(brush, geometry, { poses, ghosts, rings }, { spotlight, focus }) {
  const { ctx } = brush;
  const opacity = (/** @type {{name: string, alpha: number}} */ { name, alpha }) =>
    !spotlight || spotlight.has(name) ? alpha : alpha * 0.8 * (focus?.rest ?? 0.35);
  for (const ring of rings) if (ring.grown) paintRing(brush, ring, opacity({ name: ring.name, alpha: 1 }));
  const detailed = (/** @type {Curve} */ { points }) => !brush.far && brush.sees(points[0], points[points.length - 1]);
  const heads = [];
  for (const pose of poses) {
    const spine = spineOf(geometry, pose, detailed);
    if (spine.length < 2) continue;
    ctx.globalAlpha = opacity(pose);
    if (brush.far) paintPlain(brush, pose, spine, spotlight?.has(pose.name) ? 5 : poses.length > CROWD ? 0.99 : 2);
    else if (spine.some((joint) => brush.sees(joint))) paintBody(brush, pose, slither(spine, pose));
    heads.push({ pose, at: spine[spine.length - 1] });
  }
  brush.font(TAG_SIZE * brush.boost, 700);
  for (const ghost of ghosts) {
    ctx.globalAlpha = opacity(ghost);
    if (ghost.alpha && brush.sees(ghost.at)) paintGhost(brush, ghost);
  }
  for (const { pose, at } of heads) {
    ctx.globalAlpha = opacity(pose);
    if (pose.tag && brush.sees(at)) paintTag(brush, pose, at, pose.tag);
  }
  ctx.globalAlpha = 1;
}

/** @param {Point[]} line @param {number} i */
function normalAt(line, i) {
  const [a, b] = [line[Math.max(0, i - 1)], line[Math.min(line.length - 1, i + 1)]];
  const length = distance(a, b) || 1;
  return { x: (b.y - a.y) / length, y: (a.x - b.x) / length };
}

/** Rounds the corners and adds the wave, which dies out at the neck. @param {Joint[]} spine @param {Pose} pose */
function slither(spine, { to, wave, size }) {
  const close = (/** @type {number} */ i) =>
    i > 0 && i < spine.length - 1 && spine[i + 1].s - spine[i - 1].s < 5 * JOINT;
  for (let pass = 0; pass < 3; pass++) {
    for (let i = 1; i < spine.length - 1; i++) {
      if (!close(i)) continue;
      spine[i].x = (spine[i - 1].x + 2 * spine[i].x + spine[i + 1].x) / 4;
      spine[i].y = (spine[i - 1].y + 2 * spine[i].y + spine[i + 1].y) / 4;
    }
  }
  return spine.map(({ x, y, s, lane }, i) => {
    const room = 1 - 0.08 * Math.min(Math.abs(lane.shift), 10); // snakes side by side must not cross
    const reach = close(i) || !i ? SWAY * room * size * clamp((to - s - 8) / 30, 0, 1) : 0;
    const sway = reach * Math.sin(2 * Math.PI * ((to - s) / WAVELENGTH - wave));
    const normal = normalAt(spine, i);
    return { x: x + normal.x * sway, y: y + normal.y * sway, s, lane };
  });
}

/** @param {Brush} brush @param {Pose} pose @param {Joint[]} spine */
function paintBody(brush, pose, spine) {
  const { ctx } = brush;
  const { fill, edge } = skin(pose.colour);
  const taper = Math.min((pose.to - pose.from) * 0.75, 210);
  const girth = (/** @type {Joint} */ { s, lane }) =>
    pose.size * (0.6 + GIRTH * lane.width * clamp((s - pose.from) / taper, 0, 1) ** 0.65);
  const side = (/** @type {number} */ sign) =>
    spine.map((joint, i) => {
      const [normal, reach] = [normalAt(spine, i), sign * girth(joint)];
      return { x: joint.x + normal.x * reach, y: joint.y + normal.y * reach };
    });
  ctx.beginPath();
  brush.trace([...side(1), ...side(-1).reverse()]);
  ctx.closePath();
  brush.finish(fill, edge, 1.4);

  // Diamonds down the back, counted from the head so that they travel with it.
  ctx.beginPath();
  for (let i = spine.length - 2, s = pose.to - 26; i > 0; i--) {
    const [a, b] = [spine[i], spine[i + 1]];
    for (; s >= a.s; s -= 19) {
      if (b.s - a.s > 3 * JOINT) continue;
      const [t, normal, r] = [(s - a.s) / (b.s - a.s), normalAt(spine, i), girth(a) * 0.5];
      const [x, y] = [a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t];
      ctx.moveTo(x + normal.x * r, y + normal.y * r);
      ctx.lineTo(x - normal.y * r * 1.5, y + normal.x * r * 1.5);
      ctx.lineTo(x - normal.x * r, y - normal.y * r);
      ctx.lineTo(x + normal.y * r * 1.5, y - normal.x * r * 1.5);
    }
  }
  brush.finish("#ffffff8c");
  paintHead(brush, pose, spine[spine.length - 2], spine[spine.length - 1]);
}

/** @param {Brush} brush @param {Pose} pose @param {Point} neck @param {Point} at */
function paintHead(brush, pose, neck, at) {
  const { ctx } = brush;
  const { fill, edge } = skin(pose.colour);
  ctx.save();
  ctx.translate(at.x, at.y);
  ctx.rotate(Math.atan2(at.y - neck.y, at.x - neck.x));
  ctx.scale(pose.size, pose.size);
  ctx.beginPath();
  ctx.moveTo(-17, -7.5);
  ctx.bezierCurveTo(-11, -18, 6, -14, 16, -5);
  ctx.quadraticCurveTo(20, 0, 16, 5);
  ctx.bezierCurveTo(6, 14, -11, 18, -17, 7.5);
  brush.finish(fill, edge, 1.4);
  for (const side of [-1, 1]) {
    brush.disc({ x: 0, y: 7 * side }, 5.2, "#fff", edge, 1);
    brush.disc({ x: 1.6, y: 6.6 * side }, 2.7, "#111");
    brush.disc({ x: 13, y: 2.4 * side }, 0.9, edge);
  }
  ctx.restore();
}

/**
 * From afar: a line and a dot.
 * @param {Brush} brush
 * @param {Pose} pose
 * @param {Joint[]} spine
 * @param {number} pixels wide, at least
 */
function paintPlain(brush, pose, spine, pixels) {
  const { ctx, pixel } = brush;
  const { fill, edge } = skin(pose.colour);
  const width = Math.max(pixels > 1 ? 13 : 0, pixels * pixel) * pose.size;
  ctx.lineCap = "butt";
  ctx.lineJoin = "bevel";
  brush.lines([spine], fill, width);
  brush.disc(
    spine[spine.length - 1],
    width * 1.7,
    fill,
    pose.first && pixels > 1 ? brush.palette.ink : null,
    pixel * 0.99,
  );
  if (width > 2.6 * pixel) brush.disc(spine[spine.length - 1], width * 0.55, "#fff", edge, pixel * 0.99);
}

/** @param {Brush} brush @param {Pose} pose @param {Point} head @param {Point} offset */
function paintTag(brush, pose, head, offset) {
  const { fill, edge, ink } = skin(pose.colour);
  const box = { x: head.x + offset.x, y: head.y + offset.y, ...tagSize(tagText(pose), brush.boost) };
  leader(brush, head, box, fill);
  brush.pill(box, fill, edge);
  brush.text(tagText(pose), box, ink);
}

/**
 * Ties a tag that had to stand far off to its owner.
 * @param {Brush} brush
 * @param {Point} owner
 * @param {Box} box
 * @param {string} colour
 */
function leader(brush, owner, box, colour) {
  const far = distance(owner, box);
  if (far < 40) return;
  const start = { x: owner.x + ((box.x - owner.x) * 16) / far, y: owner.y + ((box.y - owner.y) * 16) / far };
  brush.lines([[start, box]], colour, 1.6);
}

/** @param {Brush} brush @param {Ghost} ghost */
function paintGhost(brush, { colour, text, at, tag, faint }) {
  const { paper, ink, muted } = brush.palette;
  const { fill } = skin(colour);
  if (tag) leader(brush, at, tag, fill);
  brush.disc(at, 11, paper, fill, 3);
  const cross = [1, -1].map((slope) => [-4, 4].map((reach) => ({ x: at.x + reach, y: at.y + reach * slope })));
  if (faint) brush.disc(at, 4.5, fill);
  else brush.lines(cross, ink, 2);
  if (!tag) return;
  brush.ctx.setLineDash([4, 4]);
  brush.pill(tag, paper, fill);
  brush.ctx.setLineDash([]);
  brush.text(text, tag, muted);
}

/** A ripple that settles into a collar where two snakes have joined. @param {Brush} brush @param {Ring} ring @param {number} opacity */
function paintRing(brush, { at, width, colour, grown }, opacity) {
  const { ctx } = brush;
  const { fill } = skin(colour);
  ctx.globalAlpha = opacity * 0.7 * Math.sin(Math.PI * grown);
  brush.disc(at, RADIUS + 55 * grown, null, fill, 9);
  ctx.globalAlpha = opacity * grown;
  brush.pill({ ...at, w: width + 15, h: 2 * RADIUS + 15 }, fill);
}

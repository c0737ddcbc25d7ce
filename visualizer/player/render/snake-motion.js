// Moves the snakes between two steps. They crawl along the chain of relaxations that Python recorded. Throughout, `t`
// is the share of the step's time that has passed, from 0 to 1. The painters' own words, such as pose, track and lane,
// are listed in types.d.ts.

import { clamp, lerp } from "../core/math.js";
import { laneWidth } from "../geometry/arc-shapes.js";
import { headRestDistance } from "../geometry/curves.js";
import { pointTowards } from "../geometry/points.js";
import { pathTo, vanishes } from "../model/reel.js";
import { distanceToHead, TAIL_TIP } from "./snake-placement.js";
import { WAVELENGTH } from "./snake-spine.js";

/**
 * What is painted of one snake at the time t.
 * @typedef {(t: number) => Pose[]} SnakeAnimation
 */

/** A snake that lives on stops crawling at this time. */
const SURVIVOR_STOPS = 0.9;
/** What is new in the step's picture fades in from this time on. */
const FADE_IN_STARTS = 0.8;
/**
 * When a snake splits, at most this many children start with its whole tail. The rest start on its head's arc alone,
 * since hundreds of children need not each carry a copy.
 */
const MOST_COPIES_OF_A_TAIL = 4;
const SHORTEST_BODY = 20;
/** The lane of a snake that has an arc to itself. */
const SOLE_LANE = { shift: 0, width: laneWidth(1) };

/**
 * The time at which a snake that vanishes stops crawling.
 * @param {boolean} travels whether the snake crawls beyond the arc that was its head
 */
const vanisherStops = (travels) => (travels ? 0.6 : 0.25);

/**
 * @param {Geometry} geometry
 * @param {SnakePlacement} before
 * @param {SnakePlacement} after
 * @param {Snapshot} snapshot the snapshot after the step
 * @returns {(t: number) => SnakeLayer}
 */
export function createSnakeMotion(geometry, before, after, snapshot) {
  const animations = animateSnakes(geometry, before, after, snapshot);
  return (t) => ({
    poses: animations.flatMap((posesAt) => posesAt(t)),
    ghosts: [
      ...before.ghosts.map((ghost) => ({ ...ghost, alpha: 1 - ease(t, 0, 0.2) })),
      ...after.ghosts.map((ghost) => ({ ...ghost, alpha: ease(t, FADE_IN_STARTS, 1) })),
    ],
    rings: after.rings.map((ring) => ({ ...ring, grown: ease(t, 0.5, 1) })),
  });
}

/**
 * For each vertex whose potential falls in a step, the time at which a snake reaches the vertex.
 * @param {Geometry} geometry
 * @param {Snapshot} snapshot the snapshot after the step
 */
export function arrivalTimes({ graph, curves }, snapshot) {
  const via = snapshot.frame.via ?? {};
  const movesByHead = new Map(snapshot.moves.map((move) => [move.head, move]));
  /** @param {number} arc */
  const lengthBeyondHead = (arc) => curves[arc].length - headRestDistance(curves[arc]);
  /**
   * The arc at which a chain of relaxations starts, and the distance from the head that rests there to the chain's end.
   * @param {number} lastArc
   */
  function chainEndingWith(lastArc) {
    const [head, ...rest] = pathTo(graph, via, lastArc);
    return { head, length: rest.reduce((sum, arc) => sum + curves[arc].length, lengthBeyondHead(head)) };
  }

  /** @type {Map<number, number>} */
  const times = new Map();
  for (const [v, arc] of Object.entries(via)) {
    const { head, length } = chainEndingWith(arc);
    const { end, outcome } = movesByHead.get(head) ?? { end: head, outcome: "absorbed" };
    const wholeCrawl = chainEndingWith(end).length - lengthBeyondHead(end);
    const shareOfCrawl = Math.min(1, length / Math.max(wholeCrawl, 1));
    const stopTime = vanishes(outcome) ? vanisherStops(end !== head) : SURVIVOR_STOPS;
    times.set(Number(v), inverseEase(shareOfCrawl) * stopTime);
  }
  return times;
}

/**
 * @param {Geometry} geometry
 * @param {SnakePlacement} before
 * @param {SnakePlacement} after
 * @param {Snapshot} snapshot
 * @returns {SnakeAnimation[]} in the order in which they are painted
 */
function animateSnakes(geometry, before, after, snapshot) {
  /** @param {number} arc */
  const chainTo = (arc) => pathTo(geometry.graph, snapshot.frame.via ?? {}, arc);
  /** @type {SnakeAnimation[]} */
  const animations = [];
  /**
   * By the head of a snake before the step: how many snakes come from it.
   * @type {Map<number, number>}
   */
  const childCounts = new Map();

  for (const { head, forebear } of snapshot.snakes) {
    const olderSiblings = childCounts.get(forebear) ?? 0;
    childCounts.set(forebear, olderSiblings + 1);
    const parent = before.byHead.get(forebear);
    const child = after.byHead.get(head);
    if (!parent || !child) continue;
    const start = olderSiblings < MOST_COPIES_OF_A_TAIL ? parent : withoutTail(geometry, parent);
    animations.push(animateSurvivor(geometry, start, child, chainTo(head), olderSiblings === 0));
  }

  for (const { head, outcome, end } of snapshot.moves) {
    const start = before.byHead.get(head);
    if (!start || childCounts.has(head)) continue;
    const chain = chainTo(end);
    const route = chain.includes(head) ? chain.slice(chain.indexOf(head)) : [head];
    const animate = vanishes(outcome) ? animateVanishing : animateMerging;
    // A snake that ends is painted beneath those that live on.
    animations.unshift(animate(geometry, start, route));
  }
  return animations;
}

// The three things that can happen to a snake: it survives, vanishes or merges. In each function, `route` is the arcs
// that the snake crawls along, starting with the arc that was its head.

/**
 * The snake crawls to its new place, and draws its tail in after it.
 * @param {Geometry} geometry
 * @param {Pose} start
 * @param {Pose} end
 * @param {number[]} route
 * @param {boolean} isEldest Of a snake's children, only the eldest sets out with its name tag.
 * @returns {SnakeAnimation}
 */
function animateSurvivor(geometry, start, end, route, isEldest) {
  const poseAt = crawlAlong(geometry, start, route);
  const { track, to } = poseAt(1);

  // The snake's new tail is the longest zero path, which need not be the way that it crawled. So `track` and
  // `end.track` may start differently. They agree from index `firstShared` of `track` on, where `track.arcs[i]` is
  // `end.track.arcs[i - offset]`.
  const offset = track.arcs.length - end.track.arcs.length;
  let firstShared = track.arcs.length - 1;
  while (
    firstShared > Math.max(0, offset) &&
    track.arcs[firstShared - 1] === end.track.arcs[firstShared - 1 - offset]
  ) {
    firstShared--;
  }
  const sharesWholeTail = firstShared === offset;
  const finalTip = to - distanceToHead(geometry, track.arcs.slice(firstShared)) + TAIL_TIP;

  return (t) => {
    const progress = ease(t, 0, SURVIVOR_STOPS);
    const lanes = track.lanes.map((lane, i) =>
      i < firstShared ? lane : mixLanes(lane, end.track.lanes[i - offset], progress),
    );
    const pose = { ...poseAt(progress), track: { arcs: track.arcs, lanes } };
    pose.from = Math.min(lerp(TAIL_TIP, finalTip, ease(t, 0.3, 1)), pose.to - SHORTEST_BODY);
    if (start.tag && end.tag) pose.tag = swingTag(start.tag, end.tag, progress);
    if (progress > 0.5) {
      pose.name = end.name;
      pose.colour = end.colour;
      pose.first = end.first;
    } else if (!isEldest) {
      pose.tag = null;
    }
    if (sharesWholeTail || t < FADE_IN_STARTS) return [pose];
    const withNewTail = { ...end, alpha: ease(t, FADE_IN_STARTS, 1) };
    return [withNewTail, pose];
  };
}

/**
 * The snake crawls as far as it got, and then shrinks away there.
 * @param {Geometry} geometry
 * @param {Pose} start
 * @param {number[]} route
 * @returns {SnakeAnimation}
 */
function animateVanishing(geometry, start, route) {
  const poseAt = crawlAlong(geometry, start, route);
  const stopTime = vanisherStops(route.length > 1);
  return (t) => {
    const size = 1 - ease(t, stopTime + 0.1, 0.95);
    if (!size) return [];
    const pose = poseAt(ease(t, 0, stopTime));
    const from = lerp(pose.from, pose.to - 2, ease(t, stopTime - 0.2, 0.9));
    return [{ ...pose, from, size, tag: size > 0.5 ? pose.tag : null }];
  };
}

/**
 * The snake crawls along with the snake that has caught it, and fades into that snake.
 * @param {Geometry} geometry
 * @param {Pose} start
 * @param {number[]} route
 * @returns {SnakeAnimation}
 */
function animateMerging(geometry, start, route) {
  const poseAt = crawlAlong(geometry, start, route);
  return (t) => {
    const pose = poseAt(ease(t, 0.35, 0.9));
    return [{ ...pose, alpha: 1 - ease(t, 0.65, 0.95) }];
  };
}

// Poses.

/**
 * @param {Geometry} geometry
 * @param {Pose} start
 * @param {number[]} route
 * @returns {(progress: number) => Pose} the snake at a share of its way along the route
 */
function crawlAlong(geometry, start, route) {
  const arcs = [...start.track.arcs, ...route.slice(1)];
  const track = { arcs, lanes: arcs.map((_, i) => start.track.lanes[i] ?? SOLE_LANE) };
  const finalHead = distanceToHead(geometry, arcs);
  // The wave moves on by about as far as the snake crawls, so the bends stay nearly in place while the body slides
  // through them. The count is a whole number, so that the body ends in its resting shape.
  const waves = Math.round((finalHead - start.to) / WAVELENGTH);
  return (progress) => ({ ...start, track, to: lerp(start.to, finalHead, progress), wave: waves * progress });
}

/**
 * @param {Geometry} geometry
 * @param {Pose} pose
 * @returns {Pose} the snake on its head's arc alone
 */
function withoutTail(geometry, pose) {
  const track = { arcs: pose.track.arcs.slice(-1), lanes: pose.track.lanes.slice(-1) };
  return { ...pose, track, to: distanceToHead(geometry, track.arcs) };
}

/**
 * @param {Lane} from
 * @param {Lane} to
 * @param {number} progress
 */
const mixLanes = (from, to, progress) => ({
  shift: lerp(from.shift, to.shift, progress),
  width: lerp(from.width, to.width, progress),
});

/**
 * A tag's offset on its way from `from` to `to`. The tag swings round the head, so as not to cross the snake's face.
 * @param {Point} from
 * @param {Point} to
 * @param {number} progress
 */
function swingTag(from, to, progress) {
  const crossProduct = from.x * to.y - from.y * to.x;
  const dotProduct = from.x * to.x + from.y * to.y;
  const turn = Math.atan2(crossProduct, dotProduct);
  const angle = Math.atan2(from.y, from.x) + turn * progress;
  const radius = lerp(Math.hypot(from.x, from.y), Math.hypot(to.x, to.y), progress);
  return pointTowards({ x: 0, y: 0 }, angle, radius);
}

// Timing.

/**
 * Rises smoothly from 0 at the time `start` to 1 at the time `end`.
 * @param {number} t
 * @param {number} start
 * @param {number} end
 */
function ease(t, start, end) {
  const x = clamp((t - start) / (end - start), 0, 1);
  return x * x * (3 - 2 * x);
}

/**
 * The time t at which `ease(t, 0, 1)` has this value.
 * @param {number} value
 */
const inverseEase = (value) => 0.5 - Math.sin(Math.asin(1 - 2 * value) / 3);

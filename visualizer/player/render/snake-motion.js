// The snakes between two steps. They crawl along the chain of relaxations that Python recorded.

import { clamp, headRest, mix, towards } from "../geometry/curves.js";
import { laneWidth } from "../geometry/graph-shapes.js";
import { pathTo, vanishes } from "../model/reel.js";
import { WAVELENGTH } from "./paint-snakes.js";
import { restOn, TIP } from "./snake-placement.js";

/** @typedef {(t: number) => Pose[]} Act */

const CRAWLS = 0.9; // of the time, for a snake that lives on
const stopsAt = (/** @type {boolean} */ travels) => (travels ? 0.6 : 0.25); // for one that vanishes

const ALONE = { shift: 0, width: laneWidth(1) };

/** @param {Lane} a @param {Lane} b @param {number} x */
const mixLanes = (a, b, x) => ({ shift: mix(a.shift, b.shift, x), width: mix(a.width, b.width, x) });

/** Round the head, rather than across its face. @param {Point} a @param {Point} b @param {number} x */
function swung(a, b, x) {
  const turn = Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
  return towards({ x: 0, y: 0 }, Math.atan2(a.y, a.x) + turn * x, mix(Math.hypot(a.x, a.y), Math.hypot(b.x, b.y), x));
}

/** Eases from 0 at `start` to 1 at `end`. @param {number} t @param {number} start @param {number} end */
function during(t, start, end) {
  const x = clamp((t - start) / (end - start), 0, 1);
  return x * x * (3 - 2 * x);
}

/**
 * @param {Geometry} geometry
 * @param {SnakePlacement} before
 * @param {SnakePlacement} after
 * @param {Snapshot} snapshot the one after
 * @returns {(t: number) => SnakeLayer} for t from 0 to 1
 */
export function motion(geometry, before, after, snapshot) {
  const chainTo = (/** @type {number} */ arc) => pathTo(geometry.graph, snapshot.frame.via ?? {}, arc);
  /** @type {Map<number, number>} */
  const heirs = new Map();
  /** @type {Act[]} */
  const acts = [];
  for (const { head, forebear } of snapshot.snakes) {
    const [old, now] = [before.byHead.get(forebear), after.byHead.get(head)];
    const siblings = heirs.get(forebear) ?? 0;
    heirs.set(forebear, siblings + 1);
    // Hundreds of children need not each carry a copy of their parent's tail.
    if (old && now)
      acts.push(survive(geometry, siblings < 4 ? old : docked(geometry, old), now, chainTo(head), !siblings));
  }
  for (const { head, outcome, end } of snapshot.moves) {
    const old = before.byHead.get(head);
    if (!old || heirs.has(head)) continue;
    const chain = chainTo(end);
    const route = chain.includes(head) ? chain.slice(chain.indexOf(head)) : [head];
    acts.unshift(vanishes(outcome) ? vanish(geometry, old, route) : merge(geometry, old, route));
  }
  return (t) => ({
    poses: acts.flatMap((act) => act(t)),
    ghosts: [
      ...before.ghosts.map((ghost) => ({ ...ghost, alpha: 1 - during(t, 0, 0.2) })),
      ...after.ghosts.map((ghost) => ({ ...ghost, alpha: during(t, 0.8, 1) })),
    ],
    rings: after.rings.map((ring) => ({ ...ring, grown: during(t, 0.5, 1) })),
  });
}

/**
 * When, from 0 to 1, a snake gets to each vertex that falls.
 * @param {Geometry} geometry
 * @param {Snapshot} snapshot the one after the step
 * @returns {Map<number, number>}
 */
export function arrivals({ graph, curves }, snapshot) {
  const via = snapshot.frame.via ?? {};
  /** @type {Map<number, {head: number, distance: number}>} From its owner's head. */
  const reached = new Map();
  /** @param {number} arc the last of a chain of relaxations */
  const wayOver = (arc) => {
    const [head, ...rest] = pathTo(graph, via, arc);
    return {
      head,
      distance: rest.reduce((sum, one) => sum + curves[one].length, curves[head].length - headRest(curves[head])),
    };
  };
  for (const v in via) reached.set(+v, wayOver(via[+v]));
  const moves = new Map(snapshot.moves.map((move) => [move.head, move]));
  return new Map(
    [...reached].map(([v, { head, distance }]) => {
      const { end, outcome } = moves.get(head) ?? { end: head, outcome: "absorbed" };
      const whole = wayOver(end).distance - (curves[end].length - headRest(curves[end]));
      const eased = 0.5 - Math.sin(Math.asin(1 - 2 * Math.min(1, distance / Math.max(whole, 1))) / 3); // `during`, undone
      return [v, eased * (vanishes(outcome) ? stopsAt(end !== head) : CRAWLS)];
    }),
  );
}

/** @param {Geometry} geometry @param {Pose} pose @returns {Pose} */
function docked(geometry, pose) {
  const track = { arcs: pose.track.arcs.slice(-1), lanes: pose.track.lanes.slice(-1) };
  return { ...pose, track, to: restOn(geometry, track.arcs) };
}

/**
 * `old` at a share `x` of its way along `route`, which starts with its head.
 * @param {Geometry} geometry
 * @param {Pose} old
 * @param {number[]} route
 */
function crawling(geometry, old, route) {
  const arcs = [...old.track.arcs, ...route.slice(1)];
  const track = { arcs, lanes: arcs.map((_, i) => old.track.lanes[i] ?? ALONE) };
  const end = restOn(geometry, arcs);
  // Whole waves, so that the body ends in its resting shape; the bends then stay nearly in place as it slides through.
  const waves = Math.round((end - old.to) / WAVELENGTH);
  return (/** @type {number} */ x) => ({ ...old, track, to: mix(old.to, end, x), wave: waves * x });
}

/**
 * @param {Geometry} geometry
 * @param {Pose} old
 * @param {Pose} now
 * @param {number[]} route
 * @param {boolean} eldest
 * @returns {Act}
 */
function survive(geometry, old, now, route, eldest) {
  const crawl = crawling(geometry, old, route);
  const { track, to } = crawl(1);
  // Its new tail is the longest zero path, which need not be the way that it came.
  const shift = track.arcs.length - now.track.arcs.length;
  let shared = track.arcs.length - 1;
  while (shared > Math.max(0, shift) && track.arcs[shared - 1] === now.track.arcs[shared - 1 - shift]) shared--;
  const seamless = shared === shift;
  const from = to - restOn(geometry, track.arcs.slice(shared)) + TIP;
  return (t) => {
    const x = during(t, 0, CRAWLS);
    const lanes = track.lanes.map((lane, i) => (i < shared ? lane : mixLanes(lane, now.track.lanes[i - shift], x)));
    const pose = { ...crawl(x), track: { arcs: track.arcs, lanes } };
    pose.from = Math.min(mix(TIP, from, during(t, 0.3, 1)), pose.to - 20);
    if (old.tag && now.tag) pose.tag = swung(old.tag, now.tag, x);
    if (x > 0.5) Object.assign(pose, { name: now.name, colour: now.colour, first: now.first });
    else if (!eldest) pose.tag = null;
    return seamless || t < 0.8 ? [pose] : [{ ...now, alpha: during(t, 0.8, 1) }, pose];
  };
}

/**
 * It crawls as far as it got, then shrinks away there.
 * @param {Geometry} geometry
 * @param {Pose} old
 * @param {number[]} route
 * @returns {Act}
 */
function vanish(geometry, old, route) {
  const crawl = crawling(geometry, old, route);
  const arrives = stopsAt(route.length > 1);
  return (t) => {
    const pose = crawl(during(t, 0, arrives));
    const size = 1 - during(t, arrives + 0.1, 0.95);
    const from = mix(pose.from, pose.to - 2, during(t, arrives - 0.2, 0.9));
    return size ? [{ ...pose, from, size, tag: size > 0.5 ? pose.tag : null }] : [];
  };
}

/**
 * It goes along with the snake that has caught it up, and melts into it.
 * @param {Geometry} geometry
 * @param {Pose} old
 * @param {number[]} route
 * @returns {Act}
 */
function merge(geometry, old, route) {
  const crawl = crawling(geometry, old, route);
  return (t) => [{ ...crawl(during(t, 0.35, 0.9)), alpha: 1 - during(t, 0.65, 0.95) }];
}

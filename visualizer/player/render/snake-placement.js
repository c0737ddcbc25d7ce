// Finds where the snakes of one step lie at rest, and where ghosts and rings mark those that have just gone or joined.
// The painters' own words, such as pose, track and lane, are listed in types.d.ts.

import { laneWidth } from "../geometry/arc-shapes.js";
import { headRestDistance, pointAt } from "../geometry/curves.js";
import { MAX_ARCS_TO_DODGE } from "../geometry/graph-shapes.js";
import { VERTEX_RADIUS } from "../geometry/points.js";
import { estimateTextWidth } from "../geometry/text-width.js";
import { pathTo, vanishes } from "../model/reel.js";

/** @typedef {Pick<Picture, "spotlight" | "focus" | "stars" | "strong">} Emphasis */

export const TAG_FONT_SIZE = 16;
/** The tip of a tail lies this far along its track, which is just outside the track's first vertex. */
export const TAIL_TIP = VERTEX_RADIUS + 3;

const TAG_PADDING = 8;
const TAG_HEIGHT = 22;
/** At most this many snakes lie on one arc. The tail of any further snake is cut off where it would enter that arc. */
const MOST_LANES = 6;
/** More snakes than this are a crowd. */
const CROWD = 12;
/** Ghosts that share an arc stand this far apart. */
const GHOST_SPACING = 34;
const GHOST_GAP_FROM_VERTEX = 12;

// A snake's head and its name tag.

/**
 * The point at which a snake rests its head on an arc.
 * @param {Curve} curve
 */
export const restingHead = (curve) => pointAt(curve, headRestDistance(curve));

/**
 * The distance along a track to where a head rests on its last arc.
 * @param {Geometry} geometry
 * @param {number[]} arcs
 */
export function distanceToHead({ curves }, arcs) {
  const trackLength = arcs.reduce((sum, arc) => sum + curves[arc].length, 0);
  const lastCurve = curves[arcs[arcs.length - 1]];
  return trackLength - lastCurve.length + headRestDistance(lastCurve);
}

/** @param {{name: string, first: boolean}} snake */
export const tagText = ({ name, first }) => (first ? `★ ${name}` : name);

/**
 * @param {string} text
 * @param {number} boost
 * @returns {LabelSize}
 */
export const tagSize = (text, boost) => ({
  w: estimateTextWidth(text, TAG_FONT_SIZE * boost) + TAG_PADDING * boost,
  h: TAG_HEIGHT * boost,
});

/**
 * The box of a snake's name tag, if it has one.
 * @param {Pose} pose
 * @param {Point} head where its head is
 * @param {number} boost
 * @returns {Box | null}
 */
export function tagBox(pose, head, boost) {
  if (!pose.tag) return null;
  return { x: head.x + pose.tag.x, y: head.y + pose.tag.y, ...tagSize(tagText(pose), boost) };
}

// The snakes of a step.

/**
 * Places the snakes, ghosts and rings of a picture. They get no name tags here: tag-placement.js adds those.
 * @param {Geometry} geometry
 * @param {Emphasis & Pick<Picture, "snapshot"> & Partial<Pick<Picture, "traces">>} picture
 * @param {boolean} far
 * @returns {SnakePlacement}
 */
export function placeSnakes(geometry, picture, far) {
  const { snapshot, traces = [] } = picture;
  if (!snapshot) return { poses: [], ghosts: [], rings: [], byHead: new Map(), covered: new Map() };

  const { byHead, covered } = poseSnakes(geometry, snapshot, picture, far);
  const poses = [...byHead.values()];
  centreLanes(poses, covered);
  const ghosts = far ? [] : placeGhosts(geometry, snapshot, traces, byHead);
  const rings = far ? [] : placeRings(geometry, snapshot);
  return { poses, ghosts, rings, byHead, covered };
}

/**
 * Lays each snake along as much of its tail as has room. Each lane's `shift` is left as the lane's number on its arc
 * (0, 1, 2, …), for `centreLanes` to turn into a distance.
 * @param {Geometry} geometry
 * @param {Snapshot} snapshot
 * @param {Emphasis} emphasis
 * @param {boolean} far
 */
function poseSnakes(geometry, { snakes, tails }, { spotlight, focus, stars, strong }, far) {
  /** @type {Map<number, Pose>} */
  const byHead = new Map();
  /** @type {Map<number, number>} */
  const covered = new Map();

  // In a crowd the lanes may run out, so the snakes in the spotlight get theirs first. With few snakes the spotlight is
  // ignored, so that pointing at a snake does not make them all change lanes.
  const isCrowded = snakes.length > (far ? 1 : CROWD);
  const favourites = isCrowded ? spotlight : null;
  // On a large graph whole tails are a tangle, so each snake shows only what it gained in this step.
  const shortensTails = !far && isCrowded && geometry.curves.length > MAX_ARCS_TO_DODGE;
  const lanesPerArc = far ? 1 : MOST_LANES;

  /** @param {number} arc */
  const hasRoom = (arc) => (covered.get(arc) ?? 0) < lanesPerArc && (!focus?.cutsTails || focus.arcs.has(arc));
  /** @param {number} arc */
  const isNewlyGained = (arc) => !covered.has(arc) && hasRoom(arc) && (!strong || strong.has(arc));
  /** @param {Snake} snake */
  const priorityOf = ({ name, first }) => {
    if (favourites?.has(name)) return 2;
    return first ? 1 : 0;
  };

  for (const { name, colour, first, head } of snakes.toSorted((a, b) => priorityOf(b) - priorityOf(a))) {
    const isShortened = shortensTails && !favourites?.has(name);
    const arcs = pathTo(geometry.graph, tails, head, isShortened ? isNewlyGained : hasRoom);
    const lanes = arcs.map((arc) => ({ shift: covered.get(arc) ?? 0, width: 0 }));
    for (const [i, arc] of arcs.entries()) covered.set(arc, lanes[i].shift + 1);
    byHead.set(head, {
      name,
      colour,
      first: first && stars,
      track: { arcs, lanes },
      from: TAIL_TIP,
      to: distanceToHead(geometry, arcs),
      size: 1,
      alpha: 1,
      wave: 0,
      tag: null,
    });
  }
  return { byHead, covered };
}

/**
 * Turns each lane's number into its real shift and width. Those depend on how many snakes share the arc, which is known
 * only once every snake has been laid.
 * @param {Pose[]} poses
 * @param {Map<number, number>} covered
 */
function centreLanes(poses, covered) {
  for (const { track } of poses) {
    track.lanes = track.lanes.map(({ shift: laneNumber }, i) => {
      const laneCount = covered.get(track.arcs[i]) ?? 1;
      const width = laneWidth(laneCount);
      return { shift: ((laneCount - 1) / 2 - laneNumber) * width, width };
    });
  }
}

/**
 * @param {Geometry} geometry
 * @param {Snapshot} snapshot
 * @param {Coloured<Trace>[]} traces
 * @param {Map<number, Pose>} byHead
 */
function placeGhosts({ curves }, { moves }, traces, byHead) {
  /** @type {Ghost[]} */
  const ghosts = [];
  /**
   * By arc: how many places are taken. Two ghosts, or a ghost and a head, may share an arc.
   * @type {Map<number, number>}
   */
  const placesTaken = new Map();

  /** @param {Pick<Ghost, "name" | "colour" | "text" | "arc" | "faint">} ghost */
  function addGhost({ name, colour, text, arc, faint }) {
    const place = placesTaken.get(arc) ?? (byHead.has(arc) ? 1 : 0);
    placesTaken.set(arc, place + 1);
    const curve = curves[arc];
    const along = Math.max(curve.start + GHOST_GAP_FROM_VERTEX, headRestDistance(curve) - GHOST_SPACING * place);
    ghosts.push({ name, colour, text, arc, at: pointAt(curve, along), faint, tag: null, alpha: 1 });
  }

  const hidden = new Set(traces.filter(({ hidesGhost }) => hidesGhost).map(({ snake }) => snake));
  for (const { name, colour, outcome, head, end } of moves.filter(({ name }) => !hidden.has(name))) {
    const text = `${name} ${outcome}`;
    if (vanishes(outcome)) addGhost({ name, colour, text, arc: end, faint: false });
    else if (outcome === "caught") addGhost({ name, colour, text, arc: head, faint: false });
  }
  for (const { snake, colour, text, arc } of traces) addGhost({ name: snake, colour, text, arc, faint: true });
  return ghosts;
}

/**
 * @param {Geometry} geometry
 * @param {Snapshot} snapshot
 * @returns {Ring[]}
 */
function placeRings({ points, widths }, { moves }) {
  return moves.flatMap(({ name, colour, joint }) => {
    if (joint === undefined) return [];
    return { name, colour, at: points[joint], width: widths[joint], grown: 1 };
  });
}

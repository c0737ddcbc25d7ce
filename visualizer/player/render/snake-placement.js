// Where the snakes of one step lie at rest: their lanes, and marks where others have just vanished or joined.

import { headRest, pointAt, RADIUS } from "../geometry/curves.js";
import { CAREFUL, laneWidth } from "../geometry/graph-shapes.js";
import { widthOf } from "../geometry/text-width.js";
import { pathTo, vanishes } from "../model/reel.js";

export const TAG_SIZE = 16;
export const TIP = RADIUS + 3; // a tail ends just outside its vertex

const MOST_LANES = 6; // where more share an arc, the rest are drawn only up to it
const CROWD = 12; // snakes

/** @param {{name: string, first: boolean}} snake */
export const tagText = ({ name, first }) => (first ? `★ ${name}` : name);

/** @param {string} text @param {number} boost */
export const tagSize = (text, boost) => ({ w: widthOf(text, TAG_SIZE * boost) + 8 * boost, h: 22 * boost });

/** The distance along a track at which its last arc holds a head. @param {Geometry} geometry @param {number[]} arcs */
export function restOn({ curves }, arcs) {
  const last = curves[arcs[arcs.length - 1]];
  return arcs.reduce((sum, arc) => sum + curves[arc].length, 0) - last.length + headRest(last);
}

/**
 * Without name tags: `layoutOf` finds room for those.
 * @param {Geometry} geometry
 * @param {Pick<Picture, "snapshot" | "spotlight" | "focus" | "stars" | "strong"> & Partial<Pick<Picture, "traces">>} picture
 * @param {boolean} far
 * @returns {SnakePlacement}
 */
export function placeSnakes(geometry, { snapshot, spotlight, focus, stars, strong, traces = [] }, far) {
  /** @type {Map<number, number>} */
  const sharing = new Map();
  /** @type {Map<number, Pose>} */
  const byHead = new Map();
  if (!snapshot) return { poses: [], ghosts: [], rings: [], byHead, covered: sharing };

  // Only in a crowd can a snake lack a lane; elsewhere, pointing at one must not make them all shift.
  const favourites = snapshot.snakes.length > (far ? 1 : CROWD) ? spotlight : null;
  const rank = (/** @type {Snake} */ snake) => (favourites?.has(snake.name) ? 2 : +snake.first);
  const hasRoom = (/** @type {number} */ arc) =>
    (sharing.get(arc) ?? 0) < (far ? 1 : MOST_LANES) && (!focus?.cutsTails || focus.arcs.has(arc));
  // On a large graph whole tails are a tangle, so each shows only what it gained in this step.
  const docked = !far && geometry.curves.length > CAREFUL && snapshot.snakes.length > CROWD;
  const isFresh = (/** @type {number} */ arc) => !sharing.has(arc) && hasRoom(arc) && (strong?.has(arc) ?? true);
  for (const { name, colour, first, head } of [...snapshot.snakes].sort((a, b) => rank(b) - rank(a))) {
    const arcs = pathTo(geometry.graph, snapshot.tails, head, docked && !favourites?.has(name) ? isFresh : hasRoom);
    const track = { arcs, lanes: arcs.map((arc) => ({ shift: sharing.get(arc) ?? 0, width: 0 })) };
    for (const [i, arc] of arcs.entries()) sharing.set(arc, track.lanes[i].shift + 1);
    const rest = { from: TIP, to: restOn(geometry, arcs), size: 1, alpha: 1, wave: 0, tag: null };
    byHead.set(head, { name, colour, first: first && stars, track, ...rest });
  }
  const poses = [...byHead.values()];
  for (const { track } of poses) {
    // Until every snake had its turn, `shift` could only count lanes.
    track.lanes = track.lanes.map(({ shift }, i) => {
      const snakes = sharing.get(track.arcs[i]) ?? 1;
      return { shift: ((snakes - 1) / 2 - shift) * laneWidth(snakes), width: laneWidth(snakes) };
    });
  }
  const marks = far ? { ghosts: [], rings: [] } : marksOf(geometry, snapshot, byHead, traces);
  return { poses, ...marks, byHead, covered: sharing };
}

/** @param {Geometry} geometry @param {Snapshot} snapshot @param {Map<number, Pose>} byHead @param {Coloured<Trace>[]} traces */
function marksOf({ curves, points, widths }, snapshot, byHead, traces) {
  /** @type {Map<number, number>} Two marks, or a mark and a head, may share an arc. */
  const resting = new Map();
  const gone = snapshot.moves.filter(({ outcome }) => vanishes(outcome) || outcome === "caught");
  /** @param {string} name @param {number} colour @param {string} text @param {number} arc @returns {Ghost} */
  const ghost = (name, colour, text, arc, faint = false) => {
    const back = resting.get(arc) ?? +byHead.has(arc);
    resting.set(arc, back + 1);
    const at = pointAt(curves[arc], Math.max(curves[arc].start + 12, headRest(curves[arc]) - 34 * back));
    return { name, colour, text, arc, at, faint, tag: null, alpha: 1 };
  };
  const ghosts = [
    ...gone.map(({ name, colour, outcome, head, end }) =>
      ghost(name, colour, `${name} ${outcome}`, vanishes(outcome) ? end : head),
    ),
    ...traces.map(({ snake, colour, text, arc }) => ghost(snake, colour, text, arc, true)),
  ];
  /** @type {Ring[]} */
  const rings = snapshot.moves.flatMap(({ name, colour, joint }) =>
    joint === undefined ? [] : { name, colour, at: points[joint], width: widths[joint], grown: 1 },
  );
  return { ghosts, rings };
}

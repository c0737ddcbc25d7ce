// Where the snakes of one step lie at rest: their lanes, their name tags, and marks where others have just vanished.

import { pathTo, vanishes } from "../state/reel.js";
import { widthOf } from "./brush.js";
import { boxAt, boxBeside, cheapest, clutter, distance, distanceToLine, headRest, pointAt, RADIUS } from "./curves.js";
import { badgeBox, CAREFUL, laneWidth, vertexBoxes, weightBox } from "./geometry.js";

export const TAG_SIZE = 16;

const MOST_LANES = 6; // where more share an arc, the rest are drawn only up to it
const MOST_GHOSTS = 60;

/**
 * @typedef {SnakeLayer & {byHead: Map<number, Pose>, covered: Map<number, number>}} SnakeLayout `covered` counts the snakes on each arc
 */

/** @param {{name: string, first: boolean}} snake */
export const tagText = ({ name, first }) => (first ? `★ ${name}` : name);

/** @param {string} text @param {number} boost */
export const tagSize = (text, boost) => ({ w: widthOf(text, TAG_SIZE * boost) + 8 * boost, h: 22 * boost });

/** The distance along a track at which its last arc holds a head. @param {Geometry} geometry @param {number[]} arcs */
export function restOn({ curves }, arcs) {
  const last = curves[arcs[arcs.length - 1]];
  return arcs.reduce((sum, arc) => sum + curves[arc].length, 0) - last.length + headRest(last);
}

export const TIP = RADIUS + 3; // a tail ends just outside its vertex

/**
 * @param {Geometry} geometry
 * @param {State | null} state
 * @param {boolean} far
 * @param {number} boost
 * @param {object} emphasis
 * @param {Set<string> | null} [emphasis.favourites] snakes that get their whole tails
 * @param {Light | null} [emphasis.light] its labels are wider, and tags must keep clear of them
 * @param {Set<number> | null} [emphasis.within] tails are drawn on these arcs alone
 * @returns {SnakeLayout}
 */
export function layoutSnakes(geometry, state, far, boost, { favourites, light = null, within } = {}) {
  /** @type {Map<number, number>} */
  const sharing = new Map();
  /** @type {Map<number, Pose>} */
  const byHead = new Map();
  if (!state) return { poses: [], ghosts: [], rings: [], byHead, covered: sharing };

  const rank = (/** @type {Snake} */ snake) => (favourites?.has(snake.name) ? 2 : +snake.first);
  const hasRoom = (/** @type {number} */ arc) =>
    (sharing.get(arc) ?? 0) < (far ? 1 : MOST_LANES) && (within?.has(arc) ?? true);
  for (const { name, colour, first, head } of [...state.snakes].sort((a, b) => rank(b) - rank(a))) {
    const arcs = pathTo(geometry.graph, state.tails, head, hasRoom);
    const track = { arcs, lanes: arcs.map((arc) => ({ shift: sharing.get(arc) ?? 0, width: 0 })) };
    for (const [i, arc] of arcs.entries()) sharing.set(arc, track.lanes[i].shift + 1);
    const to = restOn(geometry, arcs);
    byHead.set(head, { name, colour, first, track, from: TIP, to, size: 1, alpha: 1, wave: 0, tag: null });
  }
  const poses = [...byHead.values()];
  for (const { track } of poses) {
    // Until every snake had its turn, `shift` could only count lanes.
    track.lanes = track.lanes.map(({ shift }, i) => {
      const snakes = sharing.get(track.arcs[i]) ?? 1;
      return { shift: ((snakes - 1) / 2 - shift) * laneWidth(snakes), width: laneWidth(snakes) };
    });
  }
  const layout = { poses, ghosts: [], rings: [], byHead, covered: sharing };
  return far ? layout : { ...layout, ...marks(geometry, state, layout, boost, light) };
}

/**
 * Gives each pose its tag.
 * @param {Geometry} geometry
 * @param {State} state
 * @param {SnakeLayout} layout
 * @param {number} boost
 * @param {Light | null} light
 */
function marks(geometry, state, layout, boost, light) {
  const { curves, points } = geometry;
  const careful = curves.length <= CAREFUL;
  const restOf = (/** @type {number} */ arc) => pointAt(curves[arc], headRest(curves[arc]));
  const taken = careful ? vertexBoxes(geometry) : [];
  for (const v of careful ? Object.keys(light?.falls ?? {}) : [])
    taken.push(badgeBox(geometry, +v, 76 * boost, 26 * boost));
  for (const [arc, curve] of careful ? curves.entries() : []) {
    taken.push(weightBox(curve, layout.covered.get(arc), (light?.before?.[arc] ? 76 : 40) * boost, 24 * boost));
    if (layout.byHead.has(arc)) taken.push(boxAt(restOf(arc), 34));
  }

  /**
   * A free box near an arc's head, first on the side that its weight is not.
   * @param {number} arc
   * @param {string} text
   */
  const place = (arc, text) => {
    const [curve, { w, h }] = [curves[arc], tagSize(text, boost)];
    const spots = [];
    for (const gap of careful ? [17, 42, 68] : [17]) {
      for (const back of careful ? [0, 22, 45, -18] : [0]) {
        const { x, y, nx, ny } = pointAt(curve, headRest(curve) - back);
        const away = nx * curve.label.nx + ny * curve.label.ny > 0 ? -1 : 1;
        for (const side of [away, -away]) {
          const box = boxBeside({ x, y, nx: nx * side, ny: ny * side }, gap, w, h);
          spots.push({ box, cost: 3 * gap + Math.abs(back) });
        }
      }
    }
    if (!careful) return spots[0].box;
    const rest = restOf(arc);
    const boxes = taken.filter((box) => distance(box, rest) < 150 + w);
    const lines = curves.filter(({ points }) => distanceToLine(rest, points) < 110 + w);
    const { box } = cheapest(spots, (spot, best) =>
      spot.cost >= best ? best : spot.cost + clutter(spot.box, boxes, lines),
    );
    taken.push({ ...box, w: w + 6, h: h + 4 });
    return box;
  };

  for (const [head, pose] of layout.byHead) {
    const [box, rest] = [place(head, tagText(pose)), restOf(head)];
    pose.tag = { x: box.x - rest.x, y: box.y - rest.y };
  }
  /** @type {Map<number, number>} */
  const resting = new Map();
  const gone = state.moves.filter(({ outcome }) => vanishes(outcome) || outcome === "caught");
  /** @type {Ghost[]} */
  const ghosts = gone.slice(0, careful ? MOST_GHOSTS : gone.length).map(({ name, colour, outcome, head, end }) => {
    const arc = vanishes(outcome) ? end : head;
    const text = gone.length > 5 ? name : `${name} ${outcome}`;
    // Two marks, or a mark and a head, may share an arc.
    const back = resting.get(arc) ?? +layout.byHead.has(arc);
    resting.set(arc, back + 1);
    const at = pointAt(curves[arc], Math.max(curves[arc].start + 12, headRest(curves[arc]) - 34 * back));
    return { name, colour, text, at, tag: place(arc, text), alpha: 1 };
  });
  /** @type {Ring[]} */
  const rings = state.moves.flatMap(({ name, colour, joint }) =>
    joint === undefined ? [] : { name, colour, at: points[joint], width: geometry.widths[joint], grown: 1 },
  );
  return { ghosts, rings };
}

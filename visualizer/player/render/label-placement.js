// Where everything in one picture lies: the snakes, and then a place of its own for each number and name.

import { compact } from "../core/number-text.js";
import {
  boxAt,
  boxBeside,
  distance,
  distanceToLine,
  headRest,
  overlap,
  pointAt,
  RADIUS,
  towards,
} from "../geometry/curves.js";
import { addedVertex, badgeBox, boundsOf, CAREFUL, DIRECTIONS, laneWidth } from "../geometry/graph-shapes.js";
import { Space } from "../geometry/occupied-space.js";
import { widthOf } from "../geometry/text-width.js";
import { placeSnakes, tagSize, tagText } from "./snake-placement.js";

/** @typedef {{box: Box, cost: number}} Spot */

export const LABEL_SIZE = 18;
export const POINTER = 7; // between a number before a step and after it

const ALONG = [0.45, 0.36, 0.55, 0.28, 0.64, 0.2, 0.73]; // shares of an arc's length, the best first
const GAP = 2;
const [FEW_GONE, MANY_GONE] = [4, 9]; // up to the first, a mark says what became of its snake; past the second, not even its name
const THINS_OUT = 1.2; // past this boost, a large graph leaves out the labels that have no room

/**
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {{far: boolean, boost: number}} view
 * @returns {Placement}
 */
export function placeLabels(geometry, picture, { far, boost }) {
  /** @type {Placement} */
  const placement = { ...placeSnakes(geometry, picture, far), weights: [], badges: [] };
  if (far) return placement;
  const placer = new Placer(geometry, placement, boost);
  if (picture.tree?.roots.length) placer.space.take(boxAt(addedVertex(geometry, picture.tree.roots), 46));
  const { focus, strong, changedVertices } = picture;
  // What stands out chooses first.
  for (const first of [true, false]) {
    for (const v of geometry.points.keys()) {
      const stands = focus ? focus.vertices.has(v) : geometry.curves.length <= CAREFUL || changedVertices.has(v);
      if (stands === first && picture.vertexLabels[v])
        placement.badges[v] = placer.badge(v, badgeOf(picture, v, boost));
    }
    for (const arc of geometry.curves.keys()) {
      if (((focus?.arcs ?? strong)?.has(arc) ?? true) === first && picture.arcLabels[arc])
        placement.weights[arc] = placer.weight(arc, weightOf(picture, arc, boost), first);
    }
    if (first) placer.tags(picture);
  }
  return placement;
}

/** @param {string} text @param {string | undefined} before @param {string} prefix @param {number} boost */
function sized(text, before, prefix, boost) {
  const width = (/** @type {string} */ part, /** @type {number} */ more) =>
    part ? widthOf(part, LABEL_SIZE * boost) + more * boost : 0;
  const widths = [width(prefix, -4), width(before ?? "", POINTER), width(text, 0)];
  return { text, before, prefix, widths, w: widths[0] + widths[1] + widths[2], h: 23 * boost };
}

/** @param {Picture} picture @param {number} arc @param {number} boost */
function weightOf({ arcLabels, copies, before, changedArcs, notes }, arc, boost) {
  if (notes[arc]) return { ...sized(notes[arc], undefined, "", boost), changed: false };
  const was = before.arcs[arc];
  const label = sized(compact(arcLabels[arc]), was && compact(was), copies[arc] ? `${copies[arc]}:` : "", boost);
  return { ...label, changed: Boolean(was) || changedArcs.has(arc) };
}

/** @param {Picture} picture @param {number} v */
export function vertexText({ vertexLabels, light, wrong }, v) {
  const [value, fall] = [compact(vertexLabels[v] ?? ""), light?.falls?.[v]];
  return v in wrong ? `✗ ${value}, not ${compact(wrong[v])}` : fall ? `${value} ↓${compact(fall)}` : value;
}

/** @param {Picture} picture @param {number} v @param {number} boost */
function badgeOf(picture, v, boost) {
  const was = picture.before.vertices[v];
  const label = sized(vertexText(picture, v), was && compact(was), picture.vertexPrefix, boost);
  const changed = Boolean(was) || picture.changedVertices.has(v);
  if (picture.fields) return { ...label, w: 58 * boost, h: 32 * boost, changed };
  return { ...label, w: Math.max(label.w + 3, 26 * boost), h: 25 * boost, changed };
}

/** Hands out places, first come first served. A label that has to stand far off is tied to its owner by a line. */
class Placer {
  space = new Space();

  /** @param {Geometry} geometry @param {Placement} placement @param {number} boost */
  constructor(geometry, placement, boost) {
    this.geometry = geometry;
    this.placement = placement;
    this.boost = boost;
    this.bounds = boundsOf(geometry);
    this.careful = geometry.curves.length <= CAREFUL;
    for (const [v, point] of geometry.points.entries()) this.space.take(boxAt(point, geometry.widths[v], 2 * RADIUS));
    for (const arc of placement.byHead.keys()) this.space.take(boxAt(this.#rest(arc), 28));
    for (const { at } of placement.ghosts) this.space.take(boxAt(at, 24));
  }

  /** @template {{w: number, h: number}} T @param {number} v @param {T} label */
  badge(v, label) {
    const { geometry } = this;
    const usual = geometry.badges[v];
    const spots = (this.careful ? [usual, ...DIRECTIONS] : [usual, usual + Math.PI]).map((direction, i) => ({
      box: badgeBox(geometry, v, direction, label.w, label.h),
      cost: i ? 60 - 20 * Math.cos(direction - usual) : 0,
    }));
    const lines = this.#linesNear(geometry.points[v], RADIUS + label.w + 20);
    return this.#place(label, spots, geometry.points[v], (box) => 3 * crossed(box, lines));
  }

  /** Nearer to its own arc than to any other. @template {{w: number, h: number}} T @param {number} arc @param {T} label @param {boolean} wanted */
  weight(arc, label, wanted) {
    const curve = this.geometry.curves[arc];
    if (!wanted && !this.careful && this.boost > THINS_OUT) return null;
    const snakes = this.placement.covered.get(arc) ?? 0;
    const clearance = snakes ? 12 + ((snakes - 1) * laneWidth(snakes)) / 2 : 4;
    const [onLine, aside] = snakes ? [150, 0] : curve.roomy ? [25, 0] : [0, 25];
    const spots = ALONG.slice(0, this.careful ? 7 : 3).flatMap((share, i) => {
      const { x, y, nx, ny } = pointAt(curve, curve.length * share);
      const beside = (/** @type {number} */ side) =>
        boxBeside({ x, y, nx: nx * side, ny: ny * side }, clearance, label.w, label.h);
      return [
        { box: beside(curve.side), cost: aside + 8 * i },
        { box: beside(-curve.side), cost: aside + 8 * i + 12 },
        { box: boxAt({ x, y }, label.w, label.h), cost: onLine + 8 * i },
      ];
    });
    const others = this.careful ? this.geometry.neighbours(arc) : [];
    return this.#place(label, spots, curve.label, (box) => {
      const own = distanceToLine(box, curve.points);
      const nearest = Math.min(...others.map(({ points }) => distanceToLine(box, points)));
      return (nearest <= own + 1 ? 2000 : 4 * Math.max(0, own + 44 - nearest)) + crossed(box, others);
    });
  }

  /** For each snake and each mark, near its head, and first on the side that its weight is not. @param {Picture} picture */
  tags({ light, spotlight }) {
    const { byHead, ghosts, covered } = this.placement;
    for (const [arc, pose] of byHead) {
      const [rest, size] = [this.#rest(arc), tagSize(tagText(pose), this.boost)];
      const lines = this.#linesNear(rest, 110 + size.w);
      const box = this.#place(size, this.#spotsBy(arc, rest, size, [17, 42]), rest, (one) => crossed(one, lines))?.box;
      pose.tag = box ? { x: box.x - rest.x, y: box.y - rest.y } : null;
    }
    const lit = [
      ...covered.keys(),
      ...(light?.arcs ?? []),
      ...(light?.stops ?? []),
      ...(light?.rivals ?? []),
      ...(light?.would ?? []),
    ];
    const wide = new Set(lit.map((arc) => this.geometry.curves[arc]));
    const isNamed = (/** @type {Ghost} */ { name }) => Boolean(spotlight?.has(name));
    const few = !spotlight && ghosts.length <= FEW_GONE;
    for (const ghost of ghosts.toSorted((a, b) => +isNamed(b) - +isNamed(a))) {
      const words =
        few || ghost.faint || (isNamed(ghost) && (spotlight?.size ?? 0) <= FEW_GONE)
          ? [ghost.text, ghost.name]
          : [ghost.name];
      const gaps = few || isNamed(ghost) ? [17, 30, 48, 72] : ghosts.length <= MANY_GONE && !spotlight ? [17, 30] : [];
      // The name alone does not say what a faint mark is, and a reason must not name a snake that cannot be found.
      const needed = this.careful && (ghost.faint || (isNamed(ghost) && words.length > 1));
      this.#nameGhost(ghost, ghost.faint && needed ? [ghost.text] : words, gaps, wide);
      if (!needed || ghost.tag) continue;
      const size = tagSize(ghost.text, this.boost);
      const [spots, lines] = [this.#spotsBy(ghost.arc, ghost.at, size, gaps), this.#linesNear(ghost.at, 150 + size.w)];
      ghost.tag = this.#place(size, spots, ghost.at, (box) => crossed(box, lines))?.box ?? null;
    }
  }

  /** With the first of `words` that fits clear of every arc, or else with none. @param {Ghost} ghost @param {string[]} words @param {number[]} gaps @param {Set<Curve>} wide */
  #nameGhost(ghost, words, gaps, wide) {
    for (const text of gaps.length ? words : []) {
      const size = tagSize(text, this.boost);
      const lines = this.#linesNear(ghost.at, 150 + size.w);
      const isClear = (/** @type {Spot} */ { box }) =>
        this.space.isFree(box) &&
        this.#isInView(box) &&
        !lines.some((line) => touches(box, line, wide.has(line) ? 18 : 3));
      const spot = this.#spotsBy(ghost.arc, ghost.at, size, gaps)
        .sort((a, b) => a.cost - b.cost)
        .find(isClear);
      if (!spot) continue;
      Object.assign(ghost, { text, tag: this.#place(size, [spot], ghost.at, () => 0)?.box ?? null });
      return;
    }
  }

  /** @param {number} arc @param {Point} at on it @param {{w: number, h: number}} size @param {number[]} gaps @returns {Spot[]} */
  #spotsBy(arc, at, { w, h }, gaps) {
    const curve = this.geometry.curves[arc];
    const { nx, ny } = pointAt(curve, headRest(curve));
    return (this.careful ? gaps : gaps.slice(0, 1)).flatMap((gap) =>
      (this.careful ? [0, 22, 45, -18] : [0]).flatMap((back) =>
        [-curve.side, curve.side].map((side) => ({
          box: boxBeside({ x: at.x + ny * back, y: at.y - nx * back, nx: nx * side, ny: ny * side }, gap, w, h),
          cost: 3 * gap + Math.abs(back),
        })),
      ),
    );
  }

  /** @param {Box} box */
  #isInView(box) {
    return overlap(box, this.bounds) > 0.97 * box.w * box.h;
  }

  /**
   * The cheapest spot that is free.
   * @template {{w: number, h: number}} T
   * @param {T} label
   * @param {Spot[]} spots
   * @param {Point} owner
   * @param {(box: Box) => number} extra a further cost, which is slow to work out
   * @returns {(T & {box: Box, tie: Point | null}) | null}
   */
  #place(label, spots, owner, extra) {
    let [box, least] = [/** @type {Box | null} */ (null), 1500];
    for (const spot of spots) {
      if (spot.cost >= least || !this.space.isFree(spot.box)) continue;
      const cost = spot.cost + extra(spot.box) + (this.#isInView(spot.box) ? 0 : 500);
      if (cost < least) [box, least] = [spot.box, cost];
    }
    const tie = box || !this.careful ? null : owner;
    if (!box && !this.careful && this.boost > THINS_OUT) return null;
    box ??= this.careful ? this.#nearestFree(owner, label) : spots[0].box;
    this.space.take({ ...box, w: box.w + 2 * GAP, h: box.h + 2 * GAP });
    return { ...label, box, tie };
  }

  /** @param {Point} owner @param {{w: number, h: number}} size */
  #nearestFree(owner, { w, h }) {
    for (let reach = 36; ; reach += 14) {
      for (const direction of DIRECTIONS) {
        const box = boxAt(towards(owner, direction, reach), w, h);
        if (this.space.isFree(box)) return box;
      }
    }
  }

  /** @param {Point} point @param {number} reach */
  #linesNear(point, reach) {
    const near = (/** @type {Curve} */ { points, length }) =>
      distance(point, points[0]) < length + reach && distanceToLine(point, points) < reach;
    return this.careful ? this.geometry.curves.filter(near) : [];
  }

  /** @param {number} arc */
  #rest(arc) {
    return pointAt(this.geometry.curves[arc], headRest(this.geometry.curves[arc]));
  }
}

/** Does a line come within `margin` of a pill? @param {Box} box @param {Curve} curve @param {number} margin */
function touches({ x, y, w, h }, { points }, margin) {
  for (let dx = 0; dx < (w - h) / 2 + 8; dx += 8) {
    const reach = Math.min(dx, Math.abs(w - h) / 2);
    if ([-reach, reach].some((shift) => distanceToLine({ x: x + shift, y }, points) < h / 2 + margin)) return true;
  }
  return false;
}

/** How far lines cut into a box. @param {Box} box @param {Curve[]} curves */
function crossed(box, curves) {
  const spread = Math.max(0, box.w - box.h) / 2;
  let cost = 0;
  for (const { points } of curves) {
    for (const shift of spread > 8 ? [-spread, 0, spread] : [0]) {
      cost += 5 * Math.max(0, box.h / 2 + 5 - distanceToLine({ x: box.x + shift, y: box.y }, points));
    }
  }
  return cost;
}

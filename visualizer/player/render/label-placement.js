// Finds where everything in one picture lies: first the snakes, and then a spot of its own for each number and tag. An
// arc's number is called its weight here, and a vertex's number its badge. types.d.ts lists the other words.
// Each label lists its possible spots with a cost for each, and spot-chooser.js takes the cheapest spot that is free.

import { placeAddedVertex } from "../geometry/added-vertex.js";
import { laneWidth } from "../geometry/arc-shapes.js";
import { boxAt, boxBeside } from "../geometry/boxes.js";
import { pointAt } from "../geometry/curves.js";
import { DIRECTIONS } from "../geometry/directions.js";
import { distanceToPolyline, VERTEX_RADIUS } from "../geometry/points.js";
import { badgeBox } from "../geometry/vertex-shapes.js";
import { badgeLabel, weightLabel } from "./label-text.js";
import { placeSnakes, restingHead } from "./snake-placement.js";
import { crossingCost, PROHIBITIVE_COST, SpotChooser } from "./spot-chooser.js";
import { placeTags } from "./tag-placement.js";

/** @import {UnplacedLabel} from "./label-text.js" */
/** @import {Spot} from "./spot-chooser.js" */

// Labels keep off a square of this size round each of these things.
const HEAD_ROOM = 28;
const GHOST_ROOM = 24;
const ADDED_VERTEX_ROOM = 46;

/** The cost of a badge at a right angle to its usual direction. */
const TURNED_BADGE_COST = 60;
/** A smaller turn costs up to this much less, and a larger turn up to this much more. */
const TURN_COST_RANGE = 20;
/** An arc that runs through a badge costs this many times as much as an arc through another label. */
const BADGE_CROSSING_FACTOR = 3;
/** A badge dodges the arcs near its vertex: those within the vertex's radius, the badge's width and this margin. */
const BADGE_SEARCH_MARGIN = 20;

/** A weight may stand at these shares of its arc's length. The best comes first. */
const SHARES = [0.45, 0.36, 0.55, 0.28, 0.64, 0.2, 0.73];
const SHARES_ON_A_LARGE_GRAPH = SHARES.slice(0, 3);
/** Each share costs this much more than the one before it. */
const NEXT_SHARE_COST = 8;
const OTHER_SIDE_COST = 12;
/** The cost of a weight's second choice: on an arc that has room beside it, or beside an arc that has no room. */
const SECOND_CHOICE_COST = 25;
const ON_A_SNAKE_COST = 150;
const GAP_FROM_ARC = 4;
const GAP_FROM_SNAKE = 12;
/** A weight plainly belongs to its arc if every other arc is this much further from it. A smaller lead has a cost. */
const PLAIN_LEAD = 44;
const COST_PER_UNIT_OF_LEAD_LOST = 4;

/**
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {Detail} detail
 * @returns {Placement}
 */
export function placeLabels(geometry, picture, { far, boost }) {
  /** @type {Placement} */
  const placement = { ...placeSnakes(geometry, picture, far), weights: [], badges: [] };
  if (far) return placement;

  const chooser = new SpotChooser(geometry, boost);
  reserveShapes(chooser, geometry, picture, placement);

  const { focus, strong, changedVertices } = picture;
  const strongArcs = focus?.arcs ?? strong;
  /** @param {number} v */
  const vertexStandsOut = (v) => (focus ? focus.vertices.has(v) : chooser.isSmallGraph || changedVertices.has(v));
  /** @param {number} arc */
  const arcStandsOut = (arc) => !strongArcs || strongArcs.has(arc);

  /** @param {{standingOut: boolean}} which the numbers that stand out, or the others */
  function placeNumbers({ standingOut }) {
    for (const v of geometry.points.keys()) {
      if (vertexStandsOut(v) !== standingOut || !picture.vertexLabels[v]) continue;
      placement.badges[v] = placeBadge(chooser, geometry, v, badgeLabel(picture, v, boost));
    }
    const leavesOutWeights = chooser.thinsOut && !standingOut;
    for (const arc of geometry.curves.keys()) {
      if (arcStandsOut(arc) !== standingOut || !picture.arcLabels[arc]) continue;
      const snakeCount = placement.covered.get(arc) ?? 0;
      placement.weights[arc] = leavesOutWeights
        ? null
        : placeWeight(chooser, geometry, arc, weightLabel(picture, arc, boost), snakeCount);
    }
  }

  // The numbers that stand out are placed first, so that they get the best spots.
  placeNumbers({ standingOut: true });
  placeTags(chooser, geometry, picture, placement, boost);
  placeNumbers({ standingOut: false });
  return placement;
}

/**
 * Keeps the labels off the vertices, the snakes' heads, the ghosts and s′ (the vertex that is added as 𝒯's root).
 * @param {SpotChooser} chooser
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {SnakePlacement} snakes
 */
function reserveShapes(chooser, geometry, { tree }, { byHead, ghosts }) {
  const { points, widths, curves } = geometry;
  for (const [v, point] of points.entries()) chooser.reserve(boxAt(point, widths[v], 2 * VERTEX_RADIUS));
  for (const arc of byHead.keys()) chooser.reserve(boxAt(restingHead(curves[arc]), HEAD_ROOM));
  for (const { at } of ghosts) chooser.reserve(boxAt(at, GHOST_ROOM));
  if (tree?.roots.length) chooser.reserve(boxAt(placeAddedVertex(geometry, tree.roots), ADDED_VERTEX_ROOM));
}

/**
 * Places a vertex's number, in the direction that the vertex's arcs leave freest, or as near to that as it can.
 * @param {SpotChooser} chooser
 * @param {Geometry} geometry
 * @param {number} v
 * @param {UnplacedLabel} label
 * @returns {Label | null}
 */
function placeBadge(chooser, geometry, v, label) {
  const usual = geometry.badgeDirections[v];
  const otherDirections = chooser.isSmallGraph ? DIRECTIONS : [usual + Math.PI];
  const spots = [{ box: badgeBox(geometry, v, usual, label.w, label.h), cost: 0 }];
  for (const direction of otherDirections) {
    const cost = TURNED_BADGE_COST - TURN_COST_RANGE * Math.cos(direction - usual);
    spots.push({ box: badgeBox(geometry, v, direction, label.w, label.h), cost });
  }

  const vertex = geometry.points[v];
  const curves = chooser.curvesNear(vertex, VERTEX_RADIUS + label.w + BADGE_SEARCH_MARGIN);
  const chosen = chooser.choose(label, spots, vertex, (box) => BADGE_CROSSING_FACTOR * crossingCost(box, curves));
  return chosen && { ...label, ...chosen };
}

/**
 * Places an arc's number. On a small graph, it stands nearer to its own arc than to any other, or else gets a leader.
 * @param {SpotChooser} chooser
 * @param {Geometry} geometry
 * @param {number} arc
 * @param {UnplacedLabel} label
 * @param {number} snakeCount how many snakes lie on the arc
 * @returns {Label | null}
 */
function placeWeight(chooser, geometry, arc, label, snakeCount) {
  const curve = geometry.curves[arc];
  const shares = chooser.isSmallGraph ? SHARES : SHARES_ON_A_LARGE_GRAPH;
  const spots = weightSpots(curve, shares, label, snakeCount);
  const others = chooser.isSmallGraph ? geometry.curvesNear(arc) : [];
  /** @param {Box} box */
  const extraCost = (box) => ambiguityCost(box, curve, others) + crossingCost(box, others);
  const chosen = chooser.choose(label, spots, curve.label, extraCost);
  return chosen && { ...label, ...chosen };
}

/**
 * The spots for a weight. There are three at each share of the arc's length: on the arc's preferred side, on its other
 * side, and on the arc itself.
 * @param {Curve} curve
 * @param {number[]} shares
 * @param {LabelSize} size
 * @param {number} snakeCount
 * @returns {Spot[]}
 */
function weightSpots(curve, shares, { w, h }, snakeCount) {
  const gap = snakeCount ? GAP_FROM_SNAKE + ((snakeCount - 1) * laneWidth(snakeCount)) / 2 : GAP_FROM_ARC;
  const costs = baseCosts(curve, snakeCount);
  return shares.flatMap((share, rank) => {
    const { x, y, nx, ny } = pointAt(curve, curve.length * share);
    const shareCost = NEXT_SHARE_COST * rank;
    /** @param {number} side */
    const boxOnSide = (side) => boxBeside({ x, y, nx: nx * side, ny: ny * side }, gap, w, h);
    return [
      { box: boxOnSide(curve.labelSide), cost: costs.beside + shareCost },
      { box: boxOnSide(-curve.labelSide), cost: costs.beside + shareCost + OTHER_SIDE_COST },
      { box: boxAt({ x, y }, w, h), cost: costs.onArc + shareCost },
    ];
  });
}

/**
 * What it costs a weight to stand on its arc, and to stand beside it.
 * @param {Curve} curve
 * @param {number} snakeCount
 */
function baseCosts(curve, snakeCount) {
  if (snakeCount) return { onArc: ON_A_SNAKE_COST, beside: 0 };
  if (curve.hasRoomBeside) return { onArc: SECOND_CHOICE_COST, beside: 0 };
  return { onArc: 0, beside: SECOND_CHOICE_COST };
}

/**
 * The cost of a weight that could be taken for another arc's.
 * @param {Box} box
 * @param {Curve} ownCurve
 * @param {Curve[]} otherCurves
 */
function ambiguityCost(box, ownCurve, otherCurves) {
  const toOwn = distanceToPolyline(box, ownCurve.points);
  const toNearestOther = Math.min(...otherCurves.map(({ points }) => distanceToPolyline(box, points)));
  if (toNearestOther <= toOwn + 1) return PROHIBITIVE_COST;
  return COST_PER_UNIT_OF_LEAD_LOST * Math.max(0, toOwn + PLAIN_LEAD - toNearestOther);
}

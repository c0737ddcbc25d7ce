// Finds a spot for the name tag of each snake and of each ghost, and chooses how much a ghost's tag says. The painters'
// own words, such as ghost, pose and boost, are listed in types.d.ts.

import { boxBeside } from "../geometry/boxes.js";
import { restingHead, tagSize, tagText } from "./snake-placement.js";
import { crossingCost, touchesCurve } from "./spot-chooser.js";

/** @import {Spot, SpotChooser} from "./spot-chooser.js" */

/** With up to this many ghosts, each tag says what became of its snake, as in "A absorbed". */
const MOST_GHOSTS_EXPLAINED = 4;
/** With more ghosts than this, the ghosts do not even show their names. */
const MOST_GHOSTS_NAMED = 9;

// A tag may stand at these distances from its arc.
const SNAKE_GAPS = [17, 42];
const GHOST_GAPS = [17, 30];
const IMPORTANT_GHOST_GAPS = [17, 30, 48, 72];
const COST_PER_UNIT_OF_GAP = 3;
/** A tag may stand at these distances back along its arc. A negative distance is forwards. */
const SETBACKS = [0, 22, 45, -18];

// A tag dodges the arcs that come within this distance, plus the tag's width, of its snake's head or its ghost.
const SNAKE_SEARCH_REACH = 110;
const GHOST_SEARCH_REACH = 150;

// A ghost's tag keeps this far from an arc. An arc is wide if it has a snake or a highlight on it.
const MARGIN_FROM_ARC = 3;
const MARGIN_FROM_WIDE_ARC = 18;

/**
 * Sets the `tag` of the placement's poses and ghosts.
 * @param {SpotChooser} chooser
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {SnakePlacement} placement
 * @param {number} boost
 */
export function placeTags(chooser, { curves }, { light, spotlight }, { byHead, ghosts, covered }, boost) {
  const wideCurves = new Set([...covered.keys(), ...litArcs(light)].map((arc) => curves[arc]));
  const placer = new TagPlacer(chooser, curves, wideCurves, boost);
  for (const [arc, pose] of byHead) placer.tagSnake(pose, arc);

  // The ghosts in the spotlight are tagged first, so that they get the best spots.
  const spotlit = ghosts.filter(({ name }) => spotlight?.has(name));
  const others = ghosts.filter(({ name }) => !spotlight?.has(name));
  for (const ghost of [...spotlit, ...others]) {
    const { gaps, isExplained, isRequired } = tagRulesFor(ghost, ghosts.length, spotlight);
    const mustHaveTag = isRequired && chooser.isSmallGraph;
    // A faint ghost that must have a tag gets its whole text, because the name alone does not say what the mark means.
    const nameWillDo = !(ghost.faint && mustHaveTag);
    if (isExplained) placer.tagGhostIfClear(ghost, ghost.text, gaps);
    if (!ghost.tag && nameWillDo) placer.tagGhostIfClear(ghost, ghost.name, gaps);
    if (!ghost.tag && mustHaveTag) placer.tagGhostAnywhere(ghost, gaps);
  }
}

/** @param {Light | null} light */
function litArcs(light) {
  const { arcs = [], stops = [], rivals = [], would = [] } = light ?? {};
  return [...arcs, ...stops, ...rivals, ...would];
}

/**
 * How far off a ghost's tag may stand, whether it says what became of the snake, and whether it must be shown.
 * @param {Ghost} ghost
 * @param {number} ghostCount
 * @param {Set<string> | null} spotlight
 */
function tagRulesFor({ name, faint }, ghostCount, spotlight) {
  if (spotlight?.has(name)) {
    const isExplained = faint || spotlight.size <= MOST_GHOSTS_EXPLAINED;
    // The tag is required, because the user must be able to find each snake that a reason names.
    return { gaps: IMPORTANT_GHOST_GAPS, isExplained, isRequired: isExplained };
  }
  if (!spotlight && ghostCount <= MOST_GHOSTS_EXPLAINED) {
    return { gaps: IMPORTANT_GHOST_GAPS, isExplained: true, isRequired: faint };
  }
  const isNamed = !spotlight && ghostCount <= MOST_GHOSTS_NAMED;
  return { gaps: isNamed ? GHOST_GAPS : [], isExplained: faint, isRequired: faint };
}

class TagPlacer {
  #chooser;
  #curves;
  #wideCurves;
  #boost;

  /**
   * @param {SpotChooser} chooser
   * @param {Curve[]} curves by arc
   * @param {Set<Curve>} wideCurves
   * @param {number} boost
   */
  constructor(chooser, curves, wideCurves, boost) {
    this.#chooser = chooser;
    this.#curves = curves;
    this.#wideCurves = wideCurves;
    this.#boost = boost;
  }

  /**
   * @param {Pose} pose
   * @param {number} arc the snake's head
   */
  tagSnake(pose, arc) {
    const head = restingHead(this.#curves[arc]);
    const size = tagSize(tagText(pose), this.#boost);
    const spots = this.#spotsNear(arc, head, size, SNAKE_GAPS);
    const box = this.#chooseBox(size, spots, head, SNAKE_SEARCH_REACH);
    pose.tag = box ? { x: box.x - head.x, y: box.y - head.y } : null;
  }

  /**
   * Gives a ghost a tag with this text, if there is a spot for it that is clear of every arc.
   * @param {Ghost} ghost
   * @param {string} text
   * @param {number[]} gaps
   */
  tagGhostIfClear(ghost, text, gaps) {
    if (!gaps.length) return;
    const size = tagSize(text, this.#boost);
    const nearby = this.#chooser.curvesNear(ghost.at, GHOST_SEARCH_REACH + size.w);
    const spots = this.#spotsNear(ghost.arc, ghost.at, size, gaps).sort((a, b) => a.cost - b.cost);
    const spot = spots.find(({ box }) => this.#chooser.isFreeAndInView(box) && !this.#touchesAny(box, nearby));
    if (!spot) return;
    ghost.text = text;
    ghost.tag = this.#chooser.choose(size, [spot], ghost.at, () => 0)?.box ?? null;
  }

  /**
   * Gives a ghost its tag, even if the tag has to lie on an arc or stand far off.
   * @param {Ghost} ghost
   * @param {number[]} gaps
   */
  tagGhostAnywhere(ghost, gaps) {
    const size = tagSize(ghost.text, this.#boost);
    const spots = this.#spotsNear(ghost.arc, ghost.at, size, gaps);
    ghost.tag = this.#chooseBox(size, spots, ghost.at, GHOST_SEARCH_REACH);
  }

  /**
   * @param {LabelSize} size
   * @param {Spot[]} spots
   * @param {Point} owner
   * @param {number} searchReach
   */
  #chooseBox(size, spots, owner, searchReach) {
    const nearby = this.#chooser.curvesNear(owner, searchReach + size.w);
    return this.#chooser.choose(size, spots, owner, (box) => crossingCost(box, nearby))?.box ?? null;
  }

  /**
   * @param {Box} box
   * @param {Curve[]} curves
   */
  #touchesAny(box, curves) {
    return curves.some((curve) => {
      const margin = this.#wideCurves.has(curve) ? MARGIN_FROM_WIDE_ARC : MARGIN_FROM_ARC;
      return touchesCurve(box, curve, margin);
    });
  }

  /**
   * The spots on both sides of an arc. The side that the arc's weight does not prefer comes first.
   * @param {number} arc
   * @param {Point} owner a point on the arc
   * @param {LabelSize} size
   * @param {number[]} gaps
   */
  #spotsNear(arc, owner, { w, h }, gaps) {
    const curve = this.#curves[arc];
    const { nx, ny } = restingHead(curve);
    const { isSmallGraph } = this.#chooser;
    const gapsToTry = isSmallGraph ? gaps : gaps.slice(0, 1);
    const setbacks = isSmallGraph ? SETBACKS : [0];
    /** @type {Spot[]} */
    const spots = [];
    for (const gap of gapsToTry) {
      for (const setback of setbacks) {
        const x = owner.x + ny * setback;
        const y = owner.y - nx * setback;
        const cost = COST_PER_UNIT_OF_GAP * gap + Math.abs(setback);
        for (const side of [-curve.labelSide, curve.labelSide]) {
          spots.push({ box: boxBeside({ x, y, nx: nx * side, ny: ny * side }, gap, w, h), cost });
        }
      }
    }
    return spots;
  }
}

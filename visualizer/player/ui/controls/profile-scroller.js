// Chooses the part of a long route that the profile has room for, and has the buttons that scroll it.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setText } from "../../core/dom.js";
import { clamp } from "../../geometry/curves.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {() => void} onScroll
 */
export function createProfileScroller(model, onScroll) {
  const earlierButton = button("", () => scroll(-1), { class: "plain" });
  const laterButton = button("", () => scroll(1), { class: "plain" });
  const element = h("div", { class: "tools" }, earlierButton, laterButton);
  const situationChanged = changeDetector();
  let firstInView = 0;
  let arcsInView = 1;

  /** @param {1 | -1} direction */
  function scroll(direction) {
    firstInView += direction * Math.ceil(arcsInView / 2);
    onScroll();
  }

  /**
   * Scrolls to where something is happening, unless that is already well inside the view.
   * @param {number[]} route
   */
  function followAction(route) {
    const index = busiest(model, route);
    const lastInView = firstInView + arcsInView - 1;
    const isWellInside = firstInView < index && index < lastInView;
    if (index >= 0 && !isWellInside) firstInView = index - Math.floor(arcsInView / 2);
  }

  /**
   * @param {number[]} route
   * @param {number} arcsThatFit
   * @returns {[number, number]} the indices in the route of the first arc in view, and of the first after those
   */
  function chooseRange(route, arcsThatFit) {
    arcsInView = arcsThatFit;
    // The user's own scrolling stands until the route, the step or the room changes.
    if (situationChanged(route, model.snapshot, arcsInView)) followAction(route);
    firstInView = clamp(firstInView, 0, Math.max(0, route.length - arcsInView));

    const arcsBefore = firstInView;
    const arcsAfter = Math.max(0, route.length - firstInView - arcsInView);
    earlierButton.hidden = arcsBefore === 0;
    laterButton.hidden = arcsAfter === 0;
    setText(earlierButton, `◂ ${arcsBefore} more`);
    setText(laterButton, `${arcsAfter} more ▸`);
    return [firstInView, firstInView + arcsInView];
  }

  return { element, chooseRange };
}

/**
 * Returns the index in a route at which something is happening, or −1 if nothing is. For a selected vertex or arc,
 * that is the route's end. Otherwise it is the head of the selected snake, or else the first head of any snake.
 * @param {Model} model
 * @param {number[]} route
 */
export function busiest({ playback, snapshot }, route) {
  const { subject } = playback;
  if (subject && subject.kind !== "snake") return route.length;
  const snakes = snapshot?.snakes ?? [];
  const moves = snapshot?.moves ?? [];
  const selected = [...snakes, ...moves].find(({ name }) => name === subject?.id);
  if (selected) return route.indexOf(selected.head);
  const livingOrLast = snakes.length ? snakes : moves;
  const heads = new Set(livingOrLast.map(({ head }) => head));
  return route.findIndex((arc) => heads.has(arc));
}

// Chooses the part of a long route that the profile has room for, and has the buttons that scroll it.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setText } from "../../core/dom.js";
import { clamp } from "../../core/math.js";
import { indexOfAction } from "../../model/profile-data.js";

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
    const index = indexOfAction(model, route);
    const lastInView = firstInView + arcsInView - 1;
    const isWellInside = firstInView < index && index < lastInView;
    if (index >= 0 && !isWellInside) firstInView = index - Math.floor(arcsInView / 2);
  }

  /**
   * @param {number[]} route
   * @param {number} arcsThatFit
   * @returns {[number, number]} the range of the route's indices that is in view, with its end excluded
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

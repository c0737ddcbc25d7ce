// Lights snakes on the graph while the user points at something that stands for them.

/** @import {Model} from "../../model/model.js" */

/**
 * The snakes stand out on the graph while the pointer or the keyboard's focus is on the element.
 * @param {Model} model
 * @param {HTMLElement} element
 * @param {string[]} names
 */
export function lightSnakesOnHover(model, element, names) {
  const onEnter = () => model.updatePlayback({ hoveredSnakes: names });
  // The leave events also fire while the element is being removed, so a microtask changes the model afterwards.
  const onLeave = () => {
    queueMicrotask(() => {
      if (model.playback.hoveredSnakes === names) model.updatePlayback({ hoveredSnakes: null });
    });
  };
  // A step can put a new element under a pointer that is at rest. That must not fade the snakes of the new step.
  element.addEventListener("pointermove", () => model.playback.hoveredSnakes !== names && onEnter());
  element.addEventListener("focusin", onEnter);
  element.addEventListener("pointerleave", onLeave);
  element.addEventListener("focusout", onLeave);
}

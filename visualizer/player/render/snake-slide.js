// One slide of the snakes on screen: a step's transition, played against the clock, forwards or backwards.

import { placeLabels } from "./label-placement.js";
import { createTransition } from "./step-transition.js";

/** If more snakes than this move in a step, they jump. */
const MOST_SLIDING_SNAKES = 900;

/**
 * The slide from the picture on screen to `target`, or null if the snakes are to jump.
 * @param {PlacedPicture} onScreen
 * @param {Picture} target
 * @param {SlideOptions} options
 */
export function createSlide(onScreen, target, options) {
  // The later of the two steps says how the snakes move, whichever way the slide goes.
  const laterStep = options.forwards ? target.snapshot : onScreen.picture.snapshot;
  if (!target.snapshot || !laterStep) return null;
  const moveCount = laterStep.moves.length;
  if (moveCount === 0 || moveCount > MOST_SLIDING_SNAKES) return null;
  return new SnakeSlide(onScreen, target, laterStep, options);
}

export class SnakeSlide {
  #onScreen;
  #target;
  #laterStep;
  #options;
  #startTime = 0;
  /**
   * A function that gives the frame at a share of the duration. It is null until the slide has started.
   * @type {((t: number) => TransitionFrame) | null}
   */
  #frameAt = null;

  /**
   * @param {PlacedPicture} onScreen
   * @param {Picture} target
   * @param {Snapshot} laterStep
   * @param {SlideOptions} options
   */
  constructor(onScreen, target, laterStep, options) {
    this.#onScreen = onScreen;
    this.#target = target;
    this.#laterStep = laterStep;
    this.#options = options;
  }

  /**
   * What is to be painted now. It is null once the slide is over.
   * @param {Geometry} geometry
   * @param {Placement} targetPlacement
   * @param {Detail} detail
   */
  currentFrame(geometry, targetPlacement, detail) {
    const now = performance.now();
    // The slide is worked out in its first frame, and not in the constructor, so as not to delay the response to a
    // click.
    this.#frameAt ??= this.#start(geometry, targetPlacement, detail);
    const t = Math.max(0, now - this.#startTime) / this.#options.duration;
    return t >= 1 ? null : this.#frameAt(t);
  }

  /**
   * @param {Geometry} geometry
   * @param {Placement} targetPlacement
   * @param {Detail} detail
   * @returns {(t: number) => TransitionFrame}
   */
  #start(geometry, targetPlacement, detail) {
    const from = this.#startingPicture(geometry, detail);
    const to = { picture: this.#target, placement: targetPlacement };
    this.#startTime = performance.now();
    if (this.#options.forwards) return createTransition(geometry, from, to, this.#laterStep);

    // On the way back the numbers change at once, and only the snakes retrace the step.
    const forwardFrameAt = createTransition(geometry, to, from, this.#laterStep);
    return (t) => ({ ...to, layer: forwardFrameAt(1 - t).layer });
  }

  /**
   * The picture that the slide starts from. That is usually the picture on screen, whose numbers stay until a snake
   * reaches them. If the screen shows no step, or another kind of numbers, a forward slide starts from `options.from`.
   * @param {Geometry} geometry
   * @param {Detail} detail
   * @returns {PlacedPicture}
   */
  #startingPicture(geometry, detail) {
    const { forwards, from } = this.#options;
    const { snapshot, key } = this.#onScreen.picture;
    const isSameKind = snapshot && key === this.#target.key;
    if (isSameKind || !forwards) return this.#onScreen;
    return { picture: from, placement: placeLabels(geometry, from, detail) };
  }
}

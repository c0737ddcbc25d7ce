// Moving through a run: a step or a caption at a time, or by playing it. The mode may have moves of its own.

/** @import {Model} from "./model.js" */

/**
 * @param {Model} model
 * @param {1 | -1} direction
 * @param {(state: State) => boolean} wanted
 * @returns {number | null} the nearest such step
 */
export function nearestStep({ run }, direction, wanted) {
  // Beside a longer compared run, the present step may lie past the snakes' last.
  const states = run.reel?.states ?? [];
  const fits = (/** @type {State} */ state, /** @type {number} */ step) =>
    (step - run.step) * direction > 0 && wanted(state);
  const found = direction > 0 ? states.findIndex(fits) : states.findLastIndex(fits);
  return found < 0 ? null : found;
}

export class Navigation {
  #timer = 0;
  /** @type {(direction: 1 | -1) => void} A step off either end of a presented run. */ onward = () => {};

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
  }

  next() {
    this.#paused(() => this.#advance());
  }

  previous() {
    const { model } = this;
    const { step, beat } = model.run;
    this.#paused(() => {
      if (model.mode.move(-1)) return;
      if (beat) model.go(step, { beat: beat - 1 });
      else if (step) model.go(step - 1, { beat: Math.max(0, model.captionsAt(step - 1).length - 1) });
      else if (model.view.presenting) this.onward(-1);
    });
  }

  /** @param {1 | -1} direction */
  skipIteration(direction) {
    this.model.go(nearestStep(this.model, direction, ({ frame }) => frame.phase === "adjust") ?? direction * Infinity);
  }

  togglePlay() {
    const { model } = this;
    clearTimeout(this.#timer);
    if (model.run.playing || !model.run.reel) return model.update({ playing: false });
    if (model.mode.atEnd) {
      model.go(0, { playing: true });
      this.#timer = setTimeout(() => this.#tick(), 600);
    } else {
      model.update({ playing: true });
      this.#tick();
    }
  }

  /** @param {() => void} act */
  #paused(act) {
    this.model.batch(() => {
      this.model.update({ playing: false });
      act();
    });
  }

  #tick() {
    const { model } = this;
    if (!model.run.playing) return;
    model.batch(() => {
      this.#advance();
      if (model.mode.atEnd) model.update({ playing: false });
    });
    this.#timer = setTimeout(() => this.#tick(), model.mode.pause / model.view.speed);
  }

  #advance() {
    const { model } = this;
    const { reel, step, beat, playing } = model.run;
    if (model.mode.atEnd) {
      if (reel && (model.view.presenting || step < model.mode.lastStep)) this.onward(1);
    } else if (model.mode.move(1)) return;
    else if (beat + 1 < model.captionsAt(step).length) model.go(step, { beat: beat + 1, playing });
    else model.go(step + 1, { playing });
  }
}

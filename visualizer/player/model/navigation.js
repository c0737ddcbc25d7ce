// Moving through a run: a step or a caption at a time, or by playing it. The mode may have moves of its own.

/** @import {Model} from "./model.js" */

/**
 * @param {Model} model
 * @param {1 | -1} direction
 * @param {(snapshot: Snapshot) => boolean} wanted
 * @returns {number | null} the nearest such step
 */
export function nearestStep({ playback }, direction, wanted) {
  // Beside a longer compared run, the present step may lie past the snakes' last.
  const snapshots = playback.reel?.snapshots ?? [];
  const fits = (/** @type {Snapshot} */ snapshot, /** @type {number} */ step) =>
    (step - playback.step) * direction > 0 && wanted(snapshot);
  const found = direction > 0 ? snapshots.findIndex(fits) : snapshots.findLastIndex(fits);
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
    const { step, beat } = model.playback;
    this.#paused(() => {
      if (model.mode.move(-1)) return;
      if (beat) model.goTo(step, { beat: beat - 1 });
      else if (step) model.goTo(step - 1, { beat: Math.max(0, model.captionsAt(step - 1).length - 1) });
      else if (model.switches.presenting) this.onward(-1);
    });
  }

  /** @param {1 | -1} direction */
  skipIteration(direction) {
    this.model.goTo(
      nearestStep(this.model, direction, ({ frame }) => frame.phase === "adjust") ?? direction * Infinity,
    );
  }

  togglePlay() {
    const { model } = this;
    clearTimeout(this.#timer);
    if (model.playback.playing || !model.playback.reel) return model.updatePlayback({ playing: false });
    if (model.mode.atEnd) {
      model.goTo(0, { playing: true });
      this.#timer = setTimeout(() => this.#tick(), 600);
    } else {
      model.updatePlayback({ playing: true });
      this.#tick();
    }
  }

  /** @param {() => void} act */
  #paused(act) {
    this.model.batch(() => {
      this.model.updatePlayback({ playing: false });
      act();
    });
  }

  #tick() {
    const { model } = this;
    if (!model.playback.playing) return;
    model.batch(() => {
      this.#advance();
      if (model.mode.atEnd) model.updatePlayback({ playing: false });
    });
    this.#timer = setTimeout(() => this.#tick(), model.mode.pause / model.switches.speed);
  }

  #advance() {
    const { model } = this;
    const { reel, step, beat, playing } = model.playback;
    if (model.mode.atEnd) {
      if (reel && (model.switches.presenting || step < model.mode.lastStep)) this.onward(1);
    } else if (model.mode.move(1)) return;
    else if (beat + 1 < model.captionsAt(step).length) model.goTo(step, { beat: beat + 1, playing });
    else model.goTo(step + 1, { playing });
  }
}

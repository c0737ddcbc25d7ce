// Moves through a run: a step or a caption at a time, or by playing it. The mode may take over any move with `onStep`.

/** @import {Model} from "./model.js" */

// How long Play waits at speed 1, in milliseconds.
const STEP_PAUSE = 2600;
const SMALL_STEP_PAUSE = 0.7 * STEP_PAUSE;
const PAUSE_PER_LETTER = 30;
const PAUSE_AFTER_REWIND = 600;

/**
 * The nearest step in `direction` whose snapshot passes the test `wanted`, or null if there is no such step.
 * @param {Model} model
 * @param {1 | -1} direction
 * @param {(snapshot: Snapshot) => boolean} wanted
 */
export function nearestStep({ playback }, direction, wanted) {
  const snapshots = playback.reel?.snapshots ?? [];
  // We search the whole list, because the current step may be past its end if a compared run is longer.
  const found =
    direction > 0
      ? snapshots.findIndex((snapshot, step) => step > playback.step && wanted(snapshot))
      : snapshots.findLastIndex((snapshot, step) => step < playback.step && wanted(snapshot));
  return found < 0 ? null : found;
}

export class Navigation {
  /**
   * A hook that is called when the user steps off either end of a lesson. The app then opens the next or previous
   * lesson.
   * @type {(direction: 1 | -1) => void}
   */
  onPastEnd = () => {};
  #timer = 0;

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
  }

  next() {
    this.#pauseAnd(() => this.#advance());
  }

  previous() {
    this.#pauseAnd(() => this.#retreat());
  }

  /** @param {1 | -1} direction */
  skipIteration(direction) {
    const endOfIteration = nearestStep(this.model, direction, ({ frame }) => frame.phase === "adjust");
    this.model.goTo(endOfIteration ?? direction * Infinity);
  }

  togglePlay() {
    const { model } = this;
    clearTimeout(this.#timer);
    if (model.playback.playing || !model.playback.reel) {
      model.updatePlayback({ playing: false });
    } else if (model.atEnd) {
      model.goTo(0, { playing: true });
      this.#timer = setTimeout(() => this.#tick(), PAUSE_AFTER_REWIND);
    } else {
      model.updatePlayback({ playing: true });
      this.#tick();
    }
  }

  /** @param {() => void} move */
  #pauseAnd(move) {
    this.model.batch(() => {
      this.model.updatePlayback({ playing: false });
      move();
    });
  }

  #tick() {
    const { model } = this;
    if (!model.playback.playing) return;
    model.batch(() => {
      this.#advance();
      if (model.atEnd) model.updatePlayback({ playing: false });
    });
    this.#timer = setTimeout(() => this.#tick(), this.#pause / model.switches.speed);
  }

  get #pause() {
    const { mode, caption } = this.model;
    if (mode.inSmallSteps) return SMALL_STEP_PAUSE;
    return STEP_PAUSE + PAUSE_PER_LETTER * (caption?.text.length ?? 0);
  }

  #advance() {
    const { model } = this;
    const { reel, step, beat, playing } = model.playback;
    if (model.mode.onStep?.(1)) return;
    if (model.atEnd) {
      const lessonEndsEarly = step < model.lastStep;
      if (reel && (model.switches.presenting || lessonEndsEarly)) this.onPastEnd(1);
      return;
    }
    if (beat < model.lastBeatAt(step)) model.goTo(step, { beat: beat + 1, playing });
    else model.goTo(step + 1, { playing });
  }

  #retreat() {
    const { model } = this;
    const { step, beat } = model.playback;
    if (model.mode.onStep?.(-1)) return;
    if (beat > 0) model.goTo(step, { beat: beat - 1 });
    else if (step > 0) model.goTo(step - 1, { beat: model.lastBeatAt(step - 1) });
    else if (model.switches.presenting) this.onPastEnd(-1);
  }
}

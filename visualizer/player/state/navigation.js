// Moving through a run: whole steps, small steps, play, and the questions that come before a step.

/** @import {Model} from "./model.js" */

const BEAT = 2600; // milliseconds a step at speed 1
const READING = 30; // more for each letter of a caption

export class Navigation {
  #timer = 0;
  /** @type {(direction: 1 | -1) => void} A step off either end of a presented run. */ onward = () => {};

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
  }

  /** @param {number} step @param {Partial<Model>} also */
  go(step, also = {}) {
    const { model } = this;
    if (!model.reel) return;
    const within = Math.max(0, Math.min(step, model.lastStep));
    model.set({
      step: within,
      awaited: step > within && !model.reel.whole ? step : null,
      beat: 0,
      playing: false,
      smallSteps: null,
      practice: null,
      quiz: null,
      light: null,
      ...also,
    });
    if (model.awaited !== null) model.whole();
  }

  next() {
    if (this.model.playing) this.model.set({ playing: false });
    this.#advance();
  }

  previous() {
    const { model } = this;
    const { smallSteps, quiz, step, beat } = model;
    if (smallSteps?.at && !smallSteps.held)
      model.set({ playing: false, smallSteps: { ...smallSteps, at: smallSteps.at - 1 } });
    else if (quiz) this.stay();
    else if (beat) this.go(step, { beat: beat - 1 });
    else if (!step && model.presenting) this.onward(-1);
    else if (step) this.go(step - 1, { beat: Math.max(0, model.captionsAt(step - 1).length - 1) });
  }

  /** Leave a question, small steps or practice, and keep the place. */
  stay() {
    this.go(this.model.step, { beat: this.model.beat, light: this.model.light });
  }

  /**
   * @param {1 | -1} direction
   * @param {(state: State) => boolean} wanted
   * @returns {number | null} the nearest such step
   */
  find(direction, wanted) {
    // Beside a longer compared run, the present step may lie past the snakes' last.
    const [states, now] = [this.model.reel?.states ?? [], this.model.step];
    const fits = (/** @type {State} */ state, /** @type {number} */ step) =>
      (step - now) * direction > 0 && wanted(state);
    const found = direction > 0 ? states.findIndex(fits) : states.findLastIndex(fits);
    return found < 0 ? null : found;
  }

  /** @param {1 | -1} direction */
  skipIteration(direction) {
    this.go(this.find(direction, ({ frame }) => frame.phase === "adjust") ?? direction * Infinity);
  }

  togglePlay() {
    const { model } = this;
    clearTimeout(this.#timer);
    if (model.playing || !model.reel) return model.set({ playing: false });
    if (model.atEnd && !model.smallSteps) {
      this.go(0, { playing: true });
      this.#timer = setTimeout(() => this.#tick(), 600);
    } else {
      model.set({ playing: true });
      this.#tick();
    }
  }

  /** The Expand, Connect or last Dijkstra on screen, or else the next one. */
  get enterable() {
    const { reel, step } = this.model;
    const moving = (/** @type {number} */ at) => ["expand", "connect"].includes(reel?.states[at]?.frame.phase ?? "");
    const ends = reel?.states[step]?.frame.phase === "done" && this.model.graph.vertices.length > 0;
    return ends ? step : ([step, step + 1].find(moving) ?? null);
  }

  toggleSmallSteps() {
    const { model, enterable } = this;
    const { step } = model;
    if (model.smallSteps) this.stay();
    else if (enterable !== null) {
      const enter = (/** @type {SmallSteps} */ found) =>
        this.go(enterable, {
          smallSteps: { ...found, at: 0 },
          beat: enterable === step ? model.beat : 0,
          panel: model.panel === "captions" ? "captions" : "snakes",
        });
      model.askForSmallSteps(enterable, enter, { wanted: () => model.step === step });
    }
  }

  /** @param {number} choice */
  answer(choice) {
    const { quiz, grades, step } = this.model;
    if (!quiz || choice >= quiz.choices.length) return;
    const right = choice === quiz.answer;
    const verdict = right ? "Right." : `No: the answer is “${quiz.choices[quiz.answer]}”.`;
    this.go(step + 1, { grades: new Map(grades).set(step + 1, { right, text: `${verdict} ${quiz.reason}` }) });
  }

  #tick() {
    const { model } = this;
    if (!model.playing) return;
    this.#advance();
    const caption = model.captionsAt(model.step)[model.beat]?.text ?? "";
    const wait = model.smallSteps && !model.smallSteps.held ? BEAT * 0.7 : BEAT + READING * caption.length;
    this.#timer = setTimeout(() => this.#tick(), wait / model.speed);
  }

  #advance() {
    const { model } = this;
    const { smallSteps, step, beat, playing } = model;
    const movesSnakes = Boolean(model.reel?.states[step + 1]?.moves.length);
    if (smallSteps && !smallSteps.held) {
      if (smallSteps.at + 1 < smallSteps.steps.length)
        model.set({ smallSteps: { ...smallSteps, at: smallSteps.at + 1 } });
      else this.stay();
    } else if (model.atEnd) {
      if (model.reel && (model.presenting || step < model.lastStep)) this.onward(1);
    } else if (beat + 1 < model.captionsAt(step).length) {
      this.go(step, { beat: beat + 1, playing });
    } else if (model.predicting && !model.quiz && !model.grades.has(step + 1) && movesSnakes) {
      const wanted = () => model.step === step && model.predicting;
      model.ask("quiz", [step + 1], (quiz) => model.set({ quiz, playing: false }), { wanted });
    } else this.go(step + 1, { playing });
    if (model.playing && model.atEnd && (model.smallSteps?.held ?? !model.smallSteps)) model.set({ playing: false });
  }
}

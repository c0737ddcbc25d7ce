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
    model.set({ step: within, playing: false, inside: null, question: null, light: null, ...also });
  }

  next() {
    this.model.playing = false;
    this.#advance();
  }

  previous() {
    const { inside, question, step } = this.model;
    if (inside?.move) this.model.set({ playing: false, inside: { ...inside, move: inside.move - 1 } });
    else if (!step && !question && this.model.presenting) this.onward(-1);
    else this.go(question ? step : step - 1);
  }

  /**
   * @param {1 | -1} direction
   * @param {(state: State) => boolean} wanted
   * @returns {number | null} the nearest such step
   */
  find(direction, wanted) {
    const states = this.model.reel?.states ?? [];
    for (let step = Math.min(this.model.step + direction, states.length); states[step]; step += direction) {
      if (wanted(states[step])) return step;
    }
    return null;
  }

  /** @param {1 | -1} direction */
  skipIteration(direction) {
    this.go(this.find(direction, ({ frame }) => frame.phase === "adjust") ?? direction * Infinity);
  }

  togglePlay() {
    const { model } = this;
    clearTimeout(this.#timer);
    if (model.playing || !model.reel) return model.set({ playing: false });
    if (model.step === model.lastStep && !model.inside) {
      this.go(0, { playing: true });
      this.#timer = setTimeout(() => this.#tick(), 600);
    } else {
      model.playing = true;
      this.#tick();
    }
  }

  /** The Expand or Connect on screen, or else the next one. */
  get enterable() {
    const { reel, step } = this.model;
    const moving = (/** @type {number} */ at) => ["expand", "connect"].includes(reel?.states[at]?.frame.phase ?? "");
    return [step, step + 1].find(moving) ?? null;
  }

  toggleInside() {
    const { model, enterable } = this;
    const asked = model.step;
    if (model.inside) this.go(asked);
    else if (enterable !== null) {
      model.ask(`inside ${enterable}`, (/** @type {Inside} */ inside) => {
        if (model.step === asked) this.go(enterable, { inside: { ...inside, move: 0 }, panel: "snakes" });
      });
    }
  }

  /** @param {number} choice */
  answer(choice) {
    const { question, marks, step } = this.model;
    if (!question || choice >= question.choices.length) return;
    const right = choice === question.answer;
    const verdict = right ? "Right." : `No: the answer is “${question.choices[question.answer]}”.`;
    this.go(step + 1, { marks: new Map(marks).set(step + 1, { right, text: `${verdict} ${question.reason}` }) });
  }

  #tick() {
    const { model } = this;
    if (!model.playing) return;
    this.#advance();
    const wait = model.inside ? BEAT * 0.7 : BEAT + READING * model.caption(model.step).length;
    this.#timer = setTimeout(() => this.#tick(), wait / model.speed);
  }

  #advance() {
    const { model } = this;
    const { inside, step } = model;
    const onward = () => this.go(step + 1, { playing: model.playing && step + 1 < model.lastStep });
    if (inside) {
      if (inside.move + 1 < inside.moves.length) model.set({ inside: { ...inside, move: inside.move + 1 } });
      else this.go(step);
    } else if (step === model.lastStep && model.presenting && model.reel) {
      this.onward(1);
    } else if (model.predicting && !model.question && !model.marks.has(step + 1) && this.#movesSnakes(step + 1)) {
      model.ask(`quiz ${step + 1}`, (/** @type {Question} */ question) => {
        if (model.step === step && model.predicting) model.set({ question, playing: false });
      });
    } else onward();
  }

  /** @param {number} step */
  #movesSnakes(step) {
    return Boolean(this.model.reel?.states[step]?.fates.length);
  }
}

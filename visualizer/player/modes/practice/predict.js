// Predict: a question before each step that moves snakes, and a score.

import { Mode } from "../../model/mode.js";
import { stepPicture } from "../../model/step-picture.js";

/** @import {Model} from "../../model/model.js" */
/** @typedef {{right: boolean, text: string}} Grade */

const ANSWER_KEYS = ["1", "2", "3", "4", "5", "6"];

export class PredictMode extends Mode {
  id = "predicting";
  /**
   * `quiz` is about the next step, and `grades` are by step.
   * @type {{quiz: Quiz | null, grades: Map<number, Grade>}}
   */
  data = { quiz: null, grades: new Map() };

  /** @param {PlaybackChange} change */
  onPlaybackChange({ run, place }) {
    if (run) this.setData({ quiz: null, grades: new Map() });
    else if (place && this.data.quiz) this.setData({ quiz: null });
  }

  /** @returns {KeyBinding[]} */
  get keys() {
    return [
      {
        keys: ANSWER_KEYS,
        help: ["1 to 6", "Answer a question"],
        act: ({ key }) => this.answer(ANSWER_KEYS.indexOf(key)),
      },
    ];
  }

  /**
   * With a question open, Next skips it and Previous closes it.
   * @param {1 | -1} direction
   */
  onStep(direction) {
    if (this.data.quiz) {
      this.setData({ quiz: null });
      return direction < 0;
    }
    if (direction < 0 || !this.#isQuestionDue) return false;
    this.#askQuestion();
    return true;
  }

  get #isQuestionDue() {
    const { reel, step, beat } = this.model.playback;
    const snakesMoveNext = Boolean(reel?.snapshots[step + 1]?.moves.length);
    const nextLeavesStep = beat >= this.model.lastBeatAt(step) && !this.model.atEnd;
    return snakesMoveNext && nextLeavesStep && !this.data.grades.has(step + 1);
  }

  #askQuestion() {
    const { model } = this;
    const { step, beat } = model.playback;
    /** @param {Quiz | null} quiz */
    const show = (quiz) =>
      model.batch(() => {
        this.setData({ quiz });
        model.updatePlayback({ playing: false });
      });
    const isStillHere = () => model.playback.step === step && model.playback.beat === beat;
    this.ask("quiz", [step + 1], show, isStillHere);
  }

  /** @param {number} choice an index into the question's choices */
  answer(choice) {
    const { quiz, grades } = this.data;
    if (!quiz || choice >= quiz.choices.length) return;
    const step = this.model.playback.step + 1;
    const right = choice === quiz.answer;
    const verdict = right ? "✓ Right." : `✗ No: the answer is “${quiz.choices[quiz.answer]}”.`;
    const grade = { right, text: `${verdict} ${quiz.reason}` };
    this.model.batch(() => {
      this.setData({ grades: new Map(grades).set(step, grade) });
      this.model.goTo(step);
    });
  }

  get scene() {
    return { predict: true };
  }

  get bar() {
    const grades = [...this.data.grades.values()];
    const score = `Score ${grades.filter(({ right }) => right).length} / ${grades.length}`;
    return { title: "Predict", text: grades.length ? score : "Next step asks you first.", exit: "Stop predicting" };
  }

  /** @returns {Choice[]} */
  get choices() {
    const labels = this.data.quiz?.choices ?? [];
    return labels.map((label, i) => ({ label, key: ANSWER_KEYS[i], act: () => this.answer(i) }));
  }

  picture() {
    const { quiz } = this.data;
    const { reel, step } = this.model.playback;
    if (!quiz || !reel) return super.picture();
    return { ...stepPicture(this.model, reel, step, { keepNumbers: true }), light: quiz.light };
  }

  narration() {
    const usual = super.narration();
    const { quiz, grades } = this.data;
    const { playback, caption, snapshot } = this.model;
    if (quiz) return { ...usual, lead: quiz.prompt, rest: "" };
    const grade = grades.get(playback.step);
    if (!grade || playback.beat > 0) return usual;
    if (caption?.text) return { ...usual, lead: caption.text, rest: grade.text };
    return { ...usual, lead: grade.text, rest: snapshot?.frame.text ?? "" };
  }
}

/** @param {Model} model */
function toggle(model) {
  if (model.mode instanceof PredictMode) model.leaveMode();
  else model.enterMode(new PredictMode(model));
}

/** @type {ModeDefinition} */
export const PREDICT = {
  shortcuts: (model) => [{ keys: ["q"], help: ["Q", "Predict: questions before each step"], act: () => toggle(model) }],
  learnChoices: (model) => [
    {
      label: "Predict",
      about: "Answer one question before each step.",
      group: "Practise",
      act: () => toggle(model),
      checked: () => model.mode instanceof PredictMode,
    },
  ],
  fromScene: (model, scene) => (scene.predict ? new PredictMode(model) : null),
};

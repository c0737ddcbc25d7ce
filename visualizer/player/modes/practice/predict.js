// Predict: a question before each step that moves snakes, and a score.

import { Mode } from "../../model/mode.js";
import { stepPicture } from "../../model/picture.js";
import { keyBinding } from "../../ui/controls/keyboard.js";

/** @import {Model} from "../../model/model.js" */

export class PredictMode extends Mode {
  id = "predicting";
  /** @type {{quiz: Quiz | null, grades: Map<number, {right: boolean, text: string}>}} `quiz` is about the next step, and `grades` are by step. */
  data = { quiz: null, grades: new Map() };

  /** @param {PlaybackChange} change */
  follow({ run, place }) {
    if (run) this.set({ quiz: null, grades: new Map() });
    else if (place && this.data.quiz) this.set({ quiz: null });
  }

  get scene() {
    return { predict: true };
  }

  get bar() {
    const grades = [...this.data.grades.values()];
    const score = `Score ${grades.filter(({ right }) => right).length} / ${grades.length}`;
    return { title: "Predict", text: grades.length ? score : "Next step asks you first.", exit: "Stop predicting" };
  }

  get choices() {
    return (this.data.quiz?.choices ?? []).map((label, i) => ({ label, act: () => this.answer(i) }));
  }

  /** @param {number} choice */
  answer(choice) {
    const [{ quiz, grades }, step] = [this.data, this.model.playback.step + 1];
    if (!quiz || choice >= quiz.choices.length) return;
    const right = choice === quiz.answer;
    const verdict = right ? "✓ Right." : `✗ No: the answer is “${quiz.choices[quiz.answer]}”.`;
    this.model.batch(() => {
      this.set({ grades: new Map(grades).set(step, { right, text: `${verdict} ${quiz.reason}` }) });
      this.model.goTo(step);
    });
  }

  /** @param {1 | -1} direction */
  move(direction) {
    const { model, data } = this;
    const { reel, step, beat } = model.playback;
    if (data.quiz) {
      this.set({ quiz: null });
      return direction < 0;
    }
    const due = beat + 1 >= model.captionsAt(step).length && reel?.snapshots[step + 1]?.moves.length;
    if (direction < 0 || !due || data.grades.has(step + 1)) return false;
    const put = (/** @type {Quiz | null} */ quiz) =>
      model.batch(() => {
        this.set({ quiz });
        model.updatePlayback({ playing: false });
      });
    model.ask(
      "quiz",
      [step + 1],
      put,
      this.needing(() => model.playback.step === step && model.playback.beat === beat),
    );
    return true;
  }

  picture() {
    const [{ quiz }, { reel, step }] = [this.data, this.model.playback];
    return quiz && reel ? { ...stepPicture(this.model, reel, step, false), light: quiz.light } : super.picture();
  }

  /** @returns {Words} */
  words() {
    const [{ quiz, grades }, { playback, caption, snapshot }] = [this.data, this.model];
    const grade = !playback.beat && grades.get(playback.step);
    if (quiz) return [quiz.prompt, ""];
    if (!grade) return super.words();
    return caption?.text ? [caption.text, grade.text] : [grade.text, snapshot?.frame.text ?? ""];
  }
}

/** @param {Model} model */
const toggle = (model) =>
  model.mode instanceof PredictMode ? model.leaveMode() : model.enterMode(new PredictMode(model));

/** @type {ModeDefinition} */
export const PREDICTING = {
  named: (model, scene) => scene.predict && new PredictMode(model),
  keys: (model) => [
    keyBinding("q", "Q", "Predict: questions before each step", () => toggle(model)),
    keyBinding("1|2|3|4|5|6", "1 to 6", "Answer a question", ({ key }) => model.mode.choices[+key - 1]?.act()),
  ],
  teaching: (model) => [
    { label: "Predict", act: () => toggle(model), checked: () => model.mode instanceof PredictMode },
  ],
};

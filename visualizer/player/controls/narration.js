// The words under the graph: the step's sentence, a lesson's caption, a question or its grade.

import { button, h, refill, setText, watcher } from "../dom.js";
import { plain } from "../wording.js";
import { sourcePicker } from "./source-picker.js";

/** @import {Model} from "../state/model.js" */
/** @import {Navigation} from "../state/navigation.js" */

/** What a step says, the larger line first. @param {Model} model @param {number} step @returns {[string, string]} */
export function wordsFor(model, step) {
  const states = model.reel?.states ?? [];
  const frame = states[Math.min(step, states.length - 1)]?.frame;
  if (!frame) return [model.graph.vertices.length > 100 ? "Solving…" : "", ""];
  const over = frame.phase === "done" || frame.cycle;
  const text = over && model.result ? `${frame.text} ${model.result.text}` : frame.text;
  const caption = model.caption(step);
  return caption ? [caption, step ? text : ""] : [text, ""];
}

/** @param {Model} model @returns {[string, string]} */
export function liveWords(model) {
  const { smallSteps, quiz, comparison, event, step } = model;
  const grade = model.predicting && model.grades.get(step);
  if (smallSteps) return [smallSteps.steps[smallSteps.at].text, ""];
  if (quiz) return [quiz.prompt, ""];
  if (grade) return [`${grade.right ? "✓" : "✗"} ${grade.text}`, model.state?.frame.text ?? ""];
  if (model.presenting && event && (event.step === step || model.subject?.kind !== "snake"))
    return [plain(event.text), event.details.map(plain).join(" ")]; // there is no panel to put it in
  if (comparison && model.state) {
    const { left, right, reel } = comparison;
    const theirs = reel.states[Math.min(step, reel.states.length - 1)];
    return [`${left.title}: ${model.state.frame.text}`, `${right.title}: ${theirs.frame.text}`];
  }
  const [lead, rest] = wordsFor(model, step);
  return [lead, rest || (model.predicting && !step ? "Predict is on: Next step asks you first." : "")];
}

/** @param {Navigation} navigation @param {(graph: Graph) => void} amend */
export function narration(navigation, amend) {
  const { model } = navigation;
  const [iteration, phase] = [h("small"), h("b")];
  const [lead, rest] = [h("p", { class: "lead" }), h("p", { class: "rest" })];
  const choices = h("div", { class: "choices" });
  const live = h("div", { "aria-live": "polite", "aria-atomic": "true", "data-testid": "narration" }, lead, rest);
  const words = h("div", { class: "words", tabindex: 0, role: "group", "aria-label": "Narration" }, live, choices);
  const score = h("span", { class: "tally" });
  const enter = button("", () => navigation.toggleSmallSteps(), { class: "enter" });
  const source = sourcePicker(model, amend);
  const actions = h("div", { class: "actions" }, score, source.element, enter);
  const chip = h("div", { class: "chip" }, iteration, phase);
  const element = h("div", { class: "narration" }, chip, words, actions);

  const reask = watcher();
  function update() {
    const { state, quiz, smallSteps, grades } = model;
    const frame = state?.frame;
    const over = frame?.phase === "done" || Boolean(frame?.cycle);
    const [first, second] = liveWords(model);
    setText(lead, first);
    setText(rest, second);
    element.dataset.grade = String(
      model.predicting && !quiz && !smallSteps ? grades.get(model.step)?.right : undefined,
    );
    words.classList.toggle("long", first.length + second.length > 270);
    chip.classList.toggle("stale", !frame);
    words.classList.toggle("even", Boolean(model.comparison));
    if (frame) {
      chip.dataset.kind = frame.phase;
      setText(phase, frame.title);
      const where = frame.iteration && frame.phase !== "done" ? `Iteration ${frame.iteration}` : "";
      setText(iteration, smallSteps ? `Move ${smallSteps.at + 1} of ${smallSteps.steps.length}` : where);
    }
    if (reask(quiz)) {
      const refocus = choices.contains(document.activeElement);
      const choice = (/** @type {string} */ text, /** @type {number} */ i) =>
        button(text, () => navigation.answer(i), { "data-number": i + 1 });
      refill(choices, ...(quiz?.choices ?? []).map(choice));
      if (refocus) words.focus();
    }

    score.hidden = !model.predicting;
    setText(score, `Score ${[...grades.values()].filter(({ right }) => right).length} / ${grades.size}`);
    source.element.hidden = !(over || model.comparison) || !model.graph.vertices.length;
    if (!source.element.hidden) source.update();
    const { enterable } = navigation;
    enter.hidden = enterable === null || !model.step || Boolean(quiz || model.comparison);
    const procedure = model.reel?.states[enterable ?? 0].frame.title;
    setText(enter, smallSteps ? "Step out" : `Step into ${procedure}`);
  }
  return { element, actions, update };
}

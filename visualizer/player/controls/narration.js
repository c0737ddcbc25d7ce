// The words under the graph: the step's sentence, a lesson's caption, a question or its grade.

import { button, h, refill, setText, watcher } from "../dom.js";
import { verdictOn } from "../state/practice.js";
import { sourcePicker } from "./source-picker.js";

/** @import {Model} from "../state/model.js" */
/** @import {Navigation} from "../state/navigation.js" */

const TASK = "Drag a vertex down in the profile, or choose one and press ↓. Can you leave no arc negative?";
const PREDICTING = "Predict is on: Next step asks you first.";

/** What a step says, the larger line first. @param {Model} model @param {number} step @param {number} beat @returns {[string, string]} */
export function wordsFor(model, step, beat) {
  const states = model.reel?.states ?? [];
  const frame = states[Math.min(step, states.length - 1)]?.frame;
  if (!frame) return ["", ""];
  const over = frame.phase === "done" || frame.cycle;
  const text = over && model.result ? `${frame.text} ${model.result.text}` : frame.text;
  const caption = model.captionsAt(step)[beat];
  // A caption with a scene of its own tells all that there is to tell.
  return caption?.text ? [caption.text, step && !caption.scene ? text : ""] : [text, ""];
}

/** A caption always keeps the larger line; whatever mode is on speaks below it. @param {Model} model @returns {[string, string]} */
export function liveWords(model) {
  const { smallSteps, quiz, comparison, practice, reel, step, beat } = model;
  const caption = model.captionsAt(step)[beat]?.text;
  const under = (/** @type {string} */ text, rest = "") =>
    /** @type {[string, string]} */ (caption ? [caption, text] : [text, rest]);
  const grade = model.predicting && !beat && model.grades.get(step);
  if (quiz) return [quiz.prompt, ""];
  if (practice && reel) return [caption || TASK, verdictOn(model.graph, reel.names, practice)];
  if (smallSteps) return smallSteps.held && caption ? [caption, ""] : [smallSteps.steps[smallSteps.at].text, ""];
  if (grade) return under(`${grade.right ? "✓" : "✗"} ${grade.text}`, model.state?.frame.text);
  if (comparison && model.state) {
    const { states } = comparison.reel;
    const theirs = `${comparison.right.title}: ${states[Math.min(model.round ?? step, states.length - 1)].frame.text}`;
    return caption
      ? [caption, model.round === null ? theirs : ""]
      : [`${comparison.left.title}: ${model.state.frame.text}`, theirs];
  }
  return wordsFor(model, step, beat);
}

/** @param {Navigation} navigation @param {(graph: Graph) => void} amend */
export function narration(navigation, amend) {
  const { model } = navigation;
  const [iteration, phase] = [h("small"), h("b")];
  const [lead, rest] = [h("p", { class: "lead" }), h("p", { class: "rest" })];
  const choices = h("div", { class: "choices" });
  const live = h("div", { "aria-live": "polite", "aria-atomic": "true", "data-testid": "narration" }, lead, rest);
  const words = h("div", { class: "words", tabindex: 0, role: "group", "aria-label": "Narration" }, live, choices);
  const enter = button("", () => navigation.toggleSmallSteps(), { class: "enter" });
  const source = sourcePicker(model, amend);
  const actions = h("div", { class: "actions" }, source.element, enter);
  const chip = h("div", { class: "chip" }, iteration, phase);
  const element = h("div", { class: "narration" }, chip, words, actions);

  /** @param {Frame} frame */
  function place(frame) {
    const { smallSteps, beat, practice, showSnakes } = model;
    const beats = model.captionsAt(model.step).length;
    const part = beats > 1 && beat < beats ? `${beat + 1} of ${beats}` : "";
    const lap = frame.iteration && frame.phase !== "done" ? `Iteration ${frame.iteration}` : "";
    const move = smallSteps && !smallSteps.held && `Move ${smallSteps.at + 1} of ${smallSteps.steps.length}`;
    chip.dataset.kind = showSnakes ? frame.phase : "";
    setText(phase, practice ? "Your turn" : (smallSteps?.title ?? (showSnakes || !beats ? frame.title : "Look")));
    setText(iteration, move || [showSnakes && lap, part].filter(Boolean).join(" · "));
  }

  const reask = watcher();
  function update() {
    const { state, quiz, smallSteps, practice, showSnakes } = model;
    const frame = state?.frame;
    const over = frame?.phase === "done" || Boolean(frame?.cycle);
    const [first, second] = liveWords(model);
    setText(lead, first);
    setText(rest, second || (model.predicting && !model.step && !quiz ? PREDICTING : ""));
    for (const line of [lead, rest]) line.dataset.grade = line.textContent.match(/^[✓✗]/)?.[0] ?? "";
    words.classList.toggle("long", first.length + second.length > 250 || first.includes("\n"));
    chip.classList.toggle("stale", !frame);
    words.classList.toggle("even", Boolean(model.comparison) && !model.captionsAt(model.step).length);
    if (frame) place(frame);
    if (reask(quiz)) {
      const refocus = choices.contains(document.activeElement);
      const choice = (/** @type {string} */ text, /** @type {number} */ i) =>
        button(text, () => navigation.answer(i), { "data-number": i + 1 });
      refill(choices, ...(quiz?.choices ?? []).map(choice));
      if (refocus) words.focus();
    }

    source.element.hidden =
      !(over || model.comparison) || !model.graph.vertices.length || !showSnakes || Boolean(smallSteps);
    if (!source.element.hidden) source.update();
    const { enterable } = navigation;
    const busy = Boolean(quiz || model.comparison || practice || smallSteps?.held);
    enter.hidden = enterable === null || !model.step || busy || !showSnakes;
    const procedure = model.reel?.states[enterable ?? 0].frame;
    setText(
      enter,
      smallSteps ? "Step out" : `Step into ${procedure?.phase === "done" ? "Dijkstra" : procedure?.title}`,
    );
  }
  return { element, actions, update };
}

// The words under the graph, as the mode has them: the step's sentence, a lesson's caption, a question or its grade.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren, setText } from "../../core/dom.js";
import { profileOf } from "../../model/profile-data.js";
import { showsResult } from "../../model/reel.js";
import { linked } from "./name-buttons.js";
import { sourcePicker } from "./source-picker.js";

/** @import {Model} from "../../model/model.js" */

/** The result depends on the source, and no other step does. @param {Model} model */
function showsSource({ mode, snapshot }) {
  return mode.showsSource ?? Boolean(snapshot && showsResult(snapshot.frame) && !mode.headings);
}

/** @param {Model} model @param {(graph: Graph) => void} onEdit */
export function createNarration(model, onEdit) {
  const [note, title] = [h("small"), h("b")];
  const [lead, rest] = [h("p", { class: "lead" }), h("p", { class: "rest" })];
  const choices = h("div", { class: "choices" });
  const live = h("div", { "aria-live": "polite", "aria-atomic": "true", "data-testid": "narration" }, lead, rest);
  const words = h("div", { class: "words", tabindex: 0, role: "group", "aria-label": "Narration" }, live, choices);
  const offered = () => (model.mode.hidesRun ? null : model.modes.map((mode) => mode.offer?.(model)).find(Boolean));
  const enter = button("", () => offered()?.act(), { class: "enter" });
  const source = sourcePicker(model, onEdit);
  const actions = h("div", { class: "actions" }, source.element, enter);
  const chip = h("div", { class: "chip" }, note, title);
  const element = h("div", { class: "narration" }, chip, words, actions);

  const resay = changeDetector();
  function updateWords() {
    const { playback, switches, mode, snapshot } = model;
    const { lead: first, rest: second, chip: chipText } = mode.narration();
    const sentences = [snapshot?.frame.phrases ?? [], playback.result?.phrases ?? []];
    if (resay(first, second, playback.loader, !mode.headings))
      for (const [i, text] of [first, second].entries())
        setChildren([lead, rest][i], ...linked(model, text, mode.headings ? [] : sentences));
    for (const line of [lead, rest]) line.dataset.grade = line.textContent.match(/^[✓✗]/)?.[0] ?? "";
    words.classList.toggle("long", first.length + second.length > 250 || first.includes("\n"));
    words.classList.toggle("even", Boolean(mode.secondRun) && !model.captionsAt(playback.step).length);
    chip.classList.toggle("stale", !snapshot);
    if (!snapshot || !chipText) return;
    chip.dataset.kind = switches.snakes && !profileOf(model)?.dragHandler ? snapshot.frame.phase : "";
    setText(title, chipText.title);
    setText(note, chipText.note);
  }

  const reask = changeDetector();
  function updateChoices() {
    const { mode } = model;
    const modeChoices = mode.choices ?? [];
    // Not at every change: a button that is replaced under the pointer loses its click.
    if (!reask(mode, modeChoices.map(({ label }) => label).join("\n"))) return;
    const refocus = choices.contains(document.activeElement);
    /** @param {Choice} choice @param {number} i */
    const offer = ({ label, key }, i) =>
      button(label, () => model.mode.choices?.[i]?.act(), { "data-number": key, "data-key": `choice ${i}` });
    setChildren(choices, ...modeChoices.map(offer));
    if (refocus && !choices.contains(document.activeElement)) words.focus();
  }

  function update() {
    updateWords();
    updateChoices();
    source.element.hidden = !showsSource(model) || !model.playback.graph.vertices.length || !model.switches.snakes;
    if (!source.element.hidden) source.update();
    const offer = offered();
    enter.hidden = !offer;
    setText(enter, offer?.label ?? "");
  }
  return { element, actions, update };
}

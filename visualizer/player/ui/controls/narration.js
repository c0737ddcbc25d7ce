// The words under the graph, as the mode has them: the step's sentence, a lesson's caption, a question or its grade.
// A chip on their left names the step, and buttons on their right offer what can be done next.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren, setText } from "../../core/dom.js";
import { profileOf } from "../../model/profile-data.js";
import { showsResult } from "../../model/reel.js";
import { withNameButtons } from "./name-buttons.js";
import { createSourcePicker } from "./source-picker.js";

/** @import {Model} from "../../model/model.js" */

/** A narration of more characters than this is set in smaller type. */
const LONG_TEXT_LENGTH = 250;
/** A line that grades an answer begins with ✓ or ✗, and that mark decides the line's colour. */
const GRADE_MARK = /^[✓✗]/;

/**
 * @param {Model} model
 * @param {(graph: Graph) => void} onEdit
 */
export function createNarration(model, onEdit) {
  const chip = createChip(model);
  const words = createWords(model);
  const actions = createActions(model, onEdit);
  const element = h("div", { class: "narration" }, chip.element, words.element, actions.element);

  function update() {
    const narration = model.mode.narration();
    words.update(narration);
    chip.update(narration);
    actions.update();
  }

  return { element, actions: actions.element, update };
}

/**
 * The chip has the colour of its step's cell in the timeline. Until a new run arrives, it keeps its old text, dimmed.
 * @param {Model} model
 */
function createChip(model) {
  const note = h("small");
  const title = h("b");
  const element = h("div", { class: "chip" }, note, title);

  /** @param {Narration} narration */
  function update({ chip }) {
    const { switches, snapshot } = model;
    element.classList.toggle("stale", !snapshot);
    if (!snapshot || !chip) return;
    const isAboutProcedure = switches.snakes && !profileOf(model)?.dragHandler;
    element.dataset.kind = isAboutProcedure ? snapshot.frame.phase : "";
    setText(title, chip.title);
    setText(note, chip.note);
  }

  return { element, update };
}

/**
 * The two lines of text, and the mode's choices under them.
 * @param {Model} model
 */
function createWords(model) {
  const leadLine = h("p", { class: "lead" });
  const restLine = h("p", { class: "rest" });
  const liveAttributes = { "aria-live": "polite", "aria-atomic": "true", "data-testid": "narration" };
  const liveRegion = h("div", liveAttributes, leadLine, restLine);
  const buttons = h("div", { class: "choices" });
  const attributes = { class: "words", tabindex: 0, role: "group", "aria-label": "Narration" };
  const element = h("div", attributes, liveRegion, buttons);
  const textChanged = changeDetector();
  const choicesChanged = changeDetector();

  /** @param {Narration} narration */
  function updateText({ lead, rest }) {
    const { playback, mode, snapshot } = model;
    const showsStep = !mode.headings;
    if (textChanged(lead, rest, playback.loader, showsStep)) {
      const sentences = showsStep ? [snapshot?.frame.phrases ?? [], playback.result?.phrases ?? []] : [];
      setChildren(leadLine, ...withNameButtons(model, lead, sentences));
      setChildren(restLine, ...withNameButtons(model, rest, sentences));
    }
    for (const line of [leadLine, restLine]) line.dataset.grade = line.textContent.match(GRADE_MARK)?.[0] ?? "";

    const isLong = lead.length + rest.length > LONG_TEXT_LENGTH || lead.includes("\n");
    const hasLineForEachRun = Boolean(mode.secondRun) && !model.captionsAt(playback.step).length;
    element.classList.toggle("long", isLong);
    element.classList.toggle("even", hasLineForEachRun);
  }

  /**
   * A button is reused while the labels stay the same, so it looks up the current choice when it is pressed.
   * @param {Choice} choice
   * @param {number} index
   */
  function choiceButton({ label, key }, index) {
    const onClick = () => model.mode.choices?.[index]?.act();
    return button(label, onClick, { "data-number": key, "data-key": `choice ${index}` });
  }

  function updateChoices() {
    const { mode } = model;
    const choices = mode.choices ?? [];
    // Rebuild the buttons only when needed, because a button that is replaced in mid-click loses the click.
    const labels = choices.map(({ label }) => label).join("\n");
    if (!choicesChanged(mode, labels)) return;
    const hadFocus = buttons.contains(document.activeElement);
    setChildren(buttons, ...choices.map(choiceButton));
    if (hadFocus && !buttons.contains(document.activeElement)) element.focus();
  }

  /** @param {Narration} narration */
  function update(narration) {
    updateText(narration);
    updateChoices();
  }

  return { element, update };
}

/**
 * The source picker, and a button that enters whichever mode is on offer at this step, such as Step into.
 * @param {Model} model
 * @param {(graph: Graph) => void} onEdit
 */
function createActions(model, onEdit) {
  const picker = createSourcePicker(model, onEdit);
  const offerButton = button("", () => currentOffer(model)?.act(), { class: "enter" });
  const element = h("div", { class: "actions" }, picker.element, offerButton);

  function update() {
    picker.element.hidden = !showsSource(model);
    if (!picker.element.hidden) picker.update();
    const offer = currentOffer(model);
    offerButton.hidden = !offer;
    setText(offerButton, offer?.label ?? "");
  }

  return { element, update };
}

/**
 * Whether to show the source picker. By default it is shown only with the result, as no other step depends on the
 * source.
 * @param {Model} model
 */
function showsSource({ playback, switches, mode, snapshot }) {
  if (!playback.graph.vertices.length || !switches.snakes) return false;
  const isAtResult = Boolean(snapshot && showsResult(snapshot.frame));
  const showsStep = !mode.headings;
  return mode.showsSource ?? (isAtResult && showsStep);
}

/** @param {Model} model */
function currentOffer(model) {
  if (model.mode.hidesRun) return null;
  return model.modes.map((definition) => definition.offer?.(model)).find(Boolean);
}

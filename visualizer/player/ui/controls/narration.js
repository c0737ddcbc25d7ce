// The words under the graph, as the mode has them: the step's headline, a lesson's caption, a question or its grade.
// A label on their left names the step, and buttons on their right offer what can be done next.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren, setText } from "../../core/dom.js";
import { plainText } from "../../core/wording.js";
import { profileOf } from "../../model/profile-data.js";
import { showsResult } from "../../model/reel.js";
import { renderEventChips } from "./event-chips.js";
import { withNameButtons } from "./name-buttons.js";
import { createSourcePicker } from "./source-picker.js";

/** @import {Model} from "../../model/model.js" */

/** Words that do not fit are set in the first of these sizes at which they do. At the last, they can be scrolled. */
const TYPE_SIZES = [1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.64, 0.58];
/** A line that grades an answer begins with ✓ or ✗, and that mark decides the line's colour. */
const GRADE_MARK = /^[✓✗]/;

/**
 * @param {Model} model
 * @param {(graph: Graph) => void} onEdit
 */
export function createNarration(model, onEdit) {
  const label = createStepLabel(model);
  const words = createWords(model);
  const actions = createActions(model, onEdit);
  const element = h("div", { class: "narration" }, label.element, words.element, actions.element);

  function update() {
    const narration = model.mode.narration();
    label.update(narration);
    actions.update();
    words.update(narration);
  }

  return { element, actions: actions.element, update };
}

/**
 * The label has the colour of its step's cell in the timeline. Until a new run arrives, it keeps its old text, dimmed.
 * @param {Model} model
 */
function createStepLabel(model) {
  const note = h("small");
  const title = h("b");
  const element = h("div", { class: "step-label" }, note, title);

  /** @param {Narration} narration */
  function update({ label }) {
    const { switches, snapshot } = model;
    element.classList.toggle("stale", !snapshot);
    if (!snapshot || !label) return;
    const isAboutProcedure = switches.snakes && !profileOf(model)?.dragHandler;
    element.dataset.kind = isAboutProcedure ? snapshot.frame.phase : "";
    setText(title, label.title);
    setText(note, label.note);
  }

  return { element, update };
}

/**
 * The two lines of text. Under them come the step's event chips, or the mode's choices.
 * @param {Model} model
 */
function createWords(model) {
  const leadLine = h("p", { class: "lead" });
  const restLine = h("p", { class: "rest" });
  const liveAttributes = { "aria-live": "polite", "aria-atomic": "true", "data-testid": "narration" };
  const liveRegion = h("div", liveAttributes, leadLine, restLine);
  const chips = h("div", { class: "event-chips", role: "group", "aria-label": "Events of this step" });
  const buttons = h("div", { class: "choices" });
  const attributes = { class: "words", tabindex: 0, role: "group", "aria-label": "Narration" };
  const element = h("div", attributes, liveRegion, chips, buttons);
  const textChanged = changeDetector();
  const choicesChanged = changeDetector();
  const sizeChanged = changeDetector();

  /**
   * A mode gives its words in full sentences, which slides and screen readers need. Wherever those hold the step's own
   * text, only its headline is shown, and the chips stand for the rest. Under a caption, the chips stand for all of it.
   * @param {Narration} narration
   */
  function updateText({ lead, rest }) {
    const { playback, mode, snapshot } = model;
    const frame = mode.headings ? undefined : snapshot?.frame;
    if (!textChanged(lead, rest, playback.reel, frame)) return false;

    const tellsStep = Boolean(frame && [lead, rest].some((line) => line.includes(frame.text)));
    const hasChips = tellsStep && Boolean(frame?.chips?.length);
    const sentences = frame ? [frame.headline ?? [], playback.result?.phrases ?? []] : [];
    /** @param {string} line */
    const renderLine = (line) => {
      const [shown, spoken] = frame ? splitAfterHeadline(line, frame) : [line, ""];
      return [...withNameButtons(model, shown, sentences), spoken && h("span", { class: "spoken" }, spoken)];
    };
    const chipsReplaceRest = hasChips && rest === frame?.text;
    setChildren(leadLine, ...renderLine(lead));
    setChildren(restLine, ...(chipsReplaceRest ? [rest] : renderLine(rest)));
    restLine.classList.toggle("spoken", chipsReplaceRest);
    setChildren(chips, ...(hasChips && snapshot ? renderEventChips(model, snapshot) : []));

    for (const line of [leadLine, restLine]) line.dataset.grade = line.textContent.match(GRADE_MARK)?.[0] ?? "";
    const hasLineForEachRun = Boolean(mode.secondRun) && !model.captionsAt(playback.step).length;
    element.classList.toggle("even", hasLineForEachRun);
    return true;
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
    if (!choicesChanged(mode, labels)) return false;
    const hadFocus = buttons.contains(document.activeElement);
    setChildren(buttons, ...choices.map(choiceButton));
    if (hadFocus && !buttons.contains(document.activeElement)) element.focus();
    return true;
  }

  /** @param {Narration} narration */
  function update(narration) {
    const changes = [updateText(narration), updateChoices(), sizeChanged(model.switches.textSize)];
    if (changes.includes(true)) shrinkToFit(element);
  }

  new ResizeObserver(() => shrinkToFit(element)).observe(element);
  return { element, update };
}

/**
 * Splits a line that ends in the step's text. The first part ends with the step's headline. Any other line stays whole.
 * @param {string} line
 * @param {Frame} frame
 */
function splitAfterHeadline(line, { text, headline }) {
  const restLength = headline && line.endsWith(text) ? text.length - plainText(headline).length : 0;
  const cut = line.length - restLength;
  return [line.slice(0, cut), line.slice(cut)];
}

/**
 * The narration has a fixed height, so that the graph stays still. So it is the type that gives way to a long caption.
 * @param {HTMLElement} words
 */
function shrinkToFit(words) {
  for (const size of TYPE_SIZES) {
    words.style.setProperty("--fit", String(size));
    if (words.scrollHeight <= words.clientHeight) return;
  }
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

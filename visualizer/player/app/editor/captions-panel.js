// The Captions panel, where a teacher writes captions. Each caption belongs to a step and is saved with the graph. A
// caption can also have a scene, which is a view that is restored whenever the caption is shown.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, hint, setChildren, setText } from "../../core/dom.js";
import { captureScene } from "../../model/view.js";
import { ICON_PATHS } from "../../ui/controls/icons.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Editor} from "./editor.js" */

/**
 * @param {Model} model
 * @param {Editor} editor
 * @returns {Panel}
 */
export function createCaptionsPanel(model, editor) {
  const titleField = createTitleField(model, editor);
  const captionForm = createCaptionForm(model, editor);
  const captionList = createCaptionList(model, editor);
  const element = h(
    "div",
    {},
    titleField.element,
    ...captionForm.elements,
    hint("Go to a step and write. A view is the numbers, 𝒯, the profile, the mode and what is chosen."),
    captionList.element,
  );

  function update() {
    titleField.update();
    captionForm.update();
    captionList.update();
  }
  const initialFocus = captionForm.textArea;
  return { id: "captions", label: "Captions", icon: ICON_PATHS.draw, element, update, occasional: true, initialFocus };
}

/**
 * @param {Model} model
 * @param {Editor} editor
 */
function createTitleField(model, editor) {
  const input = h("input", { maxlength: 120 });
  input.addEventListener("input", () => editor.edit({ ...model.playback.graph, title: input.value }, "title"));

  function update() {
    if (document.activeElement !== input) input.value = model.playback.graph.title;
  }
  return { element: h("label", { class: "stacked" }, "Title", input), update };
}

// The caption on screen.

/**
 * @param {Model} model
 * @param {Editor} editor
 */
function createCaptionForm(model, editor) {
  const labelText = h("span");
  const textArea = h("textarea", { rows: 4, maxlength: 400 });
  const useViewButton = button("Use this view", () => changeCaption(editor, { scene: captureScene(model) }));
  const forgetViewButton = button("Forget its view", () => changeCaption(editor, { scene: undefined }));
  const addButton = button("Add another", () => {
    // A beat is a caption's index within its step. This goes to the first unused beat, where typing adds a caption.
    model.updatePlayback({ beat: model.captionsAt(model.playback.step).length });
    textArea.focus();
  });
  textArea.addEventListener("focus", () => model.updatePlayback({ playing: false }));
  textArea.addEventListener("input", () => {
    const { step, beat } = model.playback;
    changeCaption(editor, { text: textArea.value }, `caption ${step} ${beat}`);
  });

  const captionSwitched = changeDetector();
  function update() {
    const { step, beat, variant } = model.playback;
    const { caption } = model;
    const captionCount = model.captionsAt(step).length;
    // Text that is being typed is left alone, unless the field now stands for another caption.
    const isAnotherCaption = captionSwitched(step, beat, variant, captionCount);
    if (isAnotherCaption || document.activeElement !== textArea) textArea.value = caption?.text ?? "";
    const part = captionCount > 1 || beat > 0 ? `, part ${beat + 1}` : "";
    setText(labelText, `Caption for step ${step}${part}`);
    forgetViewButton.hidden = !caption?.scene;
    addButton.hidden = !caption;
  }

  const elements = [
    h("label", { class: "stacked" }, labelText, textArea),
    h("div", { class: "run-to" }, useViewButton, forgetViewButton, addButton),
  ];
  return { elements, textArea, update };
}

/**
 * Changes the caption on screen, or adds one if there is none. A caption with neither text nor a scene is dropped.
 * @param {Editor} editor
 * @param {Partial<Caption>} changes
 * @param {string | null} undoGroup
 */
function changeCaption(editor, changes, undoGroup = null) {
  const { graph, step, variant } = editor.model.playback;
  const before = editor.model.caption;
  const after = { ...(before ?? { step, variant, text: "" }), ...changes };
  const isEmpty = !after.text.trim() && !after.scene;
  const replacement = isEmpty ? [] : [after];
  const captions = before
    ? graph.captions.flatMap((caption) => (caption === before ? replacement : caption))
    : [...graph.captions, ...replacement];
  editor.edit({ ...graph, captions: sortedByStep(captions) }, undoGroup);
}

/**
 * The sort is stable, so the captions of one step keep their order.
 * @param {Caption[]} captions
 */
const sortedByStep = (captions) => captions.toSorted((a, b) => a.step - b.step);

// The list of all the variant's captions.

/**
 * @param {Model} model
 * @param {Editor} editor
 */
function createCaptionList(model, editor) {
  const element = h("ol", { class: "events captions" });
  const listChanged = changeDetector();

  function update() {
    const { graph, variant, reel, step } = model.playback;
    if (!listChanged(graph.captions, variant, reel, step)) return;
    const captions = graph.captions.filter((caption) => caption.variant === variant);
    setChildren(element, ...captions.map((caption) => createListItem(editor, caption)));
  }
  return { element, update };
}

/**
 * @param {Editor} editor
 * @param {Caption} caption
 */
function createListItem(editor, caption) {
  const { model } = editor;
  const { reel, step } = model.playback;
  const isPastEnd = reel !== null && caption.step >= reel.snapshots.length;

  function goToCaption() {
    const beat = isPastEnd ? 0 : model.captionsAt(caption.step).indexOf(caption);
    model.goTo(caption.step, { beat });
  }
  const note = isPastEnd ? " (past the end of this run)" : "";
  const goButton = button(`${caption.step}${note}: ${caption.text}`, goToCaption, { class: "plain" });
  if (caption.step === step) return h("li", {}, goButton);

  const moveLabel = `Move the caption of step ${caption.step} to step ${step}`;
  const moveAttributes = { class: "plain move", "aria-label": moveLabel, title: moveLabel };
  const moveButton = button("Move here", () => moveToCurrentStep(editor, caption), moveAttributes);
  return h("li", {}, goButton, moveButton);
}

/**
 * Moves a caption to the step on screen, after any captions that the step already has.
 * @param {Editor} editor
 * @param {Caption} caption
 */
function moveToCurrentStep(editor, caption) {
  const { model } = editor;
  const { graph, step } = model.playback;
  const others = graph.captions.filter((other) => other !== caption);
  editor.edit({ ...graph, captions: sortedByStep([...others, { ...caption, step }]) });
  model.goTo(step, { beat: model.captionsAt(step).length - 1 });
}

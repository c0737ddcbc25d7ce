// The toolbar's list of samples, and the way from one sample to the next. A lesson is a sample with a number.

import { button, h, select, setText } from "../core/dom.js";
import { titleOf } from "../core/wording.js";
import { variantFor } from "../model/graph.js";

/** @import {Player} from "../ui/player.js" */
/** @import {Editor} from "./editor/editor.js" */
/** @typedef {ReturnType<typeof createSamplePicker>} SamplePicker */

/**
 * @param {Player} player
 * @param {Editor} editor
 * @param {Sample[]} samples
 */
export function createSamplePicker(player, editor, samples) {
  const element = createSampleList(editor, samples);
  player.navigation.onPastEnd = (direction) => openNeighbour(editor, samples, direction);
  player.narrationActions.append(createNextButton(editor, samples));

  function startLessons() {
    const firstLesson = samples.find(({ lesson }) => lesson === 1);
    if (firstLesson) openSample(editor, firstLesson, "basic");
  }
  return { element, startLessons };
}

/**
 * @param {Editor} editor
 * @param {Sample[]} samples
 */
function createSampleList(editor, samples) {
  const onChoose = () => openSample(editor, samples[list.selectedIndex], editor.now.variant);
  const list = select("Sample", samples.map(optionFor), onChoose);
  list.className = "samples";
  // This last option names the graph on screen when that is not a sample.
  const ownOption = h("option", { value: "", disabled: true });
  list.append(ownOption);

  editor.model.subscribe(() => {
    const name = sampleAtOffset(editor, samples, 0)?.name ?? "";
    ownOption.hidden = name !== "";
    setText(ownOption, name ? "" : titleOf(editor.now.graph));
    if (list.value !== name) list.value = name;
  });
  return list;
}

/**
 * @param {Sample} sample
 * @returns {[value: string, label: string]}
 */
function optionFor({ name, lesson, graph }) {
  return [name, lesson ? `${lesson}. ${graph.title}` : graph.title];
}

/**
 * The button that appears beside the narration at the end of a sample's run.
 * @param {Editor} editor
 * @param {Sample[]} samples
 */
function createNextButton(editor, samples) {
  const { model } = editor;
  const element = button("", () => openNeighbour(editor, samples, 1), { class: "primary" });
  model.subscribe(() => {
    const next = sampleAtOffset(editor, samples, 1);
    const isOffered = next && model.playback.reel && model.atEnd && !model.mode.hidesRun;
    element.hidden = !isOffered;
    setText(element, nextButtonLabel(next));
  });
  return element;
}

/** @param {Sample | undefined} next */
function nextButtonLabel(next) {
  if (!next?.lesson) return "Next graph";
  return next.lesson === 1 ? "Start the lessons" : "Next lesson";
}

/**
 * The sample that is `offset` places after the one on screen, if there is one.
 * @param {Editor} editor
 * @param {Sample[]} samples
 * @param {number} offset
 * @returns {Sample | undefined}
 */
function sampleAtOffset(editor, samples, offset) {
  // The graph on screen can be a sample that is not in this list: another Snakes site at the same address, with other
  // samples, may have left it in the browser's storage.
  const index = samples.findIndex(({ name }) => name === editor.now.sample);
  return index < 0 ? undefined : samples[index + offset];
}

/**
 * Opens the next sample at its start, or the previous one at its end.
 * @param {Editor} editor
 * @param {Sample[]} samples
 * @param {1 | -1} direction
 */
function openNeighbour(editor, samples, direction) {
  const neighbour = sampleAtOffset(editor, samples, direction);
  if (neighbour) openSample(editor, neighbour, "basic", direction < 0 ? Infinity : 0);
}

/**
 * @param {Editor} editor
 * @param {Sample} sample
 * @param {string} preferredVariant
 * @param {number} step
 */
function openSample(editor, sample, preferredVariant, step = 0) {
  const { model } = editor;
  const { name, graph } = sample;
  const needsLayout = graph.vertices.some((_, v) => !graph.positions[v]);
  if (needsLayout) {
    editor
      .fetchGraph("Opening the graph", async () => sample)
      .then(
        (laidOut) => openSample(editor, laidOut, preferredVariant, step),
        (error) => model.showError(error),
      );
    return;
  }

  // Captions are written for one variant, and a lesson needs its captions, so they decide the variant.
  const variant = variantFor(graph, preferredVariant);
  editor.open(graph, { sample: name, variant }, step);
  if (variant !== preferredVariant) {
    model.showMessage({ text: `This lesson is written for the ${variant} variant, so that is shown.` });
  }
}

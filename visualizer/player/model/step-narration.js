// The words for the step on screen, when no mode has words of its own. The sentences come from Python or from a
// caption.

import { showsResult } from "./reel.js";

/** @import {Model} from "./model.js" */

/**
 * @param {Model} model
 * @returns {Narration}
 */
export function stepNarration(model) {
  const { snapshot } = model;
  if (!snapshot) return { lead: "", rest: "", label: null };
  return { ...linesFor(model, snapshot.frame), label: labelFor(model, snapshot.frame) };
}

/**
 * @param {Model} model
 * @param {Frame} frame
 */
function linesFor({ playback, caption }, frame) {
  const { result, warning, step } = playback;
  const sentence = showsResult(frame) && result ? `${frame.text} ${result.text}` : frame.text;
  if (caption?.text) {
    // A caption at the start, or with a scene of its own, needs no sentence about the step under it.
    const standsAlone = step === 0 || Boolean(caption.scene);
    return { lead: caption.text, rest: standsAlone ? "" : sentence };
  }
  if (showsResult(frame) && warning) return { lead: sentence, rest: `⚠ ${warning}` };
  return { lead: sentence, rest: hintAtUnseenCaptions(playback) };
}

/** @param {Playback} playback */
function hintAtUnseenCaptions({ graph: { captions }, variant }) {
  if (!captions.length || captions.some((caption) => caption.variant === variant)) return "";
  return `This graph's captions are for the ${captions[0].variant} variant.`;
}

/**
 * @param {Model} model
 * @param {Frame} frame
 */
function labelFor(model, frame) {
  const { step, beat } = model.playback;
  const beats = model.captionsAt(step).length;
  if (!model.switches.snakes) return { title: beats ? "Look" : frame.title, note: "" };
  const notes = [];
  if (frame.iteration && frame.phase !== "done") notes.push(`Iteration ${frame.iteration}`);
  if (beats > 1 && beat < beats) notes.push(`${beat + 1} of ${beats}`);
  return { title: frame.title, note: notes.join(" · ") };
}

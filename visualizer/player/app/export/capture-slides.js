// Collects what the exported slides show: the picture and the words of the step on screen, or of every step of the run.

import { count } from "../../core/wording.js";
import { Model } from "../../model/model.js";
import { livePicture } from "../../model/picture.js";
import { indexOfAction, profileOf } from "../../model/profile-data.js";
import { followScenes } from "../../model/scenes.js";
import { stepNarration } from "../../model/step-narration.js";
import { stepPicture } from "../../model/step-picture.js";
import { stopError } from "../../model/tasks.js";
import { askPython } from "../backend/backend.js";

/**
 * @typedef {object} Slide
 * @property {Picture} picture
 * @property {string} title The graph's title.
 * @property {string} stepName It is empty while the snakes or the run are hidden.
 * @property {string} lead The narration's large text.
 * @property {string} rest The narration's small text.
 * @property {number} progress How far the run has got, from 0 to 1.
 * @property {SlideProfile | null} profile
 */

/**
 * @typedef {object} SlideProfile
 * @property {Graph} graph
 * @property {Reel} reel
 * @property {ProfileData} data
 * @property {number[]} route
 * @property {number} busiestIndex The index in `route` where something is happening. A long route is cut down to the
 *   arcs around this index.
 * @property {boolean} stars Whether first snakes are marked with a star.
 */

/**
 * A slide of a whole run. In a GIF, its snakes move in from where `previousPicture` has them.
 * @typedef {Slide & {previousPicture: Picture}} RunSlide
 */

/**
 * Makes a slide of what the model shows now. It throws if there is no drawn run.
 * @param {Model} model
 * @returns {Slide}
 */
export function captureSlide(model) {
  const { mode, playback, switches } = model;
  const { snapshots } = requireReel(model);
  const lastStep = snapshots.length - 1;
  const step = Math.min(playback.step, lastStep);
  // A slide has no second pane, so a mode that shows a second run gets the step's plain narration instead of its own.
  const { lead, rest } = mode.secondRun ? stepNarration(model) : mode.narration();
  const namesStep = switches.snakes && !mode.hidesRun;
  return {
    title: playback.graph.title || "Snakes",
    stepName: namesStep ? `Step ${step} of ${lastStep} · ${snapshots[step].frame.moment}` : "",
    lead,
    rest,
    progress: mode.hidesRun ? 0 : step / lastStep,
    profile: captureProfile(model),
    picture: livePicture(model),
  };
}

/**
 * Makes the slides of the whole run: one slide for each step, or one for each caption where a step has several. Each
 * caption is shown in its own scene.
 * @param {Model} model
 * @param {{name: string, mostSteps: number}} format the kind of file, and the longest run that it takes
 * @param {Task} task
 */
export async function captureRun(model, format, task) {
  // These are read before the wait for the run, during which the user may change them.
  const { graph, variant } = model.playback;
  const { numbers, snakes, tree, profile } = model.switches;
  const { snapshots } = await loadWholeReel(model, format);

  // A second model goes through the steps, so that the user may go on working with the model on screen.
  const offscreen = new Model((graph, variant, question) => askPython(graph, variant, question, task), model.modes);
  followScenes(offscreen);
  offscreen.setSwitches({ numbers, snakes, tree, profile });
  offscreen.showGraph(graph, variant, 0);

  /** @type {RunSlide[]} */
  const slides = [];
  for (const step of snapshots.keys()) {
    await offscreen.playback.loader.settled();
    task.signal.throwIfAborted();
    for (let beat = 0; beat <= offscreen.lastBeatAt(step); beat++) {
      slides.push(await captureBeat(offscreen, step, beat));
      if (offscreen.caption?.scene?.last) return slides;
    }
  }
  return slides;
}

/**
 * Waits for the rest of the run, and throws if it has more steps than the format takes.
 * @param {Model} model
 * @param {{name: string, mostSteps: number}} format
 */
async function loadWholeReel(model, { name, mostSteps }) {
  const isTooLong = () => (model.playback.reel?.snapshots.length ?? 0) > mostSteps;
  if (!isTooLong()) {
    const arrived = await model.playback.loader.load();
    // The loader has already told the user why the run ended, so the export stops without a word.
    if (!arrived) throw stopError();
  }
  const reel = requireReel(model);
  if (isTooLong()) {
    const stepsSoFar = count(reel.snapshots.length, "step");
    const steps = reel.whole ? stepsSoFar : `over ${stepsSoFar}`;
    throw new Error(`This run has ${steps}, and a ${name} takes at most ${mostSteps}.`);
  }
  return reel;
}

/**
 * Goes to a step and a beat, and waits for whatever its scene asks of Python.
 * @param {Model} model
 * @param {number} step
 * @param {number} beat
 * @returns {Promise<RunSlide>}
 */
async function captureBeat(model, step, beat) {
  model.goTo(step, { beat });
  await model.playback.loader.settled();
  if (model.message?.bad) throw new Error(model.message.text);
  const slide = captureSlide(model);
  const previousPicture = stepPicture(model, requireReel(model), Math.max(step - 1, 0), { keepNumbers: true });
  return { ...slide, previousPicture };
}

/**
 * Returns what a slide needs to draw the profile, or null if the profile is off or has no route to show.
 * @param {Model} model
 * @returns {SlideProfile | null}
 */
function captureProfile(model) {
  const { graph, story } = model.playback;
  const { snakes } = model.switches;
  const data = profileOf(model);
  if (!data) return null;
  const route = story?.route.length ? story.route : data.route;
  if (!route.length) return null;
  return {
    graph,
    reel: requireReel(model),
    data: { ...data, snapshot: snakes ? data.snapshot : null },
    route,
    busiestIndex: indexOfAction(model, route),
    stars: model.showsStars,
  };
}

/** @param {Model} model */
function requireReel(model) {
  const { reel, graph } = model.playback;
  if (!reel || !graph.vertices.length) throw new Error("There is no drawn run to take pictures of.");
  return reel;
}

// Captures what is on screen, for a caption, a link or the offline page; and restores it from a link or that page.

import { DEFAULT_SWITCHES } from "./model.js";
import {
  currentScene,
  isSameScene,
  lightIn,
  modeIn,
  namesAMode,
  SCENE_SWITCHES,
  switchesIn,
  switchIn,
  TYPING_PANELS,
} from "./scenes.js";

/** @import {Model} from "./model.js" */
/** @typedef {Scene & {beat?: number}} View What the user has set beyond the scene of the caption on screen. */

/**
 * What is on screen, for a caption to keep as its scene.
 * @param {Model} model
 * @returns {Scene}
 */
export function captureScene(model) {
  const { switches, mode } = model;
  const selection = selectionOf(model);
  const changed = SCENE_SWITCHES.filter((name) => name !== "panel" && switches[name] !== DEFAULT_SWITCHES[name]);
  /** @type {Scene} */
  const scene = Object.fromEntries(changed.map((name) => [name, switches[name]]));
  // The user captures a scene from the Captions panel, so we store the panel that suits the scene, not the open one.
  if (selection.follow) scene.panel = "why";
  else if (mode.listing) scene.panel = "snakes";
  return { ...scene, ...mode.scene, ...selection };
}

/**
 * The view for a link, which opens at the step on screen.
 * @param {Model} model
 * @returns {View}
 */
export function captureStepView(model) {
  return {
    ...ownSwitches(model, TYPING_PANELS),
    ...ownMode(model),
    ...selectionOf(model),
    beat: model.playback.beat,
  };
}

/**
 * The view for the offline page. That page opens at the start, so its view leaves out whatever belongs to one step.
 * @param {Model} model
 * @returns {View}
 */
export function captureRunView(model) {
  const { small_step, practice, ...lastingMode } = ownMode(model);
  return { ...ownSwitches(model, [...TYPING_PANELS, "why"]), ...lastingMode };
}

/**
 * Restores a view once the run has arrived, unless the user has moved on by then.
 * @param {Model} model
 * @param {View} view
 */
export async function restoreView(model, view) {
  // An exercise begins at once, before the timeline can give anything away.
  if (view.exercise) return model.enterMode(modeIn(model, view));

  const { loader, step } = model.playback;
  const arrived = await loader.load();
  if (!arrived || model.playback.loader !== loader || model.playback.step !== step) return;
  model.batch(() => {
    model.goTo(step, { beat: Math.min(view.beat ?? 0, model.lastBeatAt(step)) });
    const givenSwitches = SCENE_SWITCHES.filter((name) => name in view);
    model.setSwitches(switchesIn(view, givenSwitches));
    const subject = subjectIn(model, view);
    if (subject) model.select(subject);
    const mode = modeIn(model, { ...currentScene(model), ...view });
    if (!isSameScene(mode.scene, model.mode.scene)) model.enterMode(mode);
  });
}

/**
 * The switches whose values differ from those in the current scene.
 * @param {Model} model
 * @param {string[]} unsharedPanels
 * @returns {Scene}
 */
function ownSwitches(model, unsharedPanels) {
  const { switches } = model;
  const scene = currentScene(model);
  const names = SCENE_SWITCHES.filter((name) => {
    if (name === "panel" && unsharedPanels.includes(switches.panel ?? "")) return false;
    return switches[name] !== switchIn(scene, name);
  });
  return Object.fromEntries(names.map((name) => [name, switches[name]]));
}

/**
 * The scene fields that name the active mode, or {} if the current scene already names that mode.
 * @param {Model} model
 * @returns {Scene}
 */
function ownMode(model) {
  const scene = currentScene(model);
  if (isSameScene(modeIn(model, scene).scene, model.mode.scene)) return {};
  // A scene may name several modes, of which only the first is shown. We switch them all off, or another of them could
  // take the place of the user's mode.
  const switchedOff = Object.entries(scene)
    .filter(([name, value]) => namesAMode(modeIn(model, { [name]: value }).scene))
    .map(([name]) => [name, null]);
  return { ...Object.fromEntries(switchedOff), ...model.mode.scene };
}

/**
 * @param {Model} model
 * @returns {Scene}
 */
function selectionOf({ playback: { subject, graph } }) {
  if (!subject) return {};
  if (subject.kind === "snake") return { follow: subject.id };
  if (subject.kind === "arc") return { lit_arcs: [subject.id] };
  return { lit_vertices: [graph.vertices[subject.id]] };
}

/**
 * @param {Model} model
 * @param {View} view
 * @returns {Subject | null}
 */
function subjectIn({ playback: { graph, reel } }, view) {
  if (view.follow && reel?.lives.has(view.follow)) return { kind: "snake", id: view.follow };
  const { arcs, vertices } = lightIn(graph, view);
  if (arcs.length) return { kind: "arc", id: arcs[0] };
  if (vertices.length) return { kind: "vertex", id: vertices[0] };
  return null;
}

// Applies the scene of each caption as the user steps through a lesson. A scene changes only the settings in which it
// differs from the previous scene, so the user's own choices last.

import { changeDetector } from "../core/change-detector.js";
import { Mode } from "./mode.js";
import { DEFAULT_SWITCHES } from "./model.js";

/** @import {Model} from "./model.js" */
/** @typedef {(typeof SCENE_SWITCHES)[number]} SceneSwitch */

/** The switches that a scene can set. */
export const SCENE_SWITCHES = /** @type {const} */ (["numbers", "snakes", "stars", "tree", "profile", "panel"]);
/** No scene may close these panels, as someone may be typing in them. "text" is the id of the Edge list panel. */
export const TYPING_PANELS = ["captions", "text"];

/**
 * @param {Scene} a
 * @param {Scene} b
 */
export const isSameScene = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/**
 * @param {Scene} scene
 * @param {SceneSwitch} name
 */
export const switchIn = (scene, name) => scene[name] ?? DEFAULT_SWITCHES[name];

/**
 * @param {Scene} scene
 * @param {SceneSwitch[]} names
 * @returns {Partial<Switches>}
 */
export const switchesIn = (scene, names) => Object.fromEntries(names.map((name) => [name, switchIn(scene, name)]));

/**
 * Creates the mode that a scene names, without entering it. If the scene names several modes, the first in
 * `model.modes` wins.
 * @param {Model} model
 * @param {Scene} scene
 * @returns {ActiveMode}
 */
export function modeIn(model, scene, step = model.playback.step) {
  for (const definition of model.modes) {
    const mode = definition.fromScene?.(model, scene, step);
    if (mode) return mode;
  }
  return new Mode(model);
}

/**
 * The arcs and vertices that a scene lights, without any that an edit has removed since the scene was written.
 * @param {Graph} graph
 * @param {Scene} scene
 */
export function lightIn(graph, { lit_arcs, lit_vertices }) {
  return {
    arcs: (lit_arcs ?? []).filter((arc) => arc < graph.arcs.length),
    vertices: (lit_vertices ?? []).map((name) => graph.vertices.indexOf(name)).filter((v) => v >= 0),
  };
}

/**
 * The scene of the caption on screen. If that caption has no scene, the latest scene before it is returned.
 * @param {Model} model
 * @returns {Scene}
 */
export function latestScene(model) {
  const { graph, variant, step, beat } = model.playback;
  const ofEarlierSteps = graph.captions
    .filter((caption) => caption.variant === variant && caption.step < step)
    .sort((a, b) => a.step - b.step);
  const ofThisStep = model.captionsAt(step).slice(0, beat + 1);
  return [...ofEarlierSteps, ...ofThisStep].findLast(({ scene }) => scene)?.scene ?? {};
}

/**
 * The scene that applies now. This is the caption's own scene, or else the latest scene without the fields that last
 * for only one caption.
 * @param {Model} model
 * @returns {Scene}
 */
export function currentScene(model) {
  if (model.caption?.scene) return model.caption.scene;
  const { small_step, practice, follow, lit_arcs, lit_vertices, lit_snakes, last, ...persistent } = latestScene(model);
  return persistent;
}

/**
 * From now on, the model takes on each scene that the user steps to.
 * @param {Model} model
 */
export function followScenes(model) {
  const sceneMayDiffer = changeDetector();
  const runIsNew = changeDetector();
  const graphWasOpened = changeDetector();
  /** @type {Scene} */
  let previousScene = {};
  /** @type {Scene} The fields of the previous scene that named its mode. */
  let previousModeFields = {};

  model.applyScene = () => {
    const { graph, reel, loader, openCount, step, beat } = model.playback;
    const scene = currentScene(model);
    if (!reel || !sceneMayDiffer(loader, step, beat, JSON.stringify(scene))) return;
    if (runIsNew(loader)) prefetchModes(model);
    // A lesson that has just been opened sets everything, whatever the user had chosen.
    const startsLesson = graphWasOpened(openCount) && graph.captions.some((caption) => caption.scene);
    if (model.mode.hidesRun) return;

    applySwitches(model, scene, previousScene, startsLesson);
    applySelection(model, scene, previousScene, startsLesson);
    const mode = modeIn(model, scene);
    const mustEnter = startsLesson || sceneCallsFor(mode, model.mode, previousModeFields);
    if (mustEnter && !model.mode.resistsScenes) model.enterMode(mode);
    previousScene = scene;
    previousModeFields = mode.scene;
  };
}

/** @param {Model} model */
function prefetchModes(model) {
  const { graph, variant } = model.playback;
  for (const caption of graph.captions) {
    if (caption.scene && caption.variant === variant) modeIn(model, caption.scene, caption.step).prefetch?.();
  }
}

/**
 * @param {Model} model
 * @param {Scene} scene
 * @param {Scene} previous
 * @param {boolean} startsLesson
 */
function applySwitches(model, scene, previous, startsLesson) {
  const isTyping = TYPING_PANELS.includes(model.switches.panel ?? "");
  const names = SCENE_SWITCHES.filter((name) => {
    if (name === "panel" && isTyping) return false;
    return startsLesson || switchIn(scene, name) !== switchIn(previous, name);
  });
  model.setSwitches(switchesIn(scene, names));
}

/**
 * @param {Model} model
 * @param {Scene} scene
 * @param {Scene} previous
 * @param {boolean} startsLesson
 */
function applySelection(model, scene, previous, startsLesson) {
  const { graph, reel } = model.playback;
  if (scene.follow) {
    if (reel?.lives.has(scene.follow)) model.select({ kind: "snake", id: scene.follow });
  } else if (previous.follow || startsLesson) {
    model.select(null);
  }
  const light = lightIn(graph, scene);
  if (light.arcs.length || light.vertices.length) model.updatePlayback({ light });
}

/**
 * Whether the scene's mode should replace the active mode. A mode that the user has entered or left should stay so.
 * - If the scene names a mode, that mode starts only if it is new in this scene, or if it lasts one caption.
 * - If the scene names no mode, the active mode ends only if it is the mode that the previous scene named.
 * @param {ActiveMode} named the mode that the scene names, which is watching if it names none
 * @param {ActiveMode} active
 * @param {Scene} previous the fields that named the mode of the scene before
 */
function sceneCallsFor(named, active, previous) {
  if (isSameScene(named.scene, active.scene)) return false;
  if (namesAMode(named.scene)) return Boolean(named.lastsOneCaption) || !isSameScene(named.scene, previous);
  return isSameScene(active.scene, previous);
}

/** @param {Scene} modeFields a mode's `scene` */
export const namesAMode = (modeFields) => Object.keys(modeFields).length > 0;

// Lets captions and links set the scene. A scene changes only what differs from the one before, so the user's own
// choices last.

import { changeDetector } from "../core/dom.js";
import { modeIn } from "../modes/index.js";
import { DEFAULT_SWITCHES } from "./model.js";

/** @import {Model} from "./model.js" */

const WRITING = ["captions", "text"]; // panels that no scene may take away from someone who is typing
const SWITCHES = /** @type {const} */ (["numbers", "snakes", "stars", "tree", "profile", "panel"]);

/** @param {Scene} a @param {Scene} b */
const alike = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** @param {Scene} scene @param {(name: (typeof SWITCHES)[number]) => boolean} wanted @returns {Partial<Switches>} */
const switchesIn = (scene, wanted) =>
  Object.fromEntries(SWITCHES.filter(wanted).map((name) => [name, scene[name] ?? DEFAULT_SWITCHES[name]]));

/** What the captions ask for here: the caption's own scene, or what lasts of the latest. @param {Model} model @returns {Scene} */
function scripted({ caption, standingScene }) {
  const { small_step, practice, follow, lit_arcs, lit_vertices, lit_snakes, last, ...lasting } = standingScene;
  return caption?.scene ?? lasting;
}

/** @param {Model} model @returns {Scene} */
function chosenIn({ playback: { subject, graph } }) {
  if (subject?.kind === "snake") return { follow: subject.id };
  if (subject?.kind === "arc") return { lit_arcs: [subject.id] };
  return subject ? { lit_vertices: [graph.vertices[subject.id]] } : {};
}

/** What is on screen, for a caption to keep. @param {Model} model @returns {Scene} */
export function sceneOf(model) {
  const [{ switches, mode }, chosen] = [model, chosenIn(model)];
  const unusual = SWITCHES.filter((name) => name !== "panel" && switches[name] !== DEFAULT_SWITCHES[name]);
  const panel = chosen.follow ? "why" : mode.listing ? "snakes" : null;
  const set = Object.fromEntries([
    ...unusual.map((name) => [name, switches[name]]),
    ...(panel ? [["panel", panel]] : []),
  ]);
  return { ...set, ...mode.scene, ...chosen };
}

/**
 * What the user has set beyond the captions' scene, for a link or the offline page.
 * @param {Model} model
 * @param {boolean} moment with what belongs to this step alone
 */
export function viewOf(model, moment) {
  const [scene, unshared] = [scripted(model), moment ? WRITING : [...WRITING, "why"]];
  const own = SWITCHES.map((name) => /** @type {const} */ ([name, model.switches[name]])).filter(
    ([name, value]) => value !== (scene[name] ?? DEFAULT_SWITCHES[name]) && !unshared.includes(String(value)),
  );
  const [theirs, mine] = [modeIn(model, scene).scene, model.mode.scene];
  // All of the scene's modes are struck out, or one that it had outranked would come up.
  const struck = Object.keys(scene).filter((name) => modeIn(model, { [name]: Reflect.get(scene, name) }).bar);
  /** @type {Scene} */
  const mode = alike(theirs, mine) ? {} : { ...Object.fromEntries(struck.map((name) => [name, null])), ...mine };
  const { small_step, practice, ...lasting } = mode;
  return {
    ...Object.fromEntries(own),
    ...(moment ? { ...mode, ...chosenIn(model), beat: model.playback.beat } : lasting),
  };
}

/** Once the run of the graph that is being shown has come. @param {Model} model @param {Scene & {beat?: number}} view */
export async function takeView(model, view) {
  const { loader, step } = model.playback;
  if (view.exercise) return model.enterMode(modeIn(model, view)); // at once, before the timeline gives anything away
  if (!(await loader.load()) || model.playback.loader !== loader || model.playback.step !== step) return;
  model.batch(() => {
    model.goTo(step, { beat: Math.min(view.beat ?? 0, Math.max(0, model.captionsAt(step).length - 1)) });
    model.setSwitches(switchesIn(view, (name) => name in view));
    const { arcs, vertices } = lightIn(model.playback.graph, view);
    if (view.follow && model.playback.reel?.lives.has(view.follow)) model.select({ kind: "snake", id: view.follow });
    else if (arcs.length) model.select({ kind: "arc", id: arcs[0] });
    else if (vertices.length) model.select({ kind: "vertex", id: vertices[0] });
    const mode = modeIn(model, { ...scripted(model), ...view });
    if (!alike(mode.scene, model.mode.scene)) model.enterMode(mode);
  });
}

/** @param {Graph} graph @param {Scene} scene */
function lightIn(graph, { lit_arcs, lit_vertices }) {
  return {
    arcs: (lit_arcs ?? []).filter((arc) => arc < graph.arcs.length),
    vertices: (lit_vertices ?? []).map((name) => graph.vertices.indexOf(name)).filter((v) => v >= 0),
  };
}

/** @param {Model} model @param {Scene} before @param {Scene} scene @param {boolean} afresh */
function setSwitches(model, before, scene, afresh) {
  const typing = WRITING.includes(model.switches.panel ?? "");
  /** @param {(typeof SWITCHES)[number]} name */
  const differs = (name) =>
    afresh || (scene[name] ?? DEFAULT_SWITCHES[name]) !== (before[name] ?? DEFAULT_SWITCHES[name]);
  model.setSwitches(switchesIn(scene, (name) => differs(name) && !(typing && name === "panel")));
}

/** @param {Model} model @param {Scene} before @param {Scene} scene @param {boolean} afresh */
function setSubject(model, before, scene, afresh) {
  const { graph, reel } = model.playback;
  if (scene.follow ? reel?.lives.has(scene.follow) : before.follow || afresh)
    model.select(scene.follow ? { kind: "snake", id: scene.follow } : null);
  const light = lightIn(graph, scene);
  if (light.arcs.length || light.vertices.length) model.updatePlayback({ light });
}

/**
 * A scene ends only the mode that the one before began, and begins only what is new in it.
 * @param {Model} model
 * @param {Scene} before the mode that the scene before had named
 * @param {Scene} scene
 * @param {boolean} afresh
 * @returns {Scene} the mode that this one names
 */
function setMode(model, before, scene, afresh) {
  const [mode, now] = [modeIn(model, scene), model.mode];
  const due = mode.bar ? mode.momentary || !alike(mode.scene, before) : alike(now.scene, before) && !alike(before, {});
  if (now.yields && (afresh || (due && !alike(mode.scene, now.scene)))) model.enterMode(mode);
  return mode.scene;
}

/** @param {Model} model */
export function followScenes(model) {
  const [moved, solved, opened] = [changeDetector(), changeDetector(), changeDetector()];
  let before = { scene: /** @type {Scene} */ ({}), mode: /** @type {Scene} */ ({}) };
  model.onPlaybackChange = () => {
    const { graph, variant, reel, loader, openCount, step, beat } = model.playback;
    const scene = scripted(model);
    if (!reel || !moved(loader, step, beat, JSON.stringify(scene))) return;
    if (solved(loader))
      for (const one of graph.captions)
        if (one.scene && one.variant === variant) modeIn(model, one.scene, one.step).prepare();
    const afresh = opened(openCount) && graph.captions.some((one) => one.scene);
    if (model.mode.conceals) return;
    setSwitches(model, before.scene, scene, afresh);
    setSubject(model, before.scene, scene, afresh);
    before = { scene, mode: setMode(model, before.mode, scene, afresh) };
  };
}

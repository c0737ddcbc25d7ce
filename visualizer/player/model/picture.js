// Builds the picture on screen: the step's picture, with the user's selection and any light added to it.

import { showsResult } from "./reel.js";
import { barePicture, focusOn, stepPicture } from "./step-picture.js";

/** @import {Model} from "./model.js" */

const OPACITY_BESIDE_A_REASON = 0.35;

/**
 * What the main pane shows now.
 * @param {Model} model
 * @returns {Picture}
 */
export function livePicture({ mode, playback: { hoveredSnake } }) {
  const picture = mode.picture();
  return hoveredSnake ? { ...picture, spotlight: new Set([hoveredSnake]) } : picture;
}

/**
 * The values that the picture depends on. The code lists the fields to leave out rather than those to include, so that
 * a new field counts by default.
 * @param {Model} model
 */
export function pictureDependencies({ playback, switches, mode, snapshot }) {
  const { playing, awaitedStep, halted, result, ...shownPlayback } = playback;
  const { panel, profile, speed, ...shownSwitches } = switches;
  const shownResult = snapshot && showsResult(snapshot.frame) && result;
  // A story's close-up appears only while certain panels are open.
  const panelBesideStory = playback.story && panel;
  return [
    ...Object.values(shownPlayback),
    ...Object.values(shownSwitches),
    shownResult,
    panelBesideStory,
    mode,
    mode.data,
  ];
}

/**
 * The picture for a mode that has no picture of its own.
 * @param {Model} model
 * @param {{keepNumbers?: boolean}} options as for `stepPicture`
 * @returns {Picture}
 */
export function defaultPicture(model, { keepNumbers = false } = {}) {
  const { graph, reel, step, subject } = model.playback;
  const { snapshot, caption } = model;
  if (!reel || !snapshot) return barePicture(graph);

  const event = eventOnScreen(model, snapshot);
  const light = model.playback.light ?? event?.light ?? null;
  // We know a snake's reason by its light, as no other light says how far the vertices fell.
  const reason = light?.falls ? event : null;
  const explainsPotential = subject?.kind === "vertex" && light === event?.light && Boolean(light.arcs?.length);
  // A snake's reason is told in reduced weights, and a vertex's potential as a sum of input weights.
  let { numbers } = model.switches;
  if (reason) numbers = "reduced";
  else if (explainsPotential) numbers = "input";

  const picture = { ...stepPicture(model, reel, step, { numbers, keepNumbers: keepNumbers || Boolean(light) }), light };
  if (reason) return withReason(picture, graph, reel, reason);

  const litSnakes = caption?.scene?.lit_snakes;
  if (litSnakes?.length && !subject) return { ...picture, spotlight: new Set(litSnakes), strong: null };
  if (subject?.kind !== "snake" || caption?.scene?.follow) return picture;
  const isAlive = snapshot.snakes.some(({ name }) => name === subject.id);
  return isAlive ? { ...picture, spotlight: new Set([subject.id]) } : picture;
}

/**
 * The subject's latest event, or null if that event does not match the picture. A snake's reason quotes the weights
 * that its step left, so it matches only until the snakes next move.
 * @param {Model} model
 * @param {Snapshot} snapshot
 */
function eventOnScreen({ event, playback }, snapshot) {
  if (!event || playback.subject?.kind !== "snake") return event;
  return event.step === snapshot.moved || event.step === playback.step ? event : null;
}

/**
 * Changes a picture so that the arcs and the snakes that a reason names stand out.
 * @param {Picture} picture
 * @param {Graph} graph
 * @param {Reel} reel
 * @param {StoryEvent} reason
 * @returns {Picture}
 */
function withReason(picture, graph, { lives }, { light, text, details }) {
  const { arcs = [], stops = [], rivals = [], would = [], traces = [] } = light;
  const phrases = [text, ...details].flat();
  const namedSnakes = phrases.filter((phrase) => phrase.snake).map((phrase) => phrase.text);
  return {
    ...picture,
    snapshot: picture.snapshot && alongRoutes(graph, picture.snapshot, [...arcs, ...rivals]),
    key: "Vertices: potential, ↓ its fall in this step · Arcs: reduced weight before ▸ after",
    before: { vertices: {}, arcs: light.before ?? {} },
    focus: focusOn(graph, [...arcs, ...stops, ...rivals, ...would], OPACITY_BESIDE_A_REASON),
    traces: traces.map((trace) => ({ ...trace, colour: lives.get(trace.snake)?.colour ?? 0 })),
    spotlight: new Set(namedSnakes),
  };
}

/**
 * Returns the snapshot with its tails redirected along the lit arcs that the snakes crossed in this step.
 *
 * When two routes lower a vertex equally far, both end up as zero arcs, and the tail takes the longer route. That may
 * not be the route that the snake took. A reason describes the route taken, so the snake must be drawn on that route.
 * @param {Graph} graph
 * @param {Snapshot} snapshot
 * @param {number[]} litArcs
 * @returns {Snapshot}
 */
export function alongRoutes({ arcs }, snapshot, litArcs) {
  const crossedButNotOnTail = litArcs.filter((arc) => {
    const [, v] = arcs[arc];
    return snapshot.frame.via?.[v] === arc && snapshot.tails[v] !== arc;
  });
  if (!crossedButNotOnTail.length) return snapshot;
  const tails = snapshot.tails.slice();
  for (const arc of crossedButNotOnTail) {
    const [u, v] = arcs[arc];
    let ancestor = u;
    while (ancestor !== v && tails[ancestor] >= 0) ancestor = arcs[tails[ancestor]][0];
    const wouldCloseCycle = ancestor === v;
    if (!wouldCloseCycle) tails[v] = arc;
  }
  return { ...snapshot, tails };
}

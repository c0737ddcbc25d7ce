// Builds the picture on screen: the step's picture, with the user's selection and any light added to it.

import { roundedForLabel } from "../core/number-text.js";
import { pathTo, showsResult } from "./reel.js";
import { barePicture, focusOn, inputWeights, stepPicture } from "./step-picture.js";

/** @import {Model} from "./model.js" */

const OPACITY_BESIDE_A_REASON = 0.35;

/**
 * What the main pane shows now.
 * @param {Model} model
 * @returns {Picture}
 */
export function livePicture({ mode, playback }) {
  const picture = mode.picture();
  return playback.hoveredSnakes ? withHover(picture, playback, playback.hoveredSnakes) : picture;
}

/**
 * Makes some snakes and their heirs stand out. A single snake also gets its route lit, and its rival shown.
 * @param {Picture} picture
 * @param {Playback} playback
 * @param {string[]} names
 * @returns {Picture}
 */
function withHover(picture, { graph, subject }, names) {
  const { snapshot } = picture;
  const spotlight = withHeirs(new Set(names), snapshot);
  const move = snapshot?.moves.find(({ name }) => name === names[0]);
  if (!move || names.length > 1) return { ...picture, spotlight };
  if (move.by) spotlight.add(move.by);
  // A selection keeps its own light, on which the close-up depends.
  if (subject || picture.light) return { ...picture, spotlight };
  const end = move.outcome === "caught" ? move.head : move.end;
  const newHeads = heirsOf([move], snapshot).map(({ head }) => head);
  const routes = [end, ...newHeads].flatMap((arc) => pathTo(graph, snapshot?.frame.via ?? {}, arc));
  return { ...picture, spotlight, light: { arcs: [...new Set(routes)] } };
}

/**
 * Adds the names of the snakes' heirs to `names`, because a snake that has split is on screen only as its heirs.
 * @param {Set<string>} names
 * @param {Snapshot | null} snapshot
 */
function withHeirs(names, snapshot) {
  const moves = snapshot?.moves.filter(({ name }) => names.has(name)) ?? [];
  return new Set([...names, ...heirsOf(moves, snapshot).map(({ name }) => name)]);
}

/**
 * @param {Move[]} moves
 * @param {Snapshot | null} snapshot
 */
function heirsOf(moves, snapshot) {
  const oldHeads = new Set(moves.map(({ head }) => head));
  return snapshot?.snakes.filter(({ forebear }) => oldHeads.has(forebear)) ?? [];
}

/**
 * The values that the picture depends on. The code lists the fields to leave out rather than those to include, so that
 * a new field counts by default.
 * @param {Model} model
 */
export function pictureDependencies({ playback, switches, mode, snapshot, numbers }) {
  const { playing, awaitedStep, halted, result, ...shownPlayback } = playback;
  const { panel, profile, speed, welcoming, ...shownSwitches } = switches;
  const shownResult = snapshot && showsResult(snapshot.frame) && result;
  // A story's close-up appears only while certain panels are open.
  const panelBesideStory = playback.story && panel;
  return [
    ...Object.values(shownPlayback),
    ...Object.values(shownSwitches),
    numbers,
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
  const lightOfEvent = (model.switches.working && event?.workingLight) || event?.light;
  const light = model.playback.light ?? lightOfEvent ?? null;
  // We know a snake's reason by its light, as no other light says how far the vertices fell.
  const reason = light?.falls ? event : null;
  const explainsPotential = subject?.kind === "vertex" && light === lightOfEvent && Boolean(light.arcs?.length);
  // A snake's reason is told in reduced weights, and a vertex's potential as a sum of input weights.
  let { numbers } = model;
  if (reason) numbers = "reduced";
  else if (explainsPotential) numbers = "input";

  const picture = { ...stepPicture(model, reel, step, { numbers, keepNumbers: keepNumbers || Boolean(light) }), light };
  if (reason && light) return withReason(model, picture, reason, light);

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
 * @param {Model} model
 * @param {Picture} picture
 * @param {StoryEvent} reason
 * @param {Light} light that of the reason's lead, or of its working
 * @returns {Picture}
 */
function withReason(model, picture, reason, light) {
  const { graph, reel } = model.playback;
  const { arcs = [], stops = [], rivals = [], would = [], traces = [], before = {} } = light;
  const sentences = model.switches.working ? [reason.text, ...reason.details] : [reason.text];
  const namedSnakes = sentences.flat().flatMap((phrase) => (phrase.snake ? phrase.text : []));
  const litArcs = [...arcs, ...stops, ...rivals, ...would];
  const marks = [...traces, ...decidingMarks(model, reason, litArcs)];
  return {
    ...picture,
    snapshot: picture.snapshot && alongRoutes(graph, picture.snapshot, [...arcs, ...rivals]),
    key: "Vertices: potential, ↓ its fall in this step · Arcs: reduced weight before ▸ after",
    before: { vertices: {}, arcs: before },
    changedArcs: new Set(Object.keys(before).map(Number)),
    focus: focusOn(graph, [...litArcs, ...marks.map(({ arc }) => arc)], OPACITY_BESIDE_A_REASON),
    traces: marks.map((mark) => ({ ...mark, colour: reel?.lives.get(mark.snake)?.colour ?? 0 })),
    spotlight: withHeirs(new Set([...namedSnakes, ...traces.map(({ snake }) => snake)]), picture.snapshot),
  };
}

/**
 * The arc that the Why panel's Try would change, while that is on offer. A presenter's panel leaves Try out.
 * @param {Model} model
 * @param {StoryEvent | null} reason
 */
export function decidingArc({ playback: { deciding }, switches }, reason) {
  const isOffered = deciding?.event === reason && switches.panel === "why" && !switches.presenting;
  return isOffered ? deciding.arc : null;
}

/**
 * A label for the deciding arc, if the reason itself does not light that arc.
 * @param {Model} model
 * @param {StoryEvent} reason
 * @param {number[]} litArcs
 * @returns {Trace[]}
 */
function decidingMarks(model, reason, litArcs) {
  const arc = decidingArc(model, reason);
  if (arc === null || litArcs.includes(arc)) return [];
  const { graph, reel, subject } = model.playback;
  const text = `input weight ${roundedForLabel(inputWeights(graph, reel)[arc])}`;
  return [{ arc, snake: String(subject?.id), text }];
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

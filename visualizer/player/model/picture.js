// Chooses what the graph shows: which numbers, and what stands out.

import { typeset } from "../core/wording.js";

/** @import {Model} from "./model.js" */

/** @type {Graph} */
export const EMPTY_GRAPH = { vertices: [], arcs: [], positions: [], source: null, title: "", captions: [] };

/** @type {Record<Numbers, string>} */
export const NUMBER_LABELS = {
  reduced: "reduced weight",
  weight: "ℓ, and vertices d",
  input: "input weight",
  plain: "input weight, vertices nothing",
  none: "nothing, nor do vertices",
};

const REDUCED = "Vertices: potential · Arcs: reduced weight";
const CROWDED = 40; // arcs; past this, those on which nothing happens recede
const [BESIDE_A_REASON, BESIDE_A_CYCLE] = [0.35, 0.25]; // the opacity of the rest

/** @type {WeakMap<Graph["arcs"], string[]>} */
const typed = new WeakMap();

/** As Python spells them, or as they were typed until it has. @param {Graph} graph @param {Reel | null} reel */
export function inputWeights({ arcs }, reel) {
  if (reel) return reel.snapshots[0].reduced;
  const weights = typed.get(arcs) ?? arcs.map((arc) => typeset(arc[2]));
  typed.set(arcs, weights);
  return weights;
}

/** @param {string[]} now @param {string[] | undefined} before */
export function changedIndices(now, before) {
  /** @type {Set<number>} */
  const found = new Set();
  if (before && before !== now) for (let i = 0; i < now.length; i++) if (now[i] !== before[i]) found.add(i);
  return found;
}

/**
 * The graph alone, as it is shown until its run arrives.
 * @param {Graph} graph
 * @param {Reel | null} reel
 * @returns {Picture}
 */
export function barePicture(graph, reel = null) {
  const weights = inputWeights(graph, reel);
  return {
    key: "Arcs: input weight",
    snapshot: null,
    stars: true,
    vertexLabels: [],
    vertexPrefix: "",
    arcLabels: weights,
    before: { vertices: {}, arcs: {} },
    names: reel?.names.vertices ?? graph.vertices,
    traces: [],
    notes: {},
    copies: reel?.names.copies ?? {},
    signs: weights,
    changedVertices: new Set(),
    changedArcs: new Set(),
    strong: null,
    focus: null,
    paths: [],
    cycle: [],
    groups: [],
    tree: null,
    light: null,
    wrong: {},
    source: null,
    spotlight: null,
  };
}

/**
 * One step of a reel, with nothing pointed at.
 * @param {Model} model
 * @param {Reel} reel the model's own, or the compared one
 * @param {number} step
 * @param {boolean} own should a step show numbers of its own: d and ℓ for Adjust-Weights, and distances at the end?
 * @param {Numbers} kind
 * @returns {Picture}
 */
export function stepPicture(model, reel, step, own = true, kind = model.switches.numbers) {
  const at = Math.min(step, reel.snapshots.length - 1);
  const [snapshot, before] = [reel.snapshots[at], reel.snapshots[at - 1]];
  const [{ frame }, { graph, result }] = [snapshot, model.playback];
  const picture = {
    ...barePicture(graph, model.playback.reel),
    snapshot: model.switches.snakes ? snapshot : null,
    stars: model.switches.stars && !model.mode.conceals,
    vertexLabels: snapshot.potential,
    changedVertices: changedIndices(snapshot.potential, before?.potential),
    cycle: frame.cycle ?? [],
  };
  if (frame.phase === "round") {
    const key = "Vertices: distance so far · Arcs: input weight";
    return { ...picture, key, light: frame.light ?? null, wrong: frame.wrong ?? {} };
  }
  if (own && kind !== "none" && result && showsResult(frame)) return ending(graph, reel, result, picture);
  const tree = model.switches.tree ? reel.tree : null;
  const folds = frame.phase === "adjust" && own && (kind === "reduced" || kind === "weight");
  const numbers = folds ? folding(before, snapshot) : numbersOf(picture, before, snapshot, kind);
  const busy = () => [
    ...Object.values(reel.snapshots[snapshot.moved].frame.via ?? {}),
    ...snapshot.snakes.map(({ head }) => head),
  ];
  const crowded = snapshot.reduced.length > CROWDED && model.switches.snakes;
  const strong = tree ? new Set(tree.arcs) : crowded ? new Set(busy()) : null;
  return {
    ...picture,
    signs: snapshot.reduced,
    ...numbers,
    tree,
    strong,
    ...(frame.cycle ? onlyThe(graph, picture, frame.cycle) : {}),
  };
}

/** @param {Picture} picture @param {Snapshot | undefined} before @param {Snapshot} snapshot @param {Numbers} kind @returns {Partial<Picture>} */
function numbersOf(picture, before, snapshot, kind) {
  if (kind === "weight")
    return { ...withDAndEll(snapshot), changedArcs: changedIndices(snapshot.weight, before?.weight) };
  if (kind === "input") return { key: "Vertices: potential · Arcs: input weight" };
  if (kind === "plain") return { vertexLabels: [], signs: picture.signs };
  if (kind === "none") return { key: "", vertexLabels: [], arcLabels: [] };
  return { key: REDUCED, arcLabels: snapshot.reduced, changedArcs: changedIndices(snapshot.reduced, before?.reduced) };
}

/** @param {Snapshot} snapshot */
export const withDAndEll = ({ d, weight }) => ({
  key: "Vertices: d, their fall in this iteration · Arcs: ℓ",
  vertexPrefix: "d =",
  vertexLabels: d,
  arcLabels: weight,
  signs: weight,
});

/** Adjust-Weights changes no reduced weight, so its picture is of d and ℓ. @param {Snapshot} before @param {Snapshot} snapshot */
function folding(before, snapshot) {
  const [changedVertices, changedArcs] = [
    changedIndices(snapshot.d, before.d),
    changedIndices(snapshot.weight, before.weight),
  ];
  /** @param {Set<number>} changed @param {string[]} values */
  const was = (changed, values) => Object.fromEntries([...changed].map((i) => [i, values[i]]));
  const shown = { ...withDAndEll(snapshot), changedVertices, changedArcs };
  if (snapshot.weight.length > CROWDED) return shown;
  const key = `${shown.key} · Both before ▸ after`;
  return { ...shown, key, before: { vertices: was(changedVertices, before.d), arcs: was(changedArcs, before.weight) } };
}

/** Some arcs stand out, with the snakes on them. @param {Graph} graph @param {Picture} picture @param {number[]} arcs */
function onlyThe(graph, { snapshot }, arcs) {
  const focus = { ...focusOn(graph, arcs, BESIDE_A_CYCLE), cutsTails: true };
  const within = [...(snapshot?.snakes ?? []), ...(snapshot?.moves ?? [])].filter(({ head }) => focus.arcs.has(head));
  return { focus, spotlight: new Set(within.map(({ name }) => name)) };
}

/** @param {Frame} frame */
export const showsResult = (frame) => frame.phase === "done" || Boolean(frame.cycle);

/** @param {Graph} graph @param {Reel} reel @param {Result} result @param {Picture} picture @returns {Picture} */
function ending(graph, { names }, result, picture) {
  const cycle = [...picture.cycle, ...result.cycle.map(({ arc }) => arc)];
  const paths = result.rows.flatMap(({ arc }) => arc ?? []);
  const shown = { ...picture, cycle, paths, strong: new Set([...cycle, ...paths]), source: result.source };
  if (result.cycle.length) return { ...shown, vertexLabels: [], ...onlyThe(graph, picture, cycle) };
  const vertexLabels = graph.vertices.map(() => "∞");
  for (const { vertex, distance } of result.rows) vertexLabels[vertex] = distance;
  return {
    ...shown,
    vertexLabels,
    key: `Vertices: distance from ${names.vertices[result.source]} · Arcs: input weight`,
  };
}

/** @param {Graph} graph @param {number[]} arcs @param {number} rest @returns {Focus} */
function focusOn(graph, arcs, rest) {
  return {
    arcs: new Set(arcs),
    vertices: new Set(arcs.flatMap((arc) => [graph.arcs[arc][0], graph.arcs[arc][1]])),
    rest,
  };
}

/**
 * After a tie two routes are zero, and the longer has the tail. Beside a reason, a snake lies the way that it came.
 * @param {Graph} graph @param {Snapshot} snapshot @param {number[]} lit @returns {Snapshot}
 */
export function alongRoutes({ arcs }, snapshot, lit) {
  const moved = lit.filter((arc) => snapshot.frame.via?.[arcs[arc][1]] === arc && snapshot.tails[arcs[arc][1]] !== arc);
  if (!moved.length) return snapshot;
  const tails = snapshot.tails.slice();
  for (const arc of moved) {
    let [u, v] = arcs[arc];
    while (u !== v && tails[u] >= 0) u = arcs[tails[u]][0];
    if (u !== v) tails[v] = arc; // else it would close a zero cycle
  }
  return { ...snapshot, tails };
}

/** The arcs and snakes that a reason names stand out. @param {Graph} graph @param {Reel} reel @param {Picture} picture @param {StoryEvent} event */
function withReason(graph, { lives }, picture, { light, text, details }) {
  const { arcs = [], stops = [], rivals = [], would = [], traces = [] } = light;
  const named = [text, ...details].flat().filter(({ snake }) => snake);
  return {
    ...picture,
    snapshot: picture.snapshot && alongRoutes(graph, picture.snapshot, [...arcs, ...rivals]),
    key: "Vertices: potential, ↓ its fall in this step · Arcs: reduced weight before ▸ after",
    before: { vertices: {}, arcs: light.before ?? {} },
    focus: focusOn(graph, [...arcs, ...stops, ...rivals, ...would], BESIDE_A_REASON),
    traces: traces.map((one) => ({ ...one, colour: lives.get(one.snake)?.colour ?? 0 })),
    spotlight: new Set(named.map(({ text }) => text)),
  };
}

/**
 * The step, with whatever is chosen or lit in it.
 * @param {Model} model
 * @param {boolean} own as for `stepPicture`
 * @returns {Picture}
 */
export function defaultPicture(model, own = true) {
  const [{ graph, reel, step, subject }, { snapshot, event }] = [model.playback, model];
  if (!reel || !snapshot) return barePicture(graph);
  const snake = subject?.kind === "snake" ? subject.id : null;
  // A snake's reason is only true of the weights that its step left.
  const current = event && (!snake || event.step === snapshot.moved || event.step === step) ? event : null;
  const light = model.playback.light ?? current?.light ?? null;
  const reason = light?.falls ? current : null;
  // A snake's reason is told in reduced weights, and a vertex's potential as a sum of input weights.
  const summed = subject?.kind === "vertex" && light === current?.light && light.arcs?.length;
  const kind = reason ? "reduced" : summed ? "input" : undefined;
  const picture = { ...stepPicture(model, reel, step, own && !light, kind), light };
  if (reason) return withReason(graph, reel, picture, reason);
  const lit = model.caption?.scene?.lit_snakes;
  if (lit?.length && !subject) return { ...picture, spotlight: new Set(lit), strong: null };
  const followed = snake && !model.caption?.scene?.follow && snapshot.snakes.some(({ name }) => name === snake);
  return followed ? { ...picture, spotlight: new Set([snake]) } : picture;
}

/** What the main pane shows now. @param {Model} model @returns {Picture} */
export function livePicture({ mode, playback: { hoveredSnake } }) {
  return hoveredSnake ? { ...mode.picture(), spotlight: new Set([hoveredSnake]) } : mode.picture();
}

/** All that the picture depends on. It names what to leave out, so nothing new can be forgotten. @param {Model} model */
export function pictureDependencies({ playback, switches, mode, snapshot }) {
  const [{ playing, awaitedStep, halted, result, ...ofRun }, { panel, profile, speed, ...ofView }] = [
    playback,
    switches,
  ];
  return [
    ...Object.values({ ...ofRun, ...ofView }),
    snapshot && showsResult(snapshot.frame) && result,
    playback.story && panel,
    mode,
    mode.data,
  ];
}

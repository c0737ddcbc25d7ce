// Chooses what the graph shows: which numbers, and what stands out.

import { isolated, typeset } from "../wording.js";

/** @import {Model} from "./model.js" */

/** @type {Record<Numbers, string>} */
export const NUMBERS = {
  reduced: "reduced weight",
  weight: "ℓ, and vertices d",
  input: "input weight",
  plain: "input weight, vertices nothing",
  none: "nothing, nor do vertices",
};

const REDUCED = "Vertices: potential · Arcs: reduced weight";
const CROWDED = 40; // arcs; past this, those on which nothing happens recede
const [BESIDE_A_REASON, BESIDE_A_CYCLE, BESIDE_A_SUBGRAPH] = [0.35, 0.25, 0.1]; // the opacity of the rest

/** @type {WeakMap<Graph["arcs"], string[]>} */
const typed = new WeakMap();

/** As Python spells them, or as they were typed until it has. @param {Graph} graph @param {Reel | null} reel */
export function inputWeights({ arcs }, reel) {
  if (reel) return reel.states[0].reduced;
  const weights = typed.get(arcs) ?? arcs.map((arc) => typeset(arc[2]));
  typed.set(arcs, weights);
  return weights;
}

/** @param {string[]} now @param {string[] | undefined} before */
function differences(now, before) {
  /** @type {Set<number>} */
  const found = new Set();
  if (before && before !== now) for (let i = 0; i < now.length; i++) if (now[i] !== before[i]) found.add(i);
  return found;
}

/** @param {Model} model */
const bare = ({ graph, reel, editing, baseline, source }) =>
  barePicture(graph, reel, editing || baseline ? source : null);

/**
 * The graph alone, as it is shown until its run arrives.
 * @param {Graph} graph
 * @param {Reel | null} reel
 * @param {number | null} source
 * @returns {Picture}
 */
export function barePicture(graph, reel = null, source = null) {
  const weights = inputWeights(graph, reel);
  return {
    key: "Arcs: input weight",
    state: null,
    stars: true,
    vertexLabels: [],
    vertexPrefix: "",
    arcLabels: weights,
    before: { vertices: {}, arcs: {} },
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
    source,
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
export function stepPicture(model, reel, step, own = true, kind = model.numbers) {
  const at = Math.min(step, reel.states.length - 1);
  const [state, before] = [reel.states[at], reel.states[at - 1]];
  const { frame } = state;
  const picture = {
    ...bare(model),
    state: model.showSnakes ? state : null,
    stars: model.showStars,
    vertexLabels: state.potential,
    changedVertices: differences(state.potential, before?.potential),
    cycle: frame.cycle ?? [],
  };
  if (frame.phase === "round") {
    const key = "Vertices: distance so far · Arcs: input weight";
    return { ...picture, key, light: frame.light ?? null, wrong: frame.wrong ?? {} };
  }
  if (own && kind !== "none" && model.result && showsResult(frame)) return ending(model, model.result, picture);
  const tree = model.showTree ? reel.tree : null;
  const folds = frame.phase === "adjust" && own && (kind === "reduced" || kind === "weight");
  const numbers = folds ? folding(before, state) : numbersOf(picture, before, state, kind);
  const busy = () => [
    ...Object.values(reel.states[state.moved].frame.via ?? {}),
    ...state.snakes.map(({ head }) => head),
  ];
  const crowded = state.reduced.length > CROWDED && model.showSnakes;
  const strong = tree ? new Set(tree.arcs) : crowded ? new Set(busy()) : null;
  return {
    ...picture,
    signs: state.reduced,
    ...numbers,
    tree,
    strong,
    ...(frame.cycle ? onlyThe(model.graph, picture, frame.cycle) : {}),
  };
}

/** @param {Picture} picture @param {State | undefined} before @param {State} state @param {Numbers} kind @returns {Partial<Picture>} */
function numbersOf(picture, before, state, kind) {
  if (kind === "weight") return { ...dAndEll(state), changedArcs: differences(state.weight, before?.weight) };
  if (kind === "input") return { key: "Vertices: potential · Arcs: input weight" };
  if (kind === "plain") return { vertexLabels: [], signs: picture.signs };
  if (kind === "none") return { key: "", vertexLabels: [], arcLabels: [] };
  return { key: REDUCED, arcLabels: state.reduced, changedArcs: differences(state.reduced, before?.reduced) };
}

/** @param {State} state */
const dAndEll = ({ d, weight }) => ({
  key: "Vertices: d, their fall in this iteration · Arcs: ℓ",
  vertexPrefix: "d =",
  vertexLabels: d,
  arcLabels: weight,
  signs: weight,
});

/** Adjust-Weights changes no reduced weight, so its picture is of d and ℓ. @param {State} before @param {State} state */
function folding(before, state) {
  const [changedVertices, changedArcs] = [differences(state.d, before.d), differences(state.weight, before.weight)];
  /** @param {Set<number>} changed @param {string[]} values */
  const was = (changed, values) => Object.fromEntries([...changed].map((i) => [i, values[i]]));
  const shown = { ...dAndEll(state), changedVertices, changedArcs };
  if (state.weight.length > CROWDED) return shown;
  const key = `${shown.key} · Both before ▸ after`;
  return { ...shown, key, before: { vertices: was(changedVertices, before.d), arcs: was(changedArcs, before.weight) } };
}

/** Some arcs stand out, with the snakes on them. @param {Graph} graph @param {Picture} picture @param {number[]} arcs */
function onlyThe(graph, { state }, arcs, rest = BESIDE_A_CYCLE) {
  const focus = { ...focusOn(graph, arcs, rest), cutsTails: true };
  const within = [...(state?.snakes ?? []), ...(state?.moves ?? [])].filter(({ head }) => focus.arcs.has(head));
  return { focus, spotlight: new Set(within.map(({ name }) => name)) };
}

/** @param {Frame} frame */
export const showsResult = (frame) => frame.phase === "done" || Boolean(frame.cycle);

/** @param {Model} model @param {Result} result @param {Picture} picture @returns {Picture} */
function ending(model, result, picture) {
  const { vertices } = model.graph;
  const cycle = [...picture.cycle, ...result.cycle.map(({ arc }) => arc)];
  const paths = result.rows.flatMap(({ arc }) => arc ?? []);
  const shown = { ...picture, cycle, paths, strong: new Set([...cycle, ...paths]), source: result.source };
  if (result.cycle.length) return { ...shown, vertexLabels: [], ...onlyThe(model.graph, picture, cycle) };
  const vertexLabels = vertices.map(() => "∞");
  for (const { vertex, distance } of result.rows) vertexLabels[vertex] = distance;
  return {
    ...shown,
    vertexLabels,
    key: `Vertices: distance from ${isolated(vertices[result.source])} · Arcs: input weight`,
  };
}

/** @param {Model} model @param {Reel} reel @param {SmallSteps & {at: number}} smallSteps @returns {Picture} */
function smallStepPicture(model, reel, { steps, at, subgraph, zeroCycles }) {
  const [before, state] = [reel.states[model.step - 1], reel.states[model.step]];
  const last = state.frame.phase === "done";
  const values = last ? model.graph.vertices.map(() => "∞") : before.d.slice();
  const { arc, vertex, lowered = [], line } = steps[at];
  for (const step of steps.slice(0, at)) for (const one of step.lowered ?? []) values[one.vertex] = one.d;
  const was = Object.fromEntries(lowered.map((one) => [one.vertex, values[one.vertex]]));
  for (const one of lowered) values[one.vertex] = one.d;
  const picture = {
    ...bare(model),
    vertexLabels: values,
    changedVertices: new Set(lowered.map((one) => one.vertex)),
    light: { arcs: arc === undefined ? [] : [arc], vertices: vertex === undefined ? [] : [vertex] },
  };
  if (!last) {
    const key = "Vertices: d, their fall in this iteration · Arcs: ℓ; the faded ones are not used";
    const unused = { strong: new Set(subgraph), groups: zeroCycles };
    return { ...picture, ...dAndEll({ ...before, d: values }), key, ...unused };
  }
  const from = `distance from ${isolated(model.graph.vertices[model.source])}`;
  const shown = { ...picture, source: model.source, arcLabels: state.reduced, signs: state.reduced };
  if (line !== "back") return { ...shown, key: `Vertices: reduced ${from} · Arcs: reduced weight` };
  const key = `Vertices: reduced ▸ real ${from} · Arcs: input weight`;
  return { ...picture, source: model.source, key, before: { vertices: was, arcs: {} } };
}

/** @param {Model} model @param {Reel} reel @param {Practising} practice @returns {Picture} */
function practicePicture(model, reel, { potential, reduced, chosen }) {
  const inputs = inputWeights(model.graph, reel);
  const arcs = Object.fromEntries([...differences(reduced, inputs)].map((arc) => [arc, inputs[arc]]));
  return {
    ...bare(model),
    key: "Vertices: your potential · Arcs: input weight ▸ weight now",
    vertexLabels: potential,
    arcLabels: reduced,
    signs: reduced,
    before: { vertices: {}, arcs },
    light: { vertices: chosen === null ? [] : [chosen] },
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

/** The arcs and snakes that a reason names stand out. @param {Graph} graph @param {Picture} picture @param {StoryEvent} event */
function withReason(graph, picture, { light, text, details }) {
  const { arcs = [], stops = [], rivals = [] } = light;
  const named = [text, ...details].flat().filter(({ snake }) => snake);
  return {
    ...picture,
    key: "Vertices: potential, ↓ its fall in this step · Arcs: reduced weight before ▸ after",
    before: { vertices: {}, arcs: light.before ?? {} },
    focus: focusOn(graph, [...arcs, ...stops, ...rivals], BESIDE_A_REASON),
    spotlight: new Set(named.map(({ text }) => text)),
  };
}

/** What the main pane shows now. @param {Model} model @returns {Picture} */
export function livePicture(model) {
  const { graph, reel, state, subject, event, quiz, pointedAt } = model;
  if (!reel || !state) return bare(model);
  if (model.practice) return practicePicture(model, reel, model.practice);
  if (model.smallSteps) return smallStepPicture(model, reel, model.smallSteps);
  if (model.comparison && !model.showSnakes)
    return stepPicture(model, model.comparison.reel, model.round ?? model.step);
  const snake = subject?.kind === "snake" && !quiz ? subject.id : null;
  // A snake's reason is only true of the weights that its step left.
  const current = event && (!snake || event.step === state.moved || event.step === model.step) ? event : null;
  const light = quiz?.light ?? model.light ?? current?.light ?? null;
  const subgraph = model.shrinking?.found;
  const reason = light?.falls ? current : null;
  let picture = { ...stepPicture(model, reel, model.step, !light && !subgraph, reason ? "reduced" : undefined), light };
  if (reason) picture = withReason(graph, picture, reason);
  else if (
    snake &&
    !model.captionsAt(model.step)[model.beat]?.scene?.follow &&
    state.snakes.some(({ name }) => name === snake)
  )
    picture.spotlight = new Set([snake]);
  if (subgraph) picture = { ...picture, ...onlyThe(graph, picture, subgraph.arcs, BESIDE_A_SUBGRAPH) };
  return pointedAt ? { ...picture, spotlight: new Set([pointedAt]) } : picture;
}

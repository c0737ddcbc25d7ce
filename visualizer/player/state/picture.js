// Chooses what a picture shows: which numbers, and what stands out.

import { typeset } from "../wording.js";

/** @import {Model} from "./model.js" */

/** @type {Record<string, string>} */
export const ARC_LABELS = { reduced: "reduced weight", weight: "ℓ", input: "input weight" };

/** @type {WeakMap<Graph["arcs"], string[]>} */
const inputs = new WeakMap();

/** @param {Graph} graph */
export function inputWeights({ arcs }) {
  const weights = inputs.get(arcs) ?? arcs.map((arc) => typeset(arc[2]));
  inputs.set(arcs, weights);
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
const bare = (model) => bareScene(model.graph, model.editing || model.rival ? model.source : null);

/**
 * The graph alone, as it is shown until its run arrives.
 * @param {Graph} graph
 * @param {number | null} source
 * @returns {Scene}
 */
export function bareScene(graph, source = null) {
  const weights = inputWeights(graph);
  return {
    key: "Arcs: input weight",
    state: null,
    vertexLabels: [],
    arcLabels: weights,
    signs: weights,
    changedVertices: new Set(),
    changedArcs: new Set(),
    strong: null,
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
 * @param {Reel} reel the model's own, or its rival's
 * @param {number} step
 * @param {boolean} answered should the last step show the distances?
 * @returns {Scene}
 */
export function stepScene(model, reel, step, answered = true) {
  const at = Math.min(step, reel.states.length - 1);
  const [state, before] = [reel.states[at], reel.states[at - 1]];
  const { frame } = state;
  const scene = {
    ...bare(model),
    state,
    vertexLabels: state.potential,
    changedVertices: differences(state.potential, before?.potential),
    cycle: frame.cycle ?? [],
  };
  if (frame.phase === "round") {
    const key = "Vertices: distance so far · Arcs: input weight";
    return { ...scene, key, light: frame.light ?? null, wrong: frame.wrong ?? {} };
  }
  if (answered && model.result && (frame.phase === "done" || frame.cycle)) return ending(model, model.result, scene);
  /** @param {State} one */
  const labels = (one) => ({ reduced: one.reduced, weight: one.weight })[model.arcLabel] ?? scene.arcLabels;
  return {
    ...scene,
    key: `Vertices: potential · Arcs: ${ARC_LABELS[model.arcLabel]}`,
    arcLabels: labels(state),
    signs: state.reduced,
    changedArcs: differences(labels(state), before && labels(before)),
    tree: model.showTree ? reel.tree : null,
  };
}

/** @param {Model} model @param {Result} result @param {Scene} scene @returns {Scene} */
function ending(model, result, scene) {
  const { vertices } = model.graph;
  const cycle = [...scene.cycle, ...result.cycle];
  const paths = result.rows.flatMap(([, , arc]) => arc ?? []);
  const shown = { ...scene, cycle, paths, strong: new Set([...cycle, ...paths]), source: result.source };
  if (result.cycle.length) return { ...shown, vertexLabels: [] };
  const vertexLabels = vertices.map(() => "∞");
  for (const [v, distance] of result.rows) vertexLabels[v] = distance;
  return { ...shown, vertexLabels, key: `Vertices: distance from ${vertices[result.source]} · Arcs: input weight` };
}

/** @param {Model} model @param {State} before @param {Inside & {move: number}} inside @returns {Scene} */
function insideScene(model, before, inside) {
  const d = before.d.slice();
  for (const { lowered } of inside.moves.slice(0, inside.move + 1)) if (lowered) d[lowered[0]] = lowered[1];
  const { arc, vertex, lowered } = inside.moves[inside.move];
  return {
    ...bare(model),
    key: "Vertices: d · Arcs: ℓ; the faded ones are not used",
    vertexLabels: d,
    arcLabels: before.weight,
    signs: before.weight,
    changedVertices: new Set(lowered ? [lowered[0]] : []),
    strong: new Set(inside.subgraph),
    groups: inside.zeroCycles,
    light: { arcs: arc === undefined ? [] : [arc], vertices: vertex === undefined ? [] : [vertex], stops: [] },
  };
}

/** What the main stage shows now. @param {Model} model @returns {Scene} */
export function liveScene(model) {
  const { reel, state, subject, event } = model;
  if (!reel || !state) return bare(model);
  if (model.inside) return insideScene(model, reel.states[model.step - 1], model.inside);
  const snake = subject?.kind === "snake" && !model.question ? subject.id : null;
  // A snake's evidence is only true of the weights that its step left.
  const evidence = event && (!snake || event.step === state.moved) ? event.light : null;
  const light = model.question?.light ?? model.light ?? evidence;
  const spotlight = model.pointedAt ?? (state.snakes.some(({ name }) => name === snake) ? snake : null);
  return { ...stepScene(model, reel, model.step, !light), light, spotlight };
}

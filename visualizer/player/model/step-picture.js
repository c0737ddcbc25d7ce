// The picture of a graph alone, and of one step of its run: which numbers are shown, and what stands out.

import { withMinusSigns } from "../core/wording.js";
import { showsResult } from "./reel.js";

/** @import {Model} from "./model.js" */

export const REDUCED_KEY = "Vertices: potential · Arcs: reduced weight";

/** In a graph with more arcs than this, the arcs on which nothing happens fade. */
const CROWDED = 40;
const OPACITY_BESIDE_A_CYCLE = 0.25;

/** @type {WeakMap<Graph["arcs"], string[]>} */
const typedWeights = new WeakMap();

/**
 * The input weights as Python spells them. Until the reel arrives, they are spelled as the user typed them.
 * @param {Graph} graph
 * @param {Reel | null} reel
 */
export function inputWeights({ arcs }, reel) {
  if (reel) return reel.snapshots[0].reduced;
  const weights = typedWeights.get(arcs) ?? arcs.map(([, , weight]) => withMinusSigns(weight));
  typedWeights.set(arcs, weights);
  return weights;
}

/**
 * @param {string[]} values
 * @param {string[] | undefined} before
 */
export function changedIndices(values, before) {
  /** @type {Set<number>} */
  const changed = new Set();
  if (!before || before === values) return changed;
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== before[i]) changed.add(i);
  }
  return changed;
}

/**
 * @param {string[]} values
 * @param {Set<number>} indices
 * @returns {Changes}
 */
export const valuesAt = (values, indices) => Object.fromEntries([...indices].map((i) => [i, values[i]]));

/**
 * The graph alone, as it is shown until its run arrives. Every other picture starts from this one.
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
 * One step of a reel, with nothing selected.
 * @param {Model} model
 * @param {Reel} reel the model's own reel, or the reel of a compared run
 * @param {number} step
 * @param {object} [options]
 * @param {Numbers} [options.numbers] which numbers to show, in place of the user's choice
 * @param {boolean} [options.keepNumbers] Show those numbers at every step. By default, Adjust-Weights shows what
 *   becomes of ℓ, and the last step shows the distances.
 * @returns {Picture}
 */
export function stepPicture(model, reel, step, { numbers = model.switches.numbers, keepNumbers = false } = {}) {
  const { switches } = model;
  const { graph, result } = model.playback;
  const at = Math.min(step, reel.snapshots.length - 1);
  const snapshot = reel.snapshots[at];
  const previous = reel.snapshots[at - 1];
  const { frame } = snapshot;
  const picture = {
    ...barePicture(graph, model.playback.reel),
    snapshot: switches.snakes ? snapshot : null,
    stars: model.showsStars,
    vertexLabels: snapshot.potential,
    changedVertices: changedIndices(snapshot.potential, previous?.potential),
    cycle: frame.cycle ?? [],
  };
  if (frame.phase === "round") return roundPicture(picture, frame);
  if (result && showsResult(frame) && !keepNumbers && numbers !== "none") {
    return resultPicture(picture, graph, reel, result);
  }

  const showsAdjustment = frame.phase === "adjust" && !keepNumbers;
  const tree = switches.tree ? reel.tree : null;
  return {
    ...picture,
    signs: snapshot.reduced,
    ...labelsFor(numbers, picture, snapshot, previous),
    ...(showsAdjustment && adjustmentLabels(numbers, snapshot, previous)),
    tree,
    strong: tree ? new Set(tree.arcs) : busyArcs(reel, picture.snapshot),
    ...(frame.cycle && focusOnCycle(picture, graph, frame.cycle)),
  };
}

/**
 * The arcs that do not fade in a crowded graph: the snakes' heads, and the arcs that the snakes crossed in their latest
 * move. It returns null if no arc needs to fade.
 * @param {Reel} reel
 * @param {Snapshot | null} snapshot
 */
function busyArcs(reel, snapshot) {
  if (!snapshot || snapshot.reduced.length <= CROWDED) return null;
  const crossed = Object.values(reel.snapshots[snapshot.moved].frame.via ?? {});
  const heads = snapshot.snakes.map(({ head }) => head);
  return new Set([...crossed, ...heads]);
}

/**
 * @param {Numbers} numbers
 * @param {Picture} picture
 * @param {Snapshot} snapshot
 * @param {Snapshot | undefined} previous
 * @returns {Partial<Picture>}
 */
function labelsFor(numbers, picture, snapshot, previous) {
  switch (numbers) {
    case "weight":
      return labelsOfDAndEll(snapshot);
    case "input":
      return { key: "Vertices: potential · Arcs: input weight" };
    case "plain":
      return { vertexLabels: [], signs: picture.signs };
    case "none":
      return { key: "", vertexLabels: [], arcLabels: [] };
    default:
      return {
        key: REDUCED_KEY,
        arcLabels: snapshot.reduced,
        changedArcs: changedIndices(snapshot.reduced, previous?.reduced),
      };
  }
}

/**
 * The paper's own numbers: d on the vertices, and ℓ on the arcs.
 * @param {Pick<Snapshot, "d" | "weight">} snapshot
 */
export const labelsOfDAndEll = ({ d, weight }) => ({
  key: "Vertices: d, their fall in this iteration · Arcs: ℓ",
  vertexPrefix: "d =",
  vertexLabels: d,
  arcLabels: weight,
  signs: weight,
});

/**
 * Adjust-Weights moves no snake and changes no reduced weight, so its picture is a quiet one. It highlights only the
 * arc that the headline gives as an example. Someone who has chosen to see d and ℓ gets all their old values as well.
 * @param {Numbers} numbers
 * @param {Snapshot} snapshot
 * @param {Snapshot} previous
 * @returns {Partial<Picture>}
 */
function adjustmentLabels(numbers, snapshot, previous) {
  if (numbers !== "reduced" && numbers !== "weight") return {};
  const changed = changedIndices(snapshot.weight, previous.weight);
  const { example = -1 } = snapshot.frame;
  const changedArcs = new Set(changed.has(example) ? [example] : []);
  const showsAll = numbers === "weight" && snapshot.weight.length <= CROWDED;
  const before = {
    vertices: showsAll ? valuesAt(previous.d, changedIndices(snapshot.d, previous.d)) : {},
    arcs: valuesAt(previous.weight, showsAll ? changed : changedArcs),
  };
  const key = numbers === "weight" ? labelsOfDAndEll(snapshot).key : `${REDUCED_KEY}, the new ℓ`;
  return { key: `${key} · Before ▸ after`, changedArcs, before };
}

/**
 * A round of Bellman-Ford or of plain Dijkstra.
 * @param {Picture} picture
 * @param {Frame} frame
 * @returns {Picture}
 */
function roundPicture(picture, frame) {
  return {
    ...picture,
    key: "Vertices: distance so far · Arcs: input weight",
    light: frame.light ?? null,
    wrong: frame.wrong ?? {},
  };
}

/**
 * The end of a run: the shortest paths and their lengths, or the negative cycle.
 * @param {Picture} picture
 * @param {Graph} graph
 * @param {Reel} reel
 * @param {Result} result
 * @returns {Picture}
 */
function resultPicture(picture, graph, { names }, result) {
  const cycle = [...picture.cycle, ...result.cycle.map(({ arc }) => arc)];
  const paths = result.rows.flatMap(({ arc }) => arc ?? []);
  const marked = { ...picture, cycle, paths, strong: new Set([...cycle, ...paths]), source: result.source };
  if (result.cycle.length) return { ...marked, vertexLabels: [], ...focusOnCycle(picture, graph, cycle) };

  const distances = graph.vertices.map(() => "∞");
  for (const { vertex, distance } of result.rows) distances[vertex] = distance;
  const key = `Vertices: distance from ${names.vertices[result.source]} · Arcs: input weight`;
  return { ...marked, vertexLabels: distances, key };
}

/**
 * The cycle stands out, with the snakes on it.
 * @param {Picture} picture
 * @param {Graph} graph
 * @param {number[]} cycle
 * @returns {Partial<Picture>}
 */
function focusOnCycle({ snapshot }, graph, cycle) {
  const focus = { ...focusOn(graph, cycle, OPACITY_BESIDE_A_CYCLE), cutsTails: true };
  const snakes = snapshot ? [...snapshot.snakes, ...snapshot.moves] : [];
  const onCycle = snakes.filter(({ head }) => focus.arcs.has(head));
  return { focus, spotlight: new Set(onCycle.map(({ name }) => name)) };
}

/**
 * @param {Graph} graph
 * @param {number[]} arcs
 * @param {number} rest the opacity of everything else
 * @returns {Focus}
 */
export function focusOn(graph, arcs, rest) {
  const ends = arcs.flatMap((arc) => [graph.arcs[arc][0], graph.arcs[arc][1]]);
  return { arcs: new Set(arcs), vertices: new Set(ends), rest };
}

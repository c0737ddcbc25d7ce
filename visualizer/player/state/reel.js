// Frames hold only changes. This lays them end to end, so that any step is one look-up away.

import { HUES, rarest } from "../canvas/palette.js";

/** @param {string[]} values @param {Changes | undefined} changes */
function changed(values, changes) {
  if (!changes) return values;
  const copy = values.slice();
  for (const key in changes) copy[+key] = changes[+key];
  return copy;
}

/**
 * A snake's first child keeps its colour. The others get the rarest among the living, so that relatives differ.
 * @param {Lifeline[]} lifelines in order of birth
 */
function colourIn(lifelines) {
  /** @type {Map<string, Life>} */
  const lives = new Map();
  const dying = Map.groupBy(lifelines, ({ ended }) => ended);
  const [used, passedOn] = [/** @type {number[]} */ ([]), new Set()];
  let step = 0;
  for (const life of lifelines) {
    // A snake that has just gone still has half a claim to its colour, as its mark is there.
    for (; step < life.born; step++) {
      for (const { name } of [step, step + 1].flatMap((one) => dying.get(one) ?? []))
        used[lives.get(name)?.colour ?? 0] -= 0.5;
    }
    const parent = lives.get(life.parent ?? "");
    const colour = parent && !passedOn.has(parent) ? parent.colour : parent ? rarest(used) : lives.size % HUES;
    passedOn.add(parent);
    used[colour] = (used[colour] ?? 0) + 1;
    lives.set(life.name, { ...life, colour });
  }
  return lives;
}

/** @param {PackedReel} packed @returns {Reel} */
export function unpack({ lives: lifelines, frames, ...rest }) {
  const lives = colourIn(lifelines);
  /** In place, as a long run has a great many. @template {{name: string}} T @param {T} one */
  const coloured = (one) => Object.assign(one, { colour: lives.get(one.name)?.colour ?? 0 });

  /** @type {State[]} */
  const states = [];
  for (const [step, frame] of frames.entries()) {
    const last = states.at(-1);
    const reduced = changed(last?.reduced ?? [], frame.reduced);
    const before = last?.tails ?? new Int32Array(rest.names.vertices.length).fill(-1);
    const tails = frame.tails ? before.slice() : before;
    for (const key in frame.tails) tails[+key] = frame.tails[+key];
    states.push({
      frame,
      potential: changed(last?.potential ?? [], frame.potential),
      d: changed(last?.d ?? [], frame.d),
      reduced,
      weight: states[frame.adjusted ?? step]?.reduced ?? reduced,
      tails,
      snakes: frame.snakes?.map(coloured) ?? last?.snakes ?? [],
      moves: frame.moves?.map(coloured) ?? [],
      moved: frame.moves?.length ? step : (last?.moved ?? 0),
    });
  }
  return { ...rest, lives, states };
}

/** @param {Outcome} outcome */
export const vanishes = (outcome) => outcome === "absorbed" || outcome === "overtaken";

/** @param {Outcome} outcome */
export const joins = (outcome) => outcome === "connected" || outcome === "caught";

/**
 * The path of arcs that ends with `arc`, read back through a forest.
 * @param {Graph} graph
 * @param {Record<number, number>} forest the arc into each vertex
 * @param {number} arc
 * @param {(arc: number) => boolean} wanted the path is cut at the first arc that is not
 */
export function pathTo(graph, forest, arc, wanted = () => true) {
  const path = [arc];
  for (let a = forest[graph.arcs[arc][0]]; a >= 0 && wanted(a); a = forest[graph.arcs[a][0]]) path.push(a);
  return path.reverse();
}

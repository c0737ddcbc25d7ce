// Frames hold only changes. This lays them end to end, so that any step is one look-up away.

import { HUES, shaded } from "../canvas/palette.js";

/** @param {string[]} values @param {Changes | undefined} changes */
function changed(values, changes) {
  if (!changes) return values;
  const copy = values.slice();
  for (const key in changes) copy[+key] = changes[key];
  return copy;
}

/** @param {PackedReel} packed @param {number} vertices @returns {Reel} */
export function unpack(packed, vertices) {
  /** @type {Map<string, Life>} */
  const lives = new Map();
  /** @type {Map<string, number>} */
  const children = new Map();
  for (const [name, family, born, ended, parent, joined] of packed.lives) {
    const elder = children.get(parent ?? "") ?? 0;
    if (parent) children.set(parent, elder + 1);
    const colour = shaded(lives.get(parent ?? "")?.colour ?? family % HUES, elder);
    lives.set(name, { name, colour, born, ended, parent, joined });
  }
  const colour = (/** @type {string} */ name) => lives.get(name)?.colour ?? 0;

  /** @type {State[]} */
  const states = [];
  for (const [step, frame] of packed.frames.entries()) {
    const last = states.at(-1);
    const reduced = changed(last?.reduced ?? [], frame.reduced);
    const tails = last && !frame.tails ? last.tails : (last?.tails.slice() ?? new Int32Array(vertices).fill(-1));
    for (const key in frame.tails) tails[+key] = frame.tails[key];
    const snakes = frame.snakes?.map(([name, head, length, first, forebear]) => {
      return { name, colour: colour(name), head, length, first: !!first, forebear };
    });
    states.push({
      frame,
      potential: changed(last?.potential ?? [], frame.potential),
      d: changed(last?.d ?? [], frame.d),
      reduced,
      weight: states[frame.adjusted ?? step]?.reduced ?? reduced,
      tails,
      snakes: snakes ?? last?.snakes ?? [],
      fates: (frame.fates ?? []).map(([name, head, fate, end, met]) => {
        return { name, colour: colour(name), head, fate, end, met };
      }),
      moved: frame.fates?.length ? step : (last?.moved ?? 0),
    });
  }
  return { c: packed.c, variant: packed.variant, tree: packed.tree, lives, states };
}

/** @param {string} fate */
export const vanishes = (fate) => fate === "absorbed" || fate === "overtaken";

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

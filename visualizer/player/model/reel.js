// Frames hold only changes. This lays them end to end, so that any step is one look-up away.

/** @param {string[]} values @param {Changes | undefined} changes */
function changed(values, changes) {
  if (!changes) return values;
  const copy = values.slice();
  for (const key in changes) copy[+key] = changes[+key];
  return copy;
}

/** @param {PackedReel} part @param {Reel | null} earlier the parts before it @returns {Reel} */
export function unpackReel({ lives: lifelines, frames, hindsight, ...rest }, earlier = null) {
  /** @type {Reel["lives"]} */
  const lives = earlier?.lives ?? new Map();
  for (const life of lifelines) lives.set(life.name, life);
  /** In place, as a long run has a great many. @template {{name: string}} T @param {T} one */
  const coloured = (one) => Object.assign(one, { colour: lives.get(one.name)?.colour ?? 0 });

  const snapshots = [...(earlier?.snapshots ?? [])];
  for (const frame of frames) {
    const [step, last] = [snapshots.length, snapshots.at(-1)];
    const reduced = changed(last?.reduced ?? [], frame.reduced);
    const before = last?.tails ?? new Int32Array(rest.names.vertices.length).fill(-1);
    const tails = frame.tails ? before.slice() : before;
    for (const key in frame.tails) tails[+key] = frame.tails[+key];
    snapshots.push({
      frame,
      potential: changed(last?.potential ?? [], frame.potential),
      d: changed(last?.d ?? [], frame.d),
      reduced,
      weight: snapshots[frame.adjusted ?? step]?.reduced ?? reduced,
      tails,
      snakes: frame.snakes?.map((snake) => Object.assign(coloured(snake), { first: false })) ?? last?.snakes ?? [],
      moves: frame.moves?.map(coloured) ?? [],
      moved: frame.moves?.length ? step : (last?.moved ?? 0),
    });
  }
  const { tree = null, route = [], first = {} } = hindsight ?? {};
  for (const [step, heads] of Object.entries(first)) {
    const starred = new Set(heads);
    for (const snake of snapshots[+step].snakes) snake.first = starred.has(snake.head);
  }
  return { ...rest, tree, route, lives, snapshots, whole: Boolean(hindsight) };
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

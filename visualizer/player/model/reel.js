// Python's frames hold only what each step changed. This file builds a full snapshot from each frame, so that any step
// can be shown at once.

/**
 * @param {PackedReel} part
 * @param {Reel | null} earlier the reel that was built from the earlier parts
 * @returns {Reel}
 */
export function unpackReel({ lives: newLives, frames, hindsight, ...rest }, earlier = null) {
  /** @type {Reel["lives"]} */
  const lives = earlier?.lives ?? new Map();
  const snapshots = [...(earlier?.snapshots ?? [])];
  for (const life of newLives) {
    if (lives.get(life.name)?.colour !== life.colour) recolour(snapshots.slice(life.born), life);
    lives.set(life.name, life);
  }
  for (const frame of frames) snapshots.push(nextSnapshot(snapshots, frame, lives, rest.names.vertices.length));

  const { tree = null, route = [], first = {} } = hindsight ?? {};
  for (const [step, heads] of Object.entries(first)) {
    const firstHeads = new Set(heads);
    for (const snake of snapshots[Number(step)].snakes) snake.first = firstHeads.has(snake.head);
  }
  return { ...rest, tree, route, lives, snapshots, whole: Boolean(hindsight) };
}

/**
 * A later part gives a snake another colour if the snake has come to touch one of its own colour.
 * @param {Snapshot[]} snapshots those of the snake's life that have arrived
 * @param {Lifeline} life
 */
function recolour(snapshots, { name, colour }) {
  for (const { snakes, moves } of snapshots) {
    for (const item of [...snakes, ...moves]) {
      if (item.name === name) item.colour = colour;
    }
  }
}

/**
 * @param {Snapshot[]} snapshots the snapshots of the earlier steps
 * @param {Frame} frame
 * @param {Reel["lives"]} lives
 * @param {number} vertexCount
 * @returns {Snapshot}
 */
function nextSnapshot(snapshots, frame, lives, vertexCount) {
  const step = snapshots.length;
  const previous = snapshots.at(-1);
  /**
   * A long run has a great many snakes, so they are changed in place rather than copied.
   * @template {{name: string}} T
   * @param {T} item
   */
  const withColour = (item) => Object.assign(item, { colour: lives.get(item.name)?.colour ?? 0 });
  const snakes = frame.snakes?.map((snake) => Object.assign(withColour(snake), { first: false }));
  const reduced = withChanges(previous?.reduced ?? [], frame.reduced);
  return {
    frame,
    potential: withChanges(previous?.potential ?? [], frame.potential),
    d: withChanges(previous?.d ?? [], frame.d),
    reduced,
    // ℓ is the reduced weight as it stood at the latest Adjust-Weights, which may be this very step.
    weight: snapshots[frame.adjusted ?? step]?.reduced ?? reduced,
    tails: withChanges(previous?.tails ?? new Int32Array(vertexCount).fill(-1), frame.tails),
    snakes: snakes ?? previous?.snakes ?? [],
    moves: frame.moves?.map(withColour) ?? [],
    moved: frame.moves?.length ? step : (previous?.moved ?? 0),
  };
}

/**
 * Returns a copy of `values` with the changes made. With no changes it returns `values` itself, so that two steps share
 * one array.
 * @template {string[] | Int32Array} Values
 * @param {Values} values
 * @param {Record<number, Values[number]> | undefined} changes by index
 * @returns {Values}
 */
function withChanges(values, changes) {
  if (!changes) return values;
  const copy = /** @type {Values} */ (values.slice());
  for (const index in changes) copy[Number(index)] = changes[Number(index)];
  return copy;
}

/**
 * Whether the frame is the run's last, at which the distances or the negative cycle are shown.
 * @param {Frame} frame
 */
export const showsResult = (frame) => frame.phase === "done" || Boolean(frame.cycle);

/** @param {Outcome} outcome */
export const vanishes = (outcome) => outcome === "absorbed" || outcome === "overtaken";

/** @param {Outcome} outcome */
export const joins = (outcome) => outcome === "connected" || outcome === "caught";

/**
 * The path that ends with `lastArc`. It is found by following, backwards, the forest's arc into each vertex.
 * @param {Graph} graph
 * @param {Record<number, number>} forest the arc into each vertex
 * @param {number} lastArc
 * @param {(arc: number) => boolean} wanted The search stops before the first arc for which this is false.
 */
export function pathTo(graph, forest, lastArc, wanted = () => true) {
  /** @param {number} arc */
  const arcBefore = (arc) => forest[graph.arcs[arc][0]];
  const path = [lastArc];
  for (let arc = arcBefore(lastArc); arc >= 0 && wanted(arc); arc = arcBefore(arc)) path.push(arc);
  return path.reverse();
}

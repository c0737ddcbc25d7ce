// Drawings without a crossing, of a graph that has any: its faces by Demoucron, Malgrange and Pertuiset's method, and
// then Tutte's barycentres. Both are slow, and simple: they are for small graphs.

/** @import {Skeleton} from "../geometry/skeleton.js" */

/** Those in reach of `from`, each with the vertex before it. It goes on only from `open` ones. @param {number[][]} neighbours @param {number} from @param {(v: number) => boolean} open */
function reach(neighbours, from, open) {
  const before = new Map([[from, -1]]);
  for (const u of before.keys()) if (open(u)) for (const v of neighbours[u]) if (!before.has(v)) before.set(v, u);
  return before;
}

/** More links, so that no vertex cuts the graph. One between two of its neighbours keeps a planar graph planar. @param {number[][]} given */
function biconnected(given) {
  const neighbours = given.map((list) => [...list]);
  for (const [cut, around] of neighbours.entries()) {
    for (let i = 1; i < around.length; i++) {
      if (reach(neighbours, around[i - 1], (v) => v !== cut).has(around[i])) continue;
      neighbours[around[i - 1]].push(around[i]);
      neighbours[around[i]].push(around[i - 1]);
    }
  }
  return neighbours;
}

/**
 * What is not yet drawn, in pieces. Each has the drawn vertices that it hangs from, and a path between two of them.
 * @param {number[][]} neighbours
 * @param {Set<number>[]} drawn by vertex, its neighbours in the drawing
 */
function* piecesOf(neighbours, drawn) {
  const [seen, isFree] = [new Set(), (/** @type {number} */ v) => !drawn[v].size];
  for (const [u, around] of neighbours.entries()) {
    for (const first of isFree(u) ? [] : around) {
      if (drawn[u].has(first) || seen.has(first)) continue;
      const before = reach(neighbours, first, isFree);
      for (const v of before.keys()) if (isFree(v)) seen.add(v);
      const feet = [u, ...[...before.keys()].filter((v) => !isFree(v) && v !== u)];
      const path = [];
      for (let v = feet[1]; v >= 0; v = before.get(v) ?? -1) path.push(v);
      yield { feet, path: [...path, u] };
    }
  }
}

/** @param {Skeleton} skeleton connected @returns {number[][] | null} each as a cycle of vertices; null if the graph is not planar */
export function facesOf({ n, links, neighbours: given }) {
  if (n < 3 || links.length > 3 * n - 6) return null;
  const [neighbours, drawn] = [biconnected(given), given.map(() => /** @type {Set<number>} */ (new Set()))];
  const { u, v } = links[0];
  drawn[u].add(v);
  drawn[v].add(u);
  for (const faces = [[u, v]]; ; ) {
    const options = [...piecesOf(neighbours, drawn)].map(({ feet, path }) => ({
      path,
      homes: faces.filter((face) => feet.every((foot) => face.includes(foot))),
    }));
    if (!options.length) return faces;
    // A piece that fits one face alone must have it.
    const { path, homes } = options.find(({ homes }) => homes.length < 2) ?? options[0];
    if (!homes.length) return null;
    const start = homes[0].indexOf(path[0]);
    const face = [...homes[0].slice(start), ...homes[0].slice(0, start)];
    const [end, inner] = [face.indexOf(path[path.length - 1]), path.slice(1, -1)];
    faces[faces.indexOf(homes[0])] = [...face.slice(0, end + 1), ...inner.toReversed()];
    faces.push([...face.slice(end), face[0], ...inner]);
    for (const [i, w] of path.slice(1).entries()) {
      drawn[w].add(path[i]);
      drawn[path[i]].add(w);
    }
  }
}

/**
 * One face is the rim, with its first vertex on the left. Each other vertex lies in the middle of its faces.
 * @param {number} n
 * @param {number[][]} faces
 * @param {number[]} rim one of them
 * @param {number} first
 * @returns {Point[]}
 */
export function flatShape(n, faces, rim, first) {
  const points = Array.from({ length: n }, () => ({ x: 0, y: 0 }));
  for (const [i, v] of rim.entries()) {
    const t = (2 * ((i - rim.indexOf(first) + rim.length) % rim.length)) / rim.length; // round a lens, from 0 to 2
    points[v] = t <= 1 ? { x: 2 * t - 1, y: -4 * t * (1 - t) } : { x: 3 - 2 * t, y: 4 * (t - 1) * (2 - t) };
  }
  /** The middle of each face, and its vertices' neighbours on it, pull at a vertex. @type {number[][][]} */
  const pulls = points.map(() => []);
  for (const face of faces)
    for (const [i, v] of face.entries()) if (!rim.includes(v)) pulls[v].push(face, [face[(i + 1) % face.length]]);
  /** @param {Point[]} some */
  const middle = (some) => ({
    x: some.reduce((sum, { x }) => sum + x, 0) / some.length,
    y: some.reduce((sum, { y }) => sum + y, 0) / some.length,
  });
  for (let round = 0; round < 12; round++)
    for (const [v, groups] of pulls.entries())
      if (groups.length) points[v] = middle(groups.map((group) => middle(group.map((w) => points[w]))));
  return points;
}

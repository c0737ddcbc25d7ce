// Finds the faces of a planar graph, by the algorithm of Demoucron, Malgrange and Pertuiset. It embeds one path after
// another, and each path splits a face in two. It is slow and simple, and is meant for small graphs.

/** @import {Skeleton} from "../geometry/skeleton.js" */

/**
 * A cycle of vertices.
 * @typedef {number[]} Face
 */

/**
 * A connected piece of what is not yet embedded. It may be a single link.
 * @typedef {object} Fragment
 * @property {number[]} attachments The embedded vertices that it hangs from.
 * @property {number[]} path A path through it, between two of its attachments.
 */

const NO_PARENT = -1;

/**
 * @param {Skeleton} skeleton connected
 * @returns {Face[] | null} null if the graph is not planar, or is too small to have a cycle
 */
export function planarFaces(skeleton) {
  const { n, links } = skeleton;
  // By Euler's formula, no planar graph has more links than this.
  if (n < 3 || links.length > 3 * n - 6) return null;
  const neighbours = madeBiconnected(skeleton.neighbours);
  /**
   * By vertex, its neighbours among the links that have been embedded.
   * @type {Set<number>[]}
   */
  const embedded = neighbours.map(() => new Set());

  // The embedding starts as one link, with one face round it.
  const firstLink = [links[0].u, links[0].v];
  markEmbedded(embedded, firstLink);
  const faces = [firstLink];
  while (true) {
    const candidates = [...fragmentsOf(neighbours, embedded)].map(({ attachments, path }) => ({
      path,
      admissibleFaces: faces.filter((face) => attachments.every((v) => face.includes(v))),
    }));
    if (!candidates.length) return faces;
    // A fragment that fits only one face must go into that face. If every fragment fits several, any choice is safe.
    const forced = candidates.find(({ admissibleFaces }) => admissibleFaces.length < 2);
    const { path, admissibleFaces } = forced ?? candidates[0];
    if (!admissibleFaces.length) return null;

    const [face] = admissibleFaces;
    const halves = splitFace(face, path);
    faces[faces.indexOf(face)] = halves[0];
    faces.push(halves[1]);
    markEmbedded(embedded, path);
  }
}

/**
 * A copy of the neighbour lists, with links added so that removing one vertex never cuts the graph in two. The
 * algorithm needs such a graph. A link is added between two neighbours of a vertex if only that vertex connects them,
 * which keeps a planar graph planar.
 * @param {number[][]} givenNeighbours
 */
function madeBiconnected(givenNeighbours) {
  const neighbours = givenNeighbours.map((list) => [...list]);
  for (const [vertex, around] of neighbours.entries()) {
    for (let i = 1; i < around.length; i++) {
      const a = around[i - 1];
      const b = around[i];
      const reachedWithoutVertex = searchTree(neighbours, a, (v) => v !== vertex);
      if (reachedWithoutVertex.has(b)) continue;
      neighbours[a].push(b);
      neighbours[b].push(a);
    }
  }
  return neighbours;
}

/**
 * @param {number[][]} neighbours
 * @param {Set<number>[]} embedded
 * @returns {Generator<Fragment>}
 */
function* fragmentsOf(neighbours, embedded) {
  /** @param {number} v */
  const isLoose = (v) => embedded[v].size === 0;
  const inEarlierFragment = new Set();
  for (const [u, around] of neighbours.entries()) {
    if (isLoose(u)) continue;
    for (const first of around) {
      if (embedded[u].has(first) || inEarlierFragment.has(first)) continue;
      const parents = searchTree(neighbours, first, isLoose);
      const attachments = [u];
      for (const v of parents.keys()) {
        if (isLoose(v)) inEarlierFragment.add(v);
        else if (v !== u) attachments.push(v);
      }
      yield { attachments, path: [...pathToRoot(parents, attachments[1]), u] };
    }
  }
}

/**
 * A breadth-first search. It returns each vertex that it reaches, in order, with the vertex that it was reached from.
 * @param {number[][]} neighbours
 * @param {number} root
 * @param {(v: number) => boolean} canPass whether the search goes on from a vertex that it has reached
 */
function searchTree(neighbours, root, canPass) {
  const parents = new Map([[root, NO_PARENT]]);
  // The map is also the queue: the loop goes on to the keys that are added meanwhile.
  for (const u of parents.keys()) {
    if (!canPass(u)) continue;
    for (const v of neighbours[u]) {
      if (!parents.has(v)) parents.set(v, u);
    }
  }
  return parents;
}

/**
 * @param {Map<number, number>} parents
 * @param {number} start
 */
function pathToRoot(parents, start) {
  const path = [];
  for (let v = start; v !== NO_PARENT; v = parents.get(v) ?? NO_PARENT) path.push(v);
  return path;
}

/**
 * The two faces on either side of a path that is drawn across a face.
 * @param {Face} face
 * @param {number[]} path Its two ends lie on the face.
 */
function splitFace(face, path) {
  const start = face.indexOf(path[0]);
  const fromStart = [...face.slice(start), ...face.slice(0, start)];
  const end = fromStart.indexOf(path[path.length - 1]);
  const interior = path.slice(1, -1);
  return [
    [...fromStart.slice(0, end + 1), ...interior.toReversed()],
    [...fromStart.slice(end), path[0], ...interior],
  ];
}

/**
 * @param {Set<number>[]} embedded
 * @param {number[]} path
 */
function markEmbedded(embedded, path) {
  for (let i = 1; i < path.length; i++) {
    embedded[path[i]].add(path[i - 1]);
    embedded[path[i - 1]].add(path[i]);
  }
}

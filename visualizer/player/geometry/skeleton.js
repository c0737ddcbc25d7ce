// A graph's skeleton is the simple undirected graph beneath it: one link stands for all the arcs between two vertices,
// and loops are left out. The layout and the routing of arcs work on that.

/**
 * @typedef {object} Link
 * @property {number} u The vertex that the link's first arc leaves.
 * @property {number} v
 * @property {number[]} arcs
 * @property {boolean} oneWay Whether every arc goes from u to v.
 */

/**
 * @typedef {object} Skeleton
 * @property {number} n The number of vertices.
 * @property {Link[]} links
 * @property {number[][]} neighbours By vertex.
 * @property {number} source The source vertex, or NO_SOURCE in a component that does not hold the graph's source.
 */

export const NO_SOURCE = -1;

/**
 * @param {number} n the number of vertices
 * @param {Graph["arcs"]} arcs
 * @param {number} source
 * @returns {Skeleton}
 */
export function skeletonOf(n, arcs, source) {
  /** @type {Map<number, Link>} */
  const linksByPair = new Map();
  /** @type {number[][]} */
  const neighbours = Array.from({ length: n }, () => []);
  for (const [arc, [u, v]] of arcs.entries()) {
    if (u === v) continue;
    const pair = Math.min(u, v) * n + Math.max(u, v);
    const link = linksByPair.get(pair);
    if (link) {
      link.arcs.push(arc);
      if (link.u !== u) link.oneWay = false;
    } else {
      linksByPair.set(pair, { u, v, arcs: [arc], oneWay: true });
      neighbours[u].push(v);
      neighbours[v].push(u);
    }
  }
  return { n, links: [...linksByPair.values()], neighbours, source };
}

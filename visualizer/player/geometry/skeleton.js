// A graph as the layout sees it: its vertices by number, and one link for all the arcs between two of them.

/** @typedef {{u: number, v: number, arcs: number[], oneWay: boolean}} Link `oneWay` if every arc goes from u to v */
/** @typedef {{n: number, links: Link[], neighbours: number[][], source: number}} Skeleton `source` is −1 if it is elsewhere */

/** @param {number} n @param {[number, number, ...unknown[]][]} arcs @param {number} source @returns {Skeleton} */
export function skeletonOf(n, arcs, source) {
  /** @type {Map<number, Link>} */
  const links = new Map();
  const neighbours = Array.from({ length: n }, () => /** @type {number[]} */ ([]));
  for (const [arc, [u, v]] of arcs.entries()) {
    const key = Math.min(u, v) * n + Math.max(u, v);
    const known = links.get(key);
    if (known) {
      known.arcs.push(arc);
      known.oneWay &&= known.u === u;
    } else if (u !== v) {
      links.set(key, { u, v, arcs: [arc], oneWay: true });
      neighbours[u].push(v);
      neighbours[v].push(u);
    }
  }
  return { n, links: [...links.values()], neighbours, source };
}

/** The vertices in reach, nearest first, and each one's hops; −1 if it is out of reach. @param {Skeleton} skeleton @param {number} from */
export function hopsFrom({ n, neighbours }, from, hops = new Int32Array(n).fill(-1)) {
  const order = [from];
  hops[from] = 0;
  for (const u of order) {
    for (const v of neighbours[u]) {
      if (hops[v] >= 0) continue;
      hops[v] = hops[u] + 1;
      order.push(v);
    }
  }
  return { order, hops };
}

/** The connected parts, the source's first. @param {Skeleton} whole @returns {{vertices: number[], skeleton: Skeleton}[]} */
export function partsOf(whole) {
  const [seen, local] = [new Int32Array(whole.n).fill(-1), new Int32Array(whole.n)];
  const parts = [whole.source, ...seen.keys()].flatMap((v) => (seen[v] < 0 ? [hopsFrom(whole, v, seen).order] : []));
  const partOf = new Int32Array(whole.n);
  for (const [p, vertices] of parts.entries()) for (const [i, v] of vertices.entries()) [partOf[v], local[v]] = [p, i];
  const links = Map.groupBy(whole.links, ({ u }) => partOf[u]);
  return parts.map((vertices, p) => ({
    vertices,
    skeleton: {
      n: vertices.length,
      links: (links.get(p) ?? []).map((link) => ({ ...link, u: local[link.u], v: local[link.v] })),
      neighbours: vertices.map((u) => whole.neighbours[u].map((v) => local[v])),
      source: p ? -1 : 0,
    },
  }));
}

/** Numbers from 0 up to 1, the same in every browser. @param {number} seed not 0 */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 4294967296;
  };
}

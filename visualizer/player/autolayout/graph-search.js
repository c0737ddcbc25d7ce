// Searches of a skeleton: breadth-first search, its connected components, and whether it is acyclic.

import { NO_SOURCE } from "../geometry/skeleton.js";

/** @import {Skeleton} from "../geometry/skeleton.js" */

/**
 * @typedef {object} Component
 * @property {Skeleton} skeleton Its vertices are numbered afresh in breadth-first order. The source, if here, is 0.
 * @property {number[]} vertices By vertex of the component: the same vertex's number in the whole graph.
 */

const UNREACHED = -1;

/**
 * Returns the vertices in reach, nearest first, and the number of hops to each vertex, or −1 if it is out of reach.
 * @param {Skeleton} skeleton
 * @param {number} start
 * @param {Int32Array} hops the array to fill in; several searches may share an array
 */
export function breadthFirstSearch({ n, neighbours }, start, hops = new Int32Array(n).fill(UNREACHED)) {
  const order = [start];
  hops[start] = 0;
  // `order` is also the queue: the loop goes on to the vertices that are pushed meanwhile.
  for (const u of order) {
    for (const v of neighbours[u]) {
      if (hops[v] !== UNREACHED) continue;
      hops[v] = hops[u] + 1;
      order.push(v);
    }
  }
  return { order, hops };
}

/**
 * Splits a skeleton into its connected components. The source's component comes first.
 * @param {Skeleton} whole
 * @returns {Component[]}
 */
export function connectedComponents(whole) {
  const hops = new Int32Array(whole.n).fill(UNREACHED);
  const vertexLists = [];
  for (const start of [whole.source, ...hops.keys()]) {
    if (hops[start] === UNREACHED) vertexLists.push(breadthFirstSearch(whole, start, hops).order);
  }

  const componentOf = new Int32Array(whole.n);
  const localNumber = new Int32Array(whole.n);
  for (const [component, vertices] of vertexLists.entries()) {
    for (const [i, v] of vertices.entries()) {
      componentOf[v] = component;
      localNumber[v] = i;
    }
  }

  const linksByComponent = Map.groupBy(whole.links, ({ u }) => componentOf[u]);
  return vertexLists.map((vertices, component) => {
    const links = linksByComponent.get(component) ?? [];
    const skeleton = {
      n: vertices.length,
      links: links.map((link) => ({ ...link, u: localNumber[link.u], v: localNumber[link.v] })),
      neighbours: vertices.map((u) => whole.neighbours[u].map((v) => localNumber[v])),
      source: component === 0 ? 0 : NO_SOURCE,
    };
    return { vertices, skeleton };
  });
}

/**
 * Whether the graph has no directed cycle, so that all arcs can point right at once. As in Kahn's algorithm, the links
 * that leave a vertex which no arc enters are taken away, again and again. Links remain only if there is a cycle.
 * @param {Skeleton} skeleton
 */
export function isAcyclic({ links }) {
  let remaining = links;
  while (remaining.length) {
    const entered = new Set(remaining.flatMap(({ u, v, oneWay }) => (oneWay ? [v] : [u, v])));
    const kept = remaining.filter(({ u }) => entered.has(u));
    if (kept.length === remaining.length) return false;
    remaining = kept;
  }
  return true;
}

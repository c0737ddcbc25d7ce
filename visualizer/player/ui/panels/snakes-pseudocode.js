// The pseudocode in the Snakes panel: the paper's listings, with the test for a negative cycle that its text describes.

import { h } from "../../core/dom.js";

/**
 * Python identifies the running line by its id. A line without an id is never highlighted.
 * @typedef {{id?: string, depth: number, text: string}[]} Listing
 */

/**
 * The main loop. The ids of its lines are the phases of the steps.
 * @param {Reel} reel
 * @returns {Listing}
 */
export function mainListing({ variant, c }) {
  const isImproved = variant === "improved";
  const repeat = isImproved ? [{ depth: 1, text: `repeat c = ${c} times` }] : [];
  const expandDepth = isImproved ? 2 : 1;
  return [
    { id: "start", depth: 0, text: "for all u ∈ V: d[u] ← 0" },
    { depth: 0, text: "while G still has negative arcs" },
    ...repeat,
    { id: "negative-cycle", depth: expandDepth, text: "if a cycle of G⁻ has a negative arc: stop" },
    { id: "expand", depth: expandDepth, text: "G ← Expand(G)" },
    { id: "connect", depth: 1, text: "G ← Connect(G)" },
    { id: "adjust", depth: 1, text: "G ← Adjust-Weights(G)" },
    { id: "done", depth: 0, text: "Dijkstra from the source" },
  ];
}

/**
 * By phase, the procedure that it runs.
 * @type {Record<string, Listing>}
 */
export const PROCEDURE_LISTINGS = {
  expand: [
    { id: "queue", depth: 0, text: "Q ← Topological-Sort(G⁻)" },
    { depth: 0, text: "while Q is not empty" },
    { id: "take", depth: 1, text: "u ← dequeue(Q)" },
    { depth: 1, text: "for all arcs (u,v) of G⁻" },
    { id: "test", depth: 2, text: "if d[v] > d[u] + ℓ(u,v)" },
    { id: "relax", depth: 3, text: "d[v] ← d[u] + ℓ(u,v)" },
    { id: "return", depth: 0, text: "return G" },
  ],
  connect: [
    { id: "queue", depth: 0, text: "Q ← Create-Priority-Queue(V, d)" },
    { depth: 0, text: "while Q is not empty" },
    { id: "take", depth: 1, text: "u ← Extract-Min(Q)" },
    { depth: 1, text: "for all arcs (u,v)" },
    { id: "test", depth: 2, text: "if ℓ(u,v) ≥ 0 and d[v] > d[u] + ℓ(u,v)" },
    { id: "relax", depth: 3, text: "d[v] ← d[u] + ℓ(u,v); Decrease(Q,v)" },
    { id: "return", depth: 0, text: "return G" },
  ],
  adjust: [
    { depth: 0, text: "for all arcs (u,v)" },
    { depth: 1, text: "ℓ(u,v) ← ℓ(u,v) + d[u] − d[v]" },
    { depth: 0, text: "for all u ∈ V: d[u] ← 0" },
    { depth: 0, text: "return G" },
  ],
  done: [
    { id: "queue", depth: 0, text: "r[source] ← 0; all other r ← ∞" },
    { depth: 0, text: "while Q is not empty" },
    { id: "take", depth: 1, text: "u ← Extract-Min(Q); relax its arcs by ℓ" },
    { id: "back", depth: 0, text: "for all v: distance[v] ← r[v] − potential[source] + potential[v]" },
  ],
};

/**
 * @param {Listing} listing
 * @param {string | null} runningId the id of the line to highlight
 */
export function renderListing(listing, runningId) {
  const lines = listing.map(({ id, depth, text }) => {
    const attributes = { style: `--depth: ${depth}`, "aria-current": id === runningId ? "step" : null };
    return h("li", attributes, text);
  });
  return h("ol", { class: "code" }, ...lines);
}

// The paper's listings, with the test for a negative cycle that its text describes.
// Each line is [id, depth, text]; Python names the line that is running by its id.

import { h } from "../../core/dom.js";

/** @typedef {[id: string, depth: number, text: string][]} Listing */

/** @param {Reel} reel @returns {Listing} */
export function mainListing({ variant, c }) {
  /** @type {Listing} */
  const repeat = variant === "improved" ? [["", 1, `repeat c = ${c} times`]] : [];
  return [
    ["start", 0, "for all u ∈ V: d[u] ← 0"],
    ["", 0, "while G still has negative arcs"],
    ...repeat,
    ["negative-cycle", 1 + repeat.length, "if a cycle of G⁻ has a negative arc: stop"],
    ["expand", 1 + repeat.length, "G ← Expand(G)"],
    ["connect", 1, "G ← Connect(G)"],
    ["adjust", 1, "G ← Adjust-Weights(G)"],
    ["done", 0, "Dijkstra from the source"],
  ];
}

/**
 * @param {string} queue
 * @param {string} take
 * @param {string} arcs
 * @param {string} test
 * @param {string} relax
 * @returns {Listing}
 */
const procedure = (queue, take, arcs, test, relax) => [
  ["queue", 0, `Q ← ${queue}`],
  ["", 0, "while Q is not empty"],
  ["take", 1, `u ← ${take}`],
  ["", 1, `for all ${arcs}`],
  ["test", 2, `if ${test}d[v] > d[u] + ℓ(u,v)`],
  ["relax", 3, `d[v] ← d[u] + ℓ(u,v)${relax}`],
  ["return", 0, "return G"],
];

/** @type {Record<string, Listing>} */
export const PROCEDURES = {
  expand: procedure("Topological-Sort(G⁻)", "dequeue(Q)", "arcs (u,v) of G⁻", "", ""),
  connect: procedure(
    "Create-Priority-Queue(V, d)",
    "Extract-Min(Q)",
    "arcs (u,v)",
    "ℓ(u,v) ≥ 0 and ",
    "; Decrease(Q,v)",
  ),
  done: [
    ["queue", 0, "r[source] ← 0; all other r ← ∞"],
    ["", 0, "while Q is not empty"],
    ["take", 1, "u ← Extract-Min(Q); relax its arcs by ℓ"],
    ["back", 0, "for all v: distance[v] ← r[v] − potential[source] + potential[v]"],
  ],
  adjust: [
    ["", 0, "for all arcs (u,v)"],
    ["", 1, "ℓ(u,v) ← ℓ(u,v) + d[u] − d[v]"],
    ["", 0, "for all u ∈ V: d[u] ← 0"],
    ["", 0, "return G"],
  ],
};

/** @param {Listing} listing @param {string | null} running */
export function listingOf(listing, running) {
  const lines = listing.map(([id, depth, text]) => {
    return h("li", { style: `--depth: ${depth}`, "aria-current": id === running && "step" }, text);
  });
  return h("ol", { class: "code" }, ...lines);
}

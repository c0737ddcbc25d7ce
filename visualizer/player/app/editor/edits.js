// Edits, as functions from a graph to a new one. Those that can be refused throw an Error worded for the user.

/** @param {Graph} graph @param {Point} at @returns {Graph} with the new vertex last */
export function withVertex(graph, { x, y }) {
  const used = new Set(graph.vertices);
  let name = "a";
  for (let i = 1; used.has(name); i++) name = String.fromCharCode(97 + (i % 26)) + (i < 26 ? "" : Math.floor(i / 26));
  return {
    ...graph,
    vertices: [...graph.vertices, name],
    positions: [...graph.positions, [Math.round(x), Math.round(y)]],
  };
}

/** @param {Graph} graph @param {number} u @param {number} v @returns {Graph} with the new arc last */
export const withArc = (graph, u, v) => ({ ...graph, arcs: [...graph.arcs, [u, v, "1"]] });

/** @param {Graph} graph @param {Subject} subject @returns {Graph} */
export function without(graph, { kind, id }) {
  const stays = graph.arcs.map(([u, v], arc) => (kind === "vertex" ? u !== id && v !== id : arc !== id));
  const renumbered = (/** @type {number} */ arc) => (stays[arc] ? [stays.slice(0, arc).filter(Boolean).length] : []);
  const [arcs, captions] = [graph.arcs.filter((_, arc) => stays[arc]), relit(graph.captions, "lit_arcs", renumbered)];
  if (kind !== "vertex") return { ...graph, arcs, captions };
  const shifted = (/** @type {number} */ v) => (v > id ? v - 1 : v);
  return {
    ...graph,
    vertices: graph.vertices.toSpliced(id, 1),
    positions: graph.positions.toSpliced(id, 1),
    arcs: arcs.map(([u, v, w]) => [shifted(u), shifted(v), w]),
    captions: relit(captions, "lit_vertices", (name) => (name === graph.vertices[id] ? [] : [name])),
    source: graph.source === null || graph.source === id ? null : shifted(graph.source),
  };
}

/**
 * A scene knows arcs by number and vertices by name.
 * @param {Caption[]} captions
 * @param {"lit_arcs" | "lit_vertices"} field
 * @param {(old: any) => unknown[]} heirs none, if it is gone
 * @returns {Caption[]}
 */
function relit(captions, field, heirs) {
  return captions.map((one) => {
    const lit = one.scene?.[field];
    return lit ? { ...one, scene: { ...one.scene, [field]: lit.flatMap(heirs) } } : one;
  });
}

/** @param {Graph} graph @param {number} arc @param {string} weight @returns {Graph} */
export const withWeight = (graph, arc, weight) => ({
  ...graph,
  arcs: graph.arcs.with(arc, [graph.arcs[arc][0], graph.arcs[arc][1], weight]),
});

/** @param {Graph} graph @param {number} arc @returns {Graph} */
export function reversed(graph, arc) {
  const [u, v, weight] = graph.arcs[arc];
  return { ...graph, arcs: graph.arcs.with(arc, [v, u, weight]) };
}

// Checked here, not on the server, so that no edit ever waits. All that this admits, Python reads.
const WEIGHT = /^-?((\d{1,30}\.?\d{0,30}|\.\d{1,30})(e[+-]?\d{1,2})?|\d{1,30}\/0*[1-9]\d{0,29})$/i;

/** @param {Graph} graph @param {number} arc @param {string} typed @returns {Graph} */
export function reweighed(graph, arc, typed) {
  const old = graph.arcs[arc][2];
  const weight = typed
    .trim()
    .replace(/^[−–]/, "-")
    .replace(/^\+/, "")
    .replace(/,(?!\d{3}$)/, "."); // but 1,234 could be either
  if (weight === old) return graph;
  if (!WEIGHT.test(weight)) throw new Error(`“${typed}” is not a weight such as −3, 0.5 or 1/3. It stays ${old}.`);
  return withWeight(graph, arc, weight);
}

/** @param {Graph} graph @param {number} v @param {string} typed @returns {Graph} */
export function renamed(graph, v, typed) {
  const name = typed.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, " ").trim();
  if (typed === graph.vertices[v] || name === graph.vertices[v]) return graph;
  if (!name) throw new Error("A vertex needs a name.");
  if (graph.vertices.includes(name)) throw new Error(`Another vertex is named “${name}”.`);
  const captions = relit(graph.captions, "lit_vertices", (old) => [old === graph.vertices[v] ? name : old]);
  return { ...graph, vertices: graph.vertices.with(v, name), captions };
}

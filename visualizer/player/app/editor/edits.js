// The edits, as functions from a graph to a new one. An edit that takes typed text can refuse the text, by throwing an
// Error that is worded for the user.

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
/**
 * A decimal, perhaps with an exponent, or a fraction. A weight is checked here and not by Python, so that no edit ever
 * waits. Python can read every weight that this pattern accepts.
 */
const WEIGHT = /^-?((\d{1,30}\.?\d{0,30}|\.\d{1,30})(e[+-]?\d{1,2})?|\d{1,30}\/0*[1-9]\d{0,29})$/i;
/** Control characters, line breaks, lone surrogates and non-characters. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu;

// Vertices.

/**
 * Adds a vertex at the end of the list of vertices.
 * @param {Graph} graph
 * @param {Point} at
 * @returns {Graph}
 */
export function withVertex(graph, { x, y }) {
  return {
    ...graph,
    vertices: [...graph.vertices, firstFreeName(graph)],
    positions: [...graph.positions, [Math.round(x), Math.round(y)]],
  };
}

/**
 * The names go a … z, a1 … z1, a2 and so on.
 * @param {Graph} graph
 */
function firstFreeName(graph) {
  const used = new Set(graph.vertices);
  for (let round = 0; ; round++) {
    for (const letter of LETTERS) {
      const name = round === 0 ? letter : `${letter}${round}`;
      if (!used.has(name)) return name;
    }
  }
}

/**
 * Deletes a vertex and its arcs. The later vertices are renumbered.
 * @param {Graph} graph
 * @param {number} deleted
 * @returns {Graph}
 */
export function withoutVertex(graph, deleted) {
  const stays = graph.arcs.map(([u, v]) => u !== deleted && v !== deleted);
  const { arcs, captions } = withOnlyArcs(graph, stays);
  const deletedName = graph.vertices[deleted];
  const { source } = graph;
  const keepsSource = source !== null && source !== deleted;
  /** @param {number} v */
  const renumbered = (v) => (v > deleted ? v - 1 : v);
  return {
    ...graph,
    vertices: graph.vertices.toSpliced(deleted, 1),
    positions: graph.positions.toSpliced(deleted, 1),
    arcs: arcs.map(([u, v, weight]) => [renumbered(u), renumbered(v), weight]),
    captions: withLitVertices(captions, (names) => names.filter((name) => name !== deletedName)),
    source: keepsSource ? renumbered(source) : null,
  };
}

/**
 * @param {Graph} graph
 * @param {number} v
 * @param {string} typed
 * @returns {Graph} `graph` itself if the name is unchanged.
 */
export function withTypedName(graph, v, typed) {
  const oldName = graph.vertices[v];
  const newName = typed.replace(UNPRINTABLE, " ").trim();
  if (typed === oldName || newName === oldName) return graph;
  if (!newName) throw new Error("A vertex needs a name.");
  if (graph.vertices.includes(newName)) throw new Error(`Another vertex is named “${newName}”.`);
  const captions = withLitVertices(graph.captions, (names) => names.map((name) => (name === oldName ? newName : name)));
  return { ...graph, vertices: graph.vertices.with(v, newName), captions };
}

// Arcs.

/**
 * Adds an arc of weight 1 at the end of the list of arcs.
 * @param {Graph} graph
 * @param {number} u
 * @param {number} v
 * @returns {Graph}
 */
export function withArc(graph, u, v) {
  return { ...graph, arcs: [...graph.arcs, [u, v, "1"]] };
}

/**
 * @param {Graph} graph
 * @param {number} deleted
 * @returns {Graph}
 */
export function withoutArc(graph, deleted) {
  const stays = graph.arcs.map((_, arc) => arc !== deleted);
  return withOnlyArcs(graph, stays);
}

/**
 * @param {Graph} graph
 * @param {boolean[]} stays for each arc, whether it is kept
 * @returns {Graph}
 */
function withOnlyArcs(graph, stays) {
  /** @param {number} arc */
  const renumbered = (arc) => stays.slice(0, arc).filter(Boolean).length;
  return {
    ...graph,
    arcs: graph.arcs.filter((_, arc) => stays[arc]),
    captions: withLitArcs(graph.captions, (arcs) => arcs.filter((arc) => stays[arc]).map(renumbered)),
  };
}

/**
 * @param {Graph} graph
 * @param {number} arc
 * @returns {Graph}
 */
export function withArcReversed(graph, arc) {
  const [u, v, weight] = graph.arcs[arc];
  return { ...graph, arcs: graph.arcs.with(arc, [v, u, weight]) };
}

/**
 * @param {Graph} graph
 * @param {number} arc
 * @param {string} weight
 * @returns {Graph}
 */
export function withWeight(graph, arc, weight) {
  const [u, v] = graph.arcs[arc];
  return { ...graph, arcs: graph.arcs.with(arc, [u, v, weight]) };
}

/**
 * @param {Graph} graph
 * @param {number} arc
 * @param {string} typed
 * @returns {Graph} `graph` itself if the weight is unchanged.
 */
export function withTypedWeight(graph, arc, typed) {
  const [, , oldWeight] = graph.arcs[arc];
  const withPlainSign = typed.trim().replace(/^[−–]/, "-").replace(/^\+/, "");
  // A comma is a decimal point, except in a number such as 1,234, where it could also group the thousands.
  const weight = withPlainSign.replace(/,(?!\d{3}$)/, ".");
  if (weight === oldWeight) return graph;
  if (!WEIGHT.test(weight)) {
    throw new Error(`“${typed}” is not a weight such as −3, 0.5 or 1/3. It stays ${oldWeight}.`);
  }
  return withWeight(graph, arc, weight);
}

// A caption's scene lists the arcs that it highlights by index (`lit_arcs`), and the vertices by name (`lit_vertices`).
// So an edit that changes arc indexes or vertex names must update the scenes too.

/**
 * @param {Caption[]} captions
 * @param {(arcs: number[]) => number[]} change
 * @returns {Caption[]}
 */
function withLitArcs(captions, change) {
  return captions.map((caption) => {
    const { scene } = caption;
    if (!scene?.lit_arcs) return caption;
    return { ...caption, scene: { ...scene, lit_arcs: change(scene.lit_arcs) } };
  });
}

/**
 * @param {Caption[]} captions
 * @param {(names: string[]) => string[]} change
 * @returns {Caption[]}
 */
function withLitVertices(captions, change) {
  return captions.map((caption) => {
    const { scene } = caption;
    if (!scene?.lit_vertices) return caption;
    return { ...caption, scene: { ...scene, lit_vertices: change(scene.lit_vertices) } };
  });
}

// Facts about a graph as the player holds it. A graph is never changed in place: an edit makes a new one.

/** @type {Graph} */
export const EMPTY_GRAPH = { vertices: [], arcs: [], positions: [], source: null, title: "", captions: [] };

/**
 * Says what differs between two graphs. It compares values, so a graph that is typed again or read back from storage
 * is unchanged.
 * @param {Graph} before
 * @param {Graph} after
 */
export function changesBetween(before, after) {
  return {
    /** The vertices, the arcs or the weights differ, so the run may differ too. */
    structure: !isEqual(before.vertices, after.vertices) || !isEqual(before.arcs, after.arcs),
    positions: !isEqual(before.positions, after.positions),
    source: before.source !== after.source,
    title: before.title !== after.title,
    captions: !isEqual(before.captions, after.captions),
  };
}

/**
 * Compares two values of plain JSON. An edited graph shares its unchanged parts with the old graph, so most calls end
 * at the first test.
 * @param {any} a
 * @param {any} b
 * @returns {boolean}
 */
function isEqual(a, b) {
  if (a === b) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  return Object.keys({ ...a, ...b }).every((key) => isEqual(a[key], b[key]));
}

/**
 * The variant in which to open a graph. This is `preferred`, unless all the graph's captions are for the other variant.
 * @param {Graph} graph
 * @param {string} preferred
 */
export function variantFor({ captions }, preferred) {
  if (!captions.length || captions.some(({ variant }) => variant === preferred)) return preferred;
  return captions[0].variant;
}

/**
 * Whether a graph has any snake. This is known from the weights' own text, before the run has arrived.
 * @param {Graph} graph
 */
export const hasNegativeArc = ({ arcs }) => arcs.some(([, , weight]) => weight.startsWith("-"));

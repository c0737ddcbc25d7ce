// Nothing that comes out of storage or a file is trusted. What the player could not draw is refused here.

const VARIANTS = ["basic", "improved"];

/** @param {unknown} value @returns {value is Record<string, any>} */
export const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {unknown} value @returns {value is string} */
export const isText = (value) => typeof value === "string";

/** @param {any} value @param {number} size */
export const isBelow = (value, size = Infinity) => Number.isInteger(value) && value >= 0 && value < size;

/** @param {unknown} value @param {(item: any) => boolean} fits */
const isList = (value, fits) => Array.isArray(value) && value.every(fits);

/** @param {unknown} point */
const isPoint = (point) => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite);

/** @param {unknown} scene */
const isScene = (scene) =>
  isObject(scene) && isList(scene.lit_arcs ?? [], (arc) => isBelow(arc)) && isList(scene.lit_vertices ?? [], isText);

/** @param {any} one */
const isCaption = (one) =>
  isObject(one) && isBelow(one.step) && isText(one.text) && isText(one.variant) && isScene(one.scene ?? {});

/** @param {any} graph @param {Limits} limits @returns {graph is Graph} */
function isGraph(graph, limits) {
  if (!isObject(graph) || !isList(graph.vertices, (name) => isText(name) && name !== "")) return false;
  const { vertices, arcs, positions, source, title, captions } = graph;
  const n = vertices.length;
  /** @param {unknown} arc */
  const isArc = (arc) => Array.isArray(arc) && isBelow(arc[0], n) && isBelow(arc[1], n) && isText(arc[2]);
  if (new Set(vertices).size < n || !isList(arcs, isArc) || !Array.isArray(positions)) return false;
  const placed = positions.length === n && positions.every(isPoint);
  const drawn = n <= limits.vertices && arcs.length <= limits.arcs;
  return (placed || !drawn) && (source === null || isBelow(source, n)) && isText(title) && isList(captions, isCaption);
}

/** The first release could store a caption with no step. It goes after the last that has one. @param {unknown} captions */
function repair(captions) {
  if (!Array.isArray(captions) || !captions.every(isObject)) return;
  for (const caption of captions) caption.step ??= 1 + Math.max(-1, ...captions.map(({ step }) => step ?? -1));
}

/** @param {any} work @param {Limits} limits @returns {Revision | null} null if it is damaged */
export function checkedWork(work, limits) {
  repair(work?.graph?.captions);
  if (!isGraph(work?.graph, limits) || !VARIANTS.includes(work.variant)) return null;
  const [sample, entry] = [work.sample, work.entry].map((name) => (isText(name) ? name : null));
  return {
    graph: work.graph,
    variant: work.variant,
    sample,
    entry,
    ...(isText(work.warning) && { warning: work.warning }),
  };
}

/** @param {any} receipts @returns {Record<string, EntryVersion>} the sound ones */
export const checkedReceipts = (receipts) =>
  Object.fromEntries(
    Object.entries(isObject(receipts) ? receipts : {}).filter(([, c]) => isText(c?.id) && isText(c.print)),
  );

/** @param {any} entry @returns {entry is Entry} */
export const isEntry = (entry) =>
  isObject(entry.work) &&
  isText(entry.work.title) &&
  isText(entry.print) &&
  [entry.saved, entry.vertices, entry.arcs].every((number) => isBelow(number, 8.64e15)) &&
  isList(entry.sketch, (path) => isText(path) && /^(M\d+ \d+L\d+ \d+)*$/.test(path));

/** @param {any} tab @returns {tab is StoredTab} */
export const isTab = (tab) => isObject(tab?.now) && isList(tab.past, isObject) && isList(tab.future, isObject);

// Checks data that comes from storage or from a file, since neither is trusted. Data that the player could not draw is
// refused.

const VARIANTS = ["basic", "improved"];
/** The latest time that a Date can hold, in milliseconds since 1970. */
const MAX_TIME = 8.64e15;
const THUMBNAIL_PATH = /^(M\d+ \d+L\d+ \d+)*$/;

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
export const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * @param {unknown} value
 * @returns {value is string}
 */
export const isText = (value) => typeof value === "string";

/**
 * Whether a value is a whole number from 0 up to, but not including, `size`.
 * @param {any} value
 * @param {number} size
 */
export const isIndex = (value, size = Infinity) => Number.isInteger(value) && value >= 0 && value < size;

/**
 * @param {any} value
 * @param {Limits} limits
 * @returns {Revision | null} null if it is damaged
 */
export function validRevision(value, limits) {
  repairCaptionSteps(value?.graph?.captions);
  if (!isGraph(value?.graph, limits) || !VARIANTS.includes(value.variant)) return null;
  /** @type {Revision} */
  const revision = {
    graph: value.graph,
    variant: value.variant,
    sample: isText(value.sample) ? value.sample : null,
    entry: isText(value.entry) ? value.entry : null,
  };
  if (isText(value.warning)) revision.warning = value.warning;
  return revision;
}

/**
 * @param {any} value
 * @returns {value is EntryVersion}
 */
export const isVersion = (value) => isText(value?.id) && isText(value.print);

/**
 * Leaves out the versions that are damaged.
 * @param {unknown} versions
 * @returns {EntryVersions}
 */
export function validVersions(versions) {
  if (!isObject(versions)) return {};
  return Object.fromEntries(Object.entries(versions).filter(([, version]) => isVersion(version)));
}

/**
 * Whether My graphs can list an entry. Its revision is checked only when it is loaded.
 * @param {any} entry
 * @returns {entry is Entry}
 */
export const isEntry = (entry) =>
  isObject(entry.work) &&
  isText(entry.work.title) &&
  isText(entry.print) &&
  [entry.saved, entry.vertices, entry.arcs].every((number) => isIndex(number, MAX_TIME)) &&
  isListOf(entry.sketch, (path) => isText(path) && THUMBNAIL_PATH.test(path));

/**
 * @param {any} record
 * @returns {record is TabRecord}
 */
export const isTabRecord = (record) =>
  isObject(record?.now) && isListOf(record.past, isObject) && isListOf(record.future, isObject);

/**
 * Gives a step to each caption that lacks one, which the first release could store. Each such caption gets the step
 * after the highest step of any caption so far.
 * @param {unknown} captions
 */
function repairCaptionSteps(captions) {
  if (!Array.isArray(captions) || !captions.every(isObject)) return;
  const lastStep = () => Math.max(-1, ...captions.map(({ step }) => step ?? -1));
  for (const caption of captions) caption.step ??= lastStep() + 1;
}

/**
 * @param {any} graph
 * @param {Limits} limits
 * @returns {graph is Graph}
 */
function isGraph(graph, limits) {
  if (!isObject(graph)) return false;
  const { vertices, arcs, positions, source, title, captions } = graph;
  if (!isListOf(vertices, isVertexName)) return false;
  const vertexCount = vertices.length;
  if (new Set(vertices).size < vertexCount) return false;
  if (!isListOf(arcs, (arc) => isArc(arc, vertexCount))) return false;

  if (!Array.isArray(positions)) return false;
  const isLaidOut = positions.length === vertexCount && positions.every(isPoint);
  const isDrawable = vertexCount <= limits.vertices && arcs.length <= limits.arcs;
  if (isDrawable && !isLaidOut) return false;

  if (source !== null && !isIndex(source, vertexCount)) return false;
  return isText(title) && isListOf(captions, isCaption);
}

/**
 * @param {unknown} value
 * @param {(item: any) => boolean} isItem
 */
const isListOf = (value, isItem) => Array.isArray(value) && value.every(isItem);

/** @param {unknown} name */
const isVertexName = (name) => isText(name) && name !== "";

/**
 * @param {unknown} arc
 * @param {number} vertexCount
 */
const isArc = (arc, vertexCount) =>
  Array.isArray(arc) && isIndex(arc[0], vertexCount) && isIndex(arc[1], vertexCount) && isText(arc[2]);

/** @param {unknown} point */
const isPoint = (point) => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite);

/** @param {unknown} caption */
const isCaption = (caption) =>
  isObject(caption) &&
  isIndex(caption.step) &&
  isText(caption.text) &&
  isText(caption.variant) &&
  isScene(caption.scene ?? {});

/** @param {unknown} scene */
const isScene = (scene) =>
  isObject(scene) &&
  isListOf(scene.lit_arcs ?? [], (arc) => isIndex(arc)) &&
  isListOf(scene.lit_vertices ?? [], isText);

// Stores a graph as four pieces: the JSON of its vertices, its arcs, its positions and its captions. A piece's key is
// the digest (hash) of its text. So an edit writes only the pieces that it changed, a long undo history of a large
// graph takes little room, and a damaged piece is easy to detect, because it no longer matches its key.

import { digest, digestOf } from "../../core/digest.js";
import { resultOf } from "./database.js";
import { isObject, isText, validRevision } from "./validation.js";

const PARTS = /** @type {const} */ (["vertices", "arcs", "positions", "captions"]);

/**
 * The parts of graphs (such as an array of arcs) whose stored pieces this page has found intact. Saving such a part
 * checks only that its piece still exists, and does not read the piece again.
 * @type {WeakSet<object>}
 */
const checkedParts = new WeakSet();

/**
 * @param {Revision} revision
 * @returns {StoredRevision}
 */
export function storedFormOf({ graph, ...rest }) {
  const pieces = PARTS.map((part) => digestOf(graph[part]));
  return { ...rest, title: graph.title, source: graph.source, pieces };
}

/**
 * Hashes a revision's graph and variant. Two revisions have the same fingerprint exactly when both of these are equal.
 * @param {Revision} revision
 */
export function fingerprintOf(revision) {
  const { pieces, title, source, variant } = storedFormOf(revision);
  return digest(JSON.stringify([pieces, title, source, variant]));
}

/**
 * Writes each piece of the revisions that is missing or damaged in the store. A piece that is already there is checked
 * too, because graphs share pieces, and a new graph must not come to depend on a damaged piece.
 * @param {Stores} stores
 * @param {Revision[]} revisions
 */
export async function savePieces(stores, revisions) {
  const parts = revisions.flatMap(({ graph }) => PARTS.map((part) => graph[part]));
  const partsById = new Map(parts.map((part) => [digestOf(part), part]));
  await Promise.all([...partsById].map(([id, part]) => savePiece(stores, id, part)));
}

/**
 * @param {Stores} stores
 * @param {string} id
 * @param {object} part
 */
async function savePiece({ pieces }, id, part) {
  const isStored = checkedParts.has(part)
    ? (await resultOf(pieces.getKey(id))) !== undefined
    : isIntact(await resultOf(pieces.get(id)), id);
  if (isStored) checkedParts.add(part);
  else pieces.put(JSON.stringify(part), id);
}

/**
 * Rebuilds revisions from their stored pieces. Revisions that share a piece get the very same array, so the player can
 * tell by a quick `===` that they have the same run.
 * @param {Stores} stores
 * @param {StoredRevision[]} storedRevisions
 * @param {Limits} limits
 * @returns {Promise<(Revision | null)[]>} A damaged revision comes back as null.
 */
export async function loadRevisions(stores, storedRevisions, limits) {
  const ids = [...new Set(storedRevisions.flatMap(pieceIdsOf))];
  const texts = await readPieces(stores, ids);
  const partsById = new Map();
  for (const [i, id] of ids.entries()) {
    if (!isIntact(texts[i], id)) continue;
    const part = JSON.parse(texts[i]);
    partsById.set(id, part);
    if (part instanceof Object) checkedParts.add(part);
  }
  return storedRevisions.map((stored) => {
    const [vertices, arcs, positions, captions] = pieceIdsOf(stored).map((id) => partsById.get(id));
    const graph = { vertices, arcs, positions, source: stored.source, title: stored.title, captions };
    return validRevision({ ...stored, graph }, limits);
  });
}

/**
 * Deletes a revision's damaged pieces, so that the same graph can be stored again.
 * @param {Stores} stores
 * @param {unknown} stored a stored revision that is damaged
 * @returns {Promise<unknown[]>} whatever was left of each of its pieces
 */
export async function salvagePieces(stores, stored) {
  const ids = pieceIdsOf(stored);
  const texts = await readPieces(stores, ids);
  for (const [i, id] of ids.entries()) {
    if (!isIntact(texts[i], id)) stores.pieces.delete(id);
  }
  return texts;
}

/**
 * Deletes the pieces that no entry and no tab refers to.
 * @param {Stores} stores
 */
export async function deleteUnusedPieces(stores) {
  const [entries, tabRecords, ids] = await Promise.all([
    resultOf(stores.entries.getAll()),
    resultOf(stores.tabs.getAll()),
    resultOf(stores.pieces.getAllKeys()),
  ]);
  const inEntries = entries.map((entry) => entry.work);
  const inTabs = tabRecords.flatMap(({ now, past, future }) => [now, past, future].flat());
  const usedIds = new Set([...inEntries, ...inTabs].filter(isObject).flatMap(pieceIdsOf));
  for (const id of ids) {
    if (!usedIds.has(String(id))) stores.pieces.delete(id);
  }
}

/**
 * @param {any} stored a stored revision, which may be damaged
 * @returns {string[]}
 */
const pieceIdsOf = (stored) => (Array.isArray(stored?.pieces) ? stored.pieces.filter(isText) : []);

/**
 * @param {Stores} stores
 * @param {string[]} ids
 */
const readPieces = ({ pieces }, ids) => Promise.all(ids.map((id) => resultOf(pieces.get(id))));

/**
 * @param {unknown} text
 * @param {string} id
 */
const isIntact = (text, id) => isText(text) && digest(text) === id;

// A graph is stored as four pieces, each named by its content. So an edit writes only what it changed, a long undo
// history of a large graph takes little room, and damage shows.

import { digest, digestOf } from "../../core/digest.js";
import { outcome } from "./database.js";
import { checkedWork, isObject, isText } from "./validation.js";

const PARTS = /** @type {const} */ (["vertices", "arcs", "positions", "captions"]);

/** @param {Revision} work @returns {StoredRevision} */
export function packed({ graph, ...rest }) {
  return { ...rest, title: graph.title, source: graph.source, pieces: PARTS.map((part) => digestOf(graph[part])) };
}

/** The same for two works exactly when they show the same. @param {Revision} work */
export function printOf(work) {
  const { pieces, title, source, variant } = packed(work);
  return digest(JSON.stringify([pieces, title, source, variant]));
}

/** @param {any} stored @returns {string[]} */
const piecesOf = (stored) => (Array.isArray(stored?.pieces) ? stored.pieces.filter(isText) : []);

/** @param {Stores} stores @param {Revision[]} works */
export async function storePieces({ pieces }, works) {
  const parts = new Map(works.flatMap(({ graph }) => PARTS.map((part) => [digestOf(graph[part]), graph[part]])));
  const present = new Set(await Promise.all([...parts.keys()].map((id) => outcome(pieces.getKey(id)))));
  for (const [id, value] of parts) if (!present.has(id)) pieces.put(JSON.stringify(value), id);
}

/** Whatever is left of a damaged work. @param {Stores} stores @param {unknown} stored */
export const remainsOf = ({ pieces }, stored) => Promise.all(piecesOf(stored).map((id) => outcome(pieces.get(id))));

/**
 * Works that share a piece come back sharing one array, by which the player knows that their run is the same.
 * @param {Stores} stores
 * @param {StoredRevision[]} stored
 * @param {Limits} limits
 * @returns {Promise<(Revision | null)[]>} null for a damaged one
 */
export async function unpacked({ pieces }, stored, limits) {
  const ids = [...new Set(stored.flatMap(piecesOf))];
  const texts = await Promise.all(ids.map((id) => outcome(pieces.get(id))));
  const values = new Map(ids.map((id, i) => [id, isText(texts[i]) && digest(texts[i]) === id && JSON.parse(texts[i])]));
  return stored.map((one) => {
    const [vertices, arcs, positions, captions] = piecesOf(one).map((id) => values.get(id));
    const graph = { vertices, arcs, positions, source: one.source, title: one.title, captions };
    return checkedWork({ ...one, graph }, limits);
  });
}

/** Deletes the damaged ones, so that the same graph can be stored again. @param {Stores} stores @param {unknown} stored */
export async function dropDamagedPieces(stores, stored) {
  const texts = await remainsOf(stores, stored);
  for (const [i, id] of piecesOf(stored).entries())
    if (!isText(texts[i]) || digest(texts[i]) !== id) stores.pieces.delete(id);
}

/** Deletes the pieces that nothing refers to. @param {Stores} stores */
export async function sweep({ pieces, entries, tabs }) {
  const [kept, open, ids] = await Promise.all([
    outcome(entries.getAll()),
    outcome(tabs.getAll()),
    outcome(pieces.getAllKeys()),
  ]);
  const works = [
    ...kept.map(({ work }) => work),
    ...open.flatMap(({ now, past, future }) => [now, past, future].flat()),
  ];
  const used = new Set(works.filter(isObject).flatMap(piecesOf));
  for (const id of ids) if (!used.has(String(id))) pieces.delete(id);
}

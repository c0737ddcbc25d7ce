// The emergency copy. A page that is closed before all its work is in the database leaves a copy of that work in web
// storage. Unlike the database, web storage can still be written while the page closes. The first release kept all its
// work in this same form, so this module reads the first release's data too.

import { randomId } from "./random-id.js";
import { isObject, isVersion, validRevision, validVersions } from "./validation.js";
import { BASE_KEY, parseJson, sharedStorage, tabStorage } from "./web-storage.js";

const HISTORY_KEY = BASE_KEY;
const REVISION_PREFIX = `${BASE_KEY}-unsaved-`;
const FIRST_RELEASE_REVISION_KEY = BASE_KEY;
/** The revisions copied from `past` have at most this many vertices and arcs in all. `future` has the same limit. */
const MAX_HISTORY_SIZE = 60_000;

/**
 * @typedef {object} HistoryCopy
 * @property {UndoHistory | null} history Its damaged revisions are left out.
 * @property {EntryVersions} versions
 * @property {string | null} damagedText The stored text, if any of it is damaged.
 */

/**
 * @typedef {object} RevisionCopy
 * @property {string} key Its key in localStorage.
 * @property {Revision | null} revision It is null if the copy is damaged.
 * @property {EntryVersion | undefined} version The entry that the revision belongs to.
 * @property {string | null} damagedText The stored text, if it is damaged.
 */

/**
 * Copies the unsaved revisions for whichever tab opens next, and the history for a reload of this tab.
 * @param {string} tabId
 * @param {UndoHistory} history
 * @param {Revision[]} unsaved
 * @param {EntryVersions} versions
 */
export function writeEmergencyCopy(tabId, history, unsaved, versions) {
  for (const { entry: entryKey, ...rest } of unsaved) {
    /** @type {StoredRevisionCopy} */
    const revisionCopy = { ...rest, claim: versions[entryKey ?? ""] };
    sharedStorage.write(`${REVISION_PREFIX}${tabId}-${entryKey}`, revisionCopy);
  }
  /** @type {StoredHistoryCopy} */
  const historyCopy = {
    ...history,
    past: nearestThatFit(history.past),
    future: nearestThatFit(history.future),
    claims: versions,
  };
  const hadRoom = tabStorage.write(HISTORY_KEY, historyCopy);
  if (!hadRoom) tabStorage.write(HISTORY_KEY, { ...historyCopy, past: [], future: [] });
}

/**
 * Keeps as many revisions from the end of the list as fit in MAX_HISTORY_SIZE.
 * @param {Revision[]} revisions a history's `past` or `future`, whose last item is nearest to the revision on screen
 */
function nearestThatFit(revisions) {
  let size = 0;
  for (let i = revisions.length - 1; i >= 0; i--) {
    const { vertices, arcs } = revisions[i].graph;
    size += vertices.length + arcs.length;
    if (size > MAX_HISTORY_SIZE) return revisions.slice(i + 1);
  }
  return revisions;
}

/**
 * A tab calls this once the database has caught up.
 * @param {string} tabId
 */
export function deleteEmergencyCopy(tabId) {
  tabStorage.remove(HISTORY_KEY);
  for (const key of sharedStorage.keys()) {
    if (key.startsWith(REVISION_PREFIX + tabId)) sharedStorage.remove(key);
  }
}

/**
 * Reads the history that this tab left before a reload, if it left one.
 * @param {Limits} limits
 * @returns {HistoryCopy}
 */
export function readHistoryCopy(limits) {
  const text = tabStorage.readText(HISTORY_KEY);
  const stored = parseJson(text);
  const now = validRevision(stored?.now, limits);
  if (!now) return { history: null, versions: {}, damagedText: text };

  const past = validRevisions(stored.past, limits);
  const future = validRevisions(stored.future, limits);
  const history = { stamp: String(stored.stamp), now, past: past.revisions, future: future.revisions };
  const isOfFirstRelease = !isObject(stored.claims);
  if (isOfFirstRelease) assignEntryKeys(history);
  const damagedText = past.isDamaged || future.isDamaged ? text : null;
  return { history, versions: validVersions(stored.claims), damagedText };
}

/**
 * @param {unknown} list
 * @param {Limits} limits
 * @returns {{revisions: Revision[], isDamaged: boolean}}
 */
function validRevisions(list, limits) {
  if (!Array.isArray(list)) return { revisions: [], isDamaged: true };
  const revisions = list.flatMap((item) => validRevision(item, limits) ?? []);
  return { revisions, isDamaged: revisions.length < list.length };
}

/**
 * Reads the unsaved revisions that any tab has left.
 * @param {Limits} limits
 * @returns {RevisionCopy[]}
 */
export function readRevisionCopies(limits) {
  const keys = sharedStorage
    .keys()
    .filter((key) => key === FIRST_RELEASE_REVISION_KEY || key.startsWith(REVISION_PREFIX));
  return keys.map((key) => {
    const text = sharedStorage.readText(key);
    const stored = parseJson(text);
    const revision = validRevision(stored, limits);
    const version = isVersion(stored?.claim) ? stored.claim : undefined;
    return { key, revision, version, damagedText: revision ? null : text };
  });
}

/** @param {RevisionCopy[]} copies */
export function deleteRevisionCopies(copies) {
  for (const { key } of copies) sharedStorage.remove(key);
}

/**
 * Gives entry keys to a history from the first release, which had none. A revision that looks like an edit of the
 * revision before it gets the same key.
 * @param {UndoHistory} history
 */
function assignEntryKeys({ past, now, future }) {
  const oldestFirst = [...past, now, ...future.toReversed()];
  for (const [i, revision] of oldestFirst.entries()) {
    if (revision.sample) continue;
    const previous = oldestFirst[i - 1];
    const isEdit = previous?.entry && looksLikeAnEdit(previous.graph, revision.graph);
    revision.entry = isEdit ? previous.entry : randomId();
  }
}

/**
 * Guesses whether `after` is an edit of `before`, rather than another graph. An edit leaves either the vertices or the
 * arcs as they were, unless it deletes a vertex.
 * @param {Graph} before
 * @param {Graph} after
 */
function looksLikeAnEdit(before, after) {
  const keepsVertices = String(before.vertices) === String(after.vertices);
  const keepsArcs = String(before.arcs) === String(after.arcs);
  const deletesAVertex = after.vertices.length === before.vertices.length - 1 && after.title === before.title;
  return keepsVertices || keepsArcs || deletesAVertex;
}

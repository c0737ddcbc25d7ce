// sessionStorage and localStorage. They hold a tab's small things, what the first release kept, and whatever a page
// had not yet got into the database when it was closed: unlike the database, they can be written in that last moment.

import { digest } from "../../core/digest.js";
import { newId } from "./repository.js";
import { checkedReceipts, checkedWork, isObject, isText } from "./validation.js";

const KEY = "snakes-1";
const UNSAVED = `${KEY}-unsaved-`;
const DRAFT = `${KEY}-draft-`;
const MOST_ARCS = 60_000; // in an undo history that is kept here

// Functions, as merely naming a storage throws where the browser blocks it.
const [tab, browser] = [() => sessionStorage, () => localStorage];

/** @template T @param {() => T} act @returns {T | null} null if it throws */
function attempt(act) {
  try {
    return act();
  } catch {
    return null;
  }
}

/** @param {() => Storage} storage @param {string} key @param {unknown} value @returns {boolean} false if there is no room */
const put = (storage, key, value) => attempt(() => storage().setItem(key, JSON.stringify(value))) !== null;

/** Small things of this tab: the step, the theme, text being typed. @param {string} name @param {unknown} value */
export const remember = (name, value) => put(tab, `${KEY}-${name}`, value);

/** @param {string} name @returns {unknown} */
export const recall = (name) => attempt(() => JSON.parse(tab().getItem(`${KEY}-${name}`) ?? "null"));

/** @param {string} name */
export function recallText(name) {
  const text = recall(name);
  return isText(text) ? text : null;
}

/** Typed text that is no graph yet, for the next tab. @param {string} text */
export const leaveDraft = (text) => put(browser, DRAFT + digest(text), text);

/** This tab's, or else one that a closed tab has left. @returns {{text: string | null, inherited: boolean}} */
export function takeDraft() {
  const own = recallText("draft");
  const key =
    own === null ? attempt(() => Object.keys(browser()).find((one) => one.startsWith(DRAFT))) : DRAFT + digest(own);
  const left = key && attempt(() => JSON.parse(browser().getItem(key) ?? ""));
  if (key) attempt(() => browser().removeItem(key));
  if (own !== null || !isText(left)) return { text: own, inherited: false };
  remember("draft", left);
  return { text: left, inherited: true };
}

/** The latest of `works` that fit. @param {Revision[]} works */
function recent(works) {
  let arcs = 0;
  return works.slice(
    works.findLastIndex(({ graph }) => {
      arcs += graph.arcs.length + graph.vertices.length;
      return arcs > MOST_ARCS;
    }) + 1,
  );
}

/** @param {string} id the tab's @param {UndoHistory} saved @param {Revision[]} unsaved @param {Record<string, EntryVersion>} receipts */
export function stash(id, saved, unsaved, receipts) {
  for (const { entry, ...work } of unsaved)
    put(browser, `${UNSAVED}${id}-${entry}`, { ...work, claim: receipts[entry ?? ""] });
  const whole = { ...saved, past: recent(saved.past), future: recent(saved.future), claims: receipts };
  put(tab, KEY, whole) || put(tab, KEY, { ...whole, past: [], future: [] });
}

/** Once the database has caught up. @param {string} id */
export function dropStash(id) {
  attempt(() => {
    tab().removeItem(KEY);
    for (const key of Object.keys(browser())) if (key.startsWith(UNSAVED + id)) browser().removeItem(key);
  });
}

/**
 * The first release had no entries. Works that follow each other as edits do become one.
 * @param {Revision[]} works in the order in which they were made
 */
function giveEntries(works) {
  for (const [i, work] of works.entries()) {
    const before = works[i - 1];
    const same = (/** @type {"vertices" | "arcs"} */ part) => `${before.graph[part]}` === `${work.graph[part]}`;
    const shrinks = before?.graph.vertices.length === work.graph.vertices.length + 1;
    const edit =
      before?.entry && (same("vertices") || same("arcs") || (shrinks && work.graph.title === before.graph.title));
    if (!work.sample) work.entry = edit ? before.entry : newId();
  }
}

/**
 * This tab's work, if it was left here.
 * @param {Limits} limits
 * @returns {{saved: UndoHistory | null, receipts: Record<string, EntryVersion>, damaged: string | null}}
 */
export function stashed(limits) {
  const text = attempt(() => tab().getItem(KEY));
  const found = attempt(() => JSON.parse(text ?? "null"));
  const now = checkedWork(found?.now, limits);
  if (!now) return { saved: null, receipts: {}, damaged: text };
  const lists = [found.past, found.future].map((list) => (Array.isArray(list) ? list : [null]));
  const [past, future] = lists.map((list) => list.flatMap((work) => checkedWork(work, limits) ?? []));
  if (!isObject(found.claims)) giveEntries([...past, now, ...future.toReversed()]);
  const damaged = past.length + future.length < lists.flat().length ? text : null;
  return { saved: { stamp: String(found.stamp), now, past, future }, receipts: checkedReceipts(found.claims), damaged };
}

/** Works that any tab has left here, each with a way to remove it. `work` is null if it is damaged. @param {Limits} limits */
export function strays(limits) {
  const keys = attempt(() => Object.keys(browser()).filter((key) => key === KEY || key.startsWith(UNSAVED))) ?? [];
  return keys.map((key) => {
    const text = browser().getItem(key);
    const found = attempt(() => JSON.parse(text ?? ""));
    const { receipt } = checkedReceipts({ receipt: found?.claim });
    return { text, work: checkedWork(found, limits), receipt, remove: () => browser().removeItem(key) };
  });
}

// Keeps the work through a reload. Each tab has its own; a new tab starts from the latest work of any.

/** @typedef {{stamp: string, now: Work, past: Work[], future: Work[]}} Saved */

const KEY = "snakes-1"; // a change of shape needs a new key, and a way over from this one
const MOST_ARCS = 60_000; // in the undo history that is kept

/**
 * @param {() => Storage} storage
 * @param {string} key
 * @param {unknown} value
 * @returns {boolean} false if there is no room
 */
function put(storage, key, value) {
  try {
    storage().setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** @param {() => Storage} storage @param {string} key */
function get(storage, key) {
  try {
    return JSON.parse(storage().getItem(key) ?? "null");
  } catch {
    return null;
  }
}

// Functions, as merely naming a storage throws where the browser blocks it.
const [tab, browser] = [() => sessionStorage, () => localStorage];

/** The latest of `works` that fit. @param {Work[]} works */
function recent(works) {
  let arcs = 0;
  return works.slice(
    works.findLastIndex(({ graph }) => {
      arcs += graph.arcs.length + graph.vertices.length;
      return arcs > MOST_ARCS;
    }) + 1,
  );
}

/** @param {Saved} saved @returns {boolean} false if the graph is too large to keep */
export function store({ stamp, now, past, future }) {
  if (now.graph.arcs.length > 5 * MOST_ARCS) return false;
  put(browser, KEY, now);
  const history = { past: recent(past), future: recent(future) };
  return put(tab, KEY, { stamp, now, ...history }) || put(tab, KEY, { stamp, now, past: [], future: [] });
}

/**
 * The first release could store a caption with no step, which the server refuses. It goes after the last that has one.
 * @param {Work} work
 */
function repair(work) {
  const captions = work?.graph?.captions ?? [];
  for (const caption of captions) caption.step ??= 1 + Math.max(-1, ...captions.map(({ step }) => step ?? -1));
}

/** @returns {{own: Saved | null, latest: Work | null}} */
export function restore() {
  const [own, latest] = [get(tab, KEY), get(browser, KEY)];
  for (const work of [latest, own?.now, ...(own?.past ?? []), ...(own?.future ?? [])]) repair(work);
  return { own, latest };
}

/** Small things of this tab: the step, the theme, text being typed. @param {string} name @param {unknown} value */
export const remember = (name, value) => put(tab, `${KEY}-${name}`, value);

/** @param {string} name */
export const recall = (name) => get(tab, `${KEY}-${name}`);

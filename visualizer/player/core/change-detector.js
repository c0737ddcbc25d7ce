// Telling whether any of some values has changed since they were last looked at.

/**
 * Returns a function that says whether its arguments differ from those of its previous call. The first call returns
 * true. The controls use a detector to skip work: `if (changed(graph, step)) redraw()`.
 */
export function changeDetector() {
  /** @type {unknown[] | null} */
  let previous = null;
  /** @param {unknown[]} values */
  return (...values) => {
    const changed = !previous || values.some((value, i) => value !== previous?.[i]);
    previous = values;
    return changed;
  };
}

// A text field in which the user names a vertex, for graphs with too many vertices for a list.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren } from "../../core/dom.js";

const MOST_SUGGESTIONS = 2000;

/** Each field's list of suggestions needs an id of its own. */
let nextListId = 0;

/**
 * @param {string} label
 * @param {(v: number) => void} onChoose
 */
export function createVertexField(label, onChoose) {
  const suggestions = h("datalist", { id: `snakes-vertices-${nextListId}` });
  nextListId += 1;
  const input = h("input", { type: "search", list: suggestions.id, "aria-label": label, placeholder: label, size: 12 });
  const element = h("span", {}, input, suggestions);
  const namesChanged = changeDetector();
  /** @type {string[]} */
  let names = [];

  /** @param {string[]} vertexNames */
  function setNames(vertexNames) {
    names = vertexNames;
  }

  /** The suggestions are many, so they are not built until the field is used. */
  function updateSuggestions() {
    if (!namesChanged(names)) return;
    const options = names.slice(0, MOST_SUGGESTIONS).map((name) => h("option", { value: name }));
    setChildren(suggestions, ...options);
  }

  function chooseTypedVertex() {
    const typed = input.value;
    // A name may itself begin or end with a space, so the text is trimmed only if no name matches it exactly.
    const v = names.indexOf(names.includes(typed) ? typed : typed.trim());
    if (v >= 0) {
      onChoose(v);
    } else if (typed) {
      input.setCustomValidity(`No vertex is named “${typed}”.`);
      input.reportValidity();
    }
  }

  input.addEventListener("focus", updateSuggestions);
  input.addEventListener("input", () => input.setCustomValidity(""));
  input.addEventListener("change", chooseTypedVertex);
  return { element, input, setNames };
}

// A field for naming a vertex, for graphs with too many for a list.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren } from "../../core/dom.js";

const MOST_OFFERED = 2000;
let made = 0;

/** @param {string} label @param {(v: number) => void} choose */
export function vertexField(label, choose) {
  const list = h("datalist", { id: `snakes-vertices-${made++}` });
  const input = h("input", { type: "search", list: list.id, "aria-label": label, placeholder: label, size: 12 });
  /** @type {string[]} */
  let names = [];
  const stale = changeDetector();
  input.addEventListener("focus", () => {
    if (stale(names)) setChildren(list, ...names.slice(0, MOST_OFFERED).map((value) => h("option", { value })));
  });
  input.addEventListener("input", () => input.setCustomValidity(""));
  input.addEventListener("change", () => {
    const v = names.includes(input.value) ? names.indexOf(input.value) : names.indexOf(input.value.trim());
    if (v >= 0) choose(v);
    else if (input.value) {
      input.setCustomValidity(`No vertex is named “${input.value}”.`);
      input.reportValidity();
    }
  });
  return {
    element: h("span", {}, input, list),
    input,
    offer(/** @type {string[]} */ vertices) {
      names = vertices;
    },
  };
}

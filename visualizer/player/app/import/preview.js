// What the Open dialog makes of its input, before anything is opened.

import { button, h, row, select, table } from "../../core/dom.js";
import { count, typeset } from "../../core/wording.js";
import { hint } from "../../ui/panels/shared.js";

const ROWS = 6;
const MOST_SOURCES = 300; // in a list to choose from

/** @param {string} text */
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/** The user's own text, with a role over each hole of its first arc. @param {Opened["marked"]} marked */
function markedText(marked) {
  /** @param {[string, string]} piece @param {boolean} first */
  const shown = ([text, role], first) =>
    role ? h("ruby", { "data-role": role }, h("mark", { title: role }, text), first && h("rt", {}, role)) : text;
  const lines = marked.map((pieces, i) => h("div", {}, ...pieces.map((piece) => shown(piece, !i))));
  return h("div", { class: "marked", "data-testid": "marked" }, ...lines);
}

/**
 * @param {Opened} opened
 * @param {(overruling: Overruling) => void} overrule
 * @param {(source: number) => void} setSource
 */
export function previewOf({ form, summary, graph, notices, marked }, overrule, setSource) {
  const { vertices, arcs, source } = graph;
  const rows = arcs.slice(0, ROWS).map(([u, v, weight]) => row(vertices[u], vertices[v], typeset(weight)));
  const names = vertices.length <= MOST_SOURCES ? vertices : [];
  const list = select(
    "Source vertex",
    names.map((name, v) => [String(v), name]),
    (v) => setSource(+v),
  );
  list.value = String(source ?? 0);
  const start = h(
    "p",
    { class: "field" },
    source === null ? "Source (none is given)" : "Source",
    names.length ? list : vertices[source ?? 0],
  );
  /** @param {Notice} notice */
  const guess = ({ text, kind, choices }) =>
    h(
      "li",
      { "data-kind": kind },
      h("span", {}, `${capitalised(text)}.`),
      ...choices.map((one) => button(one.label, () => overrule(one))),
    );
  return [
    h("p", {}, h("b", {}, `${capitalised(form)}: `), summary),
    marked.length > 0 && markedText(marked),
    notices.length > 0 && h("ul", { class: "guesses" }, ...notices.map(guess)),
    rows.length > 0 && !marked.length && table(["From", "To", "Weight"], rows),
    arcs.length > ROWS && !marked.length && hint(`… and ${count(arcs.length - ROWS, "more arc")}`),
    vertices.length > 0 && start,
  ];
}

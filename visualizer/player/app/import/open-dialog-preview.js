// The preview in the Open dialog, which shows how the input was read before anything is opened.

import { button, h, hint, select, table, tableRow } from "../../core/dom.js";
import { count, withMinusSigns } from "../../core/wording.js";

const MOST_ARC_ROWS = 6;
/** A graph with more vertices than this gets no list from which to choose its source. */
const MOST_SOURCE_OPTIONS = 300;

/**
 * @param {Opened} opened
 * @param {object} listeners
 * @param {(overruling: Overruling) => void} listeners.onOverrule
 * @param {(source: number) => void} listeners.onChooseSource
 */
export function renderPreview({ form, summary, graph, notices, marked }, { onOverrule, onChooseSource }) {
  const hasMarkedText = marked.length > 0;
  const noticeItems = notices.map((notice) => noticeItem(notice, onOverrule));
  return [
    h("p", {}, h("b", {}, `${capitalised(form)}: `), summary),
    hasMarkedText && renderMarkedText(marked),
    notices.length > 0 && h("ul", { class: "guesses" }, ...noticeItems),
    ...(hasMarkedText ? [] : renderFirstArcs(graph)),
    graph.vertices.length > 0 && renderSourceField(graph, onChooseSource),
  ];
}

/** @param {string} text */
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/**
 * Shows the user's own text, with a mark on each piece that was read as a part of an arc, such as its weight. On the
 * first line, each mark is also labelled with its role.
 * @param {Opened["marked"]} lines
 */
function renderMarkedText(lines) {
  const elements = lines.map((pieces, index) => {
    const namesRoles = index === 0;
    return h("div", {}, ...pieces.map(([text, role]) => markedPiece(text, role, namesRoles)));
  });
  return h("div", { class: "marked", "data-testid": "marked" }, ...elements);
}

/**
 * @param {string} text
 * @param {string} role It is empty for the text between the marks.
 * @param {boolean} namesRole
 */
function markedPiece(text, role, namesRole) {
  if (!role) return text;
  return h("ruby", { "data-role": role }, h("mark", { title: role }, text), namesRole && h("rt", {}, role));
}

/**
 * A guess or a warning, with a button for each other way to read the input.
 * @param {Notice} notice
 * @param {(overruling: Overruling) => void} onOverrule
 */
function noticeItem({ text, kind, choices }, onOverrule) {
  const buttons = choices.map((overruling) => button(overruling.label, () => onOverrule(overruling)));
  return h("li", { "data-kind": kind }, h("span", {}, `${capitalised(text)}.`), ...buttons);
}

/** @param {Graph} graph */
function renderFirstArcs({ vertices, arcs }) {
  if (!arcs.length) return [];
  const rows = arcs
    .slice(0, MOST_ARC_ROWS)
    .map(([u, v, weight]) => tableRow(vertices[u], vertices[v], withMinusSigns(weight)));
  const unlisted = arcs.length - rows.length;
  return [table(["From", "To", "Weight"], rows), unlisted > 0 && hint(`… and ${count(unlisted, "more arc")}`)];
}

/**
 * @param {Graph} graph
 * @param {(source: number) => void} onChooseSource
 */
function renderSourceField({ vertices, source }, onChooseSource) {
  const label = source === null ? "Source (none is given)" : "Source";
  if (vertices.length > MOST_SOURCE_OPTIONS) return h("p", { class: "field" }, label, vertices[source ?? 0]);

  /** @type {[string, string][]} */
  const options = vertices.map((name, v) => [String(v), name]);
  const sourceSelect = select("Source vertex", options, (value) => onChooseSource(Number(value)));
  sourceSelect.value = String(source ?? 0);
  return h("p", { class: "field" }, label, sourceSelect);
}

// The Tables panel lists the vertices and the arcs, with their numbers in one step or through the whole run.

import { h, table, tableRow } from "../../core/dom.js";
import { pathName } from "../../core/wording.js";
import { pictureDependencies } from "../../model/picture.js";
import { createPanel } from "./create-panel.js";
import { MOST_ROWS, moreRowsHint } from "./omission-hints.js";
import { subjectLink } from "./subject-links.js";
import { modeColumns, stepColumns, wholeRunColumns } from "./tables-columns.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Column} from "./tables-columns.js" */

/**
 * @typedef {object} TableContent
 * @property {"vertex" | "arc"} kind
 * @property {number[]} ids The vertices or arcs that pass the filter.
 * @property {(id: number) => string} nameOf
 * @property {Column[]} columns Those that follow the column of names.
 */

const MOST_WHOLE_RUN_ROWS = 60;
/** The whole run is scrolled so that the present step's column ends at this share of the visible width. */
const CURRENT_COLUMN_SHARE = 0.8;
const NAME_HEADINGS = { vertex: "Vertex", arc: "Arc" };
const WHOLE_RUN_TITLES = {
  vertex: "Potentials after each Expand (E) and Connect (C), by iteration",
  arc: "Reduced weights",
};

/**
 * @param {Model} model
 * @returns {Panel}
 */
export function createTablesPanel(model) {
  const filterField = h("input", { type: "search", "aria-label": "Filter by name", placeholder: "Filter by name" });
  const wholeRunCheckbox = h("input", { type: "checkbox" });
  const panel = createPanel({
    id: "tables",
    label: "Tables",
    icon: "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14",
    controls: [filterField, h("label", { class: "field" }, "The whole run", wholeRunCheckbox)],
    dependsOn: () => {
      const showsStep = !model.mode.headings;
      const numbers = showsStep ? [model.snapshot] : pictureDependencies(model);
      return [...numbers, filterField.value, wholeRunCheckbox.checked && model.playback.reel, showsStep];
    },
    render: () => renderTables(model, filterField.value.trim(), wholeRunCheckbox.checked),
  });

  function update() {
    panel.update();
    scrollToCurrentStep(panel.element);
  }

  filterField.addEventListener("input", update);
  wholeRunCheckbox.addEventListener("input", update);
  return { ...panel, update };
}

/**
 * @param {Model} model
 * @param {string} filter A vertex is listed if its name contains this, and an arc if either of its ends is listed.
 * @param {boolean} wantsWholeRun
 */
function renderTables(model, filter, wantsWholeRun) {
  const { snapshot, mode } = model;
  const { graph, reel } = model.playback;
  if (!snapshot || !reel) return [];
  const isWholeRun = wantsWholeRun && !mode.headings;
  let columns;
  if (mode.headings) columns = modeColumns(mode.headings, mode.picture());
  else if (isWholeRun) columns = wholeRunColumns(model, reel);
  else columns = stepColumns(graph, reel, snapshot);

  /** @param {number} v */
  const matches = (v) => graph.vertices[v].includes(filter);
  /** @type {TableContent} */
  const vertices = {
    kind: "vertex",
    ids: [...graph.vertices.keys()].filter(matches),
    nameOf: (v) => graph.vertices[v],
    columns: columns.vertex,
  };
  /** @type {TableContent} */
  const arcs = {
    kind: "arc",
    ids: [...graph.arcs.keys()].filter((arc) => matches(graph.arcs[arc][0]) || matches(graph.arcs[arc][1])),
    nameOf: (arc) => pathName(graph, reel.names, [arc]),
    columns: columns.arc,
  };
  return [...renderTable(model, vertices, isWholeRun), ...renderTable(model, arcs, isWholeRun)];
}

/**
 * @param {Model} model
 * @param {TableContent} content
 * @param {boolean} isWholeRun
 */
function renderTable(model, { kind, ids, nameOf, columns }, isWholeRun) {
  const mostRows = isWholeRun ? MOST_WHOLE_RUN_ROWS : MOST_ROWS;
  const headings = [NAME_HEADINGS[kind], ...columns.map(({ heading }) => heading)];
  const rows = ids.slice(0, mostRows).map((id) => {
    const link = subjectLink(model, { kind, id }, nameOf(id));
    return tableRow(link, ...columns.map((column) => column.cellAt(id)));
  });
  return [
    isWholeRun && h("h3", {}, WHOLE_RUN_TITLES[kind]),
    h("div", { class: isWholeRun ? "numbers whole-run" : "numbers" }, table(headings, rows)),
    moreRowsHint(ids.length, "The filter finds them.", mostRows),
  ];
}

/** @param {HTMLElement} panelElement */
function scrollToCurrentStep(panelElement) {
  for (const heading of panelElement.querySelectorAll(".whole-run [aria-current]")) {
    const scroller = heading.closest(".whole-run");
    const cell = heading.closest("th");
    if (!scroller || !cell) continue;
    scroller.scrollLeft = cell.offsetLeft + cell.offsetWidth - CURRENT_COLUMN_SHARE * scroller.clientWidth;
  }
}

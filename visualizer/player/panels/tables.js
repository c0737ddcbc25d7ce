// Every number of the present step, or those that the mode's picture has in their place.

import { h, row, table } from "../dom.js";
import { inputWeights, pictured } from "../state/picture.js";
import { pathName } from "../wording.js";
import { andMore, MOST_ROWS, panel, subjectLink } from "./parts.js";

/** @import {Model} from "../state/model.js" */

const ICON = "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14";

/** @typedef {[heading: string, cell: (i: number) => Node | string]} Column */

/** @param {Model} model @param {Reel} reel @param {State} state @returns {Record<"vertex" | "arc", Column[]>} */
function columnsOf({ mode, run }, reel, state) {
  if (mode.headings) {
    const { vertexLabels, arcLabels } = mode.picture();
    return { vertex: [[mode.headings[0], (v) => vertexLabels[v]]], arc: [[mode.headings[1], (arc) => arcLabels[arc]]] };
  }
  const before = reel.states[reel.states.indexOf(state) - 1] ?? state;
  /** @param {string} heading @param {"d" | "potential" | "weight" | "reduced"} name @returns {Column} */
  const column = (heading, name) => [
    heading,
    (i) => (state[name][i] === before[name][i] ? state[name][i] : h("mark", {}, state[name][i])),
  ];
  return {
    vertex: [column("d", "d"), column("Potential", "potential")],
    arc: [["Input", (arc) => inputWeights(run.graph, reel)[arc]], column("ℓ", "weight"), column("Reduced", "reduced")],
  };
}

/** @param {Model} model */
export function tablesPanel(model) {
  const filter = h("input", { type: "search", "aria-label": "Filter by name", placeholder: "Filter by name" });
  const build = () => {
    const [{ graph, reel }, { state }] = [model.run, model];
    if (!state || !reel) return [];
    const columns = columnsOf(model, reel, state);
    /** @param {"vertex" | "arc"} kind @param {string} title @param {number[]} ids @param {(id: number) => string} name */
    const listed = (kind, title, ids, name) => {
      const line = (/** @type {number} */ id) =>
        row(subjectLink(model, { kind, id }, name(id)), ...columns[kind].map(([, cell]) => cell(id)));
      const headings = [title, ...columns[kind].map(([heading]) => heading)];
      const numbers = h("div", { class: "numbers" }, table(headings, ids.slice(0, MOST_ROWS).map(line)));
      return [numbers, andMore(ids.length, "The filter finds them.")];
    };
    const matches = (/** @type {number} */ v) => graph.vertices[v].includes(filter.value.trim());
    const arcs = [...graph.arcs.keys()].filter((arc) => matches(graph.arcs[arc][0]) || matches(graph.arcs[arc][1]));
    return [
      ...listed("vertex", "Vertex", [...graph.vertices.keys()].filter(matches), (v) => graph.vertices[v]),
      ...listed("arc", "Arc", arcs, (arc) => pathName(graph, reel.names, [arc])),
    ];
  };
  const depends = () => [
    ...(model.mode.headings ? pictured(model) : [model.state]),
    filter.value,
    !model.mode.headings,
  ];
  const made = panel("Tables", ICON, depends, build, filter);
  filter.addEventListener("input", made.update);
  return made;
}

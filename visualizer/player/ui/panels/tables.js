// Every number of the present step, or those that the mode's picture has in their place; or the whole run at once.

import { button, h, row, table } from "../../core/dom.js";
import { pathName } from "../../core/wording.js";
import { pictureDependencies } from "../../model/picture.js";
import { inputWeights } from "../../model/step-picture.js";
import { andMore, createPanel, MOST_ROWS, subjectLink } from "./shared.js";

/** @import {Model} from "../../model/model.js" */

const ICON = "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14";

const [MOST_COLUMNS, MOST_RUN_ROWS] = [16, 60];

/** @param {string} value @param {string} before */
const marked = (value, before) => (value === before ? value : h("mark", {}, value));

/** @typedef {[heading: Node | string, cell: (i: number) => Node | string]} Column */

/** @param {Model} model @param {Reel} reel @param {Snapshot} snapshot @returns {Record<"vertex" | "arc", Column[]>} */
function columnsOf({ mode, playback }, reel, snapshot) {
  if (mode.headings) {
    const { vertexLabels, arcLabels } = mode.picture();
    return {
      vertex: [[mode.headings.vertices, (v) => vertexLabels[v]]],
      arc: [[mode.headings.arcs, (arc) => arcLabels[arc]]],
    };
  }
  const before = reel.snapshots[reel.snapshots.indexOf(snapshot) - 1] ?? snapshot;
  /** @param {string} heading @param {"d" | "potential" | "weight" | "reduced"} name @returns {Column} */
  const column = (heading, name) => [heading, (i) => marked(snapshot[name][i], before[name][i])];
  return {
    vertex: [column("d", "d"), column("Potential", "potential")],
    arc: [
      ["Input", (arc) => inputWeights(playback.graph, reel)[arc]],
      column("ℓ", "weight"),
      column("Reduced", "reduced"),
    ],
  };
}

/**
 * A column for the start, and for each Expand and Connect. Of a long run, those round the present step.
 * @param {Model} model
 * @param {Reel} reel
 * @param {number} now
 * @returns {Record<"vertex" | "arc", Column[]>}
 */
function wholeRun(model, { snapshots }, now) {
  const steps = [...snapshots.keys()].filter((step) =>
    ["start", "expand", "connect"].includes(snapshots[step].frame.phase),
  );
  const here = steps.findLastIndex((step) => step <= now);
  const first = Math.max(0, Math.min(here - MOST_COLUMNS / 2, steps.length - MOST_COLUMNS));
  /** @param {"potential" | "reduced"} name @returns {Column[]} */
  const columns = (name) =>
    steps.slice(first, first + MOST_COLUMNS).map((step) => {
      const [{ frame, [name]: values }, before] = [snapshots[step], snapshots[Math.max(step - 1, 0)][name]];
      const current = step === steps[here] && "step";
      const attributes = {
        class: "plain",
        title: frame.moment,
        "aria-label": `Step ${step}: ${frame.moment}`,
        "aria-current": current,
        "data-key": `${name} ${step}`,
      };
      const heading = button(
        step ? `${frame.title[0]}${frame.iteration}` : frame.title,
        () => model.goTo(step),
        attributes,
      );
      return [heading, (i) => marked(values[i], before[i])];
    });
  return { vertex: columns("potential"), arc: columns("reduced") };
}

/** @param {Model} model */
export function tablesPanel(model) {
  const filter = h("input", { type: "search", "aria-label": "Filter by name", placeholder: "Filter by name" });
  const all = h("input", { type: "checkbox" });
  const build = () => {
    const [{ graph, reel }, { snapshot }] = [model.playback, model];
    if (!snapshot || !reel) return [];
    const whole = all.checked && !model.mode.headings;
    const [columns, most] = whole
      ? [wholeRun(model, reel, model.playback.step), MOST_RUN_ROWS]
      : [columnsOf(model, reel, snapshot), MOST_ROWS];
    /** @param {"vertex" | "arc"} kind @param {string} title @param {number[]} ids @param {(id: number) => string} name */
    const listed = (kind, title, ids, name) => {
      const line = (/** @type {number} */ id) =>
        row(subjectLink(model, { kind, id }, name(id)), ...columns[kind].map(([, cell]) => cell(id)));
      const headings = [title, ...columns[kind].map(([heading]) => heading)];
      const numbers = h(
        "div",
        { class: whole ? "numbers whole-run" : "numbers" },
        table(headings, ids.slice(0, most).map(line)),
      );
      const about =
        kind === "vertex" ? "Potentials after each Expand (E) and Connect (C), by iteration" : "Reduced weights";
      return [whole && h("h3", {}, about), numbers, andMore(ids.length, "The filter finds them.", most)];
    };
    const matches = (/** @type {number} */ v) => graph.vertices[v].includes(filter.value.trim());
    const arcs = [...graph.arcs.keys()].filter((arc) => matches(graph.arcs[arc][0]) || matches(graph.arcs[arc][1]));
    return [
      ...listed("vertex", "Vertex", [...graph.vertices.keys()].filter(matches), (v) => graph.vertices[v]),
      ...listed("arc", "Arc", arcs, (arc) => pathName(graph, reel.names, [arc])),
    ];
  };
  const depends = () => [
    ...(model.mode.headings ? pictureDependencies(model) : [model.snapshot]),
    filter.value,
    all.checked && model.playback.reel,
    !model.mode.headings,
  ];
  const made = createPanel(
    "Tables",
    ICON,
    depends,
    build,
    filter,
    h("label", { class: "field" }, "The whole run", all),
  );
  function update() {
    made.update();
    for (const one of made.element.querySelectorAll(".whole-run [aria-current]")) {
      const [box, cell] = [one.closest(".whole-run"), one.closest("th")];
      if (box && cell) box.scrollLeft = cell.offsetLeft + cell.offsetWidth - 0.8 * box.clientWidth;
    }
  }
  for (const control of [filter, all]) control.addEventListener("input", update);
  return { ...made, update };
}

// The columns of the Tables panel: a step's numbers, a mode's own numbers, or the whole run's.

import { button, h } from "../../core/dom.js";
import { inputWeights } from "../../model/step-picture.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @typedef {object} Column
 * @property {Node | string} heading
 * @property {(index: number) => Node | string} cellAt The index is that of a vertex or of an arc.
 */

/** @typedef {{vertex: Column[], arc: Column[]}} Columns */

const MOST_STEP_COLUMNS = 16;
/** The whole run has a column for each step of these phases. No other step changes a potential. */
const PHASES_WITH_A_COLUMN = ["start", "expand", "connect"];

/**
 * Every number of one step.
 * @param {Graph} graph
 * @param {Reel} reel
 * @param {Snapshot} snapshot
 * @returns {Columns}
 */
export function stepColumns(graph, reel, snapshot) {
  const previous = reel.snapshots[reel.snapshots.indexOf(snapshot) - 1] ?? snapshot;
  return {
    vertex: [
      columnMarkingChanges("d", snapshot.d, previous.d),
      columnMarkingChanges("Potential", snapshot.potential, previous.potential),
    ],
    arc: [
      plainColumn("Input", inputWeights(graph, reel)),
      columnMarkingChanges("ℓ", snapshot.weight, previous.weight),
      columnMarkingChanges("Reduced", snapshot.reduced, previous.reduced),
    ],
  };
}

/**
 * The numbers that a mode's picture has in place of the step's.
 * @param {{vertices: string, arcs: string}} headings
 * @param {Picture} picture
 * @returns {Columns}
 */
export function modeColumns(headings, picture) {
  return {
    vertex: [plainColumn(headings.vertices, picture.vertexLabels)],
    arc: [plainColumn(headings.arcs, picture.arcLabels)],
  };
}

/**
 * A column for the start, and for each Expand and Connect. A long run gets only the columns near the step on screen.
 * @param {Model} model
 * @param {Reel} reel
 * @returns {Columns}
 */
export function wholeRunColumns(model, { snapshots }) {
  const steps = [...snapshots.keys()].filter((step) => PHASES_WITH_A_COLUMN.includes(snapshots[step].frame.phase));
  const currentIndex = steps.findLastIndex((step) => step <= model.playback.step);
  const firstIndex = Math.max(0, Math.min(currentIndex - MOST_STEP_COLUMNS / 2, steps.length - MOST_STEP_COLUMNS));
  const shownSteps = steps.slice(firstIndex, firstIndex + MOST_STEP_COLUMNS);

  /**
   * @param {number} step
   * @param {"potential" | "reduced"} field
   */
  function columnOf(step, field) {
    const snapshot = snapshots[step];
    const previous = snapshots[Math.max(step - 1, 0)];
    const { title, iteration, moment } = snapshot.frame;
    const label = step === 0 ? title : `${title[0]}${iteration}`;
    const heading = button(label, () => model.goTo(step), {
      class: "plain",
      title: moment,
      "aria-label": `Step ${step}: ${moment}`,
      "aria-current": step === steps[currentIndex] ? "step" : null,
      "data-key": `${field} ${step}`,
    });
    return columnMarkingChanges(heading, snapshot[field], previous[field]);
  }

  return {
    vertex: shownSteps.map((step) => columnOf(step, "potential")),
    arc: shownSteps.map((step) => columnOf(step, "reduced")),
  };
}

/**
 * @param {string} heading
 * @param {string[]} values
 * @returns {Column}
 */
const plainColumn = (heading, values) => ({ heading, cellAt: (i) => values[i] });

/**
 * @param {Node | string} heading
 * @param {string[]} values
 * @param {string[]} previousValues
 * @returns {Column}
 */
function columnMarkingChanges(heading, values, previousValues) {
  return { heading, cellAt: (i) => (values[i] === previousValues[i] ? values[i] : h("mark", {}, values[i])) };
}

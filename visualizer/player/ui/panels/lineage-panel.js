// The Lineage panel shows when each snake is born, splits, connects and ends. It can follow one snake and its kin.

import { changeDetector } from "../../core/change-detector.js";
import { h, hint, select, setChildren } from "../../core/dom.js";
import { hasNegativeArc } from "../../model/graph.js";
import { inFamilyOrder, kinOf } from "./lineage-families.js";
import { LINEAGE_KEY, LineageChart } from "./lineage-lifelines.js";

/** @import {Model} from "../../model/model.js" */

const MOST_LIFELINES = 120;
const MOST_GENERATIONS = MOST_LIFELINES / 2;

/**
 * This panel does not use `createPanel`, because a new step should only move the chart's cursor, and not rebuild the
 * chart.
 * @param {Model} model
 * @returns {Panel}
 */
export function createLineagePanel(model) {
  const snakeSelect = select("Follow a snake", [], update);
  const content = h("div");
  const optionsChanged = changeDetector();
  const chartChanged = changeDetector();
  /** @type {LineageChart | null} */
  let chart = null;

  function update() {
    const { reel, subject } = model.playback;
    if (!reel) return;
    const selectedName = subject?.kind === "snake" ? subject.id : "";
    // The selected snake can be missing from the options only if there are too many snakes to list.
    const extraName = reel.lives.size > MOST_LIFELINES ? selectedName : null;
    if (optionsChanged(reel, extraName)) listSnakes(snakeSelect, reel, selectedName);
    if (chartChanged(reel, snakeSelect.value)) redraw(reel);
    chart?.moveCursorTo(model.playback.step);
  }

  /** @param {Reel} reel */
  function redraw(reel) {
    const followed = reel.lives.get(snakeSelect.value);
    const lives = followed ? kinOf(reel, followed, MOST_GENERATIONS) : [...reel.lives.values()];
    chart = new LineageChart(model, reel, inFamilyOrder(lives.slice(0, MOST_LIFELINES)));
    setChildren(
      content,
      lives.length ? chart.element : hint("This run has no snakes."),
      lives.length > MOST_LIFELINES && tooManySnakesHint(lives.length),
      hint(LINEAGE_KEY),
    );
  }

  return {
    id: "lineage",
    label: "Lineage",
    icon: "M3 7h18M8 7l4 5h6M6 7l4 11h11",
    element: h("div", {}, snakeSelect, content),
    update,
    hasContent: () => model.switches.snakes && hasNegativeArc(model.playback.graph),
  };
}

/**
 * Fills the drop-down list with the run's earliest snakes, the selected snake, and the snake that is being followed.
 * @param {HTMLSelectElement} snakeSelect
 * @param {Reel} reel
 * @param {string} selectedName
 */
function listSnakes(snakeSelect, { lives }, selectedName) {
  const followedName = snakeSelect.value;
  const earliestNames = [...lives.keys()].slice(0, MOST_LIFELINES);
  const names = new Set([...earliestNames, selectedName, followedName].filter((name) => lives.has(name)));
  const options = [...names].map((name) => h("option", { value: name }, `Follow ${name}`));
  setChildren(snakeSelect, h("option", { value: "" }, "All snakes"), ...options);
  snakeSelect.value = names.has(followedName) ? followedName : "";
}

/** @param {number} total */
function tooManySnakesHint(total) {
  const advice = "Click any snake on the graph, and it can be followed here.";
  return hint(`The first ${MOST_LIFELINES} of ${total.toLocaleString("en")}. ${advice}`);
}

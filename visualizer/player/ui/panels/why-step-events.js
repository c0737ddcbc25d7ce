// The part of the Why panel that is shown while nothing is selected: a line for each snake, about the latest step in
// which the snakes moved.

import { h, hint, setChildren } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { MOST_ROWS, moreRowsHint } from "./omission-hints.js";
import { snakeTag } from "./subject-links.js";

/** @import {Model} from "../../model/model.js" */

const MOST_LINES_WITHOUT_SEARCH = 12;
const WORD_SEPARATORS = /[\s→,()]+/;

/**
 * @param {Model} model
 * @param {Reel} reel
 */
export function renderStepEvents(model, reel) {
  const step = model.snapshot?.moved ?? 0;
  const { moment } = reel.snapshots[step].frame;
  const introduction = hint(`Step ${step}: ${moment}. Click a snake for its reason, or any vertex or arc.`);
  const searchField = h("input", {
    type: "search",
    "aria-label": "Find a snake",
    placeholder: "Find a snake or a vertex",
    hidden: true,
  });
  const list = h("div", { "data-testid": "events" });
  const element = h("div", { class: "step-events" }, introduction, searchField, list);

  /** @param {EventGroup[]} groups */
  function showEvents(groups) {
    const fillList = () => setChildren(list, ...renderMatchingLines(model, groups, searchField.value.trim()));
    const lineCount = groups.flatMap(({ lines }) => lines).length;
    searchField.hidden = lineCount <= MOST_LINES_WITHOUT_SEARCH;
    searchField.addEventListener("input", fillList);
    fillList();
  }

  if (model.playback.graph.vertices.length && reel.whole) {
    model.ask("events", [step], showEvents, { wanted: () => element.isConnected });
  }
  return element;
}

/**
 * @param {Model} model
 * @param {EventGroup[]} groups
 * @param {string} query
 */
function renderMatchingLines(model, groups, query) {
  const elements = groups.flatMap(({ title, lines }) => {
    const matching = lines.filter((line) => matchesQuery(line, query));
    if (!matching.length) return [];
    const items = matching.slice(0, MOST_ROWS).map((line) => eventItem(model, line));
    return [
      h("h3", {}, `${title} · ${count(matching.length, "snake")}`),
      h("ol", { class: "lines" }, ...items),
      moreRowsHint(matching.length, "The search finds them."),
    ];
  });
  if (elements.length) return elements;
  return [hint(query ? "No line has that." : "No snake has moved in this step.")];
}

/**
 * @param {EventLine} line
 * @param {string} query the beginning of the snake's name, or any whole word of its line
 */
function matchesQuery({ snake, text }, query) {
  return snake.toLowerCase().startsWith(query.toLowerCase()) || text.split(WORD_SEPARATORS).includes(query);
}

/**
 * @param {Model} model
 * @param {EventLine} line
 */
function eventItem(model, { snake, text }) {
  const life = model.playback.reel?.lives.get(snake) ?? { name: snake, colour: 0 };
  return h("li", {}, snakeTag(model, life), ` ${text}`);
}

// What Why shows while nothing is chosen: a line for each snake of the latest step that moved them.

import { h, setChildren } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { andMore, hint, MOST_ROWS, snakeTag } from "./shared.js";

/** @import {Model} from "../../model/model.js" */

const SEARCHABLE = 12; // lines

/** @param {Model} model @param {EventGroup[]} groups @param {string} sought a snake's name, or any word of its line */
function listed(model, groups, sought) {
  const fits = (/** @type {EventLine} */ { snake, text }) =>
    snake.toLowerCase().startsWith(sought.toLowerCase()) || text.split(/[\s→,()]+/).includes(sought);
  const found = groups.flatMap(({ title, lines: all }) => {
    const lines = all.filter(fits);
    const line = (/** @type {EventLine} */ { snake, text }) =>
      h("li", {}, snakeTag(model, model.playback.reel?.lives.get(snake) ?? { name: snake, colour: 0 }), ` ${text}`);
    const list = h("ol", { class: "lines" }, ...lines.slice(0, MOST_ROWS).map(line));
    const heading = h("h3", {}, `${title} · ${count(lines.length, "snake")}`);
    return lines.length ? [heading, list, andMore(lines.length, "The search finds them.")] : [];
  });
  return found.length ? found : [hint(sought ? "No line has that." : "No snake has moved in this step.")];
}

/** @param {Model} model */
export function stepEvents(model) {
  const [{ reel }, step] = [model.playback, model.snapshot?.moved ?? 0];
  const search = h("input", {
    type: "search",
    "aria-label": "Find a snake",
    placeholder: "Find a snake or a vertex",
    hidden: true,
  });
  const list = h("div", { "data-testid": "events" });
  /** @param {EventGroup[]} groups */
  function show(groups) {
    const fill = () => setChildren(list, ...listed(model, groups, search.value.trim()));
    search.hidden = groups.flatMap(({ lines }) => lines).length <= SEARCHABLE;
    search.addEventListener("input", fill);
    fill();
  }
  const about = `Step ${step}: ${reel?.snapshots[step].frame.moment}. Click a snake for its reason, or any vertex or arc.`;
  const element = h("div", { class: "step-events" }, hint(about), search, list);
  if (model.playback.graph.vertices.length && reel?.whole)
    model.ask("events", [step], show, { wanted: () => element.isConnected });
  return element;
}

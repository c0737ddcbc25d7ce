// The pseudocode, and the snakes that are alive or have just gone.

import { h, row, table } from "../dom.js";
import { pathTo } from "../state/reel.js";
import { arcName, PHASES, pathName } from "../wording.js";
import { andMore, hint, MOST_ROWS, panel, snakeTag } from "./parts.js";
import { listingOf, mainListing, PROCEDURES } from "./pseudocode.js";

/** @import {Model} from "../state/model.js" */
/** @import {Navigation} from "../state/navigation.js" */

/** @param {Model} model @param {State} state @param {Snake} snake */
function snakeRow(model, state, snake) {
  const { graph } = model;
  const tail = pathTo(graph, state.tails, snake.head).slice(0, -1);
  const cells = [tail.length ? pathName(graph, tail) : "none", arcName(graph, snake.head), String(snake.length)];
  const line = row(snakeTag(model, snake), ...cells, snake.first ? "★ yes" : "no");
  for (const event of ["pointerenter", "focusin"])
    line.addEventListener(event, () => model.set({ pointedAt: snake.name }));
  for (const event of ["pointerleave", "focusout"]) {
    // Later, as this also fires in the middle of the row's own removal.
    line.addEventListener(event, () =>
      queueMicrotask(() => model.pointedAt === snake.name && model.set({ pointedAt: null })),
    );
  }
  return line;
}

/** @param {string} phase @param {Move} move */
function insideView(phase, { line, queue, more }) {
  return [
    h("h3", {}, `${PHASES[phase]}(G)`),
    listingOf(PROCEDURES[phase], line),
    h("h3", {}, phase === "expand" ? "Q, in topological order" : "Q, lowest d first"),
    h("ol", { class: "queue" }, ...queue.map((entry) => h("li", {}, entry))),
    (more > 0 || !queue.length) && hint(more ? `… and ${more} more.` : "Empty."),
  ];
}

/** @param {Navigation} navigation */
export function snakesPanel({ model }) {
  return panel(
    "Snakes",
    "snake",
    () => [model.state, model.inside],
    () => {
      const { reel, state, inside } = model;
      if (!reel || !state) return [];
      const code = listingOf(mainListing(reel), state.frame.phase);
      if (inside) return insideView(state.frame.phase, inside.moves[inside.move]);
      const rows = state.snakes.slice(0, MOST_ROWS).map((snake) => snakeRow(model, state, snake));
      const gone = state.fates.filter(({ name }) => reel.lives.get(name)?.ended === model.step);
      return [
        code,
        h("h3", {}, "Alive"),
        rows.length ? table(["Name", "Tail", "Head", "Length", "First"], rows) : hint("None: no arc is negative."),
        andMore(state.snakes.length),
        gone.length > 0 && h("h3", {}, "Gone in this step"),
        ...gone.slice(0, MOST_ROWS).map((fate) => {
          const joined = reel.lives.get(fate.name)?.joined;
          const how = joined ? `joined ${joined}` : fate.fate.replace(/expanded|connected/, "split");
          return h("span", { class: "gone" }, snakeTag(model, fate), ` ${how}`);
        }),
      ];
    },
  );
}

// The pseudocode, and the snakes that are alive or have just gone.

import { h, row, table } from "../../core/dom.js";
import { pathName } from "../../core/wording.js";
import { pathTo, vanishes } from "../../model/reel.js";
import { PATHS } from "../controls/icons.js";
import { listingOf, mainListing, PROCEDURES } from "./pseudocode.js";
import { andMore, createPanel, hint, MOST_ROWS, offStep, snakeTag } from "./shared.js";

/** @import {Model} from "../../model/model.js" */

/** @param {Model} model @param {Names} names @param {Snapshot} snapshot @param {Snake} snake */
function snakeRow(model, names, snapshot, snake) {
  const { graph } = model.playback;
  const tail = pathTo(graph, snapshot.tails, snake.head).slice(0, -1);
  const cells = [
    tail.length ? pathName(graph, names, tail) : "none",
    pathName(graph, names, [snake.head]),
    String(snake.length),
  ];
  const line = row(
    snakeTag(model, snake),
    ...cells,
    ...(model.switches.stars ? [!model.playback.reel?.whole ? "…" : snake.first ? "★ yes" : "no"] : []),
  );
  for (const event of ["pointerenter", "focusin"])
    line.addEventListener(event, () => model.updatePlayback({ hoveredSnake: snake.name }));
  for (const event of ["pointerleave", "focusout"]) {
    // Later, as this also fires in the middle of the row's own removal.
    line.addEventListener(event, () =>
      queueMicrotask(() => model.playback.hoveredSnake === snake.name && model.updatePlayback({ hoveredSnake: null })),
    );
  }
  return line;
}

/** @param {string} phase @param {string} title @param {SmallStep} step */
function procedureView(phase, title, { line, queue, more }) {
  return [
    h("h3", {}, `${title}(G)`),
    listingOf(PROCEDURES[phase], line),
    h("h3", {}, phase === "expand" ? "Q, in topological order" : "Q, lowest first"),
    h("ol", { class: "queue" }, ...queue.map((entry) => h("li", {}, entry))),
    (more > 0 || !queue.length) && hint(more ? `… and ${more} more.` : "Empty."),
  ];
}

/** @param {Model} model */
export function snakesPanel(model) {
  return createPanel(
    "Snakes",
    PATHS.snake,
    () => [model.snapshot, model.mode, model.mode.data, model.switches.stars, model.switches.snakes],
    () => {
      const [{ reel }, { snapshot, mode }] = [model.playback, model];
      if (!reel || !snapshot) return [];
      const code = listingOf(mainListing(reel), snapshot.frame.phase);
      if (mode.listing) return procedureView(mode.listing.phase, mode.listing.title, mode.listing.at);
      if (mode.headings) return [offStep(model)];
      const rows = snapshot.snakes.slice(0, MOST_ROWS).map((snake) => snakeRow(model, reel.names, snapshot, snake));
      const gone = snapshot.moves.filter(({ name }) => reel.lives.get(name)?.ended === model.playback.step);
      return [
        code,
        ...(snapshot.frame.phase === "adjust"
          ? [h("h3", {}, `${snapshot.frame.title}(G)`), listingOf(PROCEDURES.adjust, null)]
          : []),
        h("h3", {}, "Alive"),
        rows.length
          ? table(["Name", "Tail", "Head", "Length", ...(model.switches.stars ? ["First"] : [])], rows)
          : hint("None: no arc is negative."),
        andMore(snapshot.snakes.length),
        gone.length > 0 && h("h3", {}, "Gone in this step"),
        ...gone.slice(0, MOST_ROWS).map((move) => {
          const how = move.by ? `${move.outcome} by ${move.by}` : vanishes(move.outcome) ? move.outcome : "split";
          return h("span", { class: "gone" }, snakeTag(model, move), ` ${how}`);
        }),
      ];
    },
  );
}

// The Snakes panel shows the pseudocode, and the snakes that are alive or have just gone.

import { h, hint, table, tableRow } from "../../core/dom.js";
import { pathName } from "../../core/wording.js";
import { pathTo, vanishes } from "../../model/reel.js";
import { ICON_PATHS } from "../controls/icons.js";
import { lightSnakesOnHover } from "../controls/snake-hover.js";
import { createPanel } from "./create-panel.js";
import { MOST_ROWS, moreRowsHint, stepNotShownHint } from "./omission-hints.js";
import { mainListing, PROCEDURE_LISTINGS, renderListing } from "./snakes-pseudocode.js";
import { snakeTag } from "./subject-links.js";

/** @import {Model} from "../../model/model.js" */

/** @param {Model} model */
export function createSnakesPanel(model) {
  return createPanel({
    id: "snakes",
    label: "Snakes",
    icon: ICON_PATHS.snake,
    dependsOn: () => [model.snapshot, model.mode, model.mode.data, model.showsStars, model.switches.snakes],
    render: () => renderSnakes(model),
  });
}

/** @param {Model} model */
function renderSnakes(model) {
  const { snapshot, mode } = model;
  const { reel } = model.playback;
  if (!reel || !snapshot) return [];
  if (mode.listing) return renderRunningProcedure(mode.listing);
  const showsStep = !mode.headings;
  if (!showsStep) return [stepNotShownHint(model)];
  return [
    ...renderPseudocode(reel, snapshot.frame),
    ...renderLivingSnakes(model, reel, snapshot),
    ...renderGoneSnakes(model, reel, snapshot),
  ];
}

/**
 * The procedure that the user has stepped into, with its queue.
 * @param {{phase: string, title: string, at: SmallStep}} listing
 */
function renderRunningProcedure({ phase, title, at }) {
  const queueItems = at.queue.map((entry) => h("li", {}, entry));
  return [
    h("h3", {}, `${title}(G)`),
    renderListing(PROCEDURE_LISTINGS[phase], at.line),
    h("h3", {}, phase === "expand" ? "Q, in topological order" : "Q, lowest first"),
    h("ol", { class: "queue" }, ...queueItems),
    queueHint(at),
  ];
}

/** @param {SmallStep} smallStep */
function queueHint({ queue, more }) {
  if (more > 0) return hint(`… and ${more} more.`);
  return queue.length ? null : hint("Empty.");
}

/**
 * @param {Reel} reel
 * @param {Frame} frame
 */
function renderPseudocode(reel, { phase, title }) {
  const mainLoop = renderListing(mainListing(reel), phase);
  if (phase !== "adjust") return [mainLoop];
  return [mainLoop, h("h3", {}, `${title}(G)`), renderListing(PROCEDURE_LISTINGS.adjust, null)];
}

/**
 * @param {Model} model
 * @param {Reel} reel
 * @param {Snapshot} snapshot
 */
function renderLivingSnakes(model, reel, snapshot) {
  const headings = ["Name", "Tail", "Head", "Length"];
  if (model.showsStars) headings.push("First");
  const rows = snapshot.snakes.slice(0, MOST_ROWS).map((snake) => snakeRow(model, reel, snapshot, snake));
  return [
    h("h3", {}, "Alive"),
    rows.length ? table(headings, rows) : hint("None: no arc is negative."),
    moreRowsHint(snapshot.snakes.length),
  ];
}

/**
 * @param {Model} model
 * @param {Reel} reel
 * @param {Snapshot} snapshot
 * @param {Snake} snake
 */
function snakeRow(model, reel, snapshot, snake) {
  const { graph } = model.playback;
  const tail = pathTo(graph, snapshot.tails, snake.head).slice(0, -1);
  const cells = [
    snakeTag(model, snake),
    tail.length ? pathName(graph, reel.names, tail) : "none",
    pathName(graph, reel.names, [snake.head]),
    String(snake.length),
  ];
  if (model.showsStars) cells.push(firstSnakeCell(reel, snake));
  const element = tableRow(...cells);
  lightSnakesOnHover(model, element, [snake.name]);
  return element;
}

/**
 * Which snakes are first is known only once the whole run has arrived.
 * @param {Reel} reel
 * @param {Snake} snake
 */
function firstSnakeCell(reel, snake) {
  if (!reel.whole) return "…";
  return snake.first ? "★ yes" : "no";
}

/**
 * @param {Model} model
 * @param {Reel} reel
 * @param {Snapshot} snapshot
 */
function renderGoneSnakes(model, reel, snapshot) {
  const lastMoves = snapshot.moves.filter(({ name }) => reel.lives.get(name)?.ended === model.playback.step);
  if (!lastMoves.length) return [];
  const entries = lastMoves
    .slice(0, MOST_ROWS)
    .map((move) => h("span", { class: "gone" }, snakeTag(model, move), ` ${howItEnded(move)}`));
  return [h("h3", {}, "Gone in this step"), ...entries];
}

/** @param {Move} lastMove */
function howItEnded({ outcome, by }) {
  if (by) return `${outcome} by ${by}`;
  return vanishes(outcome) ? outcome : "split";
}

// The row of chips under a step's headline. Each chip is one snake's event, or a count of many events of one kind.

import { button, h } from "../../core/dom.js";
import { snakeColours } from "../../render/palette.js";
import { lightSnakesOnHover } from "./snake-hover.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {Snapshot} snapshot
 */
export function renderEventChips(model, snapshot) {
  return (snapshot.frame.chips ?? []).map((chip) =>
    chip.snake ? snakeChip(model, chip.snake, chip.text) : countChip(model, snapshot, chip),
  );
}

/**
 * A click opens the snake's reason.
 * @param {Model} model
 * @param {string} name
 * @param {string} text what follows the name
 */
function snakeChip(model, name, text) {
  const { fill, ink } = snakeColours(model.playback.reel?.lives.get(name)?.colour ?? 0);
  const label = `Snake ${name}`;
  const element = button(h("b", {}, name), () => model.select({ kind: "snake", id: name }, { panel: "why" }), {
    "aria-label": label,
    "aria-description": text,
    "data-key": label,
    style: `--snake: ${fill}; --snake-ink: ${ink}`,
  });
  element.append(h("span", {}, ` ${text}`));
  lightSnakesOnHover(model, element, [name]);
  return element;
}

/**
 * A click opens the Why panel's list of the step's events.
 * @param {Model} model
 * @param {Snapshot} snapshot
 * @param {EventChip} chip
 */
function countChip(model, { moves, snakes }, { text, outcome }) {
  const counted = outcome ? moves.filter((move) => move.outcome === outcome) : snakes;
  const names = counted.map(({ name }) => name);
  const element = button(h("span", {}, text), () => model.select(null, { panel: "why" }));
  lightSnakesOnHover(model, element, names);
  return element;
}

// The buttons by which a panel selects a snake, a vertex or an arc, and opens its story in Why.

import { button } from "../../core/dom.js";
import { snakeColours } from "../../render/palette.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {Subject} subject
 * @param {string} text
 * @param {Record<string, unknown>} attributes
 */
export function subjectLink(model, subject, text, attributes = {}) {
  const openStory = () => model.select(subject, { panel: "why" });
  return button(text, openStory, { class: "link", "data-key": `${subject.kind} ${subject.id}`, ...attributes });
}

/**
 * A link to a snake, in the snake's own colour.
 * @param {Model} model
 * @param {{name: string, colour: number}} snake
 */
export function snakeTag(model, { name, colour }) {
  const { fill, ink } = snakeColours(colour);
  const style = `background: ${fill}; color: ${ink}`;
  return subjectLink(model, { kind: "snake", id: name }, name, { class: "tag", style });
}

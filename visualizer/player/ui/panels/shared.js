// What several panels share.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren } from "../../core/dom.js";
import { skin } from "../../render/palette.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Child} from "../../core/dom.js" */

export const MOST_ROWS = 150;

/**
 * A panel that is built afresh whenever something that it depends on has changed.
 * @param {string} label in lower case, also its id
 * @param {string} icon strokes on a 24 × 24 grid
 * @param {() => unknown[]} depends
 * @param {() => Child[]} build
 * @param {Node[]} lasting controls above the part that is rebuilt
 * @returns {Panel}
 */
export function createPanel(label, icon, depends, build, ...lasting) {
  const content = h("div");
  let changed = changeDetector();
  const update = () => {
    if (changed(...depends())) setChildren(content, ...build());
  };
  // What it was waiting for is given up when it is closed, so it must ask again.
  const leave = () => {
    changed = changeDetector();
  };
  return { id: label.toLowerCase(), label, icon, element: h("div", {}, ...lasting, content), update, leave };
}

/**
 * A button that opens the story of a snake, vertex or arc.
 * @param {Model} model
 * @param {Subject} subject
 * @param {string} text
 */
export function subjectLink(model, subject, text, attributes = {}) {
  const open = () => model.select(subject, { panel: "why" });
  return button(text, open, { class: "link", "data-key": `${subject.kind} ${subject.id}`, ...attributes });
}

/** @param {Model} model @param {{name: string, colour: number}} snake */
export function snakeTag(model, { name, colour }) {
  const { fill, ink } = skin(colour);
  return subjectLink(model, { kind: "snake", id: name }, name, {
    class: "tag",
    style: `background: ${fill}; color: ${ink}`,
  });
}

/** @param {string} text */
export const hint = (text) => h("p", { class: "hint" }, text);

/** In place of what a panel says of the step, while the mode's picture is of something else. @param {Model} model */
export const offStep = ({ mode }) => hint(`This is about the snakes' step. “${mode.bar?.exit}” brings that back.`);

/** @param {number} total @param {string} advice */
export function andMore(total, advice = "", most = MOST_ROWS) {
  return total > most && hint(`… and ${(total - most).toLocaleString("en")} more. ${advice}`);
}

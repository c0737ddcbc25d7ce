// What each number on the graph says, and how much room it needs. types.d.ts explains weight, badge and boost.

import { roundedForLabel } from "../core/number-text.js";
import { estimateTextWidth } from "../geometry/text-width.js";

/** @typedef {Omit<Label, "box" | "leaderTo"> & LabelSize} UnplacedLabel */

export const LABEL_FONT_SIZE = 18;
/** The width of the ▸ between a number before a step and the number after it. */
export const ARROW_WIDTH = 7;

/** A prefix stands this much closer to its number than its own width would put it. */
const PREFIX_OVERLAP = 4;
const WEIGHT_HEIGHT = 23;
const BADGE_HEIGHT = 25;
const BADGE_PADDING = 3;
const NARROWEST_BADGE = 26;
/** The size of a text field that lies over a vertex's number. */
const FIELD_SIZE = { w: 58, h: 32 };

/**
 * The number on an arc.
 * @param {Picture} picture
 * @param {number} arc
 * @param {number} boost
 * @returns {UnplacedLabel}
 */
export function weightLabel({ arcLabels, copies, before, changedArcs, notes }, arc, boost) {
  if (notes[arc]) return { ...measure("", undefined, notes[arc], boost), changed: false };
  const oldNumber = before.arcs[arc];
  const prefix = copies[arc] ? `${copies[arc]}:` : "";
  const label = measure(prefix, oldNumber && roundedForLabel(oldNumber), roundedForLabel(arcLabels[arc]), boost);
  return { ...label, changed: changedArcs.has(arc) };
}

/**
 * The number beside a vertex.
 * @param {Picture} picture
 * @param {number} v
 * @param {number} boost
 * @returns {UnplacedLabel}
 */
export function badgeLabel(picture, v, boost) {
  const oldNumber = picture.before.vertices[v];
  const label = measure(picture.vertexPrefix, oldNumber && roundedForLabel(oldNumber), badgeText(picture, v), boost);
  const changed = picture.changedVertices.has(v);
  if (picture.fields) return { ...label, w: FIELD_SIZE.w * boost, h: FIELD_SIZE.h * boost, changed };
  const w = Math.max(label.w + BADGE_PADDING, NARROWEST_BADGE * boost);
  return { ...label, w, h: BADGE_HEIGHT * boost, changed };
}

/**
 * @param {Picture} picture
 * @param {number} v
 */
export function badgeText({ vertexLabels, light, wrong }, v) {
  const value = roundedForLabel(vertexLabels[v] ?? "");
  if (v in wrong) return `✗ ${value}, not ${roundedForLabel(wrong[v])}`;
  const fall = light?.falls?.[v];
  return fall ? `${value} ↓${roundedForLabel(fall)}` : value;
}

/**
 * Works out a label's size, and the widths of its three parts: the prefix, the old number and the number.
 * @param {string} prefix
 * @param {string | undefined} before
 * @param {string} text
 * @param {number} boost
 */
function measure(prefix, before, text, boost) {
  const fontSize = LABEL_FONT_SIZE * boost;
  const prefixWidth = prefix ? estimateTextWidth(prefix, fontSize) - PREFIX_OVERLAP * boost : 0;
  const beforeWidth = before ? estimateTextWidth(before, fontSize) + ARROW_WIDTH * boost : 0;
  const textWidth = text ? estimateTextWidth(text, fontSize) : 0;
  return {
    text,
    before,
    prefix,
    widths: [prefixWidth, beforeWidth, textWidth],
    w: prefixWidth + beforeWidth + textWidth,
    h: WEIGHT_HEIGHT * boost,
  };
}

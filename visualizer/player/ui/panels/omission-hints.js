// The hints by which a panel says that it leaves something out.

import { hint } from "../../core/dom.js";

/** @import {Model} from "../../model/model.js" */

/** A panel cuts a longer list or table off after this many rows. */
export const MOST_ROWS = 150;

/**
 * The hint under a list that was cut off. It is null if every row is shown.
 * @param {number} total
 * @param {string} advice how to get at the other rows
 * @param {number} mostRows
 */
export function moreRowsHint(total, advice = "", mostRows = MOST_ROWS) {
  if (total <= mostRows) return null;
  return hint(`… and ${(total - mostRows).toLocaleString("en")} more. ${advice}`);
}

/**
 * The hint that a panel shows in place of its content while the mode shows its own numbers rather than the step's.
 * @param {Model} model
 */
export function stepNotShownHint({ mode }) {
  return hint(`This is about the snakes' step. “${mode.bar?.exit}” brings that back.`);
}

// The buttons at the top of the Why panel, which jump to the previous or next vanishing, connection or change.

import { h } from "../../core/dom.js";
import { nearestStep } from "../../model/navigation.js";
import { joins, vanishes } from "../../model/reel.js";
import { iconButton } from "../controls/icons.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @typedef {object} JumpTarget
 * @property {string} label The buttons are named "Previous <label>" and "Next <label>". The label's first word is shown
 *   between the two buttons.
 * @property {(snapshot: Snapshot) => boolean} isIn Whether this kind of event happens in the snapshot's step.
 * @property {(snapshot: Snapshot) => Move | undefined} [moveIn] The move whose snake the jump selects.
 */

/**
 * @param {Model} model
 * @param {Reel} reel
 */
export function renderJumpButtons(model, reel) {
  const { subject, story } = model.playback;
  const targets = [moveTarget("vanishing", vanishingIn), moveTarget("connection", connectionIn)];
  if (subject) {
    const eventSnapshots = new Set(story?.events.map(({ step }) => reel.snapshots[step]));
    targets.push({ label: `change to this ${subject.kind}`, isIn: (snapshot) => eventSnapshots.has(snapshot) });
  }
  const pairs = targets.map((target) => jumpButtonPair(model, target));
  return h("div", { class: "run-to", role: "group", "aria-label": "Run to the next event" }, ...pairs);
}

/**
 * @param {string} label
 * @param {(snapshot: Snapshot) => Move | undefined} moveIn
 * @returns {JumpTarget}
 */
function moveTarget(label, moveIn) {
  return { label, isIn: (snapshot) => Boolean(moveIn(snapshot)), moveIn };
}

/** @param {Snapshot} snapshot */
function vanishingIn({ moves }) {
  return moves.find(({ outcome }) => vanishes(outcome));
}

/**
 * The step's first move of a snake that connected, or else of a snake that was caught.
 * @param {Snapshot} snapshot
 */
function connectionIn({ moves }) {
  return moves.find(({ outcome }) => outcome === "connected") ?? moves.find(({ outcome }) => joins(outcome));
}

/**
 * @param {Model} model
 * @param {JumpTarget} target
 */
function jumpButtonPair(model, target) {
  const [firstWord] = target.label.split(" ");
  return h("div", { class: "jumps" }, jumpButton(model, target, -1), firstWord, jumpButton(model, target, 1));
}

/**
 * @param {Model} model
 * @param {JumpTarget} target
 * @param {1 | -1} direction
 */
function jumpButton(model, { label, isIn, moveIn }, direction) {
  const step = nearestStep(model, direction, isIn);

  function jump() {
    if (step === null) return;
    model.goTo(step);
    const move = model.snapshot && moveIn?.(model.snapshot);
    if (move) model.select({ kind: "snake", id: move.name });
  }

  const name = direction < 0 ? `Previous ${label}` : `Next ${label}`;
  const element = iconButton(direction < 0 ? "previous" : "next", name, () => model.batch(jump));
  element.dataset.key = name;
  element.ariaDisabled = String(step === null);
  return element;
}

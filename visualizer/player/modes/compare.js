// Compare: another method's run beside the snakes, or alone while the snakes are switched off.

import { Mode } from "../model/mode.js";
import { stepPicture } from "../model/picture.js";
import { unpackReel } from "../model/reel.js";
import { keyBinding } from "../ui/controls/keyboard.js";

/** @import {Model} from "../model/model.js" */

export class CompareMode extends Mode {
  id = "comparing";
  /** @type {{comparison: Comparison | null}} */
  data = { comparison: null };

  /** @param {Model} model @param {Baseline} baseline */
  constructor(model, baseline) {
    super(model);
    this.baseline = baseline;
  }

  prepare() {
    this.model.ask("compare", [this.baseline, this.model.source], () => {}, { fail: () => {} });
  }

  start() {
    const { model } = this;
    const { source } = model;
    this.set({ comparison: null });
    if (!model.playback.graph.vertices.length) return;
    model.ask(
      "compare",
      [this.baseline, source],
      (packed) => this.set({ comparison: { ...packed, reel: { ...unpackReel(packed.reel), whole: true } } }),
      this.needing(() => model.source === source),
    );
  }

  /** @param {PlaybackChange} change */
  follow({ run, source }) {
    if (run || source) this.start();
  }

  get scene() {
    return { compare: this.baseline };
  }

  get bar() {
    const text = this.#alone?.right.title ?? "A scan is one look at one arc's weight.";
    return { title: "Compare", text, exit: "Stop comparing" };
  }

  get hasSource() {
    return this.model.switches.snakes;
  }

  /** At which a scene holds the other run. */
  get #round() {
    const { compare, round } = this.model.standingScene;
    return (compare === this.baseline ? round : null) ?? null;
  }

  /** The other run's step on screen. @param {Comparison} comparison */
  #theirStep({ reel }) {
    return Math.min(this.#round ?? this.model.playback.step, reel.snapshots.length - 1);
  }

  get #alone() {
    return this.model.switches.snakes ? null : this.data.comparison;
  }

  get lastStep() {
    const theirs = this.#round === null && this.data.comparison?.reel.snapshots.length;
    return Math.max(super.lastStep, (theirs || 1) - 1);
  }

  /** @param {Comparison} comparison */
  #theirPicture(comparison) {
    return { ...stepPicture(this.model, comparison.reel, this.#theirStep(comparison)), source: this.model.source };
  }

  picture() {
    return this.#alone ? this.#theirPicture(this.#alone) : { ...super.picture(), source: this.model.source };
  }

  get beside() {
    const { comparison } = this.data;
    if (!comparison || this.#alone) return null;
    return { ...comparison, step: this.#theirStep(comparison), picture: () => this.#theirPicture(comparison) };
  }

  /** @returns {[string, string] | null} */
  get headings() {
    return this.#alone && [this.#alone.right.title, "Weight"];
  }

  get sideview() {
    return this.#alone ? null : super.sideview;
  }

  /** @returns {Words} */
  words() {
    const [{ comparison }, { snapshot, caption }] = [this.data, this.model];
    if (!comparison || !snapshot) return super.words();
    const theirs = `${comparison.right.title}: ${comparison.reel.snapshots[this.#theirStep(comparison)].frame.text}`;
    if (caption?.text) return [caption.text, this.#round === null ? theirs : ""];
    return this.#alone ? [theirs, ""] : [`${comparison.left.title}: ${snapshot.frame.text}`, theirs];
  }
}

/** @param {Model} model */
const baselineOf = ({ mode }) => (mode instanceof CompareMode ? mode.baseline : null);

/** @param {Model} model @param {Baseline | undefined} baseline */
const compare = (model, baseline) => (baseline ? model.enterMode(new CompareMode(model, baseline)) : model.leaveMode());

/** @type {ModeDefinition} */
export const COMPARING = {
  named: (model, scene) => scene.compare && new CompareMode(model, scene.compare),
  keys: (model, { baselines }) => [
    keyBinding("c", "C", "Compare with each other method in turn", () =>
      compare(model, baselines[baselines.findIndex(([one]) => one === baselineOf(model)) + 1]?.[0]),
    ),
  ],
  teaching: (model, { baselines }) =>
    baselines.map(([baseline, label]) => ({
      label,
      group: "Compare with",
      act: () => compare(model, baselineOf(model) === baseline ? undefined : baseline),
      checked: () => baselineOf(model) === baseline,
    })),
};

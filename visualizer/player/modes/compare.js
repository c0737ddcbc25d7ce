// Compare: another method's run beside the snakes, or alone while the snakes are switched off.

import { Mode } from "../model/mode.js";
import { stepPicture } from "../model/picture.js";
import { unpack } from "../model/reel.js";
import { binding } from "../ui/controls/keyboard.js";

/** @import {Model} from "../model/model.js" */

export class Comparing extends Mode {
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
    if (!model.run.graph.vertices.length) return;
    model.ask(
      "compare",
      [this.baseline, source],
      (packed) => this.set({ comparison: { ...packed, reel: { ...unpack(packed.reel), whole: true } } }),
      this.needing(() => model.source === source),
    );
  }

  /** @param {RunChange} change */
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
    return this.model.view.snakes;
  }

  /** At which a scene holds the other run. */
  get #round() {
    const { compare, round } = this.model.standingScene;
    return (compare === this.baseline ? round : null) ?? null;
  }

  /** The other run's step on screen. @param {Comparison} comparison */
  #theirStep({ reel }) {
    return Math.min(this.#round ?? this.model.run.step, reel.states.length - 1);
  }

  get #alone() {
    return this.model.view.snakes ? null : this.data.comparison;
  }

  get lastStep() {
    const theirs = this.#round === null && this.data.comparison?.reel.states.length;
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
    const [{ comparison }, { state, caption }] = [this.data, this.model];
    if (!comparison || !state) return super.words();
    const theirs = `${comparison.right.title}: ${comparison.reel.states[this.#theirStep(comparison)].frame.text}`;
    if (caption?.text) return [caption.text, this.#round === null ? theirs : ""];
    return this.#alone ? [theirs, ""] : [`${comparison.left.title}: ${state.frame.text}`, theirs];
  }
}

/** @param {Model} model */
const baselineOf = ({ mode }) => (mode instanceof Comparing ? mode.baseline : null);

/** @param {Model} model @param {Baseline | undefined} baseline */
const compare = (model, baseline) => (baseline ? model.enter(new Comparing(model, baseline)) : model.leave());

/** @type {ModeEntry} */
export const COMPARING = {
  named: (model, scene) => scene.compare && new Comparing(model, scene.compare),
  keys: (model, { baselines }) => [
    binding("c", "C", "Compare with each other method in turn", () =>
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

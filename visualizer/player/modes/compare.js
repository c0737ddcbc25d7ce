// Compare: another method's run beside the snakes, or alone while the snakes are switched off.

import { Mode } from "../model/mode.js";
import { unpackReel } from "../model/reel.js";
import { latestScene } from "../model/scenes.js";
import { stepPicture } from "../model/step-picture.js";

/** @import {Model} from "../model/model.js" */

export class CompareMode extends Mode {
  id = "comparing";
  /** @type {{comparison: Comparison | null}} */
  data = { comparison: null };

  /**
   * @param {Model} model
   * @param {Baseline} baseline the other method
   */
  constructor(model, baseline) {
    super(model);
    this.baseline = baseline;
  }

  prefetch() {
    this.model.playback.loader.prefetch("compare", [this.baseline, this.model.source]);
  }

  onEnter() {
    this.#load();
  }

  /** @param {PlaybackChange} change */
  onPlaybackChange({ run, source }) {
    if (run || source) this.#load();
  }

  #load() {
    const { model } = this;
    const { source } = model;
    this.setData({ comparison: null });
    if (!model.playback.graph.vertices.length) return;
    /** @param {PackedComparison} packed */
    const use = (packed) => {
      // The other run comes in one part.
      const reel = { ...unpackReel(packed.reel), whole: true };
      this.setData({ comparison: { ...packed, reel } });
    };
    this.ask("compare", [this.baseline, source], use, () => model.source === source);
  }

  /** The comparison, while the other run has the main pane to itself. */
  get #soloComparison() {
    return this.model.switches.snakes ? null : this.data.comparison;
  }

  /** The round at which a caption's scene freezes the other run, or null if the other run follows the timeline. */
  get #heldRound() {
    const { compare, round } = latestScene(this.model);
    return compare === this.baseline ? (round ?? null) : null;
  }

  /** @param {Comparison} comparison */
  #otherStep({ reel }) {
    return Math.min(this.#heldRound ?? this.model.playback.step, reel.snapshots.length - 1);
  }

  /** @param {Comparison} comparison */
  #otherPicture(comparison) {
    const picture = stepPicture(this.model, comparison.reel, this.#otherStep(comparison));
    return { ...picture, source: this.model.source };
  }

  get scene() {
    return { compare: this.baseline };
  }

  get bar() {
    const text = this.#soloComparison?.right.title ?? "A scan is one look at one arc's weight.";
    return { title: "Compare", text, exit: "Stop comparing" };
  }

  picture() {
    if (this.#soloComparison) return this.#otherPicture(this.#soloComparison);
    return { ...super.picture(), source: this.model.source };
  }

  narration() {
    const usual = super.narration();
    const { comparison } = this.data;
    const { snapshot, caption } = this.model;
    if (!comparison || !snapshot) return usual;
    const otherFrame = comparison.reel.snapshots[this.#otherStep(comparison)].frame;
    const aboutOther = `${comparison.right.title}: ${otherFrame.text}`;
    if (caption?.text) return { ...usual, lead: caption.text, rest: this.#heldRound === null ? aboutOther : "" };
    if (this.#soloComparison) return { ...usual, lead: aboutOther, rest: "" };
    return { ...usual, lead: `${comparison.left.title}: ${snapshot.frame.text}`, rest: aboutOther };
  }

  get lastStep() {
    const { comparison } = this.data;
    return comparison && this.#heldRound === null ? comparison.reel.snapshots.length - 1 : undefined;
  }

  get secondRun() {
    const { comparison } = this.data;
    if (!comparison || this.#soloComparison) return undefined;
    return { ...comparison, step: this.#otherStep(comparison), picture: () => this.#otherPicture(comparison) };
  }

  get showsSource() {
    return true;
  }

  get headings() {
    return this.#soloComparison ? { vertices: this.#soloComparison.right.title, arcs: "Weight" } : undefined;
  }

  /**
   * The other method has no potentials, so there is no profile while it is shown alone. Otherwise it is the usual
   * one.
   */
  get profile() {
    return this.#soloComparison ? null : undefined;
  }
}

/** @param {Model} model */
const activeBaseline = ({ mode }) => (mode instanceof CompareMode ? mode.baseline : null);

/**
 * Switches to the next baseline. After the last baseline, it stops comparing.
 * @param {Model} model
 * @param {Baseline[]} baselines
 */
function compareWithNext(model, baselines) {
  const active = activeBaseline(model);
  const next = baselines[active ? baselines.indexOf(active) + 1 : 0];
  if (next) model.enterMode(new CompareMode(model, next));
  else model.leaveMode();
}

/**
 * @param {Model} model
 * @param {Baseline} baseline
 */
function toggle(model, baseline) {
  if (activeBaseline(model) === baseline) model.leaveMode();
  else model.enterMode(new CompareMode(model, baseline));
}

/** @type {ModeDefinition} */
export const COMPARE = {
  shortcuts(model, setup) {
    const baselines = setup.baselines.map(([baseline]) => baseline);
    return [
      {
        keys: ["c"],
        help: ["C", "Compare with each other method in turn"],
        act: () => compareWithNext(model, baselines),
      },
    ];
  },
  teachChoices: (model, setup) =>
    setup.baselines.map(([baseline, label]) => ({
      label,
      group: "Compare with",
      act: () => toggle(model, baseline),
      checked: () => activeBaseline(model) === baseline,
    })),
  fromScene: (model, scene) => (scene.compare ? new CompareMode(model, scene.compare) : null),
};

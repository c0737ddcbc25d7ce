// Free practice, one of the two modes of Try it yourself: the user chooses any potentials. All potentials start at 0.

import { approximateValue } from "../../core/number-text.js";
import { Mode } from "../../model/mode.js";
import { barePicture, changedIndices, valuesAt } from "../../model/step-picture.js";
import { attemptAt, nudged, nudgeKeys, verdictOn, withHeight } from "./potentials.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Attempt} from "./potentials.js" */

const INSTRUCTION = "Drag a vertex down in the profile, or choose one and press ↓. Can you leave no arc negative?";
/** The profile reaches this many times as deep as is needed, so that there is room to go too far. */
const EXTRA_DEPTH = 1.3;
/** A dragged vertex drops to the next lower value once the pointer is within this share of a unit of it. */
const SNAP = 0.4;

export class FreePracticeMode extends Mode {
  id = "practising";
  lastsOneCaption = true;
  /** @type {{attempt: Attempt | null, chosen: number | null}} `chosen` is the vertex that the arrow keys move. */
  data = { attempt: null, chosen: null };
  #createStepPractice;

  /**
   * @param {Model} model
   * @param {() => ActiveMode} createStepPractice
   */
  constructor(model, createStepPractice) {
    super(model);
    this.#createStepPractice = createStepPractice;
  }

  /** Whether the caption on screen started this practice, as part of a lesson. */
  get #isInLesson() {
    return Boolean(this.model.caption?.scene?.practice);
  }

  prefetch() {
    this.model.playback.loader.prefetch("practice", []);
  }

  onEnter() {
    const { graph } = this.model.playback;
    this.ask("practice", [], (practice) => {
      const zeros = graph.vertices.map(() => 0n);
      const firstArc = graph.arcs[practice.paths[0]?.[0]];
      this.setData({ attempt: attemptAt(graph, practice, zeros), chosen: firstArc?.[1] ?? null });
    });
  }

  /**
   * Leaves the mode when the run changes or the user steps away. If the new caption also asks for practice, the mode
   * stays on, so that the user keeps their potentials.
   * @param {PlaybackChange} change
   */
  onPlaybackChange({ run, place }) {
    if (run || (place && !this.#isInLesson)) this.model.leaveMode();
  }

  /** @returns {KeyBinding[]} */
  get keys() {
    return [
      nudgeKeys((direction) => this.#nudge(direction)),
      // Play would step away and lose the user's potentials. So Space only pauses, in case a lesson has played to here.
      { keys: [" "], act: () => this.model.updatePlayback({ playing: false }) },
    ];
  }

  /**
   * Selecting a vertex brings it into the profile.
   * @param {Subject | null} subject
   */
  onClick(subject) {
    if (subject?.kind !== "vertex") return;
    this.setData({ chosen: subject.id });
    this.model.select(subject);
  }

  /** @param {bigint} direction */
  #nudge(direction) {
    const { attempt, chosen } = this.data;
    if (!attempt || chosen === null) return;
    this.setData({ attempt: nudged(this.model.playback.graph, attempt, chosen, direction) });
  }

  get scene() {
    return { practice: true };
  }

  get bar() {
    const doTheSteps = { label: "Do the steps", act: () => this.model.enterMode(this.#createStepPractice()) };
    const choices = this.data.attempt?.practice.steps && !this.#isInLesson ? [doTheSteps] : [];
    return { title: "Try it yourself", text: "", choices, exit: "Stop trying" };
  }

  get headings() {
    return this.data.attempt ? { vertices: "Your potential", arcs: "Weight now" } : undefined;
  }

  picture() {
    const { attempt, chosen } = this.data;
    const { graph, reel } = this.model.playback;
    if (!attempt) return super.picture();
    const bare = barePicture(graph, reel);
    const changedArcs = changedIndices(attempt.reduced, bare.arcLabels);
    return {
      ...bare,
      key: "Vertices: your potential · Arcs: input weight ▸ weight now",
      vertexLabels: attempt.potential,
      arcLabels: attempt.reduced,
      signs: attempt.reduced,
      before: { vertices: {}, arcs: valuesAt(bare.arcLabels, changedArcs) },
      changedArcs,
      light: { vertices: chosen === null ? [] : [chosen] },
    };
  }

  /** @returns {ProfileData | undefined} */
  get profile() {
    const { attempt, chosen } = this.data;
    const { graph, reel } = this.model.playback;
    if (!attempt || !reel) return undefined;
    const { practice } = attempt;
    /** @type {DragHandler} */
    const dragHandler = {
      chosen,
      choose: (v) => this.setData({ chosen: v }),
      move: (v, potential) => {
        const height = BigInt(Math.ceil(potential * Number(practice.scale) - SNAP));
        this.setData({ attempt: withHeight(graph, attempt, v, height), chosen: v });
      },
      lowest(route) {
        const finalPotentials = reel.snapshots[reel.snapshots.length - 1].potential;
        const weightsOnRoute = route.map((arc) => reel.snapshots[0].reduced[arc]);
        const needed = Math.min(...[...finalPotentials, ...weightsOnRoute].map(approximateValue));
        return Math.min(EXTRA_DEPTH * needed, ...attempt.potential.map(approximateValue));
      },
    };
    const route = practice.cycle ? practice.paths[0] : reel.route;
    return { route, heights: attempt, snapshot: null, gap: "the arc's weight now", dragHandler };
  }

  narration() {
    const usual = super.narration();
    const { attempt } = this.data;
    const label = usual.label && { title: "Your turn", note: this.#isInLesson ? usual.label.note : "" };
    if (!attempt) return { ...usual, label };
    const captionText = this.#isInLesson ? this.model.caption?.text : "";
    return { lead: captionText || INSTRUCTION, rest: verdictOn(attempt), label };
  }
}

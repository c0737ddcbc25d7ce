// Try it yourself, freely: the user chooses any potentials, all at 0 to begin with. doing.js has the steps.

import { sizeOf } from "../../core/number-text.js";
import { Mode } from "../../model/mode.js";
import { barePicture, changedIndices } from "../../model/picture.js";
import { keyBinding } from "../../ui/controls/keyboard.js";
import { attemptAt, moved, nudged, verdictOn } from "./potentials.js";
import { StepPracticeMode } from "./step-practice.js";

/** @import {Model} from "../../model/model.js" */

const TASK = "Drag a vertex down in the profile, or choose one and press ↓. Can you leave no arc negative?";

class FreePracticeMode extends Mode {
  id = "trying";
  /** @type {{attempt: Attempt | null, chosen: number | null}} */
  data = { attempt: null, chosen: null };
  momentary = true;

  prepare() {
    this.model.ask("practice", [], () => {}, { fail: () => {} });
  }

  start() {
    const { graph } = this.model.playback;
    /** @param {Practice} task */
    const begin = (task) => {
      const zeros = graph.vertices.map(() => 0n);
      this.set({ attempt: attemptAt(graph, task, zeros), chosen: graph.arcs[task.paths[0]?.[0]]?.[1] ?? null });
    };
    this.model.ask("practice", [], begin, this.needing());
  }

  /** From one caption of an exercise to the next, the user's potentials stay. @param {PlaybackChange} change */
  follow({ run, place }) {
    if (run || (place && !this.model.caption?.scene?.practice)) this.model.leaveMode();
  }

  get scene() {
    return { practice: true };
  }

  get bar() {
    const inLesson = this.model.caption?.scene?.practice;
    const steps = {
      label: "Do the steps",
      act: () => this.model.enterMode(stepPractice(this.model, this.model.playback.step)),
    };
    const choices = this.data.attempt?.task.steps && !inLesson ? [steps] : [];
    return { title: "Try it yourself", text: "", choices, exit: "Stop trying" };
  }

  /** A vertex is brought into the profile. @param {Subject | null} subject */
  click(subject) {
    if (subject?.kind !== "vertex") return;
    this.set({ chosen: subject.id });
    this.model.select(subject);
  }

  /** @param {bigint} way down (1) or up (−1) */
  nudge(way) {
    const { attempt, chosen } = this.data;
    if (attempt && chosen !== null) this.set({ attempt: nudged(this.model.playback.graph, attempt, chosen, way) });
  }

  /** @returns {[string, string] | null} */
  get headings() {
    return this.data.attempt && ["Your potential", "Weight now"];
  }

  picture() {
    const [{ attempt, chosen }, { graph, reel }] = [this.data, this.model.playback];
    if (!attempt) return super.picture();
    const bare = barePicture(graph, reel);
    const changed = [...changedIndices(attempt.reduced, bare.arcLabels)];
    return {
      ...bare,
      key: "Vertices: your potential · Arcs: input weight ▸ weight now",
      vertexLabels: attempt.potential,
      arcLabels: attempt.reduced,
      signs: attempt.reduced,
      before: { vertices: {}, arcs: Object.fromEntries(changed.map((arc) => [arc, bare.arcLabels[arc]])) },
      light: { vertices: chosen === null ? [] : [chosen] },
    };
  }

  /** @returns {ProfileData | null} */
  get sideview() {
    const [{ attempt, chosen }, { graph, reel }] = [this.data, this.model.playback];
    if (!attempt || !reel) return super.sideview;
    const { task } = attempt;
    /** @type {DragHandler} */
    const dragHandler = {
      chosen,
      choose: (v) => this.set({ chosen: v }),
      move: (v, potential) =>
        this.set({ attempt: moved(graph, attempt, v, BigInt(Math.ceil(potential * +task.scale - 0.4))), chosen: v }),
      // There must be room to go too far.
      lowest(route) {
        const needed = [
          ...reel.snapshots[reel.snapshots.length - 1].potential,
          ...route.map((a) => reel.snapshots[0].reduced[a]),
        ];
        return Math.min(1.3 * Math.min(...needed.map(sizeOf)), ...attempt.potential.map(sizeOf));
      },
    };
    const route = task.cycle ? task.paths[0] : reel.route;
    return { route, heights: attempt, snapshot: null, gap: "the arc's weight now", dragHandler };
  }

  /** @returns {Words} */
  words() {
    const [{ attempt }, { caption }] = [this.data, this.model];
    return attempt ? [(caption?.scene?.practice && caption.text) || TASK, verdictOn(attempt)] : super.words();
  }

  /** @param {Frame} frame @returns {[string, string]} */
  chip(frame) {
    return ["Your turn", this.model.caption?.scene?.practice ? super.chip(frame)[1] : ""];
  }
}

/** @param {Model} model @param {number} from a step */
export const stepPractice = (model, from = 0) => new StepPracticeMode(model, () => new FreePracticeMode(model), from);

/** @param {Mode} mode */
const isTrying = (mode) => mode instanceof FreePracticeMode || mode instanceof StepPracticeMode;

/** @param {Model} model */
function toggle(model) {
  if (isTrying(model.mode)) return model.leaveMode();
  model.updatePlayback({ playing: false });
  model.enterMode(model.switches.snakes ? stepPractice(model, model.playback.step) : new FreePracticeMode(model));
}

/** @param {Model} model */
const toggleRules = (model) => model.setSwitches({ panel: model.switches.panel === "rules" ? null : "rules" });

/** @type {ModeDefinition} */
export const TRYING = {
  named: (model, scene) => (scene.exercise && stepPractice(model)) || (scene.practice && new FreePracticeMode(model)),
  keys: (model) => [
    {
      ...keyBinding("ArrowDown|ArrowUp", "↓  ↑", "When trying it yourself, move the chosen vertex", ({ key }) => {
        if (isTrying(model.mode)) model.mode.nudge(key === "ArrowDown" ? 1n : -1n);
      }),
      applies: () => isTrying(model.mode),
    },
    {
      ...keyBinding("r", "R", "The rule card", () => toggleRules(model)),
      whileTyping: () => Boolean(document.activeElement?.closest(".potential-fields")),
    },
  ],
  teaching: (model) => [
    { label: "Try it yourself", act: () => toggle(model), checked: () => isTrying(model.mode) },
    { label: "Rule card", act: () => toggleRules(model), checked: () => model.switches.panel === "rules" },
  ],
};

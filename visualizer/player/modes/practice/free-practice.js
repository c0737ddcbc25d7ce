// Try it yourself, freely: the user chooses any potentials, all at 0 to begin with. doing.js has the steps.

import { sizeOf } from "../../core/number-text.js";
import { Mode } from "../../model/mode.js";
import { barePicture, differences } from "../../model/picture.js";
import { binding } from "../../ui/controls/keyboard.js";
import { attemptAt, moved, nudged, verdictOn } from "./potentials.js";
import { Doing } from "./step-practice.js";

/** @import {Model} from "../../model/model.js" */

const TASK = "Drag a vertex down in the profile, or choose one and press ↓. Can you leave no arc negative?";

class Trying extends Mode {
  id = "trying";
  /** @type {{attempt: Attempt | null, chosen: number | null}} */
  data = { attempt: null, chosen: null };
  momentary = true;

  prepare() {
    this.model.ask("practice", [], () => {}, { fail: () => {} });
  }

  start() {
    const { graph } = this.model.run;
    /** @param {Practice} task */
    const begin = (task) => {
      const zeros = graph.vertices.map(() => 0n);
      this.set({ attempt: attemptAt(graph, task, zeros), chosen: graph.arcs[task.paths[0]?.[0]]?.[1] ?? null });
    };
    this.model.ask("practice", [], begin, this.needing());
  }

  /** From one caption of an exercise to the next, the user's potentials stay. @param {RunChange} change */
  follow({ run, place }) {
    if (run || (place && !this.model.caption?.scene?.practice)) this.model.leave();
  }

  get scene() {
    return { practice: true };
  }

  get bar() {
    const inLesson = this.model.caption?.scene?.practice;
    const steps = { label: "Do the steps", act: () => this.model.enter(doing(this.model, this.model.run.step)) };
    const choices = this.data.attempt?.task.steps && !inLesson ? [steps] : [];
    return { title: "Try it yourself", text: "", choices, exit: "Stop trying" };
  }

  /** A vertex is brought into the profile. @param {Subject | null} subject */
  click(subject) {
    if (subject?.kind !== "vertex") return;
    this.set({ chosen: subject.id });
    this.model.examine(subject);
  }

  /** @param {bigint} way down (1) or up (−1) */
  nudge(way) {
    const { attempt, chosen } = this.data;
    if (attempt && chosen !== null) this.set({ attempt: nudged(this.model.run.graph, attempt, chosen, way) });
  }

  /** @returns {[string, string] | null} */
  get headings() {
    return this.data.attempt && ["Your potential", "Weight now"];
  }

  picture() {
    const [{ attempt, chosen }, { graph, reel }] = [this.data, this.model.run];
    if (!attempt) return super.picture();
    const bare = barePicture(graph, reel);
    const changed = [...differences(attempt.reduced, bare.arcLabels)];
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

  /** @returns {Sideview | null} */
  get sideview() {
    const [{ attempt, chosen }, { graph, reel }] = [this.data, this.model.run];
    if (!attempt || !reel) return super.sideview;
    const { task } = attempt;
    /** @type {Grip} */
    const grip = {
      chosen,
      choose: (v) => this.set({ chosen: v }),
      move: (v, potential) =>
        this.set({ attempt: moved(graph, attempt, v, BigInt(Math.ceil(potential * +task.scale - 0.4))), chosen: v }),
      // There must be room to go too far.
      lowest(route) {
        const needed = [
          ...reel.states[reel.states.length - 1].potential,
          ...route.map((a) => reel.states[0].reduced[a]),
        ];
        return Math.min(1.3 * Math.min(...needed.map(sizeOf)), ...attempt.potential.map(sizeOf));
      },
    };
    const route = task.cycle ? task.paths[0] : reel.route;
    return { route, heights: attempt, state: null, gap: "the arc's weight now", grip };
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
export const doing = (model, from = 0) => new Doing(model, () => new Trying(model), from);

/** @param {Mode} mode */
const isTrying = (mode) => mode instanceof Trying || mode instanceof Doing;

/** @param {Model} model */
function toggle(model) {
  if (isTrying(model.mode)) return model.leave();
  model.update({ playing: false });
  model.enter(model.view.snakes ? doing(model, model.run.step) : new Trying(model));
}

/** @param {Model} model */
const toggleRules = (model) => model.set({ panel: model.view.panel === "rules" ? null : "rules" });

/** @type {ModeEntry} */
export const TRYING = {
  named: (model, scene) => (scene.exercise && doing(model)) || (scene.practice && new Trying(model)),
  keys: (model) => [
    {
      ...binding("ArrowDown|ArrowUp", "↓  ↑", "When trying it yourself, move the chosen vertex", ({ key }) => {
        if (isTrying(model.mode)) model.mode.nudge(key === "ArrowDown" ? 1n : -1n);
      }),
      applies: () => isTrying(model.mode),
    },
    {
      ...binding("r", "R", "The rule card", () => toggleRules(model)),
      whileTyping: () => Boolean(document.activeElement?.closest(".potential-fields")),
    },
  ],
  teaching: (model) => [
    { label: "Try it yourself", act: () => toggle(model), checked: () => isTrying(model.mode) },
    { label: "Rule card", act: () => toggleRules(model), checked: () => model.view.panel === "rules" },
  ],
};

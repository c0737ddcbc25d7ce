// Step into: an Expand, a Connect or the last Dijkstra, in small steps of one scan or one comparison.

import { Mode } from "../model/mode.js";
import { barePicture, labelsOfDAndEll } from "../model/step-picture.js";

/** @import {Model} from "../model/model.js" */

class StepIntoMode extends Mode {
  id = "stepping-into";
  lastsOneCaption = true;
  /** @type {{index: number, procedure: SmallSteps | null}} `index` is that of the small step on screen. */
  data = { index: 0, procedure: null };

  /**
   * @param {Model} model
   * @param {number} step the step whose procedure is shown
   * @param {number} index
   * @param {boolean} held A caption shows this one small step as a still picture, so Next and Previous leave it.
   */
  constructor(model, step, index, held = false) {
    super(model);
    this.data = { index, procedure: null };
    this.step = step;
    this.held = held;
  }

  get #isLastDijkstra() {
    return phaseAt(this.model, this.step) === "done";
  }

  /** The index of the small step on screen. It is capped, as the user may have pressed Next before the list arrived. */
  get #index() {
    const { index, procedure } = this.data;
    return procedure ? Math.min(index, procedure.steps.length - 1) : index;
  }

  prefetch() {
    const { loader } = this.model.playback;
    if (this.#isLastDijkstra) loader.prefetch("last_dijkstra", [this.model.source]);
    else loader.prefetch("small_steps", [this.step]);
  }

  onEnter() {
    this.#load();
  }

  /** @param {PlaybackChange} change */
  onPlaybackChange({ run, place, source }) {
    if (run || place) {
      this.model.leaveMode();
    } else if (source && this.#isLastDijkstra) {
      this.setData({ procedure: null, index: this.held ? this.data.index : 0 });
      this.#load();
    }
  }

  #load() {
    const { source } = this.model;
    /** @param {SmallSteps} procedure */
    const use = (procedure) => this.setData({ procedure });
    if (this.#isLastDijkstra) this.ask("last_dijkstra", [source], use, () => this.model.source === source);
    else this.ask("small_steps", [this.step], use);
  }

  /** @param {1 | -1} direction */
  onStep(direction) {
    const { procedure } = this.data;
    const index = this.#index + direction;
    if (this.held || index < 0) return false;
    if (procedure && index >= procedure.steps.length) this.model.leaveMode();
    else this.setData({ index });
    return true;
  }

  get inSmallSteps() {
    return !this.held;
  }

  /** The snakes are drawn as they were before this step, so that they make their move when the user steps out. */
  get snakesStep() {
    return this.#isLastDijkstra ? this.step : this.step - 1;
  }

  get scene() {
    return { small_step: this.data.index };
  }

  get bar() {
    const procedure = this.#isLastDijkstra ? "the last Dijkstra" : this.model.snapshot?.frame.title;
    const text = this.held ? "" : "Next step makes one move.";
    return { title: `Inside ${procedure}`, text, exit: "Step out" };
  }

  get showsSource() {
    return this.#isLastDijkstra && !this.held;
  }

  get headings() {
    if (!this.#isLastDijkstra) return { vertices: "d", arcs: "ℓ" };
    if (this.listing?.at.line === "back") return { vertices: "Distance", arcs: "Input" };
    return { vertices: "Reduced distance", arcs: "Reduced" };
  }

  get listing() {
    const { procedure } = this.data;
    if (!procedure) return undefined;
    return { phase: phaseAt(this.model, this.step), title: procedure.title, at: procedure.steps[this.#index] };
  }

  picture() {
    const { procedure } = this.data;
    const { graph, reel } = this.model.playback;
    // Until the small steps arrive we show the bare graph, as the usual picture would give the step's outcome away.
    if (!procedure || !reel) return barePicture(graph, reel);

    const before = reel.snapshots[this.step - 1];
    const start = this.#isLastDijkstra ? graph.vertices.map(() => "∞") : before.d;
    const { values, replaced } = valuesAfter(start, procedure.steps, this.#index);
    const { arc, vertex, line } = procedure.steps[this.#index];
    const picture = {
      ...barePicture(graph, reel),
      vertexLabels: values,
      changedVertices: new Set(Object.keys(replaced).map(Number)),
      light: { arcs: arc === undefined ? [] : [arc], vertices: vertex === undefined ? [] : [vertex] },
    };
    if (!this.#isLastDijkstra) {
      return {
        ...picture,
        ...labelsOfDAndEll({ d: values, weight: before.weight }),
        key: "Vertices: d, their fall in this iteration · Arcs: ℓ; the faded ones are not used",
        strong: new Set(procedure.subgraph),
        groups: procedure.zeroCycles,
      };
    }

    const { source } = this.model;
    const distance = `distance from ${reel.names.vertices[source]}`;
    if (line === "back") {
      const key = `Vertices: reduced ▸ real ${distance} · Arcs: input weight`;
      return { ...picture, source, key, before: { vertices: replaced, arcs: {} } };
    }
    const { reduced } = reel.snapshots[this.step];
    const key = `Vertices: reduced ${distance} · Arcs: reduced weight`;
    return { ...picture, source, key, arcLabels: reduced, signs: reduced };
  }

  narration() {
    const { label } = super.narration();
    const { procedure } = this.data;
    if (!procedure || !label) return { lead: "", rest: "", label };
    const { text } = procedure.steps[this.#index];
    const { title } = procedure;
    if (this.held) return { lead: this.model.caption?.text || text, rest: "", label: { ...label, title } };
    return { lead: text, rest: "", label: { title, note: `Move ${this.#index + 1} of ${procedure.steps.length}` } };
  }
}

/**
 * Returns `values`, each vertex's number after the small step `index`, and `replaced`, the old numbers of the vertices
 * that this small step lowered.
 * @param {string[]} start
 * @param {SmallStep[]} steps
 * @param {number} index
 */
function valuesAfter(start, steps, index) {
  const values = [...start];
  for (const { lowered = [] } of steps.slice(0, index)) {
    for (const { vertex, d } of lowered) values[vertex] = d;
  }
  const { lowered = [] } = steps[index];
  const replaced = Object.fromEntries(lowered.map(({ vertex }) => [vertex, values[vertex]]));
  for (const { vertex, d } of lowered) values[vertex] = d;
  return { values, replaced };
}

/**
 * @param {Model} model
 * @param {number} step
 */
const phaseAt = ({ playback }, step) => playback.reel?.snapshots[step]?.frame.phase ?? "";

/**
 * @param {Model} model
 * @param {number} step
 */
function hasSmallSteps(model, step) {
  const isProcedure = ["expand", "connect", "done"].includes(phaseAt(model, step));
  return isProcedure && model.playback.graph.vertices.length > 0;
}

/**
 * The step that Step into would enter, or null. That is the step on screen if it is an Expand, a Connect or the last
 * Dijkstra. Otherwise it is the next step, if that is an Expand or a Connect.
 * @param {Model} model
 */
function stepToEnter(model) {
  const { step } = model.playback;
  if (hasSmallSteps(model, step)) return step;
  if (hasSmallSteps(model, step + 1) && phaseAt(model, step + 1) !== "done") return step + 1;
  return null;
}

/** @param {Model} model */
export function stepInto(model) {
  const step = stepToEnter(model);
  if (step === null) return;
  const beat = step === model.playback.step ? model.playback.beat : 0;
  model.batch(() => {
    // The mode that is on may hold the playback at its own step, as Try it yourself does.
    model.leaveMode();
    model.goTo(step, { beat });
    model.enterMode(new StepIntoMode(model, step, 0));
    if (model.switches.panel !== "captions") model.setSwitches({ panel: "snakes" });
  });
}

/** @type {ModeDefinition} */
export const STEP_INTO = {
  shortcuts: (model) => [
    {
      keys: ["i"],
      help: ["I", "Step into a procedure, or out"],
      act: () => (model.mode instanceof StepIntoMode ? model.leaveMode() : stepInto(model)),
    },
  ],
  offer(model) {
    const { mode, playback, switches } = model;
    const step = stepToEnter(model);
    const modeIsBusy = mode.lastsOneCaption || mode.resistsScenes || mode.secondRun || mode.choices?.length;
    if (step === null || playback.step === 0 || !switches.snakes || modeIsBusy) return null;
    const procedure = phaseAt(model, step) === "done" ? "Dijkstra" : playback.reel?.snapshots[step].frame.title;
    return { label: `Step into ${procedure}`, act: () => stepInto(model) };
  },
  fromScene(model, { small_step: index }, step) {
    // After an edit to the graph, a scene may ask for a small step of a step that no longer has small steps.
    if (typeof index !== "number" || !hasSmallSteps(model, step)) return null;
    const held = model.caption?.scene?.small_step === index;
    return new StepIntoMode(model, step, index, held);
  },
};

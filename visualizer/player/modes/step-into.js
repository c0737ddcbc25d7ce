// Step into: an Expand, a Connect or the last Dijkstra, one scan and one comparison at a time.

import { BEAT, Mode } from "../model/mode.js";
import { barePicture, withDAndEll } from "../model/picture.js";
import { keyBinding } from "../ui/controls/keyboard.js";

/** @import {Model} from "../model/model.js" */
/** @import {Asking} from "../model/run-loader.js" */

/** @param {Model} model @param {number} step */
const phaseAt = ({ playback }, step) => playback.reel?.snapshots[step]?.frame.phase ?? "";

/** @param {Model} model @param {number} step */
const isEnterable = (model, step) =>
  ["expand", "connect", "done"].includes(phaseAt(model, step)) && model.playback.graph.vertices.length > 0;

/** @param {Model} model @param {number} step @param {(found: SmallSteps) => void} use @param {Asking} asking */
function askAbout(model, step, use, asking) {
  if (phaseAt(model, step) === "done") model.ask("last_dijkstra", [model.source], use, asking);
  else model.ask("small_steps", [step], use, asking);
}

class StepIntoMode extends Mode {
  id = "inside";
  /** @type {{at: number, found: SmallSteps | null}} */
  data = { at: 0, found: null };
  momentary = true;

  /**
   * @param {Model} model
   * @param {number} step
   * @param {number} at
   * @param {boolean} held by a caption, it is one still picture
   */
  constructor(model, step, at, held = false) {
    super(model);
    this.data = { at, found: null };
    this.step = step;
    this.held = held;
  }

  prepare() {
    askAbout(this.model, this.step, () => {}, { fail: () => {} });
  }

  start() {
    const { source } = this.model;
    const wanted = () => !this.#isLast || this.model.source === source;
    askAbout(this.model, this.step, (found) => this.set({ found }), this.needing(wanted));
  }

  /** @param {PlaybackChange} change */
  follow({ run, place, source }) {
    if (run || place) this.model.leaveMode();
    else if (source && this.#isLast) {
      this.set({ found: null, at: this.held ? this.data.at : 0 });
      this.start();
    }
  }

  get #isLast() {
    return phaseAt(this.model, this.step) === "done";
  }

  get #at() {
    return Math.min(this.data.at, (this.data.found?.steps.length ?? Infinity) - 1);
  }

  get scene() {
    return { small_step: this.data.at };
  }

  get bar() {
    const procedure = this.#isLast ? "the last Dijkstra" : this.model.snapshot?.frame.title;
    const text = this.held ? "" : "Next step makes one move.";
    return { title: `Inside ${procedure}`, text, exit: "Step out" };
  }

  get hasSource() {
    return this.#isLast && !this.held;
  }

  /** @param {1 | -1} direction */
  move(direction) {
    const [{ found }, at] = [this.data, this.#at + direction];
    if (this.held || at < 0) return false;
    if (at < (found?.steps.length ?? Infinity)) this.set({ at });
    else this.model.leaveMode();
    return true;
  }

  get atEnd() {
    return this.held && super.atEnd;
  }

  get pause() {
    return this.held ? super.pause : 0.7 * BEAT;
  }

  /** Coming out, the snakes make their move. */
  get position() {
    return this.#isLast ? this.step : this.step - 1;
  }

  /** @returns {[string, string]} */
  get headings() {
    if (!this.#isLast) return ["d", "ℓ"];
    return this.listing?.at.line === "back" ? ["Distance", "Input"] : ["Reduced distance", "Reduced"];
  }

  get listing() {
    const { found } = this.data;
    return found && { phase: phaseAt(this.model, this.step), title: found.title, at: found.steps[this.#at] };
  }

  picture() {
    const [{ found }, { graph, reel }, { source }] = [this.data, this.model.playback, this.model];
    if (!found || !reel) return barePicture(graph, reel); // not the step's outcome, meanwhile
    const [before, snapshot] = [reel.snapshots[this.step - 1], reel.snapshots[this.step]];
    const values = this.#isLast ? graph.vertices.map(() => "∞") : before.d.slice();
    const { arc, vertex, lowered = [], line } = found.steps[this.#at];
    for (const step of found.steps.slice(0, this.#at)) for (const one of step.lowered ?? []) values[one.vertex] = one.d;
    const was = Object.fromEntries(lowered.map((one) => [one.vertex, values[one.vertex]]));
    for (const one of lowered) values[one.vertex] = one.d;
    const picture = {
      ...barePicture(graph, reel),
      vertexLabels: values,
      changedVertices: new Set(lowered.map((one) => one.vertex)),
      light: { arcs: arc === undefined ? [] : [arc], vertices: vertex === undefined ? [] : [vertex] },
    };
    if (!this.#isLast) {
      const key = "Vertices: d, their fall in this iteration · Arcs: ℓ; the faded ones are not used";
      const unused = { strong: new Set(found.subgraph), groups: found.zeroCycles };
      return { ...picture, ...withDAndEll({ ...before, d: values }), key, ...unused };
    }
    const from = `distance from ${reel.names.vertices[source]}`;
    if (line === "back") {
      const key = `Vertices: reduced ▸ real ${from} · Arcs: input weight`;
      return { ...picture, source, key, before: { vertices: was, arcs: {} } };
    }
    const key = `Vertices: reduced ${from} · Arcs: reduced weight`;
    return { ...picture, source, key, arcLabels: snapshot.reduced, signs: snapshot.reduced };
  }

  /** @returns {Words} */
  words() {
    return this.listing ? [(this.held && this.model.caption?.text) || this.listing.at.text, ""] : ["", ""];
  }

  /** @param {Frame} frame @returns {[string, string]} */
  chip(frame) {
    const [{ found }, usual] = [this.data, super.chip(frame)];
    return found ? [found.title, this.held ? usual[1] : `Move ${this.#at + 1} of ${found.steps.length}`] : usual;
  }
}

/** The Expand, Connect or last Dijkstra on screen, or else the Expand or Connect that is next. @param {Model} model */
function enterable(model) {
  const { step } = model.playback;
  return [step, step + 1].find((at) => isEnterable(model, at) && (at === step || phaseAt(model, at) !== "done"));
}

/** @param {Model} model */
export function stepInto(model) {
  const [{ playback }, step] = [model, enterable(model)];
  if (step === undefined) return;
  model.batch(() => {
    model.goTo(step, { beat: step === playback.step ? playback.beat : 0 });
    model.enterMode(new StepIntoMode(model, step, 0));
    if (model.switches.panel !== "captions") model.setSwitches({ panel: "snakes" });
  });
}

/** @type {ModeDefinition} */
export const INSIDE = {
  // An edit may have left a scene's small step on a step that has none.
  named(model, { small_step: at }, step) {
    if (typeof at !== "number" || !isEnterable(model, step)) return null;
    return new StepIntoMode(model, step, at, model.caption?.scene?.small_step === at);
  },
  keys: (model) => [
    keyBinding("i", "I", "Step into a procedure, or out", () =>
      model.mode instanceof StepIntoMode ? model.leaveMode() : stepInto(model),
    ),
  ],
  offer(model) {
    const [{ mode, playback, switches }, step] = [model, enterable(model)];
    const busy = mode.momentary || mode.choices.length || mode.beside || !mode.yields;
    if (step === undefined || !playback.step || !switches.snakes || busy) return null;
    const procedure = phaseAt(model, step) === "done" ? "Dijkstra" : playback.reel?.snapshots[step].frame.title;
    return { label: `Step into ${procedure}`, act: () => stepInto(model) };
  },
};

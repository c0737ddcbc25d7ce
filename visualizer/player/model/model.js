// What the player is showing: the run, the view's switches, and exactly one mode. Views read it and listen; nothing here
// touches the page or works out the algorithm.

import { messageOf } from "../core/wording.js";
import { Mode } from "./mode.js";
import { BLANK } from "./picture.js";
import { Solving } from "./run-loader.js";
import { Tasks, wasStopped } from "./tasks.js";

/** @import {Answerer} from "./run-loader.js" */

/** @type {Switches} */
export const USUAL = {
  numbers: "reduced",
  snakes: true,
  stars: true,
  tree: false,
  profile: false,
  panel: null,
  presenting: false,
  textSize: 1,
  speed: 1,
  theme: "light",
};

export class Model {
  tasks = new Tasks((underway) => this.batch(() => (this.#underway = underway)));
  /** Hears of each change to the run at once, before any view does. */
  onRun = () => {};

  /** @type {Run} */ #run;
  #view = Object.freeze({ ...USUAL });
  /** @type {Mode} */ #mode = new Mode(this);
  /** @type {Message | null} */ #message = null;
  /** @type {Underway | null} */ #underway = null;
  /** @type {(() => void)[]} */ #listeners = [];
  #busy = false;
  #untold = false;
  #answerer;
  #limits;

  /** @param {Answerer} answerer @param {{vertices: number, arcs: number}} limits of a graph that is drawn */
  constructor(answerer, limits = { vertices: Infinity, arcs: Infinity }) {
    this.#answerer = answerer;
    this.#limits = limits;
    this.#run = this.#newRun(BLANK, "basic", { edition: 0, step: 0, beat: 0, awaited: null });
  }

  get run() {
    return this.#run;
  }

  get view() {
    return this.#view;
  }

  get mode() {
    return this.#mode;
  }

  get message() {
    return this.#message;
  }

  get underway() {
    return this.#underway;
  }

  get state() {
    const { reel, step } = this.#run;
    return reel?.states[Math.min(step, reel.states.length - 1)] ?? null;
  }

  get source() {
    return this.#run.graph.source ?? 0;
  }

  get drawable() {
    return this.draws(this.#run.graph);
  }

  /** @param {Graph} graph */
  draws({ vertices, arcs }) {
    return vertices.length <= this.#limits.vertices && arcs.length <= this.#limits.arcs;
  }

  /** The subject's latest event, or its first if it is yet to be born. */
  get event() {
    const { story, step } = this.#run;
    return story?.events.findLast((event) => event.step <= step) ?? story?.events[0] ?? null;
  }

  /** @returns {Caption | undefined} the one on screen */
  get caption() {
    return this.captionsAt(this.#run.step)[this.#run.beat];
  }

  /** The latest scene up to the caption on screen. @returns {Scene} */
  get standingScene() {
    const { graph, variant, step, beat } = this.#run;
    const earlier = graph.captions.filter((one) => one.variant === variant && one.step < step);
    const sofar = [...earlier.sort((a, b) => a.step - b.step), ...this.captionsAt(step).slice(0, beat + 1)];
    return sofar.findLast(({ scene }) => scene)?.scene ?? {};
  }

  /** @param {number} step */
  captionsAt(step) {
    return this.#run.graph.captions.filter((one) => one.step === step && one.variant === this.#run.variant);
  }

  /** @param {() => void} listener */
  listen(listener) {
    this.#listeners.push(listener);
  }

  /** The listeners hear of all that `act` changes as one change. @param {() => unknown} act */
  batch(act = () => {}) {
    this.#untold = true;
    if (this.#busy) return void act();
    this.#busy = true;
    try {
      act();
      while (this.#untold) {
        this.#untold = false;
        for (const listener of this.#listeners) listener();
      }
    } finally {
      this.#busy = false;
    }
    this.tasks.review();
  }

  /** @param {Partial<Switches>} changes */
  set(changes) {
    this.batch(() => (this.#view = Object.freeze({ ...this.#view, ...changes })));
  }

  /** @param {Partial<Run>} changes */
  update(changes) {
    const [was, now] = [this.#run, Object.freeze({ ...this.#run, ...changes })];
    this.batch(() => {
      this.#run = now;
      if (!this.drawable) this.leave();
      this.#mode.follow({
        opened: now.edition !== was.edition,
        run: now.edition !== was.edition || now.solving !== was.solving,
        place: now.step !== was.step || now.beat !== was.beat,
        source: now.graph.source !== was.graph.source,
      });
      this.onRun();
    });
  }

  /** The mode that was on is dropped, with all that it held. @param {Mode} mode */
  enter(mode) {
    if (!this.drawable && mode.constructor !== Mode) return;
    this.batch(() => {
      const old = this.#mode;
      this.#mode = mode;
      old.end();
      mode.start();
      this.keepWithinRun();
    });
  }

  /** Back to watching. */
  leave() {
    if (this.#mode.constructor !== Mode) this.enter(new Mode(this));
  }

  /** A mode's timeline may have gone past the run's end. */
  keepWithinRun() {
    const { lastStep } = this.#mode;
    if (this.#run.reel && this.#run.step > lastStep) this.update({ step: lastStep });
  }

  /** @param {number} step @param {{beat?: number, playing?: boolean}} also */
  go(step, { beat = 0, playing = false } = {}) {
    const { reel, light, solving, ...now } = this.#run;
    if (!reel) return;
    const within = Math.max(0, Math.min(step, this.#mode.lastStep));
    const awaited = step > within && !reel.whole ? step : null;
    this.update({
      step: within,
      beat,
      playing,
      awaited,
      light: within === now.step && beat === now.beat ? light : null,
    });
    if (awaited !== null) solving.whole();
  }

  /** @param {Subject | null} subject @param {Partial<Switches>} switches */
  examine(subject, switches = {}) {
    this.batch(() => {
      this.update({ subject, story: null, light: null, pointedAt: null });
      this.set(switches);
    });
    const [use, wanted] = [(/** @type {Story} */ story) => this.update({ story }), () => this.#run.subject === subject];
    if (subject?.kind === "snake") this.ask("snake", [subject.id], use, { wanted });
    else if (subject) this.ask(subject.kind, [subject.id], use, { wanted });
  }

  /** @param {Message | null} message */
  say(message) {
    this.batch(() => (this.#message = message));
  }

  /** @param {unknown} error */
  complain(error) {
    if (!wasStopped(error)) this.say({ text: messageOf(error), bad: true });
  }

  /** @type {Solving["ask"]} */
  ask = (topic, given, use, options) => this.#run.solving.ask(topic, given, use, options);

  /**
   * Show a graph. After an edit the step is kept, or the end if the run was at its end.
   * @param {Graph} graph
   * @param {string} variant
   * @param {number} [step] given for a new graph, as opposed to an edit; Infinity for its last
   */
  show(graph, variant, step) {
    const old = this.#run;
    const same = graph.vertices === old.graph.vertices && graph.arcs === old.graph.arcs && variant === old.variant;
    this.batch(() => {
      if (same && step === undefined && old.solving.going) {
        // The step must not move under a caption that is being typed.
        this.update({ graph, awaited: graph.captions === old.graph.captions ? old.awaited : null });
        if (graph.source !== old.graph.source) old.solving.findResult();
      } else {
        this.update(this.#newRun(graph, variant, step === undefined ? placeAfterEdit(old) : placeInNew(old, step)));
        this.#run.solving.whole(); // before the views are told, so the server solves while they paint
      }
    });
  }

  /** @param {Graph} graph @param {string} variant @param {Place} place @returns {Run} */
  #newRun(graph, variant, place) {
    const solving = new Solving(this, (question, task) => this.#answerer(graph, variant, question, task));
    const unknown = { reel: null, counts: null, result: null, halted: false, warning: "" };
    const unchosen = { subject: null, story: null, light: null, pointedAt: null };
    return Object.freeze({ graph, variant, solving, ...unknown, ...unchosen, playing: false, ...place });
  }
}

/** @typedef {Pick<Run, "edition" | "step" | "beat" | "awaited"> & Partial<Pick<Run, "playing">>} Place */

/** @param {Run} old @returns {Place} */
function placeAfterEdit({ edition, reel, step, beat, awaited, playing }) {
  const atEnd = reel ? reel.whole && step > 0 && step >= reel.states.length - 1 : awaited === Infinity;
  return { edition, step, beat, playing, awaited: atEnd ? Infinity : null };
}

/** @param {Run} old @param {number} step @returns {Place} */
function placeInNew({ edition }, step) {
  return {
    edition: edition + 1,
    beat: 0,
    ...(step === Infinity ? { step: 0, awaited: step } : { step, awaited: null }),
  };
}

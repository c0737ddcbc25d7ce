// What the player is showing: the run, the view's switches, and exactly one mode. Views read it and listen; nothing here
// touches the page or works out the algorithm.

import { messageOf } from "../core/wording.js";
import { Mode } from "./mode.js";
import { EMPTY_GRAPH } from "./picture.js";
import { RunLoader } from "./run-loader.js";
import { Tasks, wasStopped } from "./tasks.js";

/** @import {Answerer} from "./run-loader.js" */

/** @type {Switches} */
export const DEFAULT_SWITCHES = {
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
  tasks = new Tasks((underway) => this.batch(() => (this.#progress = underway)));
  /** Hears of each change to the run at once, before any view does. */
  onPlaybackChange = () => {};

  /** @type {Playback} */ #playback;
  #switches = Object.freeze({ ...DEFAULT_SWITCHES });
  /** @type {Mode} */ #mode = new Mode(this);
  /** @type {Message | null} */ #message = null;
  /** @type {TaskProgress | null} */ #progress = null;
  /** @type {(() => void)[]} */ #listeners = [];
  #busy = false;
  #untold = false;
  #answerer;
  #limits;

  /** @param {Answerer} answerer @param {{vertices: number, arcs: number}} limits of a graph that is drawn */
  constructor(answerer, limits = { vertices: Infinity, arcs: Infinity }) {
    this.#answerer = answerer;
    this.#limits = limits;
    this.#playback = this.#newRun(EMPTY_GRAPH, "basic", { openCount: 0, step: 0, beat: 0, awaitedStep: null });
  }

  get playback() {
    return this.#playback;
  }

  get switches() {
    return this.#switches;
  }

  get mode() {
    return this.#mode;
  }

  get message() {
    return this.#message;
  }

  get progress() {
    return this.#progress;
  }

  get snapshot() {
    const { reel, step } = this.#playback;
    return reel?.snapshots[Math.min(step, reel.snapshots.length - 1)] ?? null;
  }

  get source() {
    return this.#playback.graph.source ?? 0;
  }

  get drawable() {
    return this.canDraw(this.#playback.graph);
  }

  /** @param {Graph} graph */
  canDraw({ vertices, arcs }) {
    return vertices.length <= this.#limits.vertices && arcs.length <= this.#limits.arcs;
  }

  /** The subject's latest event, or its first if it is yet to be born. */
  get event() {
    const { story, step } = this.#playback;
    return story?.events.findLast((event) => event.step <= step) ?? story?.events[0] ?? null;
  }

  /** @returns {Caption | undefined} the one on screen */
  get caption() {
    return this.captionsAt(this.#playback.step)[this.#playback.beat];
  }

  /** The latest scene up to the caption on screen. @returns {Scene} */
  get standingScene() {
    const { graph, variant, step, beat } = this.#playback;
    const earlier = graph.captions.filter((one) => one.variant === variant && one.step < step);
    const sofar = [...earlier.sort((a, b) => a.step - b.step), ...this.captionsAt(step).slice(0, beat + 1)];
    return sofar.findLast(({ scene }) => scene)?.scene ?? {};
  }

  /** @param {number} step */
  captionsAt(step) {
    return this.#playback.graph.captions.filter((one) => one.step === step && one.variant === this.#playback.variant);
  }

  /** @param {() => void} listener */
  subscribe(listener) {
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
    this.tasks.stopUnwanted();
  }

  /** @param {Partial<Switches>} changes */
  setSwitches(changes) {
    this.batch(() => (this.#switches = Object.freeze({ ...this.#switches, ...changes })));
  }

  /** @param {Partial<Playback>} changes */
  updatePlayback(changes) {
    const [was, now] = [this.#playback, Object.freeze({ ...this.#playback, ...changes })];
    this.batch(() => {
      this.#playback = now;
      if (!this.drawable) this.leaveMode();
      this.#mode.follow({
        opened: now.openCount !== was.openCount,
        run: now.openCount !== was.openCount || now.loader !== was.loader,
        place: now.step !== was.step || now.beat !== was.beat,
        source: now.graph.source !== was.graph.source,
      });
      this.onPlaybackChange();
    });
  }

  /** The mode that was on is dropped, with all that it held. @param {Mode} mode */
  enterMode(mode) {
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
  leaveMode() {
    if (this.#mode.constructor !== Mode) this.enterMode(new Mode(this));
  }

  /** A mode's timeline may have gone past the run's end. */
  keepWithinRun() {
    const { lastStep } = this.#mode;
    if (this.#playback.reel && this.#playback.step > lastStep) this.updatePlayback({ step: lastStep });
  }

  /** @param {number} step @param {{beat?: number, playing?: boolean}} also */
  goTo(step, { beat = 0, playing = false } = {}) {
    const { reel, light, loader, ...now } = this.#playback;
    if (!reel) return;
    const within = Math.max(0, Math.min(step, this.#mode.lastStep));
    const awaitedStep = step > within && !reel.whole ? step : null;
    this.updatePlayback({
      step: within,
      beat,
      playing,
      awaitedStep,
      light: within === now.step && beat === now.beat ? light : null,
    });
    if (awaitedStep !== null) loader.load();
  }

  /** @param {Subject | null} subject @param {Partial<Switches>} switches */
  select(subject, switches = {}) {
    this.batch(() => {
      this.updatePlayback({ subject, story: null, light: null, hoveredSnake: null });
      this.setSwitches(switches);
    });
    const [use, wanted] = [
      (/** @type {Story} */ story) => this.updatePlayback({ story }),
      () => this.#playback.subject === subject,
    ];
    if (subject?.kind === "snake") this.ask("snake", [subject.id], use, { wanted });
    else if (subject) this.ask(subject.kind, [subject.id], use, { wanted });
  }

  /** @param {Message | null} message */
  showMessage(message) {
    this.batch(() => (this.#message = message));
  }

  /** @param {unknown} error */
  showError(error) {
    if (!wasStopped(error)) this.showMessage({ text: messageOf(error), bad: true });
  }

  /** @type {RunLoader["ask"]} */
  ask = (topic, given, use, options) => this.#playback.loader.ask(topic, given, use, options);

  /**
   * Show a graph. After an edit the step is kept, or the end if the run was at its end.
   * @param {Graph} graph
   * @param {string} variant
   * @param {number} [step] given for a new graph, as opposed to an edit; Infinity for its last
   */
  showGraph(graph, variant, step) {
    const old = this.#playback;
    const same = graph.vertices === old.graph.vertices && graph.arcs === old.graph.arcs && variant === old.variant;
    this.batch(() => {
      if (same && step === undefined && old.loader.isActive) {
        // The step must not move under a caption that is being typed.
        this.updatePlayback({ graph, awaitedStep: graph.captions === old.graph.captions ? old.awaitedStep : null });
        if (graph.source !== old.graph.source) old.loader.loadResult();
      } else {
        this.updatePlayback(
          this.#newRun(graph, variant, step === undefined ? placeAfterEdit(old) : placeInNew(old, step)),
        );
        this.#playback.loader.load(); // before the views are told, so the server solves while they paint
      }
    });
  }

  /** @param {Graph} graph @param {string} variant @param {Place} place @returns {Playback} */
  #newRun(graph, variant, place) {
    const loader = new RunLoader(this, (question, task) => this.#answerer(graph, variant, question, task));
    const unknown = { reel: null, counts: null, result: null, halted: false, warning: "" };
    const unchosen = { subject: null, story: null, light: null, hoveredSnake: null };
    return Object.freeze({ graph, variant, loader, ...unknown, ...unchosen, playing: false, ...place });
  }
}

/** @typedef {Pick<Playback, "openCount" | "step" | "beat" | "awaitedStep"> & Partial<Pick<Playback, "playing">>} Place */

/** @param {Playback} old @returns {Place} */
function placeAfterEdit({ openCount, reel, step, beat, awaitedStep, playing }) {
  const atEnd = reel ? reel.whole && step > 0 && step >= reel.snapshots.length - 1 : awaitedStep === Infinity;
  return { openCount, step, beat, playing, awaitedStep: atEnd ? Infinity : null };
}

/** @param {Playback} old @param {number} step @returns {Place} */
function placeInNew({ openCount }, step) {
  return {
    openCount: openCount + 1,
    beat: 0,
    ...(step === Infinity ? { step: 0, awaitedStep: step } : { step, awaitedStep: null }),
  };
}

// The player's store. It holds the playback, the switches and exactly one mode. The controls read it and subscribe to
// it. Nothing here touches the page or works out the algorithm.

import { messageOf } from "../core/wording.js";
import { changesBetween, EMPTY_GRAPH } from "./graph.js";
import { Mode } from "./mode.js";
import { RunLoader } from "./run-loader.js";
import { Tasks, wasStopped } from "./tasks.js";

/** @import {Answerer} from "./run-loader.js" */
/** @typedef {Pick<Playback, "openCount" | "step" | "beat" | "awaitedStep" | "playing">} Place */

/** @type {Switches} */
export const DEFAULT_SWITCHES = {
  numbers: "reduced",
  snakes: true,
  stars: true,
  tree: false,
  profile: false,
  working: false,
  welcoming: false,
  panel: null,
  presenting: false,
  textSize: 1,
  speed: 1,
  theme: "light",
};

/** @type {Place} */
const START = { openCount: 0, step: 0, beat: 0, awaitedStep: null, playing: false };

export class Model {
  tasks = new Tasks((progress) => this.batch(() => (this.#progress = progress)));
  /** A hook that is called after each change to the playback, before the subscribers are. scenes.js sets it. */
  applyScene = () => {};

  /** @type {Playback} */
  #playback;
  #switches = Object.freeze({ ...DEFAULT_SWITCHES });
  /** @type {ActiveMode} */
  #mode = new Mode(this);
  /** @type {Message | null} */
  #message = null;
  /** @type {TaskProgress | null} */
  #progress = null;
  /** @type {(() => void)[]} */
  #subscribers = [];
  #inBatch = false;
  #dirty = false;
  #answerer;
  #limits;

  /**
   * @param {Answerer} answerer gets the answer to a question about a graph's run
   * @param {ModeDefinition[]} modes the modes that the user, a scene or a link can enter
   * @param {{vertices: number, arcs: number}} limits the size of the largest graph that is drawn
   */
  constructor(answerer, modes, limits = { vertices: Infinity, arcs: Infinity }) {
    this.modes = modes;
    this.#answerer = answerer;
    this.#limits = limits;
    this.#playback = this.#newPlayback(EMPTY_GRAPH, "basic", START);
  }

  // The state. It can be read from outside, and is changed only by the methods further down.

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

  // What follows from the state.

  /** The step on screen. It is null until the run has arrived. */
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

  /** The latest event of the subject's story up to the current step, or its first event if all of them come later. */
  get event() {
    const { story, step } = this.#playback;
    return story?.events.findLast((event) => event.step <= step) ?? story?.events[0] ?? null;
  }

  /**
   * The caption on screen.
   * @returns {Caption | undefined}
   */
  get caption() {
    return this.captionsAt(this.#playback.step)[this.#playback.beat];
  }

  /** @param {number} step */
  captionsAt(step) {
    const { graph, variant } = this.#playback;
    return graph.captions.filter((caption) => caption.step === step && caption.variant === variant);
  }

  /** @param {number} step */
  lastBeatAt(step) {
    return Math.max(0, this.captionsAt(step).length - 1);
  }

  /** The end of the timeline, as far as the run has arrived. */
  get lastStep() {
    const steps = this.#playback.reel?.snapshots.length ?? 1;
    return Math.max(steps - 1, this.#mode.lastStep ?? 0);
  }

  /** Whether there is nothing more to step to: neither a step nor a caption. */
  get atEnd() {
    const { reel, step, beat } = this.#playback;
    if (this.#mode.inSmallSteps) return false;
    if (this.caption?.scene?.last) return true;
    if (reel && !reel.whole) return false;
    return step >= this.lastStep && beat >= this.lastBeatAt(step);
  }

  /** Which numbers the graph shows. A newcomer's first picture leaves out the potentials, which are all 0 in it. */
  get numbers() {
    return this.#switches.welcoming && this.#playback.step === 0 ? "plain" : this.#switches.numbers;
  }

  /** Whether first snakes wear a star. A snake is first on a path of 𝒯, so the stars come and go with 𝒯. */
  get showsStars() {
    return this.#switches.stars && this.#switches.tree && !this.#mode.hidesRun;
  }

  /** The step whose snakes are drawn. It is the current step, unless the mode says otherwise. */
  get snakesStep() {
    return this.#mode.snakesStep ?? this.#playback.step;
  }

  // Telling the subscribers.

  /** @param {() => void} subscriber is called after each change */
  subscribe(subscriber) {
    this.#subscribers.push(subscriber);
  }

  /**
   * Runs `act`, and then tells the subscribers once, however much `act` has changed. If a subscriber makes a further
   * change, all the subscribers are told again.
   * @param {() => unknown} act
   */
  batch(act) {
    this.#dirty = true;
    if (this.#inBatch) {
      act();
      return;
    }
    this.#inBatch = true;
    try {
      act();
      while (this.#dirty) {
        this.#dirty = false;
        for (const subscriber of this.#subscribers) subscriber();
      }
    } finally {
      this.#inBatch = false;
    }
    this.tasks.stopUnwanted();
  }

  // Changing the state.

  /** @param {Partial<Switches>} changes */
  setSwitches(changes) {
    this.batch(() => {
      this.#switches = Object.freeze({ ...this.#switches, ...changes });
    });
  }

  /** @param {Partial<Playback>} changes */
  updatePlayback(changes) {
    const before = this.#playback;
    const after = Object.freeze({ ...before, ...changes });
    const opened = after.openCount !== before.openCount;
    this.batch(() => {
      this.#playback = after;
      if (!this.drawable) this.leaveMode();
      this.#mode.onPlaybackChange({
        opened,
        run: opened || after.loader !== before.loader,
        place: after.step !== before.step || after.beat !== before.beat,
        source: after.graph.source !== before.graph.source,
      });
      this.applyScene();
    });
  }

  /**
   * Replaces the current mode, which is dropped with all its data. A graph that is too large to draw can only be
   * watched, so no other mode is entered for it.
   * @param {ActiveMode} mode
   */
  enterMode(mode) {
    if (!this.drawable && !isWatching(mode)) return;
    this.batch(() => {
      const previous = this.#mode;
      this.#mode = mode;
      previous.onExit();
      mode.onEnter();
      this.keepStepOnTimeline();
    });
  }

  /** Goes back to watching. */
  leaveMode() {
    if (!isWatching(this.#mode)) this.enterMode(new Mode(this));
  }

  /** Moves back to the last step if the current step is past it. That happens when a mode's longer timeline ends. */
  keepStepOnTimeline() {
    const { reel, step } = this.#playback;
    if (reel && step > this.lastStep) this.updatePlayback({ step: this.lastStep });
  }

  /**
   * Goes to a step. If that step has not arrived yet, the playback goes as far as it can, and moves on as more arrives.
   * @param {number} wantedStep Infinity for the last
   * @param {{beat?: number, playing?: boolean}} options
   */
  goTo(wantedStep, { beat = 0, playing = false } = {}) {
    const before = this.#playback;
    if (!before.reel) return;
    const step = Math.max(0, Math.min(wantedStep, this.lastStep));
    const mustWait = wantedStep > step && !before.reel.whole;
    const stays = step === before.step && beat === before.beat;
    this.updatePlayback({
      step,
      beat,
      playing,
      awaitedStep: mustWait ? wantedStep : null,
      light: stays ? before.light : null,
      hoveredSnakes: stays ? before.hoveredSnakes : null,
    });
    if (mustWait) before.loader.load();
  }

  /**
   * Selects a snake, a vertex or an arc, and asks for its story.
   * @param {Subject | null} subject
   * @param {Partial<Switches>} switches to set at the same time
   */
  select(subject, switches = {}) {
    this.batch(() => {
      this.updatePlayback({ subject, story: null, light: null, hoveredSnakes: null });
      this.setSwitches(switches);
    });
    if (!subject) return;
    /** @param {Story} story */
    const use = (story) => this.updatePlayback({ story });
    const wanted = () => this.#playback.subject === subject;
    // The two calls differ only in their types: a snake's id is a name, and the others' is a number.
    if (subject.kind === "snake") this.ask("snake", [subject.id], use, { wanted });
    else this.ask(subject.kind, [subject.id], use, { wanted });
  }

  /** @param {Message | null} message */
  showMessage(message) {
    this.batch(() => {
      this.#message = message;
    });
  }

  /**
   * Shows an error's message. Work that was stopped has not failed, so its AbortError is not shown.
   * @param {unknown} error
   */
  showError(error) {
    if (!wasStopped(error)) this.showMessage({ text: messageOf(error), bad: true });
  }

  /**
   * Asks Python a question about the run on screen.
   * @type {RunLoader["ask"]}
   */
  ask = (topic, given, use, options) => this.#playback.loader.ask(topic, given, use, options);

  /**
   * Shows a graph, and loads its run. After an edit the step is kept, or the end if the run was at its end.
   * @param {Graph} graph
   * @param {string} variant
   * @param {number} [step] is given for a graph that is opened rather than edited; Infinity is its last step
   */
  showGraph(graph, variant, step) {
    const before = this.#playback;
    const changes = changesBetween(before.graph, graph);
    const isEdit = step === undefined;
    const keepsRun = isEdit && !changes.structure && variant === before.variant && before.loader.isActive;
    this.batch(() => {
      if (keepsRun) {
        // An edit to the captions cancels any wait for a step, so that the step does not move while the user types.
        this.updatePlayback({ graph, awaitedStep: changes.captions ? null : before.awaitedStep });
        if (changes.source) before.loader.loadResult();
      } else {
        const place = isEdit ? placeAfterEdit(before) : placeAfterOpening(before, step);
        this.updatePlayback(this.#newPlayback(graph, variant, place));
        // Loading starts before the subscribers are told, so that Python solves while they paint.
        this.#playback.loader.load();
      }
    });
  }

  /**
   * @param {Graph} graph
   * @param {string} variant
   * @param {Place} place
   * @returns {Playback}
   */
  #newPlayback(graph, variant, place) {
    return Object.freeze({
      graph,
      variant,
      loader: new RunLoader(this, (question, task) => this.#answerer(graph, variant, question, task)),
      reel: null,
      counts: null,
      result: null,
      halted: false,
      warning: "",
      subject: null,
      story: null,
      light: null,
      hoveredSnakes: null,
      deciding: null,
      ...place,
    });
  }
}

/** @param {Mode} mode */
const isWatching = (mode) => mode.constructor === Mode;

/**
 * @param {Playback} before
 * @returns {Place}
 */
function placeAfterEdit({ openCount, reel, step, beat, awaitedStep, playing }) {
  const wasAtEnd = reel ? reel.whole && step > 0 && step >= reel.snapshots.length - 1 : awaitedStep === Infinity;
  return { openCount, step, beat, playing, awaitedStep: wasAtEnd ? Infinity : null };
}

/**
 * @param {Playback} before
 * @param {number} step
 * @returns {Place}
 */
function placeAfterOpening(before, step) {
  const place = { ...START, openCount: before.openCount + 1 };
  return step === Infinity ? { ...place, awaitedStep: Infinity } : { ...place, step };
}

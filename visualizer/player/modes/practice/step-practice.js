// Step practice, one of the two modes of Try it yourself: the user sets the potentials that each Expand and Connect
// leaves. Each Expand or Connect is one turn. At the last turn the user says how the run ends.

import { approximateValue } from "../../core/number-text.js";
import { changesBetween } from "../../model/graph.js";
import { Mode } from "../../model/mode.js";
import { barePicture, REDUCED_KEY } from "../../model/step-picture.js";
import { toggleRuleCard } from "../../ui/panels/rules-panel.js";
import { faultIn } from "./check-answer.js";
import { parseExact, spellExact } from "./exact-numbers.js";
import { PotentialFields } from "./potential-fields.js";
import { attemptAt, nudgeKeys } from "./potentials.js";
import { summaryOf, withTry } from "./score.js";

/** @import {Model} from "../../model/model.js" */
/** @import {RunLoader} from "../../model/run-loader.js" */
/** @import {Score} from "./score.js" */

/**
 * @typedef {object} PracticeState
 * @property {Practice | null} practice Python's answer key for every turn, or null until the key has arrived.
 * @property {number} turnIndex The index of the current turn. It is past the last turn once the user has finished.
 * @property {string[]} typed By vertex, the text in its field.
 * @property {number | null} chosen The vertex that the keys change.
 * @property {Record<number, boolean>} marks By vertex, whether its potential was right at the last Check.
 * @property {string} feedback What was last said to the user.
 * @property {number | null} faultyArc The arc at which the mistake was made.
 * @property {number | "ending" | null} hinted What the latest hint was about: a vertex, or how the run ends. The next
 *   press of the Hint button gives that answer.
 * @property {number | null} slidingFrom The step from which the snakes are about to slide.
 * @property {Score} score
 */

/** @type {Record<string, string>} */
const INSTRUCTIONS = {
  expand: "If the run goes on, Expand is next. Set the potentials that it leaves.",
  connect: "Connect is next. Set the potentials that it leaves.",
};
const STARTS_A_NUMBER = /^[-−–.,\d]$/;

/**
 * The work that the user has left unfinished on each run. It is kept so that pressing Esc by mistake loses nothing.
 * @type {WeakMap<RunLoader, PracticeState>}
 */
const unfinished = new WeakMap();

export class StepPracticeMode extends Mode {
  id = "practising";
  resistsScenes = true;
  hidesRun = true;
  tabs = ["rules"];
  /** @type {PracticeState} */
  data = {
    practice: null,
    turnIndex: 0,
    typed: [],
    chosen: null,
    marks: {},
    feedback: "",
    faultyArc: null,
    hinted: null,
    slidingFrom: null,
    score: new Map(),
  };
  /** @type {PotentialFields | null} */
  #fields = null;
  /** @type {number[]} */
  #profileRoute = [];
  #createFreePractice;
  #fromStep;
  #playbackAtStart;

  /**
   * @param {Model} model
   * @param {() => ActiveMode} createFreePractice
   * @param {number} fromStep the step after which the user takes over
   */
  constructor(model, createFreePractice, fromStep = 0) {
    super(model);
    this.#createFreePractice = createFreePractice;
    this.#fromStep = fromStep;
    this.#playbackAtStart = model.playback;
  }

  get #turns() {
    return this.data.practice?.steps?.turns ?? [];
  }

  /** @returns {Turn | undefined} undefined before the turns have arrived, and once the user has finished */
  get #turn() {
    return this.#turns[this.data.turnIndex];
  }

  /** The last step that has been done. */
  get #step() {
    return stepBefore(this.#turns, this.data.turnIndex);
  }

  get #scale() {
    return BigInt(this.data.practice?.scale ?? 1);
  }

  get #answer() {
    return this.data.typed.map((text) => parseExact(text, this.#scale));
  }

  // Entering and leaving.

  onEnter() {
    const { model } = this;
    model.select(null, { panel: model.switches.panel === "rules" ? "rules" : null });
    this.ask("practice", [], (practice) => this.#begin(practice));
  }

  /** @param {Practice} practice */
  async #begin(practice) {
    const { model } = this;
    const arrived = await model.playback.loader.load();
    if (!arrived || this.signal.aborted) return;
    // Python gives no turns for a graph that is too large to do by hand.
    if (!practice.steps) return model.enterMode(this.#createFreePractice());

    const { turns } = practice.steps;
    const earlier = unfinished.get(model.playback.loader);
    if (earlier && stepBefore(turns, earlier.turnIndex) === this.#fromStep) return this.setData(earlier);
    const nextTurn = turns.findIndex(({ step, vertices }) => step > this.#fromStep && vertices.length > 0);
    model.batch(() => {
      this.setData({ practice });
      this.#goToTurn(Math.max(nextTurn, 0), "");
    });
  }

  /** @param {PlaybackChange} change */
  onPlaybackChange({ run }) {
    const { model } = this;
    if (run) {
      // An edit to the graph ends the practice. If only the variant has changed, the practice starts again.
      if (changesBetween(this.#playbackAtStart.graph, model.playback.graph).structure) model.leaveMode();
      else this.#startAgain();
    } else if (this.data.practice && model.playback.step !== this.#step) {
      model.goTo(this.#step);
    }
  }

  onExit() {
    super.onExit();
    this.#fields?.element.remove();
    const { loader } = this.#playbackAtStart;
    if (this.#turn) unfinished.set(loader, this.data);
    else if (this.data.practice) unfinished.delete(loader);
  }

  #startAgain() {
    this.model.enterMode(new StepPracticeMode(this.model, this.#createFreePractice));
  }

  /**
   * @param {number} turnIndex
   * @param {string} feedback
   */
  #goToTurn(turnIndex, feedback) {
    const { model } = this;
    const step = stepBefore(this.#turns, turnIndex);
    const typed = [...(model.playback.reel?.snapshots[step].potential ?? [])];
    model.batch(() => {
      this.setData({ turnIndex, typed, feedback, marks: {}, faultyArc: null, hinted: null, slidingFrom: null });
      model.goTo(step);
    });
  }

  // Input.

  /** @returns {KeyBinding[]} */
  get keys() {
    return [
      {
        keys: ({ key, ctrlKey, metaKey }) => STARTS_A_NUMBER.test(key) && !ctrlKey && !metaKey,
        help: ["Digits  −", "Type the chosen vertex's potential"],
        act: ({ key }) => this.#startTyping(key),
      },
      nudgeKeys((direction) => this.nudge(direction)),
      // No number has an R in it, so the rule card opens from a vertex's field too.
      {
        keys: ["r"],
        help: ["R", "The rule card"],
        whileTyping: () => Boolean(this.#fields?.hasFocus),
        act: () => toggleRuleCard(this.model),
      },
      // The keys that would move through the run do nothing here, because only a right answer may move the run on.
      { keys: [" ", "Home", "End", "[", "]"], act: () => {} },
    ];
  }

  /**
   * Next and Previous do nothing here. Only at the end of a lesson may Next go on to the next lesson.
   * @param {1 | -1} direction
   */
  onStep(direction) {
    return direction < 0 || !this.model.atEnd;
  }

  /** @param {Subject | null} subject */
  onClick(subject) {
    if (subject?.kind === "vertex") this.#fields?.focus(subject.id);
  }

  /** @param {string} key was pressed while no field had the focus */
  #startTyping(key) {
    const { chosen } = this.data;
    if (!this.#turn) return;
    if (chosen === null) return this.model.showMessage({ text: "Click a vertex first, and then type its potential." });
    this.#fields?.focus(chosen);
    this.type(chosen, key);
  }

  /** @param {number} v */
  choose(v) {
    this.setData({ chosen: v });
  }

  /**
   * @param {number} v
   * @param {string} text
   */
  type(v, text) {
    const { typed, hinted } = this.data;
    const marks = { ...this.data.marks };
    delete marks[v];
    this.setData({ typed: typed.with(v, text), marks, chosen: v, hinted: hinted === v ? null : hinted });
  }

  /** @param {bigint} direction 1 for up, and −1 for down */
  nudge(direction) {
    const { chosen } = this.data;
    if (!this.#turn || chosen === null) return;
    const height = (this.#answer[chosen] ?? 0n) + direction * this.#scale;
    this.type(chosen, spellExact(height, this.#scale));
  }

  // The four buttons.

  /** @returns {Choice[]} */
  get choices() {
    if (!this.data.practice) return [];
    if (!this.#turn) return [{ label: "Do it again", act: () => this.#startAgain() }];
    return [
      { label: "Check", act: () => this.check() },
      { label: this.data.hinted === null ? "Hint" : "Show the answer", act: () => this.#help() },
      { label: "The run is done", act: () => this.#claimEnding("done") },
      { label: "A negative cycle has closed", act: () => this.#claimEnding("cycle") },
    ];
  }

  check() {
    const turn = this.#turn;
    if (!turn) return;
    const answer = this.#answer;
    const unreadable = answer.indexOf(null);
    if (unreadable >= 0) return this.#askForNumber(unreadable);
    if (!turn.vertices.length) {
      this.#recordTry(false);
      return this.setData({ feedback: "✗ No step comes next: the run ends here. Say how." });
    }

    const before = this.model.playback.reel?.snapshots[this.#step].potential ?? [];
    /** @param {number} v */
    const wasChanged = (v) => answer[v] !== parseExact(before[v], this.#scale);
    const fault = faultIn(turn, answer, wasChanged);
    this.#recordTry(!fault, fault?.wrong?.mistake);
    if (!fault) return this.#accept(turn);

    const { marks, marking, wrong } = fault;
    // Without a known mistake, show the sum that gives the right value, or only a hint if the vertex is untouched.
    const explanation = wrong?.text ?? (wasChanged(marking.vertex) ? marking.sum : marking.hint);
    this.setData({ marks, chosen: marking.vertex, faultyArc: wrong?.arc ?? null, feedback: `✗ ${explanation}` });
  }

  /** @param {number} v */
  #askForNumber(v) {
    const name = this.model.playback.graph.vertices[v];
    const needed =
      this.#scale === 1n
        ? "a whole number, such as −3"
        : "an exact number, such as −0.25 or −1/3, that the weights can add up to";
    this.setData({ chosen: v, feedback: `✗ ${name} needs ${needed}.` });
  }

  /** @param {Turn} turn */
  #accept(turn) {
    const sentence = this.model.playback.reel?.snapshots[turn.step].frame.text;
    // Snakes slide only between neighbouring steps. The step before this turn's may be an Adjust-Weights, which the
    // user skips, so we show that step's snakes first.
    this.setData({ slidingFrom: turn.step - 1 });
    this.#goToTurn(this.data.turnIndex + 1, `✓ Right. ${sentence}`);
  }

  /** @param {"done" | "cycle"} ending */
  #claimEnding(ending) {
    if (!this.#turn) return;
    const { right, text } = this.#turn[ending];
    // Some claims are neither right nor wrong yet, and those cost nothing.
    if (right === null) return this.setData({ feedback: text });
    this.#recordTry(right);
    if (right) this.#goToTurn(this.#turns.length, `✓ ${text}`);
    else this.setData({ feedback: `✗ ${text}` });
  }

  /** The first press gives a hint, and the second press gives the answer. Either press costs the turn's point. */
  #help() {
    const turn = this.#turn;
    if (!turn) return;
    const { hinted } = this.data;
    if (!turn.vertices.length) {
      const ending = turn.cycle.right ? turn.cycle : turn.done;
      this.#recordTry(false);
      return this.setData({ feedback: hinted === null ? turn.hint : ending.text, hinted: "ending" });
    }

    const fault = faultIn(turn, this.#answer);
    if (!fault) return this.setData({ feedback: "Nothing needs changing. Press Check." });
    const { vertex, right, hint, sum } = fault.marking;
    this.#recordTry(false);
    if (hinted !== vertex) return this.setData({ chosen: vertex, faultyArc: null, feedback: hint, hinted: vertex });
    this.type(vertex, spellExact(BigInt(right), this.#scale));
    this.setData({ feedback: sum, hinted: null });
  }

  /**
   * @param {boolean} right
   * @param {string} [mistake]
   */
  #recordTry(right, mistake) {
    const { score, turnIndex } = this.data;
    this.setData({ score: withTry(score, turnIndex, right, mistake) });
  }

  // What is shown.

  get scene() {
    return { exercise: true };
  }

  get bar() {
    const choices = [{ label: "Any potentials", act: () => this.model.enterMode(this.#createFreePractice()) }];
    return { title: "Try it yourself", text: "", choices, exit: "Stop trying" };
  }

  get headings() {
    return { vertices: "Your potential", arcs: "Weight" };
  }

  get snakesStep() {
    return this.data.slidingFrom ?? this.#step;
  }

  /** @param {GraphPane} pane */
  createOverlay({ graphView, frame }) {
    const fields = new PotentialFields(graphView, this);
    frame.after(fields.element);
    this.#fields = fields;
    return { update: () => fields.update(this.#turn ? this.data : null) };
  }

  picture() {
    const { graph, reel } = this.model.playback;
    const { practice, typed, chosen, faultyArc } = this.data;
    const bare = barePicture(graph, reel);
    if (!reel || !practice) return bare;

    const snapshot = reel.snapshots[this.snakesStep];
    const picture = { ...bare, snapshot, stars: false, vertexLabels: typed };
    if (!this.#turn) {
      const { reduced, frame } = snapshot;
      return { ...picture, key: REDUCED_KEY, arcLabels: reduced, signs: reduced, cycle: frame.cycle ?? [] };
    }

    // Each arc shows its input weight, which the user adds to a potential. In brackets it also shows the number whose
    // sign says whether this procedure may cross the arc.
    const isExpand = this.#turn.phase === "expand";
    const signs = isExpand ? snapshot.reduced : snapshot.weight;
    /** @type {Changes} */
    const notes = {};
    for (const [arc, input] of bare.arcLabels.entries()) {
      if (signs[arc] !== input) notes[arc] = `${input} [${signs[arc]}]`;
    }
    return {
      ...picture,
      key: `Vertices: your potential · Arcs: input weight [${isExpand ? "reduced weight" : "ℓ"}, if that differs]`,
      signs,
      notes,
      fields: true,
      light: { vertices: chosen === null ? [] : [chosen], arcs: faultyArc === null ? [] : [faultyArc] },
    };
  }

  /** @returns {ProfileData | null} */
  get profile() {
    const { practice, chosen } = this.data;
    const { graph, reel } = this.model.playback;
    if (!this.model.switches.profile || !practice?.steps || !reel) return null;
    /** @type {DragHandler} */
    const dragHandler = {
      chosen,
      choose: (v) => this.choose(v),
      move: (v, potential) => {
        const height = Math.min(0, Math.round(potential * Number(this.#scale)));
        this.type(v, spellExact(BigInt(height), this.#scale));
      },
      // Use the sum of the negative weights, because the run's real lowest potential would give the answer away.
      lowest: () => reel.snapshots[0].reduced.reduce((sum, weight) => sum + Math.min(0, approximateValue(weight)), 0),
    };
    const heights = this.#answer.map((height) => height ?? 0n);
    return {
      route: this.#routeThroughChosen(practice.steps, reel),
      heights: attemptAt(graph, practice, heights),
      snapshot: null,
      gap: "the arc's weight now",
      dragHandler: this.#turn ? dragHandler : null,
    };
  }

  /**
   * The route for the profile. The route changes only when the chosen vertex is not on it, so that nothing moves under
   * the pointer.
   * @param {Turns} turns
   * @param {Reel} reel
   */
  #routeThroughChosen({ routes }, reel) {
    const { chosen } = this.data;
    const { arcs } = this.model.playback.graph;
    /** @param {number} arc */
    const hasChosen = (arc) => chosen === null || arcs[arc][0] === chosen || arcs[arc][1] === chosen;
    if (!this.#profileRoute.some(hasChosen)) {
      const firstHead = arcs[reel.snapshots[this.#step].snakes[0]?.head];
      this.#profileRoute = routes[chosen ?? firstHead?.[1] ?? 0];
    }
    return this.#profileRoute;
  }

  narration() {
    const { practice, feedback, score, turnIndex } = this.data;
    const turn = this.#turn;
    if (!practice?.steps) return { lead: "", rest: "", label: this.model.snapshot && { title: "Your turn", note: "" } };
    if (!turn)
      return { lead: summaryOf(score, practice.steps), rest: feedback, label: { title: "Finished", note: "" } };

    const connectsDone = this.#turns.slice(0, turnIndex).filter(({ phase }) => phase === "connect").length;
    const title = turn.phase === "expand" ? "Your Expand" : "Your Connect";
    const label = { title, note: `Iteration ${connectsDone + 1}` };
    const instruction = INSTRUCTIONS[turn.phase];
    const lead = feedback.startsWith("✓") ? `✓ Right. ${instruction}` : feedback || instruction;
    return { lead, rest: "", label };
  }
}

/**
 * The last step that is done when a turn begins.
 * @param {Turn[]} turns
 * @param {number} turnIndex
 */
const stepBefore = (turns, turnIndex) => turns[turnIndex - 1]?.step ?? 0;

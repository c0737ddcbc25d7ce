// What the player is showing. Views read it and listen; nothing here touches the page or works out the algorithm.

import { messageOf } from "../wording.js";
import { unpack } from "./reel.js";

/** @typedef {(graph: Graph, variant: string, question: string) => Promise<unknown>} Oracle */

/** @type {Graph} */
export const BLANK = { vertices: [], arcs: [], positions: [], source: null, title: "", captions: [] };

export class Model {
  graph = BLANK;
  variant = "basic";
  /** Goes up with each graph that is new rather than edited: the cue to fit the view. */
  edition = 0;
  /** @type {Reel | null} */ reel = null;
  /** @type {Counts | null} In place of the reel, for a graph too large to draw. */ counts = null;
  /** @type {Result | null} */ result = null;
  step = 0;
  playing = false;
  speed = 1;

  /** @type {Subject | null} */ subject = null;
  /** @type {Story | null} The subject's. */ story = null;
  /** @type {string | null} */ pointedAt = null;
  /** @type {Light | null} Until the next step. */ light = null;
  /** @type {(Inside & {move: number}) | null} */ inside = null;
  /** @type {Comparison | null} */ comparison = null;
  /** @type {string | null} */ rival = null;

  predicting = false;
  /** @type {Question | null} About the next step. */ question = null;
  /** @type {Map<number, {right: boolean, text: string}>} By step. */ marks = new Map();

  /** @type {string | null} */ panel = null;
  arcLabel = "reduced";
  showTree = false;
  presenting = false;
  editing = false;
  theme = "light";
  /** @type {{text: string, bad?: boolean, stays?: boolean, progress?: number, choices?: Choice[]} | null} */
  message = null;

  /** @type {Map<string, Promise<unknown>>} */ #answers = new Map();
  /** @type {(() => void)[]} */ #listeners = [];
  #oracle;
  #limits;

  /** @param {Oracle} oracle @param {{vertices: number, arcs: number}} limits of a graph that is drawn */
  constructor(oracle, limits = { vertices: Infinity, arcs: Infinity }) {
    this.#oracle = oracle;
    this.#limits = limits;
  }

  get state() {
    return this.reel?.states[Math.min(this.step, this.reel.states.length - 1)] ?? null;
  }

  get lastStep() {
    return Math.max(this.reel?.states.length ?? 1, this.comparison?.reel.states.length ?? 1) - 1;
  }

  get source() {
    return this.graph.source ?? 0;
  }

  get drawable() {
    return this.graph.vertices.length <= this.#limits.vertices && this.graph.arcs.length <= this.#limits.arcs;
  }

  /** The subject's latest event, or its first if it is yet to be born. */
  get event() {
    const events = this.story?.events;
    return events?.findLast((event) => event.step <= this.step) ?? events?.[0] ?? null;
  }

  /** @param {number} step */
  caption(step) {
    return this.graph.captions.find((one) => one.step === step && one.variant === this.variant)?.text ?? "";
  }

  /** @param {() => void} listener */
  listen(listener) {
    this.#listeners.push(listener);
  }

  /** @param {Partial<Model>} changes */
  set(changes) {
    Object.assign(this, changes);
    for (const listener of this.#listeners) listener();
  }

  /** @param {unknown} error */
  complain(error) {
    this.set({ message: { text: messageOf(error), bad: true } });
  }

  /**
   * Each question is put once. An answer about a graph that has since changed never arrives.
   * @template T
   * @param {string} question
   * @param {(answer: T) => void} use
   * @param {(error: unknown) => void} fail
   */
  async ask(question, use, fail = (error) => this.complain(error)) {
    const answers = this.#answers;
    if (!answers.has(question)) answers.set(question, this.#oracle(this.graph, this.variant, question));
    let answer;
    try {
      answer = await answers.get(question);
    } catch (error) {
      answers.delete(question);
      if (answers === this.#answers) fail(error);
      return;
    }
    if (answers === this.#answers) use(/** @type {T} */ (answer));
  }

  /**
   * Show a graph. After an edit the step is kept, or the end if the run was at its end.
   * @param {Graph} graph
   * @param {string} variant
   * @param {number} [step] given for a new graph, as opposed to an edit
   */
  show(graph, variant, step) {
    const old = this.graph;
    const sameRun = graph.vertices === old.vertices && graph.arcs === old.arcs && variant === this.variant;
    Object.assign(this, { graph, variant });
    if (step !== undefined) {
      Object.assign(this, { step, edition: this.edition + 1, playing: false, inside: null, question: null });
    }
    if (sameRun && (this.reel || this.counts)) {
      this.set({ step: Math.min(this.step, this.lastStep) });
      if (graph.source !== old.source) this.#fromSource();
      return;
    }
    const atEnd = step === undefined && this.reel && this.step > 0 && this.step === this.lastStep;
    this.#answers = new Map();
    if (this.message?.bad && this.message.choices) this.message = null; // an offer to try the run before this one again
    Object.assign(this, { reel: null, counts: null, result: null, comparison: null, subject: null, story: null });
    this.set({ inside: null, light: null, question: null, marks: new Map(), step: atEnd ? Infinity : this.step });
    const retry = () => this.show(this.graph, this.variant);
    const fail = (/** @type {unknown} */ error) =>
      this.set({ message: { text: messageOf(error), bad: true, choices: [{ label: "Try again", act: retry }] } });
    if (this.drawable) {
      this.ask(
        "reel",
        (/** @type {PackedReel} */ packed) => {
          const reel = unpack(packed, graph.vertices.length);
          this.set({ reel, step: Math.min(this.step, reel.states.length - 1) });
        },
        fail,
      );
    } else this.ask("counts", (/** @type {Counts} */ counts) => this.set({ counts, step: 0 }), fail);
    this.#fromSource();
  }

  /** @param {Subject | null} subject */
  examine(subject) {
    this.set({ subject, story: null, light: null });
    if (!subject) return;
    this.ask(`${subject.kind} ${subject.id}`, (/** @type {Story} */ story) => {
      if (this.subject === subject) this.set({ story });
    });
  }

  /** @param {string | null} rival */
  compare(rival) {
    Object.assign(this, { rival, comparison: null });
    this.set({ step: this.reel ? Math.min(this.step, this.lastStep) : this.step });
    const source = this.source;
    if (!rival || !this.graph.vertices.length || !this.drawable) return;
    this.ask(
      `compare ${rival} ${source}`,
      (/** @type {{left: Side, right: Side & {reel: PackedReel}}} */ { left, right }) => {
        if (this.rival !== rival || this.source !== source) return;
        this.set({ comparison: { left, right, reel: unpack(right.reel, this.graph.vertices.length) } });
      },
      (error) => {
        this.rival = null;
        this.complain(error);
      },
    );
  }

  #fromSource() {
    this.result = null;
    this.compare(this.rival);
    if (!this.graph.vertices.length) return;
    this.ask(
      `result ${this.source}`,
      (/** @type {Result} */ result) => {
        if (result.source === this.source) this.set({ result });
      },
      (error) => this.message?.bad || this.complain(error),
    );
  }
}

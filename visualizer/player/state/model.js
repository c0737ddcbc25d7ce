// What the player is showing. Views read it and listen; nothing here touches the page or works out the algorithm.

import { count, messageOf } from "../wording.js";
import { practising } from "./practice.js";
import { unpack } from "./reel.js";
import { Tasks, wasStopped } from "./tasks.js";

/** @typedef {(graph: Graph, variant: string, question: string, task: Task) => Promise<unknown>} Answerer */

/** @type {Graph} */
export const BLANK = { vertices: [], arcs: [], positions: [], source: null, title: "", captions: [] };

/** @type {Partial<Record<keyof Questions, string>>} For the progress bar. */
const LABELS = {
  counts: "Solving",
  result: "Finding the distances",
  claims: "Checking the claims",
  compare: "Running the other method",
  what_if: "Looking for the deciding weight",
};

/** What belongs to one run, and goes when the graph changes. */
const noRun = () => ({
  reel: null,
  awaited: null,
  counts: null,
  result: null,
  comparison: null,
  subject: null,
  story: null,
  light: null,
  smallSteps: null,
  shrinking: null,
  practice: null,
  quiz: null,
  grades: new Map(),
});

/** The fields change through `set` alone, which tells the listeners. Any other write throws. */
export class Model {
  /** @readonly */ graph = BLANK;
  /** @readonly @type {string} */ variant = "basic";
  /** @readonly @type {number} Goes up with each graph that is new rather than edited: the cue to fit the view. */
  edition = 0;
  /** @readonly @type {Reel | null} */ reel = null;
  /** @readonly @type {Counts | null} In place of the reel, for a graph too large to draw. */ counts = null;
  /** @readonly @type {Result | null} */ result = null;
  /** @readonly @type {boolean} Was the work on the run or its result stopped, or has it failed? */ halted = false;
  /** @readonly @type {number} */ step = 0;
  /** @readonly @type {number | null} A step that is not made yet, to go to when it is. */ awaited = null;
  /** @readonly @type {number} Which of the step's captions is shown. */ beat = 0;
  /** @readonly @type {boolean} */ playing = false;
  /** @readonly @type {number} */ speed = 1;

  /** @readonly @type {Subject | null} */ subject = null;
  /** @readonly @type {Story | null} The subject's. */ story = null;
  /** @readonly @type {string | null} */ pointedAt = null;
  /** @readonly @type {Light | null} Until the next step. */ light = null;
  /** @readonly @type {(SmallSteps & {at: number, held?: boolean}) | null} `held` by a caption, it is one still picture. */ smallSteps =
    null;
  /** @readonly @type {{text: string, found: Subgraph} | null} */ shrinking = null;
  /** @readonly @type {Practising | null} */ practice = null;
  /** @readonly @type {number | null} At which a caption holds the compared run. */ round = null;
  /** @readonly @type {Baseline | null} */ baseline = null;
  /** @readonly @type {Comparison | null} */ comparison = null;

  /** @readonly @type {boolean} */ predicting = false;
  /** @readonly @type {Quiz | null} About the next step. */ quiz = null;
  /** @readonly @type {Map<number, {right: boolean, text: string}>} By step. */ grades = new Map();

  /** @readonly @type {string | null} */ panel = null;
  /** @readonly @type {Numbers} */ numbers = "reduced";
  /** @readonly @type {boolean} */ showSnakes = true;
  /** @readonly @type {boolean} */ showStars = true;
  /** @readonly @type {boolean} */ showProfile = false;
  /** @readonly @type {boolean} */ showTree = false;
  /** @readonly @type {boolean} */ presenting = false;
  /** @readonly @type {number} The presenter's. */ textSize = 1;
  /** @readonly @type {boolean} */ editing = false;
  /** @readonly @type {string} */ theme = "light";
  /** @readonly @type {Message | null} */ message = null;
  /** @readonly @type {Underway | null} */ underway = null;
  /** @readonly */ tasks = new Tasks((underway) => this.set({ underway }));

  /** @type {Map<string, {answer: Promise<unknown>, askers: (() => boolean)[]}>} */ #answers = new Map();
  /** @type {(() => void)[]} */ #listeners = [];
  /** @type {Promise<boolean> | null} This graph's run, unless it has failed or was stopped. */ #run = null;
  #toEnd = false; // go to its last step when it does
  #answerer;
  #limits;

  /** @param {Answerer} answerer @param {{vertices: number, arcs: number}} limits of a graph that is drawn */
  constructor(answerer, limits = { vertices: Infinity, arcs: Infinity }) {
    this.#answerer = answerer;
    this.#limits = limits;
    for (const field of Object.keys(this)) Object.defineProperty(this, field, { writable: false });
    Object.preventExtensions(this);
  }

  get state() {
    return this.reel?.states[Math.min(this.step, this.reel.states.length - 1)] ?? null;
  }

  get lastStep() {
    const compared = this.round === null && this.comparison?.reel.states.length;
    return Math.max(this.reel?.states.length ?? 1, compared || 1) - 1;
  }

  /** Is there nothing more to step to: neither a step nor a caption? */
  get atEnd() {
    const here = this.captionsAt(this.step);
    const last = this.step >= this.lastStep && this.reel?.whole !== false;
    return Boolean(here[this.beat]?.scene?.last) || (last && this.beat >= here.length - 1);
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
  captionsAt(step) {
    return this.graph.captions.filter((one) => one.step === step && one.variant === this.variant);
  }

  /** @param {() => void} listener */
  listen(listener) {
    this.#listeners.push(listener);
  }

  /** @param {Partial<Model>} changes */
  set(changes) {
    this.#assign(changes);
    for (const listener of this.#listeners) listener();
    this.tasks.review();
  }

  /** @param {Partial<Model>} changes */
  #assign(changes) {
    for (const [field, value] of Object.entries(changes)) Object.defineProperty(this, field, { value });
  }

  /** @param {unknown} error */
  complain(error) {
    if (!wasStopped(error)) this.set({ message: { text: messageOf(error), bad: true } });
  }

  /**
   * Each question is put once. Neither an answer nor a failure arrives once the graph has changed, or `wanted` is false.
   * The work on it then stops too. A question waits for the whole run, as its answer may speak of any step.
   * @template {keyof Questions} Topic
   * @param {Topic} topic
   * @param {Questions[Topic]["given"]} given
   * @param {(answer: Questions[Topic]["gives"]) => void} use
   * @param {{wanted?: () => boolean, fail?: (error: unknown) => void}} options
   */
  async ask(topic, given, use, { wanted = () => true, fail = (error) => this.complain(error) } = {}) {
    const [answers, question] = [this.#answers, [topic, ...given].join(" ")];
    const current = () => answers === this.#answers && wanted();
    if (!this.reel?.whole && !this.counts && !((await this.whole()) && current())) return;
    if (!answers.has(question)) answers.set(question, this.#put(question, LABELS[topic] ?? "Working that out"));
    let answer;
    try {
      answers.get(question)?.askers.push(current);
      answer = await answers.get(question)?.answer;
    } catch (error) {
      answers.delete(question);
      if (current()) fail(error);
      return;
    }
    if (current()) use(/** @type {Questions[Topic]["gives"]} */ (answer));
  }

  /** Whether the run has arrived, once that is known. One that has failed or was stopped goes on. */
  whole() {
    if (this.#run) return this.#run;
    const run = this.#askForRun();
    this.#run = run;
    this.#fromSource();
    return run;
  }

  /** After Stop, or a failure. @readonly */
  goOn = () => {
    if (this.#run) this.#fromSource();
    else this.whole();
  };

  /** Waits until every question so far, and any that its answer leads to, has been answered or has failed. */
  async settled() {
    await this.#run;
    for (let size = -1; size !== this.#answers.size; await new Promise((resolve) => setTimeout(resolve))) {
      size = this.#answers.size;
      await Promise.allSettled([...this.#answers.values()].map(({ answer }) => answer));
    }
  }

  /**
   * Show a graph. After an edit the step is kept, or the end if the run was at its end.
   * @param {Graph} graph
   * @param {string} variant
   * @param {number} [step] given for a new graph, as opposed to an edit; Infinity for its last
   */
  show(graph, variant, step) {
    const old = this.graph;
    const same = this.#run && graph.vertices === old.vertices && graph.arcs === old.arcs && variant === this.variant;
    /** @type {Partial<Model>} */
    let changes = { graph, variant };
    if (step !== undefined) {
      this.#toEnd = step === Infinity;
      const within = same && this.reel ? Math.min(step, this.lastStep) : this.#toEnd ? 0 : step;
      const afresh = {
        playing: false,
        smallSteps: null,
        quiz: null,
        shrinking: null,
        practice: null,
        light: null,
        awaited: null,
        beat: 0,
      };
      changes = { ...changes, ...afresh, step: within, edition: this.edition + 1 };
    } else if (same) {
      this.#toEnd &&= graph.captions === old.captions; // the step must not move under a caption that is being typed
    } else if (this.reel) this.#toEnd = this.reel.whole && this.step > 0 && this.step === this.lastStep;

    if (same) {
      this.set(changes);
      if (graph.source !== old.source) this.#fromSource();
      return;
    }
    [this.#answers, this.#run] = [new Map(), null];
    this.#assign({ ...changes, ...noRun() });
    this.whole(); // asks before it tells the views, so the server solves while they paint
  }

  /** @param {Subject | null} subject @param {Partial<Model>} also */
  examine(subject, also = {}) {
    this.set({ subject, story: null, light: null, ...also });
    const [use, wanted] = [(/** @type {Story} */ story) => this.set({ story }), () => this.subject === subject];
    if (subject?.kind === "snake") this.ask("snake", [subject.id], use, { wanted });
    else if (subject) this.ask(subject.kind, [subject.id], use, { wanted });
  }

  /**
   * Those of the Expand or Connect in `step`, or of the last Dijkstra.
   * @param {number} step
   * @param {(found: SmallSteps) => void} use
   * @param {{wanted?: () => boolean, fail?: (error: unknown) => void}} options
   */
  askForSmallSteps(step, use, options) {
    if (this.reel?.states[step]?.frame.phase === "done") this.ask("last_dijkstra", [this.source], use, options);
    else this.ask("small_steps", [step], use, options);
  }

  /** Hand the potentials over to the user, all at 0. */
  practise() {
    const { graph, step, beat } = this;
    const begin = (/** @type {Practice} */ task) => {
      const first = task.paths[0] ? graph.arcs[task.paths[0][0]][1] : null;
      this.set({
        practice: practising(
          graph,
          task,
          graph.vertices.map(() => 0n),
          first,
        ),
        playing: false,
        smallSteps: null,
        quiz: null,
      });
    };
    this.ask("practice", [], begin, { wanted: () => this.step === step && this.beat === beat });
  }

  /** @param {Baseline | null} baseline */
  compare(baseline) {
    const { source, reel, step, graph } = this;
    this.set({ baseline, comparison: null, round: null, step: reel ? Math.min(step, reel.states.length - 1) : step });
    if (!baseline || !graph.vertices.length || !this.drawable) return;
    this.ask(
      "compare",
      [baseline, source],
      (packed) => this.set({ comparison: { ...packed, reel: { ...unpack(packed.reel), whole: true } } }),
      {
        wanted: () => this.baseline === baseline && this.source === source,
        fail: (error) => {
          this.set({ baseline: null });
          this.complain(error);
        },
      },
    );
  }

  /** @param {string} question @param {string} label */
  #put(question, label) {
    const [{ graph, variant }, askers] = [this, /** @type {(() => boolean)[]} */ ([])];
    const wanted = () => askers.some((wants) => wants());
    return { askers, answer: this.tasks.run(label, (task) => this.#answerer(graph, variant, question, task), wanted) };
  }

  async #askForRun() {
    const [answers, { graph, variant }] = [this.#answers, this];
    const current = () => answers === this.#answers;
    /** @param {Task} task */
    const work = async (task) => {
      /** @param {string} question @returns {Promise<any>} */
      const put = async (question) => {
        const answer = await this.#answerer(graph, variant, question, task);
        task.signal.throwIfAborted();
        return answer;
      };
      if (!this.drawable) return this.set({ counts: await put("counts"), step: 0 });
      for (let { reel } = this; !reel?.whole; ) {
        reel = unpack(await put(`reel ${reel?.states.length ?? 0}`), reel);
        const [first] = reel.states;
        const last = reel.states.findLast(({ frame }) => frame.phase === "adjust") ?? first;
        const left = `${count(reel.states.length, "step")} made, ${count(last.snakes.length, "snake")} left`;
        task.report(left, Math.max(0, 1 - last.snakes.length / (first.snakes.length || 1)));
        this.#play(reel);
      }
    };
    try {
      await this.tasks.run("Solving", work, current);
      return true;
    } catch (error) {
      if (!current()) return false;
      this.#run = null;
      this.#offerToGoOn(error, "Stopped before the end of the run.");
      return false;
    }
  }

  /** @param {unknown} error @param {string} ifStopped */
  #offerToGoOn(error, ifStopped) {
    const stopped = wasStopped(error);
    const choices = [{ label: stopped ? "Go on" : "Try again", act: this.goOn }];
    const message = { text: stopped ? ifStopped : messageOf(error), bad: !stopped, stays: true, choices };
    this.set({ message, halted: true, playing: false, awaited: null });
  }

  /** The first picture waits for the step that is to be shown. @param {Reel} reel as far as it has come */
  #play(reel) {
    const last = reel.states.length - 1;
    if (this.reel) {
      const step = Math.min(this.awaited ?? this.step, last);
      const awaited = reel.whole || step === this.awaited ? null : this.awaited;
      this.set({ reel, step, awaited, playing: this.playing && !(reel.whole && step === last) });
    } else if (reel.whole || (!this.#toEnd && this.step <= last)) {
      const stop = this.graph.captions.find(({ scene, variant }) => scene?.last && variant === this.variant)?.step;
      const step = Math.min(this.#toEnd ? (stop ?? last) : this.step, last);
      const beats = Math.max(0, this.captionsAt(step).length - 1);
      this.set({ reel, step, beat: this.#toEnd ? beats : Math.min(this.beat, beats) });
    }
  }

  /** Starts on all that depends on the source, and tells the views. An offer to go on has then been taken. */
  #fromSource() {
    const { source, message } = this;
    this.set({ result: null, halted: false, message: message?.choices?.[0]?.act === this.goOn ? null : message });
    this.compare(this.baseline);
    if (!this.graph.vertices.length) return;
    this.ask("result", [source], (result) => this.set({ result }), {
      wanted: () => this.source === source,
      fail: (error) => this.message?.bad || this.#offerToGoOn(error, "Stopped before the distances were found."),
    });
  }
}

// Gets one graph's run from Python, and the answers to questions about that run. Once another run is shown, the old
// run's loader no longer changes the model.

import { count, messageOf } from "../core/wording.js";
import { unpackReel } from "./reel.js";
import { stopError, wasStopped } from "./tasks.js";

/** @import {Model} from "./model.js" */
/** @typedef {(graph: Graph, variant: string, question: string, task: Task) => Promise<unknown>} Answerer */
/**
 * Each asker says if it still wants the answer.
 * @typedef {{answer: Promise<unknown>, askers: (() => boolean)[]}} Asked
 */

/** @type {Partial<Record<keyof Questions, string>>} */
const PROGRESS_LABELS = {
  result: "Finding the distances",
  claims: "Checking the claims",
  compare: "Running the other method",
  what_if: "Looking for the deciding weight",
};

export class RunLoader {
  /** @type {Map<string, Asked>} */
  #asked = new Map();
  /** @type {Promise<boolean> | null} */
  #loading = null;
  #model;
  #answerer;

  /**
   * @param {Model} model
   * @param {(question: string, task: Task) => Promise<any>} answerer
   */
  constructor(model, answerer) {
    this.#model = model;
    this.#answerer = answerer;
  }

  /** Whether the run has been asked for, and has neither failed nor been stopped. */
  get isActive() {
    return this.#loading !== null;
  }

  #isShown() {
    return this.#model.playback.loader === this;
  }

  /**
   * Loads the run and its result. If loading failed or was stopped earlier, it continues from the last step that
   * arrived.
   * @returns {Promise<boolean>} whether all of the run has arrived
   */
  load() {
    if (this.#loading) return this.#loading;
    const loading = this.#loadRun();
    this.#loading = loading;
    this.loadResult();
    return loading;
  }

  /** Loads the distances from the present source. */
  loadResult() {
    const model = this.#model;
    const { source, message } = model;
    model.batch(() => {
      model.updatePlayback({ result: null, halted: false });
      if (message?.offersToResume) model.showMessage(null);
    });
    if (!model.playback.graph.vertices.length) return;
    this.ask("result", [source], (result) => model.updatePlayback({ result }), {
      wanted: () => model.source === source,
      fail: (error) => {
        if (!model.playback.halted) this.#offerToResume(error, "Stopped before the distances were found.");
      },
    });
  }

  /** Continues loading after the user pressed Stop, or after a failure. */
  resume() {
    if (this.#loading) this.loadResult();
    else if (this.#isShown()) this.load();
  }

  /**
   * Asks a question, or reuses its answer if it was asked before. The question waits for the whole run, as the answer
   * may speak of any step. Once another run is shown or `wanted` returns false, neither `use` nor `fail` is called, and
   * Python's work stops.
   * @template {keyof Questions} Topic
   * @param {Topic} topic
   * @param {Questions[Topic]["given"]} given
   * @param {(answer: Questions[Topic]["gives"]) => void} use
   * @param {{wanted?: () => boolean, fail?: (error: unknown) => void}} [options]
   */
  async ask(topic, given, use, { wanted = () => true, fail = (error) => this.#model.showError(error) } = {}) {
    const isWanted = () => this.#isShown() && wanted();
    const { reel, counts } = this.#model.playback;
    // A graph that is too large to draw gets counts in place of a reel.
    const hasRun = reel?.whole || counts;
    if (!hasRun) {
      const arrived = await this.load();
      if (!isWanted()) return;
      // A message already says why the run did not arrive, so we fail with a stop error, which shows no message.
      if (!arrived) return fail(stopError());
    }
    const question = [topic, ...given].join(" ");
    const asked = this.#asked.get(question) ?? this.#send(question, PROGRESS_LABELS[topic] ?? "Working that out");
    asked.askers.push(isWanted);
    await asked.answer.then(
      (answer) => {
        if (isWanted()) use(/** @type {Questions[Topic]["gives"]} */ (answer));
      },
      (error) => {
        this.#asked.delete(question);
        if (isWanted()) fail(error);
      },
    );
  }

  /**
   * Asks a question whose answer will be needed later. A failure is ignored, as the code that needs the answer asks
   * again.
   * @template {keyof Questions} Topic
   * @param {Topic} topic
   * @param {Questions[Topic]["given"]} given
   */
  prefetch(topic, given) {
    this.ask(topic, given, () => {}, { fail: () => {} });
  }

  /** Waits until all questions have been answered or have failed, including questions that the answers lead to. */
  async settled() {
    await this.#loading;
    let seen;
    do {
      seen = this.#asked.size;
      await Promise.allSettled([...this.#asked.values()].map(({ answer }) => answer));
      await new Promise((resolve) => setTimeout(resolve));
    } while (seen !== this.#asked.size);
  }

  /**
   * @param {string} question
   * @param {string} label
   * @returns {Asked}
   */
  #send(question, label) {
    /** @type {Asked["askers"]} */
    const askers = [];
    const wanted = () => askers.some((wantsIt) => wantsIt());
    const answer = this.#model.tasks.run(label, (task) => this.#answerer(question, task), wanted);
    const asked = { answer, askers };
    this.#asked.set(question, asked);
    return asked;
  }

  async #loadRun() {
    const model = this.#model;
    /** @param {Task} task */
    const work = (task) => (model.drawable ? this.#loadReel(task) : this.#loadCounts(task));
    try {
      await model.tasks.run("Solving", work, () => this.#isShown());
      return true;
    } catch (error) {
      if (!this.#isShown()) return false;
      this.#loading = null;
      this.#offerToResume(error, "Stopped before the end of the run.");
      return false;
    }
  }

  /**
   * @param {string} question
   * @param {Task} task
   */
  async #answerWhileShown(question, task) {
    const answer = await this.#answerer(question, task);
    if (task.signal.aborted || !this.#isShown()) throw stopError();
    return answer;
  }

  /** @param {Task} task */
  async #loadCounts(task) {
    const counts = await this.#answerWhileShown("counts", task);
    this.#model.updatePlayback({ counts, step: 0 });
  }

  /**
   * Python sends a long run in parts, and each is shown as it comes.
   * @param {Task} task
   */
  async #loadReel(task) {
    const model = this.#model;
    let { reel } = model.playback;
    while (!reel?.whole) {
      const nextStep = reel?.snapshots.length ?? 0;
      reel = unpackReel(await this.#answerWhileShown(`reel ${nextStep}`, task), reel);
      reportProgress(reel, task);
      if (model.playback.reel) this.#showMore(reel);
      else this.#showFirst(reel);
    }
  }

  /**
   * Puts the reel on screen for the first time, but only once the reel includes the step that the user is to see.
   * @param {Reel} reel
   */
  #showFirst(reel) {
    const model = this.#model;
    const { graph, variant, awaitedStep, step, beat } = model.playback;
    const lastStep = reel.snapshots.length - 1;
    if (!reel.whole && (awaitedStep ?? step) > lastStep) return;
    if (awaitedStep === null) {
      const kept = Math.min(step, lastStep);
      model.updatePlayback({ reel, step: kept, beat: Math.min(beat, model.lastBeatAt(kept)) });
      return;
    }
    // The user is waiting for the end. A lesson may end before the run does, at a caption that is marked `last`.
    const lastCaption = graph.captions.find((caption) => caption.scene?.last && caption.variant === variant);
    const end = Math.min(lastCaption?.step ?? lastStep, lastStep);
    model.updatePlayback({ reel, step: end, beat: model.lastBeatAt(end), awaitedStep: null });
  }

  /** @param {Reel} reel */
  #showMore(reel) {
    const before = this.#model.playback;
    const lastStep = reel.snapshots.length - 1;
    const step = Math.min(before.awaitedStep ?? before.step, lastStep);
    const waitIsOver = reel.whole || step === before.awaitedStep;
    const atEnd = reel.whole && step === lastStep;
    this.#model.updatePlayback({
      reel,
      step,
      awaitedStep: waitIsOver ? null : before.awaitedStep,
      playing: before.playing && !atEnd,
    });
  }

  /**
   * @param {unknown} error
   * @param {string} textIfStopped
   */
  #offerToResume(error, textIfStopped) {
    const model = this.#model;
    const failed = !wasStopped(error);
    model.batch(() => {
      model.updatePlayback({ halted: true, playing: false, awaitedStep: null });
      model.showMessage({
        text: failed ? messageOf(error) : textIfStopped,
        bad: failed,
        stays: true,
        offersToResume: true,
        choices: [{ label: failed ? "Try again" : "Go on", act: () => this.resume() }],
      });
    });
  }
}

/**
 * Reports the share of the snakes that have gone as the progress, because the number of steps is not known in advance.
 * @param {Reel} reel
 * @param {Task} task
 */
function reportProgress({ snapshots }, task) {
  const [start] = snapshots;
  const latest = snapshots.findLast(({ frame }) => frame.phase === "adjust") ?? start;
  const shareAlive = latest.snakes.length / (start.snakes.length || 1);
  const text = `${count(snapshots.length, "step")} made, ${count(latest.snakes.length, "snake")} left`;
  task.report(text, Math.max(0, 1 - shareAlive));
}

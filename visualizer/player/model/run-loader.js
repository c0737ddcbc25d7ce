// Gets one graph's run from Python, and the answers to questions about it. It falls silent once another is shown.

import { count, messageOf } from "../core/wording.js";
import { unpackReel } from "./reel.js";
import { stopError, wasStopped } from "./tasks.js";

/** @import {Model} from "./model.js" */
/** @typedef {(graph: Graph, variant: string, question: string, task: Task) => Promise<unknown>} Answerer */
/** @typedef {{wanted?: () => boolean, fail?: (error: unknown) => void}} Asking */

/** @type {Partial<Record<keyof Questions, string>>} For the progress bar. */
const LABELS = {
  result: "Finding the distances",
  claims: "Checking the claims",
  compare: "Running the other method",
  what_if: "Looking for the deciding weight",
};

export class RunLoader {
  /** @type {Map<string, {answer: Promise<unknown>, askers: (() => boolean)[]}>} */ #answers = new Map();
  /** @type {Promise<boolean> | null} */ #whole = null;
  #model;
  #answerer;

  /** @param {Model} model @param {(question: string, task: Task) => Promise<any>} answerer */
  constructor(model, answerer) {
    this.#model = model;
    this.#answerer = answerer;
  }

  /** Has the run been asked for, and neither failed nor been stopped? */
  get isActive() {
    return this.#whole !== null;
  }

  #isShown = () => this.#model.playback.loader === this;

  /** Whether the run has arrived, once that is known. One that has failed or was stopped goes on. */
  load() {
    if (this.#whole) return this.#whole;
    const whole = this.#askForRun();
    this.#whole = whole;
    this.loadResult();
    return whole;
  }

  /** After Stop, or a failure. */
  resume = () => {
    if (this.#whole) this.loadResult();
    else if (this.#isShown()) this.load();
  };

  /**
   * Each question is put once. Neither an answer nor a failure arrives once the graph has changed, or `wanted` is false.
   * The work on it then stops too. A question waits for the whole run, as its answer may speak of any step.
   * @template {keyof Questions} Topic
   * @param {Topic} topic
   * @param {Questions[Topic]["given"]} given
   * @param {(answer: Questions[Topic]["gives"]) => void} use
   * @param {Asking} [options]
   */
  async ask(topic, given, use, { wanted = () => true, fail = (error) => this.#model.showError(error) } = {}) {
    const [{ reel, counts }, question] = [this.#model.playback, [topic, ...given].join(" ")];
    const current = () => this.#isShown() && wanted();
    if (!reel?.whole && !counts) {
      if (!(await this.load())) return void (current() && fail(stopError())); // the run has said why it ended
      if (!current()) return;
    }
    const { answer, askers } = this.#answers.get(question) ?? this.#put(question, LABELS[topic] ?? "Working that out");
    askers.push(current);
    await answer.then(
      (found) => current() && use(/** @type {Questions[Topic]["gives"]} */ (found)),
      (error) => {
        this.#answers.delete(question);
        if (current()) fail(error);
      },
    );
  }

  /** Waits until every question so far, and any that its answer leads to, has been answered or has failed. */
  async settled() {
    await this.#whole;
    for (let size = -1; size !== this.#answers.size; await new Promise((resolve) => setTimeout(resolve))) {
      size = this.#answers.size;
      await Promise.allSettled([...this.#answers.values()].map(({ answer }) => answer));
    }
  }

  /** The distances from the present source. An offer to go on has then been taken. */
  loadResult() {
    const model = this.#model;
    const { source, message } = model;
    model.batch(() => {
      model.updatePlayback({ result: null, halted: false });
      if (message?.offer) model.showMessage(null);
    });
    if (!model.playback.graph.vertices.length) return;
    this.ask("result", [source], (result) => model.updatePlayback({ result }), {
      wanted: () => model.source === source,
      fail: (error) => model.playback.halted || this.#offerToGoOn(error, "Stopped before the distances were found."),
    });
  }

  /** @param {string} question @param {string} label */
  #put(question, label) {
    const askers = /** @type {(() => boolean)[]} */ ([]);
    const wanted = () => askers.some((wants) => wants());
    const put = { askers, answer: this.#model.tasks.run(label, (task) => this.#answerer(question, task), wanted) };
    this.#answers.set(question, put);
    return put;
  }

  async #askForRun() {
    try {
      await this.#model.tasks.run("Solving", (task) => this.#unroll(task), this.#isShown);
      return true;
    } catch (error) {
      if (!this.#isShown()) return false;
      this.#whole = null;
      this.#offerToGoOn(error, "Stopped before the end of the run.");
      return false;
    }
  }

  /** @param {Task} task */
  async #unroll(task) {
    const model = this.#model;
    /** @param {string} question */
    const put = async (question) => {
      const answer = await this.#answerer(question, task);
      if (task.signal.aborted || !this.#isShown()) throw stopError();
      return answer;
    };
    if (!model.drawable) return model.updatePlayback({ counts: await put("counts"), step: 0 });
    for (let { reel } = model.playback; !reel?.whole; ) {
      reel = unpackReel(await put(`reel ${reel?.snapshots.length ?? 0}`), reel);
      const [first] = reel.snapshots;
      const last = reel.snapshots.findLast(({ frame }) => frame.phase === "adjust") ?? first;
      const left = `${count(reel.snapshots.length, "step")} made, ${count(last.snakes.length, "snake")} left`;
      task.report(left, Math.max(0, 1 - last.snakes.length / (first.snakes.length || 1)));
      if (model.playback.reel) this.#extend(reel);
      else this.#begin(reel);
    }
  }

  /** The first picture waits for the step that is to be shown. @param {Reel} reel as far as it has come */
  #begin(reel) {
    const model = this.#model;
    const [{ graph, variant, awaitedStep, ...now }, last] = [model.playback, reel.snapshots.length - 1];
    if (!reel.whole && (awaitedStep ?? now.step) > last) return;
    const end = graph.captions.find((one) => one.scene?.last && one.variant === variant)?.step ?? last;
    const step = Math.min(awaitedStep === null ? now.step : end, last);
    const beats = Math.max(0, model.captionsAt(step).length - 1);
    model.updatePlayback({
      reel,
      step,
      awaitedStep: null,
      beat: awaitedStep === null ? Math.min(now.beat, beats) : beats,
    });
  }

  /** @param {Reel} reel */
  #extend(reel) {
    const [now, last] = [this.#model.playback, reel.snapshots.length - 1];
    const step = Math.min(now.awaitedStep ?? now.step, last);
    const awaitedStep = reel.whole || step === now.awaitedStep ? null : now.awaitedStep;
    this.#model.updatePlayback({ reel, step, awaitedStep, playing: now.playing && !(reel.whole && step === last) });
  }

  /** @param {unknown} error @param {string} ifStopped */
  #offerToGoOn(error, ifStopped) {
    const [model, bad] = [this.#model, !wasStopped(error)];
    const choices = [{ label: bad ? "Try again" : "Go on", act: this.resume }];
    model.batch(() => {
      model.updatePlayback({ halted: true, playing: false, awaitedStep: null });
      model.showMessage({ text: bad ? messageOf(error) : ifStopped, bad, stays: true, offer: true, choices });
    });
  }
}

// Gives requests to web workers that run Python. A static host allows no shared memory, so a worker cannot be
// interrupted: one whose work is no longer wanted is ended. Long work gets a second worker started beside it.

import { messageOf } from "../../core/wording.js";
import { refusal, runOf } from "./requests.js";

const MOST = 2; // workers
const QUICK = 1000; // milliseconds, for work to end before a second worker is started
const GRACE = 1000; // for unwanted work to end by itself, which keeps the worker and its runs

const GONE =
  "Python ended unexpectedly, perhaps for want of memory. It has been started again, and your graph is kept.";

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} body
 * @property {string} run
 * @property {Task} [task]
 * @property {(reply: Response) => void} resolve
 * @property {(error: unknown) => void} reject
 */
/** @typedef {{worker: Worker, ready: boolean, job: Job | null, run: string}} Seat */

export class Workers {
  /** @type {Seat[]} */ #seats = [];
  /** @type {Job[]} */ #waiting = [];
  #script;
  #packed;

  /** @param {string} script @param {Promise<string>} packed Python and all that it imports */
  constructor(script, packed) {
    // From a file, Chromium starts a module worker at no other kind of address.
    this.#script = `data:text/javascript;charset=utf-8,${encodeURIComponent(script)}`;
    this.#packed = packed;
  }

  start() {
    if (!this.#seats.length) this.#hire();
  }

  /** @type {Backend["perform"]} */
  perform(name, request, task) {
    return new Promise((resolve, reject) => {
      task?.signal.throwIfAborted();
      const job = { name, body: JSON.stringify(request), run: runOf(name, request), task, resolve, reject };
      task?.signal.addEventListener("abort", () => this.#drop(job, task.signal.reason));
      this.#waiting.push(job);
      this.start();
      this.#deal();
    });
  }

  #deal() {
    for (const job of [...this.#waiting]) {
      const holder = this.#seats.find(({ run, job: now }) => run && run === job.run && (!now || now.run === run));
      const seat = holder ?? this.#seats.find(({ ready, job }) => ready && !job);
      if (seat && !seat.job) this.#begin(seat, job);
      else if (!this.#seats.some(({ ready }) => ready)) job.task?.report("Starting Python", null);
    }
  }

  /** @param {Seat} seat @param {Job} job */
  #begin(seat, job) {
    this.#waiting = this.#waiting.filter((one) => one !== job);
    Object.assign(seat, { job, run: job.run || seat.run });
    job.task?.report("", null);
    seat.worker.postMessage({ name: job.name, body: job.body });
    setTimeout(() => seat.job === job && this.#seats.length < MOST && this.#hire(), QUICK);
  }

  /** @param {Job} job @param {unknown} reason */
  #drop(job, reason) {
    job.reject(reason);
    this.#waiting = this.#waiting.filter((one) => one !== job);
    setTimeout(() => {
      for (const seat of this.#seats.filter((one) => one.job === job)) this.#retire(seat);
    }, GRACE);
  }

  #hire() {
    try {
      /** @type {Seat} */
      const seat = { worker: new Worker(this.#script, { type: "module" }), ready: false, job: null, run: "" };
      this.#seats.push(seat);
      seat.worker.onmessage = ({ data }) => this.#hear(seat, data);
      seat.worker.onerror = (event) => {
        event.preventDefault();
        this.#hear(seat, ["dead", event.message || "the page may not start a worker"]);
      };
      this.#packed.then(
        (packed) => seat.worker.postMessage({ packed }),
        (error) => this.#giveUp(seat, error),
      );
    } catch (error) {
      this.#giveUp(null, cannotStart(messageOf(error)));
    }
  }

  /** @param {Seat} seat @param {[string, any, any?]} message */
  #hear(seat, [kind, content, done]) {
    const { job } = seat;
    if (!this.#seats.includes(seat)) return;
    if (kind === "progress") return job?.task?.report(content, done ?? null);
    if (kind === "dead" && !seat.ready) return this.#giveUp(seat, cannotStart(content));
    if (kind === "done") job?.resolve(new Response(content));
    else job?.reject(kind === "refused" ? refusal(content) : new Error(GONE));
    if (kind === "dead") return this.#retire(seat);
    Object.assign(seat, { ready: true, job: null });
    this.#deal();
  }

  /** @param {Seat} seat */
  #retire(seat) {
    this.#remove(seat);
    this.start();
    this.#deal();
  }

  /** Another would fail the same way, so none is hired until the next request. @param {Seat | null} seat @param {unknown} error */
  #giveUp(seat, error) {
    this.#remove(seat);
    if (!this.#seats.length) for (const job of this.#waiting.splice(0)) job.reject(error);
  }

  /** @param {Seat | null} seat */
  #remove(seat) {
    seat?.worker.terminate();
    this.#seats = this.#seats.filter((one) => one !== seat);
  }
}

/** @param {string} cause */
const cannotStart = (cause) =>
  new Error(`Python cannot start in this browser, so only the samples play. Try a current one. The cause: ${cause}`);

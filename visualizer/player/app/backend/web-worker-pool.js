// Dispatches requests to the web workers that run Python. Each worker runs site/worker.js.
//
// A worker cannot be interrupted, because that needs shared memory, which a static host does not allow. So a worker
// whose request is no longer wanted is terminated. A second worker is started only when a request takes long.

import { messageOf } from "../../core/wording.js";
import { refusalError, runKeyOf } from "./protocol.js";

const MAX_WORKERS = 2;
/** Once a request has run for this many milliseconds, a second worker is started for other requests. */
export const LONG_WORK = 1000;
/**
 * A cancelled request gets this many milliseconds to finish before its worker is terminated. If the request finishes in
 * time, the worker survives, with the runs that it has cached.
 */
export const GRACE_TIME = 1000;

const CRASH_MESSAGE =
  "Python ended unexpectedly, perhaps for want of memory. It has been started again, and your graph is kept.";

/**
 * @typedef {object} PendingRequest
 * @property {keyof Operations} operation
 * @property {string} body The operation's arguments, as JSON.
 * @property {string} runKey Names the request's run (see `runKeyOf`). It is empty if the operation needs no run.
 * @property {Task} [task]
 * @property {(response: Response) => void} resolve
 * @property {(error: unknown) => void} reject
 */

/**
 * @typedef {object} PoolWorker
 * @property {Worker} thread
 * @property {boolean} isReady Its Python has started.
 * @property {PendingRequest | null} request The request that the worker is working on.
 * @property {string} runKey The key of the latest run that the worker was asked about, and still has cached.
 */

export class WebWorkerPool {
  /** @type {PoolWorker[]} */
  #workers = [];
  /**
   * The requests that no worker has been given yet, oldest first.
   * @type {PendingRequest[]}
   */
  #queue = [];
  #scriptUrl;
  #packedPython;

  /**
   * @param {string} script the text of site/worker.js
   * @param {Promise<string>} packedPython Python and all that it imports
   */
  constructor(script, packedPython) {
    // The script is a data: URL, because in a file: page Chromium starts a module worker from no other kind of URL.
    this.#scriptUrl = `data:text/javascript;charset=utf-8,${encodeURIComponent(script)}`;
    this.#packedPython = packedPython;
  }

  /** Starts a worker, if there is none. */
  ensureWorker() {
    if (!this.#workers.length) this.#startWorker();
  }

  /** @type {Backend["perform"]} */
  perform(operation, given, task) {
    return new Promise((resolve, reject) => {
      task?.signal.throwIfAborted();
      const body = JSON.stringify(given);
      const request = { operation, body, runKey: runKeyOf(operation, given), task, resolve, reject };
      task?.signal.addEventListener("abort", () => this.#cancel(request, task.signal.reason));
      this.#queue.push(request);
      this.ensureWorker();
      this.#dispatch();
    });
  }

  // Requests.

  /** Sends each queued request that a worker is free for. */
  #dispatch() {
    for (const request of [...this.#queue]) {
      const worker = this.#workerWithRunOf(request) ?? this.#workers.find(isIdle);
      if (worker && isIdle(worker)) this.#send(worker, request);
      else if (!this.#workers.some(({ isReady }) => isReady)) request.task?.report("Starting Python", null);
    }
  }

  /**
   * Finds the worker that already has a request's run, since any other worker would have to solve the graph again. If
   * that worker is busy with the same run, the request waits for it. A worker that is busy with anything else is passed
   * over.
   * @param {PendingRequest} request
   */
  #workerWithRunOf({ runKey }) {
    if (!runKey) return undefined;
    return this.#workers.find((worker) => {
      const isBusyOtherwise = worker.request !== null && worker.request.runKey !== runKey;
      return worker.runKey === runKey && !isBusyOtherwise;
    });
  }

  /**
   * @param {PoolWorker} worker
   * @param {PendingRequest} request
   */
  #send(worker, request) {
    this.#removeFromQueue(request);
    worker.request = request;
    if (request.runKey) worker.runKey = request.runKey;
    // This clears "Starting Python".
    request.task?.report("", null);
    post(worker, { type: "request", operation: request.operation, body: request.body });
    setTimeout(() => {
      if (worker.request === request && this.#workers.length < MAX_WORKERS) this.#startWorker();
    }, LONG_WORK);
  }

  /**
   * @param {PendingRequest} request
   * @param {unknown} reason
   */
  #cancel(request, reason) {
    request.reject(reason);
    this.#removeFromQueue(request);
    setTimeout(() => {
      const stillWorking = this.#workers.find((worker) => worker.request === request);
      if (stillWorking) this.#replace(stillWorking);
    }, GRACE_TIME);
  }

  /** @param {PendingRequest} request */
  #removeFromQueue(request) {
    this.#queue = this.#queue.filter((other) => other !== request);
  }

  // What the workers say.

  /**
   * @param {PoolWorker} worker
   * @param {MessageFromWorker} message
   */
  #onMessage(worker, message) {
    // A message may have been on its way when its worker was terminated.
    if (!this.#workers.includes(worker)) return;
    const { request } = worker;
    switch (message.type) {
      case "ready":
        worker.isReady = true;
        this.#dispatch();
        break;
      case "progress":
        request?.task?.report(message.text, message.done ?? null);
        break;
      case "done":
        request?.resolve(new Response(message.bytes));
        this.#release(worker);
        break;
      case "refused":
        request?.reject(refusalError(message.reason));
        this.#release(worker);
        break;
      case "crashed":
        this.#onCrash(worker, message.cause);
        break;
    }
  }

  /** @param {PoolWorker} worker */
  #release(worker) {
    worker.request = null;
    this.#dispatch();
  }

  /**
   * @param {PoolWorker} worker
   * @param {string} cause
   */
  #onCrash(worker, cause) {
    if (worker.isReady) {
      worker.request?.reject(new Error(CRASH_MESSAGE));
      this.#replace(worker);
    } else {
      this.#onFailedStart(worker, cannotStartError(cause));
    }
  }

  // Starting and terminating workers.

  #startWorker() {
    let thread;
    try {
      thread = new Worker(this.#scriptUrl, { type: "module" });
    } catch (error) {
      this.#onFailedStart(null, cannotStartError(messageOf(error)));
      return;
    }

    /** @type {PoolWorker} */
    const worker = { thread, isReady: false, request: null, runKey: "" };
    this.#workers.push(worker);
    thread.onmessage = ({ data }) => this.#onMessage(worker, data);
    thread.onerror = (event) => {
      event.preventDefault();
      this.#onMessage(worker, { type: "crashed", cause: event.message || "the page may not start a worker" });
    };
    this.#packedPython.then(
      (packedPython) => post(worker, { type: "start", packedPython }),
      (error) => this.#onFailedStart(worker, error),
    );
  }

  /**
   * Gives up a worker that could not start, and rejects the queued requests if no worker is left. A new worker would
   * fail in the same way, so none is started until the next request.
   * @param {PoolWorker | null} worker null if the browser would not even create it
   * @param {unknown} error
   */
  #onFailedStart(worker, error) {
    if (worker) this.#terminate(worker);
    if (this.#workers.length) return;
    for (const request of this.#queue.splice(0)) request.reject(error);
  }

  /**
   * Terminates a worker, and starts a new worker if no other is left.
   * @param {PoolWorker} worker
   */
  #replace(worker) {
    this.#terminate(worker);
    this.ensureWorker();
    this.#dispatch();
  }

  /** @param {PoolWorker} worker */
  #terminate(worker) {
    worker.thread.terminate();
    worker.request = null;
    this.#workers = this.#workers.filter((other) => other !== worker);
  }
}

/** @param {PoolWorker} worker */
const isIdle = (worker) => worker.isReady && !worker.request;

/**
 * @param {PoolWorker} worker
 * @param {MessageToWorker} message
 */
function post(worker, message) {
  worker.thread.postMessage(message);
}

/** @param {string} cause */
const cannotStartError = (cause) =>
  new Error(`Python cannot start in this browser, so only the samples play. Try a current one. The cause: ${cause}`);

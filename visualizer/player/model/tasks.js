// Work that takes time. A task ends as soon as it is stopped or is no longer wanted, and a slow one gets a
// progress bar.

const SHOW_AFTER = 500; // milliseconds

/** @param {unknown} error */
export const wasStopped = (error) => error instanceof Error && error.name === "AbortError";

/** The error of a task that ends early. */
export const stopError = () => AbortSignal.abort().reason;

/** @typedef {{progress: TaskProgress, wanted(): boolean, slow: boolean}} RunningTask */

export class Tasks {
  /** @type {Set<RunningTask>} */
  #running = new Set();
  #checkIsDue = false;
  #show;

  /** @param {(progress: TaskProgress | null) => void} show is given the latest slow task, or null if there is none */
  constructor(show) {
    this.#show = show;
  }

  /**
   * @template T
   * @param {string} label
   * @param {(task: Task) => Promise<T>} work
   * @param {() => boolean} wanted
   * @returns {Promise<T>} A task that ends early rejects with an error for which `wasStopped` is true.
   */
  async run(label, work, wanted = () => true) {
    const controller = new AbortController();
    const { signal } = controller;
    /** @type {RunningTask} */
    const running = { progress: { label, text: "", done: null, stop: () => controller.abort() }, wanted, slow: false };

    /** @type {Task["report"]} */
    const report = (text, done) => {
      running.progress = { ...running.progress, text, done };
      if (running.slow) this.#showLatest();
    };
    const timer = setTimeout(() => {
      running.slow = true;
      this.#showLatest();
    }, SHOW_AFTER);
    /** @type {Promise<never>} */
    const aborted = new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));

    this.#running.add(running);
    try {
      const result = await Promise.race([aborted, work({ signal, report })]);
      if (wanted()) return result;
    } catch (error) {
      if (wanted()) throw error;
    } finally {
      clearTimeout(timer);
      this.#running.delete(running);
      if (running.slow) this.#showLatest();
    }
    throw stopError();
  }

  /** Stops the tasks that are no longer wanted. The check runs in a microtask, after the current change is complete. */
  stopUnwanted() {
    if (this.#checkIsDue || !this.#running.size) return;
    this.#checkIsDue = true;
    queueMicrotask(() => {
      this.#checkIsDue = false;
      for (const { wanted, progress } of this.#running) {
        if (!wanted()) progress.stop();
      }
    });
  }

  #showLatest() {
    const latest = [...this.#running].findLast(({ slow }) => slow);
    this.#show(latest?.progress ?? null);
  }
}

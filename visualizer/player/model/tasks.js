// Work that takes time. A task ends as soon as it is stopped or no longer wanted, and a long one is shown.

const PATIENCE = 500; // milliseconds before a task is shown

/** @param {unknown} error */
export const wasStopped = (error) => error instanceof Error && error.name === "AbortError";

/** The error of a task that ends early. */
export const stopError = () => AbortSignal.abort().reason;

export class Tasks {
  /** @type {Set<TaskProgress & {wanted(): boolean, long: boolean}>} */ #running = new Set();
  #reviewing = false;
  #show;

  /** @param {(underway: TaskProgress | null) => void} show */
  constructor(show) {
    this.#show = show;
  }

  /**
   * @template T
   * @param {string} label
   * @param {(task: Task) => Promise<T>} work
   * @param {() => boolean} wanted
   * @returns {Promise<T>} a task that ends early throws an error that `wasStopped`
   */
  async run(label, work, wanted = () => true) {
    const controller = new AbortController();
    const { signal } = controller;
    const own = { label, text: "", done: null, stop: () => controller.abort(), wanted, long: false };
    /** @param {Partial<typeof own> | Progress} changes */
    const update = (changes) => Object.assign(own, changes).long && this.#showLatest();
    const timer = setTimeout(() => update({ long: true }), PATIENCE);
    /** @type {Promise<never>} */
    const aborted = new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
    this.#running.add(own);
    try {
      const result = await Promise.race([aborted, work({ signal, report: (text, done) => update({ text, done }) })]);
      if (wanted()) return result;
    } catch (error) {
      if (wanted()) throw error;
    } finally {
      clearTimeout(timer);
      this.#running.delete(own);
      if (own.long) this.#showLatest();
    }
    throw stopError();
  }

  /** Stops those that are no longer wanted, once the change in hand is complete. */
  stopUnwanted() {
    if (this.#reviewing || !this.#running.size) return;
    this.#reviewing = true;
    queueMicrotask(() => {
      this.#reviewing = false;
      for (const task of this.#running) if (!task.wanted()) task.stop();
    });
  }

  #showLatest() {
    const task = [...this.#running].findLast(({ long }) => long);
    this.#show(task ? { label: task.label, text: task.text, done: task.done, stop: task.stop } : null);
  }
}

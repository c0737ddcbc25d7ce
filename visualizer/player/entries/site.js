// The entry of the static site: the app with no server, whose Python runs in web workers.

import { startApp } from "../app/app.js";
import { createWebWorkerBackend } from "../app/backend/web-worker-backend.js";
import { WebWorkerPool } from "../app/backend/web-worker-pool.js";
import { ignoreWheelUntilFocused } from "../core/wheel-in-iframe.js";

/** Python starts this many milliseconds after the first picture, so as not to delay that picture on a slow computer. */
const PYTHON_DELAY = 100;

/** @type {PromiseWithResolvers<string>} */
const packedPython = Promise.withResolvers();
// A failure needs no handling here, since each request reports it.
packedPython.promise.catch(() => {});

/**
 * The page that site/build.py writes calls this.
 * @param {HTMLElement} parent
 * @param {SiteData} data
 */
export async function start(parent, { page, worker }) {
  const pool = new WebWorkerPool(worker, packedPython.promise);
  if (window.parent !== window) ignoreWheelUntilFocused();
  await startApp(parent, page, createWebWorkerBackend(pool));
  requestAnimationFrame(() => setTimeout(() => pool.ensureWorker(), PYTHON_DELAY));
}

/**
 * The page calls this once its last script, which holds the packed Python, has loaded or has failed to load.
 * @param {string | null} packed Python and all that it imports, or null if the script did not load
 */
export function arrived(packed) {
  if (packed) packedPython.resolve(packed);
  else packedPython.reject(new Error("A part of this site did not arrive, so only the samples play. Reload the page."));
}

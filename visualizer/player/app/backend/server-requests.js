// Sends requests to the server over HTTP, and polls for the progress of the slow ones.

import { isLocalAddress } from "./local-address.js";
import { refusalError, runKeyOf } from "./protocol.js";

// These are in milliseconds.
const FIRST_POLL_DELAY = 600;
const POLL_INTERVAL = 400;

/** @type {Backend["perform"]} */
export async function performOnServer(operation, request, task) {
  const ticket = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const headers = { "Snakes-Ticket": ticket, "Snakes-Run": runKeyOf(operation, request) };
  const stopPolling = task && pollProgress(ticket, task);
  try {
    return await post(operation, request, headers, task?.signal);
  } finally {
    stopPolling?.();
  }
}

/**
 * @param {Task} task
 * @returns {Promise<Launched | null>}
 */
export async function fetchLaunchedFile(task) {
  const response = await post("launched", null, {}, task.signal);
  return response.json();
}

/**
 * Reports a request's progress to its task, until the function that this returns is called.
 * @param {string} ticket names the request
 * @param {Task} task
 */
function pollProgress(ticket, task) {
  let stopped = false;

  async function poll() {
    if (stopped) return;
    const progress = await fetchProgress(ticket);
    if (progress && !stopped) task.report(progress.text, progress.done);
    setTimeout(poll, POLL_INTERVAL);
  }

  setTimeout(poll, FIRST_POLL_DELAY);
  return () => {
    stopped = true;
  };
}

/**
 * @param {string} ticket
 * @returns {Promise<Progress | null>}
 */
async function fetchProgress(ticket) {
  try {
    const response = await post("progress", null, { "Snakes-Ticket": ticket });
    return await response.json();
  } catch {
    // If the server has gone, the request itself will say so.
    return null;
  }
}

/**
 * Sends a POST request to the server. Snakes marks its own responses with a header, so that they can be told from the
 * responses of a proxy or of another program.
 * @param {string} route
 * @param {unknown} request
 * @param {Record<string, string>} headers
 * @param {AbortSignal} [signal] closes the connection, which tells the server to stop the work
 */
async function post(route, request, headers, signal) {
  const address = `${location.pathname.replace(/\/$/, "")}/snakes/${route}`;
  const options = {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: JSON.stringify(request),
    signal,
  };
  const onConnectionLost = () => {
    signal?.throwIfAborted();
    throw noAnswerError();
  };

  const response = await fetch(address, options).catch(onConnectionLost);
  if (response.headers.has("Snakes-Done")) {
    // The whole body is read here, since the connection can still be lost while it comes.
    const bytes = await response.arrayBuffer().catch(onConnectionLost);
    return new Response(bytes);
  }
  if (response.headers.has("Snakes-Refused")) {
    const reason = await response.text().catch(onConnectionLost);
    throw refusalError(reason);
  }
  throw new Error(explainStatus(response.status));
}

function noAnswerError() {
  const isUsersOwn = isLocalAddress() && location.port !== "";
  const advice = isUsersOwn ? `Start it again with: snakes --port ${location.port}` : "Ask whoever runs it.";
  return new Error(`The server does not answer. ${advice}`);
}

/** @param {number} status of a response that did not come from Snakes */
function explainStatus(status) {
  if (status === 413) return "This is larger than the server, or a proxy in front of it, accepts.";
  if (status === 504 || status === 408) return "A proxy gave up waiting for the server. Try a smaller graph.";
  if (status === 502 || status === 503) return "The proxy answers, but Snakes does not. It may have been stopped.";
  return `Something other than Snakes answered at this address (HTTP ${status}). Reload the page.`;
}

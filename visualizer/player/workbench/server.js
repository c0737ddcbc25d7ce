// Requests to the server that sent this page.

import { digestOf } from "./digest.js";

const POLL = 400; // milliseconds between questions about a request's progress

/** @param {number} status */
function sentenceFor(status) {
  if (status === 413) return "This is larger than the server, or a proxy in front of it, accepts.";
  if (status === 504 || status === 408) return "A proxy gave up waiting for the server. Try a smaller graph.";
  if (status === 502 || status === 503) return "The proxy answers, but Snakes does not. It may have been stopped.";
  return `Something other than Snakes answered at this address (HTTP ${status}). Reload the page.`;
}

/** Is the page's address one that works on this computer alone? */
export const isLocal = () => /^(127\.[\d.]+|(.+\.)?localhost|\[::1\]|0\.0\.0\.0)$/.test(location.hostname);

function noAnswer() {
  const local = isLocal() && location.port;
  const advice = local ? `Start it again with: snakes --port ${location.port}` : "Ask whoever runs it.";
  return new Error(`The server does not answer. ${advice}`);
}

/**
 * @param {string} route
 * @param {unknown} request
 * @param {Record<string, string>} headers
 * @param {AbortSignal} [signal] closes the connection, which tells the server to stop the work
 */
async function post(route, request, headers, signal) {
  const address = `${location.pathname.replace(/\/$/, "")}/snakes/${route}`;
  const body = JSON.stringify(request);
  const failed = () => {
    signal?.throwIfAborted();
    throw noAnswer();
  };
  const sent = { method: "POST", headers: { "Content-Type": "application/json", ...headers }, body, signal };
  const response = await fetch(address, sent).catch(failed);
  if (response.headers.has("Snakes-Done")) return response;
  if (!response.headers.has("Snakes-Refused")) throw new Error(sentenceFor(response.status));
  const text = await response.text().catch(failed);
  throw new Error(text[0].toUpperCase() + text.slice(1));
}

/**
 * @template {keyof Operations} Name
 * @param {Name} operation
 * @param {Operations[Name]["given"]} request
 * @param {Task} [task] hears of the server's progress, and can stop it
 * @returns {Promise<Response>} throws an Error worded for the user
 */
export async function call(operation, request, task) {
  const ticket = { "Snakes-Ticket": crypto.getRandomValues(new Uint32Array(4)).join("-") };
  // One graph's requests go to the worker that has solved it.
  const solves = operation === "ask" || operation === "shrink";
  const run = { "Snakes-Run": solves ? digestOf(/** @type {{graph: Graph}} */ (request).graph.arcs) : "" };
  let waiting = true;
  async function poll() {
    if (!waiting) return;
    /** @type {Progress | null} */
    const progress = await post("progress", null, ticket)
      .then((reply) => reply.json())
      .catch(() => null);
    if (progress && waiting) task?.report(progress.text, progress.done);
    setTimeout(poll, POLL);
  }
  if (task) setTimeout(poll, 1.5 * POLL);
  try {
    return await post(operation, request, { ...ticket, ...run }, task?.signal);
  } finally {
    waiting = false;
  }
}

/** @param {Response} response */
const parsed = (response) =>
  response.json().catch(() => {
    throw noAnswer();
  });

/**
 * @template {keyof Operations} Name
 * @param {Name} operation
 * @param {Operations[Name]["given"]} request
 * @param {Task} [task]
 * @returns {Promise<Operations[Name]["gives"]>}
 */
export const callJson = async (operation, request, task) => parsed(await call(operation, request, task));

/** The file named on the command line. @param {Task} task @returns {Promise<Launched | null>} */
export const launched = async (task) => parsed(await post("launched", null, {}, task.signal));

/** @param {Graph} graph @param {string} variant @param {string} question @param {Task} task */
export async function ask(graph, variant, question, task) {
  const bare = { ...graph, positions: [], captions: [] };
  return parsed(await call("ask", { graph: bare, variant, question }, task));
}

/** @param {Blob} blob @returns {Promise<string>} */
export function base64Of(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:.*?(;base64,|$)/, ""));
    reader.onerror = () => reject(new Error("The file could not be read."));
    reader.readAsDataURL(blob);
  });
}

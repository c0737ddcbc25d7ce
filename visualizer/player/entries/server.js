// The app, with Python on the server that sent this page.

import { startApp } from "../app/app.js";
import { isLocal, refusal, runOf } from "../app/backend/requests.js";

const POLL = 400; // milliseconds between questions about a request's progress

/** @param {number} status */
function sentenceFor(status) {
  if (status === 413) return "This is larger than the server, or a proxy in front of it, accepts.";
  if (status === 504 || status === 408) return "A proxy gave up waiting for the server. Try a smaller graph.";
  if (status === 502 || status === 503) return "The proxy answers, but Snakes does not. It may have been stopped.";
  return `Something other than Snakes answered at this address (HTTP ${status}). Reload the page.`;
}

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
  if (response.headers.has("Snakes-Done")) return new Response(await response.arrayBuffer().catch(failed));
  if (!response.headers.has("Snakes-Refused")) throw new Error(sentenceFor(response.status));
  throw refusal(await response.text().catch(failed));
}

/** @type {Backend["perform"]} */
async function perform(operation, request, task) {
  const ticket = { "Snakes-Ticket": crypto.getRandomValues(new Uint32Array(4)).join("-") };
  const run = { "Snakes-Run": runOf(operation, request) };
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

/** @param {HTMLElement} parent @param {ServedData} data */
export function start(parent, { page, usualPort, displaced }) {
  const [usual, local] = [`http://127.0.0.1:${usualPort}`, isLocal()];
  const others =
    location.origin === usual ? "" : ` To see those from another address, such as ${usual}, open Snakes at that one.`;
  const whereabouts = `This browser keeps your graphs for the address ${location.origin}.${others}`;
  /** @type {Backend} */
  const host = {
    perform,
    launched: async (task) => (await post("launched", null, {}, task.signal)).json(),
    linkTo: (token) => `${location.origin}${location.pathname}?link=${token}`,
    local,
    reach: local
      ? "It opens only on this computer, while Snakes runs. For anyone else, hand out the offline page."
      : `It opens for anyone who can reach ${location.host}, while Snakes runs there.`,
    whereabouts,
    greeting: displaced ? `Port ${usualPort} was in use. ${whereabouts}` : "",
  };
  return startApp(parent, page, host);
}

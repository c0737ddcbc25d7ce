// The app's one way to ask Python, whichever backend runs it.

import { digestOf } from "../../core/digest.js";

/** The backend in use. This object is empty until `setBackend` has filled it. */
export const backend = /** @type {Backend} */ ({});

/**
 * The answers that came with the page, by `graphKey` and then by question. They are for the basic variant.
 * @type {Map<string, Record<string, unknown>>}
 */
const preloadedAnswers = new Map();

/** @param {Graph} graph */
const graphKey = ({ vertices, arcs }) => digestOf(arcs) + digestOf(vertices);

/**
 * The app calls this as it starts.
 * @param {Backend} chosen
 * @param {PageData} data
 */
export function setBackend(chosen, { samples, answers }) {
  Object.assign(backend, chosen);
  for (const [i, sampleAnswers] of answers.entries()) {
    preloadedAnswers.set(graphKey(samples[i].graph), sampleAnswers);
  }
}

/**
 * Has Python perform an operation.
 * @template {keyof Operations} Name
 * @param {Name} operation
 * @param {Operations[Name]["given"]} request
 * @param {Task} [task] receives the progress reports, and can stop the work
 * @returns {Promise<Response>} It rejects with an Error that is worded for the user.
 */
export function callPython(operation, request, task) {
  return backend.perform(operation, request, task);
}

/**
 * The same as `callPython`, for an operation that answers in JSON.
 * @template {keyof Operations} Name
 * @param {Name} operation
 * @param {Operations[Name]["given"]} request
 * @param {Task} [task]
 * @returns {Promise<Operations[Name]["gives"]>}
 */
export async function callPythonForJson(operation, request, task) {
  const response = await callPython(operation, request, task);
  return response.json();
}

/**
 * Gets the answer to a question about a graph's run.
 * @param {Graph} graph
 * @param {string} variant
 * @param {string} question
 * @param {Task} task
 */
export async function askPython(graph, variant, question, task) {
  const preloaded = variant === "basic" && preloadedAnswers.get(graphKey(graph))?.[question];
  // The caller gets a copy, because a reel is unpacked in place.
  if (preloaded) return structuredClone(preloaded);
  const bareGraph = { ...graph, positions: [], captions: [] };
  const response = await callPython("ask", { graph: bareGraph, variant, question }, task);
  return response.json();
}

// What both backends share: how a request is matched to a worker, and how Python's refusal is worded.

import { digestOf } from "../../core/digest.js";

/**
 * Returns a key for the run that a request is about, so that the request can go to the worker that has already solved
 * that graph. The key is empty for an operation that needs no run.
 * @param {keyof Operations} operation
 * @param {object} request
 */
export function runKeyOf(operation, request) {
  if (operation !== "ask" && operation !== "shrink") return "";
  const { graph } = /** @type {{graph: Graph}} */ (request);
  return digestOf(graph.arcs);
}

/** @param {string} reason is in Python's words, which begin in lower case */
export function refusalError(reason) {
  return new Error(reason[0].toUpperCase() + reason.slice(1));
}

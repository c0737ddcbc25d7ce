// Asks Python, whichever host runs it.

import { digestOf } from "../../core/digest.js";

export const backend = /** @type {Backend} */ ({});

/** @type {Map<string, Record<string, unknown>>} The answers that came with the page. */
const ready = new Map();

/** @param {Graph} graph */
const identity = ({ vertices, arcs }) => digestOf(arcs) + digestOf(vertices);

/** Once, as the app starts. @param {Backend} given @param {PageData} data */
export function connect(given, { samples, answers }) {
  Object.assign(backend, given);
  for (const [i, known] of answers.entries()) ready.set(identity(samples[i].graph), known);
}

/**
 * @template {keyof Operations} Name
 * @param {Name} operation
 * @param {Operations[Name]["given"]} request
 * @param {Task} [task] hears of the progress, and can stop the work
 * @returns {Promise<Response>} throws an Error worded for the user
 */
export const call = (operation, request, task) => backend.perform(operation, request, task);

/**
 * @template {keyof Operations} Name
 * @param {Name} operation
 * @param {Operations[Name]["given"]} request
 * @param {Task} [task]
 * @returns {Promise<Operations[Name]["gives"]>}
 */
export const callJson = async (operation, request, task) => (await call(operation, request, task)).json();

/** @param {Graph} graph @param {string} variant @param {string} question @param {Task} task */
export async function ask(graph, variant, question, task) {
  const known = variant === "basic" && ready.get(identity(graph))?.[question];
  if (known) return structuredClone(known); // a reel is unpacked in place
  const bare = { ...graph, positions: [], captions: [] };
  return (await call("ask", { graph: bare, variant, question }, task)).json();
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

// Has Python read a file or a text as a graph, and writes the messages that say what Python guessed.

import { encodeBase64 } from "../../core/files.js";
import { withMinusSigns } from "../../core/wording.js";
import { callPythonForJson } from "../backend/backend.js";

/**
 * A file, or pasted text.
 * @typedef {File | string} GraphInput
 */

/**
 * The values of the options, by name. Each value overrules one of Python's guesses.
 * @typedef {Record<string, string>} ReadOptions
 */

const BYTES_PER_MB = 1e6;
const ARCS_IN_A_TITLE = 2;
/** Names and weights in a title are cut to this many characters. */
const LONGEST_TITLE_WORD = 12;

/**
 * @param {GraphInput} input
 * @param {ReadOptions} options
 * @param {Limits} limits
 * @param {Task} task
 * @returns {Promise<Opened>}
 */
export async function readInput(input, options, limits, task) {
  const isText = typeof input === "string";
  if (isText && !input.trim()) throw new Error("Paste a graph first, or choose a file.");
  const size = isText ? input.length : input.size;
  if (size > limits.bytes) throw new Error(`That is over the limit of ${Math.round(limits.bytes / BYTES_PER_MB)} MB.`);

  const content = isText ? { name: "", text: input } : { name: input.name, data: await encodeBase64(input) };
  const opened = await callPythonForJson("read", { ...content, options }, task);
  const title = opened.graph.title || titleFromArcs(opened.graph);
  return { ...opened, graph: { ...opened.graph, title } };
}

/**
 * Makes a title from a graph's first arcs, such as "Pasted: a→b −3, b→c 1, …", because pasted text has no name.
 * @param {Graph} graph
 */
function titleFromArcs({ vertices, arcs }) {
  if (!arcs.length) return "Pasted graph";
  /** @param {string} text */
  const cut = (text) => [...text].slice(0, LONGEST_TITLE_WORD).join("");
  const parts = arcs
    .slice(0, ARCS_IN_A_TITLE)
    .map(([u, v, weight]) => `${cut(vertices[u])}→${cut(vertices[v])} ${cut(withMinusSigns(weight))}`);
  if (arcs.length > ARCS_IN_A_TITLE) parts.push("…");
  return `Pasted: ${parts.join(", ")}`;
}

/**
 * What the progress bar says while the input is being read.
 * @param {GraphInput} input
 */
export function readingLabel(input) {
  return typeof input === "string" ? "Reading the text" : `Reading ${input.name}`;
}

/**
 * Turns the warnings from reading a graph into the `warning` field of its Revision, which stays on show beside the
 * graph's answer. The result is empty if there are no warnings.
 * @param {Opened} opened
 * @returns {{warning?: string}}
 */
export function warningFieldOf({ notices }) {
  const warnings = notices.filter(({ kind }) => kind === "warning").map(({ text }) => text);
  if (!warnings.length) return {};
  return { warning: `When this graph was read: ${warnings.join("; ")}.` };
}

/**
 * The message that says what was read, with a button for each other way to read it.
 * @param {Opened} opened
 * @param {(extraOptions: ReadOptions) => void} readAgain
 * @returns {Message}
 */
export function messageAboutReading({ summary, notices }, readAgain) {
  const overrulings = notices.flatMap((notice) => notice.choices);
  const choices = overrulings.map(({ label, option, value }) => ({ label, act: () => readAgain({ [option]: value }) }));
  const clauses = [summary, ...notices.map((notice) => notice.text)];
  return { text: `Read ${clauses.join("; ")}.`, stays: notices.length > 0, choices };
}

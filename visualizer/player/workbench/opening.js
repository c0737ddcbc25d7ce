// Having a file or a text read, and opening the result with what was guessed about it.

import { base64Of, callJson } from "./server.js";

/** @typedef {Record<string, string>} Options each overrules a guess */

/** @param {File | string} input @param {Options} options @param {Limits} limits @param {Task} task */
export async function readInput(input, options, limits, task) {
  const isText = typeof input === "string";
  if (isText && !input.trim()) throw new Error("Paste a graph first, or choose a file.");
  if ((isText ? input.length : input.size) > limits.bytes)
    throw new Error(`That is over the limit of ${Math.round(limits.bytes / 1e6)} MB.`);
  const source = isText ? { name: "Pasted graph", text: input } : { name: input.name, data: await base64Of(input) };
  return callJson("read", { ...source, options }, task);
}

/** @param {File | string} input */
export const readingLabel = (input) => `Reading ${typeof input === "string" ? "the text" : input.name}`;

/**
 * What was read, with a button for each other way to read it.
 * @param {Opened} opened
 * @param {(overruling: Options) => void} reread
 * @returns {Message}
 */
export function messageAbout({ summary, notices }, reread) {
  const choices = notices.flatMap(({ choices }) =>
    choices.map(({ label, option, value }) => ({ label, act: () => reread({ [option]: value }) })),
  );
  const text = `Read ${[summary, ...notices.map(({ text }) => text)].join("; ")}.`;
  return { text, stays: notices.length > 0, choices };
}

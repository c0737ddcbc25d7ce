// Having a file or a text read, and opening the result with what was guessed about it.

import { typeset } from "../../core/wording.js";
import { base64Of, callJson } from "../backend/backend.js";

/** @typedef {Record<string, string>} Options each overrules a guess */

/** @param {File | string} input @param {Options} options @param {Limits} limits @param {Task} task */
export async function readInput(input, options, limits, task) {
  const isText = typeof input === "string";
  if (isText && !input.trim()) throw new Error("Paste a graph first, or choose a file.");
  if ((isText ? input.length : input.size) > limits.bytes)
    throw new Error(`That is over the limit of ${Math.round(limits.bytes / 1e6)} MB.`);
  const source = isText ? { name: "", text: input } : { name: input.name, data: await base64Of(input) };
  const opened = await callJson("read", { ...source, options }, task);
  return { ...opened, graph: { ...opened.graph, title: opened.graph.title || titleOf(opened.graph) } };
}

/** Pasted text has no name, so its first arcs tell it from others. @param {Graph} graph */
function titleOf({ vertices, arcs }) {
  const short = (/** @type {string} */ text) => [...text].slice(0, 12).join("");
  const first = arcs.slice(0, 2).map(([u, v, w]) => `${short(vertices[u])}→${short(vertices[v])} ${short(typeset(w))}`);
  return first.length ? `Pasted: ${[...first, ...(arcs[2] ? ["…"] : [])].join(", ")}` : "Pasted graph";
}

/** What must stay beside the answer. @param {Opened} opened */
export function warningOf({ notices }) {
  const grave = notices.filter(({ kind }) => kind === "warning").map(({ text }) => text);
  return grave.length ? { warning: `When this graph was read: ${grave.join("; ")}.` } : {};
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

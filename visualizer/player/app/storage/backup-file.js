// All of My graphs as one file. docs/formats.md describes it.

import { checkedWork, isObject } from "./validation.js";

const FORMAT = 1;

/** @typedef {{work: Revision, saved: number}} Dated */

/** A graph a line. @param {Dated[]} graphs */
export function backupOf(graphs) {
  const lines = graphs.map(({ work: { graph, variant }, saved }, i) => {
    return `${i ? "," : ""}\n${JSON.stringify({ saved: new Date(saved).toISOString(), variant, graph })}`;
  });
  return new Blob([`{"my_graphs": ${FORMAT}, "graphs": [`, ...lines, "\n]}\n"], { type: "application/json" });
}

/** @param {Blob} file */
export const isBackup = async (file) => /^\s*\{\s*"my_graphs"\s*:/.test(await file.slice(0, 100).text());

/** @param {string} text @param {Limits} limits @returns {{graphs: Dated[], damaged: number}} or throws, worded for the user */
export function readBackup(text, limits) {
  let data;
  try {
    data = JSON.parse(text);
  } catch {
    if (text.slice(0, 100).includes('"my_graphs"')) throw new Error("That file is damaged or cut short.");
  }
  if (!isObject(data) || !("my_graphs" in data))
    throw new Error("That is not a file made by Save all. To open one graph, use Your graph › Open or paste.");
  if (data.my_graphs > FORMAT) throw new Error("That file was made by a later version of Snakes. Update this one.");
  if (data.my_graphs !== FORMAT || !Array.isArray(data.graphs)) throw new Error("That file is damaged.");
  const graphs = data.graphs.flatMap((one) => {
    const work = checkedWork({ graph: one?.graph, variant: one?.variant }, limits);
    return work ? { work, saved: Date.parse(one.saved) > 0 ? Date.parse(one.saved) : Date.now() } : [];
  });
  return { graphs, damaged: data.graphs.length - graphs.length };
}

// Writes and reads the file that holds all of My graphs. docs/formats.md describes it.

import { isObject, validRevision } from "./validation.js";

const FORMAT_VERSION = 1;
/** A backup is recognised by looking at this many characters at the start of the file. */
const HEAD_LENGTH = 100;
const BACKUP_HEAD = /^\s*\{\s*"my_graphs"\s*:/;

/**
 * Makes the backup file. Each graph gets a line of its own.
 * @param {DatedRevision[]} graphs
 */
export function createBackup(graphs) {
  const lines = graphs.map(({ revision: { graph, variant, warning }, saved }, i) => {
    const separator = i === 0 ? "\n" : ",\n";
    return separator + JSON.stringify({ saved: new Date(saved).toISOString(), variant, warning, graph });
  });
  return new Blob([`{"my_graphs": ${FORMAT_VERSION}, "graphs": [`, ...lines, "\n]}\n"], { type: "application/json" });
}

/** @param {Blob} file */
export async function isBackup(file) {
  const head = await file.slice(0, HEAD_LENGTH).text();
  return BACKUP_HEAD.test(head);
}

/**
 * If the file as a whole cannot be read, this throws an Error that is worded for the user.
 * @param {string} text
 * @param {Limits} limits
 * @returns {{graphs: DatedRevision[], damaged: number}} the sound graphs, and the number of damaged graphs
 */
export function readBackup(text, limits) {
  const items = itemsIn(text);
  const graphs = [];
  for (const item of items) {
    const revision = validRevision({ graph: item?.graph, variant: item?.variant, warning: item?.warning }, limits);
    if (!revision) continue;
    const saved = Date.parse(item.saved);
    graphs.push({ revision, saved: saved > 0 ? saved : Date.now() });
  }
  return { graphs, damaged: items.length - graphs.length };
}

/**
 * @param {string} text
 * @returns {any[]}
 */
function itemsIn(text) {
  let data;
  try {
    data = JSON.parse(text);
  } catch {
    if (text.slice(0, HEAD_LENGTH).includes('"my_graphs"')) throw new Error("That file is damaged or cut short.");
  }
  if (!isObject(data) || !("my_graphs" in data)) {
    throw new Error("That is not a file made by Save all. To open one graph, use Your graph › Open or paste.");
  }
  if (data.my_graphs > FORMAT_VERSION) {
    throw new Error("That file was made by a later version of Snakes. Update this one.");
  }
  if (data.my_graphs !== FORMAT_VERSION || !Array.isArray(data.graphs)) throw new Error("That file is damaged.");
  return data.graphs;
}

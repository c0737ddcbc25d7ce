// The little text that the player puts together itself. Every name and sentence about a run comes from Python.

/** A path of more arcs than this is too long for a table. */
const MAX_ARCS_IN_PATH_NAME = 7;
const MAX_FILE_STEM_LENGTH = 60;
const FILE_EXTENSIONS = /(?:\.(?:txt|csv|tsv|json|xlsx|dot|gv|gml|graphml|gexf|xml|mtx|gr|net|paj|in|gz|zip))+$/i;
const WORD = /[\p{L}\p{N}]+/gu;

/**
 * Turns the hyphens of a typed weight into minus signs.
 * @param {string} weight
 */
export const withMinusSigns = (weight) => weight.replaceAll("-", "−");

/**
 * A sentence as plain text.
 * @param {Sentence} sentence
 */
export const plainText = (sentence) => sentence.map(({ text }) => text).join("");

/**
 * A path's name, such as "a→b→c", joined from the pieces that Python has spelled. The middle of a long path becomes
 * "…".
 * @param {Graph} graph
 * @param {Names} names
 * @param {number[]} arcs
 * @returns {string}
 */
export function pathName(graph, names, arcs) {
  if (arcs.length > MAX_ARCS_IN_PATH_NAME) {
    const start = pathName(graph, names, arcs.slice(0, 2));
    const end = pathName(graph, names, arcs.slice(-3));
    return `${start}→…→${end}`;
  }
  const [firstVertex] = graph.arcs[arcs[0]];
  return names.vertices[firstVertex] + arcs.map((arc) => names.hops[arc]).join("");
}

/**
 * A number with its noun, such as "1 arc" or "2,500 arcs".
 * @param {number} number
 * @param {string} noun
 * @param {string} plural
 */
export function count(number, noun, plural = `${noun}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? noun : plural}`;
}

/** @param {{title: string}} graph */
export const titleOf = ({ title }) => title || "Untitled graph";

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * A title as a file's name, without an extension. What follows a dot in the title is dropped only if it is a known
 * extension.
 * @param {string} title
 */
export function fileStem(title) {
  const words = title.replace(FILE_EXTENSIONS, "").toLowerCase().match(WORD);
  return words ? words.join("-").slice(0, MAX_FILE_STEM_LENGTH) : "graph";
}

// The little text that the player puts together itself. Every name and sentence about a run comes from Python.

/** @param {string} weight */
export const typeset = (weight) => weight.replaceAll("-", "−");

/** @param {Sentence} sentence */
export const plain = (sentence) => sentence.map(({ text }) => text).join("");

/**
 * From Python's pieces. A long path loses its middle, to fit a table.
 * @param {Graph} graph
 * @param {Names} names
 * @param {number[]} arcs
 * @returns {string}
 */
export function pathName(graph, names, arcs) {
  if (arcs.length > 7) return [arcs.slice(0, 2), arcs.slice(-3)].map((end) => pathName(graph, names, end)).join("→…→");
  return names.vertices[graph.arcs[arcs[0]][0]] + arcs.map((arc) => names.hops[arc]).join("");
}

/** @param {number} number @param {string} noun */
export const count = (number, noun, plural = `${noun}s`) =>
  `${number.toLocaleString("en")} ${number === 1 ? noun : plural}`;

/** @param {{title: string}} graph */
export const titleOf = ({ title }) => title || "Untitled graph";

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** A title as a file's name. Of what follows a dot, only a file's own ending goes. @param {string} title */
export function fileStem(title) {
  const endings = /(?:\.(?:txt|csv|tsv|json|xlsx|dot|gv|gml|graphml|gexf|xml|mtx|gr|net|paj|in|gz|zip))+$/i;
  return (
    title
      .replace(endings, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "graph"
  );
}

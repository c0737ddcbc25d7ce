// Requests to the server that sent this page.

/**
 * @param {string} operation
 * @param {object} request
 * @param {string} run
 * @returns {Promise<Response>} throws an Error worded for the user
 */
export async function call(operation, request, run = "") {
  const address = `${location.pathname.replace(/\/$/, "")}/snakes/${operation}`;
  const sent = {
    method: "POST",
    headers: { "Content-Type": "application/json", "Snakes-Run": run },
    body: JSON.stringify(request),
  };
  const response = await fetch(address, sent).catch(() => {
    throw new Error("The server does not answer. Start snakes again: this browser has kept your graph.");
  });
  if (response.ok && !response.headers.has("Snakes-Refused")) return response;
  const text = await response.text();
  throw new Error(text[0].toUpperCase() + text.slice(1));
}

/** @param {string} operation @param {object} request */
export const callJson = async (operation, request) => (await call(operation, request)).json();

/** @type {WeakMap<Graph["arcs"], string>} Labels that let the server send one graph's questions to one worker. */
const runs = new WeakMap();

/** @param {Graph} graph @param {string} variant @param {string} question */
export async function ask(graph, variant, question) {
  const run = runs.get(graph.arcs) ?? String(Math.random());
  runs.set(graph.arcs, run);
  return (await call("ask", { graph, variant, question }, run)).json();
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

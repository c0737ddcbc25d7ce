// Requests to the server that sent this page.

/** @type {WeakMap<Graph["arcs"], string>} Labels that let the server send one graph's requests to one worker. */
const runs = new WeakMap();

/** @param {Graph} graph */
function runOf({ arcs }) {
  const run = runs.get(arcs) ?? String(Math.random());
  runs.set(arcs, run);
  return run;
}

/**
 * @template {keyof Operations} Name
 * @param {Name} operation
 * @param {Operations[Name]["given"]} request
 * @returns {Promise<Response>} throws an Error worded for the user
 */
export async function call(operation, request) {
  const needsRun = operation === "ask" || operation === "shrink";
  const run = needsRun ? runOf(/** @type {{graph: Graph}} */ (request).graph) : "";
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

/**
 * @template {keyof Operations} Name
 * @param {Name} operation
 * @param {Operations[Name]["given"]} request
 * @returns {Promise<Operations[Name]["gives"]>}
 */
export const callJson = async (operation, request) => (await call(operation, request)).json();

/** @param {Graph} graph @param {string} variant @param {string} question */
export const ask = async (graph, variant, question) => (await call("ask", { graph, variant, question })).json();

/** @param {Blob} blob @returns {Promise<string>} */
export function base64Of(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:.*?(;base64,|$)/, ""));
    reader.onerror = () => reject(new Error("The file could not be read."));
    reader.readAsDataURL(blob);
  });
}

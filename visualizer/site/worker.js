// The site's web worker, which performs operations under Pyodide. player/app/backend/web-worker-pool.js starts it, and
// types.d.ts beside that describes their messages.

/** Pyodide is told that its files are here. Nothing is ever fetched from here, as `fetch` is answered from memory. */
const PYODIDE_URL = "file:///pyodide/";
const NEWLINE = 10;

/** @typedef {Map<string, Uint8Array<ArrayBuffer>>} PackedFiles */

/**
 * Python's side, from worker.py. It returns a proxy of the result's bytes, or a string that says why it refuses.
 * @type {(operation: string, body: string) => any}
 */
let performInPython;

/** @param {MessageEvent<MessageToWorker>} event */
self.onmessage = async ({ data: message }) => {
  try {
    if (message.type === "start") await startPython(message.packedPython);
    else answerRequest(message.operation, message.body);
  } catch (error) {
    reportCrash(error);
  }
};

/**
 * @param {MessageFromWorker} message
 * @param {Transferable[]} transfer
 */
function postToPage(message, transfer = []) {
  postMessage(message, { transfer });
}

/**
 * @param {string} text
 * @param {number} [done]
 */
function reportProgress(text, done) {
  postToPage({ type: "progress", text, done });
}

/** @param {unknown} error */
function reportCrash(error) {
  postToPage({ type: "crashed", cause: String(error) });
}

/**
 * @param {string} operation
 * @param {string} body
 */
function answerRequest(operation, body) {
  const result = performInPython(operation, body);
  if (typeof result === "string") {
    postToPage({ type: "refused", reason: result });
    return;
  }
  const bytes = result.toJs();
  result.destroy();
  postToPage({ type: "done", bytes }, [bytes.buffer]);
}

// Starting Python.

/** @param {string} packed */
async function startPython(packed) {
  const files = await unpackFiles(packed);
  answerFetchFrom(files);
  reportWebAssemblyFailures();
  const [loader, engine] = await Promise.all([
    importModule(files.get("pyodide/pyodide.mjs")),
    importModule(files.get("pyodide/pyodide.asm.mjs")),
  ]);
  const pyodide = await loader.loadPyodide({
    indexURL: PYODIDE_URL,
    createPyodideModule: engine.default,
    env: { PYTHONPATH: "/app", PYTHONDONTWRITEBYTECODE: "1" },
  });
  installPythonModules(pyodide, files);
  // The new `fetch` would otherwise keep all these bytes in memory.
  files.clear();
  performInPython = pyodide.pyimport("visualizer.site.worker").begin(reportProgress);
  postToPage({ type: "ready" });
}

/**
 * Undoes packing.py. The bytes are a line of JSON with the files' names and sizes, and then the files themselves.
 * @param {string} packed gzipped, in base64
 */
async function unpackFiles(packed) {
  const bytes = await decompress(packed);
  let offset = bytes.indexOf(NEWLINE) + 1;
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, offset)));
  /** @type {PackedFiles} */
  const files = new Map();
  for (const [name, size] of index) {
    files.set(name, bytes.subarray(offset, offset + size));
    offset += size;
  }
  return files;
}

/** @param {string} packed gzipped, in base64 */
async function decompress(packed) {
  const binary = atob(packed);
  const gzipped = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) gzipped[i] = binary.charCodeAt(i);
  const stream = new Response(gzipped).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @param {PackedFiles} files */
function answerFetchFrom(files) {
  self.fetch = async (address) => {
    const name = String(address).slice(PYODIDE_URL.length);
    return new Response(files.get(`pyodide/${name}`), { headers: { "Content-Type": "application/wasm" } });
  };
}

/** If its WebAssembly cannot be started, Pyodide only logs that, and then waits for ever. */
function reportWebAssemblyFailures() {
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = (...given) => {
    const instantiated = instantiateStreaming(...given);
    instantiated.catch(reportCrash);
    return instantiated;
  };
}

/** @param {Uint8Array | undefined} bytes of a JavaScript module */
function importModule(bytes) {
  const source = new TextDecoder().decode(bytes);
  return import(`data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`);
}

/**
 * Writes our modules and the libraries that they import into Pyodide's file system.
 * @param {any} pyodide
 * @param {PackedFiles} files
 */
function installPythonModules(pyodide, files) {
  for (const [name, bytes] of files) {
    if (!name.startsWith("app/")) continue;
    const folder = name.slice(0, name.lastIndexOf("/"));
    pyodide.FS.mkdirTree(`/${folder}`);
    pyodide.FS.writeFile(`/${name}`, bytes);
  }
  pyodide.pyimport("importlib").invalidate_caches();
}

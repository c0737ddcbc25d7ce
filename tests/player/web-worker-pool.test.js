// The pool of web workers, with a stand-in for Worker and with time under the tests' control.

import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { GRACE_TIME, LONG_WORK, WebWorkerPool } from "../../visualizer/player/app/backend/web-worker-pool.js";

const GRAPH_A = { arcs: [[0, 1, "-1"]] };
const GRAPH_B = { arcs: [[0, 1, "-2"]] };

/** Every worker that the pool has created, oldest first. */
let workers;

class FakeWorker {
  received = [];
  terminated = false;

  constructor() {
    workers.push(this);
  }

  postMessage(message) {
    this.received.push(message);
  }

  terminate() {
    this.terminated = true;
  }

  // The tests use the rest.

  /** The `label` of each request that it has been sent. */
  get labels() {
    return this.received.filter(({ type }) => type === "request").map(({ body }) => JSON.parse(body).label);
  }

  reply(message) {
    this.onmessage({ data: message });
  }

  becomeReady() {
    this.reply({ type: "ready" });
  }

  finish(text = "") {
    this.reply({ type: "done", bytes: new TextEncoder().encode(text) });
  }
}

beforeEach(() => {
  workers = [];
  globalThis.Worker = FakeWorker;
  mock.timers.enable({ apis: ["setTimeout"] });
});

afterEach(() => {
  mock.timers.reset();
  delete globalThis.Worker;
});

/** Lets promises settle. Only setTimeout is mocked. */
const settle = () => new Promise(setImmediate);

/** Makes a request, which is about the run of `graph` if that is given. The result fills in as the pool answers. */
function send(pool, label, graph) {
  const controller = new AbortController();
  const sent = { reports: [], response: null, error: null, cancel: () => controller.abort() };
  const task = { signal: controller.signal, report: (text, done) => sent.reports.push([text, done]) };
  pool.perform(graph ? "ask" : "read", { label, graph }, task).then(
    (response) => Object.assign(sent, { response }),
    (error) => Object.assign(sent, { error }),
  );
  return sent;
}

const newPool = () => new WebWorkerPool("", Promise.resolve("python"));

function poolWithReadyWorker() {
  const pool = newPool();
  pool.ensureWorker();
  workers[0].becomeReady();
  return pool;
}

/** Both workers are idle. The first has the run of GRAPH_A, and the second that of GRAPH_B. */
function poolWithTwoRuns() {
  const pool = poolWithReadyWorker();
  send(pool, "solve A", GRAPH_A);
  mock.timers.tick(LONG_WORK);
  workers[1].becomeReady();
  send(pool, "solve B", GRAPH_B);
  workers[0].finish();
  workers[1].finish();
  return pool;
}

test("a request waits for Python to start, and then gets its progress and its answer", async () => {
  const request = send(newPool(), "first");
  await settle();
  assert.deepEqual(workers[0].received, [{ type: "start", packedPython: "python" }]);

  workers[0].becomeReady();
  workers[0].reply({ type: "progress", text: "Reading" });
  workers[0].reply({ type: "progress", text: "Solving", done: 0.5 });
  workers[0].finish("answer");
  await settle();
  assert.equal(await request.response.text(), "answer");
  assert.deepEqual(request.reports, [
    ["Starting Python", null],
    ["", null],
    ["Reading", null],
    ["Solving", 0.5],
  ]);
});

test("a refusal becomes a sentence, and the worker goes on to the next request", async () => {
  const pool = poolWithReadyWorker();
  const refused = send(pool, "first");
  send(pool, "second");
  assert.deepEqual(workers[0].labels, ["first"]);

  workers[0].reply({ type: "refused", reason: "line 2 has no weight" });
  await settle();
  assert.equal(refused.error.message, "Line 2 has no weight");
  assert.deepEqual(workers[0].labels, ["first", "second"]);
});

test("a request goes to the worker that has its run", () => {
  const pool = poolWithTwoRuns();
  send(pool, "about B", GRAPH_B);
  assert.deepEqual(workers[0].labels, ["solve A"]);
  assert.deepEqual(workers[1].labels, ["solve B", "about B"]);
});

test("a request waits for the worker that is busy with its run, and lets others pass", () => {
  const pool = poolWithTwoRuns();
  send(pool, "first about A", GRAPH_A);
  send(pool, "second about A", GRAPH_A);
  send(pool, "no run");
  assert.deepEqual(workers[1].labels, ["solve B", "no run"]);

  workers[0].finish();
  assert.deepEqual(workers[0].labels, ["solve A", "first about A", "second about A"]);
});

test("a request does not wait for a worker that has its run but is busy with something else", () => {
  const pool = poolWithTwoRuns();
  send(pool, "no run");
  send(pool, "about A", GRAPH_A);
  assert.deepEqual(workers[0].labels, ["solve A", "no run"]);
  assert.deepEqual(workers[1].labels, ["solve B", "about A"]);
});

test("a worker still has its run after a request that needs none", () => {
  const pool = poolWithTwoRuns();
  send(pool, "occupies the first");
  send(pool, "no run");
  workers[0].finish();
  workers[1].finish();
  send(pool, "about B", GRAPH_B);
  assert.deepEqual(workers[1].labels, ["solve B", "no run", "about B"]);
});

test("a second worker starts only beside long work, and a third never does", () => {
  const pool = poolWithReadyWorker();
  send(pool, "quick");
  send(pool, "long");
  send(pool, "also long");
  mock.timers.tick(LONG_WORK - 1);
  workers[0].finish();
  mock.timers.tick(LONG_WORK - 1);
  assert.equal(workers.length, 1);

  mock.timers.tick(1);
  workers[1].becomeReady();
  assert.deepEqual(workers[1].labels, ["also long"]);
  mock.timers.tick(10 * LONG_WORK);
  assert.equal(workers.length, 2);
});

test("unwanted work is rejected at once, and ends its worker after the grace time", async () => {
  const pool = poolWithReadyWorker();
  const unwanted = send(pool, "unwanted");
  const next = send(pool, "next");
  unwanted.cancel();
  await settle();
  assert.equal(unwanted.error.name, "AbortError");

  mock.timers.tick(GRACE_TIME - 1);
  assert.equal(workers[0].terminated, false);
  mock.timers.tick(1);
  assert.equal(workers[0].terminated, true);

  workers[0].finish("too late");
  workers[1].becomeReady();
  workers[1].finish("answer");
  await settle();
  assert.equal(await next.response.text(), "answer");
});

test("unwanted work that ends within the grace time keeps its worker", () => {
  const pool = poolWithReadyWorker();
  send(pool, "unwanted").cancel();
  mock.timers.tick(GRACE_TIME - 1);
  workers[0].finish();
  send(pool, "next");
  mock.timers.tick(1);
  assert.equal(workers[0].terminated, false);
  assert.deepEqual(workers[0].labels, ["unwanted", "next"]);
});

test("a request that is cancelled in the queue, or before it is made, is never sent", async () => {
  const pool = poolWithReadyWorker();
  send(pool, "first");
  send(pool, "queued").cancel();
  await assert.rejects(pool.perform("read", {}, { signal: AbortSignal.abort() }), { name: "AbortError" });
  workers[0].finish();
  assert.deepEqual(workers[0].labels, ["first"]);
});

test("a worker that crashes at work is replaced, and only its own request fails", async () => {
  const pool = poolWithReadyWorker();
  const fatal = send(pool, "fatal");
  const next = send(pool, "next");
  workers[0].reply({ type: "crashed", cause: "out of memory" });
  workers[1].becomeReady();
  await settle();
  assert.match(fatal.error.message, /^Python ended unexpectedly/);
  assert.equal(next.error, null);
  assert.equal(workers[0].terminated, true);
  assert.deepEqual(workers[1].labels, ["next"]);
  workers[1].finish();
  mock.timers.tick(LONG_WORK);
  assert.equal(workers.length, 2, "the failed request is not taken for long work");
});

test("a worker that cannot start rejects the requests, and none is started until the next request", async () => {
  const pool = newPool();
  const requests = [send(pool, "first"), send(pool, "second")];
  workers[0].reply({ type: "crashed", cause: "no WebAssembly" });
  mock.timers.tick(60_000);
  await settle();
  for (const { error } of requests) assert.match(error.message, /^Python cannot start.* The cause: no WebAssembly$/);
  assert.equal(workers[0].terminated, true);
  assert.equal(workers.length, 1);

  send(pool, "third");
  workers[1].becomeReady();
  assert.deepEqual(workers[1].labels, ["third"]);
});

test("a second worker that cannot start leaves the queue to the first", async () => {
  const pool = poolWithReadyWorker();
  send(pool, "long");
  const next = send(pool, "next");
  mock.timers.tick(LONG_WORK);
  workers[1].reply({ type: "crashed", cause: "out of memory" });
  workers[0].finish();
  await settle();
  assert.equal(next.error, null);
  assert.deepEqual(workers[0].labels, ["long", "next"]);
});

test("a browser that allows no worker rejects the request, whether it throws or sends an error event", async () => {
  const blocked = send(newPool(), "first");
  workers[0].onerror(new Event("error"));
  await settle();
  assert.match(blocked.error.message, /The cause: the page may not start a worker$/);

  globalThis.Worker = class {
    constructor() {
      throw new Error("not allowed");
    }
  };
  await assert.rejects(newPool().perform("read", {}), /The cause: not allowed$/);
});

test("if Python did not arrive, each request is rejected with that error", async () => {
  const pool = new WebWorkerPool("", Promise.reject(new Error("It did not arrive.")));
  await assert.rejects(pool.perform("read", {}), /It did not arrive/);
  await assert.rejects(pool.perform("read", {}), /It did not arrive/);
  assert.ok(workers.every(({ terminated }) => terminated));
});

// Requests to the server, with a stand-in for fetch and with time under the tests' control.

import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { performOnServer } from "../../visualizer/player/app/backend/server-requests.js";

const POLL_TIME = 600;

/** Every call of fetch, oldest first, with `resolve` and `reject` to answer it. */
let fetches;

beforeEach(() => {
  fetches = [];
  globalThis.location = new URL("http://127.0.0.1:8501/course/");
  mock.timers.enable({ apis: ["setTimeout"] });
  mock.method(globalThis, "fetch", (address, options) => {
    return new Promise((resolve, reject) => fetches.push({ address, ...options, resolve, reject }));
  });
});

afterEach(() => {
  mock.reset();
  delete globalThis.location;
});

/** Lets promises settle. Only setTimeout is mocked. */
const settle = () => new Promise(setImmediate);

const done = (body) => new Response(body, { headers: { "Snakes-Done": "1" } });

test("a request is posted under the page's own path, and its answer comes back", async () => {
  const answer = performOnServer("ladder", { k: 3 });
  assert.equal(fetches[0].address, "/course/snakes/ladder");
  assert.equal(fetches[0].body, '{"k":3}');
  fetches[0].resolve(done("a graph"));
  assert.equal(await (await answer).text(), "a graph");
});

test("requests about the same arcs name the same run", () => {
  performOnServer("ask", { graph: { arcs: [[0, 1, "-1"]] } });
  performOnServer("shrink", { graph: { arcs: [[0, 1, "-1"]] } });
  performOnServer("ask", { graph: { arcs: [[0, 1, "-2"]] } });
  performOnServer("save", { graph: { arcs: [[0, 1, "-1"]] } });
  const [first, same, other, none] = fetches.map(({ headers }) => headers["Snakes-Run"]);
  assert.equal(same, first);
  assert.notEqual(other, first);
  assert.equal(none, "");
});

test("progress is polled with the request's ticket, through a failed poll, until the answer comes", async () => {
  const report = mock.fn();
  const answer = performOnServer("read", {}, { signal: new AbortController().signal, report });
  mock.timers.tick(POLL_TIME);
  assert.equal(fetches[1].address, "/course/snakes/progress");
  assert.equal(fetches[1].headers["Snakes-Ticket"], fetches[0].headers["Snakes-Ticket"]);
  fetches[1].reject(new TypeError("Failed to fetch"));
  await settle();

  mock.timers.tick(POLL_TIME);
  fetches[2].resolve(done('{"text": "Reading", "done": 0.5}'));
  await settle();
  assert.deepEqual(report.mock.calls[0].arguments, ["Reading", 0.5]);

  mock.timers.tick(POLL_TIME);
  fetches[0].resolve(done(""));
  await answer;
  fetches[3].resolve(done('{"text": "Too late", "done": 1}'));
  await settle();
  mock.timers.tick(10 * POLL_TIME);
  assert.equal(report.mock.callCount(), 1);
  assert.equal(fetches.length, 4);
});

test("a refusal, a proxy's error and another program's answer are each explained", async () => {
  const cases = [
    [new Response("line 2 has no weight", { headers: { "Snakes-Refused": "1" } }), /Line 2 has no weight/],
    [new Response("", { status: 413 }), /larger than the server/],
    [new Response("", { status: 504 }), /gave up waiting/],
    [new Response("", { status: 502 }), /but Snakes does not/],
    [new Response("<p>Sign in</p>"), /Something other than Snakes.*HTTP 200/],
  ];
  for (const [response, explanation] of cases) {
    const answer = performOnServer("read", {});
    fetches.at(-1).resolve(response);
    await assert.rejects(answer, explanation);
  }
});

test("only someone on the server's own computer is told to start it again", async () => {
  const local = performOnServer("read", {});
  fetches[0].reject(new TypeError("Failed to fetch"));
  await assert.rejects(local, /Start it again with: snakes --port 8501$/);

  globalThis.location = new URL("https://snakes.example:8501/");
  const remote = performOnServer("read", {});
  fetches[1].reject(new TypeError("Failed to fetch"));
  await assert.rejects(remote, /Ask whoever runs it/);
});

test("a request that is stopped closes its connection, and does not blame the server", async () => {
  const controller = new AbortController();
  const answer = performOnServer("read", {}, { signal: controller.signal, report() {} });
  controller.abort();
  assert.equal(fetches[0].signal.aborted, true);
  fetches[0].reject(new TypeError("Failed to fetch"));
  await assert.rejects(answer, { name: "AbortError" });
});

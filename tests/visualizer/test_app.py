import asyncio
import csv
import io
import json
import threading
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from solver.state import State
from tests.browser.driver import serving
from tests.graphs import WORKED, typed
from visualizer import formats
from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.generate import ladder
from visualizer.layout import laid_out
from visualizer.server.cache import RunCache
from visualizer.server.operations import OPERATIONS
from visualizer.server.pool import Pool
from visualizer.server.requests import perform
from visualizer.server.worker import Worker


def request(document, **fields):
    return json.dumps({"graph": formats.to_wire(document), "variant": "basic", **fields}).encode()


@pytest.mark.parametrize(
    ("document", "questions"),
    [
        (WORKED, ["reel", "result 0", "result 3", "claims", "snake A", "vertex 4", "quiz 1"]),
        (WORKED, ["result 0", "reel"]),
        (typed("s a 1, a b -2, b a 1"), ["reel", "result 0", "claims"]),
        (typed(", ".join(f"v{i} v{i + 1} -1" for i in range(2001))), ["counts", "result 0"]),
    ],
)
def test_opening_a_graph_runs_the_algorithm_once(monkeypatch, document, questions):
    runs, start = [], State.__init__
    monkeypatch.setattr(State, "__init__", lambda state, *given: runs.append(start(state, *given)))
    cache = RunCache()
    for question in questions:
        cache.answer(document, "basic", question)
    assert len(runs) == 1


def test_a_run_is_solved_once_whatever_its_positions(monkeypatch):
    cache = RunCache()
    first = cache.answer(WORKED, "basic", "reel")
    monkeypatch.setattr("solver.algorithm.expand", lambda *_: pytest.fail("solved again"))
    moved = replace(WORKED, positions=((0, 0),) * 7, title="Moved")
    assert cache.answer(moved, "basic", "reel") is first
    assert b"overtaken" in cache.answer(moved, "basic", "snake C")


@pytest.mark.parametrize(("limits", "kept"), [({"most_runs": 3}, 3), ({"most_bytes": 1}, 0)])
def test_the_cache_is_bounded(limits, kept):
    cache = RunCache(**limits)
    for weight in range(10):
        assert f'"{weight}"'.encode() in cache.answer(typed(f"a b {weight}"), "basic", "reel")
    assert len(cache) == kept


def test_a_name_is_never_a_formula_in_the_distances():
    document = Document(("=1+1", "@x", "-a", "b,c", "far"), ((0, 1, -3), (1, 2, 1), (2, 3, 1)))
    text = perform("save", request(document, format="distances")).decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text)))[1:] == [
        ["'=1+1", "0", ""],
        ["'@x", "-3", "'=1+1"],
        ["'-a", "-2", "'@x"],
        ["b,c", "-1", "'-a"],
        ["far", "", ""],
    ]


def test_a_link_with_an_unknown_variant_is_damaged():
    with pytest.raises(InputError, match="variant"):
        perform("follow", json.dumps({"link": formats.encode_link(WORKED, "fastest", 0)}).encode())


@pytest.mark.parametrize("name", [*sorted(OPERATIONS.keys() - {"launched"}), "unknown"])
@pytest.mark.parametrize("body", [b"{}", b"[]", b"\xff", b'{"graph": 1, "variant": []}'])
def test_a_malformed_request_is_refused(name, body):
    with pytest.raises(InputError):
        perform(name, body)


def test_shrinking_goes_on_from_the_progress_that_is_handed_back(monkeypatch):
    def shrunk(**fields):
        slices = [{"progress": None, "found": None}]
        while not slices[-1]["found"]:
            slices.append(json.loads(perform("shrink", request(graph, progress=slices[-1]["progress"], **fields))))
        return slices[1:]

    graph = laid_out(WORKED)
    monkeypatch.setattr("visualizer.server.shrinking.SLICE", 0)
    slices = shrunk(snake="C", step=1)
    assert slices[-1]["text"] == "C is overtaken with just 2 of the 7 arcs, and none of them can be taken out."
    found = slices[-1]["found"]
    assert (found["arcs"], found["step"], found["snake"], slices[-1]["done"]) == ([3, 6], 1, "B", 1)
    assert found["graph"]["positions"] == [list(graph.positions[v]) for v in (3, 4, 0)]
    graph = ladder(6)
    slices = shrunk(claim="theorem-1")
    assert (slices[0]["text"], len(slices) > 20, slices[-1]["found"]["step"]) == ("Shrinking: 20 arcs left…", True, 13)
    assert slices[0]["done"] < slices[-2]["done"]


@pytest.mark.parametrize("change", [{"arcs": [3, 6, 7]}, {"arcs": [6]}, {"arcs": [6, 3]}, {"form": 4}, {"at": "0"}])
def test_progress_from_another_search_is_refused(change):
    progress = {"arcs": [3, 6], "form": 0, "batch": 1, "at": 0, "confirmed": 0}
    assert json.loads(perform("shrink", request(WORKED, snake="C", step=1, progress=progress)))["found"]
    with pytest.raises(InputError, match="progress"):
        perform("shrink", request(WORKED, snake="C", step=1, progress=progress | change))


@pytest.mark.parametrize("content", ['<image href="picture.png"/>', '<path d="M0 0" onload="x"/>', "<path"])
def test_a_pdf_page_may_hold_only_paths_and_text(content):
    page = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'
    assert perform("pdf", json.dumps({"pages": [page.format('<path d="M0 0L9 9"/>')]}).encode()).startswith(b"%PDF-1.5")
    with pytest.raises(InputError):
        perform("pdf", json.dumps({"pages": [page.format(content)]}).encode())


def test_a_worker_process_answers_and_refuses_alike():
    worker, body = Worker(), request(WORKED, question="result 0")
    with pytest.raises(InputError, match="no snake named 'Z'"):
        worker.perform("ask", request(WORKED, question="snake Z"))
    assert worker.perform("ask", body) == perform("ask", body)
    worker.stop()
    assert not worker.alive


def test_a_stuck_request_holds_up_its_own_run_alone(monkeypatch):
    release, served = threading.Event(), []

    def held(worker, name, body):
        assert name != "heavy" or release.wait(30)
        served.append((name, worker))
        return body

    async def scenario():
        pool = Pool(2)
        own = [asyncio.create_task(pool.perform(name, b"", "mine")) for name in ("heavy", "follow-up")]
        await asyncio.sleep(0)
        await pool.perform("other", b"", "theirs")
        release.set()
        await asyncio.gather(*own)
        pool.stop()

    monkeypatch.setattr(Worker, "perform", held)
    with ThreadPoolExecutor(1) as thread:  # Playwright may have left an event loop running in this one
        thread.submit(asyncio.run, scenario()).result()
    assert [name for name, _ in served] == ["other", "heavy", "follow-up"]
    assert served[0][1] is not served[1][1] is served[2][1]


def test_thirty_users_each_get_their_own_graph_and_forms_from_other_sites_nothing():
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with serving() as address:

        def post(user, kind="application/json"):
            body = request(typed(f"a user{user} -{user + 1}"), question="result 0")
            with direct.open(urllib.request.Request(f"{address}/snakes/ask", body, {"Content-Type": kind})) as reply:
                return json.load(reply)["text"]

        with ThreadPoolExecutor(30) as pool:
            assert list(pool.map(post, range(30))) == [f"From a: dist(user{user}) = −{user + 1}." for user in range(30)]
        with pytest.raises(urllib.error.HTTPError, match="415"):
            post(0, "text/plain")

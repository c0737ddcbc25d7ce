import csv
import io
import json
import sys
from dataclasses import replace
from itertools import count
from typing import get_args

import pytest

from solver.state import State
from tests.graphs import WORKED, in_a_row, typed
from visualizer import formats
from visualizer.core.document import Baseline, Caption, Document, Scene
from visualizer.core.errors import InputError
from visualizer.graphs.generators import ladder
from visualizer.operations.cache import RunCache
from visualizer.operations.catalogue import OPERATIONS
from visualizer.operations.requests import perform
from visualizer.server.worker import Stopped
from visualizer.story.playback.comparison import BASELINES
from visualizer.story.questions import Questions
from visualizer.story.recording import record


@pytest.fixture(autouse=True)
def whole_reels(monkeypatch):
    monkeypatch.setattr("visualizer.operations.cache.REEL_PART_SECONDS", float("inf"))


def request(document, **fields):
    return json.dumps({"graph": formats.to_wire(document), "variant": "basic", **fields}).encode()


@pytest.mark.parametrize(
    ("document", "questions"),
    [
        (WORKED, ["reel 0", "result 0", "result 3", "claims", "snake A", "vertex 4", "quiz 1"]),
        (WORKED, ["result 0", "reel 0"]),
        (typed("s a 1, a b -2, b a 1"), ["reel 0", "result 0", "claims"]),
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
    first = cache.answer(WORKED, "basic", "reel 0")
    monkeypatch.setattr("solver.algorithm.expand", lambda *_: pytest.fail("solved again"))
    moved = replace(WORKED, positions=((0, 0),) * 7, title="Moved")
    assert cache.answer(moved, "basic", "reel 0") is first
    assert b"overtaken" in cache.answer(moved, "basic", "snake C")


def test_each_variant_of_a_graph_has_its_own_run():
    cache = RunCache()
    for variant in ("basic", "improved", "basic"):
        assert json.loads(cache.answer(WORKED, variant, "reel 0"))["variant"] == variant


def test_every_baseline_is_its_own_and_an_unknown_one_is_refused():
    questions = Questions(record(WORKED, "basic"))
    titles = {name: questions.compare(name, 0)["right"]["title"] for name in get_args(Baseline)}
    assert len(set(titles.values())) == len(BASELINES) == len(titles)
    assert (titles["dijkstra"], titles["variant"]) == ("Plain Dijkstra", "Snakes, improved")
    with pytest.raises(InputError, match="no baseline 'johnson'"):
        questions.compare("johnson", 0)


@pytest.mark.parametrize(
    ("text", "arcs", "vertices"),
    [
        ("b c 1\nb c 5\nc d 2", [1, 2], ["c"]),
        ("c d 2\nb c 5\nb c 1\na b -3", [1, 0], ["a", "c"]),
        ("a b -3\nb c 5\nc d 7", [1, 2], ["a", "c"]),
        ("a b -3\nb c 1\nc d 2", [2], ["a", "c"]),
        ("a b -3\nb x 1\nb x 5\nx d 2", [2, 3], ["a", "x"]),
        ("start b -3\nb c 1\nb c 5\nc d 2", [2, 3], ["start", "c"]),
    ],
)
def test_a_caption_lights_the_same_arcs_and_vertices_after_the_list_is_retyped(text, arcs, vertices):
    caption = Caption(0, "Look", scene=Scene(lit_arcs=(2, 3), lit_vertices=("a", "c")))
    old = in_a_row(replace(typed("a b -3, b c 1, b c 5, c d 2"), captions=(caption,), source=2))
    graph = json.loads(perform("read", request(old, name="", options={"format": "edges"}, text=text)))["graph"]
    assert graph["captions"][0]["scene"] == {"lit_arcs": arcs, "lit_vertices": vertices}
    assert graph["vertices"][graph["source"]] == vertices[-1]
    assert graph["positions"][graph["source"]] == list(old.positions[2])


@pytest.mark.parametrize(
    ("limits", "kept"), [({"most_runs": 3}, 3), ({"most_bytes": 1}, 2), ({"most_bytes": 60_000}, 6)]
)
def test_the_cache_is_bounded(limits, kept):
    cache = RunCache(**limits)
    for weight in range(10):
        assert f'"{weight}"'.encode() in cache.answer(typed(f"a b {weight}"), "basic", "reel 0")
    assert len(cache) == kept


def test_a_run_larger_than_the_cache_stays_and_pushes_out_no_small_one(monkeypatch):
    cache = RunCache(most_bytes=400_000)
    for document in (WORKED, ladder(20)):
        assert len(cache.answer(document, "basic", "reel 0")) < 400_000
    monkeypatch.setattr("solver.algorithm.expand", lambda *_: pytest.fail("solved again"))
    assert all(b"Snake A" in cache.answer(document, "basic", "snake A") for document in (ladder(20), WORKED))


@pytest.mark.parametrize("calls", [30, 100, 300, 700, 1200, 2000, 3000])
@pytest.mark.parametrize("before", [[], ["reel 0"]])
def test_work_that_is_stopped_at_any_point_leaves_no_wrong_answer_behind(before, calls, monkeypatch):
    def stop(_frame, event, _argument):
        if event == "call" and next(counted) >= calls:
            raise Stopped

    questions, counted = ["reel 0", "claims", "compare variant 0", "snake A", "result 0"], count(1)
    cache, fresh = RunCache(), RunCache()
    for question in before:
        cache.answer(ladder(5), "basic", question)
    # Python ignores a stop that falls in a generator's clean-up. A worker then interrupts again, and so does this.
    monkeypatch.setattr(sys, "unraisablehook", lambda _: sys.setprofile(stop))
    sys.setprofile(stop)
    try:
        with pytest.raises(Stopped):
            [cache.answer(ladder(5), "basic", question) for question in questions]
    finally:
        sys.setprofile(None)
    for question in questions:
        assert cache.answer(ladder(5), "basic", question) == fresh.answer(ladder(5), "basic", question)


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


@pytest.mark.parametrize("name", [*sorted(OPERATIONS), "unknown"])
@pytest.mark.parametrize("body", [b"{}", b"[]", b"\xff", b'{"graph": 1, "variant": []}'])
def test_a_malformed_request_is_refused(name, body):
    with pytest.raises(InputError):
        perform(name, body)


def test_shrinking_goes_on_from_the_bookmark_that_is_handed_back(monkeypatch):
    def shrunk(**fields):
        slices = [{"bookmark": None, "found": None}]
        while not slices[-1]["found"]:
            slices.append(json.loads(perform("shrink", request(graph, bookmark=slices[-1]["bookmark"], **fields))))
        return slices[1:]

    graph = in_a_row(WORKED)
    monkeypatch.setattr("visualizer.operations.shrink_slices.SLICE", 0)
    slices = shrunk(snake="C", step=1)
    assert slices[-1]["text"].startswith(
        "C is overtaken in this way with just 2 of the 7 arcs. Kept: its head, its route"
    )
    found = slices[-1]["found"]
    assert (found["arcs"], found["step"], found["snake"], slices[-1]["done"]) == ([3, 6], 1, "B", 1)
    assert found["graph"]["positions"] == [list(graph.positions[v]) for v in (3, 4, 0)]
    graph = ladder(6)
    slices = shrunk(claim="theorem-1")
    assert (slices[0]["text"], len(slices) > 20, slices[-1]["found"]["step"]) == ("20 arcs left", True, 13)
    assert slices[0]["done"] < slices[-2]["done"]


@pytest.mark.parametrize("change", [{"arcs": [3, 6, 7]}, {"arcs": [6]}, {"arcs": [6, 3]}, {"form": 4}, {"at": "0"}])
def test_a_bookmark_from_another_search_is_refused(change):
    bookmark = {"arcs": [3, 6], "form": 0, "batch": 1, "at": 0, "confirmed": 0}
    assert json.loads(perform("shrink", request(WORKED, snake="C", step=1, bookmark=bookmark)))["found"]
    with pytest.raises(InputError, match="bookmark"):
        perform("shrink", request(WORKED, snake="C", step=1, bookmark=bookmark | change))


@pytest.mark.parametrize("content", ['<image href="picture.png"/>', '<path d="M0 0" onload="x"/>', "<path"])
def test_a_pdf_page_may_hold_only_paths_and_text(content):
    page = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'
    assert perform("pdf", json.dumps({"pages": [page.format('<path d="M0 0L9 9"/>')]}).encode()).startswith(b"%PDF-1.5")
    with pytest.raises(InputError):
        perform("pdf", json.dumps({"pages": [page.format(content)]}).encode())

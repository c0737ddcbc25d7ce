"""What a release gave out still holds. Each folder here is one release's own output, and is never made again."""

import io
import json
from pathlib import Path

import pytest

from visualizer import formats
from visualizer.cli import main
from visualizer.formats.link import decode_with_view
from visualizer.graphs.samples import samples

HERE = Path(__file__).parent
FIRST = HERE / "def89fd"
SECOND = HERE / "c0fe8f3"
THIRD = HERE / "2399272"
HAVE_NEGATIVE_CYCLES = ("negative-cycle", "cycle-out-of-reach")


def json_of(path):
    return json.loads(path.read_text(encoding="utf-8"))


GRAPH, LESSON = json_of(FIRST / "graph.json"), json_of(SECOND / "graph.json")
LINK, LINKS = (FIRST / "link.txt").read_text(encoding="utf-8").strip(), json_of(SECOND / "links.json")


def as_released(now, then):
    """`now` without the keys that were added since."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: as_released(now[key], then[key]) for key in then if key in now}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(as_released, now, then))
    return now


def verdicts(printed):
    assert all(isinstance(claim["evidence"], str) for claim in printed["claims"])  # its wording may change
    return [printed["format"], *((claim["id"], claim["holds"], claim["step"]) for claim in printed["claims"])]


@pytest.mark.parametrize(
    "path", sorted(HERE.glob("*/commands/*.json")), ids=lambda path: f"{path.parts[-3]}-{path.stem}"
)
def test_the_commands_print_the_same_json(path, capsys, monkeypatch):
    frozen = json_of(path)
    for call in frozen["calls"]:
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(frozen["input"].encode())))
        assert main(call["arguments"]) == 0
        now, then = json.loads(capsys.readouterr().out), call["printed"]
        if call["arguments"][0] == "check":
            expected = verdicts(then)
            if FIRST in path.parents and path.stem in HAVE_NEGATIVE_CYCLES:
                expected[6] = ("lemma-6", None, None)  # a corrected result: Lemma 6 assumes that there is none
            if "improved" in call["arguments"]:
                expected[3] = ("lemma-3", None, None)  # a corrected result: the lemma is not about that variant
            assert verdicts(now)[: len(expected)] == expected
        else:
            assert as_released(now, then) == then
            assert len(now.get("distances") or ()) == len(then.get("distances") or ())


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("snakes.json", ["vertices", "arcs", "positions", "source", "title", "captions"]),
        ("graphml.graphml", ["vertices", "arcs", "positions", "source", "title"]),
        ("dot.dot", ["vertices", "arcs", "positions", "source", "title"]),
        ("edges.txt", ["vertices", "arcs"]),
    ],
)
def test_a_saved_graph_opens_whole(name, kept):
    graph = formats.to_wire(formats.read((FIRST / "saved" / name).read_bytes(), name).document)
    expected = {key: GRAPH[key] for key in kept}
    assert as_released(graph, expected) == expected


def test_a_link_opens_whole():
    document, variant, step = formats.decode_link(LINK)
    assert (as_released(formats.to_wire(document), GRAPH), variant, step) == (GRAPH, "improved", 2)


def test_a_saved_lesson_keeps_every_field_of_its_scenes():
    graph = formats.to_wire(formats.read((SECOND / "saved/snakes.json").read_bytes()).document)
    assert as_released(graph, LESSON) == LESSON


def test_the_commands_read_each_graph_of_a_save_all_file():
    path = SECOND / "saved/my-graphs.json"
    for number, saved in enumerate(json_of(path)["graphs"], 1):
        graph = formats.to_wire(formats.read(path.read_bytes(), path.name, {"graph": str(number)}).document)
        assert graph["arcs"] == saved["graph"]["arcs"]


def test_a_link_keeps_its_view():
    view = {"tree": True, "profile": True, "panel": "why", "follow": "A", "beat": 0}
    assert decode_with_view(LINKS["reason"])[1:] == ("basic", 2, view)


def test_the_exports_of_formats_are_still_there():
    released = "MAX_BYTES OPTIONS Notice Reading decode_link encode_link from_wire parse_weight read to_wire write"
    assert set(released.split()) <= set(formats.__all__)


@pytest.mark.parametrize("release", [FIRST, SECOND], ids=lambda path: path.name)
def test_each_samples_name_keeps_its_graph(release):
    released = json_of(release / "samples.json")
    assert {name: formats.write(samples()[name], "edges").splitlines() for name in released} == released


@pytest.mark.parametrize(
    "homework", json_of(THIRD / "exercises.json"), ids=lambda homework: f"{homework['level']}-{homework['seed']}"
)
def test_a_seed_gives_the_same_exercises_and_the_same_key(homework, tmp_path):
    options = ["--count", "3", "--level", str(homework["level"]), "--seed", str(homework["seed"])]
    assert main(["exercises", "-o", str(tmp_path), *options]) == 0
    for name, graph in homework["graphs"].items():
        assert as_released(json_of(tmp_path / name), graph) == graph
    assert (tmp_path / "key.csv").read_text(encoding="utf-8") == homework["key.csv"]

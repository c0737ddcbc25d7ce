"""What a release gave out still holds. Each folder here is one release's own output, and is never made again."""

import io
import json
from pathlib import Path

import pytest

from visualizer import formats
from visualizer.cli import main
from visualizer.samples import samples

RELEASE = Path(__file__).with_name("def89fd")
GRAPH = json.loads((RELEASE / "graph.json").read_text(encoding="utf-8"))
HAVE_NEGATIVE_CYCLES = ("negative-cycle", "cycle-out-of-reach")


def text_of(name):
    return (RELEASE / name).read_text(encoding="utf-8")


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


@pytest.mark.parametrize("path", sorted(RELEASE.glob("commands/*.json")), ids=lambda path: path.stem)
def test_the_commands_print_the_same_json(path, capsys, monkeypatch):
    frozen = json.loads(path.read_text(encoding="utf-8"))
    for call in frozen["calls"]:
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(frozen["input"].encode())))
        assert main(call["arguments"]) == 0
        now, then = json.loads(capsys.readouterr().out), call["printed"]
        if call["arguments"][0] == "check":
            expected = verdicts(then)
            if path.stem in HAVE_NEGATIVE_CYCLES:  # a corrected result: Lemma 6 assumes that there is none
                expected[6] = ("lemma-6", None, None)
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
    graph = formats.to_wire(formats.read((RELEASE / "saved" / name).read_bytes(), name).document)
    expected = {key: GRAPH[key] for key in kept}
    assert as_released(graph, expected) == expected


def test_a_link_opens_whole():
    document, variant, step = formats.decode_link(text_of("link.txt"))
    assert (as_released(formats.to_wire(document), GRAPH), variant, step) == (GRAPH, "improved", 2)


def test_the_exports_of_formats_are_still_there():
    released = "MAX_BYTES OPTIONS Notice Reading decode_link encode_link from_wire parse_weight read to_wire write"
    assert set(released.split()) <= set(formats.__all__)


def test_each_samples_name_keeps_its_graph():
    released = json.loads(text_of("samples.json"))
    assert {name: formats.write(samples()[name], "edges").splitlines() for name in released} == released

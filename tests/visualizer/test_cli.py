import gc
import io
import json
import os
import re
import signal
import socket
import subprocess
import sys
import weakref
from pathlib import Path

import pytest

import solver
from visualizer import formats
from visualizer.cli import main
from visualizer.graphs.generators import ladder, random_graph
from visualizer.story.reasons.snake_history import life_story
from visualizer.story.recording import Recording

SNAKES = [sys.executable, "-m", "visualizer"]


@pytest.fixture
def snakes(capsys, monkeypatch):
    def call(*arguments, text="", status=0):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        assert main(arguments) == status
        return capsys.readouterr()

    return call


def test_solve_json(snakes):
    assert json.loads(snakes("solve", "-", "--json", text="a b -3\nb c 0.35\nb d 1/3\nz a 1").out) == {
        "format": 1,
        "vertices": 5,
        "arcs": 4,
        "source": "a",
        "iterations": 1,
        "distances": {"a": "0", "b": "-3", "c": "-2.65", "d": "-8/3"},
        "negative_cycle": None,
    }


def test_a_negative_cycle_is_an_answer(snakes):
    found = json.loads(snakes("solve", "-", "--json", text="x y -2\ny x 1").out)
    assert found["distances"] is None
    assert found["negative_cycle"] == [
        {"from": "x", "to": "y", "weight": "-2"},
        {"from": "y", "to": "x", "weight": "1"},
    ]
    assert "x→y→x weighs -2 + 1 = -1" in snakes("solve", "-", text="x y -2\ny x 1").out
    traced = json.loads(snakes("trace", "negative-cycle", "--json").out)
    assert (traced["tree"], traced["steps"][-1]["cycle"]) == (None, [1, 2, 3, 4])


def test_solve_text(snakes):
    assert snakes("solve", "fools-dijkstra", "--source", "b").out.splitlines() == [
        "Shortest paths from b, after 1 iteration:",
        "vertex  distance  path",
        "a             -3  b → a",
        "b              0  b",
        "t             -2  b → a → t",
        "Out of reach: s.",
    ]


def test_trace_json(snakes):
    traced = json.loads(snakes("trace", "-", "--json", text="a b -3").out)
    steps = traced.pop("steps")
    assert traced == {
        "format": 1,
        "vertices": ["a", "b"],
        "arcs": [{"from": "a", "to": "b", "weight": "-3"}],
        "tree": [0],
    }
    assert steps[0]["snakes"] == [{"name": "A", "head": 0, "tail": [], "length": 1, "first": True}]
    assert steps[1] == {
        "phase": "expand",
        "iteration": 1,
        "d": {"a": "0", "b": "-3"},
        "potential": {"a": "0", "b": "-3"},
        "reduced": ["0"],
        "snakes": [],
        "fates": [{"name": "A", "head": 0, "fate": "absorbed", "into": []}],
    }


def test_trace_why_and_check_as_text(snakes):
    assert "    A: head d→e (now -1), tail a→b→c→d, length 4, first\n" in snakes("trace", "worked-example").out
    life = snakes("why", "worked-example", "A").out
    assert "Step 4 (Expand, iteration 2): absorbed" in life
    assert "is for the input weight of b→c to rise to 2. Then it is absorbed instead." in life
    assert re.findall("^Snake (.*)", snakes("why", "split").out, re.M) == ["A", "A1", "A2"]
    checked = snakes("check", "ladder").out
    assert "Theorem 1: FAILS at step 16\n  The paper says: The basic variant takes fewer" in checked
    assert "  We check: Only c·j + 1 for the improved variant." in checked


@pytest.mark.parametrize("graph", [ladder(5), random_graph(12, 30, 3), random_graph(12, 30, 4, True)])
def test_why_tells_each_snake_s_whole_life_in_order_of_birth(snakes, graph):
    text, kept = formats.write(graph, "snakes"), Recording(graph, "basic")
    sections = snakes("why", "-", text=text).out.split("\n\n")
    for name, section in zip(kept.lives, sections, strict=True):
        events = [(str(event["step"]), event["label"]) for event in life_story(kept, name)["events"]]
        assert section.startswith(f"Snake {name}\n")
        assert re.findall(r"^Step (\d+) .*: (.*)", section, re.M) == events
    assert set(section.splitlines()) <= set(snakes("why", "-", name, text=text).out.splitlines())


@pytest.mark.parametrize("flags", [[], ["--json"]])
@pytest.mark.parametrize("one_snake", [False, True])
def test_why_keeps_no_step_that_it_has_passed(snakes, monkeypatch, one_snake, flags):
    graph, alive, counts, steps = ladder(30), weakref.WeakSet(), [], solver.steps
    name = list(Recording(graph, "basic").lives)[-1:] * one_snake

    def counted(run):
        for step in steps(run):
            alive.add(step)
            if step.iteration % 10 == 0:
                gc.collect()
                counts.append(len(alive))
            yield step

    monkeypatch.setattr(solver, "steps", counted)
    snakes("why", "-", *name, *flags, text=formats.write(graph, "edges"))
    assert len(counts) > 6
    assert max(counts) < 10


def test_why_json(snakes):
    text = "a b -2\nb c 1\nd c -2\nc e 2.5"
    everyone = json.loads(snakes("why", "-", "--json", text=text).out)
    assert everyone == {
        "format": 1,
        "accounts": [
            {"step": 1, "snake": "A", "head": 0, "outcome": "overtaken", "by": ["B"], "heirs": [], "route": [0]}
            | {"alone": [1], "met": [], "ends": [{"arc": 1, "end": "outrun", "debt": "2", "weight": "1", "by": "B"}]},
            {"step": 1, "snake": "B", "head": 2, "outcome": "absorbed", "by": [], "heirs": [], "route": [2]}
            | {"alone": None, "met": [], "ends": [{"arc": 3, "end": "paid", "debt": "2", "weight": "2.5"}]},
        ],
    }
    assert json.loads(snakes("why", "-", "--json", "B", text=text).out)["accounts"] == everyone["accounts"][1:]
    raised = json.loads(snakes("why", "-", "--json", "A", text="a b -3\nb c 1\nc d -1\ne d -5").out)["accounts"][-1]
    assert raised["ends"] == [
        {"arc": 2, "end": "paid", "debt": "2", "weight": "4", "raised": {"snake": "C", "step": 1}}
    ]
    life = json.loads(snakes("why", "worked-example", "A", "--json").out)["accounts"]
    assert [(one["step"], one["met"]) for one in life] == [(1, []), (2, [{"arc": 3, "snake": "B"}]), (4, [])]
    assert json.loads(snakes("why", "-", "A", "--json", text="a a -1").out)["accounts"] == []


def test_shrink_prints_an_edge_list_and_says_where_the_event_is(snakes):
    out, err = snakes("shrink", "worked-example", "--snake", "C", "--step", "1")
    assert out == "d e -2\na e -1\n"
    assert err.endswith("and what the outcome needs. There it is snake B, in step 1.\n")
    smaller = snakes("shrink", "ladder", "--claim", "theorem-1").out
    assert len(smaller.splitlines()) < 20
    assert "Theorem 1: FAILS" in snakes("check", "-", text=smaller).out


def test_shrink_names_the_vertices_first_where_their_order_decides_a_tie(snakes):
    text = "7\n6\n5\n1 3 -2\n2 4 -2\n3 5 1\n4 6 1\n5 7 0.5\n6 7 0.5\n"
    part = snakes("shrink", "-", "--snake", "A", "--step", "2", text=f"# from to weight\n{text}").out
    assert "A vanishes: it ties with B, which lowers vertex 7" in snakes("why", "-", "A", text=part).out


def test_a_path_says_which_parallel_arc_it_takes(snakes):
    assert snakes("solve", "-", text="a b 2\na b 1\nb c 1").out.endswith("a → b #2 → c\n")


def test_check_json(snakes):
    claims = json.loads(snakes("check", "shrinking-snake", "--json").out)["claims"]
    assert [claim["holds"] for claim in claims[:10]] == [True] * 5 + [False, True, True, None, True]
    evidence = "After iteration 2 the snake on s3→t3 has length 2, not 3 or more."
    assert claims[5] == {"id": "lemma-6", "holds": False, "step": 6, "evidence": evidence}


def test_a_guess_is_reported_with_its_flag(snakes):
    text = "3 2\n1 2 -4\n2 3 1\n"
    assert "first line taken as counts (overrule with --header none" in snakes("solve", "-", text=text).err
    assert json.loads(snakes("solve", "-", "--json", "--header", "none", text=text).out)["arcs"] == 3


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["solve", "no-such-file"], "The samples are: first-look"),
        (["solve", "."], "Cannot read ."),
        (["solve", "split", "--source", "z"], "'z' is not in the graph"),
        (["why", "split", "Q"], "Its snakes are A, A1 and A2"),
        (["why", "split", "Q", "--json"], "Its snakes are A, A1 and A2"),
        (["shrink", "split"], "either --snake NAME with --step N, or --claim ID"),
        (["shrink", "split", "--snake", "A1", "--step", "1"], "A1 does not move in step 1. It does in step 2."),
        (["shrink", "split", "--claim", "lemma-9"], "The claims are lemma-1,"),
        (["shrink", "split", "--claim", "lemma-6"], "Lemma 6 does not fail on this graph"),
        (["trace", "-"], "line 2"),
        (["export", "split", "-o", "no/such/folder.html"], "Cannot write"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(snakes, arguments, cause):
    out, err = snakes(*arguments, text="a b 1\nb c x", status=2)
    assert (out, err.count("\n")) == ("", 1)
    assert cause in err


def test_export_never_overwrites_its_graph(snakes, tmp_path):
    path = tmp_path / "graph.txt"
    path.write_text("a b -1")
    snakes("export", str(path), "-o", str(path), status=2)
    assert path.read_text() == "a b -1"


def test_a_terminal_gets_a_progress_bar():
    screen, terminal = os.openpty()
    subprocess.run([*SNAKES, "solve", "split"], stdout=subprocess.DEVNULL, stderr=terminal, check=True)
    assert b"Iteration 1: 100%" in os.read(screen, 10_000)
    os.close(screen)
    os.close(terminal)


def test_a_port_in_use(snakes):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "is in use" in snakes("--port", str(taken.getsockname()[1]), status=2).err


@pytest.mark.parametrize("interrupted", [False, True])
def test_trace_streams_and_ends_quietly(tmp_path, interrupted):
    (tmp_path / "ladder.json").write_text(formats.write(ladder(150), "snakes"))
    words = [*SNAKES, "trace", str(tmp_path / "ladder.json"), "--json"]
    heeds_ctrl_c = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731 - a background job ignores it
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=heeds_ctrl_c) as process:
        assert process.stdout.readline().startswith(b'{"format": 1')
        if interrupted:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert process.stderr.read() == b"301 vertices, 596 arcs, 150 negative\n"
        assert process.wait() == (130 if interrupted else 0)


@pytest.mark.parametrize("encoding", ["cp1252", "ascii", "utf-8"])
@pytest.mark.parametrize("command", ["solve", "trace", "why", "check"])
def test_redirected_output_is_readable_and_its_numbers_usable(command, encoding):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    text = subprocess.check_output([*SNAKES, command, "ladder"], env=environment, encoding=encoding)
    assert not re.search(r"\\[uUx]|−\d", text)
    if command == "solve":
        assert min(int(line.split()[1]) for line in text.splitlines()[2:]) < 0


def test_a_shrunk_graph_keeps_its_names_in_any_encoding():
    words, environment = (
        [*SNAKES, "shrink", "-", "--snake", "A", "--step", "1"],
        os.environ | {"PYTHONIOENCODING": "cp1252"},
    )
    assert subprocess.check_output(words, env=environment, input="אב я -3".encode()).decode() == "אב я -3\n"


def test_the_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert re.fullmatch(r"snakes \d+\.\d+\.\d+\n", capsys.readouterr().out)


def test_an_empty_host_is_not_taken_for_every_address(snakes):
    assert "not an address of this machine" in snakes("--host", "", status=2).err


def test_an_old_python_is_named_in_one_line_and_its_environment_replaced(tmp_path):
    old = tmp_path / ".venv/bin/python"
    old.parent.mkdir(parents=True)
    old.write_text(f"#!{sys.executable}\nimport sys\nsys.version_info = (3, 9, 0)\nexec(sys.argv[2])\n")
    old.chmod(0o755)
    (tmp_path / ".venv/pyvenv.cfg").touch()
    make = ["make", "-s", "-f", Path(__file__).parents[2] / "Makefile", ".venv/pyvenv.cfg"]
    refused = subprocess.run([*make, f"PYTHON={old}"], cwd=tmp_path, capture_output=True, text=True)
    assert refused.stderr.startswith("Snakes needs Python 3.11 or later, and this is 3.9. Name another")
    subprocess.run([*make, f"PYTHON={sys.executable}"], cwd=tmp_path, check=True)
    assert subprocess.check_output([old, "-m", "pip", "--version"]).startswith(b"pip")


def test_exercises_overwrite_nothing_unasked(snakes, tmp_path):
    folder = tmp_path / "week 1"
    snakes("exercises", "-o", str(folder), "--count", "2")
    first = {path.name: path.read_bytes() for path in folder.iterdir()}
    assert first.keys() == {"01.json", "02.json", "sheets.html", "key.html", "key.csv"}
    again = ("exercises", "-o", str(folder), "--count", "3", "--seed", "8")
    assert "--force" in snakes(*again, status=2).err
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == first
    snakes(*again, "--force")
    assert (folder / "01.json").read_bytes() != first["01.json"]
    assert "a file, not a folder" in snakes("exercises", "-o", str(folder / "key.csv"), status=2).err


def test_export_says_where_a_pdf_comes_from(snakes, tmp_path):
    assert "Share › Whole run › Slides" in snakes("export", "split", "-o", str(tmp_path / "x.PDF"), status=2).err
    assert not list(tmp_path.iterdir())

import subprocess
import sys
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given

import solver
import visualizer
from tests.graphs import ask, documents, run, variants
from tests.processes import node
from visualizer.embedding.conversion import prepared
from visualizer.graphs.samples import samples
from visualizer.story.playback.snake_colours import rgb


def test_import_visualizer_loads_nothing_else():
    code = "import sys, visualizer; print(list({'streamlit', 'networkx', 'numpy'} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[]\n"


def test_a_networkx_graph_keeps_its_vertices_places_and_weights():
    graph = nx.MultiDiGraph([(1, "1", {"km": 0.5}), (1, "1", {"km": -2})])
    nx.set_node_attributes(graph, {1: (0, 0), "1": (1, 1)}, "pos")
    document, network = prepared(graph, "1", "km")
    assert (document.vertices, network.vertices, document.source) == (("1", "'1'"), (1, "1"), 1)
    assert document.arcs == ((0, 1, Fraction(1, 2)), (0, 1, -2))
    assert document.positions[1][0] > 0 > document.positions[1][1]
    assert prepared(graph, None, lambda *_: -7)[0].arcs == ((0, 1, -7),) * 2


def test_a_file_is_read_as_everywhere_and_its_guesses_are_warnings(tmp_path):
    (tmp_path / "m.txt").write_text("0 4\n0 0")
    with pytest.warns(UserWarning, match="0 taken as no arc"):
        assert prepared(tmp_path / "m.txt", 1, "weight")[0].source == 1
    assert {weight for *_, weight in prepared("split", None, None)[0].arcs} == {1}


@pytest.mark.parametrize(
    ("graph", "options", "error", "said"),
    [
        ("nowhere", {}, FileNotFoundError, "first-look"),
        ("split", {"source": "?"}, nx.NodeNotFound, "source"),
        ("split", {"variant": "best"}, ValueError, "variant"),
        ("split", {"height": "9em"}, ValueError, "height"),
        ([(1, 2)], {}, TypeError, "networkx"),
        (nx.DiGraph([(1, 2)]), {}, ValueError, "has no 'weight'"),
    ],
)
def test_bad_arguments(graph, options, error, said):
    with pytest.raises(error, match=said):
        visualizer.show(graph, **options)


@given(documents(), variants)
def test_a_step_as_a_networkx_graph(document, variant):
    for step in run(document, variant):
        graph = step.to_networkx()
        assert dict(graph.nodes(data=True)) == {v: {"potential": step.potential[v], "d": step.d[v]} for v in step.d}
        assert graph.number_of_edges() == len(step.arcs)
        for arc, (u, v, weight) in enumerate(step.arcs):
            snakes = tuple(snake.name for snake in step.snakes if arc in (snake.head, *snake.tail))
            reduced = weight + step.potential[u] - step.potential[v]
            assert graph.edges[u, v, arc] == {"weight": weight, "reduced": reduced, "snakes": snakes}


def test_pyvis_has_the_players_colours():
    code = """const { snakeColours } = await import("./visualizer/player/render/palette.js");
        for (let colour = 0; colour < 18; colour++) console.log(snakeColours(colour).fill.slice(4, -1))"""
    fills = node("--input-type=module", "-e", code).stdout.split()
    assert ["#" + bytes(map(int, fill.split(","))).hex() for fill in fills] == [rgb(colour) for colour in range(18)]
    document = samples()["ladder"]
    reel = ask(document, "reel 0")
    colours = {life["name"]: rgb(life["colour"]) for life in reel["lives"]}
    for step, frame in zip(run(document), reel["frames"], strict=True):
        edges = visualizer.to_pyvis(step).edges
        assert all(edges[snake["head"]]["color"] == colours[snake["name"]] for snake in frame.get("snakes", ()))


def test_pyvis_keeps_vertices_of_any_kind_and_parallel_arcs():
    graph = nx.MultiDiGraph([(1, "1", {"weight": 0.5}), (1, "1", {"weight": -2}), ((2, 3), 1, {"weight": 0})])
    network = visualizer.to_pyvis(next(solver.steps(graph)))
    assert network.node_ids == ["1", "'1'", "(2, 3)"]
    assert [(edge["label"], edge["width"]) for edge in network.edges] == [("0.5", 1), ("A: −2", 8), ("0", 4)]
    with pytest.raises(TypeError, match="must be a Step"):
        visualizer.to_pyvis(graph)

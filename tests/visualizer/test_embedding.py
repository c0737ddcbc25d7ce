import subprocess
import sys
from fractions import Fraction

import networkx as nx
import pytest

import visualizer
from visualizer.embedding.graphs import prepared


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

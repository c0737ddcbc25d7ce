import math
from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given, settings

from solver.analysis import Run
from tests.graphs import WORKED, documents, network, typed
from visualizer.document import Document
from visualizer.generate import random_graph
from visualizer.layout import laid_out


def closest(document):
    return min((math.dist(a, b) for a, b in combinations(document.positions, 2)), default=math.inf)


@settings(max_examples=40)
@given(documents())
def test_no_vertices_overlap_and_the_layout_repeats(document):
    placed = laid_out(document)
    assert closest(placed) > 120
    assert placed == laid_out(document)


@pytest.mark.parametrize(
    "document",
    [
        random_graph(400, 1200, 0),
        Document(tuple(map(str, range(300))), tuple((0, v, 1) for v in range(1, 300))),
        Document(tuple(map(str, range(50)))),
    ],
    ids=["random", "star", "isolated"],
)
def test_large_graphs_do_not_overlap(document):
    assert closest(laid_out(document)) > 120


@pytest.mark.parametrize("document", [WORKED, typed("b c 1, a b 1, c d 1"), typed("s a 1, s b 1, a t 1, b t 1, x y 1")])
def test_an_acyclic_graph_reads_left_to_right(document):
    positions = laid_out(document).positions
    assert all(positions[u][0] < positions[v][0] for u, v, _ in document.arcs)


def test_known_positions_stay_and_foreign_ones_keep_their_shape():
    triangle = typed("a b 1, b c 1")
    partial = laid_out(replace(triangle, positions=((0, 0), (5, 0), None)))
    assert partial.positions[:2] == ((0, 0), (5, 0))
    assert math.dist(partial.positions[2], (5, 0)) > 120
    scaled = laid_out(replace(triangle, positions=((0, 0), (0.5, 0), (0.5, 0.5))), foreign=True)
    assert scaled.positions == ((0, 0), (190, 0), (190, 190))
    assert closest(laid_out(replace(triangle, positions=((1, 1),) * 3), foreign=True)) > 120


@pytest.mark.parametrize(("n", "m"), [(2, 2), (5, 20), (12, 18), (80, 300)])
def test_random_graphs_are_as_asked(n, m):
    for seed in range(10):
        for cycle in (False, True):
            graph = random_graph(n, m, seed, cycle)
            found = Run(network(graph), "basic").summary.cycle
            assert (len(graph.vertices), len(graph.arcs), bool(found)) == (
                n,
                m,
                cycle,
            )
            assert graph == random_graph(n, m, seed, cycle)

import pytest

from solver.analysis import Run
from tests.graphs import network
from visualizer.graphs.generators import random_graph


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


@pytest.mark.parametrize(("n", "m"), [(2, 1), (3, 2), (4, 4), (10, 15)])
def test_a_random_graph_has_a_snake(n, m):
    assert all(min(weight for *_, weight in random_graph(n, m, seed, False).arcs) < 0 for seed in range(200))

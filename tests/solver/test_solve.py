import pickle
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import solver
from solver.analysis.certificate import certify
from solver.solution import Answer, answer_from
from tests.graphs import WORKED, documents, multigraph, network, variants


def digraph(*arcs):
    return nx.DiGraph((u, v, {"weight": weight}) for u, v, weight in arcs)


def weight_of(graph, path):
    return sum(min(data["weight"] for data in graph[u][v].values()) for u, v in pairwise(path))


@given(documents(), variants)
def test_answers_agree_with_networkx_and_paths_weigh_their_distance(document, variant):
    graph = multigraph(document)
    reached = graph.subgraph({"v0", *nx.descendants(graph, "v0")}).copy()
    if nx.negative_edge_cycle(reached):
        with pytest.raises(solver.NegativeCycle) as raised:
            solver.solve(graph, "v0", variant=variant)
        cycle = raised.value.cycle
        assert cycle[0] == cycle[-1]
        assert weight_of(reached, cycle) <= raised.value.weight < 0
        return
    solution = solver.solve(graph, "v0", variant=variant)
    assert solution.distances == nx.single_source_bellman_ford_path_length(reached, "v0")
    assert solution.iterations <= len(reached) // 2
    for vertex, distance in solution.distances.items():
        path = solution.path_to(vertex)
        assert (path[0], path[-1], weight_of(graph, path)) == ("v0", vertex, distance)


@pytest.mark.parametrize("kind", [float, Decimal, Fraction, np.float64, np.float32])
def test_a_cycle_of_decimals_weighs_exactly_zero(kind):
    def around(last):
        return digraph((0, 1, kind("0.1")), (1, 2, kind("0.7")), (2, 0, kind(last)))

    assert solver.solve(around("-0.8"), 0).distances == {0: 0, 1: Fraction(1, 10), 2: Fraction(4, 5)}
    with pytest.raises(nx.NetworkXUnbounded):
        solver.solve(around("-0.8001"), 0)


def test_numpy_integers_do_not_overflow():
    distances = solver.solve(digraph((0, 1, np.int8(-100)), (1, 2, np.int8(-100))), 0).distances
    assert (distances[2], type(distances[2])) == (-200, int)


@pytest.mark.parametrize("weight", [None, float("nan"), float("inf"), Decimal("NaN"), "3", 1j])
def test_a_bad_weight_names_its_arc(weight):
    for call in (lambda graph: solver.solve(graph, "a"), solver.steps):
        with pytest.raises(ValueError, match="the arc 'b' → 'c' has"):
            call(digraph(("a", "b", 1), ("b", "c", weight)))


def test_other_mistakes_are_named():
    graph = digraph(("a", "b", 1))
    with pytest.raises(nx.NodeNotFound, match="'z'"):
        solver.solve(graph, "z")
    with pytest.raises(ValueError, match="has no 'cost'"):
        solver.solve(graph, "a", weight="cost")
    with pytest.raises(ValueError, match="'fast'"):
        solver.steps(graph, variant="fast")
    with pytest.raises(nx.NetworkXNoPath, match="'a'"):
        solver.solve(graph, "b").path_to("a")


def test_an_undirected_edge_is_two_arcs_and_vertices_are_any_hashable():
    graph = nx.Graph([((0, 0), frozenset(), {"weight": 2})])
    assert solver.solve(graph, frozenset()).distances == {(0, 0): 2, frozenset(): 0}
    graph.add_edge((0, 0), "x", weight=-1)
    with pytest.raises(solver.NegativeCycle) as raised:
        solver.solve(graph, frozenset())
    assert pickle.loads(pickle.dumps(raised.value)).cycle == [(0, 0), "x", (0, 0)]


def test_the_certificate_notices_a_wrong_distance():
    graph = network(WORKED)
    right = answer_from(graph, 0, "basic")
    assert certify(graph, right) == (6, 7, 0)
    assert certify(graph, Answer(2, {**right.distance, 6: 4}, right.via, [])) == (5, 7, 1)
    assert certify(graph, Answer(2, {**right.distance, 6: 2}, right.via, [])) == (5, 7, 0)

import copy
import dataclasses
import inspect
import os
import pickle
import subprocess
import sys

import networkx as nx
import pytest

import solver
from solver.analysis.snake_names import Namer
from tests.graphs import WORKED, multigraph, run, typed
from visualizer.graphs.generators import ladder


def test_the_worked_example_value_for_value():
    start = [0] * 7, [-3, 1, 1, -2, 1, 5, -1], [("A", 0, (), 1, True), ("B", 3, (), 1, False), ("C", 6, (), 1, False)]
    one = [0, -3, 0, 0, -2, 0, 0], [0, -2, 1, 0, -1, 5, 1], [("A", 1, (0,), 2, True), ("B", 4, (3,), 2, False)]
    two = [0, -3, -2, -1, -2, -1, 0], [0, 0, 0, -1, 0, 4, 1], [("A", 3, (0, 1, 2), 4, True)]
    end = [0, -3, -2, -1, -3, -2, 0], [0, 0, 0, 0, 0, 3, 2], []
    zero, last_d = [0] * 7, [0, 0, 0, 0, -1, -1, 0]
    expected = [
        ("start", 0, *start, zero, start[1], []),
        ("expand", 1, *one, one[0], start[1], [(0, "expanded", (1,)), (3, "expanded", (4,)), (6, "overtaken", ())]),
        ("connect", 1, *two, two[0], start[1], [(1, "connected", (3,)), (4, "absorbed", ())]),
        ("adjust", 1, *two, zero, two[1], []),
        ("expand", 2, *end, last_d, two[1], [(3, "absorbed", ())]),
        ("connect", 2, *end, last_d, two[1], []),
        ("adjust", 2, *end, zero, end[1], []),
        ("done", 2, *end, zero, end[1], []),
    ]
    steps = run(WORKED)
    assert [
        (
            step.phase,
            step.iteration,
            list(step.potential.values()),
            list(step.reduced),
            [(snake.name, snake.head, snake.tail, snake.length, snake.first) for snake in step.snakes],
            list(step.d.values()),
            list(step.weights),
            [(fate.head, fate.fate, fate.into) for fate in step.fates],
        )
        for step in steps
    ] == expected
    assert steps[0].tree == (0, 1, 2, 3, 4, 5)
    assert steps[0].arcs[6] == ("a", "e", -1)


@pytest.mark.parametrize("k", [3, 4, 5, 6, 17, 200])
def test_the_ladder_takes_k_iterations(k):
    def iterations(padded, variant):
        return solver.solve(multigraph(ladder(k, padded)), "s1", variant=variant).iterations

    assert iterations(False, "basic") == iterations(True, "basic") == iterations(True, "improved") == k
    assert iterations(False, "improved") == 1


def test_steps_are_lazy(monkeypatch):
    monkeypatch.setattr("solver.algorithm.connect", lambda state: pytest.fail("ran ahead"))
    steps = solver.steps(multigraph(WORKED))
    assert inspect.isgenerator(steps)
    assert [next(steps).phase, next(steps).phase] == ["start", "expand"]


def test_steps_are_immutable_and_the_graph_is_left_alone():
    graph = multigraph(WORKED)
    untouched = copy.deepcopy(graph)
    step = list(solver.steps(graph))[1]
    solver.solve(graph, "a")
    assert nx.utils.graphs_equal(graph, untouched)
    for owner, name in [(step, "phase"), (step, "potential"), (step.snakes[0], "head"), (step.fates[0], "fate")]:
        with pytest.raises(dataclasses.FrozenInstanceError):
            setattr(owner, name, 0)
    with pytest.raises(TypeError):
        step.d["a"] = 1


def test_the_empty_graph():
    for variant in ("basic", "improved"):
        assert [step.phase for step in solver.steps(nx.DiGraph(), variant=variant)] == ["start", "done"]


def test_a_negative_loop_ends_the_run_with_the_state_unchanged():
    start, end = run(typed("a b 1, b b -1"))
    assert (end.phase, end.iteration, end.cycle, end.tree) == ("negative-cycle", 1, (1,), None)
    assert (end.reduced, end.snakes, end.fates) == (start.reduced, start.snakes, ())


def test_a_path_of_100_000_vertices_and_a_zero_cycle_as_long():
    n = 100_000
    graph = nx.DiGraph()
    graph.add_weighted_edges_from((v, v + 1, -1) for v in range(n))
    graph.add_edge(n, "end", weight=1)
    step = list(solver.steps(graph))[1]
    assert (step.snakes[0].length, len(step.snakes[0].tail)) == (n + 1, n)
    assert {fate.into for fate in step.fates} == {(n,)}
    assert len(solver.solve(graph, 0).path_to(n)) == n + 1
    graph.add_edge(n, 0, weight=n)
    nx.set_edge_attributes(graph, 0, "weight")
    graph.add_edge("s", 5, weight=-2)
    assert solver.solve(graph, "s").distances[4] == -2


def test_every_process_gives_the_same_output():
    program = (
        "import networkx as nx, solver\n"
        "g = nx.gnm_random_graph(30, 90, seed=1, directed=True)\n"
        "g = nx.DiGraph((str(u), str(v), {'weight': (u * v) % 2 + u % 7 - v % 7}) for u, v in g.edges)\n"
        "print([(s.fates, [(x, x.tail) for x in s.snakes], s.tree) for s in solver.steps(g)])"
    )
    outputs = {
        subprocess.check_output([sys.executable, "-c", program], env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in "123"
    }
    assert len(outputs) == 1
    assert b"connected" in outputs.pop()


def test_children_are_named_after_their_parent_until_the_name_would_be_too_long():
    namer, name, names = Namer(), "A", []
    for _ in range(7):
        name, sibling = namer.inherit({0: name}, {1: 0, 2: 0}).values()
        names += [name, sibling]
    assert names[:4] == ["A1", "A2", "A1.1", "A1.2"]
    assert names[8:] == ["A1.1.1.1.1", "A1.1.1.1.2", "A3", "A4", "A3.1", "A3.2"]


def test_the_public_surface():
    released = ["Arc", "Fate", "NegativeCycle", "Snake", "Solution", "Step", "solve", "steps"]
    assert sorted(solver.__all__) == sorted([*released, "Account", "End", "Meeting", "Raised", "potentials"])


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda step: pickle.loads(pickle.dumps(step))])
def test_a_step_can_be_copied_whatever_has_been_read(duplicate):
    def parts(step):
        names = ("phase", "iteration", "d", "potential", "weights", "reduced", "snakes", "fates", "accounts", "tree")
        return [getattr(step, name) for name in names], [s.tail for s in step.snakes], [(a, a.key) for a in step.arcs]

    for step in solver.steps(multigraph(WORKED)):
        unread = duplicate(step)
        assert parts(step) == parts(duplicate(step)) == parts(unread)


def test_an_arc_has_its_multigraph_key_and_still_unpacks_as_three():
    graph = nx.MultiDiGraph([("a", "b", "bus", {"weight": -1}), ("a", "b", "tram", {"weight": 2})])
    arcs = next(solver.steps(graph)).arcs
    assert [(*arc, arc.key) for arc in arcs] == [("a", "b", -1, "bus"), ("a", "b", 2, "tram")]
    assert arcs[0] == solver.Arc("a", "b", -1) == ("a", "b", -1)
    assert next(solver.steps(nx.DiGraph(graph))).arcs[0].key is None


def test_the_tree_costs_no_second_run_once_the_steps_are_made(monkeypatch):
    steps = run(WORKED)
    monkeypatch.setattr("solver.algorithm.expand", lambda *_: pytest.fail("ran again"))
    assert (steps[0].tree, steps[0].snakes[0].first) == ((0, 1, 2, 3, 4, 5), True)

"""Chains, scans, lifelines and baselines, worked out again from the steps before and after."""

from itertools import pairwise

from hypothesis import given

from solver.analysis import (
    MOVING,
    Run,
    answer_from,
    bellman_ford,
    chain,
    count_scans,
    lap,
    lifelines,
    plain_dijkstra,
    record_scans,
)
from tests.graphs import documents, network, run, typed, variants
from visualizer.graphs.generators import ladder


def is_path(document, arcs):
    return all(document.arcs[a][1] == document.arcs[b][0] for a, b in pairwise(arcs))


@given(documents(), variants)
def test_a_chain_of_relaxations_sums_to_the_potential(document, variant):
    steps = run(document, variant)
    for index, step in enumerate(steps):
        for v, potential in enumerate(step.potential.values()):
            links = chain(steps, index, v)
            arcs = [link.arc for link in links]
            weights = [step.arcs[a].weight for a in arcs]
            assert is_path(document, arcs)
            assert sum(weights) == potential
            assert not arcs or (weights[0] < 0 and document.arcs[arcs[-1]][1] == v)
            assert [link.potential for link in links] == [sum(weights[: i + 1]) for i in range(len(arcs))]
            if cycle := lap(steps, index, v):
                assert is_path(document, [*cycle, cycle[0]])
                assert sum(step.arcs[a].weight for a in cycle) < 0


def test_a_lap_is_reported_in_the_step_that_closes_it():
    steps = run(typed("a b -2, b a 1"))
    assert [lap(steps, index, 0) for index in range(4)] == [[], [], [0, 1], []]


@given(documents(), variants)
def test_scans_add_up_to_their_step(document, variant):
    for before, step in pairwise(run(document, variant)):
        if step.phase in MOVING:
            recorded, d, after = record_scans(before, step.phase), list(before.d.values()), list(step.d.values())
            usable = before.reduced if step.phase == "expand" else [-weight for weight in before.weights]
            assert recorded.subgraph == [arc for arc, weight in enumerate(usable) if weight <= 0]
            for scan in recorded.scans:
                assert scan.d == d[scan.vertex] == after[scan.vertex]  # scanned once, when it is final
                for arc, weight, old, new in scan.comparisons:
                    u, v, _ = document.arcs[arc]
                    assert (u, weight, old) == (scan.vertex, before.weights[arc], d[v])
                    assert new == (min(old, scan.d + weight) if arc in recorded.subgraph else old)
                    d[v] = new
            assert d == after


@given(documents(), variants)
def test_lifelines_cover_just_the_steps_that_a_snake_is_in(document, variant):
    steps = run(document, variant)
    lives = lifelines(steps)
    for index, step in enumerate(steps):
        alive = {life.name for life in lives.values() if life.born <= index < (life.ended or len(steps))}
        assert alive == {snake.name for snake in step.snakes}
    for life in lives.values():
        assert (life.name, life.head) in [(snake.name, snake.head) for snake in steps[life.born].snakes]
        parents = [account.snake for account in steps[life.born].accounts if life.name in account.heirs]
        assert parents == ([life.parent] if life.born else [])


@given(documents())
def test_bellman_ford_is_right_or_runs_n_rounds(document):
    graph = network(document)
    rounds, answer = list(bellman_ford(graph, 0)), answer_from(graph, 0, "basic")
    assert rounds[-1].scans == sum(len(graph.arcs_out[u]) for one in rounds for u in one.scanned)
    if answer.cycle:
        assert (len(rounds), bool(rounds[-1].lowered)) == (graph.n, True)
    else:
        assert len(rounds) < graph.n or not rounds[-1].lowered
        assert {0: 0} | {v: value for one in rounds for v, (value, _) in one.lowered.items()} == answer.distance


def test_plain_dijkstra_never_scans_twice():
    rounds = list(plain_dijkstra(network(typed("s a 2, s b 4, b a -3, a t 1")), 0))
    assert [(one.scanned, one.lowered) for one in rounds] == [
        ([0], {1: (2, 0), 2: (4, 1)}),
        ([1], {3: (3, 3)}),
        ([3], {}),
        ([2], {1: (1, 2)}),
    ]


def test_scans_are_counted_in_every_phase():
    # Start 2; Expand 2 to find G⁻ and 1 to relax; Connect 1; Adjust 2, and 1 that was negative; Dijkstra 2.
    assert count_scans(Run(network(typed("a b -3, b c 1")), "basic"), 0) == [2, 5, 6, 9, 11]


def test_snakes_gain_nothing_on_the_ladder():
    graph = network(ladder(20))
    assert count_scans(Run(graph, "basic"), 0)[-1] > list(bellman_ford(graph, 0))[-1].scans

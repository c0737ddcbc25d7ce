"""Every number in an explanation, worked out again from the steps before and after."""

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from hypothesis import given

from solver.analysis.baselines import bellman_ford, plain_dijkstra, snake_scans
from solver.analysis.evidence import Absorbed, Connected, Expanded, Overtaken, Stays, find_evidence
from solver.analysis.lineage import lifelines
from solver.analysis.provenance import chain
from solver.analysis.scans import look_inside
from solver.analysis.snapshot import MOVING, snapshots
from solver.analysis.threshold import Threshold, find_threshold
from solver.solution import answer_from
from tests.graphs import WORKED, documents, network, typed, variants
from visualizer.generate import ladder

KINDS = {Stays: "stays", Overtaken: "overtaken", Absorbed: "absorbed", Expanded: "expanded", Connected: "connected"}


def is_path(graph, arcs):
    return all(graph.target[a] == graph.source[b] for a, b in pairwise(arcs))


@given(documents(), variants)
def test_evidence(document, variant):
    graph = network(document)
    for before, now in pairwise(snapshots(graph, variant)):
        old, new = before.reduced.weight, now.reduced.weight
        for fate in now.fates:
            head, v = fate.head, graph.target[fate.head]
            evidence = find_evidence(before.reduced, now, fate)
            assert KINDS[type(evidence)] == fate.fate
            if isinstance(evidence, Stays):
                assert evidence.weight == new[head]
            if isinstance(evidence, Overtaken):
                route = evidence.route
                assert is_path(graph, route)
                assert (graph.target[route[-1]], before.names[route[0]]) == (v, evidence.by)
                assert evidence.by != fate.name
                assert evidence.reached == before.reduced.potential[v] + sum(old[a] for a in route)
                assert evidence.reached == now.reduced.potential[v]
                assert evidence.offered - evidence.reached == evidence.margin == new[head]
            if isinstance(evidence, Absorbed):
                out = [a for a in range(graph.m) if graph.source[a] in evidence.zone]
                assert {v, *(graph.target[a] for a in out if new[a] == 0)} == set(evidence.zone)
                assert sorted(evidence.stops) == [(a, new[a]) for a in out if new[a]]
                assert all(new[a] == 0 for a in evidence.zone_arcs)
            if isinstance(evidence, Expanded):
                assert sorted(evidence.left) == [(a, new[a]) for a in fate.into]
                assert all(new[a] == 0 for a in evidence.route)
                assert {graph.source[a] for a in fate.into} <= {v, *(graph.target[a] for a in evidence.route)}
            if isinstance(evidence, Connected):
                assert is_path(graph, [head, *evidence.segment, evidence.other_head])
                assert all(new[a] == 0 for a in evidence.segment)
                assert evidence.terms == [old[a] for a in (head, *evidence.segment)]
                assert evidence.total == sum(evidence.terms)
                assert (now.opening if evidence.earlier else before.names)[evidence.other_head] == evidence.other


@given(documents(), variants)
def test_a_segment_between_two_heads_is_passive(document, variant):
    for before, now in pairwise(snapshots(network(document), variant)):
        for fate in now.fates:
            evidence = find_evidence(before.reduced, now, fate)
            if isinstance(evidence, Connected):
                assert all(before.reduced.of(a) >= 0 for a in evidence.segment)


@given(documents(), variants)
def test_a_chain_of_relaxations_sums_to_the_potential(document, variant):
    graph = network(document)
    run = list(snapshots(graph, variant))
    for index, now in enumerate(run):
        for v, potential in enumerate(now.reduced.potential):
            links = chain(run, index, v)
            arcs = [link.arc for link in links]
            assert is_path(graph, arcs)
            assert sum(graph.weight[a] for a in arcs) == potential
            assert not arcs or (graph.weight[arcs[0]] < 0 and graph.target[arcs[-1]] == v)
            assert [link.potential for link in links] == [
                sum(graph.weight[a] for a in arcs[: i + 1]) for i in range(len(arcs))
            ]


@given(documents(), variants)
def test_small_steps_add_up_to_their_step(document, variant):
    graph = network(document)
    for before, now in pairwise(snapshots(graph, variant)):
        if now.phase in MOVING:
            inside, d = look_inside(before, now.phase), before.d
            for scan in inside.scans:
                assert scan.d == d[scan.vertex] == now.d[scan.vertex]  # scanned once, when it is final
                for arc, weight, old, new in scan.comparisons:
                    assert (graph.source[arc], weight, old) == (
                        scan.vertex,
                        before.adjusted.of(arc),
                        d[graph.target[arc]],
                    )
                    assert new == (min(old, scan.d + weight) if arc in inside.subgraph else old)
                    d[graph.target[arc]] = new
            assert d == now.d


@given(documents(), variants)
def test_lifelines_cover_just_the_steps_that_a_snake_is_in(document, variant):
    run = list(snapshots(network(document), variant))
    lives = lifelines(run)
    for index, now in enumerate(run):
        assert {life.name for life in lives.values() if life.born <= index < (life.ended or len(run))} == set(
            now.names.values()
        )
    for life in lives.values():
        assert life.parent is None or life.born == lives[life.parent].ended


@given(documents(), variants)
def test_a_threshold_is_where_the_fate_changes(document, variant):
    run = list(snapshots(network(document), variant))
    for index, now in enumerate(run):
        for fate in now.fates[:2]:
            if found := find_threshold(run, variant, index, fate):
                hair = Fraction(1 if found.rising else -1, 1000)
                assert found.rising == (found.value > document.arcs[found.arc][2])
                at_value = found.fate if found.inclusive else fate.fate
                checks = [(found.value - hair, fate.fate), (found.value, at_value)]
                for value, expected in checks + [(found.value + hair, found.fate)] * (not found.inclusive):
                    arcs = list(document.arcs)
                    arcs[found.arc] = (*arcs[found.arc][:2], value)
                    rerun = list(snapshots(network(replace(document, arcs=arcs)), variant))[index]
                    assert [other.fate for other in rerun.fates if other.head == fate.head] == [expected]


def test_thresholds_in_the_worked_example():
    run = list(snapshots(network(WORKED), "basic"))
    assert find_threshold(run, "basic", 1, run[1].fates[2]) == Threshold(6, -2, False, True, "expanded")
    assert find_threshold(run, "basic", 1, run[1].fates[0]) == Threshold(1, 3, True, True, "absorbed")
    assert find_threshold(run, "basic", 4, run[4].fates[0]) == Threshold(5, 2, False, False, "expanded")
    # Lowering f→g only makes B run further in this Connect before it is absorbed, so nothing is claimed.
    assert find_threshold(run, "basic", 2, run[2].fates[1]) is None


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
    assert snake_scans(network(typed("a b -3, b c 1")), "basic", 0) == [2, 5, 6, 9, 11]


def test_snakes_gain_nothing_on_the_ladder():
    graph = network(ladder(20))
    assert snake_scans(graph, "basic", 0)[-1] > list(bellman_ford(graph, 0))[-1].scans

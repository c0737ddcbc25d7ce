import math
import random
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given

from solver.analysis import CLAIMS, Run, check_claims
from solver.analysis.claims import first_failures
from solver.analysis.reduced import ReducedGraph
from solver.analysis.snapshot import snapshots
from tests.graphs import PAPERS_CLAIMS, WORKED, documents, network, run, typed, variants, verdicts
from visualizer.graphs.generators import ladder
from visualizer.graphs.samples import samples


def facts(failure):
    witness = failure.witness
    return failure.step, witness.found, witness.promised, witness.vertex if witness.arc is None else witness.arc


def failures(document, variant="basic"):
    found = check_claims(CLAIMS, run(document, variant))
    return {claim: facts(failure) for claim, failure in found.items() if claim in PAPERS_CLAIMS}


def with_more_vertices(document, n):
    return replace(document, vertices=(*document.vertices, *map(str, range(n - len(document.vertices)))), positions=())


@given(documents(), variants)
def test_lemmas_1_to_5_hold(document, variant):
    assert not {f"lemma-{i}" for i in range(1, 6)} & set(failures(document, variant))


@pytest.mark.parametrize(
    ("claim", "step", "potential", "witness"),
    [
        ("lemma-1", 7, (0, -3, -2, -1, -3, -2, -1), (-1, 0, 6)),
        ("lemma-2", 1, (0, -2, 0, 0, -2, 0, 0), (-1, 0, 0)),
        ("lemma-2", 4, (0, -3, -3, -1, -3, -2, 0), (-1, 0, 2)),  # an arc that was zero
        ("lemma-3", 3, (0, 0, 0, 0, 0, 0, 0), (2, 3, 0)),
        ("lemma-4", 2, (0, -3, -2, 0, -2, -1, 0), (-1, 0, 2)),
        ("lemma-4", 5, (0, -3, -3, -1, -3, -2, 0), (-1, 0, 2)),
        ("lemma-5", 3, (0, -3, -2, 0, -2, -1, 0), (-1, 0, 2)),
    ],
)
def test_a_true_lemma_fails_on_a_doctored_run(claim, step, potential, witness):
    graph = network(WORKED)
    steps, doctored = list(snapshots(Run(graph, "basic"))), ReducedGraph(graph, potential)
    steps[step] = replace(steps[step], reduced=doctored, **({"adjusted": doctored} if claim == "lemma-5" else {}))
    assert facts(first_failures(CLAIMS, steps)[claim]) == (step, *witness)


def test_lemma_6_fails_on_the_shrinking_snake():
    assert failures(samples()["shrinking-snake"]) == {"lemma-6": (6, 2, 3, 8)}


@pytest.mark.parametrize("beyond", ["c e -1", "c d 0, d e -1"])
def test_a_snake_behind_a_zero_cycle_does_not_refute_lemma_6(beyond):
    document = typed(f"a b -3, b c 1, c a 2, {beyond}")
    if beyond == "c e -1":
        assert [snake.length for snake in run(document)[3].snakes] == [1]
    assert failures(document) == {}


def test_a_zero_cycle_elsewhere_does_not_excuse_a_short_snake():
    shrinking = samples()["shrinking-snake"]
    assert "lemma-6" in failures(replace(shrinking, arcs=(*shrinking.arcs, (0, 0, 0))))


def test_the_ladder_breaks_theorem_1_from_5_its_induction_from_6_and_the_abstract_from_9():
    assert failures(ladder(4)) == {}
    assert list(failures(ladder(5))) == ["theorem-1"]
    assert failures(ladder(6)) == {"induction": (15, 12, 15, 5), "theorem-1": (16, 0, 0, None)}
    assert "abstract" not in failures(ladder(8))  # 2√17 ≈ 8.2
    assert failures(ladder(9))["abstract"][0] == 25  # 2√19 ≈ 8.7


def test_theorem_1_fails_at_exactly_its_bound_and_the_abstract_only_past_its_own():
    assert "theorem-1" in failures(with_more_vertices(ladder(6), 18))  # 6 iterations are not fewer than √36
    assert "theorem-1" not in failures(with_more_vertices(ladder(6), 19))
    assert "abstract" not in failures(with_more_vertices(ladder(10), 25))
    assert "abstract" in failures(with_more_vertices(ladder(10), 24))


def test_the_padded_ladder_breaks_theorem_2():
    assert "theorem-2" not in failures(ladder(6, padded=True), "improved")  # ⌈√26⌉ = 6
    assert failures(ladder(7, padded=True), "improved")["theorem-2"][0] == 19


def test_the_abstract_holds_the_improved_variant_to_its_second_bound():
    assert [verdicts(WORKED, variant)["abstract"]["evidence"] for variant in ("basic", "improved")] == [
        "2 iterations, against 2√7 ≈ 5.3. It is false on other graphs.",
        "1 iteration, against 2√(7/log₂7) ≈ 3.2. It is false on other graphs.",
    ]


def test_claims_that_do_not_apply():
    def idle(document, variant="basic"):
        return {one["id"]: one["evidence"] for one in verdicts(document, variant).values() if one["holds"] is None}

    assert idle(WORKED) == {"theorem-2": "It is about the improved variant alone."}
    assert list(idle(WORKED, "improved")) == ["lemma-3", "theorem-1"]
    cyclic = idle(samples()["negative-cycle"])
    assert list(cyclic) == ["lemma-1", "lemma-3", "lemma-6", "induction", "theorem-1", "theorem-2", "abstract"]
    assert cyclic["lemma-6"] == "It assumes that there is no negative cycle."


def test_a_failure_in_words():
    found = verdicts(ladder(6))
    assert (
        found["induction"]["evidence"] == "After iteration 5 the first head s6→t6 is 12 arcs from s′, not 15 or more."
    )
    assert found["induction"]["light"] == {"arcs": [5], "vertices": [10, 11]}
    assert found["theorem-1"]["evidence"] == "Iteration 6 begins, past the bound √(2·13) ≈ 5.1; the run takes 6."
    assert found["lemma-2"]["evidence"] == "No Expand leaves an admissible arc negative, in 6 iterations."


def test_lemma_3_gives_no_verdict_on_the_variant_in_which_a_first_snake_can_stay():
    document = typed("a b -8, b c 2, c d -7, b d -2")
    assert "stays" in [one.outcome for step in run(document, "improved") for one in step.accounts]
    assert [verdicts(document, variant)["lemma-3"]["holds"] for variant in ("basic", "improved")] == [True, None]


def iterations_if_expand_scans_every_arc(document, order):
    """The other reading of its listing. `order` must be topological for the admissible arcs of each iteration."""
    weights, count = [w for *_, w in document.arcs], 0
    while min(weights) < 0:
        arcs, d = [(u, v, w) for (u, v, _), w in zip(document.arcs, weights, strict=True)], dict.fromkeys(order, 0)
        admissible = nx.DiGraph([(u, v) for u, v, w in arcs if w <= 0])
        admissible.add_nodes_from(order)
        for x in nx.lexicographical_topological_sort(admissible, key=order.index):
            for _, v, w in (arc for arc in arcs if arc[0] == x):
                d[v] = min(d[v], d[x] + w)
        while lower := {v: d[u] + w for u, v, w in arcs if w >= 0 and d[u] + w < d[v]}:  # Connect, slowly
            d |= lower
        weights, count = [w + d[u] - d[v] for u, v, w in arcs], count + 1
    return count


def test_on_the_other_reading_of_expand_the_ladder_still_breaks_the_bound_in_some_orders():
    k, hub = 40, 80
    forwards, backwards = [*range(hub), hub], [hub, *(v for i in reversed(range(k)) for v in (2 * i, 2 * i + 1))]
    assert [iterations_if_expand_scans_every_arc(ladder(k), order) for order in (forwards, backwards)] == [1, 40]
    shuffled = [
        iterations_if_expand_scans_every_arc(ladder(k), random.Random(seed).sample(forwards, hub + 1))
        for seed in range(5)
    ]
    assert math.sqrt(2 * (hub + 1)) < min(shuffled) <= max(shuffled) < 30

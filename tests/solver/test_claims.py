from dataclasses import replace

import pytest
from hypothesis import given

from solver.analysis.claims import Witness, check_claims
from solver.analysis.reduced import ReducedGraph
from solver.analysis.snapshot import snapshots
from solver.analysis.tree import find_tree
from tests.graphs import WORKED, documents, network, variants
from visualizer.generate import ladder
from visualizer.samples import samples


def verdicts(document, variant="basic"):
    graph = network(document)
    return check_claims(snapshots(graph, variant), variant, find_tree(graph))


def failures(found):
    return {claim: (verdict.step, verdict.witness) for claim, verdict in found.items() if verdict.holds is False}


@given(documents(), variants)
def test_lemmas_1_to_5_hold(document, variant):
    assert not {f"lemma-{i}" for i in range(1, 6)} & set(failures(verdicts(document, variant)))


@pytest.mark.parametrize(
    ("claim", "step", "potential", "witness"),
    [
        ("lemma-1", 7, (0, -3, -2, -1, -3, -2, -1), Witness(-1, 0, vertex=6)),
        ("lemma-2", 1, (0, -2, 0, 0, -2, 0, 0), Witness(-1, 0, arc=0)),
        ("lemma-3", 3, (0, 0, 0, 0, 0, 0, 0), Witness(2, 3, arc=0)),
        ("lemma-4", 2, (0, -3, -2, 0, -2, -1, 0), Witness(-1, 0, arc=2)),
        ("lemma-5", 3, (0, -3, -2, 0, -2, -1, 0), Witness(-1, 0, arc=2)),
    ],
)
def test_a_true_lemma_fails_on_a_doctored_run(claim, step, potential, witness):
    graph = network(WORKED)
    run, doctored = list(snapshots(graph, "basic")), ReducedGraph(graph, potential)
    run[step] = replace(run[step], reduced=doctored, adjusted=doctored if claim == "lemma-5" else run[step].adjusted)
    assert failures(check_claims(run, "basic", find_tree(graph)))[claim] == (step, witness)


def test_lemma_6_fails_on_the_shrinking_snake():
    assert failures(verdicts(samples()["shrinking-snake"])) == {"lemma-6": (6, Witness(2, 3, arc=8))}


def test_the_ladder_breaks_theorem_1_from_5_and_its_induction_from_6():
    assert failures(verdicts(ladder(4))) == {}
    assert failures(verdicts(ladder(5))) == {"theorem-1": (13, Witness(5, 4))}
    assert failures(verdicts(ladder(6))) == {
        "induction": (15, Witness(12, 15, arc=5)),
        "theorem-1": (16, Witness(6, 5)),
    }


def test_the_padded_ladder_breaks_theorem_2():
    assert verdicts(ladder(6, padded=True), "improved")["theorem-2"].holds  # ⌈√26⌉ = 6
    assert failures(verdicts(ladder(7, padded=True), "improved"))["theorem-2"] == (19, Witness(7, 6))


def test_claims_that_do_not_apply():
    def idle(found):
        return [claim for claim, verdict in found.items() if verdict.holds is None]

    assert (idle(verdicts(WORKED)), idle(verdicts(WORKED, "improved"))) == (["theorem-2"], ["theorem-1"])
    assert idle(verdicts(samples()["negative-cycle"])) == ["lemma-1", "lemma-3", "induction", "theorem-1", "theorem-2"]

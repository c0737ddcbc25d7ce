"""The deciding weight, against trying every weight in small steps."""

import re
from fractions import Fraction

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.analysis import Change, WeightSearch
from tests.graphs import WORKED, documents, multigraph, network, reweighed, run, typed, variants


def nearest(document, index, name, variant="basic"):
    steps = run(document, variant)
    return WeightSearch().nearest(steps[index], next(one for one in steps[index].accounts if one.snake == name))


def account_with(document, variant, step, account, arc, weight):
    """That of the snake on the same head in the same step, with one weight changed."""
    steps = run(reweighed(document, arc, weight), variant)
    same = [one for one in steps[account.step :][:1] if (one.phase, one.iteration) == (step.phase, step.iteration)]
    other = next((other for one in same for other in one.accounts if other.head == account.head), None)
    return other if other and born_on(steps, other) == born_on(run(document, variant), account) else None


def born_on(steps, account):
    return next(one.head for one in steps[0].snakes if one.name == re.match("[A-Z]+", account.snake)[0])


@settings(max_examples=120)
@given(documents(most=6), variants, st.randoms(use_true_random=True))
def test_no_smaller_change_to_any_weight_gives_another_outcome_or_saves_a_snake_that_is_gone(document, variant, rng):
    steps = run(document, variant)
    accounts = [account for step in steps for account in step.accounts]
    if not accounts:
        return
    account = rng.choice(accounts)
    step, half = steps[account.step], Fraction(1, 2 * network(document).scale)
    found = WeightSearch().nearest(steps[account.step], account)
    assert (found.searched, found.within) == (None, None)
    change = found.change
    reach = abs(change.limit - document.arcs[change.arc][2]) if change else 40 * half
    for arc, (_, _, weight) in enumerate(document.arcs):
        for way in (-half, half):
            for k in range(1, int(reach / half) + bool(change and change.value != change.limit)):
                if (other := account_with(document, variant, step, account, arc, weight + k * way)) is None:
                    break
                assert other.outcome == account.outcome if account.heirs else not other.heirs
    if change:
        other = account_with(document, variant, step, account, change.arc, change.value)
        assert (other.outcome, other.snake) == (change.outcome, change.name)
        assert change.outcome != account.outcome
        assert account.heirs or other.heirs
        assert change.rising == (change.value > document.arcs[change.arc][2])
        cyclic = [
            nx.negative_edge_cycle(multigraph(one)) for one in (document, reweighed(document, change.arc, change.value))
        ]
        assert change.makes_cycle == (cyclic == [False, True])
        if change.value != change.limit:
            hair = half / 1000 * (1 if change.rising else -1)
            outcomes = [account_with(document, variant, step, account, change.arc, change.limit + x) for x in (0, hair)]
            assert outcomes[0].outcome == account.outcome if account.heirs else not outcomes[0].heirs
            assert outcomes[1].outcome == change.outcome


def test_in_the_worked_example():
    assert nearest(WORKED, 2, "A").change == Change(1, 2, True, 2, "absorbed", False, "A", False)
    assert nearest(WORKED, 4, "A").change == Change(4, 2, True, Fraction(5, 2), "expanded", False, "A", False)


def test_a_change_that_makes_a_negative_cycle_or_renames_snakes_says_so():
    assert nearest(typed("a b -2, b a 2"), 1, "A").change == Change(1, 2, False, 1, "expanded", True, "A", False)
    assert nearest(typed("a b -1, b c -9, c d 3"), 1, "B").change == Change(0, 0, True, 0, "expanded", False, "A", True)


def test_a_change_makes_no_cycle_where_the_graph_has_one_already():
    change = nearest(typed("a b -2, b c 2, x y -90, y x 50"), 1, "A").change
    assert (change.arc, change.value, change.makes_cycle) == (1, 1, False)


def test_a_change_that_only_swaps_one_end_for_another_is_passed_over():
    change = nearest(typed("s a -9, a b 4, b c 7, e c -1, t d -90, d c 10"), 2, "A").change
    assert (change.arc, change.limit, change.value, change.outcome) == (
        2,
        -75,
        -76,
        "connected",
    )  # at 3, it is only overtaken


def test_another_snake_on_the_same_head_saves_nobody():
    """With a→b below 0, a new snake would catch A, and stand in its place."""
    document = typed("a b 0, b c -2, c d 1, d e 5")
    assert account_with(document, "basic", run(document)[2], run(document)[2].accounts[0], 0, -1) is None
    assert nearest(document, 2, "A").change.arc != 0


def test_where_no_weight_decides_the_search_goes_all_the_way():
    assert vars(nearest(typed("a b -1"), 1, "A")) == {"change": None, "searched": None, "within": None}


def test_on_a_large_graph_only_the_accounts_own_arcs_are_tried():
    far = ", ".join(f"x{i} x{i + 1} 1" for i in range(300))
    found = nearest(typed(f"a b -2, b c 1, d c -2, {far}"), 1, "A")
    assert (found.searched, found.change.arc, found.change.value) == ([1, 0, 2], 0, -4)


def test_a_search_that_runs_out_of_work_says_how_far_it_got(monkeypatch):
    monkeypatch.setattr("solver.analysis.deciding_weight.WORK", 4 * 2 * (3 + 2 + 20))
    found = nearest(typed("a b -20, b c 50"), 1, "A")
    assert (found.searched, found.change.limit) == ([1], 20)
    monkeypatch.setattr("solver.analysis.deciding_weight.WORK", 0)
    assert vars(nearest(typed("a b -20, b c 50"), 1, "A")) == {"change": None, "searched": [], "within": None}

"""A shrunk graph, read back as a graph of its own, still has its event, and has none without any one arc."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.analysis import CLAIMS, Form, check_claims, claim_goal, event_goal, look, run_of, shrink
from tests.graphs import documents, run, typed, variants
from visualizer.core.document import Document
from visualizer.graphs.generators import ladder, random_graph
from visualizer.graphs.samples import samples
from visualizer.story.reasons.shrink_goals import event_target
from visualizer.story.recording import Recording


def part(document, arcs, form=Form.PLAIN):
    touched = list(dict.fromkeys(v for arc in arcs for v in document.arcs[arc][:2]))
    order = {Form.PLAIN: touched, Form.ORDERED: sorted(touched)}.get(form, list(range(len(document.vertices))))
    rows = [(order.index(u), order.index(v), w) for u, v, w in (document.arcs[arc] for arc in arcs)]
    return Document(tuple(document.vertices[v] for v in order), tuple(rows))


def events(document, variant, ids):
    """By step and name, with the arcs under the ids that they have in the whole graph."""
    found = {}
    for step in run(document, variant):
        heads = {one.snake: ids[one.head] for one in step.accounts}
        for one in step.accounts:
            arcs = {ids[a] for a in one.route}, {(ids[end.arc], end.end) for end in one.ends}
            found[one.step, one.snake] = step.phase, ids[one.head], one.outcome, {heads[n] for n in one.by}, arcs
    return found


def check_event(document, variant, account):
    goal = event_goal(run(document, variant), account)
    *_, last = shrink(goal)
    found = look(goal, last.arcs, last.form)
    wanted = events(document, variant, range(len(document.arcs)))[account.step, account.snake]
    assert events(part(document, found.arcs, last.form), variant, found.arcs)[found.sighting] == wanted
    for arc in found.arcs:
        rest = [other for other in found.arcs if other != arc]
        assert wanted not in events(part(document, rest, last.form), variant, rest).values()
    return last


@settings(max_examples=300)
@given(documents(), variants, st.randoms(use_true_random=True))
def test_an_event_survives_and_no_arc_can_go(document, variant, rng):
    if accounts := [account for step in run(document, variant) for account in step.accounts]:
        check_event(document, variant, rng.choice(accounts))


def test_an_event_among_900_arcs_comes_down_to_a_few():
    document = random_graph(300, 900, 1)
    account = next(one for one in run(document)[2].accounts if one.outcome == "overtaken")
    assert len(check_event(document, "basic", account).arcs) < 30


def test_padding_keeps_the_improved_variants_c_where_a_large_graph_would_not_shrink_without():
    recording = Recording(random_graph(300, 900, 1), "improved")
    padded = 0
    for account in (account for step in recording.steps[4:] for account in step.accounts[:3]):
        target = event_target(recording, account.snake, account.step)
        *_, last = shrink(target.goal)
        found, document, text = target.result(last, "")
        again = run(document, "improved")[found.sighting.step]
        (same,) = (one for one in again.accounts if one.snake == found.sighting.snake)
        assert (found.arcs[same.head], same.outcome, len(found.arcs) < 100) == (account.head, account.outcome, True)
        if last.form == Form.PADDED:
            padded += 1
            assert (run_of(again).c, "padded" in text) == (recording.run.c, True)
    assert padded


def test_a_tie_that_hangs_on_the_order_of_the_vertices_keeps_that_order():
    document = typed("s a -2, t b -2, a a2 1, b b2 1, a2 c 0.5, b2 c 0.5")
    swapped = Document(document.vertices[::-1], tuple((6 - u, 6 - v, w) for u, v, w in document.arcs))
    for graph, form in ((document, Form.PLAIN), (swapped, Form.ORDERED)):
        (account,) = (one for one in run(graph)[2].accounts if one.outcome == "overtaken")
        assert check_event(graph, "basic", account).form == form


@pytest.mark.parametrize(
    ("document", "name"),
    [(ladder(7), "theorem-1"), (ladder(7), "induction"), (samples()["shrinking-snake"], "lemma-6")],
)
def test_a_claim_still_fails_and_no_arc_can_go(document, name):
    def fails(arcs):
        return check_claims(CLAIMS, run(part(document, arcs))).get(name)

    document = replace(document, arcs=(*document.arcs, (0, 3, 1000)))
    goal = claim_goal(run_of(run(document)[0]), next(claim for claim in CLAIMS if claim.id == name))
    *_, last = shrink(goal)
    assert len(last.arcs) < len(document.arcs)
    assert fails(last.arcs).step == look(goal, last.arcs, Form.PLAIN).sighting.step
    assert not any(fails([other for other in last.arcs if other != arc]) for arc in last.arcs)


def test_the_search_can_be_taken_up_again_anywhere():
    steps = run(ladder(5))
    goal = event_goal(steps, steps[8].accounts[0])
    whole = list(shrink(goal))
    assert all(list(shrink(goal, bookmark)) == whole[i + 1 :] for i, bookmark in enumerate(whole))

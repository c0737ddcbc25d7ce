"""Doing the steps by hand: what is right, which mistake a wrong answer looks like, and whether Predict is fair."""

from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given

from tests.graphs import WORKED, ask, documents, network, run, typed, variants
from visualizer.graphs.generators import ladder, random_graph
from visualizer.story.practice.answer_key import MISTAKES
from visualizer.story.practice.quiz import quiz
from visualizer.story.recording import Recording


def turns(document, variant="basic"):
    return ask(document, "practice", variant)["steps"]["turns"]


@given(documents(most=8), variants)
def test_the_turns_are_the_run(document, variant):
    steps, found, scale = run(document, variant), turns(document, variant), network(document).scale
    assert [turn["step"] for turn in found] == [
        i for i, one in enumerate(steps) if one.phase not in ("start", "adjust")
    ]
    for turn in found[:-1]:
        right = {document.vertices[one["vertex"]]: Fraction(int(one["right"]), scale) for one in turn["vertices"]}
        assert right == steps[turn["step"]].potential
        assert not turn["cycle"]["right"]
        assert turn["done"]["right"] == (min(steps[turn["step"] - 1].reduced) >= 0)
        assert all(wrong["potential"] != one["right"] for one in turn["vertices"] for wrong in one["wrong"])
    last, cycle = found[-1], bool(steps[-1].cycle)
    assert (last["vertices"], last["done"]["right"], last["cycle"]["right"]) == ([], not cycle, cycle)


# The wrong potentials were worked out from the mistake's description, not by the code.
SLIPS = [
    ("crosses-positive", "a b -3, b c 1", 1, "c", -2, "you crossed b→c, whose reduced weight was 1"),
    ("skips-zero", "a b -3, b c 0", 1, "c", 0, "you stopped at b→c, which is 0"),
    ("one-arc", "a b -3, b c -1", 1, "c", -1, "Once b has fallen, b→c passes that on"),
    ("crosses-negative", "a b -3, b c 1, c d -2", 2, "d", -4, "you crossed c→d, whose ℓ is −2"),
    ("refuses-negative", "a b -3, b c 1", 2, "c", 0, "you refused b→c because it is negative now"),
    ("higher-offer", "a c -1, b c -4", 1, "c", -1, "you took the offer of a→c"),
    ("sign", "a b -3, b c 1", 2, "c", -4, "a sign is wrong"),
    ("sign", "a b -3", 1, "b", 3, "a sign is wrong"),
    ("d", "a b -3, b c 1, c d -5", 4, "d", -2, "that is d"),
]


@pytest.mark.parametrize(("mistake", "arcs", "step", "vertex", "potential", "said"), SLIPS)
def test_a_wrong_potential_is_told_its_mistake(mistake, arcs, step, vertex, potential, said):
    document = typed(arcs)
    (turn,) = (one for one in turns(document) if one["step"] == step)
    (marking,) = (one for one in turn["vertices"] if document.vertices[one["vertex"]] == vertex)
    first = next(one for one in marking["wrong"] if one["potential"] == str(potential))
    assert first["mistake"] == mistake
    assert first["text"].startswith(f"At {vertex} ")
    assert said in first["text"]


def test_every_mistake_is_tried():
    assert {one[0] for one in SLIPS} == MISTAKES.keys()


def test_a_vertex_is_marked_after_the_one_that_lowers_it_and_its_hint_holds_back_the_number():
    document = typed("c d 0, b c 0, a b -7")
    falling = [one for one in turns(document)[0]["vertices"] if one["right"] != "0"]
    assert [document.vertices[one["vertex"]] for one in falling] == ["b", "c", "d"]
    assert [("7" in one["hint"], "= −7" in one["sum"]) for one in falling] == [(False, True)] * 3


def test_a_graph_too_large_to_do_by_hand_has_no_turns():
    assert ask(WORKED, "practice")["steps"]
    assert ask(ladder(12, False), "practice")["steps"] is None


def test_no_place_and_no_rank_does_much_better_than_chance_in_predict():
    places, ranks = {"potential": Counter(), "happens": Counter(), "Which arc": Counter()}, Counter()
    for seed in range(600):
        recording = Recording(random_graph(6 + seed % 6, 14, seed, False), "basic")
        for asked in filter(None, (quiz(recording, index) for index in range(len(recording.steps)))):
            (kind,) = (kind for kind in places if kind in asked["prompt"])
            if len(asked["choices"]) >= 4:
                places[kind][asked["answer"]] += 1
            if kind == "potential":
                values = [Fraction(choice.replace("−", "-")) for choice in asked["choices"]]
                assert max(values) <= 0, "a choice that no potential can be is no choice"
                middle = sum(values) / len(values)
                rules = {"central": lambda x, m=middle: abs(x - m), "outlying": lambda x, m=middle: -abs(x - m)}
                ranks.update(name for name, key in rules.items() if min(values, key=key) == values[asked["answer"]])
    assert places["potential"].total() > 300
    for kind, counts in places.items():
        assert max(counts.values(), default=0) <= 0.36 * counts.total() + 5, kind
    assert max(ranks.values()) <= 0.4 * places["potential"].total()


def test_predict_does_not_ask_what_became_of_a_snake_that_two_outcomes_fit():
    recording = Recording(typed("a c -6, b c -12, b a -1"), "basic")
    assert "What happens to A" not in quiz(recording, 1)["prompt"]

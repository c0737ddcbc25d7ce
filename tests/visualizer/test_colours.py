"""Colour tells snakes apart wherever they could be confused."""

from collections import defaultdict
from itertools import combinations

import pytest
from hypothesis import given

from tests.graphs import ask, documents, typed, variants
from visualizer.graphs.generators import ladder, random_graph
from visualizer.graphs.samples import samples
from visualizer.story.playback.snake_colours import COLOURS
from visualizer.story.questions import Questions
from visualizer.story.recording import record


def colours_of(document, variant="basic"):
    return {life["name"]: life["colour"] for life in ask(document, "reel 0", variant)["lives"]}


def alike_and_touching(document, variant="basic"):
    """The pairs of one colour of which one stops the other, or that share a vertex with no more snakes than colours."""
    colours = colours_of(document, variant)
    pairs = set()
    for step in record(document, variant).steps:
        lying = defaultdict(set)
        for snake in step.snakes:
            for arc in (*snake.tail, snake.head):
                for v in document.arcs[arc][:2]:
                    lying[v].add(snake.name)
        pairs |= {pair for names in lying.values() if len(names) <= len(COLOURS) for pair in combinations(names, 2)}
        pairs |= {(account.snake, other) for account in step.accounts for other in account.by}
    return [(a, b) for a, b in pairs if colours[a] == colours[b]]


@given(documents(), variants)
def test_snakes_that_touch_differ_in_small_graphs(document, variant):
    assert alike_and_touching(document, variant) == []


@pytest.mark.parametrize("variant", ["basic", "improved"])
@pytest.mark.parametrize("seed", range(4))
def test_snakes_that_touch_differ_though_there_are_far_more_snakes_than_colours(seed, variant):
    document = random_graph(100, 200, seed)
    assert len(colours_of(document, variant)) > 100
    assert alike_and_touching(document, variant) == []


def test_a_first_child_keeps_its_parents_colour_and_its_siblings_get_colours_that_no_snake_on_screen_has():
    colours = colours_of(typed("a b -3, b c 1, b d 1, b e 1, f g -9, g h 1, i j -1"))
    assert colours == {"A": 0, "B": 1, "C": 2, "A1": 0, "A2": 3, "A3": 4}


@pytest.mark.parametrize("document", [samples()["first-look"], ladder(6), random_graph(12, 20, 1)])
def test_a_new_snake_does_not_take_the_colour_of_one_that_has_just_gone(document):
    lives = ask(document, "reel 0")["lives"]
    first_children = {life["parent"]: life for life in reversed(lives)}.values()
    newcomers = [life for life in lives if life["parent"] and life not in first_children]
    assert newcomers
    for new in newcomers:
        just_gone = [life for life in lives if life["ended"] in (new["born"], new["born"] - 1)]
        assert new["colour"] not in [life["colour"] for life in just_gone]


def test_a_reel_in_parts_sends_a_snake_again_when_its_colour_changes():
    document = random_graph(100, 200, 1)
    questions = Questions(record(document, "basic"), part_seconds=0)
    parts = [questions.reel(start) for start in range(len(ask(document, "reel 0")["frames"]))]
    sent = [(life["name"], life["colour"]) for part in parts for life in part["lives"]]
    assert len(set(sent)) > len(dict(sent)), "no snake of this graph changes its colour"
    assert dict(sent) == colours_of(document)

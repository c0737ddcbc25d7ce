"""Each sample teaches what its title says."""

import math
import re
from dataclasses import replace
from itertools import combinations
from typing import get_args

import pytest

from solver.analysis import Outcome, race_of
from tests import graphs
from tests.graphs import WORKED, ask, typed
from visualizer.core.document import Document
from visualizer.graphs.generators import ladder
from visualizer.graphs.samples import samples


def run(name, variant="basic"):
    return graphs.run(samples()[name], variant)


def outcomes(name):
    return [f"{account.snake} {account.outcome}" for step in run(name) for account in step.accounts]


@pytest.mark.parametrize("name", samples())
def test_a_sample_is_small_laid_out_and_captioned(name):
    sample = samples()[name]
    assert len(sample.vertices) <= (30 if name == "when-snakes-pay" else 13)
    assert min(math.dist(a, b) for a, b in combinations(sample.positions, 2)) > 100
    assert sample.title
    assert sample.captions[0].step == 0
    assert sample.captions[0].scene or name == "first-look"
    assert all(caption.step < len(run(name, caption.variant)) for caption in sample.captions)


def test_first_look_has_every_outcome_and_a_split():
    assert {told.split()[1] for told in outcomes("first-look")} == {*get_args(Outcome)} - {"stays"}
    assert "A2 overtaken" in outcomes("first-look")


def test_first_look_has_one_line_for_each_step():
    captions = samples()["first-look"].captions
    assert [caption.step for caption in captions] == list(range(len(run("first-look"))))
    assert max(len(caption.text) for caption in captions) <= 105


def test_fools_dijkstra():
    last = ask(samples()["fools-dijkstra"], "compare dijkstra 0")["reel"]["frames"][-1]
    assert last["text"].endswith("It is wrong about t (3, not 2).")


def test_crawl():
    assert outcomes("crawl") == ["A expanded", "A absorbed"]
    assert [[snake.head for snake in step.snakes] for step in run("crawl", "improved")[:5]] == [[0], [1], [2], [3], []]


def test_absorbed():
    assert outcomes("absorbed") == ["A absorbed"]


def test_split():
    assert [snake.name for snake in run("split")[1].snakes] == ["A1", "A2"]


def test_overtaken():
    assert outcomes("overtaken")[:2] == ["A expanded", "B overtaken"]


def test_connect():
    steps = run("connect")
    assert steps[2].accounts[0].outcome == "connected"
    assert [(snake.name, snake.head) for snake in steps[2].snakes] == [("A", steps[0].snakes[1].head)]


def test_shared_tails():
    steps = run("shared-tails")
    assert [(snake.name, snake.first) for snake in steps[1].snakes] == [("A", True), ("B", False)]
    assert [(snake.tail[:2], snake.first) for snake in steps[2].snakes] == [((0, 1), True)] * 2


def test_zero_cycle():
    (snake,) = run("zero-cycle")[1].snakes
    assert (snake.tail, snake.length) == ((0, 1, 2), 2)


def test_negative_cycle():
    assert run("negative-cycle")[4].cycle == (1, 2, 3, 4)


def test_shrinking_snake():
    steps = run("shrinking-snake")
    assert [snake.length for step in (steps[3], steps[6]) for snake in step.snakes if snake.head == 8] == [3, 2]
    race = race_of(steps[5])
    assert vars(race.shortening(race.accounts["A2"])) == {"heir": "A2", "before": 4, "after": 2, "arc": 6, "by": "A1"}


def test_the_worked_example_and_the_ladder_are_the_standard_ones():
    assert samples()["worked-example"].arcs == WORKED.arcs
    assert samples()["ladder"].arcs == ladder(6).arcs


@pytest.mark.parametrize(
    "word", ["snake", "reduced weight", "debt", "tail", "admissible", "ℓ", "𝒯", "the paper", "star"]
)
def test_the_course_explains_a_word_where_it_first_uses_it(word):
    explanations = {
        "snake": "We draw each negative arc as the head of a snake",
        "reduced weight": "is called its reduced weight",
        "debt": "like a debt",
        "tail": "is A's tail",
        "admissible": "called admissible",
        "ℓ": "ℓ is an arc's weight when",
        "𝒯": "form a tree, 𝒯",
        "the paper": "Lemma 6",  # by then, a lesson has said whose paper
        "star": "is a first snake, and wears a star",
    }
    course = [caption.text for sample in list(samples().values())[1:] for caption in sample.captions]
    first = next(i for i, text in enumerate(course) if re.search(rf"(?<!\w){word}s?(?!\w)", text))
    assert explanations[word] in course[first]
    assert word != "the paper" or any("a paper by Amr Elmasry" in text for text in course[:first])


def test_no_snake_and_no_star_is_drawn_before_its_lesson():
    scenes = [(name, one.scene) for name, sample in samples().items() for one in sample.captions if one.scene]
    assert scenes[1][1].practice
    assert next(name for name, scene in scenes if scene.snakes) == "crawl"
    assert next(name for name, scene in scenes if scene.snakes and scene.tree) == "shared-tails"


def test_the_numbers_that_the_lessons_on_speed_give():
    def scans(document):
        found = ask(document, "compare bellman-ford 0")
        return found["left"]["scans"][-1], found["right"]["scans"][-1]

    n = 300
    arcs = (*((0, v, -1) for v in range(n - 1, 0, -1)), *((v, v + 1, -1) for v in range(1, n - 1)))
    assert scans(Document(tuple(map(str, range(n))), arcs)) == (3_880, 44_850)
    assert (scans(samples()["when-snakes-pay"]), scans(samples()["recap"])) == ((370, 435), (52, 9))
    lesson = samples()["when-snakes-pay"]
    assert scans(replace(lesson, arcs=tuple(sorted(lesson.arcs)))) == (370, 57)  # listed from near to far
    others = [scans(sample) for name, sample in samples().items() if name != "when-snakes-pay"]
    assert all(theirs < ours for ours, theirs in others)


def test_the_argument_holds_on_its_own_lesson_and_fails_on_the_ladder():
    assert ask(samples()["argument"], "depths") == {"found": [2, 4, 8], "promised": [0, 1, 3, 6, 10], "n": 9}
    assert ask(samples()["ladder"], "depths")["found"] == [2, 4, 6, 8, 10, 12]
    assert ask(samples()["negative-cycle"], "depths")["found"] == []


def test_of_several_first_heads_the_least_deep_is_charted():
    assert ask(typed("a b -9, b c 1, c d -1, p q -9, q r 1, r s 1, s t -1"), "depths")["found"] == [2, 4]


def test_caught():
    assert outcomes("caught")[:2] == ["A connected", "B caught"]

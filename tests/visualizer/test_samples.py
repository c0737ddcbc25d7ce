"""Each sample teaches what its title says."""

import math
from itertools import combinations
from typing import get_args

import pytest

from solver.analysis import Outcome, race_of
from tests import graphs
from tests.graphs import WORKED, ask
from visualizer.generate import ladder
from visualizer.samples import samples


def run(name, variant="basic"):
    return graphs.run(samples()[name], variant)


def outcomes(name):
    return [f"{account.snake} {account.outcome}" for step in run(name) for account in step.accounts]


@pytest.mark.parametrize("name", samples())
def test_a_sample_is_small_laid_out_and_captioned(name):
    sample = samples()[name]
    assert len(sample.vertices) <= 13
    assert min(math.dist(a, b) for a, b in combinations(sample.positions, 2)) > 150
    assert sample.title
    assert sample.captions[0].step == 0
    assert all(caption.step < len(run(name, caption.variant)) for caption in sample.captions)


def test_first_look_has_every_outcome_and_a_split():
    assert {told.split()[1] for told in outcomes("first-look")} == {*get_args(Outcome)} - {"stays"}
    assert "A2 overtaken" in outcomes("first-look")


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

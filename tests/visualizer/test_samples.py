"""Each sample teaches what its title says."""

import math
from itertools import combinations

import pytest

from solver.analysis.step import network_steps
from tests.graphs import WORKED, network
from visualizer.generate import ladder
from visualizer.samples import samples
from visualizer.story.questions import Oracle


def run(name, variant="basic"):
    return list(network_steps(network(samples()[name]), variant))


def fates(name):
    return [f"{fate.name} {fate.fate}" for step in run(name) for fate in step.fates]


@pytest.mark.parametrize("name", samples())
def test_a_sample_is_small_laid_out_and_captioned(name):
    sample = samples()[name]
    assert len(sample.vertices) <= 13
    assert min(math.dist(a, b) for a, b in combinations(sample.positions, 2)) > 150
    assert sample.title
    assert sample.captions[0].step == 0
    assert all(caption.step < len(run(name, caption.variant)) for caption in sample.captions)


def test_first_look_has_every_fate_and_a_split():
    assert {fate.split()[1] for fate in fates("first-look")} == {"expanded", "connected", "absorbed", "overtaken"}
    assert "A2 overtaken" in fates("first-look")


def test_fools_dijkstra():
    last = Oracle(samples()["fools-dijkstra"], "basic").answer("compare dijkstra 0")["right"]["reel"]["frames"][-1]
    assert last["text"].endswith("It is wrong about t (3, not 2).")


def test_crawl():
    assert fates("crawl") == ["A expanded", "A absorbed"]
    assert [[snake.head for snake in step.snakes] for step in run("crawl", "improved")[:5]] == [[0], [1], [2], [3], []]


def test_absorbed():
    assert fates("absorbed") == ["A absorbed"]


def test_split():
    assert [snake.name for snake in run("split")[1].snakes] == ["A1", "A2"]


def test_overtaken():
    assert fates("overtaken")[:2] == ["A expanded", "B overtaken"]


def test_connect():
    steps = run("connect")
    assert steps[2].fates[0].fate == "connected"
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


def test_the_worked_example_and_the_ladder_are_the_standard_ones():
    assert samples()["worked-example"].arcs == WORKED.arcs
    assert samples()["ladder"].arcs == ladder(6).arcs

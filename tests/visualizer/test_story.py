import json
from fractions import Fraction

import pytest
from hypothesis import given, settings

from solver.analysis.step import network_steps
from tests.graphs import WORKED, documents, network, typed, variants
from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.exports import dumps
from visualizer.exports.offline_page import handout
from visualizer.generate import ladder
from visualizer.spelling import spell, typeset
from visualizer.story.questions import Oracle


def ask(document, question, variant="basic"):
    return json.loads(dumps(Oracle(document, variant).answer(question)))


@given(documents(), variants)
def test_frames_laid_end_to_end_are_the_steps(document, variant):
    frames = ask(document, "reel", variant)["frames"]
    shown = {"potential": {}, "d": {}, "reduced": {}, "tails": {}}
    reduced, snakes = [], None
    for frame, step in zip(frames, network_steps(network(document), variant), strict=True):
        for key, values in shown.items():
            values.update(frame.get(key, {}))
        reduced.append(list(shown["reduced"].values()))
        assert list(shown["potential"].values()) == list(map(typeset, step.potential.values()))
        assert list(shown["d"].values()) == list(map(typeset, step.d.values()))
        assert reduced[-1] == list(map(typeset, step.reduced))
        assert reduced[frame["adjusted"]] == list(map(typeset, step.weights))
        snakes = frame.get("snakes", snakes)
        for (name, head, length, first, _), snake in zip(snakes, step.snakes, strict=True):
            body = [head]
            while (arc := shown["tails"][str(document.arcs[body[0]][0])]) >= 0:
                body.insert(0, arc)
            assert (name, body, length, first) == (snake.name, [*snake.tail, snake.head], snake.length, snake.first)


@settings(max_examples=60)
@given(documents(), variants)
def test_every_question_has_an_answer(document, variant):
    assert len(handout(document, variant)) < 1_000_000


@given(documents(), variants)
def test_a_prediction_is_marked_from_the_run(document, variant):
    oracle = Oracle(document, variant)
    for index, step in enumerate(network_steps(network(document), variant)):
        question = oracle.answer(f"quiz {index}")
        assert (question is None) == (not step.fates)
        if question:
            right, light = question["choices"][question["answer"]], question["light"]
            assert len(set(question["choices"])) == len(question["choices"]) > 1
            if light.vertices:
                assert right == typeset(step.potential[document.vertices[light.vertices[0]]])
                continue
            (fate,) = (fate for fate in step.fates if fate.head == light.arcs[0])
            if "Which arc" in question["prompt"]:
                assert [right] == [oracle.run.words.arc(snake.head) for snake in step.snakes if snake.name == fate.name]
            else:
                assert fate.fate[:4] in right


def test_the_worked_example_in_words():
    assert [frame["text"] for frame in ask(WORKED, "reel")["frames"][1:3]] == [
        "Expand lowers b to −3 and e to −2. "
        "A expands onto b→c (−2); B expands onto e→f (−1); C is overtaken at e by B.",
        "Connect lowers c to −2, d to −1 and f to −1. A connects to B and takes the head d→e (−1); B is absorbed at f.",
    ]
    connected = ask(WORKED, "snake A")["events"][2]
    assert connected["text"] == "A connects to B over the passive segment c→d, and inherits d→e."
    assert connected["details"] == [
        "Its head b→c and the segment weighed −2 + 1 = −1; now all are 0.",
        "d→e was the head of B when this iteration began.",
        "d→e has −1 left, and is the head of A.",
    ]
    assert ask(WORKED, "vertex 2")["events"][1]["details"] == [
        "Expand, iteration 1: a→b lowers b to 0 − 3 = −3.",
        "Connect, iteration 1: b→c lowers c to −3 + 1 = −2.",
    ]


def test_a_snake_that_outlives_the_run_is_told_why():
    assert ask(typed("a b -1, b a 0"), "snake A")["events"][-1]["text"] == (
        "A is still alive when the run ends at a negative cycle, which holds its head: a→b→a weighs −1 + 0 = −1."
    )


def test_parallel_arcs_are_told_apart():
    assert "A on a→b (−0.5) and B on a→b #2 (−1/3)" in ask(typed("a b -0.5, a b -1/3"), "reel")["frames"][0]["text"]


def test_a_source_that_reaches_another_cycle_than_the_runs():
    result = ask(typed("x x -1, s a 1, a b -2, b a 1"), "result 1")
    assert (result["cycle"], result["text"]) == (
        [2, 3],
        "s reaches a negative cycle, so there are no shortest paths from s.",
    )


def test_a_run_too_long_to_keep_is_cut_off_and_says_so(monkeypatch):
    monkeypatch.setattr("visualizer.story.questions.MOST_CELLS", 34 * 8)
    frames = ask(ladder(6), "reel")["frames"]
    assert (len(frames), frames[-1]["text"][:34]) == (8, "The run goes on for 12 more steps,")
    assert [claim["step"] for claim in ask(ladder(6), "claims") if claim["step"]] == [15, 16]


def test_the_empty_graph():
    assert ask(Document(), "reel")["frames"][0]["text"] == "The graph is empty."
    assert False not in [claim["holds"] for claim in ask(Document(), "claims", "improved")]


@pytest.mark.parametrize("question", ["", "vertex 7", "arc -1", "snake Z", "inside 0", "compare nobody 0", "quiz x"])
def test_a_question_about_nothing_is_refused(question):
    with pytest.raises(InputError):
        ask(WORKED, question)


@pytest.mark.parametrize("text", ["0", "-3", "0.35", "-0.005", "1/3", "-7/30", "12.0625"])
def test_spelling_is_exact(text):
    assert spell(Fraction(text)) == text

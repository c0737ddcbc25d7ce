"""Everything that the player can ask about one graph. The app asks on demand; the offline page holds every answer.

Each public method of `Questions` is one question. Its signature is the contract: the player gets the same types.
"""

import inspect
from functools import cached_property
from math import inf
from typing import get_args

from solver import Step
from solver.analysis import MOVING, WeightSearch
from visualizer.core import contract, limits
from visualizer.core.document import Baseline
from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.story.claims.charts import depths, growth
from visualizer.story.claims.verdicts import verdicts
from visualizer.story.playback.comparison import BASELINES
from visualizer.story.playback.frames import ReelBuilder
from visualizer.story.playback.last_dijkstra import last_dijkstra
from visualizer.story.playback.narration import events
from visualizer.story.playback.shortest_paths import result
from visualizer.story.playback.small_steps import small_steps
from visualizer.story.practice.practice_setup import practice
from visualizer.story.practice.quiz import quiz
from visualizer.story.reasons.snake_history import life_story
from visualizer.story.reasons.vertex_and_arc_history import arc_story, vertex_story
from visualizer.story.reasons.what_if import what_if
from visualizer.story.recording import Recording


class Questions:
    def __init__(self, recording: Recording, search: WeightSearch | None = None, part_seconds: float = inf):
        """`search` lets many `what_if`s share their reruns. A part of the reel takes about `part_seconds` seconds."""
        self._recording = recording
        self._network = recording.network
        self._search = search
        self._part_seconds = part_seconds

    def reel(self, start: int) -> contract.PackedReel:
        """The part that begins with step `start`. The first is short, as the user is waiting for a picture."""
        return self._reel_builder.part(start, self._part_seconds if start else self._part_seconds / 3)

    def counts(self) -> contract.Counts:
        """In place of the reel, for a graph that is not drawn."""
        network = self._network
        summary = self._recording.run.summary
        text = (
            f"With {count(network.n, 'vertex', 'vertices')} and {count(network.m, 'arc')}, this graph is too large "
            f"to draw (the limits are {limits.MOST_DRAWN_VERTICES:,} and {limits.MOST_DRAWN_ARCS:,}). "
        )
        if summary.cycle:
            text += f"The run ends at a negative cycle: {self._recording.words.cycle(summary.cycle)}."
        else:
            text += f"The run takes {count(len(summary.iterations), 'iteration')}."
        return {"text": text, "iterations": [{"snakes": i.snakes, "lowered": i.lowered} for i in summary.iterations]}

    def result(self, source: int) -> contract.Result:
        return result(self._recording, _below(source, self._network.n))

    def claims(self) -> list[contract.Verdict]:
        recording = self._drawn
        return verdicts(recording.words, recording.play() if recording.cut_off else iter(recording.steps))

    def growth(self) -> contract.Growth:
        return growth()

    def depths(self) -> contract.Depths:
        return depths(self._drawn)

    def practice(self) -> contract.Practice:
        return practice(self._drawn)

    def snake(self, name: str) -> contract.Story:
        return life_story(self._drawn, name)

    def vertex(self, v: int) -> contract.Story:
        return vertex_story(self._drawn, _below(v, self._network.n))

    def arc(self, arc: int) -> contract.Story:
        return arc_story(self._drawn, _below(arc, self._network.m))

    def events(self, step: int) -> list[contract.EventGroup]:
        return events(self._drawn.narrating, self._step(step))

    def what_if(self, name: str, step: int) -> contract.WhatIf:
        account = self._drawn.account(name, step)
        return what_if(self._drawn.words, self._drawn.steps[step], account, self._search or WeightSearch())

    def small_steps(self, step: int) -> contract.SmallSteps:
        if self._step(step).phase not in MOVING:
            raise InputError(f"Step {step} is neither an Expand nor a Connect.")
        return small_steps(self._drawn.narrating, self._step(step - 1), self._step(step).phase)

    def last_dijkstra(self, source: int) -> contract.SmallSteps:
        if self._drawn.steps[-1].phase != "done":
            raise InputError("This run does not get as far as the last Dijkstra.")
        return last_dijkstra(self._drawn.narrating, self._drawn.steps[-1], _below(source, self._network.n))

    def quiz(self, step: int) -> contract.Quiz | None:
        return quiz(self._drawn, _below(step, len(self._drawn.steps)))

    def compare(self, baseline: Baseline, source: int) -> contract.PackedComparison:
        if baseline not in BASELINES:
            raise InputError(f"There is no baseline {baseline!r}. The baselines are {', '.join(BASELINES)}.")
        return BASELINES[baseline].compare(self._drawn, _below(source, self._network.n))

    @property
    def _drawn(self) -> Recording:
        if not limits.drawable(self._recording.document):
            raise InputError("This graph is too large to step through.")
        return self._recording

    @cached_property
    def _reel_builder(self) -> ReelBuilder:
        return ReelBuilder(self._drawn)

    def _step(self, index: int) -> Step:
        return self._drawn.steps[_below(index, len(self._drawn.steps))]


TOPICS = {name: method for name, method in vars(Questions).items() if not name.startswith("_")}


def answer(questions: Questions, asked: str) -> object:
    """`asked` is a topic and its arguments, such as "snake A1" or "quiz 4"."""
    topic, *words = asked.split(" ")
    kinds = list(inspect.get_annotations(TOPICS[topic]).values())[:-1] if topic in TOPICS else None
    if kinds is None or len(words) != len(kinds) or not all(map(_fits, words, kinds)):
        raise InputError(f"Unknown question: {asked!r}.")
    return TOPICS[topic](
        questions, *(int(word) if kind is int else word for word, kind in zip(words, kinds, strict=True))
    )


def _fits(word: str, kind: object) -> bool:
    return (word.isdecimal() and len(word) < 10) if kind is int else (kind is str or word in get_args(kind))


def _below(number: int, size: int) -> int:
    if number >= size:
        raise InputError(f"{number} is not a number below {size}.")
    return number

"""A run's Steps, kept so that any question about it can be answered. The algorithm runs once for all of them."""

from collections import deque
from collections.abc import Iterator
from functools import cached_property
from itertools import count, islice

import solver
from solver import Account, Step
from solver.analysis import MOVING, Lifeline, Network, Run, lifelines, names_of, race_of
from visualizer.core import limits, progress
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.core.spelling import rounded
from visualizer.story.words import Words, listing, moment


class Recording:
    """`most_steps` cuts off a run too long to keep; `run` still covers all of it.

    `keep_tables` lifts the bound on the solver's cache. That is quicker when a short run is asked every question.
    """

    def __init__(
        self,
        document: Document,
        variant: str,
        most_steps: int | None = None,
        *,
        keep_tables: bool = False,
        short_names: bool = False,
    ):
        self.document = document
        self.network = Network.from_arcs(document.vertices, document.arcs)
        self.variant = variant
        self.words = Words(self.network)
        self.narrating = Words(self.network, rounded)  # for the one line under the graph
        self._run = Run(self.network, variant, short_names, self._report, keep_tables=keep_tables)
        self._most_steps = most_steps
        self._made: list[Step] = []
        self._making = islice(solver.steps(self._run), most_steps)

    def play(self) -> Iterator[Step]:
        """A fresh pass that keeps nothing, for a run of any length."""
        for step in solver.steps(self._run):
            self._passed(step)
            yield step

    def lazy_steps(self) -> Iterator[Step]:
        """The steps that are kept, each made when someone first gets to it."""
        for index in count():
            if index == len(self._made):
                if not (step := next(self._making, None)):
                    return
                self._made.append(step)
                self._passed(step)
            yield self._made[index]

    @cached_property
    def steps(self) -> list[Step]:
        return list(self.lazy_steps())

    def up_to(self, index: int) -> list[Step]:
        """The steps that are kept, at least as far as this one."""
        if len(self._made) <= index:
            deque(islice(self.lazy_steps(), len(self._made), index + 1), maxlen=0)
        return self._made

    def ends_with(self, index: int) -> bool:
        """Is this step, which has been made, the last that is kept?"""
        return index + 1 == self._most_steps or self._made[index].phase in ("done", "negative-cycle")

    @property
    def c(self) -> int:
        return self._run.c

    def recover(self) -> bool:
        """After an interruption at any point: drop what may be half made. False if that is the run itself."""
        vars(self).pop("other_variant", None)
        return "steps" in vars(self)

    @property
    def run(self) -> Run:
        """With the steps made first, so that the algorithm need not run again for its result."""
        _ = self.steps
        return self._run

    @property
    def cut_off(self) -> int:
        """How many steps were not kept."""
        return self.run.summary.steps - len(self.steps)

    @property
    def cells(self) -> int:
        """The whole run's size: steps × (vertices + arcs)."""
        return self.run.summary.steps * (self.network.n + self.network.m)

    @cached_property
    def other_variant(self) -> "Recording":
        return record(self.document, "improved" if self.variant == "basic" else "basic")

    @cached_property
    def lives(self) -> dict[str, Lifeline]:
        return lifelines(self.steps)

    def life(self, name: str) -> Lifeline:
        if name not in self.lives:
            raise unknown_snake(name, list(self.lives))
        return self.lives[name]

    def account(self, name: str, index: int) -> Account:
        """That of the snake `name` in step `index`."""
        life = self.life(name)
        if 0 <= index < len(self.steps) and (account := race_of(self.steps[index]).accounts.get(name)):
            return account
        moves = [i for i in self.steps_of(life) if self.steps[i].phase in MOVING]
        known = f"It does in step {listing(moves, most=12)}." if moves else "The run ends before it does."
        raise InputError(f"{name} does not move in step {index}. {known}")

    def steps_of(self, life: Lifeline) -> range:
        """The steps that a snake goes into alive."""
        return range(life.born + 1, len(self.steps) if life.ended is None else life.ended + 1)

    def when(self, index: int) -> str:
        return moment(self.steps[index])

    @cached_property
    def _negative(self) -> int:
        return sum(weight < 0 for weight in self.network.weight)

    def _passed(self, step: Step) -> None:
        if step.phase not in MOVING:  # within an iteration the count swings widely
            self._report(step.iteration, len(names_of(step)))

    def _report(self, iteration: int, negative: int) -> None:
        # The paper's bound is false, so iterations are no measure of what is left.
        text = f"Iteration {iteration:,}: {negative:,} of {self._negative:,} snakes left"
        progress.report(text, max(0, 1 - negative / max(self._negative, 1)))


def record(document: Document, variant: str) -> Recording:
    """As many steps as the player takes; none of a graph that is not drawn."""
    most = limits.steps_within(limits.MOST_REEL_CELLS, document) if limits.drawable(document) else 0
    return Recording(document, variant, most, short_names=True)


def unknown_snake(name: str, names: list[str]) -> InputError:
    known = f"Its snakes are {listing(names, most=12)}." if names else "It has no negative arc."
    return InputError(f"This run has no snake named {name!r}. {known}")

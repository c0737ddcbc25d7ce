"""One graph under one variant, and what is only known once the algorithm has ended on it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from solver import algorithm
from solver.algorithm import Phase
from solver.analysis.table_cache import TableCache
from solver.analysis.tree import Tree, find_tree
from solver.answer import Answer, answer_after, answer_from
from solver.network import Network
from solver.search import reachable
from solver.state import State


class Iteration(NamedTuple):
    snakes: int  # at its start
    lowered: int  # vertices


@dataclass(frozen=True)
class Summary:
    steps: int
    iterations: list[Iteration]  # the finished ones
    final: State

    @property
    def cycle(self) -> list[int]:
        return self.final.cycle


class Run:
    """All steps of a run share this. Once they have all been made, nothing here runs the algorithm again."""

    def __init__(
        self,
        network: Network,
        variant: str,
        short_names: bool = False,
        progress: Callable[[int, int], object] | None = None,
        *,
        keep_tables: bool = True,
    ):
        """`progress` hears the iteration and the negative arcs left, while a result is worked out without steps.

        Without `keep_tables`, only a few steps hold their tables at any time, so that a long run can be kept.
        """
        self.network = network
        self.variant = variant
        self.c = algorithm.expansions(variant, network.n, network.m)
        self.short_names = short_names  # for a screen; the API and the JSON never use them
        self.full_names: dict[str, str] = {}  # by short name, as far as the steps have got
        self.table_cache = TableCache(bounded=not keep_tables)
        self._summary: Summary | None = None
        self._progress = progress

    def states(self) -> Iterator[tuple[Phase, State]]:
        """Run the algorithm, and keep its summary. The state is one object, which each step changes."""
        state = State(self.network)
        iterations = []
        for steps, phase in enumerate(algorithm.run(state, self.c), 1):
            if phase == "connect":
                iterations.append(Iteration(len(state.negative), len(state.lowered)))
            elif phase in ("done", "negative-cycle"):
                self._summary = Summary(steps, iterations, state)
            yield phase, state

    @property
    def summary(self) -> Summary:
        """Costs one plain solve if the steps have not reached their end yet."""
        states = self.states()
        while self._summary is None:
            _, state = next(states)
            if self._progress:
                self._progress(state.iteration, len(state.negative))
        return self._summary

    @cached_property
    def tree(self) -> Tree | None:
        return find_tree(self.summary.final)

    def answer(self, source: int) -> Answer:
        """One Dijkstra, unless the run ended at a negative cycle out of reach: then the part in reach is solved."""
        network = self.network
        cycle = self.summary.cycle
        if cycle and network.source[cycle[0]] not in reachable(source, network.arcs_out, network.target):
            return answer_from(network, source, self.variant, self._progress)
        return answer_after(self.summary.final, source)

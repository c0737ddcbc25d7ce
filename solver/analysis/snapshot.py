"""The state after each step, by vertex number and in scaled weights. All that is said of a run starts here."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from operator import add, sub

from solver.algorithm import Phase, expansions, run
from solver.analysis.fates import Fate, find_fates
from solver.analysis.names import Namer, forebears, letters
from solver.analysis.reduced import ReducedGraph
from solver.network import Network
from solver.state import State

MOVING = ("expand", "connect")  # the phases that move snakes


@dataclass(frozen=True)
class Snapshot:
    phase: Phase
    iteration: int
    reduced: ReducedGraph
    adjusted: ReducedGraph  # as the last Adjust-Weights left it: its weights are ℓ
    names: dict[int, str]  # of the living snakes, by head
    opening: dict[int, str]  # the same as the last Adjust-Weights left it
    # The rest is empty, but for the phases that it belongs to.
    before: dict[int, str]  # the names before this step
    via: dict[int, int]  # the arc that last lowered each vertex in this step
    forebear: dict[int, int]  # for each head, the head before this step that it has its name from
    cycle: tuple[int, ...] = ()

    @property
    def d(self) -> list[int]:
        return list(map(sub, self.reduced.potential, self.adjusted.potential))

    @cached_property
    def fates(self) -> tuple[Fate, ...]:
        return find_fates(self.reduced, self.before, self.opening) if self.before else ()

    @cached_property
    def heirs(self) -> dict[int, list[int]]:
        """For a head before this step, the heads that now bear its name or its children's."""
        heirs: dict[int, list[int]] = {}
        for head, old in self.forebear.items():
            heirs.setdefault(old, []).append(head)
        return heirs


def snapshots(network: Network, variant: str) -> Iterator[Snapshot]:
    c = expansions(variant, network.n, network.m)
    state, namer = State(network), Namer()
    graph = ReducedGraph(network, (0,) * network.n)
    names = {head: letters(i) for i, head in enumerate(graph.heads)}
    now = Snapshot("start", 0, graph, graph, names, names, {}, {}, {})
    for phase in run(state, c):
        now = replace(now, phase=phase, iteration=state.iteration, cycle=tuple(state.cycle))
        if phase in MOVING:
            graph = ReducedGraph(network, tuple(map(add, state.earlier, state.d)))
            forebear = forebears(graph.heads, state.via, network.source)
            names = namer.inherit(now.names, forebear)
            now = replace(now, reduced=graph, names=names, before=now.names, via=state.via, forebear=forebear)
        else:
            now = replace(now, before={}, via={}, forebear={})
        if phase == "adjust":
            now = replace(now, adjusted=graph, opening=names)
        yield now

"""The state after each step, by vertex number and in scaled weights. All that is said of a run starts here."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import sub
from typing import Literal

from solver.algorithm import Phase
from solver.analysis.alone import Course
from solver.analysis.reduced import ReducedGraph
from solver.analysis.run import Run
from solver.analysis.snake_names import Namer, ShortNamer, letters
from solver.analysis.table_cache import TableCache, cached_table

Departure = tuple[Literal["vanished", "was caught", "split"], int]  # and the step
MOVING = ("expand", "connect")  # the phases that move snakes


@dataclass(frozen=True)
class Snapshot:
    run: Run
    index: int
    phase: Phase
    iteration: int
    reduced: ReducedGraph
    previous: ReducedGraph  # before this step
    adjusted: ReducedGraph  # as the last Adjust-Weights left it: its weights are ℓ
    names: dict[int, str]  # of the living snakes, by head
    adjusted_names: dict[int, str]  # the same as the last Adjust-Weights left it
    # The rest is empty, but for the phases that it belongs to.
    previous_names: dict[int, str] = field(default_factory=dict)
    via: dict[int, int] = field(default_factory=dict)  # the arc that last lowered each vertex in this step
    origins: tuple[int, ...] = ()  # `descent`, in the order of `names`
    cycle: tuple[int, ...] = ()
    last_owners: tuple[tuple[str, int] | None, ...] = ()  # by vertex, the snake and step that lowered it last, before
    departures: dict[str, Departure] = field(default_factory=dict)  # of those in `adjusted_names`, before this step

    @property
    def d(self) -> list[int]:
        return list(map(sub, self.reduced.potential, self.adjusted.potential))

    @cached_table
    def owner(self) -> dict[int, int]:
        """For each vertex that fell in this step, the head at which its chain of relaxations began."""
        return _owners(self.via, self.run.network.source)

    def forebears(self, heads: Collection[int]) -> list[int]:
        """The heads before this step that these come from."""
        source = self.run.network.source
        owner = _owners(self.via, source) if heads else {}
        return [owner.get(source[head], head) for head in heads]

    @cached_table
    def descent(self) -> dict[int, int]:
        """For each head, the one at the start of the iteration that it comes from."""
        return dict(zip(self.names, self.origins, strict=False))

    @cached_table
    def course(self) -> Course:
        return Course(self.phase, self.previous, self.adjusted)

    @property
    def _table_cache(self) -> TableCache:
        return self.run.table_cache


def snapshots(run: Run) -> Iterator[Snapshot]:
    network = run.network
    namer = ShortNamer(run.full_names) if run.short_names else Namer()
    graph = ReducedGraph(network, (0,) * network.n, run.table_cache)
    names = adjusted_names = {head: letters(i) for i, head in enumerate(graph.heads)}
    adjusted = graph
    descent: dict[int, int] = {}
    departures: dict[str, Departure] = {}
    last_owners: list[tuple[str, int] | None] = [None] * network.n
    for index, (phase, state) in enumerate(run.states()):
        if phase == "adjust":
            adjusted = graph
            adjusted_names = names
            descent = {}
            departures = {}
        now = Snapshot(run, index, phase, state.iteration, graph, graph, adjusted, names, adjusted_names)
        if phase in MOVING:
            potential = list(graph.potential)  # the numbers that stay are shared with the step before
            for v in state.via:
                potential[v] = state.earlier[v] + state.d[v]
            graph = ReducedGraph(network, tuple(potential), run.table_cache)
            owner = _owners(state.via, network.source)
            forebear = {head: owner.get(network.source[head], head) for head in graph.heads}
            descent = {head: descent.get(old, old) for head, old in forebear.items()}
            names = namer.inherit(names, forebear)
            moved = replace(now, reduced=graph, names=names, previous_names=now.names)
            past = replace(moved, last_owners=tuple(last_owners), departures=departures)
            now = replace(past, via=state.via, origins=tuple(descent.values()))
            marks = {head: (name, index) for head, name in now.previous_names.items()}
            for v, head in owner.items():
                last_owners[v] = marks[head]
            if phase == "expand":  # after Connect, nobody meets them
                departures = departures | _departures(now, Counter(forebear.values()))
        yield replace(now, cycle=tuple(state.cycle)) if state.cycle else now


def _departures(now: Snapshot, heirs: Counter[int]) -> dict[str, Departure]:
    """The snakes that began this iteration, and whose names end in this step."""
    source = now.run.network.source
    began = set(now.adjusted_names.values())
    return {
        name: ("split" if heirs[head] else "was caught" if source[head] in now.via else "vanished", now.index)
        for head, name in now.previous_names.items()
        if heirs[head] != 1 and name in began
    }


def _owners(via: Mapping[int, int], source: Sequence[int]) -> dict[int, int]:
    """Each chain is walked once, however many overlap. A vertex stands after the one that lowered it."""
    owner: dict[int, int] = {}
    for v, arc in via.items():
        if v in owner:
            continue
        walked = [v]
        while (u := source[arc]) in via and u not in owner:
            walked.append(u)
            arc = via[u]
        head = owner.get(u, arc)
        for u in reversed(walked):
            owner[u] = head
    return owner

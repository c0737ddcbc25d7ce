"""The procedures' scans, recorded or counted. The real procedures run: only their look-ups of arcs are watched."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from solver import algorithm
from solver.admissible import Admissible
from solver.analysis.run import Run
from solver.analysis.step import Step, snapshot_of
from solver.connect import connect
from solver.dijkstra import dijkstra
from solver.exact import Exact
from solver.expand import expand
from solver.network import Adjacency
from solver.state import State


class Comparison(NamedTuple):
    arc: int
    weight: Exact  # ℓ
    old: Exact  # d of the target before
    new: Exact  # and after


@dataclass(frozen=True)
class Scan:
    vertex: int
    d: Exact
    comparisons: list[Comparison]


@dataclass(frozen=True)
class Scans:
    subgraph: list[int]  # the arcs that may be relaxed: G⁻ in Expand, G⁺ in Connect
    zero_cycles: list[list[int]]  # vertices that Expand treats as one
    scans: list[Scan]


class _Recorder:
    def __init__(self, state: State, arcs_out: Adjacency, scans: list[Scan]):
        self._state, self._arcs_out, self._scans = state, arcs_out, scans

    def __getitem__(self, vertex: int) -> Iterator[int]:
        state, exact = self._state, self._state.network.exact
        scan = Scan(vertex, exact(state.d[vertex]), [])
        self._scans.append(scan)
        for arc in self._arcs_out[vertex]:
            v = state.network.target[arc]
            old = state.d[v]
            yield arc  # the procedure makes its comparison here
            scan.comparisons.append(Comparison(arc, exact(state.weight[arc]), exact(old), exact(state.d[v])))


def record_scans(before: Step, phase: str) -> Scans:
    """Run the Expand or Connect that follows `before` again, a scan at a time."""
    then = snapshot_of(before)
    state = State(then.run.network)
    state.weight, state.d = then.adjusted.weight, then.d
    state.lowered = {u for u, d in enumerate(state.d) if d}
    scans: list[Scan] = []
    admissible = Admissible(state, then.reduced.heads) if phase == "expand" else None
    state.watch = lambda arcs_out: _Recorder(state, arcs_out, scans)
    if admissible:
        expand(state, admissible)
        return Scans([arc for arc, x in enumerate(then.reduced.weight) if x <= 0], admissible.cycles, scans)
    connect(state)
    return Scans([arc for arc, weight in enumerate(state.weight) if weight >= 0], [], scans)


def count_scans(run: Run, source: int) -> list[int]:
    """Arc scans so far after each step: the first look for negative arcs, Adjust-Weights and the last Dijkstra too."""
    total = run.network.m

    class Counted:
        def __init__(self, arcs: Adjacency):
            self._arcs = arcs

        def __getitem__(self, vertex: int) -> list[int]:
            nonlocal total
            arcs = list(self._arcs[vertex])
            total += len(arcs)
            return arcs

    state = State(run.network, watch=Counted)
    counts = []
    negative = len(state.negative)
    for phase in algorithm.run(state, run.c):
        if phase == "adjust":  # it rewrites every arc, and looks again at those that were negative
            total += run.network.m + negative
            negative = len(state.negative)
        elif phase == "done":
            dijkstra(state, [source])
        counts.append(total)
    return counts

"""One Expand or Connect, a scan at a time. The real procedure runs; only the arcs handed to it are watched."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from solver.admissible import Admissible
from solver.analysis.snapshot import Snapshot
from solver.connect import connect
from solver.expand import expand
from solver.network import Adjacency
from solver.state import State


class Comparison(NamedTuple):
    arc: int
    weight: int  # ℓ
    old: int  # d of the target before
    new: int  # and after


@dataclass(frozen=True)
class Scan:
    vertex: int
    d: int
    comparisons: list[Comparison]


@dataclass(frozen=True)
class Inside:
    subgraph: list[int]  # the arcs that may be relaxed: G⁻ in Expand, G⁺ in Connect
    zero_cycles: list[list[int]]  # vertices that Expand treats as one
    scans: list[Scan]


class _Recorder:
    def __init__(self, state: State, arcs_out: Adjacency, scans: list[Scan]):
        self._state, self._arcs_out, self._scans = state, arcs_out, scans

    def __getitem__(self, vertex: int) -> Iterator[int]:
        state = self._state
        scan = Scan(vertex, state.d[vertex], [])
        self._scans.append(scan)
        for arc in self._arcs_out[vertex]:
            v = state.network.target[arc]
            old = state.d[v]
            yield arc  # the procedure makes its comparison here
            scan.comparisons.append(Comparison(arc, state.weight[arc], old, state.d[v]))


def look_inside(before: Snapshot, phase: str) -> Inside:
    """Run the Expand or Connect that follows `before`."""
    state = State(before.reduced.network)
    state.weight, state.d = before.adjusted.weight, before.d
    state.lowered = {u for u, d in enumerate(state.d) if d}
    scans: list[Scan] = []
    admissible = Admissible(state, before.reduced.heads) if phase == "expand" else None
    state.watch = lambda arcs_out: _Recorder(state, arcs_out, scans)
    if admissible:
        expand(state, admissible)
        return Inside([arc for arc, x in enumerate(before.reduced.weight) if x <= 0], admissible.cycles, scans)
    connect(state)
    return Inside([arc for arc, weight in enumerate(state.weight) if weight >= 0], [], scans)

"""Where a potential came from."""

from collections.abc import Sequence
from typing import NamedTuple

from solver.analysis.snapshot import Snapshot


class Relaxation(NamedTuple):
    step: int
    arc: int
    potential: int  # that it gave the arc's target: the one before it in the chain, plus the input weight


def chain(run: Sequence[Snapshot], index: int, vertex: int) -> list[Relaxation]:
    """The relaxations behind `vertex`'s potential at step `index`. The first is over an origin, a negative arc."""
    source = run[0].reduced.network.source
    found = []
    while index > 0:
        arc = run[index].via.get(vertex)
        if arc is None:
            index -= 1
        else:
            found.append(Relaxation(index, arc, run[index].reduced.potential[vertex]))
            vertex = source[arc]
    return found[::-1]


def trail_ends(now: Snapshot) -> dict[int, int]:
    """For each arc that lowered a vertex in this step, the last arc of the longest chain of relaxations through it."""
    network = now.reduced.network
    children: dict[int, list[int]] = {}
    for arc in now.via.values():
        children.setdefault(network.source[arc], []).append(arc)
    order = [arc for arc in now.via.values() if network.source[arc] not in now.via]
    for arc in order:
        order += children.get(network.target[arc], ())
    longest: dict[int, tuple[int, int]] = {}
    for arc in reversed(order):
        length, end = max((longest[child] for child in children.get(network.target[arc], ())), default=(0, arc))
        longest[arc] = (length + 1, end)
    return {arc: end for arc, (_, end) in longest.items()}

"""Where a potential came from."""

from collections.abc import Sequence
from typing import NamedTuple

from solver.analysis.lookups import lowered_in, potential_of, run_of
from solver.analysis.step import Step
from solver.exact import Exact


class Relaxation(NamedTuple):
    step: int
    arc: int
    potential: Exact  # that it gave the arc's target: the one before it in the chain, plus the input weight


def chain(steps: Sequence[Step], index: int, vertex: int) -> list[Relaxation]:
    """The relaxations behind `vertex`'s potential at step `index`. The first is over an origin, a negative arc."""
    source = run_of(steps[0]).network.source
    found = []
    while index > 0:
        arc = lowered_in(steps[index]).get(vertex)
        if arc is None:
            index -= 1
        else:
            found.append(Relaxation(index, arc, potential_of(steps[index], vertex)))
            vertex = source[arc]
    return found[::-1]


def lap(steps: Sequence[Step], index: int, vertex: int) -> list[int]:
    """The cycle that the chain to `vertex` closed in step `index`, or no arcs.

    A chain comes back to a vertex only to lower it further, so such a cycle is negative.
    """
    network = run_of(steps[0]).network
    links = chain(steps, index, vertex)
    closes: dict[int, int] = {}  # by vertex, the place in the chain of the next arc into it
    for place in reversed(range(len(links))):
        arc = links[place].arc
        closes[network.target[arc]] = place
        if (end := closes.get(network.source[arc])) is not None:
            return [link.arc for link in links[place : end + 1]] if links[end].step == index else []
    return []

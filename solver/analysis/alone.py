"""Did a rival matter? One Expand or Connect as it would have gone, had only one snake moved in it."""

from dataclasses import dataclass
from functools import cached_property
from heapq import heappop, heappush

from solver.analysis.reduced import ReducedGraph
from solver.search import components


@dataclass(frozen=True)
class Solo:
    """By vertex number, and in scaled weights."""

    fall: dict[int, int]
    via: dict[int, int]  # the arc that lowered each of those
    heads: tuple[int, ...]  # that the snake is left with


@dataclass(frozen=True)
class Course:
    """A step before any snake has moved in it."""

    phase: str
    before: ReducedGraph
    adjusted: ReducedGraph  # its weights are ℓ

    def may_cross(self, arc: int) -> bool:
        """Is the arc one that this procedure relaxes?"""
        return self.before.of(arc) <= 0 if self.phase == "expand" else self.adjusted.of(arc) >= 0

    def solo(self, head: int) -> Solo:
        """It costs a search of all that the snake would lower."""
        if not self.may_cross(head):
            return Solo({}, {}, (head,))
        network, weight, first = self.before.network, self.before.of, self.before.network.target[head]
        fall, via = {first: -weight(head)}, {first: head}
        queue = [(0, -fall[first], first)]
        while queue:
            _, minus_fall, x = heappop(queue)
            for arc in network.arcs_out[x] if -minus_fall == fall[x] else ():
                y, debt = network.target[arc], fall[x] - weight(arc)
                if debt > fall.get(y, 0) and self.may_cross(arc):
                    fall[y], via[y] = debt, arc
                    heappush(queue, (self._turn(y, debt), -debt, y))
        out = (arc for x in fall for arc in network.arcs_out[x])
        heads = [arc for arc in out if weight(arc) + fall.get(network.target[arc], 0) < fall[network.source[arc]]]
        return Solo(fall, via, tuple(sorted(heads)))

    def _turn(self, v: int, fall: int) -> int:
        """The procedure's own order, in which no vertex is scanned twice: topological, or by d."""
        return (
            self._places[v] if self.phase == "expand" else self.before.potential[v] - self.adjusted.potential[v] - fall
        )

    @cached_property
    def _places(self) -> dict[int, int]:
        network = self.before.network
        admissible = [list(filter(self.may_cross, arcs)) for arcs in network.arcs_out]
        return {v: place for place, component in enumerate(components(admissible, network.target)) for v in component}

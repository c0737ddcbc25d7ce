"""𝒯, the shortest-path tree from s′ (the paper's Section 3.2). It is hindsight: the algorithm never uses it."""

from collections.abc import Container
from dataclasses import dataclass

from solver.dijkstra import dijkstra
from solver.network import Network
from solver.state import State


@dataclass(frozen=True)
class Tree:
    network: Network
    delta: dict[int, int]  # δ, the distance from s′
    depth: dict[int, int]  # arcs from s′, its own arc counted
    via: dict[int, int]  # the arc into each vertex that does not hang from s′; parents come first

    @property
    def roots(self) -> list[int]:
        return [v for v, depth in self.depth.items() if depth == 1]

    @property
    def arcs(self) -> list[int]:
        return sorted(self.via.values())

    def below(self, heads: Container[int]) -> set[int]:
        """The vertices that have one of `heads` on their path from s′."""
        found: set[int] = set()
        for v, arc in self.via.items():
            if arc in heads or self.network.source[arc] in found:
                found.add(v)
        return found

    def first(self, heads: Container[int]) -> set[int]:
        """The heads that are the first on a path down from s′."""
        below = self.below(heads)
        return {arc for arc in self.via.values() if arc in heads and self.network.source[arc] not in below}


def find_tree(finished: State) -> Tree | None:
    """From a finished run; None if it ended at a negative cycle. Ties go to the fewest arcs, then the lowest id."""
    if finished.cycle:
        return None
    network = finished.network
    origins = sorted({u for u, weight in zip(network.source, network.weight, strict=True) if weight < 0})
    delta, _via = dijkstra(finished, origins)
    level = [v for v in origins if delta[v] == 0]
    depth = dict.fromkeys(level, 1)
    via: dict[int, int] = {}
    while level:
        arcs, level = sorted(arc for u in level for arc in network.arcs_out[u]), []
        for arc in arcs:
            u, v = network.source[arc], network.target[arc]
            if v not in depth and delta[u] + network.weight[arc] == delta[v]:
                depth[v] = depth[u] + 1
                via[v] = arc
                level.append(v)
    return Tree(network, delta, depth, via)

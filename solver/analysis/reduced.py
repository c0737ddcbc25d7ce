"""The reduced-cost graph under one potential, and the snakes' tails in it."""

from dataclasses import dataclass, field

from solver.analysis.table_cache import UNBOUNDED, TableCache, cached_table
from solver.network import Network
from solver.search import breadth_first, components, inner_arcs, path_to


@dataclass(frozen=True)
class Tails:
    """Every tail at once: they overlap, so they are kept as one forest."""

    via: dict[int, int]  # the last arc of the tail that ends at a vertex
    length: dict[int, int]  # of that tail; a zero cycle counts as one vertex


@dataclass(frozen=True)
class ReducedGraph:
    network: Network
    potential: tuple[int, ...]
    _table_cache: TableCache = field(default=UNBOUNDED, repr=False, compare=False)

    def of(self, arc: int) -> int:
        """One arc's reduced weight."""
        network = self.network
        return network.weight[arc] + self.potential[network.source[arc]] - self.potential[network.target[arc]]

    @cached_table
    def weight(self) -> list[int]:
        network = self.network
        p = self.potential
        return [w + p[u] - p[v] for u, v, w in zip(network.source, network.target, network.weight, strict=True)]

    @cached_table
    def heads(self) -> list[int]:
        return [arc for arc, weight in zip(self.network.ids, self.weight, strict=True) if weight < 0]

    @cached_table
    def zero_out(self) -> list[list[int]]:
        weight = self.weight
        return [[arc for arc in arcs if not weight[arc]] for arcs in self.network.arcs_out]

    @cached_table
    def zero_components(self) -> list[list[int]]:
        return components(self.zero_out, self.network.target)

    @cached_table
    def tails(self) -> Tails:
        """Longest paths over the zero arcs. Ties go to the lowest id of the last arc."""
        target = self.network.target
        zero_out = self.zero_out
        via: dict[int, int] = {}
        length: dict[int, int] = {}
        offers: dict[int, tuple[int, int]] = {}  # (−length, arc) of the best way in so far
        for component in self.zero_components:
            ways = [offers[u] for u in component if u in offers]
            longest = 0
            if ways:
                minus_length, arc = min(ways)
                longest = -minus_length
                entry = target[arc]
                via[entry] = arc
                if len(component) > 1:
                    inside = breadth_first(entry, inner_arcs(component, zero_out, target), target)
                    via.update({v: a for v, a in inside.items() if a is not None})
            for u in component:
                length[u] = longest
                for arc in zero_out[u]:
                    offer = (-longest - 1, arc)
                    offers[target[arc]] = min(offer, offers.get(target[arc], offer))
        return Tails(via, length)

    def tail(self, head: int) -> list[int]:
        return path_to(self.network.source[head], self.tails.via, self.network.source)

    def length(self, head: int) -> int:
        return 1 + self.tails.length[self.network.source[head]]

    @cached_table
    def past_zero_cycles(self) -> set[int]:
        """The vertices on a zero cycle, and those that one leads to over zero arcs."""
        target = self.network.target
        found = set()
        for component in self.zero_components:
            ahead = {target[arc] for u in component for arc in self.zero_out[u]}
            if component[0] in found or component[0] in ahead:
                found |= ahead
        return found

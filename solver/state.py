"""What the three procedures read and change."""

from collections.abc import Callable, Iterable

from solver.network import Adjacency, Network

# A procedure looks up arcs through whatever `state.watch` returns, which is normally the very lists that it was given.
# To record or count scans, `analysis.scans` returns a wrapper instead. So the procedures need no code for that.
Watch = Callable[[Adjacency], Adjacency]


def unwatched(arcs: Adjacency) -> Adjacency:
    return arcs


class State:
    """The run covers `arcs`, which must hold every arc out of the vertices that they enter."""

    def __init__(self, network: Network, arcs: Iterable[int] | None = None, watch: Watch = unwatched):
        self.network = network
        self.watch = watch
        self.weight = weight = network.weight.copy()  # ℓ
        self.d = [0] * network.n
        self.earlier = [0] * network.n  # the sum of d over the finished iterations
        self.negative = [arc for arc in (range(network.m) if arcs is None else arcs) if weight[arc] < 0]  # by ℓ
        self.lowered: set[int] = set()  # the vertices with d < 0; Connect starts from these alone
        self.via: dict[int, int] = {}  # the paper's p: the arc that last lowered a vertex in the latest step
        self.iteration = 0
        self.cycle: list[int] = []  # a negative cycle's arcs, once one is found

    def heads(self) -> list[int]:
        """The arcs of negative reduced weight, by id."""
        if not self.lowered:
            return self.negative
        d, weight, source, target = self.d, self.weight, self.network.source, self.network.target
        arcs_out = self.watch(self.network.arcs_out)
        suspects = {arc for u in self.lowered for arc in arcs_out[u]}.union(self.negative)
        return sorted(arc for arc in suspects if weight[arc] + d[source[arc]] < d[target[arc]])

"""`steps`: a run in the caller's own vertices and numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, TypeVar

from solver.algorithm import Phase
from solver.analysis.accounts import Account, find_accounts
from solver.analysis.fates import Fate, find_fates
from solver.analysis.reduced import ReducedGraph
from solver.analysis.run import Run
from solver.analysis.snapshot import Snapshot, snapshots
from solver.analysis.table_cache import TableCache, cached_table
from solver.exact import Exact
from solver.network import Arc, Network, Weight

if TYPE_CHECKING:
    import networkx as nx

Table = TypeVar("Table")


@dataclass(frozen=True)
class Snake:
    """An arc of negative reduced weight, its head, with a longest path of zero arcs behind it, its tail."""

    name: str
    head: int
    length: int  # 1 + the tail's arcs, with a zero cycle counted as one vertex
    first: bool  # is its head the first on a path of 𝒯?
    _graph: ReducedGraph = field(repr=False, compare=False)

    @property
    def tail(self) -> tuple[int, ...]:
        """A connected path of zero arcs that ends at the head's source. It is spelled out at each call."""
        return tuple(self._graph.tail(self.head))


@dataclass(frozen=True, eq=False)
class Step:
    """The state after one step. Each part is worked out when it is first read, in O(n + m) unless it says otherwise."""

    phase: Phase
    iteration: int
    _now: Snapshot = field(repr=False)  # the rest of `analysis` gets it from `snapshot_of`

    @property
    def arcs(self) -> tuple[Arc, ...]:
        """The input arcs. Everywhere else an arc is its index here."""
        return self._now.run.network.arcs

    @cached_table
    def d(self) -> Mapping[Any, Exact]:
        """This iteration's potential, by vertex."""
        return self._by_vertex(self._now.d)

    @cached_table
    def potential(self) -> Mapping[Any, Exact]:
        """d plus the d of all earlier iterations, by vertex."""
        return self._by_vertex(self._now.reduced.potential)

    @cached_table
    def weights(self) -> tuple[Exact, ...]:
        """ℓ, by arc id."""
        return tuple(map(self._now.run.network.exact, self._now.adjusted.weight))

    @cached_table
    def reduced(self) -> tuple[Exact, ...]:
        """The reduced weights, by arc id."""
        return tuple(map(self._now.run.network.exact, self._now.reduced.weight))

    @cached_table
    def snakes(self) -> tuple[Snake, ...]:
        """By head. Telling the first snakes needs `tree`."""
        graph = self._now.reduced
        names = self._now.names
        tree = self._now.run.tree
        first = tree.first(names) if tree else set()
        return tuple(Snake(name, head, graph.length(head), head in first, graph) for head, name in names.items())

    @cached_table
    def accounts(self) -> tuple[Account, ...]:
        """What each snake that was alive before an Expand or a Connect did in it, and why. By head."""
        return find_accounts(self._now)

    @cached_table
    def fates(self) -> tuple[Fate, ...]:
        """A label for each of the same snakes, from the zero arcs after the step. `accounts` has the causes."""
        now = self._now
        return find_fates(now.reduced, now.previous_names, now.adjusted_names) if now.previous_names else ()

    @property
    def tree(self) -> tuple[int, ...] | None:
        """The arc ids of 𝒯; None with a negative cycle. Read before the last step is made, it costs one solve."""
        tree = self._now.run.tree
        return tuple(tree.arcs) if tree else None

    @property
    def cycle(self) -> tuple[int, ...] | None:
        """The arc ids, in order, on the `negative-cycle` step."""
        return self._now.cycle or None

    def to_networkx(self) -> nx.MultiDiGraph[Any]:
        """A new graph, in which an arc's key is its id. It takes O(n + m), plus the length of all tails.

        Vertices have `potential` and `d`. Arcs have `weight` (the input's), `reduced`, and `snakes`: the names of those
        whose head or tail lies there, with the head's first.

        >>> import networkx as nx
        >>> start = next(steps(nx.DiGraph([("a", "b", {"weight": 0}), ("b", "c", {"weight": -1})])))
        >>> start.to_networkx().edges["a", "b", 0]
        {'weight': 0, 'reduced': 0, 'snakes': ('A',)}
        """
        import networkx as nx

        lying = {head: [name] for head, name in self._now.names.items()}
        for head, name in self._now.names.items():
            for arc in self._now.reduced.tail(head):
                lying.setdefault(arc, []).append(name)
        graph: nx.MultiDiGraph[Any] = nx.MultiDiGraph(phase=self.phase, iteration=self.iteration)
        graph.add_nodes_from((v, {"potential": p, "d": self.d[v]}) for v, p in self.potential.items())
        for arc, (u, v, weight) in enumerate(self.arcs):
            graph.add_edge(u, v, arc, weight=weight, reduced=self.reduced[arc], snakes=tuple(lying.get(arc, ())))
        return graph

    def __reduce__(self) -> tuple[type[Step], tuple[Phase, int, Snapshot]]:
        return Step, (self.phase, self.iteration, self._now)  # without the parts: a read-only mapping cannot be pickled

    @property
    def _table_cache(self) -> TableCache:
        return self._now.run.table_cache

    def _by_vertex(self, values: Sequence[int]) -> Mapping[Any, Exact]:
        network = self._now.run.network
        return MappingProxyType(dict(zip(network.vertices, map(network.exact, values), strict=True)))


def snapshot_of(step: Step) -> Snapshot:
    """The same step by vertex number and in scaled weights. A function, so that it is no part of Step's promise."""
    return step._now


def table_of(step: Step, name: str, work_out: Callable[[Step], Table]) -> Table:
    """A `cached_table` that another module adds to a step."""
    if name not in vars(step):
        step._table_cache.make_room(step, name)
        vars(step)[name] = work_out(step)
    table: Table = vars(step)[name]
    return table


def steps(graph: nx.Graph[Any] | Run, *, weight: Weight = "weight", variant: str = "basic") -> Iterator[Step]:
    """A lazy generator of `start`, each `expand`, `connect` and `adjust`, then `done` or `negative-cycle`.

    Parameters
        graph    any networkx graph; it is read and checked at the call, so later changes do not reach the run
        weight   the name of an edge attribute, a function of (u, v, data), or None for 1 everywhere
        variant  "basic" or "improved"

    A step costs O(m log n) time and O(n + m) memory, and holds on to no earlier step.

    >>> import networkx as nx
    >>> graph = nx.DiGraph([("a", "b", {"weight": -3}), ("b", "c", {"weight": 1})])
    >>> [(step.phase, account.snake, account.outcome) for step in steps(graph) for account in step.accounts]
    [('expand', 'A', 'expanded'), ('connect', 'A', 'absorbed')]
    """
    # The visualizer brings a Run, as its arcs must keep their file's order.
    run = graph if isinstance(graph, Run) else Run(Network.from_networkx(graph, weight), variant)
    return (Step(now.phase, now.iteration, now) for now in snapshots(run))

"""`steps`: a run in the caller's own vertices and numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import MappingProxyType
from typing import Any, NamedTuple

import networkx as nx

from solver.algorithm import Phase, expansions
from solver.analysis.fates import Fate
from solver.analysis.reduced import ReducedGraph
from solver.analysis.snapshot import Snapshot, snapshots
from solver.analysis.tree import Tree, find_tree
from solver.exact import Exact
from solver.network import Network


class Arc(NamedTuple):
    """An input arc. Its id is its index in `Step.arcs`."""

    source: Any
    target: Any
    weight: Exact


@dataclass(frozen=True)
class Snake:
    name: str
    head: int
    length: int  # 1 + the tail's arcs, with a zero cycle counted as one vertex
    first: bool  # is its head the first on a path of 𝒯?
    _graph: ReducedGraph = field(repr=False, compare=False)

    @property
    def tail(self) -> tuple[int, ...]:
        """A connected path of zero arcs that ends at the head's source."""
        return tuple(self._graph.tail(self.head))


class _Shared:
    """What all steps of a run have in common."""

    def __init__(self, network: Network):
        self.network = network

    @cached_property
    def tree(self) -> Tree | None:
        return find_tree(self.network)

    @cached_property
    def arcs(self) -> tuple[Arc, ...]:
        network, vertices = self.network, self.network.vertices
        rows = zip(network.source, network.target, network.weight, strict=True)
        return tuple(Arc(vertices[u], vertices[v], network.exact(weight)) for u, v, weight in rows)


@dataclass(frozen=True, eq=False)
class Step:
    """The state after one step. Each part is worked out when it is first read."""

    phase: Phase
    iteration: int
    _now: Snapshot = field(repr=False)
    _shared: _Shared = field(repr=False)

    @property
    def arcs(self) -> tuple[Arc, ...]:
        return self._shared.arcs

    @cached_property
    def d(self) -> Mapping[Any, Exact]:
        return self._by_vertex(self._now.d)

    @cached_property
    def potential(self) -> Mapping[Any, Exact]:
        return self._by_vertex(self._now.reduced.potential)

    @cached_property
    def weights(self) -> tuple[Exact, ...]:
        """ℓ, by arc id."""
        return tuple(map(self._shared.network.exact, self._now.adjusted.weight))

    @cached_property
    def reduced(self) -> tuple[Exact, ...]:
        return tuple(map(self._shared.network.exact, self._now.reduced.weight))

    @cached_property
    def snakes(self) -> tuple[Snake, ...]:
        """By head. Telling the first snakes needs 𝒯, which costs one whole solve, once a run."""
        graph, names, tree = self._now.reduced, self._now.names, self._shared.tree
        first = tree.first(names) if tree else set()
        return tuple(Snake(name, head, graph.length(head), head in first, graph) for head, name in names.items())

    @property
    def fates(self) -> tuple[Fate, ...]:
        """One for each snake that was alive before an Expand or a Connect."""
        return self._now.fates

    @property
    def tree(self) -> tuple[int, ...] | None:
        """The arc ids of 𝒯; None when the graph has a negative cycle."""
        tree = self._shared.tree
        return tuple(tree.arcs) if tree else None

    @property
    def cycle(self) -> tuple[int, ...] | None:
        """The arc ids, in order, on the `negative-cycle` step."""
        return self._now.cycle or None

    def _by_vertex(self, values: Sequence[int]) -> Mapping[Any, Exact]:
        network = self._shared.network
        return MappingProxyType(dict(zip(network.vertices, map(network.exact, values), strict=True)))


def steps(graph: nx.Graph[Any], *, weight: str = "weight", variant: str = "basic") -> Iterator[Step]:
    """A lazy generator of `start`, each `expand`, `connect` and `adjust`, then `done` or `negative-cycle`.

    The graph is read and checked at the call, so later changes to it do not reach the run.
    """
    network = Network.from_networkx(graph, weight)
    expansions(variant, network.n, network.m)  # refuses an unknown variant now, not at the first step
    return network_steps(network, variant)


def network_steps(network: Network, variant: str) -> Iterator[Step]:
    shared = _Shared(network)
    for now in snapshots(network, variant):
        yield Step(now.phase, now.iteration, now, shared)

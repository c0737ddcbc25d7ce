"""Bellman-Ford and plain Dijkstra round by round, to set beside the snakes. The paper's Sections 2.2 and 2.3.

A scan is one look at one arc's weight.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush

from solver.exact import Exact
from solver.network import Network


@dataclass(frozen=True)
class Round:
    scanned: list[int]  # vertices
    lowered: dict[int, tuple[Exact, int]]  # vertex: (distance, arc)
    scans: int  # so far


def bellman_ford(network: Network, source: int) -> Iterator[Round]:
    """As with the snakes, only what has changed is scanned. A change in round n means a negative cycle."""
    distance, active, scans = {source: 0}, [source], 0
    for _ in range(network.n):
        lowered: dict[int, tuple[Exact, int]] = {}
        waiting, again = set(active), {}
        for u in active:
            waiting.remove(u)
            scans += len(network.arcs_out[u])
            for v in _relax(network, u, distance, lowered):
                if v not in waiting:
                    again[v] = True
        yield Round(active, lowered, scans)
        active = list(again)
        if not active:
            return


def plain_dijkstra(network: Network, source: int) -> Iterator[Round]:
    """As the paper lists it: a scanned vertex may still be lowered, but it is never scanned again."""
    distance, queue, scans = {source: 0}, [(0, source)], 0
    scanned = set()
    while queue:
        _, u = heappop(queue)
        if u not in scanned:
            scanned.add(u)
            scans += len(network.arcs_out[u])
            lowered: dict[int, tuple[Exact, int]] = {}
            for v in _relax(network, u, distance, lowered):
                heappush(queue, (distance[v], v))
            yield Round([u], lowered, scans)


def _relax(network: Network, u: int, distance: dict[int, int], lowered: dict[int, tuple[Exact, int]]) -> Iterator[int]:
    for arc in network.arcs_out[u]:
        v, offer = network.target[arc], distance[u] + network.weight[arc]
        if v not in distance or offer < distance[v]:
            distance[v] = offer
            lowered[v] = (network.exact(offer), arc)
            yield v

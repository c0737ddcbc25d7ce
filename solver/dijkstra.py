"""The last Dijkstra, on the nonnegative weights that a finished run leaves.

The paper's Section 2.3. Section 2.5 has the way back from reduced distances to real ones.
"""

from collections.abc import Iterable
from heapq import heapify, heappop, heappush

from solver.state import State


def dijkstra(state: State, roots: Iterable[int]) -> tuple[dict[int, int], dict[int, int]]:
    """Distances by input weight from the nearest root, in order of vertex, and the arc into each other vertex."""
    weight, target, potential, n = state.weight, state.network.target, state.earlier, state.network.n
    arcs_out = state.watch(state.network.arcs_out)
    best: list[int | None] = [None] * n
    via: dict[int, int] = {}
    queue = []  # of (distance, vertex), as one integer
    for root in roots:
        best[root] = -potential[root]
        queue.append(-potential[root] * n + root)
    heapify(queue)
    while queue:
        d_u, u = divmod(heappop(queue), n)
        if d_u != best[u]:
            continue
        for arc in arcs_out[u]:
            v = target[arc]
            known, offer = best[v], d_u + weight[arc]
            if known is None or offer < known:
                best[v] = offer
                via[v] = arc
                heappush(queue, offer * n + v)
    return {v: reduced + potential[v] for v, reduced in enumerate(best) if reduced is not None}, via

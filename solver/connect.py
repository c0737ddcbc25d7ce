"""Connect: Dijkstra from the present d, over the arcs with ℓ ≥ 0.

The paper's Section 4.2. Lemma 3 says what it does to a first snake, and Lemma 4 that it leaves those arcs nonnegative.
"""

from heapq import heapify, heappop, heappush

from solver.state import State


def connect(state: State) -> None:
    d, weight, target, n = state.d, state.weight, state.network.target, state.network.n
    via = state.via = {}
    arcs_out = state.watch(state.network.arcs_out)
    # The pair (d, vertex) as one integer, which compares several times faster. A vertex with d = 0 lowers nothing.
    queue = [d[u] * n + u for u in state.lowered]
    heapify(queue)
    while queue:
        d_u, u = divmod(heappop(queue), n)
        if d_u > d[u]:
            continue  # Decrease left this entry behind
        for arc in arcs_out[u]:
            v = target[arc]
            if d[v] > d_u + weight[arc] and weight[arc] >= 0:
                d[v] = d_u + weight[arc]
                via[v] = arc
                heappush(queue, d[v] * n + v)
    state.lowered.update(via)

"""Adjust-Weights: the reduced weights become ℓ, and d starts again from 0. The paper's Section 4.3."""

from operator import add

from solver.state import State


def adjust_weights(state: State) -> None:
    d, network = state.d, state.network
    arcs = zip(network.source, network.target, state.weight, strict=True)
    weight = state.weight = [length + d[u] - d[v] for u, v, length in arcs]
    state.earlier = list(map(add, state.earlier, d))
    state.d = [0] * network.n
    state.lowered = set()
    # Lemma 5: no other arc can have turned negative.
    state.negative = [arc for arc in state.negative if weight[arc] < 0]

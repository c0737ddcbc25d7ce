"""Expand: shortest paths in the admissible subgraph, which push every head at least one arc on.

The paper's Section 4.1. Lemma 2 says what it does to a snake.
"""

from solver.admissible import Admissible
from solver.state import State


def expand(state: State, admissible: Admissible) -> None:
    d, weight, target = state.d, state.weight, state.network.target
    via = state.via = {}
    arcs_out = state.watch(admissible.arcs_out)
    for u in admissible.topological_order():
        d_u = d[u]
        for arc in arcs_out[u]:
            v = target[arc]
            if d[v] > weight[arc] + d_u:
                d[v] = weight[arc] + d_u
                via[v] = arc
    state.lowered.update(via)

"""The admissible subgraph G⁻: the arcs of reduced weight ≤ 0, with zero cycles contracted. The paper's Section 2.6."""

from collections.abc import Iterator

from solver.search import breadth_first, inner_arcs, path_to, peel
from solver.state import State


class Admissible:
    """Only the heads and what lies beyond them, since nothing else can be lowered."""

    def __init__(self, state: State, heads: list[int]):
        self._state = state
        self._heads = heads
        vertices, self.arcs_out = _arcs_beyond(state, heads)
        self._acyclic, self._rest = peel(vertices, self.arcs_out, state.network.target)
        self.cycles = [component for component in self._rest if len(component) > 1]
        self._before = {u: state.d[u] for cycle in self.cycles for u in cycle}

    def negative_cycle(self) -> list[int]:
        """The cycle that a head inside a strongly connected component closes, or no arcs."""
        source, target = self._state.network.source, self._state.network.target
        leader = {u: component[0] for component in self._rest for u in component}
        for head in self._heads if leader else ():
            u, v = source[head], target[head]
            if u in leader and leader[u] == leader[v]:
                return [head, *path_to(u, breadth_first(v, self.arcs_out, target), source)]
        return []

    def topological_order(self) -> Iterator[int]:
        """Lazy, as the order inside a zero cycle depends on the scans before it.

        A zero cycle falls as one vertex: starting from the member that fell furthest takes every other as far.
        """
        d, target = self._state.d, self._state.network.target
        yield from self._acyclic
        for component in self._rest:
            if len(component) == 1:
                yield component[0]
            else:
                entry = min(component, key=lambda u: (d[u] - self._before[u], u))
                yield from breadth_first(entry, inner_arcs(component, self.arcs_out, target), target)


def _arcs_beyond(state: State, heads: list[int]) -> tuple[list[int], list[tuple[int, ...]]]:
    d, weight, source, target = state.d, state.weight, state.network.source, state.network.target
    arcs_out = state.watch(state.network.arcs_out)
    admissible: list[tuple[int, ...]] = [()] * state.network.n  # tuples: the garbage collector soon ignores them
    seen = [False] * state.network.n
    vertices = list(dict.fromkeys([source[head] for head in heads]))
    for u in vertices:
        seen[u] = True
    for u in vertices:
        d_u, kept = d[u], []
        for arc in arcs_out[u]:
            v = target[arc]
            if weight[arc] + d_u <= d[v]:
                kept.append(arc)
                if not seen[v]:
                    seen[v] = True
                    vertices.append(v)
        admissible[u] = tuple(kept)
    return vertices, admissible

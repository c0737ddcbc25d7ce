"""Why a snake met its fate, as data. Weights are scaled, and reduced."""

from dataclasses import dataclass

from solver.analysis.fates import Fate
from solver.analysis.reduced import ReducedGraph
from solver.analysis.snapshot import Snapshot
from solver.search import breadth_first, path_to


@dataclass(frozen=True)
class Stays:
    weight: int


@dataclass(frozen=True)
class Overtaken:
    by: str  # the snake at which the better route began
    route: list[int]  # its arcs, to the head's target
    offered: int  # the potential that the head could give its target
    reached: int  # the potential that the route gave it
    margin: int


@dataclass(frozen=True)
class Absorbed:
    zone: list[int]  # Z: the head's target, and what that reaches over zero arcs
    zone_arcs: list[int]
    stops: list[tuple[int, int]]  # each positive arc from Z with its weight to spare, the closest first


@dataclass(frozen=True)
class Expanded:
    route: list[int]  # the zero arcs from the old head to the new ones
    left: list[tuple[int, int]]  # each new head with its negative weight


@dataclass(frozen=True)
class Connected(Expanded):
    other: str  # the snake that it met
    other_head: int
    earlier: bool  # was that arc a head at the iteration's start, rather than just before this step?
    segment: list[int]  # the arcs between the two heads
    terms: list[int]  # the weights of its head and of that segment, before the step
    total: int


Evidence = Stays | Overtaken | Absorbed | Expanded | Connected


def find_evidence(before: ReducedGraph, now: Snapshot, fate: Fate) -> Evidence:
    after, network = now.reduced, now.reduced.network
    source, head = network.source, fate.head
    v = network.target[head]
    if fate.fate == "stays":
        return Stays(after.of(head))
    if fate.fate == "overtaken":
        route = path_to(v, now.via, source)
        offered = after.potential[source[head]] + network.weight[head]
        return Overtaken(now.before[route[0]], route, offered, after.potential[v], after.of(head))

    zone = breadth_first(v, _ZeroArcs(after), network.target)
    arcs = [arc for u in zone for arc in network.arcs_out[u]]
    if fate.fate == "absorbed":
        stops = sorted(((arc, spare) for arc in arcs if (spare := after.of(arc)) > 0), key=lambda stop: stop[1])
        return Absorbed(list(zone), [arc for arc in zone.values() if arc is not None], stops)

    # The heads that bear its name come first: those are where it is seen to go.
    heads = sorted(fate.into, key=lambda arc: now.forebear[arc] != head)
    left = [(arc, after.of(arc)) for arc in heads]
    onward = _ways_to(heads, zone, source)
    if fate.fate == "expanded":
        return Expanded(onward, left)

    way = [*path_to(source[heads[0]], zone, source), heads[0]]
    met = next(
        arc
        for arc in (*way, *onward, *heads, *arcs)
        if arc != head and (arc in now.before or arc in now.opening) and after.of(arc) <= 0
    )
    segment = path_to(source[met], zone, source)
    terms = [before.of(arc) for arc in (head, *segment)]
    earlier = met not in now.before
    other = now.opening[met] if earlier else now.before[met]
    return Connected(onward, left, other, met, earlier, segment, terms, sum(terms))


class _ZeroArcs:
    """Worked out vertex by vertex, as one snake's zone is a small part of the graph."""

    def __init__(self, graph: ReducedGraph):
        self._graph = graph

    def __getitem__(self, vertex: int) -> list[int]:
        return [arc for arc in self._graph.network.arcs_out[vertex] if not self._graph.of(arc)]


def _ways_to(heads: list[int], zone: dict[int, int | None], source: list[int]) -> list[int]:
    """The zone's arcs that lead to one of `heads`, nearest first."""
    used: set[int] = set()
    for head in heads:
        arc = zone[source[head]]
        while arc is not None and arc not in used:
            used.add(arc)
            arc = zone[source[arc]]
    return [arc for arc in zone.values() if arc is not None and arc in used]

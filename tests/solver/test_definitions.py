"""Each step against the definitions, written out again in the slowest and plainest way."""

import math
from itertools import pairwise

import networkx as nx
from hypothesis import given, settings

from tests.graphs import documents, multigraph, run, variants


def subgraph(step, wanted):
    graph = nx.DiGraph(arc[:2] for arc, weight in zip(step.arcs, step.reduced, strict=True) if wanted(weight))
    graph.add_nodes_from(step.d)
    return graph


def relaxed(step, usable):
    d = dict(step.d)
    for _ in d:
        for arc in usable:
            u, v, _weight = step.arcs[arc]
            d[v] = min(d[v], d[u] + step.weights[arc])
    return d


def closes_negative_cycle(step):
    admissible = subgraph(step, lambda weight: weight <= 0)
    return any(nx.has_path(admissible, step.arcs[a].target, step.arcs[a].source) for a in heads(step))


def heads(step):
    return [arc for arc, weight in enumerate(step.reduced) if weight < 0]


@settings(max_examples=400)
@given(documents(), variants)
def test_each_procedure_and_their_order(document, variant):
    steps = run(document, variant)
    n, arcs = len(document.vertices), range(len(document.arcs))
    c = max(1, math.ceil(n * math.log2(n) / len(arcs))) if arcs and variant == "improved" else 1
    expands = 0
    for before, step in pairwise(steps):
        if before.phase == "connect":
            due = "adjust"
        elif heads(before) and expands < c:
            due = "negative-cycle" if closes_negative_cycle(before) else "expand"
        else:
            due = "connect" if expands else "done"
        expands = expands + 1 if due == "expand" else 0
        assert step.phase == due
        if due == "expand":
            assert step.d == relaxed(before, [a for a in arcs if before.reduced[a] <= 0])
        elif due == "connect":
            assert step.d == relaxed(before, [a for a in arcs if before.weights[a] >= 0])
        else:
            assert step.potential == before.potential
        assert step.weights == (before.reduced if due == "adjust" else before.weights)
        for a, (u, v, weight) in enumerate(step.arcs):
            assert step.reduced[a] == weight + step.potential[u] - step.potential[v]
            assert step.reduced[a] == step.weights[a] + step.d[u] - step.d[v]

    assert (steps[-1].phase == "negative-cycle") == nx.negative_edge_cycle(multigraph(document))
    if cycle := [steps[-1].arcs[a] for a in steps[-1].cycle or ()]:
        assert [arc.target for arc in cycle] == [arc.source for arc in cycle[1:] + cycle[:1]]
        assert sum(arc.weight for arc in cycle) < 0


@settings(max_examples=400)
@given(documents(), variants)
def test_fates_and_names(document, variant):
    steps = run(document, variant)
    opening, used = steps[0], {snake.name for snake in steps[0].snakes}
    for before, step in pairwise(steps):
        if step.phase not in ("expand", "connect"):
            assert (step.fates, step.snakes) == ((), before.snakes)
            opening = step
            continue
        zero, former = subgraph(step, lambda weight: weight == 0), {*heads(before), *heads(opening)}
        expected = []
        for snake in before.snakes:
            head, v = snake.head, step.arcs[snake.head].target
            out = [a for a, arc in enumerate(step.arcs) if nx.has_path(zero, v, arc.source)]
            into = tuple(a for a in out if step.reduced[a] < 0)
            met = any(a != head and a in former and step.reduced[a] <= 0 for a in out)
            if step.reduced[head]:
                fate = ("stays", (head,)) if step.reduced[head] < 0 else ("overtaken", ())
            else:
                fate = ("connected" if met else "expanded", into) if into else ("absorbed", ())
            expected.append((snake.name, head, *fate))
        assert [(fate.name, fate.head, fate.fate, fate.into) for fate in step.fates] == expected

        assert len({snake.name for snake in step.snakes}) == len(step.snakes)
        for snake in step.snakes:
            forebears = {fate.name for fate in step.fates if snake.head in fate.into}
            assert snake.name in forebears or (snake.name not in used and snake.name[0] in {f[0] for f in forebears})
        used |= {snake.name for snake in step.snakes}


@given(documents(), variants)
def test_tails_are_longest_zero_paths(document, variant):
    for step in run(document, variant):
        contracted = nx.condensation(subgraph(step, lambda weight: weight == 0))
        place = contracted.graph["mapping"]
        assert [snake.head for snake in step.snakes] == heads(step)
        for snake in step.snakes:
            end = place[step.arcs[snake.head].source]
            longest = nx.dag_longest_path_length(contracted.subgraph({end, *nx.ancestors(contracted, end)}))
            body = [step.arcs[a] for a in (*snake.tail, snake.head)]
            assert all(one.target == other.source for one, other in pairwise(body))
            assert all(step.reduced[a] == 0 for a in snake.tail)
            assert snake.length == 1 + longest == 1 + sum(place[u] != place[v] for u, v, _ in body[:-1])


@given(documents(cycles=False), variants)
def test_the_tree_and_first_snakes(document, variant):
    steps = run(document, variant)
    arcs = steps[0].arcs
    best = {arc.source: (0, 1, -1) for arc in arcs if arc.weight < 0}  # distance, arcs, last arc
    for _ in document.vertices:
        for a, (u, v, weight) in enumerate(arcs):
            if u in best:
                offer = (best[u][0] + weight, best[u][1] + 1, a)
                best[v] = min(offer, best.get(v, offer))
    assert list(steps[0].tree) == sorted(a for _, _, a in best.values() if a >= 0)

    def above(a):
        return [] if (parent := best[arcs[a].source][2]) < 0 else [parent, *above(parent)]

    for step in steps:
        for snake in step.snakes:
            assert snake.first == (snake.head in step.tree and all(step.reduced[a] >= 0 for a in above(snake.head)))

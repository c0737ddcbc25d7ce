"""The JSON of `snakes solve` and `snakes trace`, and the distances as CSV."""

import csv
import io
import json
from collections.abc import Iterator
from functools import lru_cache

from solver.analysis.snapshot import snapshots
from solver.analysis.tree import find_tree
from solver.network import Network
from solver.solution import Answer
from visualizer.spelling import spell
from visualizer.story import Json

FORMAT = 1


def _arc(network: Network, arc: int) -> Json:
    u, v = network.vertices[network.source[arc]], network.vertices[network.target[arc]]
    return {"from": u, "to": v, "weight": spell(network.exact(network.weight[arc]))}


def solve_json(network: Network, source: int | None, answer: Answer) -> Json:
    distances = {network.vertices[v]: spell(network.exact(x)) for v, x in answer.distance.items()}
    return {
        "format": FORMAT,
        "vertices": network.n,
        "arcs": network.m,
        "source": None if source is None else network.vertices[source],
        "iterations": answer.iterations,
        "distances": None if answer.cycle else distances,
        "negative_cycle": [_arc(network, arc) for arc in answer.cycle] or None,
    }


def trace_json(network: Network, variant: str) -> Iterator[str]:
    """One JSON document in pieces, a step a line, so that a long run is never held whole."""
    tree, vertices = find_tree(network), network.vertices
    number = lru_cache(maxsize=4096)(lambda value: spell(network.exact(value)))
    arcs = [_arc(network, arc) for arc in range(network.m)]
    opening = {"format": FORMAT, "vertices": vertices, "arcs": arcs, "tree": tree and tree.arcs}
    yield json.dumps(opening)[:-1] + ', "steps": ['
    for index, now in enumerate(snapshots(network, variant)):
        graph, first = now.reduced, tree.first(now.names) if tree else ()
        step: Json = {
            "phase": now.phase,
            "iteration": now.iteration,
            "d": dict(zip(vertices, map(number, now.d), strict=True)),
            "potential": dict(zip(vertices, map(number, graph.potential), strict=True)),
            "reduced": list(map(number, graph.weight)),
            "snakes": [
                {"name": name, "head": a, "tail": graph.tail(a), "length": graph.length(a), "first": a in first}
                for a, name in now.names.items()
            ],
            "fates": [vars(fate) for fate in now.fates],
        }
        if now.cycle:
            step["cycle"] = now.cycle
        yield ("," if index else "") + "\n" + json.dumps(step)
    yield "\n]}\n"


def distances_csv(network: Network, answer: Answer) -> str:
    """Every vertex; one out of reach has no distance. The BOM makes spreadsheets read it as UTF-8."""
    text = io.StringIO()
    table = csv.writer(text)
    table.writerow(["vertex", "distance", "previous"])
    for v, name in enumerate(network.vertices):
        distance = spell(network.exact(answer.distance[v])) if v in answer.distance else ""
        previous = network.vertices[network.source[answer.via[v]]] if v in answer.via else ""
        table.writerow([_as_text(str(name)), distance, _as_text(str(previous))])
    return "\ufeff" + text.getvalue()


def _as_text(name: str) -> str:
    """An apostrophe stops a spreadsheet from taking a name for a formula."""
    return f"'{name}" if name.lstrip().startswith(("=", "+", "-", "@")) else name

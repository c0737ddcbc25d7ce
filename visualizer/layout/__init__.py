"""Positions for a graph that lacks some or all: tidy, repeatable, and left to right where the arcs allow."""

from dataclasses import replace

import numpy as np

from solver.analysis import Network, breadth_first
from visualizer.document import Document, Point
from visualizer.layout.spacing import ASPECT, SPACING, Floor, pack, rescaled
from visualizer.layout.stress import place_component


def laid_out(document: Document, *, foreign: bool = False) -> Document:
    """Known positions stay. `foreign` ones are in another program's units, and are scaled to ours."""
    known = list(document.positions) or [None] * len(document.vertices)
    if foreign:
        known = rescaled(known)
    if None not in known:
        return replace(document, positions=tuple(known))
    neighbours: list[list[int]] = [[] for _ in known]
    for u, v in dict.fromkeys((min(u, v), max(u, v)) for u, v, _ in document.arcs if u != v):
        neighbours[u].append(v)
        neighbours[v].append(u)
    points = _beside_known(known, neighbours) if any(known) else _from_scratch(document, neighbours)
    return replace(document, positions=tuple(points))


def _from_scratch(document: Document, neighbours: list[list[int]]) -> list[Point]:
    n = len(neighbours)
    network = Network(range(n), [u for u, _, _ in document.arcs], [v for _, v, _ in document.arcs], [])
    parts: list[list[int]] = []
    seen: set[int] = set()
    for v in range(n):
        if v not in seen:
            parts.append(sorted(breadth_first(v, neighbours, range(n))))
            seen.update(parts[-1])
    shapes = []
    for part in parts:
        local = {v: i for i, v in enumerate(part)}
        arcs = [(local[u], local[network.target[arc]]) for u in part for arc in network.arcs_out[u]]
        shape = place_component([[local[v] for v in neighbours[u]] for u in part], arcs) * SPACING
        floor, middle = Floor(), shape.mean(axis=0)
        # From the middle outwards, so that a crowded core pushes the rim out rather than through itself.
        for i in np.argsort(((shape - middle) ** 2).sum(axis=1).round(), kind="stable"):
            shape[i] = floor.place((float(shape[i, 0]), float(shape[i, 1])))  # numpy's own are slow to round
        shapes.append(shape)
    points: dict[int, Point] = {}
    for part, shape in zip(parts, pack(shapes), strict=True):
        points.update({v: (round(x), round(y)) for v, (x, y) in zip(part, shape.tolist(), strict=True)})
    for_names = 1 + 0.06 * max(0, sum(min(len(name), 13) for name in document.vertices) / n - 4)  # long ones are wide
    # A drawing that is scaled down to the screen's height can have its whole width for nothing.
    width, height = np.ptp(list(points.values()), axis=0) + 1
    stretch = max(for_names, min(ASPECT * height / width, 2.5) if height > 2.5 * SPACING else 1)
    return [(round(points[v][0] * stretch), points[v][1]) for v in range(n)]


def _beside_known(known: list[Point | None], neighbours: list[list[int]]) -> list[Point]:
    """A new vertex goes to the right of its one neighbour, below the middle of several, or under the graph."""
    points = {v: point for v, point in enumerate(known) if point}
    floor = Floor(points.values())
    left, bottom = min(x for x, _ in points.values()), max(y for _, y in points.values())
    for v in range(len(known)):
        if v not in points:
            near = [points[u] for u in neighbours[v] if u in points] or [(left - SPACING, bottom + SPACING)]
            x, y = sum(x for x, _ in near) / len(near), sum(y for _, y in near) / len(near)
            points[v] = floor.place((x + SPACING, y) if len(near) == 1 else (x, y + SPACING * 0.7))
    return [points[v] for v in range(len(known))]

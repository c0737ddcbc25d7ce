"""Stress majorization for one connected graph, in units of one arc."""

import math

import numpy as np
from numpy.typing import NDArray

from solver.analysis import components
from visualizer.layout.spacing import ASPECT, Shape

Pairs = NDArray[np.intp]

ALL_PAIRS = 120  # vertices; a larger graph measures its distances to PIVOTS of them only
PIVOTS = 30
SMALL = 40  # vertices; a graph this small is laid out several times, and the best is kept


def place_component(neighbours: list[list[int]], arcs: list[tuple[int, int]]) -> Shape:
    n = len(neighbours)
    if n == 1:
        return np.zeros((1, 2))
    directed = set(arcs)
    one_way = np.array([(u, v) for u, v in dict.fromkeys(arcs) if (v, u) not in directed], np.intp).reshape(-1, 2)
    edges = np.array([(u, v) for u in range(n) for v in neighbours[u]], np.intp)
    if n == 2:
        return _turned(np.array([[0.0, 0.0], [1.0, 0.0]]), one_way)
    pivots, hops = _pivots(neighbours)
    first, rng = _projection(hops), np.random.default_rng(0)
    forward = _off_cycles(n, one_way) if n <= ALL_PAIRS else None
    tries = []
    for attempt in range(8 if n <= SMALL and len(edges) <= 8 * SMALL else 1):
        start = first + rng.normal(size=(n, 2)) * (1.5 if attempt else 0.02)
        shape = _turned(_majorize(start, pivots, hops, edges), one_way)
        tries.append(_spread(shape if forward is None else _majorize(shape, pivots, hops, edges, forward)))
    return min(tries, key=lambda shape: _faults(shape, edges, one_way)) if len(tries) > 1 else tries[0]


def _off_cycles(n: int, arcs: Pairs) -> Pairs:
    """The arcs that lie on no cycle: these can all point right at once."""
    targets: list[list[int]] = [[] for _ in range(n)]
    for u, v in arcs.tolist():
        targets[u].append(v)
    place = np.zeros(n, np.intp)
    for i, component in enumerate(components(targets, range(n))):
        place[component] = i
    return np.compress(place[arcs[:, 0]] != place[arcs[:, 1]], arcs, axis=0)


def _pivots(neighbours: list[list[int]]) -> tuple[list[int], Shape]:
    """Pivots far from each other, and each vertex's hops to each."""
    n = len(neighbours)
    pivots, columns, nearest = [], [], np.full(n, np.inf)
    for _ in range(n if n <= ALL_PAIRS else PIVOTS):
        pivots.append(int(nearest.argmax()))
        hops, queue = [-1] * n, [pivots[-1]]
        hops[pivots[-1]] = 0
        for u in queue:
            if len(queue) == n:
                break
            for v in neighbours[u]:
                if hops[v] < 0:
                    hops[v] = hops[u] + 1
                    queue.append(v)
        columns.append(hops)
        nearest = np.minimum(nearest, hops)
    return pivots, np.array(columns, dtype=float).T


def _projection(hops: Shape) -> Shape:
    """Classical scaling: a start that is already untangled in the large."""
    squares = hops**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    vectors, values, _ = np.linalg.svd(centred, full_matrices=False)
    shape: Shape = vectors[:, :2] * np.sqrt(values[:2])
    return shape * (float(hops.max()) / max(float(np.ptp(shape)), 1e-9))


def _majorize(shape: Shape, pivots: list[int], hops: Shape, edges: Pairs, forward: Pairs | None = None) -> Shape:
    """Move each vertex to the weighted mean of where the others want it. `forward` arcs are made to point right."""
    n = len(shape)
    z = shape[:, 0] + 1j * shape[:, 1]
    weight = np.where(hops > 0, n / len(pivots) / np.maximum(hops, 1) ** 2, 0)
    u, v = edges.T if len(pivots) < n else edges[:0].T  # all pairs include the edges already
    total, reach = weight.sum(axis=1) + np.bincount(u, minlength=n), weight * hops
    for _ in range(80 if n <= ALL_PAIRS else 40):
        away, along = z[:, None] - z[pivots], z[u] - z[v]
        pull = np.einsum("ij,j->i", weight, z[pivots]) + np.einsum("ij,ij->i", reach / (np.abs(away) + 1e-9), away)
        np.add.at(pull, u, z[v] + along * (1 / (np.abs(along) + 1e-9)))  # a complex division is slow
        z = 0.2 * z + 0.8 * pull / total  # damped, as all vertices move at once
        if forward is not None and len(forward):
            source, target = forward.T
            degree = np.bincount(forward.ravel(), minlength=n).clip(2)
            for _ in range(4):
                short = (0.45 - z.real[target] + z.real[source]).clip(0)
                z += (np.bincount(target, short, n) - np.bincount(source, short, n)) / degree
    return np.column_stack([z.real, z.imag])


def _turned(shape: Shape, one_way: Pairs) -> Shape:
    """With its long side across, and the arcs, or else the first vertex, leading left to right."""
    shape = shape - shape.mean(axis=0)
    shape = shape @ np.linalg.svd(shape, full_matrices=False)[2].T
    flow = (shape[one_way[:, 1]] - shape[one_way[:, 0]]).sum(axis=0) - shape[0]
    if abs(flow[1]) > 2 * abs(flow[0]) and np.ptp(shape[:, 0]) < 1.5 * np.ptp(shape[:, 1]):
        shape, flow = shape[:, ::-1], flow[::-1]
    turned: Shape = shape * np.where(flow < 0, -1, 1)
    return turned


def _spread(shape: Shape) -> Shape:
    """Widened towards the screen's proportions, and enlarged until each vertex has its share of room."""
    width, height = 3 * shape.std(axis=0) + 1  # of the bulk: a few outliers make no room for a crowded core
    stretch = min(max(ASPECT * height / width, 1), 2)
    scale = max(1, math.sqrt((0.9 if len(shape) <= SMALL else 1.4) * len(shape) / (width * stretch * height)))
    return shape * (scale * stretch, scale)


def _faults(shape: Shape, edges: Pairs, one_way: Pairs) -> float:
    """Crossings, vertices that lie on an arc or crowd each other, and arcs that point left."""
    z = shape[:, 0] + 1j * shape[:, 1]
    u, v = edges[edges[:, 0] < edges[:, 1]].T
    along = (z[None] - z[u, None]) / (z[v] - z[u] + 1e-9)[:, None]  # each vertex, with each edge as 0 to 1
    along = along.round(6)
    straddles = along.imag[:, u] * along.imag[:, v] < 0
    on_arc = (np.abs(along.real - 0.5) < 0.45) & (np.abs(along.imag) * np.abs(z[v] - z[u])[:, None] < 0.2)
    crowded = (np.abs(z[None] - z[:, None]) < 0.6).sum() - len(z)
    leftward = (z[one_way[:, 1]].real < z[one_way[:, 0]].real).sum()
    return float((straddles & straddles.T).sum() / 2 + 2 * on_arc.sum() + crowded + leftward / 2)

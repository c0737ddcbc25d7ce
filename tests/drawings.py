"""Graphs of the kinds that people paste, the player's drawings of them, and what makes a drawing hard to read."""

import json
import math
import random
from itertools import combinations
from typing import NamedTuple

import networkx as nx
import numpy as np

from tests.processes import node
from visualizer.core.document import Document
from visualizer.graphs.for_player import graph_of

RADIUS = 24  # of a vertex
PITCH = 4  # between the points at which an arc is sampled


def pasted(n, m, seed, planar=False):
    """A random tree and more arcs, listed in no order. About one arc in twenty has an opposite."""
    rng = random.Random(f"{n} {m} {seed} {planar}")
    arcs = [(rng.randrange(v), v) for v in range(1, n)]
    while len(arcs) < m:
        u, v = rng.sample(range(n), 2)
        known = (u, v) in arcs or ((v, u) in arcs and rng.random() > 0.2)
        if not known and (not planar or nx.is_planar(nx.Graph([*arcs, (u, v)]))):
            arcs.append((u, v))
    rng.shuffle(arcs)
    order = list(dict.fromkeys(v for arc in arcs for v in arc))
    height = [rng.randint(0, 7) for _ in range(n)]
    rows = [(order.index(u), order.index(v), rng.randint(0, 4) + height[u] - height[v]) for u, v in arcs]
    return Document(tuple(f"v{v}" for v in order), tuple(rows))


def is_planar(document):
    return nx.is_planar(nx.Graph([arc[:2] for arc in document.arcs]))


def drawn(documents):
    """For each, the `graph` with its positions, and its arcs' `lines`."""
    finished = node("tests/player/draw.js", input=json.dumps(list(map(graph_of, documents))))
    assert finished.returncode == 0, finished.stderr
    return json.loads(finished.stdout)


class Faults(NamedTuple):
    crossings: int  # pairs of arcs
    grazes: int  # an arc within half a radius of a vertex that is not its own
    lanes: int  # pairs of arcs that run within half a radius of each other for two radii


def faults(arcs, positions, lines):
    centres = np.array([complex(*point) for point in positions])
    paths = [_sampled(line) for line in lines]
    clear = [np.abs(path[:, None] - centres[[u, v]]).min(axis=1) for path, (u, v, *_) in zip(paths, arcs, strict=True)]
    grazes = sum(
        (np.abs(path[:, None] - np.delete(centres, [u, v])).min(axis=0) < 1.5 * RADIUS).sum()
        for path, (u, v, *_) in zip(paths, arcs, strict=True)
    )
    near, far = ([path[gap > k * RADIUS] for path, gap in zip(paths, clear, strict=True)] for k in (1, 2))
    lanes = sum(
        PITCH * (np.abs(a[:, None] - b) < RADIUS / 2).any(axis=1).sum() > 2 * RADIUS for a, b in combinations(far, 2)
    )
    return Faults(sum(_cross(a, b) for a, b in combinations(near, 2)), int(grazes), int(lanes))


def faults_of(drawing):
    return faults(drawing["graph"]["arcs"], drawing["graph"]["positions"], drawing["lines"])


def _sampled(line):
    points = np.array([complex(*point) for point in line])
    along = np.concatenate([[0], np.abs(np.diff(points)).cumsum()])
    return np.interp(np.linspace(0, along[-1], math.ceil(along[-1] / PITCH) + 1), along, points)


def _cross(a, b):
    def left(p, q, r):
        return ((q - p).conjugate() * (r - p)).imag > 0

    i, j = np.nonzero(np.abs(a[:-1, None] - b[:-1]) < 2 * PITCH)
    p, q, r, s = a[i], a[i + 1], b[j], b[j + 1]
    return bool(((left(p, q, r) != left(p, q, s)) & (left(r, s, p) != left(r, s, q))).any())

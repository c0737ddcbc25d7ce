"""The benchmark's graphs, as {(u, v): weight}. Vertex 0 reaches every other."""

import math
import random

import networkx as nx

from visualizer.graphs.generators import ladder as make_ladder


def _shifted(n, pairs, rng):
    potential = [rng.randint(0, 10_000) for _ in range(n)]
    return {(u, v): rng.randint(0, 1000) + potential[u] - potential[v] for u, v in pairs}


def _chain_and_more(n, rng, order=tuple):
    pairs = dict.fromkeys((v - 1, v) for v in range(1, n))
    while len(pairs) < 5 * n:
        pairs[tuple(order(rng.sample(range(n), 2)))] = None
    return pairs


def random_arcs(n):
    rng = random.Random(1)
    return _shifted(n, _chain_and_more(n, rng), rng)


def grid(n):
    side = math.isqrt(n)
    lattice = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side)).to_directed()
    return _shifted(n, lattice.edges, random.Random(2))


def acyclic(n):
    rng = random.Random(3)
    return {pair: -rng.randint(1, 1000) for pair in _chain_and_more(n, rng, sorted)}


def _path(n, cheap, costly):
    rng = random.Random(4)
    return {(u, v): (cheap if v == u + 1 else costly)(rng) for u, v in _chain_and_more(n, rng)}


def negative_path(n):
    return _path(n, lambda rng: -rng.randint(1, 10), lambda rng: rng.randint(10 * n, 20 * n))


def mixed_path(n):
    return _path(n, lambda rng: rng.randint(-10, 5), lambda rng: rng.randint(10 * n, 20 * n))


def ladder(n):
    return {(u, v): weight for u, v, weight in make_ladder(n // 2).arcs}


def digraph(weights):
    return nx.DiGraph((u, v, {"weight": weight}) for (u, v), weight in weights.items())

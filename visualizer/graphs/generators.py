"""Graphs made to order: the ladder, and random graphs."""

import math
import random

from visualizer.core.document import Document, Point
from visualizer.core.errors import InputError

LONGEST_LADDER = 999
LARGEST_RANDOM = (20_000, 100_000)  # vertices, arcs


def ladder(k: int, padded: bool = False) -> Document:
    """k iterations on 2k + 1 vertices. Padding with useless arcs makes c = 1, so the improved variant needs k too."""
    if not 3 <= k <= LONGEST_LADDER:
        raise InputError(f"A ladder needs k from 3 to {LONGEST_LADDER}, not {k}.")
    q = k + 1
    hub = 2 * k
    n = 2 * k + 1
    # s[i] and t[i] count from 1.
    s = range(-2, hub, 2)
    t = range(-1, hub, 2)
    arcs = [(s[i], t[i], -k * q) for i in range(1, k + 1)]
    arcs += [(t[i], s[i + 1], (k - 1) * q) for i in range(1, k)]
    arcs += [(t[i], hub, i * k - 1) for i in range(1, k)]
    arcs += [(hub, s[i], (k - i + 1) * q) for i in range(3, k + 1)]
    if padded:
        padding = ((u + gap, u, 10 * k * q) for gap in range(1, hub) for u in range(hub - gap))
        arcs += [next(padding) for _ in range(math.ceil(n * math.log2(n)) - len(arcs))]
    names = (*(f"{letter}{i}" for i in range(1, k + 1) for letter in "st"), "hub")
    title = f"{'Padded ladder' if padded else 'Ladder'}, k = {k}"
    return Document(names, tuple(arcs), (*_arch(hub), (0, 0)), 0, title)


def _arch(count: int) -> list[Point]:
    """Evenly spaced on an ellipse round the hub, twice as wide as high like a screen, and open at the bottom."""
    gap = math.pi * min(0.5, 2.4 / count)
    angles = [math.pi / 2 + gap + (2 * math.pi - 2 * gap) * i / (20 * count) for i in range(20 * count + 1)]
    curve = [(2.1 * math.cos(angle), math.sin(angle)) for angle in angles]
    along = [0.0]
    for i in range(1, len(curve)):
        along.append(along[-1] + math.dist(curve[i - 1], curve[i]))
    step = along[-1] / (count - 1)
    size = max(210 / step, 200)
    i = 0
    points: list[Point] = []
    for place in range(count):
        while i < len(along) - 1 and along[i] < place * step:
            i += 1
        points.append((round(curve[i][0] * size), round(curve[i][1] * size)))
    return points


def random_graph(n: int, m: int, seed: int, negative_cycle: bool = False) -> Document:
    """The first vertex reaches all others. Weights are nonnegative ones shifted by potentials: no cycle is negative."""
    _check_size(n, m, negative_cycle)
    rng = random.Random(seed)
    # Small graphs keep their arcs between near neighbours, so that they can be drawn with few crossings.
    near = max(3, 2 * m // n) if n <= 60 else n
    parent = {v: rng.randrange(max(0, v - near), v) for v in range(1, n)}
    pairs = dict.fromkeys((u, v) for v, u in parent.items())
    # This is drawn even if no cycle is wanted, as what a seed gives must not change.
    cycle = _way_up(parent, rng.randrange(n // 2, n))
    closing_pair = (cycle[0], cycle[-1])
    if negative_cycle:
        pairs[closing_pair] = None
    _add_random_pairs(pairs, n, m, near, rng)
    potential = _climbing_potentials(parent, rng)
    weight = {(u, v): rng.randint(0, 2) + potential[u] - potential[v] for u, v in pairs}
    if negative_cycle:
        weight[closing_pair] = -rng.randint(1, 3) - sum(weight[parent[v], v] for v in cycle[:-1])
    if min(weight.values()) >= 0:
        _make_a_snake_into(n - 1, weight)
    names = tuple(chr(ord("a") + v) if n <= 26 else str(v + 1) for v in range(n))
    arcs = tuple((u, v, w) for (u, v), w in weight.items())
    return Document(names, arcs, (), 0, f"Random graph, seed {seed}")


def _check_size(n: int, m: int, negative_cycle: bool) -> None:
    most_vertices, most_arcs = LARGEST_RANDOM
    if not 2 <= n <= most_vertices:
        raise InputError(f"A random graph needs from 2 to {most_vertices:,} vertices, not {n:,}.")
    least = n if negative_cycle else n - 1
    most = min(n * (n - 1), most_arcs)
    if not least <= m <= most:
        raise InputError(f"With {n:,} vertices, ask for {least:,} to {most:,} arcs, not {m:,}.")


def _way_up(parent: dict[int, int], start: int) -> list[int]:
    """Up to four vertices, from `start` towards the tree's root."""
    way = [start]
    while len(way) < 4 and way[-1] in parent:
        way.append(parent[way[-1]])
    return way


def _add_random_pairs(pairs: dict[tuple[int, int], None], n: int, m: int, near: int, rng: random.Random) -> None:
    """Until there are m. An arc seldom gets its opposite, unless the graph is dense."""
    dense = 3 * m > n * (n - 1)
    while len(pairs) < m:
        u = rng.randrange(n)
        v = rng.randrange(max(0, u - near), min(n, u + near + 1))
        if u != v and ((v, u) not in pairs or dense or rng.random() < 0.1):
            pairs[u, v] = None


def _climbing_potentials(parent: dict[int, int], rng: random.Random) -> dict[int, int]:
    """They climb along the tree, so that snakes have some way to go."""
    potential = {0: 0}
    for v, u in parent.items():
        rise = rng.randint(4, 9) if rng.random() < 0.4 else -rng.randint(0, 2)
        potential[v] = potential[u] + rise
    return potential


def _make_a_snake_into(vertex: int, weight: dict[tuple[int, int], int]) -> None:
    """Shift its potential until the lightest arc into it weighs −2. No cycle's weight changes."""
    shift = 2 + min(w for (_, v), w in weight.items() if v == vertex)
    for u, v in weight:
        if u == vertex:
            weight[u, v] += shift
        elif v == vertex:
            weight[u, v] -= shift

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
    q, hub, n = k + 1, 2 * k, 2 * k + 1
    s, t = range(-2, hub, 2), range(-1, hub, 2)  # s[i] and t[i] count from 1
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
    size, i = max(210 / step, 200), 0
    points: list[Point] = []
    for place in range(count):
        while i < len(along) - 1 and along[i] < place * step:
            i += 1
        points.append((round(curve[i][0] * size), round(curve[i][1] * size)))
    return points


def random_graph(n: int, m: int, seed: int, negative_cycle: bool = False) -> Document:
    """The first vertex reaches all others. Weights are nonnegative ones shifted by potentials: no cycle is negative."""
    most = min(n * (n - 1), LARGEST_RANDOM[1])
    if not 2 <= n <= LARGEST_RANDOM[0]:
        raise InputError(f"A random graph needs from 2 to {LARGEST_RANDOM[0]:,} vertices, not {n:,}.")
    if not n - 1 + negative_cycle <= m <= most:
        raise InputError(f"With {n:,} vertices, ask for {n - 1 + negative_cycle:,} to {most:,} arcs, not {m:,}.")
    rng = random.Random(seed)
    # Small graphs keep their arcs between near neighbours, so that they can be drawn with few crossings.
    near = max(3, 2 * m // n) if n <= 60 else n
    parent = {v: rng.randrange(max(0, v - near), v) for v in range(1, n)}
    pairs = dict.fromkeys((u, v) for v, u in parent.items())
    cycle = [rng.randrange(n // 2, n)]
    if negative_cycle:
        while len(cycle) < 4 and cycle[-1]:
            cycle.append(parent[cycle[-1]])
        pairs[cycle[0], cycle[-1]] = None
    while len(pairs) < m:
        u = rng.randrange(n)
        v = rng.randrange(max(0, u - near), min(n, u + near + 1))
        if u != v and ((v, u) not in pairs or 3 * m > n * (n - 1) or rng.random() < 0.1):
            pairs[u, v] = None
    potential = [0] * n
    for v, u in parent.items():  # a walk that climbs, so that snakes have some way to go
        potential[v] = potential[u] + (rng.randint(4, 9) if rng.random() < 0.4 else -rng.randint(0, 2))
    weight = {(u, v): rng.randint(0, 2) + potential[u] - potential[v] for u, v in pairs}
    if negative_cycle:
        weight[cycle[0], cycle[-1]] = -rng.randint(1, 3) - sum(weight[parent[v], v] for v in cycle[:-1])
    if (least := min(weight[u, v] for u, v in pairs if v == n - 1)) >= 0 <= min(weight.values()):
        weight = {(u, v): w + (least + 2) * ((u == n - 1) - (v == n - 1)) for (u, v), w in weight.items()}  # one snake
    names = tuple(chr(ord("a") + v) if n <= 26 else str(v + 1) for v in range(n))
    arcs = tuple((u, v, w) for (u, v), w in weight.items())
    return Document(names, arcs, (), 0, f"Random graph, seed {seed}")

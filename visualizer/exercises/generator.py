"""Small graphs whose run is worth doing by hand: drawn at random, until one fits its level.

A seed gives the same exercise for ever. So nothing here may change what is drawn or accepted, and only `random()` is
used, which is the one method whose results Python promises to keep.
"""

import random
from collections.abc import Iterator
from itertools import count

import solver
from solver import Step
from solver.analysis import MOVING, Network, Run, breadth_first, lowered_in, reduced_of
from visualizer.core.document import Document
from visualizer.core.errors import InputError

LEVELS = {1: "one iteration", 2: "a connection and an absorption", 3: "also a split, a rival or a cycle"}
TWISTS = ("split", "rival", "split", "rival", "cycle")  # one is chosen first, or a cycle would hardly ever come
MOST_ITERATIONS = 3
MOST_SEED = 10**9 - 1

Arcs = tuple[tuple[int, int, int], ...]


def exercises(level: int, seed: int) -> Iterator[Document]:
    """An endless row of different ones."""
    if level not in LEVELS:
        raise InputError(f"The level is 1, 2 or 3, not {level}.")
    if not 0 <= seed <= MOST_SEED:
        raise InputError(f"The seed is a whole number from 0 to {MOST_SEED:,}, not {seed:,}.")
    return _row(level, seed)


def _row(level: int, seed: int) -> Iterator[Document]:
    rng = random.Random(3 * seed + level)
    seen = set[Arcs]()
    numbers = count(1)
    wanted = None
    while True:
        wanted = wanted or (TWISTS[int(rng.random() * len(TWISTS))] if level == 3 else None)
        n, arcs = _drawn(rng, level)
        names = tuple("abcdefghi"[:n])
        if arcs not in seen and _fits(Network.from_arcs(names, arcs), level, wanted):
            seen.add(arcs)
            wanted = None
            places = tuple((130.0 * v, 210.0 * (v % 2)) for v in range(n))
            yield Document(names, arcs, places, 0, f"Exercise {next(numbers)} (level {level}, seed {seed})")


def _drawn(rng: random.Random, level: int) -> tuple[int, Arcs]:
    """The vertices stand in a zigzag, and arcs join those one or two places apart. So no two arcs cross."""

    def between(least: int, most: int) -> int:
        return least + int(rng.random() * (most - least + 1))

    n = between(4 + level, 6 + level)
    arcs = []
    for u, v in ((a, b) for a in range(n) for b in (a + 1, a + 2) if b < n):
        if rng.random() < (0.85 if v == u + 1 else 0.5):
            ends = (u, v) if rng.random() < (0.9 if v == u + 1 else 0.6) else (v, u)
            arcs.append((*ends, between(-6, -1) if rng.random() < 0.35 else between(0, 5)))
    return n, tuple(arcs)


def _fits(network: Network, level: int, wanted: str | None) -> bool:
    if network.m < network.n or len({0, *breadth_first(0, network.arcs_out, network.target)}) < network.n:
        return False
    steps = list(solver.steps(Run(network, "basic")))
    iterations = sum(step.phase == "connect" for step in steps)
    cycle = bool(steps[-1].cycle)
    if not (iterations == 1 if level == 1 else 2 <= iterations <= MOST_ITERATIONS) or len(steps[0].snakes) < 2:
        return False
    if any(_has_a_tie(step, network) for step in steps if step.phase in MOVING):
        return False
    accounts = [account for step in steps for account in step.accounts]
    outcomes = {account.outcome for account in accounts}
    has = {"cycle": cycle, "rival": "overtaken" in outcomes, "split": any(one.heirs[1:] for one in accounts)}
    if not (has[wanted] if wanted else not any(has.values())):
        return False
    return bool(lowered_in(steps[2])) if level == 1 else {"connected", "absorbed"} <= outcomes


def _has_a_tie(step: Step, network: Network) -> bool:
    """Is a vertex that falls offered its new potential twice?"""
    via = lowered_in(step)
    return any(via.get(v, arc) != arc and not reduced_of(step, arc) for arc, v in enumerate(network.target))

"""The main loop, basic (the paper's Section 5) and improved (Section 6)."""

import math
from collections.abc import Iterator
from typing import Literal

from solver.adjust import adjust_weights
from solver.admissible import Admissible
from solver.connect import connect
from solver.expand import expand
from solver.state import State

Phase = Literal["start", "expand", "connect", "adjust", "done", "negative-cycle"]
VARIANTS = ("basic", "improved")


def expansions(variant: str, n: int, m: int) -> int:
    """The paper's c: how many times an iteration may run Expand."""
    if variant not in VARIANTS:
        raise ValueError(f"variant must be 'basic' or 'improved', not {variant!r}")
    return max(1, math.ceil(n * math.log2(n) / m)) if variant == "improved" and m else 1


def run(state: State, c: int) -> Iterator[Phase]:
    """Change `state` step by step, and name each step once it is done.

    No iteration count cuts a run off: the paper's √(2n) bound is false, and Expand meets every negative cycle.
    """
    yield "start"
    while state.negative:
        state.iteration += 1
        for _ in range(c):
            heads = state.heads()
            if not heads:
                break
            admissible = Admissible(state, heads)
            state.cycle = admissible.negative_cycle()
            if state.cycle:
                yield "negative-cycle"
                return
            expand(state, admissible)
            yield "expand"
        connect(state)
        yield "connect"
        adjust_weights(state)
        yield "adjust"
    yield "done"

"""Theorem 2, in the paper's Section 6."""

import math
from collections.abc import Iterator

from solver.analysis.claims.claim import TOO_MANY, Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    j = at.now.iteration
    if j and (j - 1) ** 2 * at.run.c >= 2 * at.run.network.n:  # squared, to stay in integers
        yield TOO_MANY


CLAIM = Claim(
    "theorem-2",
    "Theorem 2",
    "The improved variant's running time follows from its taking at most √(2n/c) iterations.",
    _counterexamples,
    checked="At most ⌈√(2n/c)⌉ iterations: the bound rounded up.",
    variant="improved",
    false_in_general=True,
    bound=lambda run: f"⌈√(2·{run.network.n}/{run.c})⌉ = {math.ceil(math.sqrt(2 * run.network.n / run.c))}",
)

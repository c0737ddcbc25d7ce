"""Theorem 1, in the paper's Section 5."""

import math
from collections.abc import Iterator

from solver.analysis.claims.claim import TOO_MANY, Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    j = at.now.iteration
    if j and j * j >= 2 * at.run.network.n:  # squared, to stay in integers
        yield TOO_MANY


CLAIM = Claim(
    "theorem-1",
    "Theorem 1",
    "The basic variant takes fewer than √(2n) iterations.",
    _counterexamples,
    variant="basic",
    false_in_general=True,
    bound=lambda run: f"√(2·{run.network.n}) ≈ {math.sqrt(2 * run.network.n):.1f}",
)

"""The bound in the paper's abstract."""

import math
from collections.abc import Iterator

from solver.analysis.claims.claim import TOO_MANY, Claim, Moment, Witness
from solver.analysis.run import Run


def _square_of_bound(run: Run) -> float:
    n, m = run.network.n, run.network.m
    return 4 * (min(n, m / math.log2(n)) if run.variant == "improved" and n > 1 else n)


def _counterexamples(at: Moment) -> Iterator[Witness]:
    if at.now.iteration**2 > _square_of_bound(at.run):
        yield TOO_MANY


def _bound(run: Run) -> str:
    n, square = run.network.n, _square_of_bound(run)
    formula = f"2√{n}" if square == 4 * n else f"2√({run.network.m}/log₂{n})"
    return f"{formula} ≈ {math.sqrt(square):.1f}"


CLAIM = Claim(
    "abstract",
    "The abstract's bound",
    "The algorithm takes at most min(2√n, 2√(m/log n)) iterations.",
    _counterexamples,
    checked="2√n in both variants. 2√(m/log₂n) only in the improved one, for which the paper derives it.",
    false_in_general=True,
    bound=_bound,
)

"""Lemma 5, in the paper's Section 4.3."""

from collections.abc import Iterator

from solver.analysis.claims.claim import Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    if at.now.phase == "adjust":
        yield from at.turned_negative(at.start.adjusted.weight, at.now.adjusted.weight)


CLAIM = Claim(
    "lemma-5",
    "Lemma 5",
    "An arc that is nonnegative when an iteration starts is so after Adjust-Weights.",
    _counterexamples,
    assumes_no_cycle=False,
    held="No nonnegative ℓ turns negative",
)

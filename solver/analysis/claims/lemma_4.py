"""Lemma 4, in the paper's Section 4.2."""

from collections.abc import Iterator

from solver.analysis.claims.claim import Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    if at.now.phase == "connect":
        yield from at.turned_negative(at.start.reduced.weight, at.now.reduced.weight)


CLAIM = Claim(
    "lemma-4",
    "Lemma 4",
    "An arc with ℓ ≥ 0 has a nonnegative reduced weight after Connect.",
    _counterexamples,
    assumes_no_cycle=False,
    held="No Connect leaves an arc with ℓ ≥ 0 negative",
)

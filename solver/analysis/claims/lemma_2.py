"""Lemma 2, in the paper's Section 4.1."""

from collections.abc import Iterator

from solver.analysis.claims.claim import Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    if at.now.phase == "expand":
        yield from (at.left_negative(arc) for arc in at.now.reduced.heads if at.now.previous.of(arc) <= 0)


CLAIM = Claim(
    "lemma-2",
    "Lemma 2",
    "In Expand, on each path, a snake either grows or turns into a passive segment.",
    _counterexamples,
    checked="The fact that its proof starts from: after Expand, no arc that was admissible is negative.",
    assumes_no_cycle=False,
    held="No Expand leaves an admissible arc negative",
)

"""Lemma 1, in the paper's Section 3.2."""

from collections.abc import Iterator

from solver.analysis.claims.claim import Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    if at.now.phase == "done":
        exact = at.run.network.exact
        for v, potential in enumerate(at.now.reduced.potential):
            if potential != (promised := min(at.tree.delta.get(v, 0), 0)):
                text = "{vertex} ends with potential {found}, not {promised}."
                yield Witness(text, exact(potential), exact(promised), vertex=v)
        yield from map(at.left_negative, at.now.reduced.heads)


CLAIM = Claim(
    "lemma-1",
    "Lemma 1",
    "With the potentials min(δ, 0), no reduced weight is negative.",
    _counterexamples,
    checked="The run ends with just those potentials, and with no negative reduced weight.",
    held="The run ends with the potentials min(δ, 0) and no negative arc",
)

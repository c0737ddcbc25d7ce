"""Lemma 3, in the paper's Section 4.2."""

from collections.abc import Iterator

from solver.analysis.claims.claim import Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    if at.now.phase == "adjust":
        tree = at.tree
        passed = tree.below(at.start.names)
        for head in sorted(tree.first(set(at.now.reduced.heads))):
            u = tree.network.source[head]
            if u not in passed:
                text = "After iteration {j} the first head {arc} is at depth {found} in 𝒯, not {promised} or more."
                yield Witness(text, tree.depth[u] + 1, tree.depth[u] + 2, head)


CLAIM = Claim(
    "lemma-3",
    "Lemma 3",
    "In Connect, the first snake on each path of 𝒯 connects to the next snake or turns into a passive segment.",
    _counterexamples,
    checked="Less than that: over an iteration, the first head on each path of 𝒯 moves deeper, or none is left.",
    variant="basic",  # after a second Expand, a first head may have ℓ < 0, and Connect then leaves it where it is
    about_tree=True,
    held="Every first head gets deeper in 𝒯, or goes",
)

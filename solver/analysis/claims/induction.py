"""The induction in the proof of Theorem 1, in the paper's Section 5. Section 6 restates it."""

from collections.abc import Iterator

from solver.analysis.claims.claim import Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    if at.now.phase == "adjust":
        tree, j = at.tree, at.now.iteration
        for head in sorted(tree.first(set(at.now.reduced.heads))):
            if (depth := tree.depth[tree.network.target[head]]) < j * (j + 1) // 2:
                text = "After iteration {j} the first head {arc} is {found} arcs from s′, not {promised} or more."
                yield Witness(text, depth, j * (j + 1) // 2, head)


CLAIM = Claim(
    "induction",
    "Theorem 1's induction",
    "After j iterations every first head is at least j(j+1)/2 arcs from s′, and in the improved variant c times that.",
    _counterexamples,
    checked="Only j(j+1)/2 in both variants, with the head itself and the arc from s′ counted.",
    false_in_general=True,
    about_tree=True,
    held="Every first head that outlives an iteration is as deep as we ask",
)

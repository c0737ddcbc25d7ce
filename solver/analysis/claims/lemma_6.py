"""Lemma 6, in the paper's Section 5. Section 6 restates it for the improved variant."""

from collections.abc import Iterator

from solver.analysis.claims.claim import Claim, Moment, Witness


def _counterexamples(at: Moment) -> Iterator[Witness]:
    if at.now.phase == "adjust":
        graph, promised = at.now.reduced, at.run.c * at.now.iteration + 1
        for head in graph.heads:
            if graph.length(head) < promised and at.run.network.source[head] not in graph.past_zero_cycles:
                text = "After iteration {j} the snake on {arc} has length {found}, not {promised} or more."
                yield Witness(text, graph.length(head), promised, head)


CLAIM = Claim(
    "lemma-6",
    "Lemma 6",
    "After j iterations every snake has length at least j + 1, and in the improved variant c·(j + 1).",
    _counterexamples,
    checked="Only c·j + 1 for the improved variant. A snake behind which a zero cycle lies is passed over, "
    "as the paper assumes that there are none.",
    false_in_general=True,
    held="Every snake that outlives an iteration is as long as we ask",
)

"""The paper's claims, held against one run."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from solver.algorithm import expansions
from solver.analysis.snapshot import Snapshot
from solver.analysis.tree import Tree


@dataclass(frozen=True)
class Witness:
    """What a claim promised and what the run had: scaled weights, or counts, as the claim has it."""

    found: int
    promised: int
    arc: int | None = None
    vertex: int | None = None


@dataclass(frozen=True)
class Verdict:
    holds: bool | None  # None where the claim does not apply
    step: int | None = None  # of the first failure
    iteration: int = 0  # of that step, or of the last
    witness: Witness | None = None


@dataclass(frozen=True)
class _Moment:
    opening: Snapshot  # the start of this iteration
    before: Snapshot
    now: Snapshot
    c: int


def _turned_negative(before: list[int], after: list[int], counts: Callable[[int], bool]) -> Iterator[Witness]:
    return (Witness(x, 0, arc) for arc, x in enumerate(after) if x < 0 and counts(before[arc]))


def _lemma_1(at: _Moment, tree: Tree) -> Iterator[Witness]:
    if at.now.phase == "done":
        for v, potential in enumerate(at.now.reduced.potential):
            if potential != (promised := min(tree.delta.get(v, 0), 0)):
                yield Witness(potential, promised, vertex=v)
        yield from (Witness(at.now.reduced.of(head), 0, head) for head in at.now.reduced.heads)


def _lemma_2(at: _Moment) -> Iterator[Witness]:
    if at.now.phase == "expand":
        yield from _turned_negative(at.before.reduced.weight, at.now.reduced.weight, lambda x: x <= 0)


def _lemma_3(at: _Moment, tree: Tree) -> Iterator[Witness]:
    if at.now.phase == "adjust":
        passed = tree.below(set(at.opening.reduced.heads))
        for head in sorted(tree.first(set(at.now.reduced.heads))):
            u = tree.network.source[head]
            if u not in passed:
                yield Witness(tree.depth[u] + 1, tree.depth[u] + 2, head)


def _lemma_4(at: _Moment) -> Iterator[Witness]:
    if at.now.phase == "connect":
        yield from _turned_negative(at.opening.reduced.weight, at.now.reduced.weight, lambda x: x >= 0)


def _lemma_5(at: _Moment) -> Iterator[Witness]:
    if at.now.phase == "adjust":
        yield from _turned_negative(at.opening.adjusted.weight, at.now.adjusted.weight, lambda x: x >= 0)


def _lemma_6(at: _Moment) -> Iterator[Witness]:
    if at.now.phase == "adjust":
        graph, promised = at.now.reduced, at.c * at.now.iteration + 1
        yield from (Witness(graph.length(a), promised, a) for a in graph.heads if graph.length(a) < promised)


def _induction(at: _Moment, tree: Tree) -> Iterator[Witness]:
    if at.now.phase == "adjust":
        j = at.now.iteration
        for head in sorted(tree.first(set(at.now.reduced.heads))):
            if (depth := tree.depth[tree.network.target[head]]) < j * (j + 1) // 2:
                yield Witness(depth, j * (j + 1) // 2, head)


# The two bounds are squared, to stay in integers. Each fails at the first step of the iteration too many.
def _theorem_1(at: _Moment, tree: Tree) -> Iterator[Witness]:
    j = at.now.iteration
    if j and j * j >= 2 * tree.network.n:
        yield Witness(j, j - 1)


def _theorem_2(at: _Moment, tree: Tree) -> Iterator[Witness]:
    j = at.now.iteration
    if j and (j - 1) ** 2 * at.c >= 2 * tree.network.n:
        yield Witness(j, j - 1)


IDS = ("lemma-1", "lemma-2", "lemma-3", "lemma-4", "lemma-5", "lemma-6", "induction", "theorem-1", "theorem-2")


def check_claims(run: Iterable[Snapshot], variant: str, tree: Tree | None) -> dict[str, Verdict]:
    """One pass over the run. With a negative cycle there is no 𝒯, and the claims that assume none do not apply."""
    checks: dict[str, Callable[[_Moment], Iterator[Witness]]]
    checks = {"lemma-2": _lemma_2, "lemma-4": _lemma_4, "lemma-5": _lemma_5, "lemma-6": _lemma_6}
    if tree:
        checks["lemma-1"] = lambda at: _lemma_1(at, tree)
        checks["lemma-3"] = lambda at: _lemma_3(at, tree)
        checks["induction"] = lambda at: _induction(at, tree)
        name, theorem = ("theorem-1", _theorem_1) if variant == "basic" else ("theorem-2", _theorem_2)
        checks[name] = lambda at: theorem(at, tree)
    steps = iter(run)
    opening = before = next(steps)
    network = opening.reduced.network
    c = expansions(variant, network.n, network.m)
    failed: dict[str, Verdict] = {}
    for index, now in enumerate(steps, 1):
        for claim, check in checks.items():
            if claim not in failed and (witness := next(check(_Moment(opening, before, now, c)), None)):
                failed[claim] = Verdict(False, index, now.iteration, witness)
        before = now
        if now.phase == "adjust":
            opening = now
    return {claim: failed.get(claim, Verdict(claim in checks or None, None, before.iteration)) for claim in IDS}

"""Small questions about a Step, answered without building its whole tables. Vertices are given by number."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.analysis.run import Run
from solver.analysis.step import Step, snapshot_of
from solver.exact import Exact


def run_of(step: Step) -> Run:
    return snapshot_of(step).run


def index_of(step: Step) -> int:
    return snapshot_of(step).index


def potential_of(step: Step, v: int) -> Exact:
    return run_of(step).network.exact(snapshot_of(step).reduced.potential[v])


def reduced_of(step: Step, arc: int) -> Exact:
    return run_of(step).network.exact(snapshot_of(step).reduced.of(arc))


def weight_of(step: Step, arc: int) -> Exact:
    """ℓ."""
    return run_of(step).network.exact(snapshot_of(step).adjusted.of(arc))


def names_of(step: Step) -> dict[int, str]:
    """The living snakes' names, by head."""
    return snapshot_of(step).names


def length_of(step: Step, head: int) -> int:
    """A snake's length. Unlike `Step.snakes`, this needs no hindsight."""
    return snapshot_of(step).reduced.length(head)


def lowered_in(step: Step) -> dict[int, int]:
    """The vertices that fell in this step, each with the arc that lowered it last."""
    return snapshot_of(step).via


def tail_forest(step: Step) -> dict[int, int | None]:
    """All tails at once, as they overlap: for each vertex on one, the arc before it, or None at the tip."""
    source, via = run_of(step).network.source, snapshot_of(step).reduced.tails.via
    forest: dict[int, int | None] = {}
    arc: int | None
    for arc in snapshot_of(step).names:
        while arc is not None and (u := source[arc]) not in forest:
            arc = forest[u] = via.get(u)
    return forest


@dataclass(frozen=True)
class Changes:
    potential: dict[int, Exact]
    d: dict[int, Exact]
    reduced: dict[int, Exact]


def changes(before: Step | None, step: Step) -> Changes:
    """The numbers that differ from those of the step before; all of them if there is none."""
    network, now = run_of(step).network, snapshot_of(step)

    def differing(old: Sequence[int] | None, new: Sequence[int]) -> dict[int, Exact]:
        if old is new:
            return {}
        found = dict(enumerate(new)) if old is None else {i: x for i, x in enumerate(new) if x != old[i]}
        return {i: network.exact(x) for i, x in found.items()} if network.scale != 1 else dict(found)

    then = snapshot_of(before) if before else None
    return Changes(
        differing(then.reduced.potential if then else None, now.reduced.potential),
        differing(then.d if then else None, now.d),
        differing(then.reduced.weight if then else None, now.reduced.weight),
    )

"""Small questions about a Step, answered without building its whole tables. Vertices are given by number."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.analysis.run import Run
from solver.analysis.step import Step
from solver.exact import Exact


def run_of(step: Step) -> Run:
    return step._now.run


def index_of(step: Step) -> int:
    return step._now.index


def potential_of(step: Step, v: int) -> Exact:
    return run_of(step).network.exact(step._now.reduced.potential[v])


def reduced_of(step: Step, arc: int) -> Exact:
    return run_of(step).network.exact(step._now.reduced.of(arc))


def weight_of(step: Step, arc: int) -> Exact:
    """ℓ."""
    return run_of(step).network.exact(step._now.adjusted.of(arc))


def names_of(step: Step) -> dict[int, str]:
    """The living snakes' names, by head."""
    return step._now.names


def length_of(step: Step, head: int) -> int:
    """A snake's length. Unlike `Step.snakes`, this needs no hindsight."""
    return step._now.reduced.length(head)


def lowered_in(step: Step) -> dict[int, int]:
    """The vertices that fell in this step, each with the arc that lowered it last."""
    return step._now.via


def tail_forest(step: Step) -> dict[int, int | None]:
    """All tails at once, as they overlap: for each vertex on one, the arc before it, or None at the tip."""
    source, via = run_of(step).network.source, step._now.reduced.tails.via
    forest: dict[int, int | None] = {}
    arc: int | None
    for arc in step._now.names:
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
    network, now = run_of(step).network, step._now

    def differing(old: Sequence[int] | None, new: Sequence[int]) -> dict[int, Exact]:
        if old is new:
            return {}
        found = dict(enumerate(new)) if old is None else {i: x for i, x in enumerate(new) if x != old[i]}
        return {i: network.exact(x) for i, x in found.items()} if network.scale != 1 else dict(found)

    then = before._now if before else None
    return Changes(
        differing(then.reduced.potential if then else None, now.reduced.potential),
        differing(then.d if then else None, now.d),
        differing(then.reduced.weight if then else None, now.reduced.weight),
    )


def release(step: Step) -> None:
    """Drop all that has been worked out for a step, so that a long run can be kept. It comes back on demand."""
    for part in vars(step).keys() - Step.__dataclass_fields__.keys():
        vars(step).pop(part)
    step._now.release()

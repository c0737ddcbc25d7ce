"""What a claim's module tells the registry, and what its check is given."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from solver.analysis.run import Run
from solver.analysis.snapshot import Snapshot
from solver.analysis.tree import Tree
from solver.exact import Exact


@dataclass(frozen=True)
class Witness:
    """A counterexample. `text` may hold {found}, {promised}, {arc}, {vertex}, {j}, {bound} and {iterations}."""

    text: str
    found: Exact = 0
    promised: Exact = 0
    arc: int | None = None
    vertex: int | None = None


@dataclass(frozen=True)
class Moment:
    start: Snapshot  # of this iteration
    now: Snapshot

    @property
    def run(self) -> Run:
        return self.now.run

    @property
    def tree(self) -> Tree:
        """Only for a claim that assumes no negative cycle."""
        assert self.run.tree
        return self.run.tree

    def turned_negative(self, before: list[int], after: list[int]) -> Iterator[Witness]:
        """The arcs that are negative in `after`, and were not in `before`."""
        return (self.left_negative(arc) for arc, x in enumerate(after) if x < 0 <= before[arc])

    def left_negative(self, arc: int) -> Witness:
        found = self.run.network.exact(self.now.reduced.of(arc))
        return Witness("In iteration {j}, {arc} is left at {found}.", found, arc=arc)


# A bound on the iterations fails at the first step of the iteration too many.
TOO_MANY = Witness("Iteration {j} begins, past the bound {bound}; the run takes {iterations}.")


@dataclass(frozen=True)
class Claim:
    id: str
    name: str
    says: str  # what the paper says, in our words
    counterexamples: Callable[[Moment], Iterator[Witness]]  # called after each step
    checked: str = ""  # what is checked, where that differs
    held: str = "There is no exception"  # what a run is found to do, if the check passes
    variant: str | None = None  # if it is about one alone
    assumes_no_cycle: bool = True
    false_in_general: bool = False
    bound: Callable[[Run], str] | None = None  # on the iterations, worked out
    about_tree: bool = False  # is 𝒯 needed to see it fail?

    def applies_to(self, run: Run) -> bool:
        return self.variant in (None, run.variant) and not (self.assumes_no_cycle and run.summary.cycle)

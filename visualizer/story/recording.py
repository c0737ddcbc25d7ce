"""A run kept whole, so that any question about it can be answered."""

from functools import cached_property
from itertools import islice

from solver.analysis.lineage import Lifeline, lifelines
from solver.analysis.run import Tally, tally
from solver.analysis.snapshot import Snapshot, snapshots
from solver.analysis.tree import Tree, find_tree
from solver.network import Network
from visualizer.document import Document
from visualizer.story.words import Words

PHASES = {
    "start": "Start",
    "expand": "Expand",
    "connect": "Connect",
    "adjust": "Adjust-Weights",
    "done": "Done",
    "negative-cycle": "Negative cycle",
}


class Run:
    """`most_steps` cuts off a run too long to keep; `tally` and `tree` still cover all of it."""

    def __init__(self, document: Document, variant: str, most_steps: int | None = None):
        self.network = Network.from_arcs(document.vertices, document.arcs)
        self.variant = variant
        self.words = Words(self.network)
        self._most_steps = most_steps

    @cached_property
    def steps(self) -> list[Snapshot]:
        steps: list[Snapshot] = []
        for now in islice(snapshots(self.network, self.variant), self._most_steps):
            _ = now.fates  # while the tables that they need are still there
            if steps and steps[-1].reduced is not now.reduced:
                steps[-1].reduced.release()
            steps.append(now)
        return steps

    @cached_property
    def tally(self) -> Tally:
        return tally(self.network, self.variant)

    @property
    def cells(self) -> int:
        """The whole run's size: steps × (vertices + arcs)."""
        return self.tally.steps * (self.network.n + self.network.m)

    @cached_property
    def tree(self) -> Tree | None:
        return find_tree(self.network)

    @cached_property
    def lives(self) -> dict[str, Lifeline]:
        return lifelines(self.steps)

    def when(self, index: int) -> str:
        now = self.steps[index]
        return f"{PHASES[now.phase]}, iteration {now.iteration}" if index else "Start"

"""Shrinking a graph to an event or to a failed claim: the goal, the progress and the result, in words."""

from dataclasses import dataclass
from itertools import count as numbers
from itertools import islice

from solver.analysis import CLAIMS, Bookmark, Goal, Shrunk, check_claims, claim_goal, event_goal, look
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.story.reasons.moves import VERBS
from visualizer.story.recording import Recording


@dataclass(frozen=True)
class ShrinkTarget:
    recording: Recording
    goal: Goal
    happens: str  # such as "A is overtaken"
    keeps: str  # why the arcs that are left are there

    def done(self, bookmark: Bookmark) -> float:
        """The share of the arcs that have been taken out, or found to be needed."""
        open_ = len(bookmark.arcs) - len(self.goal.needed) - bookmark.confirmed
        return 1 - max(open_, 0) / self.recording.network.m

    def result(self, bookmark: Bookmark, title: str) -> tuple[Shrunk, Document, str]:
        """The subgraph that a finished search has left, the same as a graph of its own, and what it shows."""
        whole = self.recording.document
        found = look(self.goal, bookmark.arcs, bookmark.form)
        if found is None:
            raise InputError("That does not happen in the arcs that are left. Shrink it again.")
        number = {v: i for i, v in enumerate(found.vertices)}
        n = len(found.vertices)
        names = [whole.vertices[v] for v in found.vertices]
        names += islice((name for k in numbers(1) if (name := f"pad{k}") not in whole.vertices), found.padding.vertices)
        arcs = [(number[u], number[v], weight) for u, v, weight in (whole.arcs[arc] for arc in found.arcs)]
        title = f"{title}, shrunk" if title else "A shrunk graph"
        part = Document(tuple(names), (*arcs, *[(n, n, 1)] * found.padding.loops), title=title)
        if len(found.arcs) == len(whole.arcs):
            return found, part, f"{self.happens} only with the whole graph. {self.keeps}"
        kept = f"{len(found.arcs):,} of the {count(len(whole.arcs), 'arc')}"
        text = f"{self.happens} with just {kept}. {self.keeps}"
        if found.padding.vertices:
            text += f" As a graph of its own it is padded, to keep the improved variant's c at {self.goal.run.c}."
        return found, part, text


def event_target(recording: Recording, name: str, index: int) -> ShrinkTarget:
    account = recording.account(name, index)
    keeps = "Kept: its head, its route, every arc out of that, and what the outcome needs."
    return ShrinkTarget(
        recording, event_goal(recording.steps, account), f"{name} {VERBS[account.outcome][0]} in this way", keeps
    )


def claim_target(recording: Recording, claim_id: str, *, known_to_fail: bool = False) -> ShrinkTarget:
    claim = next((claim for claim in CLAIMS if claim.id == claim_id), None)
    if claim is None:
        raise InputError(f"There is no claim {claim_id!r}. The claims are {', '.join(one.id for one in CLAIMS)}.")
    if not known_to_fail and not check_claims([claim], recording.play()):
        raise InputError(f"{claim.name} does not fail on this graph, so there is nothing to shrink it to.")
    return ShrinkTarget(
        recording, claim_goal(recording.run, claim), f"{claim.name} fails", "Without any one arc more, it does not."
    )

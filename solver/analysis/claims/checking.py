"""Holds claims against one run, in one pass over its steps."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solver.analysis.claims.claim import Claim, Moment, Witness
from solver.analysis.snapshot import Snapshot
from solver.analysis.step import Step, snapshot_of


@dataclass(frozen=True)
class Failure:
    step: int
    iteration: int
    witness: Witness


def first_failures(claims: Sequence[Claim], run: Iterable[Snapshot]) -> dict[str, Failure]:
    """By id, for the claims that apply to the run and fail in it."""
    snapshots = iter(run)
    start = next(snapshots)
    standing = [claim for claim in claims if claim.applies_to(start.run)]
    failures = {}
    for now in snapshots:
        for claim in standing:
            if witness := next(claim.counterexamples(Moment(start, now)), None):
                failures[claim.id] = Failure(now.index, now.iteration, witness)
        standing = [claim for claim in standing if claim.id not in failures]
        if not standing:
            break
        if now.phase == "adjust":
            start = now
    return failures


def check_claims(claims: Sequence[Claim], steps: Iterable[Step]) -> dict[str, Failure]:
    """`first_failures`, for Steps."""
    return first_failures(claims, map(snapshot_of, steps))

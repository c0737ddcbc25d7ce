"""The value of one input weight at which a snake's fate changes. Evidence suggests it; reruns must confirm it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

from solver.analysis.evidence import Absorbed, Connected, Evidence, Expanded, Overtaken, find_evidence
from solver.analysis.fates import Fate, Kind
from solver.analysis.snapshot import Snapshot, snapshots
from solver.exact import Exact
from solver.network import Network

TRIES = 3  # candidates, at up to three reruns each


@dataclass(frozen=True)
class Threshold:
    arc: int
    value: Exact  # an input weight
    rising: bool  # is it above the present weight?
    inclusive: bool  # does the fate change at the value itself, or only past it?
    fate: Kind


def find_threshold(run: Sequence[Snapshot], variant: str, index: int, fate: Fate) -> Threshold | None:
    """Confirmed: in the same step, the same head keeps its fate just short of the value, and loses it there."""
    now = run[index]
    network = now.reduced.network
    nudge = Fraction(1, 4 * network.scale)  # finer than any difference between two paths

    def fate_with(arc: int, value: Exact) -> Kind | None:
        weights = [network.exact(weight) for weight in network.weight]
        weights[arc] = value
        changed = Network(network.vertices, network.source, network.target, weights)
        then = next(islice(snapshots(changed, variant), index, None), None)
        if then is None or (then.phase, then.iteration) != (now.phase, now.iteration):
            return None
        return next((other.fate for other in then.fates if other.head == fate.head), None)

    evidence = find_evidence(run[index - 1].reduced, now, fate)
    for arc, shift in islice(_candidates(fate.head, evidence), TRIES):
        value = network.exact(network.weight[arc] + shift)
        step = nudge if shift > 0 else -nudge
        at = fate_with(arc, value)
        changed = fate_with(arc, value + step) if at == fate.fate else at
        if changed and changed != fate.fate and fate_with(arc, value - step) == fate.fate:
            return Threshold(arc, value, shift > 0, at != fate.fate, changed)
    return None


def _candidates(head: int, evidence: Evidence) -> Iterator[tuple[int, int]]:
    """An arc, and the change in its weight that would make the deciding comparison a tie."""
    if isinstance(evidence, Overtaken):
        yield head, -evidence.margin
        yield evidence.route[-1], evidence.margin
    elif isinstance(evidence, Absorbed):
        for arc, spare in evidence.stops:
            yield arc, -spare
    elif isinstance(evidence, Expanded):
        arc, weight = min(evidence.left, key=lambda left: left[1])
        if isinstance(evidence, Connected) and evidence.segment and evidence.total:
            yield evidence.segment[-1], -evidence.total
        yield arc, -weight
        yield head, -weight

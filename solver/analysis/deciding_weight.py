"""The deciding weight: the smallest change to one input weight that gives a snake another outcome in the same step.

For a snake that is gone, only an outcome with an heir counts: to swap one end for another saves nothing.

As one weight slides, every number in the run follows it along a straight line, until some comparison turns round.
So the search need only stop at those turning points. One rerun, with the weight moved by a hair, gives each number's
slope and thereby the next turning point. All weights slide at once, both ways, and the nearest point is tried first.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from heapq import heapify, heappop, heappush
from itertools import islice

from solver.analysis.accounts import Account, Outcome, find_accounts
from solver.analysis.lookups import run_of
from solver.analysis.race import race_of
from solver.analysis.run import Run
from solver.analysis.snapshot import MOVING, Snapshot, snapshots
from solver.analysis.step import Step, snapshot_of
from solver.exact import Exact, unscale
from solver.network import Network

GONE = ("caught", "overtaken", "absorbed")
WORK = 400_000  # for one event, as reruns × steps × (vertices + arcs): up to about a second
MOST_OWN_ARCS = 12
FINE = 2**20  # a hair is 1/FINE; no slope comes near FINE, as a chain of relaxations passes an arc once a step at most


@dataclass(frozen=True)
class Change:
    arc: int
    limit: Exact  # the input weight at which the outcome changes, or just past which
    rising: bool
    value: Exact  # an input weight that has the new outcome: the limit itself, if that has
    outcome: Outcome
    makes_cycle: bool  # with that value the graph has a negative cycle, and it had none
    name: str  # of the snake, with that value
    renames: bool  # does any snake that is in both runs before the step get another name?
    account: Account | None = field(default=None, compare=False)  # with that value; only its arcs are meant


@dataclass(frozen=True)
class Nearest:
    change: Change | None
    searched: list[int] | None  # the arcs, where the graph is too large to try them all
    within: Exact | None  # without a change: the search gave up at this distance; None if it went all the way


class _Rerun:
    """The run with one scaled weight moved by `shift`, and then by a hair more in the direction `hair`."""

    def __init__(self, run: Run, arc: int, shift: Fraction, hair: int):
        network = run.network
        self._unit = shift.denominator
        weights = [weight * self._unit * FINE for weight in network.weight]
        weights[arc] += shift.numerator * FINE + hair
        self.run = Run(Network(network.vertices, network.source, network.target, weights), run.variant, run.short_names)
        self.run.network.arcs_out = network.arcs_out
        self.steps: list[Snapshot] = []
        self._rest = snapshots(self.run)
        self.accounts: dict[int, dict[int, Account]] = {}
        self._rooms: list[list[Fraction]] = []

    def outcome(self, like: Snapshot, head: int) -> Outcome | None:
        """None if this run has no such step, or no snake on `head` before it."""
        self.steps += islice(self._rest, max(0, like.index + 1 - len(self.steps)))
        now = self.steps[min(like.index, len(self.steps) - 1)]
        if (now.index, now.phase, now.iteration) != (like.index, like.phase, like.iteration):
            return None
        if now.index not in self.accounts:
            self.accounts[now.index] = {account.head: account for account in find_accounts(now)}
        return found.outcome if (found := self.accounts[now.index].get(head)) else None

    def origin(self, index: int, head: int) -> int:
        """The negative input arc that the snake on `head` before that step comes from."""
        for earlier in reversed(self.steps[:index]):
            head = earlier.owner.get(self.run.network.source[head], head) if earlier.phase in MOVING else head
        return head

    def room(self, index: int) -> Fraction | None:
        """How much further the weight can slide before anything turns round in the steps up to `index`."""
        self._rooms += [list(self._turning_points(_compared(now))) for now in self.steps[len(self._rooms) : index + 1]]
        return min((room for rooms in self._rooms[: index + 1] for room in rooms), default=None)

    def _turning_points(self, numbers: Iterable[int]) -> Iterator[Fraction]:
        nearest: dict[int, int] = {}  # by slope
        for number in numbers:
            if number % FINE:
                value = (number + FINE // 2) // FINE
                slope = number - value * FINE
                if value * slope < 0:
                    nearest[abs(slope)] = min(abs(value), nearest.get(abs(slope), abs(value)))
        return (Fraction(value, slope * self._unit) for slope, value in nearest.items())


def _compared(now: Snapshot) -> Iterator[int]:
    """The numbers whose signs settle a step and its accounts."""
    if now.index and not now.previous_names:
        return
    network = now.run.network
    old = now.previous.potential
    new = now.reduced.potential
    yield from now.reduced.weight
    for x in now.via:
        yield old[x] - new[x]
        for arc in network.arcs_out[x]:
            y = network.target[arc]
            yield network.weight[arc] + new[x] - old[y]  # paid, or not
    if now.phase == "connect":  # of two equal offers, the one from the lower d comes first
        d = now.d
        for arc, weight in enumerate(now.reduced.weight):
            if not weight and network.target[arc] in now.via:
                yield d[network.source[arc]] - d[network.source[now.via[network.target[arc]]]]


class WeightSearch:
    """Searches in one run. They share their reruns, which changes no result; `spent` is the work really done."""

    def __init__(self) -> None:
        self.spent = 0
        self._reruns: dict[tuple[int, Fraction, int], _Rerun] = {}

    def nearest(self, step: Step, account: Account) -> Nearest:
        """The snake must stay on its head in this step all the way: another in its place decides nothing."""
        now = snapshot_of(step)
        network = run_of(step).network
        cost = (network.n + network.m + 20) * (account.step + 1)
        own = _own_arcs(step, account)
        searched = None if 8 * network.m * cost <= WORK else own[: min(MOST_OWN_ARCS, WORK // (4 * cost))]
        arcs = dict.fromkeys([*own, *range(network.m)]) if searched is None else searched
        # At equal distance: the point itself before just past it, then the arcs of the account before the others.
        queue = [(Fraction(0), True, rank, arc, way) for rank, arc in enumerate(arcs) for way in (-1, 1)]
        heapify(queue)
        unchanged = self._rerun(now, 0, Fraction(0), 0)  # the caller need not have kept its steps
        if cost <= WORK:
            unchanged.outcome(now, account.head)
        origin = unchanged.origin(now.index, account.head)
        for _ in range(WORK // cost):
            if not queue:
                break
            distance, past, rank, arc, way = heappop(queue)
            rerun = self._rerun(now, arc, distance * way, way * past)
            outcome = rerun.outcome(now, account.head)
            if outcome is None or rerun.origin(now.index, account.head) != origin:
                continue
            if outcome == account.outcome or (outcome in GONE and account.outcome in GONE):
                if not past:
                    heappush(queue, (distance, True, rank, arc, way))
                elif room := rerun.room(now.index):
                    heappush(queue, (distance + room, False, rank, arc, way))
            else:
                tried = self._a_little_past(now, account, arc, distance, way) if past else distance
                change = self._change(now, account, outcome, arc, distance * way, tried * way)
                return Nearest(change, searched, None)
        return Nearest(None, searched, _in_input_units(network, queue[0][0]) if queue else None)

    def _rerun(self, now: Snapshot, arc: int, shift: Fraction, hair: int) -> _Rerun:
        key = (arc, shift, hair)
        network = now.run.network
        if key not in self._reruns:
            self._reruns[key] = _Rerun(now.run, arc, shift, hair)
        self.spent += (network.n + network.m) * max(0, now.index + 1 - len(self._reruns[key].steps))
        return self._reruns[key]

    def _a_little_past(self, now: Snapshot, account: Account, arc: int, distance: Fraction, way: int) -> Fraction:
        """A distance with the outcome that sets in just past `distance`: one whole unit further, if that has it."""
        past = self._rerun(now, arc, distance * way, way)
        whole = self._rerun(now, arc, (distance + 1) * way, 0)
        same = whole.outcome(now, account.head) == past.outcome(now, account.head)
        if same and whole.origin(now.index, account.head) == past.origin(now.index, account.head):
            return distance + 1
        return distance + min(past.room(now.index) or Fraction(1), Fraction(1)) / 2

    def _change(
        self, now: Snapshot, account: Account, outcome: Outcome, arc: int, limit: Fraction, shift: Fraction
    ) -> Change:
        network = now.run.network
        rerun = self._rerun(now, arc, shift, 0)
        unchanged = self._rerun(now, 0, Fraction(0), 0)
        rerun.outcome(now, account.head)
        pairs = zip(unchanged.steps[: now.index], rerun.steps, strict=False)
        renames = any(new.names.get(head, name) != name for old, new in pairs for head, name in old.names.items())
        return Change(
            arc,
            _in_input_units(network, network.weight[arc] + limit),
            shift > 0,
            _in_input_units(network, network.weight[arc] + shift),
            outcome,
            not now.run.summary.cycle and bool(rerun.run.summary.cycle),
            rerun.steps[now.index].previous_names[account.head],
            renames,
            rerun.accounts[now.index][account.head],
        )


def _own_arcs(step: Step, account: Account) -> list[int]:
    """The arcs that an account is about, those likeliest to decide it first."""
    race = race_of(step)
    network = run_of(step).network
    ends = sorted(account.ends, key=lambda end: abs(snapshot_of(step).reduced.of(end.arc)))
    lost_at = [network.target[arc] for arc in race.lost_arcs(account)]
    if account.outcome == "caught":
        lost_at.append(network.source[account.head])
    theirs = [arc for v in lost_at[:2] for arc in reversed(race.route_to(v))]
    onward = () if account.heirs else (account.alone or network.arcs_out[network.target[account.head]])[:2]
    likeliest = [*(end.arc for end in ends[:4]), account.head, *onward]
    return list(dict.fromkeys([*likeliest, *theirs, *reversed(account.route)]))


def _in_input_units(network: Network, scaled: Fraction) -> Exact:
    return unscale(scaled.numerator, scaled.denominator * network.scale)

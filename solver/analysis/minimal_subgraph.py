"""Shrinking: a subgraph in which an event still happens, and from which no single arc can be taken.

The search starts from the arcs that had a part in the event, if it happens with those alone, and else from the whole
graph. Arcs are taken out in large batches, then in smaller ones, and at last one at a time. Each try is a rerun.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import count
from typing import NamedTuple

from solver.algorithm import expansions
from solver.analysis.accounts import Account, find_accounts
from solver.analysis.claims import Claim, first_failures
from solver.analysis.lookups import lowered_in, run_of
from solver.analysis.run import Run
from solver.analysis.snapshot import Snapshot, snapshots
from solver.analysis.step import Step, snapshot_of
from solver.network import Network


class Sighting(NamedTuple):
    """Where in a subgraph's own run the event happens."""

    step: int
    snake: str | None


@dataclass(frozen=True)
class Goal:
    """What must still happen."""

    run: Run
    needed: frozenset[int]  # arcs that it cannot happen without
    find: Callable[[Run, Sequence[int]], Sighting | None]  # in a subgraph, given the original id of each of its arcs
    likely: tuple[int, ...] = ()  # arcs that are probably enough


def event_goal(steps: Sequence[Step], account: Account) -> Goal:
    """The same head, outcome, rivals' heads, route and ends, in the same procedure of any iteration."""

    def shape(now: Snapshot, one: Account, ids: Sequence[int]) -> tuple[object, ...]:
        rivals = {ids[head] for head, name in now.previous_names.items() if name in one.by}
        return one.outcome, rivals, {ids[arc] for arc in one.route}, {(ids[end.arc], end.end) for end in one.ends}

    step = steps[account.step]
    run = run_of(step)
    wanted = shape(snapshot_of(step), account, range(run.network.m))

    def find(part: Run, ids: Sequence[int]) -> Sighting | None:
        head = ids.index(account.head)
        for now in snapshots(part):
            if now.phase == step.phase and head in now.previous_names:
                (found,) = (one for one in find_accounts(now) if one.head == head)
                if shape(now, found, ids) == wanted:
                    return Sighting(now.index, found.snake)
        return None

    rivals = (one.head for one in step.accounts if one.snake in account.by)
    needed = frozenset([account.head, *rivals, *account.route, *(end.arc for end in account.ends)])
    return Goal(run, needed, find, _with_their_past(steps[: account.step + 1], needed))


def _with_their_past(steps: Sequence[Step], arcs: frozenset[int]) -> tuple[int, ...]:
    """`arcs`, every arc that ever lowered one of their ends, and so on backwards."""
    network, found = run_of(steps[0]).network, set(arcs)
    waiting = {v for arc in arcs for v in (network.source[arc], network.target[arc])}
    seen: set[int] = set()
    while waiting:
        seen |= waiting
        lowering = {via[v] for via in map(lowered_in, steps) for v in waiting if v in via}
        found |= lowering
        waiting = {network.source[arc] for arc in lowering} - seen
    return tuple(sorted(found))


def claim_goal(run: Run, claim: Claim) -> Goal:
    """The claim still fails, at any step."""

    def find(part: Run, _ids: Sequence[int]) -> Sighting | None:
        failure = first_failures([claim], snapshots(part)).get(claim.id)
        return Sighting(failure.step, None) if failure else None

    return Goal(run, frozenset(), find)


class Form(IntEnum):
    """How a set of arcs becomes a graph. The first form in which the event happens is used.

    Ties between snakes depend on the order of the vertices, and the improved variant's c on the graph's size.
    """

    PLAIN = 0  # as an edge list reads back: the arcs' ends, in order of appearance
    ORDERED = 1  # those, in the whole graph's order
    PADDED = 2  # and beside them enough useless vertices and loops to keep c
    ALL_VERTICES = 3


PADS_PAST = 100  # arcs. Without padding, c can keep a larger graph from shrinking to a size that anyone can read.


class Padding(NamedTuple):
    vertices: int = 0
    loops: int = 0  # of weight 1, on the first of those vertices


@dataclass(frozen=True)
class Bookmark:
    """All that the search needs to go on, so that it can be stopped anywhere and taken up again."""

    arcs: tuple[int, ...]
    form: Form
    batch: int  # arcs that are taken out together; 0 once the search is over
    at: int = 0  # the next batch's place among the arcs that may go
    confirmed: int = 0  # single arcs in a row that could not go


@dataclass(frozen=True)
class Shrunk:
    arcs: tuple[int, ...]
    vertices: tuple[int, ...]  # in the order in which the subgraph must number them
    padding: Padding
    sighting: Sighting


def look(goal: Goal, arcs: Sequence[int], form: Form) -> Shrunk | None:
    """Rerun on a subgraph. None if the event does not happen there."""
    network = goal.run.network
    vertices = list(dict.fromkeys(v for arc in arcs for v in (network.source[arc], network.target[arc])))
    if form != Form.PLAIN:
        vertices = list(range(network.n)) if form == Form.ALL_VERTICES else sorted(vertices)
    n, number = len(vertices), {v: i for i, v in enumerate(vertices)}
    padding = _padding(n, len(arcs), goal.run.c) if form == Form.PADDED else Padding()
    rows = [(number[network.source[arc]], number[network.target[arc]], network.weight[arc]) for arc in arcs]
    part = Network.from_arcs(range(n + padding.vertices), rows + [(n, n, 1)] * padding.loops)
    sighting = goal.find(Run(part, goal.run.variant, goal.run.short_names), arcs)
    return Shrunk(tuple(arcs), tuple(vertices), padding, sighting) if sighting else None


def _padding(n: int, m: int, c: int) -> Padding:
    options = (Padding(k, max(0, math.ceil((n + k) * math.log2(n + k) / c) - m)) for k in count(1))
    return next(one for one in options if expansions("improved", n + one.vertices, m + one.loops) == c)


def shrink(goal: Goal, bookmark: Bookmark | None = None) -> Iterator[Bookmark]:
    """Yields after each try. The last one has `batch` 0, and `look` gives its subgraph."""
    if bookmark is None:
        yield (bookmark := _start(goal))
    while bookmark.batch:
        yield (bookmark := _advance(goal, bookmark))


def _start(goal: Goal) -> Bookmark:
    arcs, form = goal.likely, _first_form(goal, goal.likely, Form.ALL_VERTICES) if goal.likely else None
    if form is None:
        arcs = tuple(range(goal.run.network.m))
        # Unpadded, the search would stop as soon as one arc fewer changes c.
        form = (
            Form.PADDED if _pads(goal) and look(goal, arcs, Form.PADDED) else _first_form(goal, arcs, Form.ALL_VERTICES)
        )
    return Bookmark(arcs, Form.ALL_VERTICES if form is None else form, max(1, len(arcs) // 2))


def _pads(goal: Goal) -> bool:
    return goal.run.variant == "improved" and goal.run.network.m > PADS_PAST


def _first_form(goal: Goal, arcs: Sequence[int], before: Form) -> Form | None:
    forms = (form for form in Form if form < before and (form != Form.PADDED or _pads(goal)))
    return next((form for form in forms if look(goal, arcs, form)), None)


def _advance(goal: Goal, now: Bookmark) -> Bookmark:
    optional = [arc for arc in now.arcs if arc not in goal.needed]
    if now.confirmed >= len(optional):
        plainer = _first_form(goal, now.arcs, now.form)
        return replace(now, batch=0) if plainer is None else Bookmark(now.arcs, plainer, 1)
    if now.at >= len(optional):
        return replace(now, batch=max(1, min(now.batch, len(optional)) // 2), at=0)
    out = set(optional[now.at : now.at + now.batch])
    rest = tuple(arc for arc in now.arcs if arc not in out)
    if look(goal, rest, now.form):
        return replace(now, arcs=rest, confirmed=0)
    return replace(now, at=now.at + now.batch, confirmed=now.confirmed + (now.batch == 1))

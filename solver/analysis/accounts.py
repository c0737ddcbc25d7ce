"""Accounts: what each snake did in one Expand or Connect, and who stopped it.

A step is a race. Every vertex that falls in it falls because of exactly one snake: the one whose head starts the chain
of relaxations that reached it. That snake *owns* the vertex, and its *debt* there is how far the vertex fell.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from solver.analysis.alone import Course
from solver.analysis.snapshot import Snapshot
from solver.exact import Exact

Outcome = Literal["caught", "stays", "overtaken", "connected", "expanded", "absorbed"]


@dataclass(frozen=True, slots=True)
class Raised:
    """The snake that last lowered an arc's target, and so raised the arc, and the step in which it did."""

    snake: str
    step: int


@dataclass(frozen=True, slots=True)
class End:
    """An arc out of a vertex that the snake owns, by which it lowered nothing."""

    arc: int
    # head: negative after the step. paid: it weighs at least the debt. outrun: its target was taken as low already.
    end: Literal["head", "paid", "outrun"]
    debt: Exact
    weight: Exact  # reduced, before the step
    by: str | None = None  # if outrun, the owner of its target, which may be the snake itself
    raised: Raised | None = None  # if paid, and it could pay only because its target had fallen earlier


@dataclass(frozen=True, slots=True)
class Meeting:
    """An arc of the route, or a new head, that was the head of `snake` before this step or when the iteration began."""

    arc: int
    snake: str


@dataclass(frozen=True)
class Account:
    """What one snake did in one step. It leaves no heir exactly when it is caught, overtaken or absorbed."""

    step: int
    snake: str
    head: int  # before the step
    outcome: Outcome
    by: tuple[str, ...]  # the snakes that caught or overtook it
    heirs: tuple[str, ...]  # the snakes on its new heads
    route: tuple[int, ...]  # the arcs by which it lowered vertices, each after the one that leads to it
    met: tuple[Meeting, ...]
    ends: tuple[End, ...]

    @cached_property
    def alone(self) -> tuple[int, ...] | None:
        """If overtaken, the heads that it would have had no other snake moved. It takes a search, so it is lazy."""
        course: Course | None = vars(self).get("_course")
        return course.solo(self.head).heads if course else None


def find_accounts(now: Snapshot) -> tuple[Account, ...]:
    """One for each snake that was alive before the step, by head. Linear in the arcs out of the vertices that fell."""
    owned: dict[int, list[int]] = {}
    for v, head in now.owner.items():
        owned.setdefault(head, []).append(v)
    accounts = tuple(_account(now, head, owned.get(head, [])) for head in now.previous_names)
    for account in accounts:
        if account.outcome == "overtaken":
            vars(account)["_course"] = now.course  # not a field, which `dataclasses.asdict` would copy whole
    return accounts


def _account(now: Snapshot, head: int, owned: list[int]) -> Account:
    network, before, owner = now.run.network, now.previous_names, now.owner
    name = before[head]
    if not owned:
        if network.source[head] in owner:
            return Account(now.index, name, head, "caught", (before[owner[network.source[head]]],), (), (), (), ())
        if head in now.names:
            return Account(now.index, name, head, "stays", (), (name,), (), (), ())
        return Account(now.index, name, head, "overtaken", (before[owner[network.target[head]]],), (), (), (), ())

    route, ends = [now.via[v] for v in owned], _ends(now, owned)
    heads = sorted(end.arc for end in ends if end.end == "head")
    met = []
    past_a_meeting: set[int] = set()  # the arcs that it met, and those that it came to afterwards
    for arc in (*route[1:], *heads):
        if other := before.get(arc) or now.adjusted_names.get(arc):
            met.append(Meeting(arc, other))
        if other or now.via[network.source[arc]] in past_a_meeting:
            past_a_meeting.add(arc)

    outcome: Outcome
    if heads:
        outcome, by = "expanded" if past_a_meeting.isdisjoint(heads) else "connected", {}
    else:
        by = {end.by: None for end in ends if end.by and end.by != name}
        outcome = "overtaken" if by else "absorbed"
    heirs = tuple(now.names[arc] for arc in heads)
    return Account(now.index, name, head, outcome, tuple(by), heirs, tuple(route), tuple(met), tuple(ends))


def _ends(now: Snapshot, owned: list[int]) -> list[End]:
    network, old, new = now.run.network, now.previous.potential, now.reduced.potential
    exact, ends = network.exact, []
    for x in owned:
        debt = old[x] - new[x]
        exact_debt = exact(debt)
        for arc in network.arcs_out[x]:
            y = network.target[arc]
            if now.via.get(y) == arc:
                continue
            weight = network.weight[arc] + old[x] - old[y]
            if arc in now.names:
                ends.append(End(arc, "head", exact_debt, exact(weight)))
            elif weight >= debt:
                earlier = now.last_owners[y] if new[x] + network.weight[arc] < 0 else None
                ends.append(End(arc, "paid", exact_debt, exact(weight), None, Raised(*earlier) if earlier else None))
            else:
                ends.append(End(arc, "outrun", exact_debt, exact(weight), now.previous_names[now.owner[y]]))
    return ends

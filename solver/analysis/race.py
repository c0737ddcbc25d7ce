"""One Expand or Connect seen whole: its accounts, and how they bear on each other. Vertices are given by number."""

from dataclasses import dataclass
from functools import cached_property

from solver.analysis.accounts import Account, Meeting
from solver.analysis.alone import Solo
from solver.analysis.snapshot import Departure
from solver.analysis.step import Step, snapshot_of, table_of
from solver.exact import Exact
from solver.search import path_to


@dataclass(frozen=True)
class Shortening:
    """A snake that comes out of a step shorter than it went in."""

    heir: str
    before: int  # lengths
    after: int
    arc: int | None  # of the old tail, which is now a head; None if part of the tail has closed into a zero cycle
    by: str | None  # the snake that lowered that arc's source


class Race:
    def __init__(self, step: Step):
        self._now = snapshot_of(step)
        self._network = self._now.run.network
        self.accounts = {account.snake: account for account in step.accounts}

    def before(self, arc: int) -> Exact:
        """The reduced weight before the step."""
        return self._network.exact(self._now.previous.of(arc))

    def after(self, arc: int) -> Exact:
        return self._network.exact(self._now.reduced.of(arc))

    def weight(self, arc: int) -> Exact:
        """ℓ: the reduced weight when the iteration began."""
        return self._network.exact(self._now.adjusted.of(arc))

    def fall(self, v: int) -> Exact:
        return self._network.exact(self._now.previous.potential[v] - self._now.reduced.potential[v])

    def owner(self, v: int) -> str | None:
        """The snake that lowered `v`, if any did."""
        head = self._now.owner.get(v)
        return None if head is None else self._now.previous_names[head]

    def route_to(self, v: int) -> list[int]:
        """The arcs from its owner's head to `v`."""
        return path_to(v, self._now.via, self._network.source)

    def may_cross(self, arc: int) -> bool:
        """Is the arc one that this procedure relaxes?"""
        return self._now.course.may_cross(arc)

    def height_before(self, v: int) -> Exact:
        """The potential before the step."""
        return self._network.exact(self._now.previous.potential[v])

    def solo(self, account: Account) -> Solo:
        """What it would have done, had no other snake moved."""
        return self._now.course.solo(account.head)

    def departure(self, name: str) -> Departure | None:
        """How and when a snake that began this iteration has gone, if it has before this step."""
        return self._now.departures.get(name)

    def new_heads(self, account: Account) -> dict[int, str]:
        """Its heirs, by head."""
        heads = sorted(end.arc for end in account.ends if end.end == "head") or [account.head]
        return dict(zip(heads, account.heirs, strict=False))

    def beyond(self, account: Account, arc: int) -> set[int]:
        """The vertices that it lowers by way of `arc`."""
        source = self._network.source
        target = self._network.target
        found: set[int] = set()
        for one in account.route:
            if one == arc or source[one] in found:
                found.add(target[one])
        return found

    def last_stops(self, account: Account) -> list[int]:
        """The vertices at which its route ends, those furthest from its head first."""
        source = self._network.source
        target = self._network.target
        depth: dict[int, int] = {}
        for arc in account.route:
            depth[target[arc]] = depth.get(source[arc], 0) + 1
        return sorted(depth.keys() - {source[arc] for arc in account.route}, key=lambda v: (-depth[v], v))

    def lost_arcs(self, account: Account) -> list[int]:
        """The arcs over which it would have passed on a debt, had another snake not taken their targets as low."""
        if account.outcome == "overtaken" and not account.route:
            return [account.head]
        return [end.arc for end in account.ends if end.by not in (None, account.snake)]

    def was_head(self, arc: int) -> bool:
        """Just before this step, as opposed to only when the iteration began."""
        return arc in self._now.previous_names

    def on_head(self, arc: int) -> Account:
        """The account of the snake whose head `arc` was, just before this step."""
        return self.accounts[self._now.previous_names[arc]]

    def connections(self, account: Account) -> list[Meeting]:
        """The meetings that make it `connected`: those on the way to an heir, or at one."""
        source = self._network.source
        via = self._now.via
        on_the_way: set[int] = set()
        arc: int | None
        for arc in self.new_heads(account):
            while arc is not None and arc not in on_the_way:
                on_the_way.add(arc)
                arc = via.get(source[arc])
        return [meeting for meeting in account.met if meeting.arc in on_the_way]

    def began_on(self, account: Account) -> int | None:
        """The head that it, or its forebear, had when the iteration began. None if it leaves no heir."""
        return next((self._now.descent[head] for head in self.new_heads(account)), None)

    def beaten_by(self, name: str) -> list[Account]:
        """The snakes that it caught or overtook."""
        return self._beaten.get(name, [])

    def followers_of(self, name: str) -> list[tuple[Account, Meeting]]:
        """The other snakes that connected where this one's head was when the iteration began."""
        return self.followed.get(name, [])

    def hangs_on_a_tie(self, account: Account) -> bool:
        """Would it and another snake have taken some vertex equally low? Then the order of the scans chose."""
        return account.snake in self._tied

    def shortening(self, account: Account) -> Shortening | None:
        now = self._now
        heads = self.new_heads(account)
        head = min(heads, key=now.reduced.length, default=None)
        if head is None or now.reduced.length(head) >= now.previous.length(account.head):
            return None
        # The head's source has not fallen, so the last arc of the tail that is no longer zero is negative.
        arc = next((arc for arc in reversed(now.previous.tail(account.head)) if now.reduced.of(arc)), None)
        by = None if arc is None else self.owner(self._network.source[arc])
        return Shortening(heads[head], now.previous.length(account.head), now.reduced.length(head), arc, by)

    @cached_property
    def _beaten(self) -> dict[str, list[Account]]:
        beaten: dict[str, list[Account]] = {}
        for account in self.accounts.values():
            for name in account.by:
                beaten.setdefault(name, []).append(account)
        return beaten

    @cached_property
    def followed(self) -> dict[str, list[tuple[Account, Meeting]]]:
        """`followers_of`, for each snake that has any."""
        followers: dict[str, list[tuple[Account, Meeting]]] = {}
        for account in self.accounts.values():
            for meeting in self.connections(account) if account.outcome == "connected" else ():
                if not self.was_head(meeting.arc) and meeting.arc != self.began_on(account):
                    followers.setdefault(meeting.snake, []).append((account, meeting))
        return followers

    @cached_property
    def _tied(self) -> set[str | None]:
        tied: set[str | None] = set()
        for account in self.accounts.values():
            for arc in self.lost_arcs(account):
                if not self.after(arc) and self.may_cross(arc):
                    tied |= {account.snake, self.owner(self._network.target[arc])}
        return tied


def race_of(step: Step) -> Race:
    """It is cached like the step's other tables."""
    return table_of(step, "_race", Race)

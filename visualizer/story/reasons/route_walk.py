"""The part of the working that follows a snake along its route, and tells each thing where it happens."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from solver import Account, End, Meeting
from visualizer.core.spelling import count
from visualizer.story.reasons.moves import beaten, is_back, last_arc, main_connection
from visualizer.story.reasons.reason_builder import Lines, ReasonBuilder
from visualizer.story.reasons.vanishing import TOLD, dead_end, joint_heads, joint_stops, losses, most_told, raising
from visualizer.story.words import listing, snake

MOST_ASIDES = 2  # snakes that it overtakes, or old heads; more are only named, as their own reasons have the sums
MOST_NAMED = 12


class Happening(NamedTuple):
    vertex: int
    is_on_leaving: bool  # it happens on an arc out of the vertex, and not as the snake arrives there
    tell: Callable[[], Lines]


class RouteWalk:
    """The branch that the lead tells of comes first. Of each kind of happening a few are told, and the rest counted."""

    def __init__(self, builder: ReasonBuilder, account: Account):
        self._builder = builder
        self._account = account
        self._race = builder.race
        self._words = builder.words
        self._source = builder.words.network.source
        self._target = builder.words.network.target
        last = last_arc(self._race, account)
        self._main_branch = {*self._race.route_to(self._source[last]), last}
        self._untold: Lines = []  # a line for each kind that has more than is told

    def lines(self) -> Lines:
        kinds = (self._catches, self._wins, self._old_heads, self._new_heads, self._losses, self._endings)
        happenings = [happening for kind in kinds for happening in kind()]
        happenings.sort(key=self._place_on_route)
        return [line for happening in happenings for line in happening.tell()] + self._untold

    def _place_on_route(self, happening: Happening) -> tuple[list[tuple[bool, int]], bool]:
        route = self._race.route_to(happening.vertex)
        return [(arc not in self._main_branch, arc) for arc in route], happening.is_on_leaving

    # Other snakes.

    def _catches(self) -> Iterator[Happening]:
        caught = self._caught()
        for other in caught[:TOLD]:
            tell = partial(self._catch, other)
            if other.head in self._account.route:
                yield Happening(self._target[other.head], False, tell)
            else:
                yield Happening(self._source[other.head], True, tell)
        self._name_untold("It also catches", caught[TOLD:])

    def _caught(self) -> list[Account]:
        caught = beaten(self._race, self._account, "caught")
        return sorted(caught, key=lambda other: other.head not in self._main_branch)

    def _catch(self, other: Account) -> Lines:
        *route, sums = self._builder.catching(other)
        return [*route, f"It connects to {snake(other.snake)}: {sums}"]

    def _wins(self) -> Iterator[Happening]:
        overtaken = beaten(self._race, self._account, "overtaken")
        if len(overtaken) > MOST_ASIDES:
            self._name_untold("It also overtakes", overtaken)
            return
        for other in overtaken:
            lost = self._race.lost_arcs(other)
            arc = next(arc for arc in lost if self._race.owner(self._target[arc]) == self._account.snake)
            yield Happening(self._target[arc], False, partial(self._win, other, arc))

    def _win(self, other: Account, arc: int) -> Lines:
        route = self._builder.route(self._target[arc])
        return [*route, f"It overtakes {snake(other.snake)}: {self._builder.overtaking(other.snake, arc)}."]

    def _name_untold(self, start: str, others: list[Account]) -> None:
        if others:
            self._untold.append(f"{start} {listing([other.snake for other in others], snake, most=MOST_NAMED)}.")

    def _old_heads(self) -> Iterator[Happening]:
        account = self._account
        main = [main_connection(self._race, account)] if account.outcome == "connected" else []
        met = [meeting for meeting in dict.fromkeys([*main, *account.met]) if not self._race.was_head(meeting.arc)]
        for meeting in met[: 1 + MOST_ASIDES]:
            yield Happening(self._source[meeting.arc], True, partial(self._old_head, meeting))

    def _old_head(self, meeting: Meeting) -> Lines:
        builder = self._builder
        route = builder.route(self._source[meeting.arc])
        text = f"{builder.following(self._account.snake, meeting)}."
        if not is_back(self._race, self._account, meeting):
            text += builder.whereabouts(meeting.snake)
        return [*route, text]

    # Where its branches end.

    def _new_heads(self) -> Iterator[Happening]:
        heads = self._race.new_heads(self._account)
        most = most_told(len(heads))
        for arc in list(heads)[:most]:
            yield Happening(self._source[arc], True, partial(self._new_head, arc, heads[arc]))
        if len(heads) > most:
            self._untold.append(f"It has {len(heads) - most:,} more heirs.")

    def _new_head(self, arc: int, heir: str) -> Lines:
        builder = self._builder
        route = builder.route(self._source[arc])
        builder.show([arc], self._account.snake)
        return [*route, f"{builder.becomes(arc)}{builder.helped(arc)}, and is the head of {snake(heir)}."]

    def _losses(self) -> Iterator[Happening]:
        if self._account.outcome != "overtaken":
            return
        lost = list(dict.fromkeys([last_arc(self._race, self._account), *losses(self._builder, self._account)]))
        for arc in lost[:TOLD]:
            yield Happening(self._source[arc], True, partial(self._loss, arc))
        if len(lost) > TOLD:
            self._untold.append(f"It loses on {count(len(lost) - TOLD, 'more arc')} in the same way.")

    def _loss(self, arc: int) -> Lines:
        builder = self._builder
        return [
            *builder.route(self._source[arc]),
            *builder.route(self._target[arc]),
            f"{builder.overtaking(self._account.snake, arc)}.",
            f"So {builder.becomes(arc)}, which is not negative.",
        ]

    def _endings(self) -> Iterator[Happening]:
        if self._account.heirs:
            return self._ends_of_joined_branches()
        return self._payments_and_dead_ends()

    def _ends_of_joined_branches(self) -> Iterator[Happening]:
        """A snake that lives on has its other branches left out, unless it has been said to connect on them."""
        ending = [other for other in self._caught()[:TOLD] if not joint_heads(self._builder, other)]
        ends = [x for other in ending for x in joint_stops(self._builder, other)[:1]]
        for x in dict.fromkeys(ends):
            yield Happening(x, True, partial(self._dead_end, x))

    def _payments_and_dead_ends(self) -> Iterator[Happening]:
        account = self._account
        stops = self._race.last_stops(account)
        paid = self._paid(stops)
        most = most_told(len(paid))
        for end in paid[:most]:
            yield Happening(self._source[end.arc], True, partial(self._payment, end))
        if len(paid) > most:
            self._untold.append(f"{len(paid) - most:,} more arcs pay its debt in the same way.")

        explained = {self._source[arc] for arc in [*(end.arc for end in paid), *self._race.lost_arcs(account)]}
        dead_ends = [x for x in stops if x not in explained]
        for x in dead_ends[:TOLD]:
            yield Happening(x, True, partial(self._dead_end, x))
        if len(dead_ends) > TOLD:
            self._untold.append(f"It has {count(len(dead_ends) - TOLD, 'more dead end')}.")

    def _paid(self, stops: list[int]) -> list[End]:
        """The arcs that pay. First comes the lightest at the end of each branch, and then any that was raised."""
        paid = sorted((end for end in self._account.ends if end.end == "paid"), key=lambda end: end.weight - end.debt)
        lightest = {self._source[end.arc]: end for end in reversed(paid)}
        at_stops = [lightest[x] for x in stops if x in lightest]
        return list(dict.fromkeys([*at_stops, *(end for end in paid if end.raised), *paid]))

    def _payment(self, end: End) -> Lines:
        builder = self._builder
        route = builder.route(self._source[end.arc])
        builder.stop(end.arc)
        debt = self._words.number(end.debt)
        pays = f"{builder.weighed(end.arc)} pays the debt of {debt}, and becomes {builder.new_weight(end.arc)}"
        why = [raising(builder, self._account, end)] if end.raised else []
        return [*route, f"{pays}{builder.helped(end.arc)}.", *why]

    def _dead_end(self, x: int) -> Lines:
        return [*self._builder.route(x), f"There it ends: {dead_end(self._builder, self._account, x)}."]

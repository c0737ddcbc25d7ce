"""The lead of a reason: the paper's verb, the cause, and the one or two numbers that decide.

A lead is one sentence of at most about 20 words. Only two facts earn a second one: whether a rival mattered, and that
a joined snake ends in the same step. When a lead misleads, find a better sentence, and add no clause.
"""

from collections.abc import Callable

from solver import Account, End, Meeting
from solver.analysis import Outcome
from visualizer.story.reasons.moves import is_back, joined, last_arc, main_connection
from visualizer.story.reasons.reason_builder import ReasonBuilder
from visualizer.story.reasons.vanishing import joint_heads, joint_stops, show_life_alone
from visualizer.story.words import listing, snake

MOST_LIT_BRANCHES = 8


def lead(builder: ReasonBuilder, account: Account) -> str:
    builder.show([account.head], account.snake)
    return _LEADS[account.outcome](builder, account)


# A snake that lives on.


def _expanded(builder: ReasonBuilder, account: Account) -> str:
    name = snake(account.snake)
    heads = _show_new_heads(builder, account)
    # It met no head on the way, so it crossed only zero arcs, and brings the same debt to each new head.
    debt = builder.fall(builder.words.network.source[heads[0]])
    if len(heads) == 1:
        arc = builder.words.arc(heads[0])
        weighed = builder.weighed(heads[0])
        return f"{name} expands: its debt of {debt} is more than {weighed} can pay, so {arc} turns negative."
    arcs = " or ".join(map(builder.weighed, heads)) if len(heads) == 2 else f"any of {len(heads):,} arcs"
    return f"{name} expands and splits: its debt of {debt} is more than {arcs} can pay."


def _connected(builder: ReasonBuilder, account: Account) -> str:
    race = builder.race
    heads = _show_new_heads(builder, account)
    meeting = main_connection(race, account)
    builder.show_way_to(meeting.arc)
    if is_back(race, account, meeting):
        return _round_a_cycle(builder, account, meeting)
    if race.was_head(meeting.arc):
        return _catching(builder, account, heads)
    return _at_an_old_head(builder, account, meeting, heads)


def _round_a_cycle(builder: ReasonBuilder, account: Account, meeting: Meeting) -> str:
    whose = "its own" if meeting.snake == account.snake else f"{snake(meeting.snake)}'s"
    arc = builder.old_head(meeting)
    return (
        f"{snake(account.snake)} connects to {whose} old head, {arc}: it has gone all the way round a negative cycle."
    )


def _catching(builder: ReasonBuilder, account: Account, heads: list[int]) -> str:
    words = builder.words
    race = builder.race
    name = snake(account.snake)
    caught = [meeting for meeting in race.connections(account) if race.was_head(meeting.arc)]
    for meeting in caught[:MOST_LIT_BRANCHES]:
        builder.show_way_to(meeting.arc)
    if len(caught) > 1:
        others = _few([meeting.snake for meeting in caught])
        return f"{name} connects to {others}: it takes over their debts, and {_goes_on(builder, heads)}."
    arc = caught[0].arc
    other = snake(caught[0].snake)
    start = f"{name} connects to {other} at {builder.at(words.network.source[arc])}"
    if heads == [arc]:
        debt = builder.fall(words.network.source[arc])
        return f"{start}: it brings a debt of {debt}, and takes over {other}'s head, {words.arc(arc)}."
    return (
        f"{start}: it takes over {other}'s debt of {words.number(-race.before(arc))}, and {_goes_on(builder, heads)}."
    )


def _at_an_old_head(builder: ReasonBuilder, account: Account, meeting: Meeting, heads: list[int]) -> str:
    name = snake(account.snake)
    old_heads = [one for one in builder.race.connections(account) if one.arc in heads]
    if len(old_heads) == len(heads) > 1:
        for one in old_heads[:MOST_LIT_BRANCHES]:
            builder.old_head(one)
        others = _few([one.snake for one in old_heads])
        return f"{name} connects to the old heads of {others}, and splits: its debt turns those arcs negative again."
    builder.old_head(meeting)
    debt = builder.fall(builder.words.network.source[meeting.arc])
    start = f"{name} connects to {snake(meeting.snake)}'s old head"
    if heads == [meeting.arc]:
        return f"{start}: it brings a debt of {debt}, which turns {builder.weighed(meeting.arc)} negative again."
    return f"{start}, {builder.weighed(meeting.arc)}: it brings a debt of {debt}, and {_goes_on(builder, heads)}."


def _stays(builder: ReasonBuilder, account: Account) -> str:
    name = snake(account.snake)
    head = builder.words.arc(account.head)
    return f"{name} stays: Connect cannot cross its head {head}, which was negative when this iteration began."


def _show_new_heads(builder: ReasonBuilder, account: Account) -> list[int]:
    heads = list(builder.race.new_heads(account))
    for arc in heads[:MOST_LIT_BRANCHES]:
        builder.show_way_to(arc)
    return heads


def _goes_on(builder: ReasonBuilder, heads: list[int]) -> str:
    if len(heads) == 1:
        return f"moves on to {builder.words.arc(heads[0])}"
    return "splits in two" if len(heads) == 2 else f"splits into {len(heads):,} snakes"


def _few(names: list[str]) -> str:
    return listing(names, snake) if len(names) <= 2 else f"{len(names):,} snakes"


# A snake that is gone.


def _caught(builder: ReasonBuilder, account: Account) -> str:
    words = builder.words
    race = builder.race
    catcher = race.accounts[account.by[0]]
    u = words.network.source[account.head]
    builder.show(race.route_to(u), catcher.snake)
    if len(catcher.heirs) > 1:  # only its heirs' names are left on the picture
        builder.mark_arrival(u)
    text = (
        f"{snake(account.snake)} is caught: {snake(catcher.snake)} connects from behind at {builder.at(u)}, "
        "and takes over its debt."
    )
    if not catcher.heirs:
        return f"{text} The joined snake then vanishes."
    if joint_heads(builder, account):
        return text
    return f"{text} {_end_of_joint_debt(builder, account, catcher)}"


def _end_of_joint_debt(builder: ReasonBuilder, caught: Account, catcher: Account) -> str:
    """For a catcher that lives on, but only along another branch."""
    race = builder.race
    network = builder.words.network
    stops = joint_stops(builder, caught)
    x = stops[0] if stops else network.source[caught.head]
    builder.show(race.route_to(x), catcher.snake)
    ends = [end for end in catcher.ends if network.source[end.arc] == x and (stops or end.arc == caught.head)]
    if lost := [end for end in ends if end.by not in (None, catcher.snake)]:
        builder.stop(lost[0].arc)
        return f"The joint debt then loses to {snake(lost[0].by or '')}'s."
    if stops and (paid := _paid_at(builder, catcher, x)):
        return f"Then {builder.stop(paid[0].arc)} pays the joint debt."
    return "The joint debt then has nowhere to go."


def _vanishes(builder: ReasonBuilder, account: Account) -> str:
    """The paper has a snake connect even if it then vanishes."""
    others = joined(builder.race, account)
    if not others:
        return f"{snake(account.snake)} vanishes"
    for meeting in [meeting for meeting in account.met if meeting.snake in others][:MOST_LIT_BRANCHES]:
        builder.show_way_to(meeting.arc)
    return f"{snake(account.snake)} connects to {_few(others)}, then vanishes"


def _overtaken(builder: ReasonBuilder, account: Account) -> str:
    race = builder.race
    target = builder.words.network.target
    lost = race.lost_arcs(account)
    for arc in lost[:MOST_LIT_BRANCHES]:
        builder.show_way_to(arc)
        builder.show(race.route_to(target[arc]), race.owner(target[arc]))
        builder.mark_arrival(target[arc])
        builder.stop(arc)
        builder.at(target[arc])
    places = list(dict.fromkeys(target[arc] for arc in lost))
    if len(places) > 1:
        where = listing(places, builder.at) if len(places) == 2 else f"{len(places):,} vertices"
        cause = f"it is overtaken at {where}, by {_few(list(account.by))}"
    else:
        cause = _lost_race(builder, account, last_arc(race, account))
    show_life_alone(builder, account, most=1)
    name = snake(account.snake)
    verdict = f"Alone, {name} would have survived." if account.alone else f"Even alone, {name} would have vanished."
    return f"{_vanishes(builder, account)}: {cause}. {verdict}"


def _lost_race(builder: ReasonBuilder, account: Account, arc: int) -> str:
    v = builder.words.network.target[arc]
    rival = snake(builder.race.owner(v) or "")
    lowers = f"lowers {builder.at(v)} by {builder.fall(v)}"
    if not builder.race.after(arc):
        return f"it ties with {rival}, which {lowers} first"
    debt = builder.words.number(builder.debt_over(arc))
    return f"{rival} {lowers}, and {snake(account.snake)} would pass on only {debt}"


def _absorbed(builder: ReasonBuilder, account: Account) -> str:
    stops = builder.race.last_stops(account)
    for x in stops[:MOST_LIT_BRANCHES]:
        builder.show(builder.race.route_to(x), account.snake)
    cause = _end_of_branches(builder, account, stops) if len(stops) > 1 else _end_of_route(builder, account, stops[0])
    return f"{_vanishes(builder, account)}: {cause}."


def _end_of_route(builder: ReasonBuilder, account: Account, x: int) -> str:
    ways_on = len(builder.words.network.arcs_out[x])
    paid = _paid_at(builder, account, x)
    place = builder.at(x)
    if not ways_on:
        return f"it carries {_debt(builder, account, x)} to {place}, and no arc leaves {place}"
    if not paid:
        return f"every arc out of {place} leads back to where it has already been"
    for end in paid[:MOST_LIT_BRANCHES]:
        builder.stop(end.arc)
    payer = builder.weighed(paid[0].arc)
    pays = f"pays {_debt(builder, account, x)}"
    if len(paid) < ways_on:
        return f"it stops at {place}, where {payer} {pays}"
    if ways_on == 1:
        return f"the only arc out of {place}, {payer}, {pays}"
    return f"even the lightest arc out of {place}, {payer}, {pays}"


def _end_of_branches(builder: ReasonBuilder, account: Account, stops: list[int]) -> str:
    for x in stops[:MOST_LIT_BRANCHES]:
        builder.at(x)
        for end in _paid_at(builder, account, x)[:1]:
            builder.stop(end.arc)
    arcs_out = builder.words.network.arcs_out
    if not any(arcs_out[x] for x in stops):
        tips = " or ".join(map(builder.at, stops)) if len(stops) == 2 else f"any of its {len(stops):,} ends"
        return f"its route forks, and no arc leaves {tips}"
    branches = "both branches of its route" if len(stops) == 2 else f"all {len(stops):,} branches of its route"
    x = stops[0]
    if paid := _paid_at(builder, account, x):
        return f"{branches} end, one where {builder.weighed(paid[0].arc)} pays a debt of {builder.fall(x)}"
    dead_end = "where it can only go back" if arcs_out[x] else "which no arc leaves"
    return f"{branches} end, one at {builder.at(x)}, {dead_end}"


def _paid_at(builder: ReasonBuilder, account: Account, x: int) -> list[End]:
    """The arcs out of `x` that pay its debt, the lightest first."""
    source = builder.words.network.source
    paid = [end for end in account.ends if end.end == "paid" and source[end.arc] == x]
    return sorted(paid, key=lambda end: end.weight)


def _debt(builder: ReasonBuilder, account: Account, x: int) -> str:
    """Its debt at `x`. That is not its head's weight if it has taken on another debt, or paid some on the way."""
    race = builder.race
    debt = builder.fall(x)
    if any(map(race.was_head, race.route_to(x)[1:])):
        return f"the joint debt of {debt}"
    if race.fall(x) < -race.before(account.head):
        return f"the last {debt} of its debt"
    return f"its debt of {debt}"


_LEADS: dict[Outcome, Callable[[ReasonBuilder, Account], str]] = {
    "expanded": _expanded,
    "connected": _connected,
    "stays": _stays,
    "caught": _caught,
    "overtaken": _overtaken,
    "absorbed": _absorbed,
}

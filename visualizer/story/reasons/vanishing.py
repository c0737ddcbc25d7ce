"""What completes the reason of a snake that vanishes: would it have anyway, and why could an arc pay?"""

from collections.abc import Collection
from itertools import dropwhile

from solver import Account, End
from solver.analysis import path_to
from visualizer.story.reasons.reason_builder import Lines, ReasonBuilder
from visualizer.story.words import listing, snake, snake_in

TOLD = 3  # of any one kind of thing; the rest are counted


def most_told(things: int) -> int:
    """To count one more takes as long as to name it."""
    return TOLD + (things == TOLD + 1)


def show_life_alone(builder: ReasonBuilder, account: Account, most: int) -> None:
    """Light where an overtaken snake would have gone, had no other moved: to its first few heads, or to its end."""
    source = builder.words.network.source
    solo = builder.race.solo(account)
    if not solo.fall:
        return
    for arc in solo.heads[:most]:
        builder.would([*path_to(source[arc], solo.via, source), arc])
        builder.trace(arc, account.snake, f"{account.snake} on its own")
    if not solo.heads:
        way, payer, _ = _end_alone(builder, account)
        builder.would(way if payer is None else [*way, payer])


def _end_alone(builder: ReasonBuilder, account: Account) -> tuple[list[int], int | None, int]:
    """For a snake that would have vanished alone: its way, the arc that would have paid, and how many ways it has."""
    race = builder.race
    network = builder.words.network
    solo = race.solo(account)
    passed = {network.source[arc] for arc in solo.via.values()}
    ways = sorted((path_to(v, solo.via, network.source) for v in solo.fall if v not in passed), key=len, reverse=True)
    # The way that matters goes past the place at which it was overtaken.
    way = next((way for way in ways if not set(race.lost_arcs(account)).isdisjoint(way)), ways[0])
    x = network.target[way[-1]]
    payers = (arc for arc in network.arcs_out[x] if race.before(arc) >= network.exact(solo.fall[x]))
    return way, min(payers, key=race.before, default=None), len(ways)


def on_its_own(builder: ReasonBuilder, account: Account) -> str:
    """What an overtaken snake would have done, had no other moved."""
    words = builder.words
    race = builder.race
    network = builder.words.network
    solo = race.solo(account)
    show_life_alone(builder, account, most=TOLD + 1)
    unrivalled = f"Had no other snake moved at all, {snake(account.snake)} would have"
    if not solo.fall:
        return f"{unrivalled} stayed where it was."
    if solo.heads:
        heads = listing(solo.heads, words.arc, most=TOLD + 1)
        return f"{unrivalled} lived on, with {'heads' if solo.heads[1:] else 'its head'} on {heads}."
    way, payer, branches = _end_alone(builder, account)
    x = network.target[way[-1]]
    if payer is not None:
        end = f"{builder.weighed(payer)} would have paid its debt of {words.number(network.exact(solo.fall[x]))}"
    else:
        end = _nowhere(words.place(x), network.arcs_out[x])
    taken = {account.head, *account.route}
    if onward := list(dropwhile(taken.__contains__, way)):
        carried = network.exact(solo.fall[network.source[onward[0]]])
        terms = [carried, *(-race.before(arc) for arc in onward if race.before(arc))]
        grown = f", which makes its debt {words.sum(terms)}" if terms[1:] else ""
        end = f"it would have run on over {words.path(onward)}{grown}, and {end}"
    alike = "; its other branches would have ended too" if branches > 1 else ""
    return f"{unrivalled} vanished too: {end}{alike}."


def losses(builder: ReasonBuilder, account: Account) -> list[int]:
    """The arcs on which it is overtaken. First those on the way to a head that it would have had on its own."""
    race = builder.race
    source = builder.words.network.source
    solo = race.solo(account)
    fatal = {arc for head in solo.heads[:TOLD] for arc in (*path_to(source[head], solo.via, source), head)}
    return sorted(race.lost_arcs(account), key=lambda arc: arc not in fatal)


def next_rival(builder: ReasonBuilder, account: Account) -> Lines:
    """Where it would have lived on alone, but its rivals were not the only snakes in its way to any of those heads."""
    words = builder.words
    race = builder.race
    network = builder.words.network
    solo = race.solo(account)

    def first_loss(head: int) -> int | None:
        way = (network.target[arc] for arc in path_to(network.source[head], solo.via, network.source))
        others = (v for v in way if race.owner(v) not in (None, account.snake, *account.by))
        return next((v for v in others if race.fall(v) > network.exact(solo.fall[v])), None)

    v = first_loss(solo.heads[0]) if solo.fall and solo.heads else None
    if v is None or any(first_loss(head) is None for head in solo.heads[1:]):
        return []
    rival = race.owner(v) or ""
    debt = words.number(network.exact(solo.fall[v]))
    builder.show(race.route_to(v), rival)
    return [
        f"Further on, {snake(rival)} is in its way too: {snake(account.snake)} would have brought a debt of {debt} "
        f"to {builder.at(v)}, but {snake(rival)} lowers {words.place(v)} by {builder.fall(v)}."
    ]


def each_other(builder: ReasonBuilder, account: Account) -> Lines:
    """Where its rival is overtaken by it in turn."""
    race = builder.race
    target = builder.words.network.target
    name = account.snake
    lines = []
    for other in (race.accounts[rival] for rival in account.by if name in race.accounts[rival].by):
        mine, theirs = (
            next(target[arc] for arc in race.lost_arcs(loser) if race.owner(target[arc]) == winner.snake)
            for winner, loser in ((account, other), (other, account))
        )
        lines.append(
            f"{snake(name)} and {snake(other.snake)} overtake each other: "
            f"{snake(other.snake)} wins {builder.at(theirs)}, and {snake(name)} wins {builder.at(mine)}. "
            "Both are true, as each vertex is a race of its own."
        )
    return lines[:1]


def raising(builder: ReasonBuilder, account: Account, end: End) -> str:
    """Why an arc weighs enough to pay, where that is an earlier step's doing."""
    words = builder.words
    network = builder.words.network
    raised = end.raised
    assert raised
    x = network.source[end.arc]
    y = network.target[end.arc]
    height = builder.race.height_before
    who = snake_in(raised.snake, raised.step) + " itself" * (raised.snake == account.snake)
    given = network.input_weight(end.arc)
    weighs = f"its input weight, {words.number(given)}"
    if height(x):
        weighs = f"its input weight plus {words.place(x)}'s potential before this step, {words.sum([given, height(x)])}"
    return (
        f"{builder.stop(end.arc)} can pay only because {words.place(y)} has fallen: {who} lowered {words.place(y)} to "
        f"{words.number(height(y))} in step {raised.step}. With {words.place(y)} at 0, the arc would weigh {weighs}."
    )


def _nowhere(name: str, out: Collection[int]) -> str:
    return f"the arcs from {name} lead only to where it has been already" if out else f"no arc leads on from {name}"


def _pays(builder: ReasonBuilder, account: Account, end: End) -> str:
    words = builder.words
    builder.show(builder.race.route_to(words.network.source[end.arc]), account.snake)
    builder.stop(end.arc)
    return f"{builder.weighed(end.arc)} pays a debt of {words.number(end.debt)}{builder.helped(end.arc)}"


def dead_end(builder: ReasonBuilder, account: Account, x: int) -> str:
    """Why a snake gets no further than `x`, one of its last stops."""
    network = builder.words.network
    here = [end for end in account.ends if network.source[end.arc] == x]
    builder.show(builder.race.route_to(x), account.snake)
    if lost := [end.arc for end in here if end.by not in (None, account.snake)]:
        return builder.overtaking(account.snake, lost[0])
    if paid := [end for end in here if end.end == "paid"]:
        return _pays(builder, account, min(paid, key=lambda end: end.weight))
    return _nowhere(builder.at(x), network.arcs_out[x])


def joint_heads(builder: ReasonBuilder, caught: Account) -> dict[int, str]:
    """The catcher's heirs that carry the debt of `caught`, by head. Its other branches have no part in that."""
    race = builder.race
    source = builder.words.network.source
    catcher = race.accounts[caught.by[0]]
    beyond = race.beyond(catcher, caught.head)
    heads = race.new_heads(catcher)
    return {arc: heir for arc, heir in heads.items() if arc == caught.head or source[arc] in beyond}


def joint_stops(builder: ReasonBuilder, caught: Account) -> list[int]:
    """The vertices at which the catcher's route ends, beyond the head of `caught`."""
    race = builder.race
    catcher = race.accounts[caught.by[0]]
    beyond = race.beyond(catcher, caught.head)
    return [x for x in race.last_stops(catcher) if x in beyond]


def joined_snake(builder: ReasonBuilder, caught: Account) -> Lines:
    """What becomes of the two debts."""
    words = builder.words
    race = builder.race
    source = builder.words.network.source
    catcher = race.accounts[caught.by[0]]
    if onward := joint_heads(builder, caught):
        for arc in list(onward)[:TOLD]:
            builder.show([*race.route_to(source[arc]), arc], catcher.snake)
        heirs = listing(list(onward), lambda arc: f"{snake(onward[arc])} on {words.arc(arc)}", most=TOLD)
        kept = [f"{builder.becomes(caught.head)}{builder.helped(caught.head)}."] if caught.head in onward else []
        return [*kept, f"The joined snake goes on as {heirs}."]
    beyond = race.beyond(catcher, caught.head)
    stops = joint_stops(builder, caught)
    route = builder.route(stops[0]) if stops else []
    if stops:
        end = f"at {builder.at(stops[0])}: {dead_end(builder, catcher, stops[0])}"
        end += "; its other branches end too" * (len(stops) > 1)
    elif race.owner(v := words.network.target[caught.head]) != catcher.snake:
        end = f"there: {builder.overtaking(catcher.snake, caught.head)}"
    else:
        end = f"there, as {snake(catcher.snake)} lowers {words.place(v)} by {builder.fall(v)} over another route"
    if catcher.heirs:
        fate = "lives on along another branch"
    elif any(source[arc] not in beyond and arc != caught.head for arc in race.lost_arcs(catcher)):
        fate = "is overtaken on another branch, and vanishes"
    else:
        fate = "vanishes"
    return [*route, f"The joint debt ends {end}. {snake(catcher.snake)} {fate}."]

"""What completes the reason of a snake that vanishes: would it have anyway, and why could an arc pay?"""

from collections.abc import Collection
from itertools import dropwhile

from solver import Account, End
from solver.analysis import path_to
from visualizer.story.telling import Telling
from visualizer.story.words import listing, snake, snake_in

TOLD = 3  # of any one kind of thing; the rest are counted


def on_its_own(telling: Telling, account: Account) -> str:
    """What an overtaken snake would have done, had no other moved."""
    words, race, network = telling.words, telling.race, telling.words.network
    solo = race.solo(account)
    if not solo.fall:
        return "On its own it would have stayed where it was."
    if solo.heads:
        for arc in solo.heads[: TOLD + 1]:
            telling.would([*path_to(network.source[arc], solo.via, network.source), arc])
            telling.trace(arc, account.snake, f"{account.snake} on its own")
        heads = listing(solo.heads, words.arc, most=TOLD + 1)
        return f"On its own it would have lived on, with {'heads' if solo.heads[1:] else 'its head'} on {heads}."
    passed = {network.source[arc] for arc in solo.via.values()}
    # Where it would have ended, past the place at which it was overtaken.
    ways = sorted((path_to(v, solo.via, network.source) for v in solo.fall if v not in passed), key=len, reverse=True)
    way = next((way for way in ways if not set(race.lost_arcs(account)).isdisjoint(way)), ways[0])
    x = network.target[way[-1]]
    debt, out = network.exact(solo.fall[x]), network.arcs_out[x]
    payer = min((arc for arc in out if race.before(arc) >= debt), key=race.before, default=None)
    telling.would(way if payer is None else [*way, payer])
    if payer is not None:
        end = f"{words.weighed(payer, race.before(payer))} would have paid its debt of {words.number(debt)}"
    else:
        end = f"no arc leads on from {words.place(x)}" + (", but to where it has been" if out else "")
    taken = {account.head, *account.route}
    if onward := list(dropwhile(taken.__contains__, way)):
        end = f"it would have run on over {words.path(onward)}, and {end}"
    alike = "; its other branches would have ended too" if len(ways) > 1 else ""
    return f"It would have vanished in this step anyway: {end}{alike}."


def each_other(telling: Telling, account: Account) -> list[str]:
    """Where its rival is overtaken by it in turn."""
    race, target, name = telling.race, telling.words.network.target, account.snake
    lines = []
    for other in (race.accounts[rival] for rival in account.by if name in race.accounts[rival].by):
        mine, theirs = (
            next(target[arc] for arc in race.lost_arcs(loser) if race.owner(target[arc]) == winner.snake)
            for winner, loser in ((account, other), (other, account))
        )
        lines.append(
            f"The two overtake each other: {snake(other.snake)} wins {telling.at(theirs)}, and {snake(name)} wins "
            f"{telling.at(mine)}. Both are true, as each vertex goes to whichever snake lowers it most."
        )
    return lines[:1]


def raising(telling: Telling, account: Account, end: End) -> str:
    """Why an arc weighs enough to pay, where that is an earlier step's doing."""
    words, network, raised = telling.words, telling.words.network, end.raised
    assert raised
    y, who = network.target[end.arc], snake_in(raised.snake, raised.step)
    return (
        f"{telling.stop(end.arc)} has the input weight {words.number(network.input_weight(end.arc))}, and can pay only "
        f"because {words.place(y)} has fallen: {who}{' itself' * (raised.snake == account.snake)} lowered it to "
        f"{words.number(telling.race.height_before(y))} in step {raised.step}."
    )


def paid_elsewhere(telling: Telling, account: Account, shown: Collection[End]) -> list[str]:
    """The other arcs out of its route that pay, by name."""
    words, source = telling.words, telling.words.network.source
    rest = sorted(
        (end for end in account.ends if end.end == "paid" and end not in shown), key=lambda end: end.weight - end.debt
    )

    def pays(end: End) -> str:
        telling.show(telling.race.route_to(source[end.arc]), account.snake)
        return f"{telling.stop(end.arc)} ({words.number(end.weight)}) pays a debt of {words.number(end.debt)}"

    return [f"No other way leads on: {listing(rest, pays, most=TOLD + 1)}."] if rest else []

"""The deciding weight, in words."""

from solver import Account, Step
from solver.analysis import Change, Nearest, WeightSearch
from visualizer.core.contract import Trial, WhatIf
from visualizer.core.spelling import count, spell
from visualizer.story.reasons.reason import VERBS
from visualizer.story.words import Words, listing


def what_if(words: Words, step: Step, account: Account, search: WeightSearch) -> WhatIf:
    nearest = search.nearest(step, account)
    among = f" among the {count(len(nearest.searched), 'arc')} closest to it" if nearest.searched else ""
    change = nearest.change
    if change is None:
        return WhatIf(text=_none(words, step, account, nearest, among), trial=None)
    arc = words.arc(change.arc)
    value = words.number(change.value)
    trial = Trial(label=f"Try {arc} = {value}", arc=change.arc, weight=spell(change.value), snake=change.name)
    lead = "The nearest change" if account.heirs else "The smallest change that would save it"
    return WhatIf(text=f"{lead}{among}: {_change(words, step, account, change)}", trial=trial)


def _change(words: Words, step: Step, account: Account, change: Change) -> str:
    now = words.number(words.network.input_weight(change.arc))
    limit = words.number(change.limit)
    if change.value == change.limit:
        to = f"to {limit}"
    else:
        past = "at all" if limit == now else f"{'above' if change.rising else 'below'} {limit}"
        to = f"{past}, say to {words.number(change.value)}"
    text = (
        f"if the input weight of {words.arc(change.arc)} ({now}) {'rises' if change.rising else 'falls'} {to}, "
        f"{account.snake} {VERBS[change.outcome][0]}{_then(words, step, account, change)}."
    )
    if change.makes_cycle:
        text += " That makes a negative cycle."
    if change.name != account.snake:
        text += f" Snakes are then named afresh, and this one is called {change.name}."
    elif change.renames:
        text += " That renames other snakes."
    return text


def _then(words: Words, step: Step, account: Account, change: Change) -> str:
    """Where the snake gets to, which is what shows why the change works."""
    other = change.account
    network = words.network
    assert other
    if heads := [end.arc for end in other.ends if end.end == "head"]:
        where = f"{'heads' if heads[1:] else 'its head'} on {listing(heads, words.arc, most=3)}"
        barred = (
            f", as {words.arc(change.arc)} is then negative when the iteration begins, and Connect may not cross it"
        )
        return f" and lives on, with {where}{barred * (step.phase == 'connect' and change.arc in heads)}"
    if other.outcome == "absorbed" and (beyond := [arc for arc in other.route if arc not in account.route]):
        return f" instead: it crosses {words.arc(beyond[0])} too, and its debt ends beyond that"
    if other.outcome == "overtaken":
        lost = next((end.arc for end in other.ends if end.by not in (None, other.snake)), other.head)
        return f" instead, at {words.place(network.target[lost])}" + f" by {other.by[0]}" * (not change.renames)
    return " instead"


def _none(words: Words, step: Step, account: Account, nearest: Nearest, among: str) -> str:
    if nearest.searched == [] or nearest.within == 0:
        return "This run is too large to search for a weight that decides it. Shrink the graph first."
    by = "" if nearest.within is None else f" of less than {words.number(nearest.within)}"
    if account.heirs:
        return f"No change{by} to one weight{among} gives {account.snake} another outcome here."
    network = words.network
    v = network.target[account.head]
    if not network.arcs_out[v]:
        return f"No weight could save {account.snake}: no arc leads on from {words.place(v)}."
    text = f"No change{by} to one weight{among} would save {account.snake} in this step."
    if step.phase == "connect" and account.outcome == "absorbed":
        text += " Connect would carry its debt across a lighter arc, and it would end further on."
    return text

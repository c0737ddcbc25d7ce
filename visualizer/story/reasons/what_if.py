"""The deciding weight, in words."""

from solver import Account, Step
from solver.analysis import Change, Nearest, WeightSearch
from visualizer.core.contract import Trial, WhatIf
from visualizer.core.spelling import count, spell
from visualizer.story.reasons.moves import VERBS
from visualizer.story.words import Words, listing


def what_if(words: Words, step: Step, account: Account, search: WeightSearch) -> WhatIf:
    nearest = search.nearest(step, account)
    among = f" among the {count(len(nearest.searched), 'arc')} closest to it" if nearest.searched else ""
    change = nearest.change
    if change is None:
        return _none(words, step, account, nearest, among)
    arc = words.arc(change.arc)
    value = words.number(change.value)
    trial = Trial(label=f"Try {arc} = {value}", arc=change.arc, weight=spell(change.value), snake=change.name)
    return WhatIf(
        text=_offer(words, account, change), working=_working(words, step, account, change, among), trial=trial
    )


def _offer(words: Words, account: Account, change: Change) -> str:
    """The sentence over the Try button. It warns of what would surprise someone who presses that."""
    given = words.number(words.network.input_weight(change.arc))
    value = words.number(change.value)
    would = VERBS[change.outcome][1].replace("are ", "be ") if account.heirs else "survive"
    text = f"If the input weight of {words.arc(change.arc)} were {value}, not {given}, it would {would}"
    text += "." if change.name == account.snake else f", and be called {change.name}."
    return f"{text} That makes a negative cycle." if change.makes_cycle else text


def _working(words: Words, step: Step, account: Account, change: Change, among: str) -> str:
    limit = words.number(change.limit)
    if change.value == change.limit:
        to = f"to {limit}"
    elif change.limit == words.network.input_weight(change.arc):
        to = "at all"
    else:
        to = f"{'above' if change.rising else 'below'} {limit}"
    nearest = "The nearest change" if account.heirs else "The smallest change that would save it"
    text = (
        f"{nearest}{among} is for the input weight of {words.arc(change.arc)} to {'rise' if change.rising else 'fall'} "
        f"{to}. Then it {VERBS[change.outcome][0]}{_then(words, step, account, change)}."
    )
    return f"{text} The snakes are then named afresh." if change.renames else text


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


def _none(words: Words, step: Step, account: Account, nearest: Nearest, among: str) -> WhatIf:
    network = words.network
    v = network.target[account.head]
    by = "" if nearest.within is None else f" of less than {words.number(nearest.within)}"
    working = ""
    if nearest.searched == [] or nearest.within == 0:
        text = "This run is too large to search for a weight that decides it. Shrink the graph first."
    elif account.heirs:
        text = f"No change{by} to one weight{among} gives it another outcome here."
    elif not network.arcs_out[v]:
        text = f"No weight could save it: no arc leads on from {words.place(v)}."
    else:
        text = f"No change{by} to one weight{among} would save it in this step."
        if step.phase == "connect" and account.outcome == "absorbed":
            working = "Connect would carry its debt across a lighter arc, and it would end further on."
    return WhatIf(text=text, working=working, trial=None)

"""A question to ask before a step. It has one right answer, which comes from the run."""

import random
from collections.abc import Callable

from solver import Account
from solver.analysis import MOVING, Outcome, breadth_first, lowered_in, potential_of, race_of
from visualizer.contract import Light, Quiz
from visualizer.story.reasons import reason
from visualizer.story.recording import Recording
from visualizer.story.words import PHASES, plain

CHOICES: dict[Outcome, str] = {
    "expanded": "It expands",
    "connected": "It connects ahead",
    "caught": "It is caught from behind",
    "overtaken": "It is overtaken",
    "absorbed": "It is absorbed",
    "stays": "It stays",
}


def quiz(recording: Recording, index: int) -> Quiz | None:
    """None where no snake is alive. The kinds take turns, and the same step always gets the same question."""
    if not recording.steps[index].accounts:
        return None
    turn = sum(step.phase in MOVING for step in recording.steps[:index])
    kinds: list[Callable[[Recording, int, random.Random], Quiz | None]] = [_outcome, _potential, _head]
    rng = random.Random(index)
    return next(filter(None, (kind(recording, index, rng) for kind in [kinds[turn % 3], *kinds])))


def _asked(recording: Recording, index: int, ask: str, choices: list[str], right: str, why: str, light: Light) -> Quiz:
    prompt = f"{PHASES[recording.steps[index].phase]} is next. {ask}"
    return Quiz(prompt=prompt, choices=choices, answer=choices.index(right), reason=why, light=light)


def _clear_cut(recording: Recording, index: int) -> list[Account]:
    """Not a snake whose lot hangs on the order of the scans, nor one that meets another and is not `connected`."""
    race = race_of(recording.steps[index])

    def meets_aside(account: Account) -> bool:
        catches = any(other.outcome == "caught" for other in race.beaten_by(account.snake))
        return account.outcome != "connected" and (catches or bool(account.met))

    return [account for account in race.accounts.values() if not (race.hangs_on_a_tie(account) or meets_aside(account))]


def _outcome(recording: Recording, index: int, rng: random.Random) -> Quiz | None:
    if not (accounts := _clear_cut(recording, index)):
        return None
    account = rng.choice(accounts)
    choices = [text for outcome, text in CHOICES.items() if outcome != "stays" or recording.variant == "improved"]
    ask = f"What happens to {account.snake}, on {recording.words.arc(account.head)}?"
    why = plain(reason(recording, recording.steps[index], account)["text"])
    return _asked(recording, index, ask, choices, CHOICES[account.outcome], why, Light(arcs=[account.head]))


def _potential(recording: Recording, index: int, rng: random.Random) -> Quiz | None:
    step, words = recording.steps[index], recording.words
    if not (via := lowered_in(step)):
        return None
    v = rng.choice(list(via))
    arc, old, new = via[v], potential_of(recording.steps[index - 1], v), potential_of(step, v)
    weight = recording.network.input_weight(arc)
    # Likely slips first: no change, the arc's weight alone, the weight taken with the wrong sign.
    slips = dict.fromkeys([new, old, weight, new - 2 * weight, new - 1, new + 1, new - 2])
    choices = [words.number(value) for value in sorted(list(slips)[:4])]
    why = (
        f"{words.arc(arc)} lowers {words.vertex(v)} to potential[{words.source(arc)}] + input weight = "
        f"{words.sum([new - weight, weight])}."
    )
    ask = f"What will the potential of {words.vertex(v)} be?"
    return _asked(recording, index, ask, choices, words.number(new), why, Light(vertices=[v]))


def _head(recording: Recording, index: int, rng: random.Random) -> Quiz | None:
    words, network = recording.words, recording.network
    movers = [account for account in _clear_cut(recording, index) if len(account.heirs) == 1]
    if not movers:
        return None
    account = rng.choice(movers)
    (right,) = race_of(recording.steps[index]).new_heads(account)
    ahead = breadth_first(network.target[account.head], network.arcs_out, network.target)
    near = dict.fromkeys([right, account.head, *(arc for u in ahead for arc in network.arcs_out[u])])
    choices = [words.arc(arc) for arc in sorted(list(near)[:4])]
    if len(set(choices)) < max(2, len(choices)):
        return None
    ask = f"Which arc will be the head of {account.snake}?"
    why = plain(reason(recording, recording.steps[index], account)["text"])
    return _asked(recording, index, ask, choices, words.arc(right), why, Light(arcs=[account.head]))

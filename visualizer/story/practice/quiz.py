"""A question to ask before a step. It has one right answer, which comes from the run."""

import random
from collections import Counter
from collections.abc import Callable

from solver import Account
from solver.analysis import MOVING, Exact, Outcome, breadth_first, lowered_in, potential_of, race_of, slips
from visualizer.core import limits
from visualizer.core.contract import Light, Quiz
from visualizer.story.practice.answer_key import working
from visualizer.story.reasons.moves import beaten
from visualizer.story.reasons.reason import reason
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
    """None where there is nothing to ask. The kinds take turns, and the same step always gets the same question."""
    if not recording.steps[index].accounts:
        return None
    turn = sum(step.phase in MOVING for step in recording.steps[:index])
    kinds: list[Callable[[Recording, int, random.Random], Quiz | None]] = [_outcome, _potential, _head]
    rng = random.Random(f"{index} {recording.document.arcs[:99]}")
    return next(filter(None, (kind(recording, index, rng) for kind in [kinds[turn % 3], *kinds])), None)


def _asked(recording: Recording, index: int, ask: str, choices: list[str], right: str, why: str, light: Light) -> Quiz:
    prompt = f"{PHASES[recording.steps[index].phase]} is next. {ask}"
    return Quiz(prompt=prompt, choices=choices, answer=choices.index(right), reason=why, light=light)


def _clear_cut(recording: Recording, index: int) -> list[Account]:
    """Not a snake whose lot hangs on the order of the scans, nor one of which a second outcome could be said."""
    race = race_of(recording.steps[index])
    source = recording.network.source
    target = recording.network.target

    def meets_aside(account: Account) -> bool:
        return account.outcome != "connected" and bool(beaten(race, account, "caught") or account.met)

    def ends_twice(account: Account) -> bool:
        if account.outcome == "caught":
            return race.owner(target[account.head]) != account.by[0]
        return account.outcome == "overtaken" and bool(
            set(race.last_stops(account)) - {source[arc] for arc in race.lost_arcs(account)}
            or any(end.end == "paid" for end in account.ends)
        )

    doubts = (race.hangs_on_a_tie, meets_aside, ends_twice)
    return [account for account in race.accounts.values() if not any(doubt(account) for doubt in doubts)]


def _outcome(recording: Recording, index: int, rng: random.Random) -> Quiz | None:
    if not (accounts := _clear_cut(recording, index)):
        return None
    rarest = min(Counter(one.outcome for one in accounts).items(), key=lambda one: (one[1], rng.random()))[0]
    account = rng.choice([one for one in accounts if one.outcome == rarest])
    choices = [text for outcome, text in CHOICES.items() if outcome != "stays" or recording.variant == "improved"]
    rng.shuffle(choices)
    ask = f"What happens to {account.snake}, on {recording.words.arc(account.head)}?"
    why = plain(reason(recording, recording.steps[index], account)["text"])
    return _asked(recording, index, ask, choices, CHOICES[account.outcome], why, Light(arcs=[account.head]))


def _potential(recording: Recording, index: int, rng: random.Random) -> Quiz | None:
    """Of four values, the highest is where the vertex stands. The answer's place is drawn first, and then a vertex."""
    step = recording.steps[index]
    before = recording.steps[index - 1]
    words = recording.words
    network = recording.network
    via = lowered_in(step)
    unit = network.exact(1)
    near = dict.fromkeys([*via, *(network.target[arc] for u in via for arc in network.arcs_out[u])])
    falls = {v: potential_of(before, v) - potential_of(step, v) for v in near}
    for above in rng.sample(range(4), 4):
        if fitting := [v for v, fall in falls.items() if (fall >= above * unit if above else not fall)]:
            break
    else:
        return None
    v = rng.choice(fitting)
    old = potential_of(before, v)
    new = potential_of(step, v)
    slipped = slips(step) if limits.by_hand(recording.document) else ()
    wrong = [network.exact(slip.potential) for slip in slipped if slip.vertex == v]
    reach = max(6, int(max(falls.values()) / unit))
    higher = _filled([x for x in wrong if new < x < old], new, unit, int(falls[v] / unit) - 1, max(above - 1, 0), rng)
    lower = _filled([x for x in wrong if x < new], new, -unit, reach, 3 - above, rng)
    choices = [words.number(value) for value in sorted({old, new, *higher, *lower})]
    if len(set(choices)) < 4:  # long numbers are rounded
        return None
    ask = f"What will the potential of {words.vertex(v)} be?"
    return _asked(recording, index, ask, choices, words.number(new), working(words, step, v)[1], Light(vertices=[v]))


def _filled(wrong: list[Exact], right: Exact, way: Exact, reach: int, wanted: int, rng: random.Random) -> list[Exact]:
    """The mistakes' values, and then others up to `reach` units from the right one."""
    found = list(dict.fromkeys(rng.sample(wrong, len(wrong))))[:wanted]
    while len(found) < wanted:
        found = list({*found, right + way * rng.randint(1, reach)})
    return found


def _head(recording: Recording, index: int, rng: random.Random) -> Quiz | None:
    words = recording.words
    network = recording.network
    movers = [account for account in _clear_cut(recording, index) if len(account.heirs) == 1]
    if not movers:
        return None
    account = rng.choice(movers)
    (right,) = race_of(recording.steps[index]).new_heads(account)
    ahead = breadth_first(network.target[account.head], network.arcs_out, network.target)
    near = dict.fromkeys([right, account.head, *(arc for u in ahead for arc in network.arcs_out[u])])
    choices = [words.arc(arc) for arc in list(near)[:4]]
    rng.shuffle(choices)
    if len(set(choices)) < max(2, len(choices)):
        return None
    ask = f"Which arc will be the head of {account.snake}?"
    why = plain(reason(recording, recording.steps[index], account)["text"])
    return _asked(recording, index, ask, choices, words.arc(right), why, Light(arcs=[account.head]))

"""What is said about each step: a headline, and then its events in full sentences."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from solver import Account, Step
from solver.analysis import MOVING, Outcome, Race, lowered_in, names_of, potential_of, race_of, reduced_of, weight_of
from visualizer.core.contract import EventGroup, EventLine
from visualizer.core.spelling import count
from visualizer.story.reasons.moves import VERBS, by_outcome, connection, is_back, joined, main_connection
from visualizer.story.words import PHASES, Words, listing

TOLD = 3  # accounts that are told in full
NAMED = 8  # snakes that are all named; of more, most are counted
MOST_LOWERED = 3  # vertices that a headline names

TITLES: dict[Outcome, str] = {
    "connected": "Connect",
    "expanded": "Expand",
    "overtaken": "Vanish: overtaken",
    "caught": "Caught from behind",
    "absorbed": "Vanish: absorbed",
    "stays": "Stay",
}


class Narration(NamedTuple):
    headline: str
    rest: str = ""  # on screen, the event chips stand for this
    example: int | None = None  # the arc that the headline gives as an example

    @property
    def text(self) -> str:
        return f"{self.headline} {self.rest}".rstrip()


def narrated(words: Words, steps: Iterable[Step]) -> Iterator[tuple[Step, Narration]]:
    """Each step of a run, with what is said about it."""
    start = None  # of the iteration
    for step in steps:
        yield step, _narrate(words, start or step, step)
        if step.phase in ("start", "adjust"):
            start = step


def _narrate(words: Words, start: Step, step: Step) -> Narration:
    if step.phase == "start":
        return _start(words, step)
    if step.phase in MOVING:
        return Narration(_lowered(words, step), _accounts(words, step)) if lowered_in(step) else _idle(words, step)
    if step.phase == "adjust":
        return _adjust(words, start, step)
    if step.cycle:
        return Narration(f"Negative cycle: {words.cycle(step.cycle)}, so every lap makes a path shorter.")
    if not step.iteration:
        return Narration("No arc is negative, so the loop never runs.")
    # The picture of this step has the input weights again, so the words must not say that no weight is negative.
    return Narration(f"After {count(step.iteration, 'iteration')} no snake is left, so Dijkstra can finish the job.")


def _start(words: Words, step: Step) -> Narration:
    names = names_of(step)
    if not words.network.n:
        return Narration("The graph is empty.")
    if not names:
        return Narration(f"There are no snakes: of {count(words.network.m, 'arc')}, none is negative.")
    snakes = listing(
        list(names), lambda head: f"{words.snake(names[head])} on {words.weighed(head, reduced_of(step, head))}", NAMED
    )
    return Narration("Each negative arc is the head of a snake.", f"Here {'are' if len(names) > 1 else 'is'} {snakes}.")


def _lowered(words: Words, step: Step) -> str:
    lowered = list(lowered_in(step))
    if len(lowered) > MOST_LOWERED:
        what = f"the potential of {len(lowered):,} vertices"
    else:
        what = listing(lowered, lambda v: f"{words.place(v)} to {words.number(potential_of(step, v))}")
    snakes = len(names_of(step))
    return f"{PHASES[step.phase]} lowers {what}, which leaves {count(snakes, 'snake') if snakes else 'no snake'}."


def _idle(words: Words, step: Step) -> Narration:
    """Only Connect can lower nothing."""
    if not step.accounts:
        return Narration("Connect has nothing to do: no snake is left.")
    heads = listing(
        step.accounts, lambda one: f"{words.arc(one.head)} (ℓ = {words.number(weight_of(step, one.head))})", TOLD
    )
    names = listing([one.snake for one in step.accounts], words.snake, NAMED)
    stay = VERBS["stays"][len(step.accounts) > 1]
    return Narration(
        "Connect lowers nothing: it may not cross an arc whose ℓ is negative.",
        f"{names} {stay} on {heads}, as Dijkstra is safe only where ℓ ≥ 0.",
    )


def _accounts(words: Words, step: Step) -> str:
    race = race_of(step)
    accounts = [account for group in by_outcome(step.accounts).values() for account in group]
    told = len(accounts) if len(accounts) <= TOLD else 1
    clauses = [f"{words.snake(one.snake)} {_did(words, race, one)}" for one in accounts[:told]]
    for outcome, group in by_outcome(accounts[told:]).items():
        if len(accounts) <= NAMED or len(group) <= 2:
            who = listing([one.snake for one in group], words.snake, NAMED)
        else:
            who = f"{len(group):,} {'more' if outcome == accounts[0].outcome else 'snakes'}"
        vanish = (" and vanishes", " and vanish")[len(group) > 1] if outcome in ("overtaken", "absorbed") else ""
        clauses.append(f"{who} {VERBS[outcome][len(group) > 1]}{vanish}")
    return "; ".join(clauses) + "."


def events(words: Words, step: Step) -> list[EventGroup]:
    """A short line for each snake that moves in a step, or is there at the start."""
    if step.phase == "start":
        born = [
            EventLine(snake=name, text=f"on {words.weighed(head, reduced_of(step, head))}")
            for head, name in names_of(step).items()
        ]
        return [EventGroup(title="Born", lines=born)] if born else []
    race = race_of(step)
    return [
        EventGroup(
            title=TITLES[outcome], lines=[EventLine(snake=one.snake, text=_did(words, race, one)) for one in group]
        )
        for outcome, group in by_outcome(step.accounts).items()
    ]


def _did(words: Words, race: Race, account: Account) -> str:
    """What follows its name."""
    if account.outcome == "caught":
        return f"is caught from behind by {words.snake(account.by[0])}"
    others = listing(joined(race, account), words.snake, most=3)
    if not account.heirs:
        lost = dict.fromkeys(words.network.target[arc] for arc in race.lost_arcs(account))
        places = listing(list(lost) or race.last_stops(account), words.place, most=3)
        how = f"{account.outcome} at {places}" + (f" by {listing(account.by, words.snake, most=3)}" if lost else "")
        return f"connects to {others}, and then vanishes, {how}" if others else f"is {how}, and vanishes"
    said = _goes_on(words, race, account)
    shorter = race.shortening(account)
    if others and account.outcome == "expanded":
        said += f", while another branch connects to {others} and ends"
    if shorter and shorter.by and shorter.arc is not None:
        said += f", but {words.snake(shorter.by)} cuts its tail at {words.arc(shorter.arc)}"
    return said


def _goes_on(words: Words, race: Race, account: Account) -> str:
    if account.outcome == "stays":
        return f"stays on {words.arc(account.head)}"
    heads = race.new_heads(account)
    first = next(iter(heads))
    head = words.weighed(first, race.after(first))
    splits = f"splits into {listing(list(heads), lambda arc: f'{words.snake(heads[arc])} on {words.arc(arc)}', most=3)}"
    if account.outcome == "expanded":
        return splits if len(heads) > 1 else f"expands onto {head}"
    meeting = main_connection(race, account)
    if is_back(race, account, meeting):
        connects = "has gone round a negative cycle"
    else:
        connects = connection(words, race, meeting)
    if len(heads) > 1:
        return f"{connects} and {splits}"
    return f"{connects} and {'takes the head' if first == meeting.arc else 'goes on to'} {head}"


def _adjust(words: Words, start: Step, step: Step) -> Narration:
    heads = list(names_of(step))
    # An iteration can end with every head as it found it, on the way round a negative cycle.
    arc = max((*heads, *names_of(start)), key=lambda arc: weight_of(start, arc) != weight_of(step, arc))
    example = f"{words.number(weight_of(start, arc))} becomes {words.number(weight_of(step, arc))}"
    headline = f"Adjust-Weights makes each reduced weight the new ℓ: on {words.arc(arc)}, {example}."
    if heads:
        left = f"{listing(heads, words.arc, most=3)} {'is' if len(heads) == 1 else 'are'} still negative"
        outlook = f"{left}, so iteration {step.iteration + 1} follows."
    else:
        outlook = "No negative arc is left."
    return Narration(headline, f"It sets each d[v] to 0. {outlook}", arc)

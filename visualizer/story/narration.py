"""One or two sentences a step."""

from collections import Counter
from collections.abc import Iterable, Iterator

from solver import Account, Step
from solver.analysis import MOVING, Race, lowered_in, names_of, potential_of, race_of, reduced_of, weight_of
from visualizer.spelling import count
from visualizer.story.reasons import VERBS, is_back, main_connection
from visualizer.story.words import PHASES, Words, listing

TOLD = 3  # accounts told one by one; the rest are counted


def narrated(words: Words, steps: Iterable[Step]) -> Iterator[tuple[Step, str]]:
    """Each step of a run, with what is said about it."""
    start = None  # of the iteration
    for step in steps:
        yield step, _narrate(words, start or step, step)
        if step.phase in ("start", "adjust"):
            start = step


def _narrate(words: Words, start: Step, step: Step) -> str:
    if step.phase == "start":
        return _start(words, step)
    if step.phase in MOVING:
        return f"{_lowered(words, step)} {_accounts(words, step)}"
    if step.phase == "adjust":
        return _adjust(words, start, step)
    if step.cycle:
        return f"Negative cycle: {words.cycle(step.cycle)}, so every lap makes a path shorter."
    if not step.iteration:
        return "No arc is negative, so the loop never runs."
    return f"After {count(step.iteration, 'iteration')} no reduced weight is negative, so Dijkstra can finish the job."


def _start(words: Words, step: Step) -> str:
    names = names_of(step)
    if not words.network.n:
        return "The graph is empty."
    if not names:
        return f"There are no snakes: of {count(words.network.m, 'arc')}, none is negative."
    snakes = listing(
        list(names), lambda head: f"{words.snake(names[head])} on {words.weighed(head, reduced_of(step, head))}"
    )
    return f"Each negative arc is the head of a snake: {snakes}."


def _lowered(words: Words, step: Step) -> str:
    name, lowered = PHASES[step.phase], list(lowered_in(step))
    if not lowered:
        scanned = [v for v, d in enumerate(step.d.values()) if d]
        return f"{name} lowers nothing: no arc that it may use out of {listing(scanned, words.place)} is negative."
    if len(lowered) > 4:
        return f"{name} lowers the potential of {len(lowered):,} vertices."
    return f"{name} lowers {listing(lowered, lambda v: f'{words.place(v)} to {words.number(potential_of(step, v))}')}."


def _accounts(words: Words, step: Step) -> str:
    order = list(VERBS)
    accounts = sorted(step.accounts, key=lambda account: order.index(account.outcome))
    if not accounts:
        return "No snake is left to move."
    told = len(accounts) if len(accounts) <= TOLD else TOLD - 1
    clauses = [_account(words, race_of(step), account) for account in accounts[:told]]
    if rest := Counter(account.outcome for account in accounts[told:]):
        counts = [f"{number:,} {VERBS[outcome][number > 1]}" for outcome, number in rest.items()]
        clauses.append(f"the other {counts[0]}" if len(counts) == 1 else f"of the others, {listing(counts, most=6)}")
    return "; ".join(clauses) + "."


def _account(words: Words, race: Race, account: Account) -> str:
    name = words.snake(account.snake)
    if account.outcome == "caught":
        return f"{name} is caught from behind by {words.snake(account.by[0])}"
    if account.outcome == "overtaken":
        places = list(dict.fromkeys(words.network.target[arc] for arc in race.lost_arcs(account)))
        rivals = listing(account.by, words.snake, most=3)
        return f"{name} is overtaken at {listing(places, words.place, most=3)} by {rivals}"
    if account.outcome == "absorbed":
        return f"{name} is absorbed at {listing(race.last_stops(account), words.place, most=3)}"
    shorter = race.shortening(account)
    said = f"{name} {_goes_on(words, race, account)}"
    if shorter and shorter.by and shorter.arc is not None:
        return f"{said}, but {words.snake(shorter.by)} cuts its tail at {words.arc(shorter.arc)}"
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
        other = words.snake(meeting.snake)
        connects = f"connects to {other if meeting.snake in race.accounts else f'where {other} was'}"
    if len(heads) > 1:
        return f"{connects} and {splits}"
    return f"{connects} and {'takes the head' if first == meeting.arc else 'goes on to'} {head}"


def _adjust(words: Words, start: Step, step: Step) -> str:
    heads = list(names_of(step))
    # An iteration can end with every head as it found it, on the way round a negative cycle.
    arc = max((*heads, *names_of(start)), key=lambda arc: weight_of(start, arc) != weight_of(step, arc))
    example = f"{words.arc(arc)}: {words.number(weight_of(start, arc))} becomes {words.number(weight_of(step, arc))}"
    if heads:
        left = f"{listing(heads, words.arc, most=3)} {'is' if len(heads) == 1 else 'are'} still negative"
        outlook = f"{left}, so iteration {step.iteration + 1} follows."
    else:
        outlook = "No negative arc is left."
    return f"Adjust-Weights makes the reduced weights the new ℓ ({example}), and sets each d[v] to 0. {outlook}"

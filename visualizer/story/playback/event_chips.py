"""A step's events at a glance: a chip for each snake, or a count where there are too many."""

from solver import Account, Step
from solver.analysis import Race, names_of, race_of
from visualizer.core.contract import EventChip
from visualizer.story.reasons.moves import VERBS, by_outcome, connection, is_back, joined, main_connection
from visualizer.story.words import Words

MOST_CHIPS = 6  # as many as there are outcomes, so counting always gets down to it


def event_chips(words: Words, step: Step) -> list[EventChip]:
    if step.phase == "start":
        return _births(words, names_of(step))
    race = race_of(step)
    groups = by_outcome(step.accounts)

    # The commonest outcomes are counted first, so that a rare event keeps its own chip.
    counted = set()
    size = len(step.accounts)
    for outcome in sorted(groups, key=lambda outcome: len(groups[outcome]), reverse=True):
        if size > MOST_CHIPS:
            counted.add(outcome)
            size -= len(groups[outcome]) - 1

    chips = []
    for outcome, group in groups.items():
        if outcome in counted:
            chips.append(EventChip(text=f"{len(group):,} {VERBS[outcome][1]}", outcome=outcome))
        else:
            chips += [EventChip(text=_deed(words, race, account), snake=account.snake) for account in group]
    return chips


def _births(words: Words, names: dict[int, str]) -> list[EventChip]:
    if len(names) > MOST_CHIPS:
        return [EventChip(text=f"{len(names):,} snakes")]
    return [EventChip(text=f"on {words.arc(head)}", snake=name) for head, name in names.items()]


def _deed(words: Words, race: Race, account: Account) -> str:
    splits = len(account.heirs) > 1
    if account.outcome == "expanded" and splits:
        return "splits"
    if account.outcome == "connected":
        meeting = main_connection(race, account)
        if is_back(race, account, meeting):
            return "goes round a cycle"
        if splits:
            return "connects and splits"
        caught = sum(race.was_head(one.arc) for one in race.connections(account))
        return f"connects to {caught:,} snakes" if caught > 1 else connection(words, race, meeting)
    if not account.heirs and joined(race, account):
        return "connects, then vanishes"
    return VERBS[account.outcome][0]

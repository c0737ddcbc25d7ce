"""Facts about a snake's move that its reason, the narration and the picture must agree on."""

from collections.abc import Iterable

from solver import Account, Meeting
from solver.analysis import Outcome, Race
from visualizer.story.words import Words

# What a snake does, and what several do. Narration tells the outcomes in this order.
VERBS: dict[Outcome, tuple[str, str]] = {
    "connected": ("connects", "connect"),
    "expanded": ("expands", "expand"),
    "overtaken": ("is overtaken", "are overtaken"),
    "caught": ("is caught", "are caught"),
    "absorbed": ("is absorbed", "are absorbed"),
    "stays": ("stays", "stay"),
}


def by_outcome(accounts: Iterable[Account]) -> dict[Outcome, list[Account]]:
    groups: dict[Outcome, list[Account]] = {outcome: [] for outcome in VERBS}
    for account in accounts:
        groups[account.outcome].append(account)
    return {outcome: group for outcome, group in groups.items() if group}


def last_arc(race: Race, account: Account) -> int:
    """The arc on which the snake's move ends. Of several branches, this is the one that its lead tells of."""
    if account.outcome == "caught":
        return account.head
    if account.heirs:
        return next(iter(race.new_heads(account)))
    if account.outcome == "overtaken":
        return race.lost_arcs(account)[0]
    return race.route_to(race.last_stops(account)[0])[-1]


def main_connection(race: Race, account: Account) -> Meeting:
    """The meeting that a connection is told by: its own first head if it is back there, else a snake that it caught."""
    began = race.began_on(account)
    return max(race.connections(account), key=lambda meeting: (meeting.arc == began, race.was_head(meeting.arc)))


def connection(words: Words, race: Race, meeting: Meeting) -> str:
    """A snake that has left the arc is not caught, and goes its own way. So only its old head is said to be met."""
    other = words.snake(meeting.snake)
    return f"connects to {other}" if race.was_head(meeting.arc) else f"connects to {other}'s old head"


def is_back(race: Race, account: Account, meeting: Meeting) -> bool:
    """Has it come round to where it began this iteration?"""
    return meeting.arc == race.began_on(account) and not race.was_head(meeting.arc)


def beaten(race: Race, account: Account, outcome: Outcome) -> list[Account]:
    """The snakes that it catches, or those that it overtakes."""
    return [other for other in race.beaten_by(account.snake) if other.outcome == outcome]


def joined(race: Race, account: Account) -> list[str]:
    """The snakes that it connects to, in the paper's sense, whatever its own outcome. First those that it catches."""
    caught = [other.snake for other in beaten(race, account, "caught")]
    alive = [one.snake for one in account.met if one.snake != account.snake and one.snake in race.accounts]
    return list(dict.fromkeys([*caught, *alive]))

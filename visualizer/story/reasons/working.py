"""The working of a reason: all that the lead leaves out. It follows the snake's route, and then adds the rest."""

from collections.abc import Sequence

from solver import Account
from visualizer.story.reasons.reason_builder import Lines, ReasonBuilder
from visualizer.story.reasons.route_walk import RouteWalk
from visualizer.story.reasons.vanishing import TOLD, each_other, joined_snake, next_rival, on_its_own
from visualizer.story.words import listing, snake


def working(builder: ReasonBuilder, account: Account, cycle: Sequence[int]) -> Lines:
    """`cycle` is the negative cycle that the snake has been round, if there is one."""
    if account.outcome == "caught":
        lines = [*builder.catching(account), *joined_snake(builder, account)]
    elif account.outcome == "stays":
        lines = _staying(builder, account)
    else:
        lines = [*RouteWalk(builder, account).lines(), *_barred(builder, account)]
    if account.outcome == "overtaken":
        lines += [*each_other(builder, account), on_its_own(builder, account), *next_rival(builder, account)]
    return [*lines, *_lap(builder, cycle), *_shortening(builder, account), *_followers(builder, account)]


def _staying(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    race = builder.race
    head = account.head
    weight = words.number(race.weight(head))
    lines = [f"Connect is Dijkstra, which is safe only where ℓ ≥ 0, and {words.arc(head)} has ℓ = {weight}."]
    if race.before(head) != race.after(head):
        lines.append(f"As {words.place(words.network.target[head])} falls, {builder.becomes(head)}.")
    return lines


def _barred(builder: ReasonBuilder, account: Account) -> Lines:
    """Why Connect takes a snake no further than its new heads."""
    if builder.step.phase != "connect" or not account.heirs:
        return []
    words = builder.words
    race = builder.race
    heads = list(race.new_heads(account))
    named = listing(heads, lambda arc: f"{words.arc(arc)} (then {words.number(race.weight(arc))})", most=TOLD)
    return [f"It goes no further, as Connect crosses no arc that was negative when this iteration began, like {named}."]


def _lap(builder: ReasonBuilder, cycle: Sequence[int]) -> Lines:
    if not cycle:
        return []
    words = builder.words
    weighs = words.weighs(cycle, [builder.race.after(arc) for arc in cycle])
    return [f"It has been all the way round the negative cycle {words.path(cycle)}, which {weighs}."]


def _shortening(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    found = builder.race.shortening(account)
    if found is None:
        return []
    whose = "Its length" if found.heir == account.snake else f"For {snake(found.heir)} the length"
    shorter = f"{whose} falls from {found.before} to {found.after}"
    if found.arc is None or found.by is None:
        return [f"{shorter}: part of its tail now lies on a zero cycle, which counts as one vertex."]
    u = words.network.source[found.arc]
    builder.show(builder.race.route_to(u), found.by)
    return [
        f"{shorter}, because {snake(found.by)} cuts its tail at {builder.stop(found.arc)}: "
        f"{snake(found.by)} lowers {builder.at(u)} by {builder.fall(u)}, which makes that arc negative."
    ]


def _followers(builder: ReasonBuilder, account: Account) -> Lines:
    """A follower that cuts its tail is left out, as `_shortening` tells of that one."""
    cut = builder.race.shortening(account)
    cut_arc = cut.arc if cut else None
    behind = [(other, meeting) for other, meeting in builder.race.followers_of(account.snake) if meeting.arc != cut_arc]
    return [f"Behind it, {builder.following(other.snake, meeting)}." for other, meeting in behind[:TOLD]]

"""An account as a reason: a sentence that names the cause, what else it takes to answer why, and then the sums."""

from collections.abc import Callable

from solver import Account, End, Meeting, Step
from solver.analysis import Outcome, Race, lap, run_of
from visualizer.core.contract import StoryEvent
from visualizer.core.spelling import count
from visualizer.story.reasons.reason_builder import ReasonBuilder
from visualizer.story.reasons.vanishing import (
    TOLD,
    dead_end,
    each_other,
    joined_snake,
    joint_route,
    losses,
    most_told,
    next_rival,
    on_its_own,
    paid_elsewhere,
    raising,
)
from visualizer.story.recording import Recording
from visualizer.story.words import event, listing, snake

MOST_ASIDES = 2  # snakes that it catches or overtakes; more are only named, as their own reasons have the sums

# What a snake does, and what several do. Narration tells the outcomes in this order.
VERBS: dict[Outcome, tuple[str, str]] = {
    "connected": ("connects", "connect"),
    "expanded": ("expands", "expand"),
    "overtaken": ("is overtaken", "are overtaken"),
    "caught": ("is caught", "are caught"),
    "absorbed": ("is absorbed", "are absorbed"),
    "stays": ("stays", "stay"),
}

Lines = list[str]  # the lead, and then the details


def reason(recording: Recording, step: Step, account: Account) -> StoryEvent:
    builder = ReasonBuilder(recording.words, step, account.snake)
    builder.show([account.head], account.snake)
    lines = _OUTCOMES[account.outcome](builder, account)
    lines += _lap(recording, step, builder, account)
    lines += _shortening(builder, account)
    lines += _other_meetings(builder, account)
    told = event(account.step, account.outcome, lines, builder.light())
    told["account"] = True
    return told


def main_connection(race: Race, account: Account) -> Meeting:
    """The meeting that a connection is told by: its own first head if it is back there, else a snake that it caught."""
    began = race.began_on(account)
    return max(race.connections(account), key=lambda meeting: (meeting.arc == began, race.was_head(meeting.arc)))


def is_back(race: Race, account: Account, meeting: Meeting) -> bool:
    """Has it come round to where it began this iteration?"""
    return meeting.arc == race.began_on(account) and not race.was_head(meeting.arc)


def is_there(race: Race, meeting: Meeting) -> bool:
    """Is it the snake itself that is met? Not if that has gone before this step, or is caught by a third in it."""
    other = race.accounts.get(meeting.snake)
    return race.was_head(meeting.arc) or (other is not None and other.outcome != "caught")


def joined(race: Race, account: Account) -> list[str]:
    """The snakes that it connects to, in the paper's sense, whatever its own outcome. First those that it catches."""
    caught = [other.snake for other in race.beaten_by(account.snake) if other.outcome == "caught"]
    alive = [one.snake for one in account.met if one.snake != account.snake and one.snake in race.accounts]
    return list(dict.fromkeys([*caught, *alive]))


def _on_the_way(race: Race, account: Account) -> str:
    """The paper has a snake connect even if it then vanishes."""
    others = joined(race, account)
    return f" Before that, {snake(account.snake)} connects to {listing(others, snake, most=TOLD)}." if others else ""


def _caught(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    catcher = builder.race.accounts[account.by[0]]
    u = words.place(words.network.source[account.head])
    name = snake(catcher.snake)
    lead = (
        f"{snake(account.snake)} is caught by {name}: {name} comes from behind, connects to it at {u}, "
        f"and takes over its debt on {words.arc(account.head)}. {joined_snake(builder, account)}"
    )
    return [lead, *builder.catching(account), *joint_route(builder, account)]


def _barred(builder: ReasonBuilder, arcs: list[int]) -> str:
    words = builder.words
    weight = builder.race.weight
    named = listing(arcs, lambda arc: f"{words.arc(arc)} (then {words.number(weight(arc))})", most=TOLD)
    return f"Connect crosses no arc that was negative when this iteration began, like {named}"


def _stays(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    race = builder.race
    head = account.head
    lead = f"{snake(account.snake)} stays where it is: {_barred(builder, [head])}."
    return (
        [lead]
        if race.before(head) == race.after(head)
        else [lead, f"As {words.place(words.network.target[head])} falls, {builder.becomes(head)}."]
    )


def _overtaken(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    race = builder.race
    network = builder.words.network
    lost = losses(builder, account)
    first = network.target[lost[0]]
    start = f"{snake(account.snake)} is overtaken at {words.place(first)} by {snake(race.owner(first) or '')}"
    others = [v for v in (network.target[arc] for arc in lost[:TOLD]) if race.owner(v) != race.owner(first)]
    start += "".join(f" and at {words.place(v)} by {snake(race.owner(v) or '')}" for v in others[:1])
    cause = builder.overtaking(account.snake, lost[0])
    lines = each_other(builder, account)
    for arc in lost[:TOLD]:
        u = network.source[arc]
        v = network.target[arc]
        if arc != lost[0]:
            lines.append(f"It loses over {words.arc(arc)} too: {builder.overtaking(account.snake, arc)}.")
        if account.route:
            lines += _catch(builder, race.on_head(arc)) if race.was_head(arc) else builder.route(u)
        lines += builder.route(v)
        lines.append(f"So {builder.becomes(arc)}, which is not negative.")
    if len(lost) > TOLD:
        lines.append(f"It loses on {count(len(lost) - TOLD, 'more arc')} in the same way.")
    told = {network.source[end.arc] for end in account.ends if end.end == "paid" or end.arc in lost}
    for x in [x for x in race.last_stops(account) if x not in told][:TOLD]:
        lines.append(f"Its branch to {builder.at(x)} ends there: {dead_end(builder, account, x)}.")
    lines += paid_elsewhere(builder, account, ())
    lines += [raising(builder, account, end) for end in [end for end in account.ends if end.raised][:1]]
    lead = f"{start}, and vanishes: {cause}.{_on_the_way(race, account)} {on_its_own(builder, account)}"
    return [lead, *next_rival(builder, account), *lines]


def _absorbed(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    race = builder.race
    network = builder.words.network
    stops = race.last_stops(account)
    paid = sorted((end for end in account.ends if end.end == "paid"), key=lambda end: end.weight - end.debt)
    clauses = []
    details = []
    shown: list[End] = []
    for x in stops[:TOLD]:
        here = [end for end in paid if network.source[end.arc] == x]
        here = here[: 1 if len(stops) > 1 else 2]
        details += builder.route(x)
        if here:
            payers = listing(here, lambda end: f"{builder.stop(end.arc)} ({words.number(end.weight)})")
            both = f"it brings a debt of {builder.fall(x)}, and {payers} each weigh enough to pay that"
            clauses.append(both if here[1:] else f"{payers} pays its whole debt of {builder.fall(x)}")
            details += [f"{builder.becomes(end.arc)}{builder.helped(end.arc)}." for end in here]
            shown += here
        else:
            clauses.append(dead_end(builder, account, x))
            details += [f"There it ends: {clauses[-1]}."] if len(stops) > 2 and x != stops[0] else []
    cause = ", and ".join(clauses)
    if len(stops) > 2:
        cause = f"at {builder.at(stops[0])}, {clauses[0]}, and its other {len(stops) - 1:,} branches end too"
    start = f"{snake(account.snake)} is absorbed at {listing(stops, builder.at, most=TOLD + 1)}, and vanishes"
    builder.show(account.route, account.snake)
    details += paid_elsewhere(builder, account, shown)
    raised = [end for end in dict.fromkeys([*shown, *paid]) if end.raised][:TOLD]
    said = [raising(builder, account, end) for end in raised]
    return [" ".join([f"{start}: {cause}.{_on_the_way(race, account)}", *said[:1]]), *details, *said[1:]]


def _expanded(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    name = snake(account.snake)
    heads = builder.race.new_heads(account)
    if len(heads) > 1:
        children = listing(list(heads), lambda arc: f"{snake(heads[arc])} on {words.arc(arc)}", most=TOLD)
        lead = (
            f"{name} expands and splits into {children}: each of these arcs weighs less than the debt that reaches it."
        )
    else:
        (end,) = (end for end in account.ends if end.end == "head")
        x = words.place(words.network.source[end.arc])
        lead = (
            f"{name} expands onto {words.arc(end.arc)}: it brings a debt of {words.number(end.debt)} to "
            f"{x}, and {words.arc(end.arc)} weighs only {words.number(end.weight)}."
        )
    if others := joined(builder.race, account):
        lead += f" On another branch it connects to {listing(others, snake, most=TOLD)}."
    return [lead, *_new_heads(builder, account)]


def _connected(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    race = builder.race
    name = snake(account.snake)
    meeting = main_connection(race, account)
    heads = race.new_heads(account)
    other = snake(meeting.snake)
    arc = words.arc(meeting.arc)
    source = words.network.source[meeting.arc]
    splits = f" {name} then splits into {listing(account.heirs, snake, most=TOLD)}." if len(heads) > 1 else ""
    if race.was_head(meeting.arc):
        lead = f"{name} connects to {other}: it comes from behind, and takes over {other}'s debt on {arc}.{splits}"
        return [lead, *builder.catching(race.accounts[meeting.snake]), *_new_heads(builder, account)]
    if is_back(race, account, meeting):
        builder.show([meeting.arc], account.snake)
        began = "it" if meeting.snake == account.snake else f"its forebear {other}"
        lead = f"{name} has gone round a negative cycle: it connects at {arc}, where {began} began this iteration."
    else:
        whom = other if is_there(race, meeting) else f"{other}'s old head"
        lead = f"{name} connects to {whom}: {builder.following(account.snake, meeting)}."
        lead += builder.whereabouts(meeting.snake)
    return [lead + splits, *builder.route(source), *_new_heads(builder, account)]


def _new_heads(builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    race = builder.race
    heads = builder.race.new_heads(account)
    lines = []
    most = most_told(len(heads))
    for arc in list(heads)[:most]:
        lines += builder.route(words.network.source[arc])
        builder.show([arc], account.snake)
        if race.was_head(arc):
            lines += [] if race.on_head(arc).snake in builder.caught else _catch(builder, race.on_head(arc))
            continue
        lines.append(f"{builder.becomes(arc)}{builder.helped(arc)}, and is the head of {snake(heads[arc])}.")
    if len(heads) > most:
        lines.append(f"It has {len(heads) - most:,} more heirs.")
    if builder.step.phase == "connect":
        lines.append(f"It goes no further, as {_barred(builder, list(heads))}.")
    return lines


def _lap(recording: Recording, step: Step, builder: ReasonBuilder, account: Account) -> Lines:
    words = builder.words
    race = builder.race
    if not (account.route and run_of(step).summary.cycle):
        return []
    tips = [*(words.network.source[arc] for arc in race.new_heads(account)), *race.last_stops(account)]
    for v in tips[: 2 * TOLD]:
        if cycle := lap(recording.up_to(account.step), account.step, v):
            builder.show(cycle, account.snake)
            total = words.sum([race.after(arc) for arc in cycle])
            return [f"It has been all the way round the negative cycle {words.path(cycle)}, which weighs {total}."]
    return []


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


def _catch(builder: ReasonBuilder, caught: Account) -> Lines:
    *route, sums = builder.catching(caught)
    return [*route, f"It connects to {snake(caught.snake)}: {sums}"]


def _other_meetings(builder: ReasonBuilder, account: Account) -> Lines:
    """The meetings that the lead has not told, in the words that the other snake's reason has."""
    beaten = [other for other in builder.race.beaten_by(account.snake) if other.snake not in builder.caught]
    if len(beaten) <= MOST_ASIDES:
        lines = _beaten_in_full(builder, account, beaten)
    else:
        lines = _beaten_by_name(builder.race, account, beaten)
    return lines + _old_heads_met(builder, account) + _followers(builder, account)


def _beaten_in_full(builder: ReasonBuilder, account: Account, beaten: list[Account]) -> Lines:
    target = builder.words.network.target
    lines = []
    for other in beaten:
        if other.outcome == "caught":
            lines += _catch(builder, other)
        else:
            arc = next(arc for arc in losses(builder, other) if builder.race.owner(target[arc]) == account.snake)
            lines.append(f"It overtakes {snake(other.snake)}: {builder.overtaking(other.snake, arc)}.")
    return lines


def _beaten_by_name(race: Race, account: Account, beaten: list[Account]) -> Lines:
    caught = [other.snake for other in beaten if other.outcome == "caught"]
    overtaken = [other.snake for other in beaten if other.outcome == "overtaken"]
    lead_names_the_caught = account.outcome != "connected" and len(joined(race, account)) <= TOLD
    lines = []
    if caught and not lead_names_the_caught:
        lines.append(f"It also connects to {listing(caught, snake, most=12)}.")
    if overtaken:
        lines.append(f"It also overtakes {listing(overtaken, snake, most=12)}.")
    return lines


def _old_heads_met(builder: ReasonBuilder, account: Account) -> Lines:
    race = builder.race
    name = account.snake
    in_lead = main_connection(race, account) if account.outcome == "connected" else None
    met = account.met if account.outcome == "expanded" else race.connections(account)
    further = [one for one in met if one != in_lead and one.snake != name and not race.was_head(one.arc)]
    return [
        f"It connects to {snake(one.snake)}'s old head too: {builder.following(name, one)}."
        for one in further[:MOST_ASIDES]
    ]


def _followers(builder: ReasonBuilder, account: Account) -> Lines:
    """A follower that cuts its tail is left out, as `_shortening` tells of that one."""
    cut = builder.race.shortening(account)
    cut_arc = cut.arc if cut else None
    behind = [(other, meeting) for other, meeting in builder.race.followers_of(account.snake) if meeting.arc != cut_arc]
    return [f"Behind it, {builder.following(other.snake, meeting)}." for other, meeting in behind[:TOLD]]


_OUTCOMES: dict[Outcome, Callable[[ReasonBuilder, Account], Lines]] = {
    "caught": _caught,
    "stays": _stays,
    "overtaken": _overtaken,
    "connected": _connected,
    "expanded": _expanded,
    "absorbed": _absorbed,
}

"""A run as the player's reel. A frame holds only what changed, and tails are one shared forest."""

from collections.abc import Iterator, Mapping
from functools import cache

from solver import Account, Step
from solver.analysis import MOVING, Exact, Race, changes, lowered_in, race_of, tail_forest
from visualizer.contract import Changes, Frame, FrameSnake, Lifeline, Move, PackedReel, Tree
from visualizer.spelling import count, typeset
from visualizer.story.narration import narrated
from visualizer.story.reasons import main_connection
from visualizer.story.recording import Recording
from visualizer.story.routes import main_route
from visualizer.story.words import PHASES, moment

MOST_JOINTS = 40  # with more snakes than this, marks where they connect would only be clutter


def reel(recording: Recording) -> PackedReel:
    run, frames = recording.run, list(_frames(recording))
    if rest := recording.cut_off:
        text = f"The run goes on for {count(rest, 'more step')}, too many to animate. Answer has its result."
        frames[-1]["text"] = text
    return PackedReel(
        c=run.c,
        variant=run.variant,
        names=recording.words.for_player(),
        tree=Tree(arcs=run.tree.arcs, roots=run.tree.roots) if run.tree else None,
        route=main_route(recording),
        lives=[
            Lifeline(name=name, born=life.born, ended=life.ended, parent=life.parent)
            for name, life in recording.lives.items()
        ],
        frames=frames,
    )


def _frames(recording: Recording) -> Iterator[Frame]:
    number = cache(typeset)

    def spelled(values: Mapping[int, Exact]) -> Changes:
        return dict(zip(values, map(number, values.values()), strict=True))

    before, adjusted = None, 0
    tails: dict[int, int] = {}  # as the player has them
    for index, (step, text) in enumerate(narrated(recording.narrating, recording.visit(recording.steps))):
        adjusted = index if step.phase == "adjust" else adjusted
        changed = changes(before, step)
        frame = Frame(
            phase=step.phase,
            iteration=step.iteration,
            title=PHASES[step.phase],
            moment=moment(step),
            text=text,
            adjusted=adjusted,
            d=spelled(changed.d),
        )
        if before is None or step.phase in MOVING:
            forest = {v: -1 if arc is None else arc for v, arc in tail_forest(step).items()}
            frame["tails"] = {v: arc for v, arc in forest.items() if tails.get(v) != arc}
            tails.update(frame["tails"])
            frame["potential"], frame["reduced"] = spelled(changed.potential), spelled(changed.reduced)
            frame["snakes"], frame["via"] = _snakes(step), lowered_in(step)
            frame["moves"] = _moves(recording, step)
        if step.cycle:
            frame["cycle"] = list(step.cycle)
        yield frame
        before = step


def _snakes(step: Step) -> list[FrameSnake]:
    forebear = {heir: account.head for account in step.accounts for heir in account.heirs}
    return [
        {"name": s.name, "head": s.head, "length": s.length, "first": s.first, "forebear": forebear.get(s.name, s.head)}
        for s in step.snakes
    ]


def _moves(recording: Recording, step: Step) -> list[Move]:
    race, via = race_of(step), lowered_in(step)
    ends = {account.snake: _end(race, via, account) for account in step.accounts if account.outcome != "caught"}
    moves = []
    for account in step.accounts:
        # A caught snake is swept along with its catcher.
        end = ends[account.by[0] if account.outcome == "caught" else account.snake]
        move: Move = {"name": account.snake, "head": account.head, "outcome": account.outcome, "end": end}
        if account.by:
            move["by"] = account.by[0]
        if account.outcome == "connected" and len(step.accounts) <= MOST_JOINTS:
            move["joint"] = recording.network.source[main_connection(race, account).arc]
        moves.append(move)
    return moves


def _end(race: Race, via: Mapping[int, int], account: Account) -> int:
    """The arc at the place that its reason names first."""
    if account.heirs:
        return next(iter(race.new_heads(account)))
    return race.lost_arcs(account)[0] if account.by else via[race.last_stops(account)[0]]

"""A run as the player's reel, in parts. A frame holds only what changed, and tails are one shared forest."""

import time
from collections.abc import Iterator, Mapping
from functools import cache
from math import inf

from solver import Step, analysis
from solver.analysis import (
    MOVING,
    Exact,
    changes,
    extend_lifelines,
    length_of,
    lowered_in,
    names_of,
    race_of,
    tail_forest,
)
from visualizer.core.contract import Changes, Frame, FrameSnake, Hindsight, Lifeline, Move, PackedReel, Tree
from visualizer.core.errors import InputError
from visualizer.core.spelling import count, rounded, typeset
from visualizer.story.playback.event_chips import event_chips
from visualizer.story.playback.narration import narrated
from visualizer.story.playback.snake_colours import Colours
from visualizer.story.profile_routes import main_route
from visualizer.story.reasons.moves import last_arc, main_connection
from visualizer.story.recording import Recording
from visualizer.story.words import PHASES, MarkedWords, moment, plain, sentence

MOST_JOINTS = 40  # with more snakes than this, marks where they connect would only be clutter


def reel(recording: Recording) -> PackedReel:
    """All of it at once."""
    return ReelBuilder(recording).part(0, inf)


class ReelBuilder:
    """Hands out a reel in parts, each as soon as it is made. Only the last has what takes hindsight."""

    def __init__(self, recording: Recording):
        self._recording = recording
        self._rewind()

    def part(self, start: int, seconds: float) -> PackedReel:
        """The frames from step `start` on that can be made in about that time; at least one."""
        recording = self._recording
        deadline = time.monotonic() + seconds
        if start < self._next:
            self._rewind()
        frames: list[Frame] = []
        lives: dict[str, analysis.Lifeline] = {}
        over = self._next > 0 and recording.ends_with(self._next - 1)
        began = time.monotonic()
        # A step may well take twice as long as the one before it.
        while not over and (not frames or 3 * time.monotonic() - 2 * began < deadline):
            began = time.monotonic()
            step, frame = next(self._frames)
            changed = extend_lifelines(self._lives, step)
            changed += [self._lives[name] for name in self._colours.follow(step, changed)]
            if self._next >= start:
                frames.append(frame)
                lives.update((life.name, life) for life in changed)
            over = recording.ends_with(self._next)
            self._next += 1
        if not frames:
            raise InputError(f"This run has no step {start}.")
        if over and (rest := recording.cut_off):
            text = f"The run goes on for {count(rest, 'more step')}, too many to animate. Answer has its result."
            frames[-1] |= {"text": text, "headline": sentence(text), "chips": []}
        return PackedReel(
            c=recording.c,
            variant=recording.variant,
            names=recording.words.for_player(),
            lives=[
                Lifeline(name=name, born=life.born, ended=life.ended, parent=life.parent, colour=self._colours[name])
                for name, life in lives.items()
            ],
            frames=frames,
            hindsight=_hindsight(recording) if over else None,
        )

    def _rewind(self) -> None:
        self._next = 0
        self._lives: dict[str, analysis.Lifeline] = {}
        self._colours = Colours()
        self._frames = _frames(self._recording)


def _hindsight(recording: Recording) -> Hindsight:
    tree = recording.run.tree
    first = {}
    for index, step in enumerate(recording.steps):
        if tree and (not index or step.phase in MOVING):
            first[index] = sorted(tree.first(names_of(step)))
    drawn = Tree(arcs=tree.arcs, roots=tree.roots) if tree else None
    return Hindsight(tree=drawn, route=main_route(recording), first=first)


def _frames(recording: Recording) -> Iterator[tuple[Step, Frame]]:
    number = cache(typeset)

    def spelled(values: Mapping[int, Exact]) -> Changes:
        return dict(zip(values, map(number, values.values()), strict=True))

    words = MarkedWords(recording.network, rounded)
    before = None
    adjusted = 0
    tails: dict[int, int] = {}  # as the player has them
    for index, (step, narration) in enumerate(narrated(words, recording.lazy_steps())):
        adjusted = index if step.phase == "adjust" else adjusted
        changed = changes(before, step)
        frame = Frame(
            phase=step.phase,
            iteration=step.iteration,
            title=PHASES[step.phase],
            moment=moment(step),
            text=plain(sentence(narration.text)),
            headline=sentence(narration.headline),
            adjusted=adjusted,
            d=spelled(changed.d),
        )
        if before is None or step.phase in MOVING:
            forest = {v: -1 if arc is None else arc for v, arc in tail_forest(step).items()}
            frame["tails"] = {v: arc for v, arc in forest.items() if tails.get(v) != arc}
            tails.update(frame["tails"])
            frame["potential"] = spelled(changed.potential)
            frame["reduced"] = spelled(changed.reduced)
            frame["snakes"] = _snakes(step)
            frame["via"] = lowered_in(step)
            frame["moves"] = _moves(recording, step)
            frame["chips"] = event_chips(recording.narrating, step)
        if narration.example is not None:
            frame["example"] = narration.example
        if step.cycle:
            frame["cycle"] = list(step.cycle)
        yield step, frame
        before = step


def _snakes(step: Step) -> list[FrameSnake]:
    forebear = {heir: account.head for account in step.accounts for heir in account.heirs}
    return [
        {"name": name, "head": head, "length": length_of(step, head), "forebear": forebear.get(name, head)}
        for head, name in names_of(step).items()
    ]


def _moves(recording: Recording, step: Step) -> list[Move]:
    race = race_of(step)
    ends = {account.snake: last_arc(race, account) for account in step.accounts}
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

"""What `why` prints. It is written as the run goes, since a long run's steps and snakes would not fit in memory."""

from array import array
from collections import OrderedDict, deque
from collections.abc import Iterable, Iterator
from io import SEEK_END
from tempfile import SpooledTemporaryFile
from typing import IO

from solver import Step
from solver.analysis import MOVING, WeightSearch, names_of, race_of
from visualizer.core.contract import StoryEvent
from visualizer.story.reasons.snake_history import life_events, title_of
from visualizer.story.reasons.what_if import what_if
from visualizer.story.recording import Recording
from visualizer.story.words import moment, plain

WHAT_IFS = 12  # a snake's last events; each costs reruns
SPOOLED = 10_000_000  # bytes of text, past which it waits on disk


def life(recording: Recording, name: str, steps: Iterable[Step]) -> Iterator[str]:
    yield title_of(name)
    last: deque[tuple[Step, StoryEvent]] = deque()
    for step, _, event in life_events(recording, steps, name):
        last.append((step, event))
        if len(last) > WHAT_IFS:
            yield _told(*last.popleft())
    while last:
        step, event = last.popleft()
        yield _told(step, event)
        if event.get("account"):
            deciding = what_if(recording.words, step, race_of(step).accounts[name], WeightSearch())
            yield from (f"  {line}" for line in (deciding["text"], deciding["working"]) if line)


def all_lives(recording: Recording, steps: Iterable[Step]) -> Iterator[str]:
    """They are worked out by step but told by snake, so each waits until it and all older ones are over."""
    waiting: OrderedDict[str, array[int]] = OrderedDict()  # the start and size of each event in the spool
    gap = ""
    with SpooledTemporaryFile(SPOOLED) as spool:
        for step in steps:
            for _, name, event in life_events(recording, [step]):
                start = spool.seek(0, SEEK_END)
                waiting.setdefault(name, array("q")).extend((start, spool.write(_told(step, event).encode())))
            if step.phase in MOVING:
                continue
            alive = set() if step.phase == "negative-cycle" else set(names_of(step).values())
            while waiting and next(iter(waiting)) not in alive:
                name, spans = waiting.popitem(last=False)
                yield gap + title_of(name)
                yield from _spooled(spool, spans)
                gap = "\n"
    if not gap:
        yield "There are no snakes, as no arc is negative."


def _spooled(spool: IO[bytes], spans: "array[int]") -> Iterator[str]:
    for start, size in zip(spans[::2], spans[1::2], strict=True):
        spool.seek(start)
        yield spool.read(size).decode()


def _told(step: Step, event: StoryEvent) -> str:
    lines = (f"  {plain(line)}" for line in [event["text"], *event["details"]])
    return "\n".join([f"Step {event['step']} ({moment(step)}): {event['label']}", *lines])

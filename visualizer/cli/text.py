"""The commands' readable output."""

from array import array
from collections.abc import Iterator
from tempfile import SpooledTemporaryFile

from solver.analysis import MOVING, Answer, WeightSearch, reduced_of
from visualizer.contract import StoryEvent, Verdict
from visualizer.spelling import count
from visualizer.story.lives import life_events, life_story, title_of
from visualizer.story.narration import narrated
from visualizer.story.recording import Recording
from visualizer.story.what_if import what_if
from visualizer.story.words import Words, listing, moment, plain

LONGEST_PATH = 12  # arcs; spelling out every path of a long graph would be quadratic
WHAT_IFS = 12  # a snake's last events; each costs reruns
MOST_SNAKES = 30
SPOOLED = 10_000_000  # bytes of text, past which it waits on disk


def solution(words: Words, source: int | None, answer: Answer) -> Iterator[str]:
    network = words.network
    if source is None:
        yield "The graph is empty."
    elif answer.cycle:
        yield f"{words.vertex(source)} reaches a negative cycle: {words.cycle(answer.cycle)}."
        yield from (f"  {words.weighed(arc, network.input_weight(arc))}" for arc in answer.cycle)
    else:
        yield f"Shortest paths from {words.vertex(source)}, after {count(answer.iterations, 'iteration')}:"
        rows = [(words.name(v), words.number(x), v) for v, x in answer.distance.items()]
        name_width = max(len("vertex"), *(len(name) for name, _, _ in rows))
        number_width = max(len("distance"), *(len(distance) for _, distance, _ in rows))
        yield f"{'vertex':<{name_width}}  {'distance':>{number_width}}  path"
        for name, distance, v in rows:
            yield f"{name:<{name_width}}  {distance:>{number_width}}  {_path(words, source, answer, v)}"
        if unreached := [v for v in range(network.n) if v not in answer.distance]:
            yield f"Out of reach: {listing(unreached, words.vertex, most=20)}."


def _path(words: Words, source: int, answer: Answer, v: int) -> str:
    stops: list[str] = []
    while v != source and len(stops) <= LONGEST_PATH:
        stops.append(words.vertex(v) + words.copy(answer.via[v]))
        v = words.network.source[answer.via[v]]
    return " → ".join([words.vertex(source), *([] if v == source else ["…"]), *reversed(stops)])


def trace(recording: Recording) -> Iterator[str]:
    words = recording.words
    for index, (step, text) in enumerate(narrated(words, recording.play())):
        lines = [f"Step {index}: {moment(step)}", f"  {text}"]
        if step.phase in MOVING or not index:
            for snake in step.snakes[:MOST_SNAKES]:
                tail = snake.tail
                lines.append(
                    f"    {snake.name}: head {words.weighed(snake.head, reduced_of(step, snake.head))}, "
                    f"{f'tail {words.path(tail)}' if tail else 'no tail'}, length {snake.length}"
                    f"{', first' if snake.first else ''}"
                )
            if len(step.snakes) > MOST_SNAKES:
                lines.append(f"    … and {len(step.snakes) - MOST_SNAKES:,} more, which --json lists")
        yield "\n".join(lines) + "\n"


def life(recording: Recording, name: str) -> Iterator[str]:
    story = life_story(recording, name)
    yield story["title"]
    for number, event in enumerate(story["events"]):
        yield from _event(recording, event)
        if event.get("account") and number >= len(story["events"]) - WHAT_IFS:
            yield f"  {what_if(recording, recording.account(name, event['step']), WeightSearch())['text']}"


def all_lives(recording: Recording) -> Iterator[str]:
    """They are worked out by step but told by snake, and a long run's would not fit in memory meanwhile."""
    if not recording.lives:
        yield "There are no snakes, as no arc is negative."
    places = {name: array("q") for name in recording.lives}
    with SpooledTemporaryFile(SPOOLED) as spool:
        for name, event in life_events(recording, range(len(recording.steps))):
            places[name].extend((spool.tell(), spool.write("\n".join(_event(recording, event)).encode())))
        for number, (name, spans) in enumerate(places.items()):
            yield from ["", title_of(name)] if number else [title_of(name)]
            for start, size in zip(spans[::2], spans[1::2], strict=True):
                spool.seek(start)
                yield spool.read(size).decode()


def _event(recording: Recording, event: StoryEvent) -> Iterator[str]:
    yield f"Step {event['step']} ({recording.when(event['step'])}): {event['label']}"
    yield from (f"  {plain(line)}" for line in [event["text"], *event["details"]])


def claims(verdicts: list[Verdict]) -> Iterator[str]:
    for claim in verdicts:
        verdict = {True: "holds", False: f"FAILS at step {claim['step']}", None: "does not apply"}[claim["holds"]]
        yield f"{claim['name']}: {verdict}"
        yield f"  The paper says: {claim['says']}"
        yield from [f"  We check: {claim['checked']}"] if claim["checked"] else []
        yield f"  This run: {claim['evidence']}"

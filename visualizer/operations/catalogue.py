"""What the player can have Python do. A request carries its whole graph, so a host keeps no user's state.

Each function in OPERATIONS is one route. Its signature is the contract: a request's fields are checked against it,
and the player gets the same types. Bytes are sent as they are, and anything else as JSON.
"""

import base64
from collections.abc import Callable
from dataclasses import replace
from pathlib import PurePath

from solver.analysis import VARIANTS
from visualizer import formats
from visualizer.core import contract, limits
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.exercises.generator import exercises
from visualizer.exercises.homework import homework as homework_files
from visualizer.exercises.homework import zipped
from visualizer.exports.offline_page import offline_page
from visualizer.exports.reports import distances_csv, trace_json
from visualizer.formats.link import decode_with_view
from visualizer.formats.wire import checked_view
from visualizer.formats.writers import WRITERS
from visualizer.graphs.for_player import graph_of
from visualizer.graphs.generators import ladder as make_ladder
from visualizer.graphs.generators import random_graph
from visualizer.graphs.positions import from_file
from visualizer.operations.cache import RunCache
from visualizer.operations.retyping import retyped
from visualizer.operations.shrink_slices import shrink_slice
from visualizer.story.reasons.shrink_goals import claim_target, event_target
from visualizer.story.recording import Recording

runs = RunCache()


def ask(graph: Document, variant: str, question: str) -> bytes:
    return runs.answer(graph, variant, question)


def read(
    name: str,
    options: dict[str, str],
    text: str | None = None,
    data: str | None = None,
    graph: Document | None = None,
) -> contract.Opened:
    """Typed `text`, or a file's `data` in base64. `graph` is the one that the text is a retyping of."""
    reading = formats.read(_decoded(data) if text is None else text, name, options)
    same = graph and retyped(graph, reading.document)
    if graph:
        reading = replace(reading, document=same or reading.document, format="snakes")
    return opened(reading, name) | {"retyped": bool(same)}


def opened(reading: formats.Reading, name: str) -> contract.Opened:
    """A file that has been read, as the player takes it."""

    def sent(one: formats.Notice) -> contract.Notice:
        choices = [contract.Overruling(label=b, option=one.option or "", value=a) for a, b in one.choices]
        return contract.Notice(text=one.text, kind=one.kind, choices=choices)

    return contract.Opened(
        graph=graph_of(from_file(reading, name)),
        form=reading.form,
        summary=reading.summary,
        notices=list(map(sent, reading.notices)),
        marked=list(map(list, reading.shape.samples)) if reading.shape else [],
        retyped=False,
    )


def launched(reading: formats.Reading, name: str, data: bytes, options: dict[str, str]) -> contract.Launched:
    needed = any(notice.choices for notice in reading.notices)
    encoded = base64.b64encode(data).decode() if needed else ""
    return {"opened": opened(reading, name), "name": PurePath(name).name, "data": encoded, "options": options}


def _decoded(text: str | None) -> bytes:
    try:
        return base64.b64decode(str(text), validate=True)
    except ValueError as error:
        raise InputError("The request's data is not base64.") from error


def ladder(k: int, padded: bool) -> contract.Graph:
    return graph_of(make_ladder(k, padded))


def random(n: int, m: int, seed: int, cycle: bool) -> contract.Graph:
    return graph_of(random_graph(n, m, seed, cycle))


def exercise(level: int, seed: int) -> contract.Graph:
    return graph_of(replace(next(exercises(level, seed)), title=f"Level {level} exercise, seed {seed}"))


def homework(count: int, level: int, seed: int) -> bytes:
    return zipped(homework_files(count, seed, level))


def link(graph: Document, variant: str, step: int, view: contract.View | None = None) -> str:
    return formats.encode_link(graph, variant, step, view)


def follow(link: str) -> contract.Followed:
    document, variant, step, view = decode_with_view(link)
    if variant not in VARIANTS:
        raise InputError("This link is damaged: it names an unknown variant.")
    return {"graph": graph_of(document), "variant": variant, "step": step, "view": view}


def save(graph: Document, variant: str, format: str, view: contract.View | None = None) -> bytes:
    if format in WRITERS:
        return formats.write(graph, format).encode()
    if format == "html":
        return offline_page(graph, variant, checked_view(view or {})).encode()
    if format in ("trace", "distances"):
        recording = Recording(graph, variant, most_steps=0)
        return (_trace(recording) if format == "trace" else _distances(recording, graph.source or 0)).encode()
    raise InputError(f"There is no format {format!r} to save in.")


def _trace(recording: Recording) -> str:
    too_big = InputError("This trace is too big to download. Save the graph: `snakes trace` streams any size.")
    if recording.cells > limits.MOST_TRACE_CELLS:
        raise too_big
    pieces = []
    size = 0
    for piece in trace_json(recording.play()):
        pieces.append(piece)
        if (size := size + len(piece)) > limits.MOST_TRACE_CHARACTERS:
            raise too_big
    return "".join(pieces)


def _distances(recording: Recording, source: int) -> str:
    if not recording.network.n:
        raise InputError("An empty graph has no distances.")
    answer = recording.run.answer(source)
    if answer.cycle:
        raise InputError(f"There are no distances: the negative cycle {recording.words.cycle(answer.cycle)}.")
    return distances_csv(recording.network, answer)


def gif(pictures: list[str], durations: list[int]) -> bytes:
    from visualizer.exports.gif import bind_gif

    if not all(0 < duration < 600_000 for duration in durations):
        raise InputError("Each duration must be from 1 to 599,999 milliseconds.")
    return bind_gif(list(map(_decoded, pictures)), durations)


def pdf(pages: list[str]) -> bytes:
    from visualizer.exports.pdf import bind_pdf

    return bind_pdf(pages)


def shrink(
    graph: Document,
    variant: str,
    snake: str | None = None,
    step: int | None = None,
    claim: str | None = None,
    bookmark: contract.Bookmark | None = None,
) -> contract.Shrinking:
    """One slice of the search for an event (`snake` and `step`) or a `claim`, from where the last slice ended."""
    with runs.recording(graph, variant) as recording:
        if claim is None:
            target = event_target(recording, snake or "", step or 0)
        else:
            target = claim_target(recording, claim, known_to_fail=bookmark is not None)
    return shrink_slice(target, graph, bookmark)


OPERATIONS: dict[str, Callable[..., object]] = {
    one.__name__: one for one in (ask, read, ladder, random, exercise, homework, link, follow, save, gif, pdf, shrink)
}

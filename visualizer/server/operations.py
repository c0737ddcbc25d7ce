"""What the player can have the server do. A request carries its whole graph, so the server keeps no user's state."""

import base64
import json
from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from solver.algorithm import VARIANTS
from solver.solution import answer_from
from visualizer import formats
from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.exports import dumps
from visualizer.exports.offline_page import handout
from visualizer.exports.pictures import bind
from visualizer.exports.reports import distances_csv, trace_json
from visualizer.generate import ladder, random_graph
from visualizer.layout.placing import placed, staged
from visualizer.server.cache import RunCache
from visualizer.story import Json
from visualizer.story.recording import Run

T = TypeVar("T")
MOST_TRACE_CELLS = 3_000_000  # steps × (vertices + arcs)
MOST_TRACE_CHARACTERS = 100_000_000  # long tails can pass this with fewer cells

_runs = RunCache()


def perform(name: str, body: bytes) -> bytes:
    try:
        request = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise InputError("The request is not JSON.") from error
    if name not in OPERATIONS or not isinstance(request, dict):
        raise InputError(f"There is no operation {name!r} that takes this request.")
    return OPERATIONS[name](request)


def opened(reading: formats.Reading, name: str) -> Json:
    """A file that has been read, as the player takes it."""
    graph = formats.to_wire(staged(reading, name))
    return {"graph": graph, "summary": reading.summary, "notices": reading.notices}


def _field(request: Json, name: str, kind: type[T]) -> T:
    value = request.get(name)
    if not isinstance(value, kind):
        raise InputError(f"The request needs {name!r}, of type {kind.__name__}.")
    return value


def _graph(request: Json) -> Document:
    return formats.from_wire(request.get("graph"))


def _variant(request: Json) -> str:
    if request.get("variant") not in VARIANTS:
        raise InputError("The variant must be basic or improved.")
    return _field(request, "variant", str)


def _decoded(text: object) -> bytes:
    try:
        return base64.b64decode(str(text), validate=True)
    except ValueError as error:
        raise InputError("The request's data is not base64.") from error


def _shown(document: Document) -> Json:
    return formats.to_wire(placed(document))


def _ask(request: Json) -> bytes:
    return _runs.answer(_graph(request), _variant(request), _field(request, "question", str))


def _open(request: Json) -> bytes:
    name, options = _field(request, "name", str), _field(request, "options", dict)
    data = _field(request, "text", str) if "text" in request else _decoded(request.get("data"))
    reading = formats.read(data, name, {key: str(value) for key, value in options.items()})
    if "graph" in request:
        reading = replace(reading, document=_carried_over(_graph(request), reading.document), format="snakes")
    return dumps(opened(reading, name)).encode()


def _carried_over(old: Document, new: Document) -> Document:
    """Retyped text keeps what text cannot hold, unless it is another graph altogether."""

    def pairs(document: Document) -> set[tuple[str, str]]:
        return {(document.vertices[u], document.vertices[v]) for u, v, _ in document.arcs}

    before, after = pairs(old), pairs(new)
    if 2 * len(before & after) < max(len(before), len(after)) - 2:
        return new
    places = dict(zip(old.vertices, old.positions, strict=False))
    source = old.vertices[old.source or 0] if old.vertices else None
    return replace(
        new,
        positions=tuple(places.get(name) for name in new.vertices),
        source=new.vertices.index(source) if source in new.vertices else new.source,
        title=old.title,
        captions=old.captions,
    )


def _tidy(request: Json) -> bytes:
    return dumps(_shown(replace(_graph(request), positions=()))).encode()


def _generate(request: Json) -> bytes:
    if request.get("family") == "ladder":
        document = ladder(_field(request, "k", int), _field(request, "padded", bool))
    else:
        n, m, seed = (_field(request, name, int) for name in ("n", "m", "seed"))
        document = random_graph(n, m, seed, _field(request, "cycle", bool))
    return dumps(_shown(document)).encode()


def _link(request: Json) -> bytes:
    return dumps(formats.encode_link(_graph(request), _variant(request), _field(request, "step", int))).encode()


def _follow(request: Json) -> bytes:
    document, variant, step = formats.decode_link(_field(request, "link", str))
    if variant not in VARIANTS:
        raise InputError("This link is damaged: it names an unknown variant.")
    return dumps({"graph": _shown(document), "variant": variant, "step": step}).encode()


def _save(request: Json) -> bytes:
    document, kind = _graph(request), _field(request, "format", str)
    if kind in ("snakes", "edges", "graphml", "dot"):
        return formats.write(document, kind).encode()
    if kind == "html":
        return handout(document, _variant(request)).encode()
    if kind in ("trace", "distances"):
        run = Run(document, _variant(request))
        return (_trace(run) if kind == "trace" else _distances(run, document.source or 0)).encode()
    raise InputError(f"There is no format {kind!r} to save in.")


def _trace(run: Run) -> str:
    too_big = InputError("This trace is too big to download. Save the graph: `snakes trace` streams any size.")
    if run.cells > MOST_TRACE_CELLS:
        raise too_big
    pieces, size = [], 0
    for piece in trace_json(run.network, run.variant):
        pieces.append(piece)
        if (size := size + len(piece)) > MOST_TRACE_CHARACTERS:
            raise too_big
    return "".join(pieces)


def _distances(run: Run, source: int) -> str:
    if not run.network.n:
        raise InputError("An empty graph has no distances.")
    answer = answer_from(run.network, source, run.variant)
    if answer.cycle:
        raise InputError(f"There are no distances: the negative cycle {run.words.cycle(answer.cycle)}.")
    return distances_csv(run.network, answer)


def _pictures(request: Json) -> bytes:
    durations = _field(request, "durations", list)
    if not all(isinstance(duration, int) and 0 < duration < 600_000 for duration in durations):
        raise InputError("Each duration must be a whole number of milliseconds.")
    return bind(_field(request, "kind", str), list(map(_decoded, _field(request, "pictures", list))), durations)


OPERATIONS: dict[str, Callable[[Json], bytes]] = {
    "ask": _ask,
    "open": _open,
    "tidy": _tidy,
    "generate": _generate,
    "link": _link,
    "follow": _follow,
    "save": _save,
    "pictures": _pictures,
}

"""Reading and writing in any format. A format's module is imported when it is first needed."""

from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module

from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.decoding import decode
from visualizer.formats.detection import by_suffix, detect
from visualizer.formats.limits import check_size, shown
from visualizer.formats.names import clean, clean_lines, clean_names
from visualizer.formats.options import checked
from visualizer.formats.reading import Reading
from visualizer.formats.tables import table
from visualizer.formats.tables.rows import split_text

_READERS = {"json": "json_text", "snakes": "json_text", "mtx": "matrix_market"}
_WRITERS = {
    "snakes": "readers.snakes",
    "edges": "tables.edges",
    "graphml": "readers.graphml",
    "dot": "parts.dot_writer",
}


def read(data: bytes | str, name: str = "", options: Mapping[str, str] | None = None) -> Reading:
    """Read a file (bytes) or typed text (str). Any fault is an InputError that names its place and cause."""
    builder = Builder(checked(options))
    check_size(len(data))
    try:
        if isinstance(data, bytes) and data.startswith((b"\x1f\x8b", b"PK\x03\x04")):
            from visualizer.formats.archives import unpack

            data = unpack(data)
        if isinstance(data, bytes) and data.startswith(b"PK\x03\x04"):
            from visualizer.formats.readers import xlsx

            xlsx.read(data, builder)
        else:
            _read_text(decode(data, builder), name, builder)
        if isinstance(data, bytes) and builder.format in ("edges", "matrix") and not builder.ids:
            builder.line = 0
            raise InputError("the file has no vertices and no arcs")
        return builder.finish()
    except InputError as error:
        raise InputError(f"{builder.place}: {error}" if builder.place else str(error)) from None


def write(document: Document, format: str) -> str:
    """The document as "snakes" (the project's JSON), "edges", "graphml" or "dot"."""
    if format not in _WRITERS:
        raise InputError(f"a graph cannot be saved as {shown(format)}: use {', '.join(_WRITERS)}")
    printable = replace(
        document,
        vertices=clean_names(document.vertices),
        title=clean(document.title),
        captions=tuple(replace(caption, text=clean_lines(caption.text)) for caption in document.captions),
    )
    text: str = import_module(f".{_WRITERS[format]}", __package__).write(printable)
    return text


def _read_text(text: str, name: str, builder: Builder) -> None:
    format = builder.options.get("format") or detect(text)
    if format is not None and format not in ("edges", "matrix"):
        builder.format = format
        import_module(f".readers.{_READERS.get(format, format)}", __package__).read(text, builder)
        return
    promised = None if format else by_suffix(name)
    if promised:
        builder.notice(
            f"the content is not {promised}, so it is read as rows", "format", (promised, f"Read as {promised}")
        )
    try:
        table.read(split_text(text, builder), builder)
    except InputError as error:
        if promised:
            raise InputError(f"{error} (the content is not {promised}, so it was read as rows)") from None
        raise

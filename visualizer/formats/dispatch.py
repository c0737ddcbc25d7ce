"""Reading and writing in any format."""

from collections.abc import Mapping
from dataclasses import replace

from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.decoding import decode
from visualizer.formats.limits import check_size, shown
from visualizer.formats.names import clean, clean_lines, clean_names
from visualizer.formats.options import checked
from visualizer.formats.parts import xml_tree
from visualizer.formats.reading import Reading
from visualizer.formats.registry import FORMATS, WRITERS
from visualizer.formats.tables import table


def read(data: bytes | str, name: str = "", options: Mapping[str, str] | None = None) -> Reading:
    """Read a graph in any format, in time linear in its size.

    Parameters
        data     a file's bytes, or typed text
        name     the file's name; the content decides the format, and the name only helps to word a notice
        options  keys of OPTIONS, each of which overrules a guess

    Raises a ValueError that names the place and the cause of any fault.

    >>> reading = read("a b -3\\nb c 1/3")
    >>> reading.summary, reading.document.arcs
    ('3 vertices, 2 arcs, 1 negative', ((0, 1, -3), (1, 2, Fraction(1, 3))))
    """
    builder = Builder(checked(options))
    check_size(len(data))
    try:
        if isinstance(data, bytes) and data.startswith((b"\x1f\x8b", b"PK\x03\x04")):
            from visualizer.formats.archives import unpack

            data = unpack(data)
        if isinstance(data, bytes) and data.startswith(b"PK\x03\x04"):
            from visualizer.formats.readers import xlsx  # openpyxl is slow to import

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
    """A graph as the text of a file, in time linear in its size.

    Parameters
        document  as `read` or `from_wire` gives it
        format    "snakes" (the project's JSON), "edges", "graphml" or "dot"

    >>> write(read("a -> b: -3").document, "edges")
    'a b -3\\n'
    """
    if format not in WRITERS:
        raise InputError(f"a graph cannot be saved as {shown(format)}: use {', '.join(WRITERS)}")
    printable = replace(
        document,
        vertices=clean_names(document.vertices),
        title=clean(document.title),
        captions=tuple(replace(caption, text=clean_lines(caption.text)) for caption in document.captions),
    )
    return WRITERS[format].write(printable)


def _read_text(text: str, name: str, builder: Builder) -> None:
    chosen = FORMATS.get(builder.options.get("format", ""))
    format = chosen or next((one for one in FORMATS.values() if one.recognises and one.recognises(text)), None)
    if format:
        builder.format = format.name
        format.read(text, builder)
        return
    xml_tree.refuse_unknown(text)
    suffix = name.rpartition(".")[2].lower()
    promised = next((one.name for one in FORMATS.values() if suffix in one.suffixes), None)
    if promised:
        builder.notice(
            f"the content is not {promised}, so it is read as rows", "format", (promised, f"Read as {promised}")
        )
    try:
        table.read_text(text, builder)
    except InputError as error:
        if promised:
            raise InputError(f"{error} (the content is not {promised}, so it was read as rows)") from None
        raise

"""From a file or typed text to a graph. A declared form goes to its reader, and any other to `guessing`."""

from collections.abc import Mapping

from visualizer.core.errors import InputError
from visualizer.formats import guessing
from visualizer.formats.builder import Builder
from visualizer.formats.decoding import decode
from visualizer.formats.limits import NamedFault, SureFault, check_size
from visualizer.formats.options import checked
from visualizer.formats.parts import xml_tree
from visualizer.formats.reading import Reading
from visualizer.formats.registry import FORMATS, finish, read_as
from visualizer.formats.tables import declared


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
    with builder.placing_faults():
        if isinstance(data, bytes) and data.startswith((b"\x1f\x8b", b"PK\x03\x04")):
            from visualizer.formats.archives import unpack

            if (data := unpack(data)).startswith(b"PK\x03\x04"):
                from visualizer.formats.readers import xlsx  # openpyxl is slow to import

                xlsx.read(data, builder)
                return finish(builder, "a workbook")
        text = decode(data, builder)
    reading = _read_text(text, name.rpartition(".")[2].lower(), builder)
    if isinstance(data, bytes) and reading.format in ("edges", "matrix") and not reading.document.vertices:
        raise InputError("the file has no vertices and no arcs")
    return reading


def _read_text(text: str, suffix: str, decoded: Builder) -> Reading:
    """A form that the user or the text itself declares is never guessed."""
    chosen = decoded.options.get("format")
    format = chosen or _recognised(text, tentative=False)
    header = declared.find(text, decoded.options) if chosen in (None, "edges") else None
    if header and (format in ("", "edges") or header.is_matrix):  # a matrix's first name may begin as JSON does
        return read_as("edges", text, decoded)
    if format:
        try:
            return read_as(format, text, decoded)
        except InputError as error:
            if format not in ("edges", "json", "latex") or isinstance(error, SureFault | NamedFault):
                raise
            return guessing.by_shape(text, decoded, error)
    format = _recognised(text, tentative=True)
    if fault := xml_tree.unknown(text):
        return guessing.by_shape(text, decoded, fault)
    forms = list(dict.fromkeys((format or "edges", "edges", "adjacency", "code")))
    promised = next((name for name, one in FORMATS.items() if suffix in one.suffixes and name not in forms), None)
    if promised:
        decoded.notice(f"the content is not {promised}", "format", (promised, f"Read as {promised}"))
    try:
        return guessing.best_of(forms, text, decoded)
    except InputError as error:
        raise InputError(f"{error} (the content is not {promised})" if promised else str(error)) from None


def _recognised(text: str, *, tentative: bool) -> str:
    return next((name for name, one in FORMATS.items() if one.tentative == tentative and one.recognises(text)), "")

"""From a file or typed text to a graph. Each form that the text may have proposes one, and this module chooses."""

from collections.abc import Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace

from visualizer.core.errors import InputError
from visualizer.formats import stated
from visualizer.formats.builder import Builder
from visualizer.formats.decoding import decode
from visualizer.formats.limits import HEAD, SureFault, check_size
from visualizer.formats.options import checked
from visualizer.formats.parts import xml_tree
from visualizer.formats.reading import Notice, Reading
from visualizer.formats.registry import FORMATS
from visualizer.formats.tables.doubts import UnknownForm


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
                return _finish(builder, "a workbook")
        text = decode(data, builder)
    reading = _read_text(text, name.rpartition(".")[2].lower(), builder)
    if isinstance(data, bytes) and reading.format in ("edges", "matrix") and not reading.document.vertices:
        raise InputError("the file has no vertices and no arcs")
    return reading


def _read_text(text: str, suffix: str, decoded: Builder) -> Reading:
    chosen = decoded.options.get("format")
    format = chosen or next((name for name, one in FORMATS.items() if one.recognises(text)), "")
    if chosen or (format and not FORMATS[format].tentative):
        try:
            return _read_as(format, text, decoded)
        except InputError as error:
            if format not in ("edges", "json") or isinstance(error, SureFault):
                raise
            return _by_shape(text, decoded, error)
    if fault := xml_tree.unknown(text):
        return _by_shape(text, decoded, fault)
    forms = list(dict.fromkeys((format or "edges", "edges", "adjacency", "code")))
    promised = next((name for name, one in FORMATS.items() if suffix in one.suffixes and name not in forms), None)
    if promised:
        decoded.notice(f"the content is not {promised}", "format", (promised, f"Read as {promised}"))
    try:
        return _best(_proposals(forms, text, decoded))
    except InputError as error:
        raise InputError(f"{error} (the content is not {promised})" if promised else str(error)) from None


def _by_shape(text: str, decoded: Builder, fault: InputError) -> Reading:
    """The last resort for a dialect that is not known. It must account for everything."""
    with suppress(InputError):
        if (reading := _read_as("code", text, decoded)).shape and not reading.has("warning"):
            return reading
    raise fault


def _proposals(forms: list[str], text: str, decoded: Builder) -> list[Reading]:
    """The likeliest form comes first, and says why if none fits. For a long text, the first that fits will do."""
    readings, faults = list[Reading](), dict[str, InputError]()
    for format in forms:
        # A fault in a known form is reported, and not read round. And a shape is only sought where a doubt is left.
        slip = format == "code" != forms[0] and not readings and not isinstance(faults[forms[0]], UnknownForm)
        clear = format == "code" and any(not any(_doubts(one)) for one in readings)
        if clear or (len(text) >= HEAD and (readings or slip)) or SureFault in map(type, faults.values()):
            continue
        try:
            reading = _read_as(format, text, decoded)
        except InputError as error:
            faults[format] = error
            continue
        if reading.format == "matrix" and not readings:  # `tables` has weighed it against an edge list already
            return [reading]
        empty, unweighted, odd, lost = _doubts(reading)
        if format == forms[0] or not (empty or (odd and (unweighted or forms[0] == "code")) or (slip and lost)):
            readings.append(reading)
    # A shape that nearly fits says more than that the form is unknown, or than a table of odd names without weights.
    causes = [one for one in map(faults.get, (forms[0], "code")) if one and not isinstance(one, UnknownForm)]
    if not readings or (causes and all(one.has("doubt") and one.has("unweighted") for one in readings)):
        raise causes[0] if causes else faults[forms[0]]
    return readings


def _best(readings: list[Reading]) -> Reading:
    """The least doubtful, with the offer of any other that is sound and gives another graph."""
    best = min(readings, key=_doubts)
    others = (one for one in readings if one is not best and (one is readings[0] or not one.has("doubt")))
    rivals = [one for one in others if _arcs(one) != _arcs(best) and not (best.shape and any(_doubts(one)))]
    if not rivals or any(notice.option == "header" for notice in best.notices):
        return best
    text = f"taken as {best.form}, though {rivals[0].form} fits too, with {rivals[0].summary}"
    choices = tuple(("code" if one.shape else one.format, f"Read as {one.form}") for one in rivals)
    return replace(best, notices=(Notice(text, "format", choices), *best.notices))


def _doubts(reading: Reading) -> tuple[bool, bool, bool, bool]:
    """The gravest first. A form that misses weights which another finds has taken them for parts of names."""
    unweighted = reading.has("unweighted") and 2 * reading.weights <= len(reading.document.arcs)
    return not reading.document.arcs, unweighted, reading.has("doubt"), reading.has("warning")


def _arcs(reading: Reading) -> list[tuple[str, str, object]]:
    names = reading.document.vertices
    return [(names[source], names[target], weight) for source, target, weight in reading.document.arcs]


def _read_as(format: str, text: str, decoded: Builder) -> Reading:
    builder = deepcopy(decoded)
    builder.format = format
    with builder.placing_faults():
        FORMATS[format].read(text, builder)
        within = format in ("json", "code") and builder.format in ("edges", "matrix") and not builder.shape
        return _finish(builder, "brackets" if within else "")


def _finish(builder: Builder, container: str) -> Reading:
    stated.apply(builder)
    form = "a repeated shape" if builder.shape else FORMATS[builder.format].title
    return replace(builder.finish(), form=f"{form}, in {container}" if container else form)

"""Choosing among the forms that typed text may have. Each is tried, and the least doubtful reading wins."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from visualizer.errors import InputError
from visualizer.formats.format import Format
from visualizer.formats.limits import PastLimit
from visualizer.formats.reading import Notice, Reading
from visualizer.formats.tables.doubts import is_doubtful


def best_of(forms: Sequence[Format], read: Callable[[Format], Reading], *, thorough: bool) -> Reading:
    """The likeliest form comes first, and says why if none fits. Unless `thorough`, the first that fits will do."""
    readings: list[Reading] = []
    fault = None
    for format in forms:
        if (readings and not thorough) or isinstance(fault, PastLimit):
            break
        try:
            reading = read(format)
        except InputError as error:
            fault = fault or error
            continue
        if reading.format == "matrix" and not readings:  # `tables` has weighed it against an edge list already
            return reading
        empty, unweighted, odd = _doubts(reading)
        if format is forms[0] or not (empty or (unweighted and odd)):
            readings.append(reading)
    if not readings:
        assert fault
        raise fault
    best = min(readings, key=_doubts)
    others = (one for one in readings if one is not best and (one is readings[0] or not is_doubtful(one)))
    rivals = [one for one in others if _arcs(one) != _arcs(best)]
    if not rivals or any(notice.option == "header" for notice in best.notices):
        return best
    text = f"taken as {best.form}, though {rivals[0].form} fits too, with {rivals[0].summary}"
    choices = tuple((one.format, f"Read as {one.form}") for one in rivals)
    return replace(best, notices=(Notice(text, "format", choices), *best.notices))


def _doubts(reading: Reading) -> tuple[bool, bool, bool]:
    """The gravest first. A form that misses weights which another finds has taken them for parts of names."""
    unweighted = any("missing weight" in notice.text for notice in reading.notices)
    return not reading.document.arcs, unweighted, is_doubtful(reading)


def _arcs(reading: Reading) -> list[tuple[str, str, object]]:
    names = reading.document.vertices
    return [(names[source], names[target], weight) for source, target, weight in reading.document.arcs]

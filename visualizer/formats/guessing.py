"""A text that declares no form is read in each form that it may have, and the least doubtful reading is taken."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD, SureFault
from visualizer.formats.reading import Notice, Reading
from visualizer.formats.registry import read_as
from visualizer.formats.tables.doubts import UnknownForm


class Doubts(NamedTuple):
    """The gravest comes first, so that the smaller of two is the better."""

    has_no_arcs: bool
    lacks_weights: bool  # if another form finds them, this one has taken them for parts of names
    has_odd_names: bool
    leaves_out_arcs: bool


def doubts_of(reading: Reading) -> Doubts:
    arcs = reading.document.arcs
    lacks_weights = reading.has("unweighted") and 2 * reading.weights <= len(arcs)
    return Doubts(not arcs, lacks_weights, reading.has("doubt"), reading.has("warning"))


def by_shape(text: str, decoded: Builder, fault: InputError) -> Reading:
    """The last resort for a dialect that is not known. It must account for everything."""
    with suppress(InputError):
        if (reading := read_as("code", text, decoded)).shape and not reading.has("warning"):
            return reading
    raise fault


def best_of(forms: list[str], text: str, decoded: Builder) -> Reading:
    """The likeliest form comes first, and says why if none fits."""
    trials = _Trials(forms[0], is_long=len(text) >= HEAD)
    for format in forms:
        if not trials.is_worth_trying(format):
            continue
        try:
            reading = read_as(format, text, decoded)
        except InputError as error:
            trials.faults[format] = error
            continue
        if reading.format == "matrix" and not trials.readings:  # `tables` has weighed it against an edge list already
            return reading
        if trials.is_sound(format, doubts_of(reading)):
            trials.readings.append(reading)
    trials.check()
    return _best(trials.readings)


class _Trials:
    def __init__(self, likeliest: str, *, is_long: bool):
        self._likeliest = likeliest
        self._is_long = is_long
        self.readings: list[Reading] = []
        self.faults: dict[str, InputError] = {}

    def is_worth_trying(self, format: str) -> bool:
        """For a long text, the first form that fits will do. A shape is only sought where a doubt is left."""
        if any(isinstance(fault, SureFault) for fault in self.faults.values()):
            return False
        if self._is_long and (self.readings or self._would_read_round_a_slip(format)):
            return False
        return format != "code" or all(any(doubts_of(reading)) for reading in self.readings)

    def _would_read_round_a_slip(self, format: str) -> bool:
        """The text has a known form, with a fault in it."""
        is_last_resort = format == "code" and self._likeliest != "code" and not self.readings
        return is_last_resort and not isinstance(self.faults[self._likeliest], UnknownForm)

    def is_sound(self, format: str, doubts: Doubts) -> bool:
        """A form that was not the likeliest must give a reading without grave doubts."""
        if format == self._likeliest:
            return True
        is_nonsense = doubts.has_odd_names and (doubts.lacks_weights or self._likeliest == "code")
        hides_a_slip = doubts.leaves_out_arcs and self._would_read_round_a_slip(format)
        return not (doubts.has_no_arcs or is_nonsense or hides_a_slip)

    def check(self) -> None:
        """A shape that nearly fits says more than "the form is unknown", or than odd names without weights."""
        faults = filter(None, map(self.faults.get, (self._likeliest, "code")))
        cause = next((fault for fault in faults if not isinstance(fault, UnknownForm)), None)
        if not self.readings:
            raise cause or self.faults[self._likeliest]
        if cause and all(reading.has("doubt") and reading.has("unweighted") for reading in self.readings):
            raise cause


def _best(readings: list[Reading]) -> Reading:
    """The least doubtful, with the offer of any other that is sound and gives another graph."""
    best = min(readings, key=doubts_of)
    others = (one for one in readings if one is not best and (one is readings[0] or not one.has("doubt")))
    rivals = [one for one in others if _arcs(one) != _arcs(best) and not (best.shape and any(doubts_of(one)))]
    if not rivals or any(notice.option == "header" for notice in best.notices):
        return best
    text = f"taken as {best.form}, though {rivals[0].form} fits too, with {rivals[0].summary}"
    choices = tuple(("code" if one.shape else one.format, f"Read as {one.form}") for one in rivals)
    return replace(best, notices=(Notice(text, "format", choices), *best.notices))


def _arcs(reading: Reading) -> list[tuple[str, str, object]]:
    names = reading.document.vertices
    return [(names[source], names[target], weight) for source, target, weight in reading.document.arcs]

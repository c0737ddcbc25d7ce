"""The holes of a shape, each with the values that the units of a group put in it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise

from visualizer.formats.shapes.outline import Unit
from visualizer.formats.shapes.shape import HOLE, shape_of
from visualizer.formats.shapes.tokens import Token, is_arrow
from visualizer.formats.tables.vocabulary import CUES, words
from visualizer.formats.weights import is_natural, is_number, undecorated

Constants = Mapping[str, str]
_LABELS = {*CUES, "node", "edge"}


class Hole:
    def __init__(self, at: int, label: list[str], column: list[Token], constants: Constants):
        self.at = at  # its place in the shape
        self.label = label  # the words before it
        self.kind = Counter(token.kind for token in column).most_common(1)[0][0]
        self.values = [with_constant(token, self.kind, constants).text for token in column]
        self.distinct = set(self.values)
        self.cue = next((word for word in reversed(label) if word in CUES), "")  # a word that tells its role
        numbers = sum(is_number(undecorated(constants.get(value, value))) for value in self.values)
        self.is_numeric = 2 * numbers > len(self.values)
        self.counts_up = _counts_up(self.values)


def _counts_up(values: list[str]) -> bool:
    """Such values may only number the rows.

    >>> _counts_up(["3", "4", "5"]), _counts_up(["3", "5", "4"])
    (True, False)
    """
    return len(values) > 1 and all(is_natural(one) and then == str(int(one) + 1) for one, then in pairwise(values))


def with_constant(token: Token, kind: str, constants: Constants) -> Token:
    """A constant stands for its value if it is in capitals, or if the hole's `kind` is "number"."""
    is_constant = token.kind == "word" and token.text in constants and (kind == "number" or token.text.isupper())
    return token._replace(kind="number", text=constants[token.text]) if is_constant else token


def holes_of(units: Sequence[Unit], constants: Constants, header: Sequence[str] = ()) -> list[Hole]:
    """A word that only labels the next hole is no hole itself. `header` may name the last holes."""
    shape = shape_of(units[0].tokens)
    if shape.count(HOLE) < 2:
        return []
    names = iter([""] * (shape.count(HOLE) - len(header)) + list(header))
    holes = []
    label: list[str] = []
    for at, (part, following) in enumerate(pairwise([*shape, ""])):
        column = [with_constant(unit.tokens[at], "", constants) for unit in units]
        fixed = _fixed_text(column)
        name = next(names) if part == HOLE else ""
        if part == HOLE and (not _is_label(fixed, following) or is_arrow(shape[at - 1])):
            holes.append(Hole(at, words(name) or label, column, constants))
        label = [*label, *words(fixed)][-3:] if fixed else []
    return holes


def _fixed_text(column: list[Token]) -> str:
    """The text that all units have in this place, unless that is a number."""
    is_fixed = len({token.text for token in column}) == 1 and column[0].kind != "number"
    return column[0].text if is_fixed else ""


def _is_label(fixed: str, following: str) -> bool:
    """
    >>> _is_label("km", "="), _is_label("cost", ""), _is_label("a", ",")
    (True, True, False)
    """
    return bool(fixed) and (following in (":", "=", "=>") or (len(fixed) > 1 and fixed.lower() in _LABELS))

"""Which columns of a table hold an arc's ends and its weight."""

from collections.abc import Sequence
from typing import NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.amounts import is_weight
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables.rows import Rows
from visualizer.formats.tables.vocabulary import COLUMN_WEIGHTS, ENDS, words
from visualizer.formats.weights import is_natural, is_number

_FROM = [start for start, _ in ENDS]
_TO = [end for _, end in ENDS]
_NOT_WEIGHTS = {"id", "key", "index", "no", "nr", "unnamed", "timestamp", "date", "year"}
_KINDS = ("type", "directed", "direction")
_SECOND = {"1": "2", "a": "b"}
_MOST_CHOICES = 4
_MAX_COLUMNS = 1_000

Pair = tuple[int, int]


class Columns(NamedTuple):
    source: int = 0
    target: int = 1
    weight: int | None = 2
    kind: int | None = None  # says of each edge whether it is directed
    width: int | None = 3  # a row with more fields is a fault


# What the names say.


def named_ends(header: Sequence[str]) -> list[Pair]:
    """The pairs of columns whose names say "from" and "to", the likeliest first. An id goes with an id.

    >>> named_ends(["km", "to", "from"]), named_ends(["city_a", "city_b"]), named_ends(["a", "b"])
    ([(2, 1)], [(0, 1)], [])
    """
    names = [words(name) for name in header[:_MAX_COLUMNS]]
    sources = _matches(names, _FROM)[:5]
    targets = _matches(names, _TO)[:5]
    alike = [(u, v) for u in sources for v in targets if u != v and ("id" in names[u]) == ("id" in names[v])]
    return alike or [(u, v) for u in sources[:1] for v in targets[:1] if u != v] or _twins(names)[:1]


def _twins(names: list[list[str]]) -> list[Pair]:
    """Columns such as node1 and node2."""
    places = {tuple(name): at for at, name in enumerate(names)}
    seconds = {at: (*name[:-1], _SECOND.get(name[-1], "")) for at, name in enumerate(names) if len(name) > 1}
    return [(at, places[second]) for at, second in seconds.items() if second in places]


def named_weights(header: Sequence[str]) -> list[int]:
    """
    >>> named_weights(["from", "to", "Total cost", "weight"])
    [3, 2]
    """
    return _matches([words(name) for name in header[:_MAX_COLUMNS]], COLUMN_WEIGHTS)


def _matches(names: list[list[str]], wanted: Sequence[str]) -> list[int]:
    """Whole names come before names that only have the word in them. A letter or two must be the whole name."""
    ranked = []
    for at, name in enumerate(names):
        telling = [word for word in name if word in wanted and (len(word) > 2 or word == "to" or len(name) == 1)]
        if telling:
            ranked.append((len(name) > 1, min(map(wanted.index, telling)), len(name), at))
    return [at for *_, at in sorted(ranked)]


# The choice.


def choose(header: Sequence[str], rows: Rows, builder: Builder) -> Columns:
    """The columns of a table with this header, which is empty if there is none.

    >>> from visualizer.formats.tables.rows import example
    >>> choose(["id", "Ort", "Nachbar", "Zeit"], example("1,a,b,4"), Builder({}))
    Columns(source=1, target=2, weight=3, kind=None, width=4)
    """
    width = len(header) or max(map(len, rows.top()), default=3)
    builder.line = 0
    if len(header) > _MAX_COLUMNS:
        raise InputError(f"the table has more than the limit of {_MAX_COLUMNS:,} columns")
    kind = next((at for at, name in enumerate(header) if name.lower() in _KINDS), None)
    weight = builder.options.get("weight")
    asked = [] if weight is None or weight == "none" else [_column(weight, header, width)]
    if (stated := builder.options.get("columns")) is not None:
        source, target, *third = _stated(stated, header, width)
        return Columns(source, target, next(iter(asked + third), None), kind, len(header) or None)
    if header:
        return _by_names(header, asked, rows, builder)._replace(kind=kind)
    return Columns() if weight is None else Columns(weight=next(iter(asked), None), width=None)


def _stated(option: str, header: Sequence[str], width: int) -> list[int]:
    chosen = [_column(name, header, width) for name in option.split(",")]
    if len(chosen) not in (2, 3) or len(set(chosen)) < len(chosen):
        raise InputError("the option columns takes two or three different columns: FROM,TO or FROM,TO,WEIGHT")
    return chosen


def _by_names(header: Sequence[str], asked: list[int], rows: Rows, builder: Builder) -> Columns:
    """Where the names do not tell, the ends are the first two columns, and the weights the first column of numbers."""
    named = named_ends(header)
    weights = asked or [at for at in named_weights(header) if not named or at not in named[0]]
    free = _free_columns(header, weights[:1])
    if not named and len(free) < 2:
        raise InputError("the header does not have two columns for the ends of an arc")
    source, target = named[0] if named else free[:2]
    numeric = _could_be_weights([at for at in free if at not in (source, target)], header, rows.top())
    chosen = Columns(source, target, next(iter(weights + numeric), None), None, len(header))
    _check_filled(chosen, header, rows)
    other_ends = [pair for pair in named[1:] if chosen.weight not in pair] if named else [(target, source)]
    other_weights: list[int | None] = [at for at in numeric if at != chosen.weight]
    if numeric and not weights:
        other_weights.append(None)
    _offer(chosen, other_ends, other_weights, header, builder)
    return chosen


def _free_columns(header: Sequence[str], taken: list[int]) -> list[int]:
    """A first column that only numbers the rows is not free.

    >>> _free_columns(["id", "a", "b", "", "km"], [4])
    [1, 2]
    """
    free = [at for at, name in enumerate(header) if name and at not in taken]
    return free[1:] if len(free) > 2 and _NOT_WEIGHTS.issuperset(words(header[free[0]])) else free


def _could_be_weights(free: list[int], header: Sequence[str], sample: Sequence[Sequence[str]]) -> list[int]:
    """The columns of numbers, with one that only counts the rows as the last.

    >>> _could_be_weights([0, 1, 2], ["Step", "Year", "ΔG"], [["1", "1990", "4"], ["2", "1991", "7"], ["3", "1", "2"]])
    [2, 0]
    """
    numeric = [at for at in free if _NOT_WEIGHTS.isdisjoint(words(header[at])) and _is_numeric(at, sample)]
    return sorted(numeric, key=lambda at: _numbers_the_rows(at, sample))


def _is_numeric(at: int, sample: Sequence[Sequence[str]]) -> bool:
    """By a majority, so that one bad weight is reported and does not disqualify its column.

    >>> _is_numeric(0, [["4"], ["x"], ["$2"]])
    True
    """
    cells = [row[at] for row in sample if at < len(row) and row[at]]
    return bool(cells) and 2 * sum(map(is_weight, cells)) >= len(cells)


def _numbers_the_rows(at: int, sample: Sequence[Sequence[str]]) -> bool:
    """
    >>> _numbers_the_rows(0, [["1"], ["2"], ["3"]]), _numbers_the_rows(0, [["1"], ["3"], ["2"]])
    (True, False)
    """
    cells = [row[at] for row in sample if at < len(row)]
    return len(cells) > 2 and any(cells == [str(first + n) for n in range(len(cells))] for first in (0, 1))


def _check_filled(chosen: Columns, header: Sequence[str], rows: Rows) -> None:
    sample = rows.top(2)
    if len(sample) > 1 and any(map(is_number, sample[0])):
        for at in (chosen.source, chosen.target):
            if not any(any(row[at : at + 1]) for row in rows):
                raise rows.builder.fault(0, f"the column {shown(header[at])} is empty")


def _offer(
    chosen: Columns, ends: list[Pair], weights: list[int | None], header: Sequence[str], builder: Builder
) -> None:
    """If other columns would do as well, say which were taken."""
    source, target, weight, *_ = chosen
    rivals = [((u, v, weight), f"From {header[u]} to {header[v]}") for u, v in ends]
    rivals += [((source, target, at), "No weights" if at is None else f"Weights from {header[at]}") for at in weights]
    if choices := [(",".join(str(at + 1) for at in rival if at is not None), label) for rival, label in rivals]:
        text = f"arcs taken from {shown(header[source])} to {shown(header[target])}"
        text += "" if weight is None else f", with the weights in {shown(header[weight])}"
        builder.notice(text, "columns", *choices[:_MOST_CHOICES])


def _column(name: str, header: Sequence[str], width: int) -> int:
    name = name.strip()
    lowered = [cell.lower() for cell in header]
    if is_natural(name) and 1 <= int(name) <= width:
        return int(name) - 1
    if name and name.lower() in lowered:
        return lowered.index(name.lower())
    names = "".join(f"{shown(cell)}, " for cell in header[:12])
    raise InputError(f"there is no column {shown(name)}: use {names}{'or ' if names else ''}a number from 1 to {width}")

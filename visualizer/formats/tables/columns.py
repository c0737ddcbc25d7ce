"""Which columns of a table hold an arc's ends and its weight."""

from collections.abc import Sequence
from typing import NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables.lines import Rows
from visualizer.formats.tables.vocabulary import COLUMN_WEIGHTS, ENDS, words
from visualizer.formats.weights import is_natural, is_number

_FROM, _TO = ([pair[side] for pair in ENDS] for side in (0, 1))
_NOT_WEIGHTS = {"id", "key", "index", "no", "nr", "unnamed", "timestamp", "date", "year"}
_MOST_CHOICES, _MAX_COLUMNS = 4, 1_000


class Columns(NamedTuple):
    source: int = 0
    target: int = 1
    weight: int | None = 2
    kind: int | None = None  # says of each edge whether it is directed
    width: int | None = 3  # a row with more fields is a fault


def named_ends(header: Sequence[str]) -> list[tuple[int, int]]:
    """The pairs of columns whose names say "from" and "to", the likeliest first."""
    names = [words(name) for name in header[:_MAX_COLUMNS]]
    sources, targets = _matches(names, _FROM), _matches(names, _TO)
    pairs = [(u, v) for u in sources[:5] for v in targets[:5] if u != v and ("id" in names[u]) == ("id" in names[v])]
    pairs = pairs or [(u, v) for u in sources[:1] for v in targets[:1] if u != v]
    places = {tuple(name): at for at, name in enumerate(names)}  # for node1 and node2, or city_a and city_b
    twins = ((*name[:-1], {"1": "2", "a": "b"}.get(name[-1], "")) if name[1:] else None for name in names)
    return pairs or [(at, places[twin]) for at, twin in enumerate(twins) if twin and twin in places][:1]


def named_weights(header: Sequence[str]) -> list[int]:
    return _matches([words(name) for name in header[:_MAX_COLUMNS]], COLUMN_WEIGHTS)


def choose(header: Sequence[str], rows: Rows, builder: Builder) -> Columns:
    """The columns of a table with this header, which is empty if there is none."""
    sample, width, builder.line = rows.top(), len(header) or None, 0
    if len(header) > _MAX_COLUMNS:
        raise InputError(f"the table has more than the limit of {_MAX_COLUMNS:,} columns")
    kind = next((at for at, name in enumerate(header) if name.lower() in ("type", "directed", "direction")), None)
    stated, weight = builder.options.get("columns"), builder.options.get("weight")
    known = width or max(map(len, sample), default=3)
    weights = [] if weight in (None, "none") else [_column(weight or "", header, known)]
    if stated is not None:
        chosen = [_column(name, header, known) for name in stated.split(",")]
        if len(chosen) not in (2, 3) or len(set(chosen)) < len(chosen):
            raise InputError("the option columns takes two or three different columns: FROM,TO or FROM,TO,WEIGHT")
        return Columns(chosen[0], chosen[1], next(iter(weights + chosen[2:]), None), kind, width)
    if not header:
        return Columns() if weight is None else Columns(weight=next(iter(weights), None), width=None)
    named = named_ends(header)
    weights = weights or [at for at in named_weights(header) if not named or at not in named[0]]
    rest = [at for at, name in enumerate(header) if name and at not in weights[:1]]
    if len(rest) > 2 and _NOT_WEIGHTS.issuperset(words(header[rest[0]])):
        del rest[0]
    if not named and len(rest) < 2:
        raise InputError("the header does not have two columns for the ends of an arc")
    source, target = named[0] if named else rest[:2]
    others = [at for at in rest if at not in (source, target) and not _NOT_WEIGHTS.intersection(words(header[at]))]
    numeric = [at for at in others if _is_numeric(at, sample)]
    weight_at = next(iter(weights + numeric), None)
    for at in (source, target) if sample[1:] and any(map(is_number, sample[0])) else ():
        if not any(any(row[at : at + 1]) for row in rows):
            raise builder.fault(0, f"the column {shown(header[at])} is empty")
    ends = [pair for pair in named[1:] if weight_at not in pair] if named else [(target, source)]
    rivals = [((u, v, weight_at), f"From {header[u]} to {header[v]}") for u, v in ends]
    rivals += [((source, target, at), f"Weights from {header[at]}") for at in numeric if at != weight_at]
    rivals += [((source, target, None), "No weights")] * (weight_at is not None and not weights)
    if choices := [(",".join(str(at + 1) for at in rival if at is not None), label) for rival, label in rivals]:
        text = f"arcs taken from {shown(header[source])} to {shown(header[target])}"
        text += "" if weight_at is None else f", with the weights in {shown(header[weight_at])}"
        builder.notice(text, "columns", *choices[:_MOST_CHOICES])
    return Columns(source, target, weight_at, kind, width)


def _matches(names: list[list[str]], wanted: Sequence[str]) -> list[int]:
    """Whole names come before names that only have the word in them. A letter or two must be the whole name."""
    ranked = []
    for at, name in enumerate(names):
        ranks = [wanted.index(w) for w in name if w in wanted and (len(w) > 2 or w == "to" or len(name) == 1)]
        if ranks:
            ranked.append((len(name) > 1, min(ranks), len(name), at))
    return [at for *_, at in sorted(ranked)]


def _is_numeric(at: int, sample: Sequence[Sequence[str]]) -> bool:
    """By a majority, so that one bad weight is reported and does not disqualify its column."""
    cells = [row[at] for row in sample if at < len(row) and row[at]]
    return bool(cells) and 2 * sum(map(is_number, cells)) >= len(cells)


def _column(name: str, header: Sequence[str], width: int) -> int:
    name, lowered = name.strip(), [cell.lower() for cell in header]
    if is_natural(name) and 1 <= int(name) <= width:
        return int(name) - 1
    if name and name.lower() in lowered:
        return lowered.index(name.lower())
    names = "".join(f"{shown(cell)}, " for cell in header[:12])
    raise InputError(f"there is no column {shown(name)}: use {names}{'or ' if names else ''}a number from 1 to {width}")

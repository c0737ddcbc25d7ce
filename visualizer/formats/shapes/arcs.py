"""The rows of a shape become arcs, and the reading says how they were read."""

import re
from collections.abc import Iterator
from itertools import pairwise

from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.formats.builder import Builder
from visualizer.formats.names import clean
from visualizer.formats.reading import Notice, Shape
from visualizer.formats.shapes.outline import Outline
from visualizer.formats.shapes.row import Row, probably_goes_both_ways, sets_a_weight, surely_goes_both_ways
from visualizer.formats.shapes.shape import shape_of
from visualizer.formats.shapes.tokens import Token
from visualizer.formats.weights import is_natural, is_number, undecorated

ROLES = ("from", "to", "weight")
_SHOWN = 8  # rows that are marked in the user's text

Order = list[int]  # the indices into a row's holes that are read as from, to and weight
Cutoffs = dict[tuple[int, int], int]  # for a pair of vertices, the index before which its arcs are replaced


def add(rows: list[Row], outline: Outline, builder: Builder, *, is_simple: bool) -> None:
    """In a simple graph, as in a matrix, the later of two weights for one arc holds."""
    order = _order(max((row.holes for row in rows), key=lambda holes: len(holes[:3])), builder) if rows else []
    cutoffs = _add_rows(rows, order, outline, builder)
    if is_simple:
        cutoffs |= _last_of_each_pair(builder)
    kept = [arc for at, arc in enumerate(builder.arcs) if at >= cutoffs.get(arc[:2], 0)]
    if len(kept) < len(builder.arcs) and not (is_simple and "direction" in builder.options):
        builder.notice("where an arc is set twice, the later weight is read")
        builder.arcs = kept
    if rows:
        _describe(rows, order, outline.text, builder)


def _add_rows(rows: list[Row], order: Order, outline: Outline, builder: Builder) -> Cutoffs:
    # A negative edge that went both ways would be a negative cycle, so with one of those, "probably" is not enough.
    has_negative = any(row.is_negative for row in rows)
    cutoffs: Cutoffs = {}
    for row in sorted(rows, key=lambda row: row.ends[1].start):
        builder.line = outline.line(row.ends[1].start)
        if max(order[:2]) >= len(row.holes):
            raise InputError("this arc has too few parts for the option columns")
        start, end, *weights = (row.holes[at].text for at in order if at < len(row.holes))
        u = builder.vertex(start)
        v = builder.vertex(end)
        weight = builder.weight(undecorated(weights[0]) if weights else None)
        first_new = len(builder.arcs)
        replaces = sets_a_weight(row)
        is_diagonal = replaces and u == v and weight == 0
        if not is_diagonal:
            both_ways = surely_goes_both_ways(row) or (not has_negative and probably_goes_both_ways(row))
            builder.edge(u, v, weight, directed=not both_ways)
        if replaces:
            cutoffs[u, v] = first_new
            for tail, head, _ in builder.arcs[first_new:]:  # an undirected edge has made two
                cutoffs[tail, head] = first_new
    return cutoffs


def _last_of_each_pair(builder: Builder) -> Cutoffs:
    cutoffs: Cutoffs = {}
    for at, (u, v, _) in enumerate(builder.arcs):
        cutoffs[u, v] = at
        if builder.stated.get("direction") == "undirected":
            cutoffs[v, u] = at
    return cutoffs


def _as_the_user_counts(holes: tuple[Token, ...]) -> Order:
    """The option `columns` counts an arc's own three holes as they stand in the text, and then any others."""
    return [*sorted(range(len(holes[:3])), key=lambda at: holes[at].start), *range(3, len(holes))]


def _order(holes: tuple[Token, ...], builder: Builder) -> Order:
    if (option := builder.options.get("columns")) is None:
        return [0, 1, 2][: len(holes)]
    chosen = [int(part) if is_natural(part.strip()) else 0 for part in option.split(",")]
    if len(chosen) not in (2, 3) or len(set(chosen)) < len(chosen) or not all(0 < at <= len(holes) for at in chosen):
        raise InputError(f"the option columns takes two or three different numbers from 1 to {len(holes)} here")
    return [_as_the_user_counts(holes)[at - 1] for at in chosen]


def _describe(rows: list[Row], order: Order, text: str, builder: Builder) -> None:
    samples = tuple(tuple(_pieces(row, order, text)) for row in rows[:_SHOWN])
    pattern = "".join(f"‹{role}›" if role else piece for piece, role in samples[0])
    builder.shape = Shape(pattern, samples)
    said = f"arcs taken from the shape {pattern}"
    if others := len({shape_of(row.unit.tokens) for row in rows}) - 1:
        said += f", and {count(others, 'other')} like it"
    spare = [at for at in range(len(rows[0].holes)) if at not in order]
    builder.notices.insert(0, Notice(said, "columns", _swaps(rows, order[: len(rows[0].holes)], spare), "shape"))
    if any(row.holes[at].is_negative for row in rows for at in spare if at < len(row.holes)):
        builder.notice("another number in the shape is left out, though it can be negative", "columns", kind="warning")


def _pieces(row: Row, order: Order, text: str) -> Iterator[tuple[str, str]]:
    """The row's text in pieces, each with its role or with none."""
    roles = {row.holes[at].start: role for at, role in zip(order, ROLES, strict=False) if at < len(row.holes)}
    spans = sorted({token.start: token.end for token in (*row.holes, *row.unit.tokens)}.items())
    for (_, last_end), (start, end) in pairwise([spans[0], *spans]):
        if gap := text[last_end : min(start, last_end + 99)]:
            yield " … " if gap.strip(" \n\t.,;*`$\\") else re.sub(r"\s+", " ", gap), ""
        yield clean(text[start:end]), roles.get(start, "")


def _swaps(rows: list[Row], order: Order, spare: Order) -> tuple[tuple[str, str], ...]:
    """The other ways to read the holes, as values of the option `columns` with their labels."""
    holes = rows[0].holes
    u, v, *weight = order
    swaps = [([v, u, *weight], "Swap from and to")]
    if weight and all(is_number(row.holes[v].text) for row in rows if v < len(row.holes)):
        swaps += [([u, *weight, v], "Swap to and weight"), ([*weight, v, u], "Swap from and weight")]
    swaps += [([u, v, at], f"Weights from {holes[at].text}, …") for at in spare[:3]]
    numbering = _as_the_user_counts(holes)
    return tuple((",".join(str(numbering.index(at) + 1) for at in swap), label) for swap, label in swaps)

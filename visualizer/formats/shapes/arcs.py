"""Rows of a shape become arcs, and the reading says how."""

import re
from collections.abc import Iterator
from itertools import pairwise

from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.formats.builder import Builder
from visualizer.formats.names import clean
from visualizer.formats.reading import Notice, Shape
from visualizer.formats.shapes.groups import shape_of
from visualizer.formats.shapes.outline import Outline
from visualizer.formats.shapes.roles import Row
from visualizer.formats.shapes.tokens import ARROW, Token
from visualizer.formats.weights import is_natural, is_number, undecorated

ROLES = ("from", "to", "weight")
_BOTH_WAYS = re.compile(r"(?i)(?:un|bi)_?direct(?![^,)]*(?:false|no\b))|two.way|both (?:ways|directions)|<[-=]+>|[↔⟷⇄]")
_SHOWN = 8  # rows that are marked in the user's text


def add(rows: list[Row], outline: Outline, builder: Builder, *, simple: bool) -> None:
    """In a `simple` graph, as in a matrix, the later of two weights for one arc holds."""
    order = _order(rows[0].holes, builder.options.get("columns")) if rows else []
    signed = any(hole.negative for row in rows for hole in row.holes[2:3])
    latest: dict[tuple[int, int], int] = {}
    for row in sorted(rows, key=lambda row: row.holes[1].start):
        builder.line = outline.line(row.holes[1].start)
        holes = [row.holes[at].text for at in order if at < len(row.holes)]
        u, v, first = builder.vertex(holes[0]), builder.vertex(holes[1]), len(builder.arcs)
        weight = builder.weight(undecorated(holes[2]) if holes[2:] else None)
        if not (row.sets and u == v and weight == 0):  # a matrix's diagonal
            builder.edge(u, v, weight, not _goes_both_ways(row, signed))
        latest |= dict.fromkeys([(u, v), *(arc[:2] for arc in builder.arcs[first:])] if row.sets else (), first)
    both = builder.stated.get("direction") == "undirected"
    for at, (u, v, _) in enumerate(builder.arcs if simple else ()):
        latest |= dict.fromkeys([(u, v), (v, u)][: 1 + both], at)
    kept = [arc for at, arc in enumerate(builder.arcs) if at >= latest.get(arc[:2], 0)]
    if len(kept) < len(builder.arcs) and not (simple and "direction" in builder.options):
        builder.notice("where an arc is set twice, the later weight is read")
        builder.arcs = kept
    if rows:
        _describe(rows, order, outline.text, builder)


def _goes_both_ways(row: Row, signed: bool) -> bool:
    """Where that is only likely, it is not assumed of a negative weight: it would make a negative cycle."""
    said = [token.text for token in row.unit.tokens]
    mirrored = [token.text for token in row.unit.tokens if token.kind == row.holes[0].kind][:4]  # m[0][1] = m[1][0] = 5
    if _BOTH_WAYS.search(" ".join(said)) or (said.count("=") == 2 and mirrored[3:] and mirrored == mirrored[::-1]):
        return True
    marks, between = [token.kind for token in row.between], [token.text for token in row.between]
    dashes = 0 if any(mark in (">", "word") or ARROW.fullmatch(mark) for mark in marks) else "".join(marks).count("-")
    return dashes > 1 or (not signed and (between in (["-"], ["and"]) or "between" in map(str.lower, said)))


def _numbered(holes: tuple[Token, ...]) -> list[int]:
    """The option `columns` counts an arc's own three holes as they stand in the text, and then any others."""
    return [*sorted(range(len(holes[:3])), key=lambda at: holes[at].start), *range(3, len(holes))]


def _order(holes: tuple[Token, ...], option: str | None) -> list[int]:
    if option is None:
        return [0, 1, 2][: len(holes)]
    chosen = [int(part) if is_natural(part.strip()) else 0 for part in option.split(",")]
    if len(chosen) not in (2, 3) or len(set(chosen)) < len(chosen) or not all(0 < at <= len(holes) for at in chosen):
        raise InputError(f"the option columns takes two or three different numbers from 1 to {len(holes)} here")
    return [_numbered(holes)[at - 1] for at in chosen]


def _describe(rows: list[Row], order: list[int], text: str, builder: Builder) -> None:
    def pieces(row: Row) -> Iterator[tuple[str, str]]:
        roles = {row.holes[at].start: role for at, role in zip(order, ROLES, strict=False) if at < len(row.holes)}
        spans = sorted({token.start: token.end for token in (*row.holes, *row.unit.tokens)}.items())
        for (_, last), (start, end) in pairwise([spans[0], *spans]):
            if gap := text[last : min(start, last + 99)]:
                yield " … " if gap.strip(" \n\t.,;*`$\\") else re.sub(r"\s+", " ", gap), ""
            yield clean(text[start:end]), roles.get(start, "")

    holes, samples = rows[0].holes, tuple(tuple(pieces(row)) for row in rows[:_SHOWN])
    pattern = "".join(f"‹{role}›" if role else piece for piece, role in samples[0])
    builder.shape = Shape(pattern, samples)
    u, v, *w = order
    swaps = [([v, u, *w], "Swap from and to")]
    if w and all(is_number(row.holes[v].text) for row in rows):
        swaps += [([u, *w, v], "Swap to and weight"), ([*w, v, u], "Swap from and weight")]
    spare = [at for at in range(len(holes)) if at not in order]
    swaps += [([u, v, at], f"Weights from {holes[at].text}, …") for at in spare[:3]]
    choices = tuple((",".join(str(_numbered(holes).index(at) + 1) for at in swap), label) for swap, label in swaps)
    shapes = len({shape_of(row.unit.tokens) for row in rows})
    said = f"arcs taken from the shape {pattern}" + f", and {count(shapes - 1, 'other')} like it" * (shapes > 1)
    builder.notices.insert(0, Notice(said, "columns", choices, "shape"))
    if any(row.holes[at].negative for row in rows for at in spare if at < len(row.holes)):
        builder.notice("another number in the shape is left out, though it can be negative", "columns", kind="warning")

"""Matrix Market files: entry (i, j) is the arc from i to j."""

from collections.abc import Iterator

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.format import Format, starts_with
from visualizer.formats.limits import check_counts
from visualizer.formats.tables.lines import numbered_lines
from visualizer.formats.tables.no_arc import NoArcRule
from visualizer.formats.weights import is_natural

_FORTRAN_EXPONENT = str.maketrans("dD", "ee")


def read(text: str, builder: Builder) -> None:
    lines = numbered_lines(text, builder)
    banner = set(next(lines, "").lower().split())
    if not banner & {"coordinate", "array"}:
        raise InputError('expected a first line like "%%MatrixMarket matrix coordinate real general"')
    if banner & {"complex", "vector"}:
        raise InputError("only a matrix of real numbers is a weighted graph")
    rows = (line.split() for line in lines if line[0] != "%")
    size = next(rows, [])
    dense = "array" in banner
    if len(size) != (2 if dense else 3) or not all(map(is_natural, size)):
        raise InputError(f"expected the numbers of rows{' and columns' if dense else ', columns and entries'}")
    vertices, width, *entries = map(int, size)
    check_counts(vertices, entries[0] if entries else 0)
    if vertices != width:
        raise InputError(f"an adjacency matrix is square, and this one is {vertices:,} by {width:,}")
    builder.declare(vertices, 1)
    sign = -1 if "skew-symmetric" in banner else int(bool(banner & {"symmetric", "hermitian"}))
    if sign < 0:
        builder.notice("skew-symmetric, so each entry is mirrored with the opposite sign")
    found = 0
    for source, target, value in _dense(rows, sign, builder) if dense else _sparse(rows, builder):
        weight = builder.weight(value if value is None or value[-1].isalpha() else value.translate(_FORTRAN_EXPONENT))
        builder.edge(source, target, weight, directed=sign <= 0)
        if sign < 0 and source != target and weight is not None:
            builder.edge(target, source, -weight)
        found += 1
    if not dense:
        builder.compare_counts(vertices, entries[0], found)


def _sparse(rows: Iterator[list[str]], builder: Builder) -> Iterator[tuple[int, int, str | None]]:
    for row in rows:
        if len(row) not in (2, 3):
            raise InputError("expected a row, a column and a value")
        yield builder.numbered(row[0]), builder.numbered(row[1]), row[2] if len(row) == 3 else None


def _dense(rows: Iterator[list[str]], sign: int, builder: Builder) -> Iterator[tuple[int, int, str | None]]:
    """Values go column by column; a mirrored matrix has only its lower triangle."""
    size = len(builder.ids)
    values, lines = [], []
    for row in rows:
        values += row
        lines += [builder.line] * len(row)
    expected = size * (size + sign) // 2 if sign else size * size
    if len(values) != expected:
        raise InputError(f"the matrix needs {expected:,} values, and has {len(values):,}")
    places = ((row, column) for column in range(size) for row in range(column + (sign < 0) if sign else 0, size))
    rule = NoArcRule(values, builder)
    for (source, target), value, builder.line in zip(places, values, lines, strict=True):
        if rule.is_arc(value, diagonal=source == target):
            yield source, target, value
    rule.report()


FORMAT = Format("mtx", "Matrix Market", read, starts_with(r"\s*+%%?\s*MatrixMarket"))

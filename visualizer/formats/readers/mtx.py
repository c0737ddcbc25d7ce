"""Matrix Market files: entry (i, j) is the arc from i to j."""

from collections.abc import Iterator

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_counts
from visualizer.formats.tables.lines import Line, numbered_lines
from visualizer.formats.tables.no_arc import Cell, arcs_at
from visualizer.formats.weights import is_natural

_FORTRAN_EXPONENT = str.maketrans("dD", "ee")


def read(text: str, builder: Builder) -> None:
    lines = numbered_lines(text, builder)
    banner = set(next(lines, "").lower().split())
    if not banner & {"coordinate", "array"}:
        raise InputError('expected a first line like "%%MatrixMarket matrix coordinate real general"')
    if banner & {"complex", "vector"}:
        raise InputError("only a matrix of real numbers is a weighted graph")
    rows = ((builder.line, line) for line in lines if line[0] != "%")
    size, dense = next(rows, (0, ""))[1].split(), "array" in banner
    if len(size) != (2 if dense else 3) or not all(map(is_natural, size)):
        raise InputError(f"expected the numbers of rows{' and columns' if dense else ', columns and entries'}")
    n, width, entries = map(int, [*size, "0"][:3])
    check_counts(n, entries)
    if n != width:
        raise InputError(f"an adjacency matrix is square, and this one is {n:,} by {width:,}")
    builder.declare(n, 1)
    sign, found = -1 if "skew-symmetric" in banner else int(bool(banner & {"symmetric", "hermitian"})), 0
    if sign < 0:
        builder.notice("skew-symmetric, so each entry is mirrored with the opposite sign")
    # An array goes column by column, and if it is mirrored it has only its lower triangle.
    places = ((row, column) for column in range(n) for row in range(column + (sign < 0) if sign else 0, n))
    needed = n * (n + sign) // 2 if sign else n * n
    for source, target, value in arcs_at(places, needed, list(rows), builder) if dense else _sparse(rows, builder):
        weight = builder.weight(value if value[-1:].isalpha() else value.translate(_FORTRAN_EXPONENT))
        builder.edge(source, target, weight, directed=sign <= 0)
        if sign < 0 and source != target and weight is not None:
            builder.edge(target, source, -weight)
        found += 1
    builder.compare_counts(n, None if dense else entries, found)


def _sparse(rows: Iterator[Line], builder: Builder) -> Iterator[Cell]:
    for _, line in rows:
        if len(row := line.split()) not in (2, 3):
            raise InputError("expected a row, a column and a value")
        yield builder.numbered(row[0]), builder.numbered(row[1]), "".join(row[2:])

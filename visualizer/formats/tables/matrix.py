"""The arcs of a dense matrix whose layout is known."""

from collections import Counter
from itertools import chain

from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables import spelling
from visualizer.formats.tables.layouts import Layout
from visualizer.formats.tables.no_arc import arcs_among


def read(layout: Layout, builder: Builder) -> None:
    builder.format = "matrix"
    rows = zip(_vertices_of_rows(layout, builder), layout.entries(), strict=True)
    uses = Counter(chain.from_iterable(layout.entries()))
    spelling.settle(uses, builder, delimiter=layout.body.delimiter, in_cells=layout.body.cells)
    cells = ((source, target, entry) for source, row in rows for target, entry in enumerate(row))
    for source, target, entry in arcs_among(cells, uses, builder, may_have_stand_in=True):
        builder.edge(source, target, builder.weight(entry))
    if layout.source:
        builder.stated["source"] = layout.source
    if layout.remark:
        builder.notice(layout.remark)


def _vertices_of_rows(layout: Layout, builder: Builder) -> list[int]:
    """The vertices are declared in the order of the columns. The rows may have another."""
    names = [row[0] for row in layout.body] if layout.labelled else layout.header
    if names is None:
        builder.declare(len(layout.body), builder.first_number(0))
        builder.notice("the matrix has no names, so vertices count from 0", "names", ("from-1", "Count from 1"))
        names = list(builder.ids)
    for at, name in enumerate(layout.header or names):
        if builder.vertex(name) != at:
            raise builder.fault(0, f"the matrix names {shown(name)} twice")
    return [builder.ids[name] for name in names]

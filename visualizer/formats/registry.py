"""Every text format that is read. The options and the Open dialog take their lists from here."""

import re
from collections.abc import Callable
from copy import deepcopy
from dataclasses import replace
from typing import NamedTuple

from visualizer.formats import stated
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD
from visualizer.formats.parts.xml_tree import root_tag
from visualizer.formats.reading import Reading
from visualizer.formats.tables import table

from .readers import (
    adjacency,
    code,
    dimacs,
    dot,
    gexf,
    gml,
    graphml,
    json_text,
    latex,
    mermaid,
    mtx,
    pajek,
    snakes,
    tgf,
    tikz,
)


class Format(NamedTuple):
    title: str  # in the Open dialog
    read: Callable[[str, Builder], None]
    sign: str | Callable[[str], bool] = lambda _: False  # a pattern for how its text begins, in either case, or a test
    suffixes: tuple[str, ...] = ()  # of file names that promise this format
    tentative: bool = False  # its sign is weak, so other forms of typed text are tried too

    def recognises(self, text: str) -> bool:
        return self.sign(text) if callable(self.sign) else re.match(self.sign, text[:HEAD], re.I | re.S) is not None


# By the value of --format. The first that recognises a text reads it, and what none recognises is read as rows.
FORMATS = {
    "snakes": Format("Snakes file", snakes.read, snakes.is_as_written),
    "edges": Format("edge list", table.read_text),
    "matrix": Format("matrix", table.read_text),
    "graphml": Format("GraphML", graphml.read, lambda text: root_tag(text) == "graphml", ("graphml",)),
    "gexf": Format("GEXF", gexf.read, lambda text: root_tag(text) == "gexf", ("gexf",)),
    "mtx": Format("Matrix Market", mtx.read, r"\s*+%%?\s*MatrixMarket"),
    "pajek": Format("Pajek", pajek.read, pajek.SIGN),
    "dot": Format("DOT", dot.read, dot.SIGN, ("dot", "gv")),
    "gml": Format("GML", gml.read, gml.SIGN, ("gml",)),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.is_dimacs),
    "mermaid": Format("Mermaid", mermaid.read, mermaid.SIGN, ("mmd", "mermaid")),
    "json": Format("JSON", json_text.read, json_text.SIGN, ("json",)),
    "tikz": Format("TikZ", tikz.read, tikz.is_tikz),
    "latex": Format("LaTeX table", latex.read, latex.is_latex),
    "code": Format("code", code.read, code.is_code, tentative=True),
    "tgf": Format("TGF", tgf.read, tgf.has_nodes_above_a_divider, ("tgf",), tentative=True),
    "adjacency": Format("adjacency list", adjacency.read, adjacency.is_surely_lists, tentative=True),
}


def read_as(format: str, text: str, decoded: Builder) -> Reading:
    """`decoded` is left as it is, so that another format can be tried."""
    builder = deepcopy(decoded)
    builder.format = format
    with builder.placing_faults():
        FORMATS[format].read(text, builder)
        is_literal = format in ("json", "code") and builder.format in ("edges", "matrix") and not builder.shape
        return finish(builder, "brackets" if is_literal else "")


def finish(builder: Builder, container: str) -> Reading:
    stated.apply(builder)
    form = "a repeated shape" if builder.shape else FORMATS[builder.format].title
    return replace(builder.finish(), form=f"{form}, in {container}" if container else form)

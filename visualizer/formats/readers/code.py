"""Pieces of programs, and any other notation in which one shape repeats. Nothing is ever run."""

import re
from itertools import islice

from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD
from visualizer.formats.parts import values
from visualizer.formats.shapes import arcs
from visualizer.formats.shapes.find import Find
from visualizer.formats.shapes.finds import Finder
from visualizer.formats.shapes.leftovers import Leftovers
from visualizer.formats.shapes.tokens import kinds_of, tokens_of
from visualizer.formats.tables.doubts import UnknownForm

_SIGN = re.compile(r"[w\]>]=[w.!]*+[\[({]|\](?:\.w[(=]|\[.\]=)|w\.w\((?![nw]\))|w\([^()]*+\);")  # w is a word


def is_code(text: str) -> bool:
    return _SIGN.search(kinds_of(islice(tokens_of(text[:HEAD]), 5_000))) is not None


def read(text: str, builder: Builder) -> None:
    finder = Finder(text, builder.options)
    graphs = finder.graphs()
    if not graphs:
        raise _no_graph(finder, builder)
    chosen = builder.choose_graph(len(graphs))
    graph = graphs[chosen]
    builder.line = finder.outline.line(graph.start)
    builder.format = "edges"
    if graph.literal_tokens:
        values.read(finder.literals.bracket(graph.literal, builder), builder, graph.holder)
    if finder.facts.is_undirected:
        builder.stated["direction"] = "undirected"
    arcs.add(graph.rows, finder.outline, builder, is_simple=finder.facts.is_simple)
    _read_facts(finder, graph)
    finder.facts.state(chosen, len(graphs), builder)
    Leftovers(finder, graph, builder).report()


def _no_graph(finder: Finder, builder: Builder) -> ValueError:
    """A literal that should have been the graph says most about why there is none."""
    if finder.faults:
        builder.line = finder.faults[0].line
        return finder.faults[0].error
    outline = finder.outline
    builder.line = outline.line(outline.tokens[0].start if outline.tokens else 0)
    line = outline.text.split("\n")[builder.line - 1]
    return UnknownForm(line, "no shape with two vertices and a number repeats in it")


def _read_facts(finder: Finder, graph: Find) -> None:
    """Marks as read what states a fact, and the constants that the graph uses. A part of an arc states no fact."""
    facts = finder.facts
    used = {token.text.removeprefix("-") for token in graph.tokens}
    stating = [*facts.found.values(), *(facts.definitions[name] for name in used & facts.constants.keys())]
    for found in stating:
        found[:] = [tokens for tokens in found if tokens[0].start not in finder.read]
    finder.read.update(token.start for found in stating for tokens in found for token in tokens)

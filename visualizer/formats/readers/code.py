"""Pieces of programs, and any other notation in which one shape repeats. Nothing is ever run."""

import re
from itertools import islice

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD, MAX_GUESSED
from visualizer.formats.parts import values
from visualizer.formats.shapes import arcs, signs
from visualizer.formats.shapes.find import Find
from visualizer.formats.shapes.finds import Finder
from visualizer.formats.shapes.leftovers import Leftovers
from visualizer.formats.shapes.outline import Outline
from visualizer.formats.shapes.tokens import kinds_of, tokens_of
from visualizer.formats.tables.doubts import UnknownForm

_SIGN = re.compile(r"[w\]>]=[w.!]*+[\[({]|\](?:\.w[(=]|\[.\]=)|w\.w\((?![nw]\))|w\([^()]*+\);")  # w is a word
_PIECE = 20_000  # characters


class TooLongToGuess(InputError):
    def __init__(self, cause: str):
        super().__init__(
            f"this is not a form that I know, and {cause}. A large graph can be an edge list, CSV, JSON, DIMACS "
            "or Matrix Market (or set the format to code to search all of this text)"
        )


def is_code(text: str) -> bool:
    return _SIGN.search(kinds_of(islice(tokens_of(text[:HEAD]), 5_000))) is not None


def read(text: str, builder: Builder) -> None:
    if builder.options.get("format") != "code":
        _check_worth_guessing(text, builder)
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
    signs.check(graph.rows, finder.outline, builder)
    _read_facts(finder, graph)
    finder.facts.state(chosen, len(graphs), builder)
    Leftovers(finder, graph, builder).report()


def _check_worth_guessing(text: str, builder: Builder) -> None:
    """Guessing is slow and takes much memory, so a long text must first show arcs in some piece of it."""
    if len(text) <= HEAD:
        return
    builder.line = 0
    if len(text) > MAX_GUESSED:
        raise TooLongToGuess(f"the form of a text is guessed only up to {MAX_GUESSED:,} characters")
    pieces = (text[start : start + _PIECE] for start in (0, len(text) // 2, len(text) - _PIECE))
    if not _opens_a_long_literal(text) and not any(Finder(piece, {}).graphs() for piece in pieces):
        raise TooLongToGuess("no arcs show at its start, its middle or its end")


def _opens_a_long_literal(text: str) -> bool:
    """A piece of a matrix or of a dictionary is no graph by itself."""
    start = text[:_PIECE]
    outline = Outline(start.rpartition("\n")[0] if "\n" in start[_PIECE // 2 :] else start)
    return any(token.kind in "([{" and at not in outline.closing for at, token in enumerate(outline.tokens))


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

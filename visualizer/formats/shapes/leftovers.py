"""What is left of the text once the arcs are read. It is reported, and refused if it is too much like an arc."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import chain, groupby, pairwise

from visualizer.formats.builder import NEGATIVE, Builder
from visualizer.formats.limits import shown
from visualizer.formats.shapes.find import Find
from visualizer.formats.shapes.finds import Finder
from visualizer.formats.shapes.tokens import Token, kinds_of
from visualizer.formats.tables.vocabulary import CUES

_ASIDE = re.compile(r"(?i)\?|(short|cheap)est|expect|answer|output|source|bellman|dijkstra|match |\bfor (\w+ in |\()")

Piece = list[Token]  # the unread tokens of one line or sentence


class Leftovers:
    def __init__(self, finder: Finder, graph: Find, builder: Builder):
        self._finder = finder
        self._outline = finder.outline
        self._graph = graph
        self._builder = builder
        self._unread = [token for token in finder.outline.tokens if token.start not in finder.read]

    def report(self) -> None:
        """Tells the user of all that is unread, and refuses the text if any of that seems to be an arc.

        With the format set to "code", the user has accepted that such a thing may be left out.
        """
        builder = self._builder
        left_out = list(self._leave_out())
        arc_like = [piece for piece, rest in left_out if _is_like_an_arc(piece, rest, builder)]
        if not builder.shape or builder.options.get("format") == "code":
            return
        odd_arcs = chain(self._among_the_arcs(), self._stray_numbers(), self._stray_fields(), self._akin(arc_like))
        if (offset := next(odd_arcs, None)) is not None:
            cause = (
                f"{shown(self._text_at(offset))} looks like an arc, but lacks the shape {shown(builder.shape.pattern)}"
            )
            raise builder.fault(self._outline.line(offset), f"{cause} (set the format to code to leave it out)")

    def _text_at(self, offset: int) -> str:
        text = self._outline.text
        start = max(text.rfind("\n", 0, offset), text.rfind(" ", 0, max(offset - 30, 0))) + 1
        return text[start:].partition("\n")[0].strip()

    def _pieces(self) -> Iterator[tuple[int, Piece]]:
        stops = [found.start() for found in re.finditer(r"[.?!] [A-Z]", self._outline.text)]
        by_sentence = groupby(self._unread, lambda token: (self._outline.line(token.start), bisect(stops, token.start)))
        return ((line, list(piece)) for (line, _), piece in by_sentence)

    def _leave_out(self) -> Iterator[tuple[Piece, str]]:
        """Reports each piece that has a number, a text or a vertex. Gives those pieces, each with its text."""
        builder = self._builder
        lines = self._outline.text.split("\n")
        for line, piece in self._pieces():
            rest = _text_of(piece, self._outline.text)
            if rest == lines[line - 1].strip() and rest.isalnum() and builder.options.get("format") == "edges":
                builder.vertex(rest)
            elif any(token.kind in ("number", "text") or token.text in builder.ids for token in piece):
                builder.leave_out(line, lines[line - 1], rest)
                if not builder.weights and NEGATIVE.search(rest):
                    raise builder.fault(line, "this may hold weights, but they do not fit the arcs, which have none")
                yield piece, rest

    # Each of the following gives the offsets at which an arc seems to have been missed.

    def _among_the_arcs(self) -> Iterator[int]:
        """Between two arcs, even half of one is too much to leave out: a number that is negative, or is not alone."""
        starts = [token.start for row in self._graph.rows for token in row.unit.tokens]
        span = range(min(starts), max(starts))
        inner = (token for token, then in pairwise(self._outline.tokens) if token.start in span and then.kind != ":")
        for is_read, gap in groupby(inner, lambda token: token.start in self._finder.read):
            if not is_read:
                yield from self._numbers_that_matter(list(gap))

    def _numbers_that_matter(self, gap: list[Token]) -> Iterator[int]:
        said = [token for token in gap if token.kind == "number" or token.text in self._builder.ids]
        return (token.start for token in said if token.kind == "number" and (len(said) > 1 or token.is_negative))

    def _stray_numbers(self) -> Iterator[int]:
        """The 5 of a weight 1,5. Or any number, if so many are left that too little has repeated to be sure of."""
        graph = self._graph
        numbers = [token.start for token in self._unread if token.kind == "number"]
        are_too_many = not graph.literal_tokens and len(numbers) > 3 * len(graph.rows) ** 2
        weight_ends = {row.weight.end for row in graph.rows if row.weight}
        return (at for at in numbers if are_too_many or (at - 1 in weight_ends and self._outline.text[at - 1] == ","))

    def _stray_fields(self) -> Iterator[int]:
        """In YAML and the like: fields with the arcs' own labels, whose record has not been read."""
        labels = {label.text for label in _labels_in(self._graph.rows[0].unit.tokens)}
        strays = [label for label in _labels_in(self._unread) if label.text in labels]
        # One such field alone may name the source, or the target of a query.
        is_record = len({label.text for label in strays}) > 1 and any(CUES.get(one.lower()) for one in labels)
        return (label.start for label in strays if is_record and not self._is_query(label, strays))

    def _is_query(self, label: Token, strays: list[Token]) -> bool:
        """A start and a target with no weight, which are not indented as the arcs' fields are."""
        has_weight = any(CUES.get(one.text.lower()) not in ("from", "to") for one in strays)
        text = self._outline.text
        indents = {one.start - text.rfind("\n", 0, one.start) for one in _labels_in(self._graph.rows[0].unit.tokens)}
        return not has_weight and label.start - text.rfind("\n", 0, label.start) not in indents

    def _akin(self, arc_like: list[Piece]) -> Iterator[int]:
        """Away from the arcs, a piece must be their twin. A program may have a few that are only akin to them."""
        graph = self._graph
        line = self._outline.line
        arc_lines = {line(token.start) for row in graph.rows for token in row.unit.tokens}
        wording = {token.text for token in graph.rows[0].unit.tokens if token.kind == "word" and len(token.text) > 2}
        broken_lists = [fault.span for fault in self._finder.faults[:9] if graph.start in fault.span]
        akin = []
        for piece in arc_like:
            start = piece[0].start
            if self._is_twin(piece, arc_lines, wording) or any(start in span for span in broken_lists):
                yield start
            if self._is_akin(piece, wording):
                akin.append(start)
        tolerated = max(len(graph.rows) // 4, 1) if graph.holder else 0
        if len(akin) > tolerated:
            yield from akin

    def _is_twin(self, piece: Piece, arc_lines: set[int], wording: set[str]) -> bool:
        line = self._outline.line(piece[0].start)
        follows_an_arc = line - 1 in arc_lines and kinds_of(self._graph.rows[0].holes[:3]) in _value_kinds(piece)
        has_their_wording = 2 * len({token.text for token in piece} & wording) > len(wording)
        is_placed = follows_an_arc or line in arc_lines or (self._has_two_vertices(piece) and has_their_wording)
        return (is_placed and self._is_complete(piece)) or (follows_an_arc and has_their_wording)

    def _is_akin(self, piece: Piece, wording: set[str]) -> bool:
        graph = self._graph
        is_prose = not graph.holder and "=" not in self._outline.text
        shares_a_word = not wording.isdisjoint(token.text for token in piece)
        return len(graph.rows) < 2 or shares_a_word or (is_prose and self._is_complete(piece))

    def _has_two_vertices(self, piece: Piece) -> bool:
        return len({token.text for token in piece} & self._builder.ids.keys()) > 1

    def _is_complete(self, piece: Piece) -> bool:
        """It has a number or an arrow, and is short or has two vertices."""
        kinds = _value_kinds(piece)
        return re.search("[n→]", kinds) is not None and (len(kinds) < 6 or self._has_two_vertices(piece))


def _value_kinds(piece: Piece) -> str:
    return re.sub("[^wtn→]", "", kinds_of(piece))


def _text_of(piece: Piece, text: str) -> str:
    words = (" " * (before.end < one.start) + text[one.start : one.end] for before, one in pairwise([piece[0], *piece]))
    return "".join(words)


def _is_like_an_arc(piece: Piece, rest: str, builder: Builder) -> bool:
    """A question about the graph, or its answer, names vertices and numbers too."""
    has_arrow_and_weight = re.search(r"→.\W?n", kinds_of(piece)) is not None
    return (builder.looks_like_an_arc(rest) or has_arrow_and_weight) and not _ASIDE.search(rest)


def _labels_in(tokens: Sequence[Token]) -> list[Token]:
    """The words before a colon or an equals sign."""
    pairs = pairwise(tokens)
    return [
        one for one, then in pairs if one.kind in ("word", "text") and then.kind in (":", "=") and len(one.text) > 1
    ]

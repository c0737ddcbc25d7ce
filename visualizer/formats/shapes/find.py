"""A find is one thing in the text that could be the graph: the rows of a shape, or a literal."""

import re
from dataclasses import dataclass, field

from visualizer.formats.shapes.likeness import Pairs, could_be_a_graph, looks_like_a_graph
from visualizer.formats.shapes.row import Row, has_variables, says_that_it_is_an_arc, sets_a_weight
from visualizer.formats.shapes.tokens import VALUES, Token, kinds_of
from visualizer.formats.tables.vocabulary import CUES

_LONGEST_LONE_ARC = 20  # tokens; a longer one must show itself by repeating
_TOKENS_PER_ARC = 30  # a text with fewer has little else than the arcs


@dataclass(eq=False)
class Find:
    holder: str
    size: float  # about as many as the values that it explains
    is_sure: bool  # words say that it is a graph
    rows: list[Row] = field(default_factory=list)
    literal: int = -1  # its bracket
    literal_tokens: list[Token] = field(default_factory=list)

    @property
    def tokens(self) -> list[Token]:
        return [*self.literal_tokens, *(token for row in self.rows for token in row.unit.tokens)]

    @property
    def start(self) -> int:
        return self.literal_tokens[0].start if self.literal_tokens else self.rows[0].ends[1].start


def find_of_rows(holder: str, rows: list[Row]) -> Find:
    first = rows[:9]
    is_sure = 2 * sum(map(says_that_it_is_an_arc, first)) >= len(first) or "graph" in holder.lower()
    return Find(holder, sum(len(row.holes[:3]) for row in rows) - _handicap(rows), is_sure, rows)


def _handicap(rows: list[Row]) -> float:
    """What decides between finds that explain equally many values, from the weightiest reason to the slightest."""
    starts = {row.ends[0].text for row in rows}
    ends = {row.ends[1].text for row in rows}
    no_arcs_meet = starts.isdisjoint(ends)
    is_put_together = rows[0].unit.owned
    vertices_per_arc = len(starts | ends) / len(rows)  # fewer vertices mean better holes
    length = len(rows[0].unit.tokens)  # a longer unit shows more of its wording
    loses_to_a_literal = 0.01
    return no_arcs_meet + is_put_together / 2 + vertices_per_arc / 9 + loses_to_a_literal - length / 9999


def is_credible(find: Find, all_tokens: list[Token]) -> bool:
    """Whether it can be a graph by itself. The less the text says so, the more the arcs themselves must show."""
    if not find.rows:
        return True
    first = find.rows[0]
    if len(find.rows) == 1 and len(first.unit.tokens) > _LONGEST_LONE_ARC:
        return False
    pairs = [(row.ends[0].text, row.ends[1].text) for row in find.rows]
    if _is_all_that_the_text_has(find, all_tokens):
        return could_be_a_graph(pairs)
    if find.is_sure:
        fewest = 1 + (first.ends[0].kind == "word") + (not find.holder)
        return len(pairs) >= fewest and could_be_a_graph(pairs)
    return _has_several_weights(find) and _hangs_together(pairs) and looks_like_a_graph(pairs)


def _is_all_that_the_text_has(find: Find, all_tokens: list[Token]) -> bool:
    """Then a few arcs are enough. The text may also have words for the roles, or any words if those say "arc"."""
    if len(all_tokens) >= _TOKENS_PER_ARC * len(find.rows):
        return False
    holes = {hole.start for row in find.rows for hole in row.holes[:3]}
    rest = [token for token in all_tokens if token.kind in VALUES and token.start not in holes]
    first = find.rows[0]
    if first.weight and all(token.text in CUES for token in rest):
        return True
    return find.is_sure and all(token.kind != "number" for token in rest) and not has_variables(first)


def _has_several_weights(find: Find) -> bool:
    return len({row.weight.text for row in find.rows if row.weight}) > 1


def _hangs_together(pairs: Pairs) -> bool:
    """It has no more vertices than a tree of so many arcs."""
    return len({name for pair in pairs for name in pair}) <= len(pairs) + 1


def belongs_to(row: Row, host: Find) -> bool:
    """Whether a row of another shape is one more arc of the graph `host`."""
    vertices = {token.text for token in host.literal_tokens[:999]}
    vertices |= {end.text for other in host.rows[:999] for end in other.ends}
    known_ends = sum(end.text in vertices for end in row.ends)
    is_arc = len(row.holes) <= 3 and (says_that_it_is_an_arc(row) or sets_a_weight(row))
    has_no_other_number = not re.search("(?<!=)n", kinds_of(row.wording))
    is_tied_to_host = bool(host.holder) or (known_ends > 0 and has_no_other_number)
    return is_arc and is_tied_to_host and (known_ends == 2 or _could_have_new_vertices(row, host, known_ends))


def _could_have_new_vertices(row: Row, host: Find, known_ends: int) -> bool:
    """Its ends are of the kind that the host's are. A bare word must also stand in a call, beside a known vertex."""
    kinds = {end.kind for end in row.ends} | {first.ends[0].kind for first in host.rows[:1]}
    return len(kinds) == 1 and ("word" not in kinds or (known_ends > 0 and has_variables(row)))

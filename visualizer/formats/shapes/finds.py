"""All that a text offers as a graph. Literals and shapes compete for its tokens, and what explains more wins."""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Mapping

from visualizer.core.errors import InputError
from visualizer.formats import cases
from visualizer.formats.builder import Builder
from visualizer.formats.limits import SureFault
from visualizer.formats.parts import values
from visualizer.formats.reading import Reading
from visualizer.formats.shapes.facts import Facts, adds_both_ways
from visualizer.formats.shapes.find import Find, belongs_to, find_of_rows, is_credible
from visualizer.formats.shapes.groups import groups
from visualizer.formats.shapes.holders import holds_arcs_reversed, suggests_a_graph
from visualizer.formats.shapes.likeness import could_be_a_graph, looks_like_a_graph
from visualizer.formats.shapes.literals import Candidate, Fault, Literals
from visualizer.formats.shapes.outline import WHOLE_TEXT, Outline, Unit
from visualizer.formats.shapes.roles import rows_of
from visualizer.formats.shapes.row import Row, says_that_it_is_no_arc
from visualizer.formats.shapes.sentences import sentences
from visualizer.formats.shapes.tokens import kinds_of

_SQL_COLUMNS = re.compile(r"\(\s*+(\w\w++(?:\s*+,\s*+\w\w++){2,9})\s*+\)\s*+(?i:values)\W*+$")

Place = tuple[str, int]  # a holder, and which of the graphs that it holds in turn


class Finder:
    def __init__(self, text: str, options: Mapping[str, str]):
        self._options = options
        headings = cases.starts(text)
        self.outline = Outline(cases.without_headings(text, headings))
        self.facts = Facts(self.outline)
        self.literals = Literals(self.outline, self.facts.constants)
        self.faults = list(self.literals.unclosed())  # of literals that should be graphs
        self.read: set[int] = set()  # the tokens that some graph explains, by their start
        self._recounts = sorted(tokens[0].start for tokens in self.facts.found["vertices"])[1:]
        self._cases = headings[1:]

    def graphs(self) -> list[Find]:
        """In the order of the text. A program has other lists too, such as its queue, or the same arcs reversed."""
        found = self._settled([*self._literal_finds(), *self._shape_finds()])
        if not found:
            return []
        forward = [one for one in found if not holds_arcs_reversed(one.holder)] or found
        best = max(forward, key=lambda one: 2 * one.size if one.is_sure else one.size)
        graphs = [one for one in forward if one is best or _is_rival(one, best) or self._are_cases(one, best)]
        reversed_copies = set(found) - set(forward)
        self.read = {token.start for one in (*graphs, *reversed_copies) for token in one.tokens}
        return sorted(graphs, key=lambda one: one.start)

    def _are_cases(self, one: Find, other: Find) -> bool:
        return one.holder == other.holder and bisect(self._cases, one.start) != bisect(self._cases, other.start)

    # The competition.

    def _settled(self, finds: list[Find]) -> list[Find]:
        """The largest choose first. A smaller one joins the graph that has its holder, as a later arc or weight."""
        graphs: dict[Place | Find, Find] = {}
        for find in sorted(_without_denied_rows(finds), key=lambda find: -find.size):
            free_rows = [row for row in find.rows if not self._is_read(row)]
            place = self._place(find.holder, find.start)
            host = graphs.get(place)
            if free_rows and host and belongs_to(free_rows[0], host):
                host.rows += free_rows
            elif self._stands_alone(find, free_rows, host):
                graphs[find if host else place] = find
            else:
                continue
            self.read.update(token.start for token in find.tokens)
        return list(graphs.values())

    def _stands_alone(self, find: Find, free_rows: list[Row], host: Find | None) -> bool:
        is_free = free_rows == find.rows and self.read.isdisjoint(token.start for token in find.literal_tokens)
        variable_is_taken = bool(free_rows and host and host.holder)
        return is_free and not variable_is_taken and is_credible(find, self.outline.tokens)

    def _is_read(self, row: Row) -> bool:
        """Its start may be read already, as the vertex of a list."""
        if row.ends[0].start in self.read and not row.unit.owned:
            return True
        numbers = (token for token in row.unit.tokens if token.kind == "number" and token != row.ends[0])
        return any(token.start in self.read for token in (row.ends[1], *numbers))

    def _place(self, holder: str, offset: int) -> Place:
        """Another graph begins where its variable or the count of vertices is set again, and under a case's heading."""
        starts = (self.facts.assigned.get(holder, []), self._recounts, self._cases)
        return holder, sum(bisect(offsets, offset) for offsets in starts)

    # The shapes.

    def _shape_finds(self) -> Iterator[Find]:
        is_notation = _has_notation(self.outline)
        asked_label = self._options.get("weight", "").lower()
        for group in groups(self.outline):
            self.facts.is_undirected |= adds_both_ways(group, self.outline.text)
            if _begins_with_field_names(group):
                del group[0]
            if is_notation or not _is_row_of_a_table(group[0]):
                rows = rows_of(group, self.facts.constants, self._column_names(group[0]), asked_label)
                yield from self._by_holder(rows)
        if rows := sentences(self.outline):
            yield from self._by_holder(rows) if self._cases else [find_of_rows("", rows)]

    def _column_names(self, unit: Unit) -> list[str]:
        """Those of SQL's "INSERT INTO t (a, b, c) VALUES", if that stands before the unit."""
        opens = max((token.start for token in unit.tokens if token.kind == "("), default=0)
        columns = _SQL_COLUMNS.search(self.outline.text[max(opens - 200, 0) : opens])
        return re.findall(r"\w+", columns[1]) if columns else []

    def _by_holder(self, rows: list[Row]) -> list[Find]:
        """One shape may fill several lists. But a holder that changes all the time is a vertex, or an arc's name."""
        vertices = {end.text for row in rows for end in row.ends}
        parts = defaultdict(list)
        for row in rows:
            holder = "" if row.unit.holder in vertices else row.unit.holder
            parts[self._place(holder, row.ends[1].start)].append(row)
        if 3 * len(parts) > 2 * len(rows) + 1 and not self._cases:
            return [find_of_rows("", rows)]
        return [find_of_rows(holder, part) for (holder, _), part in parts.items()]

    # The literals.

    def _literal_finds(self) -> Iterator[Find]:
        settled_until = 0
        for candidate in self.literals.candidates():
            if 0 <= candidate.bracket < settled_until:
                continue
            find = self._literal_find(candidate)
            # If a call is no graph, one of its arguments may be. Any other bracket answers for all that it holds.
            if find or not candidate.is_call:
                settled_until = candidate.span.stop
            if find:
                yield find

    def _literal_find(self, candidate: Candidate) -> Find | None:
        holder = self.outline.brackets[candidate.span.start].holder
        tokens = self.outline.tokens[candidate.span.start : candidate.span.stop]
        is_sure = not candidate.span.start or suggests_a_graph(holder)
        trial = Builder({**self._options, "graph": "1"})
        try:
            reading = self._try_literal(candidate.bracket, holder, trial)
        except SureFault:
            raise
        except InputError as error:
            if is_sure and not candidate.is_call:
                self.faults.append(Fault(range(tokens[0].start, tokens[-1].end), trial.line, error))
            return None
        if not reading or not (candidate.bracket == WHOLE_TEXT or _is_graph(reading, is_sure, candidate.has_name)):
            return None
        size = len(reading.document.vertices) ** 2 if trial.format == "matrix" else 2 * trial.edges + trial.weights
        return Find(holder, size / 2 if reading.has("doubt") else size, is_sure, [], candidate.bracket, tokens)

    def _try_literal(self, bracket: int, holder: str, trial: Builder) -> Reading | None:
        """None for a flat list."""
        value = self.literals.bracket(bracket, trial)
        is_flat = isinstance(value, list) and not any(isinstance(item, list | dict) for item in value)
        if is_flat and bracket != WHOLE_TEXT:
            return None
        values.read(value, trial, holder)
        return trial.finish()


def _is_rival(find: Find, best: Find) -> bool:
    """It is another graph for the user to choose: one of the same variable, or one that is nearly as good."""
    is_close = find.is_sure >= best.is_sure and 2 * find.size > best.size
    return bool(find.holder) and (is_close or find.holder == best.holder)


def _without_denied_rows(finds: list[Find]) -> list[Find]:
    """What one unit denies is no arc in any unit round it, or inside it."""
    denied = {row.holes[:3] for find in finds for row in find.rows if says_that_it_is_no_arc(row)}
    for find in finds:
        if find.rows:
            kept = [row for row in find.rows if row.holes[:3] not in denied]
            find.size *= len(kept) / len(find.rows)
            find.rows = kept
    return [find for find in finds if find.size]


def _has_notation(outline: Outline) -> bool:
    """The text has the marks of code, and so is more than a plain table.

    >>> _has_notation(Outline("param :=\\na b 4;\\nx = 1")), _has_notation(Outline("a b 4\\nb c 5"))
    (True, False)
    """
    tokens = outline.tokens[:999]
    return any(token.kind == "=" for token in tokens) or sum(token.kind in ":;(>" for token in tokens) > 2


def _is_row_of_a_table(unit: Unit) -> bool:
    """`tables` has judged such rows already."""
    return unit.bracket == WHOLE_TEXT and re.fullmatch("(,?[wtn]){,3}", kinds_of(unit.tokens)) is not None


def _begins_with_field_names(group: list[Unit]) -> bool:
    """As where a function's definition, add(u, v, w), stands above its calls."""
    return len(group) > 1 and all(token.kind not in ("number", "text") for token in group[0].tokens)


def _is_graph(reading: Reading, is_sure: bool, has_name: bool) -> bool:
    """Whether a literal that can be read as a graph is meant as one."""
    names = reading.document.vertices
    pairs = [(names[u], names[v]) for u, v, _ in reading.document.arcs]
    if not pairs or is_sure:
        return bool(pairs)
    if reading.has("doubt"):
        return False
    if has_name and len(pairs) < 3 and not reading.has("unweighted"):
        return could_be_a_graph(pairs)
    return looks_like_a_graph(pairs)

"""All that a text offers as a graph. Literals and shapes compete for its tokens, and what explains more wins."""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import SureFault
from visualizer.formats.parts import values
from visualizer.formats.shapes.facts import Facts, is_mirrored
from visualizer.formats.shapes.groups import groups
from visualizer.formats.shapes.literals import Fault, Literals
from visualizer.formats.shapes.outline import Outline
from visualizer.formats.shapes.roles import Row, is_graph, rows_of
from visualizer.formats.shapes.sentences import sentences
from visualizer.formats.shapes.tokens import VALUES, Token, kinds_of
from visualizer.formats.tables.vocabulary import CUES

_GRAPH_NAME = re.compile(r"graph|adj|mat|edge|arc|weight|cost|times|flights|roads|^[gwe]$", re.I)
_REVERSED = re.compile(r"(?i)^(?:r|in)_?(?:adj|g$|graph|edges)|rev|pred|transpos|incoming")
_HEADER = re.compile(r"\(\s*+(\w\w++(?:\s*+,\s*+\w\w++){2,9})\s*+\)\s*+(?i:values)\W*+$")


@dataclass(eq=False)
class Find:
    holder: str
    size: float  # the values that it explains
    sure: bool  # words say that it is a graph
    rows: list[Row] = field(default_factory=list)
    literal: int = -1  # its bracket
    own: list[Token] = field(default_factory=list)  # of the literal

    @property
    def tokens(self) -> list[Token]:
        return [*self.own, *(token for row in self.rows for token in row.unit.tokens)]

    @property
    def start(self) -> int:
        return self.own[0].start if self.own else self.rows[0].holes[1].start


class Finder:
    def __init__(self, text: str, options: Mapping[str, str]):
        self._options, self.outline = options, Outline(text)
        self.facts = Facts(self.outline)
        self.literals = Literals(self.outline, self.facts.constants)
        self.faults = list(self.literals.unclosed())  # of literals that should be graphs
        self.read: set[int] = set()  # tokens, by their start
        self._counts = sorted(tokens[0].start for tokens in self.facts.found["vertices"])[1:]

    def graphs(self) -> list[Find]:
        """In the order of the text. A program has other lists too, such as its queue, or the same arcs reversed."""
        found = self._settled([*self._literals(), *self._shapes()])
        forward = [one for one in found if not _REVERSED.search(one.holder)] or found
        best = max(forward, key=lambda one: one.size * (1 + one.sure), default=Find("", 0, False))
        close = {one for one in forward if one.sure >= best.sure and 2 * one.size > best.size}
        graphs = [one for one in forward if one is best or (one.holder and (one in close or one.holder == best.holder))]
        self.read = {token.start for one in (*graphs, *{*found} - {*forward}) for token in one.tokens}
        return sorted(graphs, key=lambda one: one.start)

    def _settled(self, finds: list[Find]) -> list[Find]:
        """The largest choose first. A smaller one joins the graph that has its holder, as a later arc or weight."""
        graphs: dict[object, Find] = {}
        denied = {row.holes[:3] for find in finds for row in find.rows if row.is_denied}  # and so at any scale
        for find in finds:
            find.rows, had = [row for row in find.rows if row.holes[:3] not in denied], len(find.rows)
            find.size *= len(find.rows) / had if had else 1
        for find in sorted((find for find in finds if find.size), key=lambda find: -find.size):
            rows = [row for row in find.rows if not self._overlaps(row)]
            host = graphs.get(place := self._place(find.holder, find.start))
            whole = rows == find.rows and self.read.isdisjoint(token.start for token in find.own)
            if rows and host and _belongs(rows[0], host):
                host.rows += rows
            elif whole and not (rows and host and host.holder) and self._stands(find):  # a variable holds one graph
                graphs[find if host else place] = find
            else:
                continue
            self.read.update(token.start for token in find.tokens)
        return list(graphs.values())

    def _overlaps(self, row: Row) -> bool:
        numbers = (token for token in row.unit.tokens if token.kind == "number" and token != row.holes[0])
        return any(token.start in self.read for token in (row.holes[1], *numbers))

    def _place(self, holder: str, at: int) -> tuple[str, int]:
        """Another graph begins where its variable or the count of vertices is set again."""
        return holder, bisect(self.facts.assigned.get(holder, []), at) + bisect(self._counts, at)

    def _stands(self, find: Find) -> bool:
        if not find.rows or (not find.rows[1:] and find.rows[0].unit.tokens[20:]):  # a long one must show by repeating
            return not find.rows
        arcs, first = [(row.holes[0].text, row.holes[1].text) for row in find.rows], find.rows[0]
        tokens, holes = self.outline.tokens, {hole.start for row in find.rows for hole in row.holes[:3]}
        if len(tokens) < 30 * len(arcs):  # if the text has little else, a few arcs are enough
            rest = [token for token in tokens if token.kind in VALUES and token.start not in holes]
            bare = first.holes[2:] and all(token.text in CUES for token in rest)
            if bare or (find.sure and all(token.kind != "number" for token in rest) and not first.has_variables):
                return is_graph(arcs, sure=True)
        if find.sure:
            return is_graph(arcs, sure=True) and len(arcs) > (first.holes[0].kind == "word") + (not find.holder)
        varied = len({hole.text for row in find.rows for hole in row.holes[2:3]}) > 1
        return varied and len({end for arc in arcs for end in arc}) <= len(arcs) + 1 and is_graph(arcs, sure=False)

    def _shapes(self) -> Iterator[Find]:
        text, weight = self.outline.text, self._options.get("weight", "").lower()
        worded = sum((token.kind in ":;(>") + 3 * (token.kind == "=") for token in self.outline.tokens[:999]) > 2
        for group in groups(self.outline):
            self.facts.undirected |= is_mirrored(group, text)
            if group[1:] and all(token.kind not in ("number", "text") for token in group[0].tokens):
                del group[0]  # it names the fields
            tokens = group[0].tokens
            if not worded and group[0].bracket < 0 and re.fullmatch("(,?[wtn]){,3}", kinds_of(tokens)):
                continue  # `tables` has judged such rows
            opens = max((token.start for token in tokens if token.kind == "("), default=0)
            header = _HEADER.search(text[max(opens - 200, 0) : opens])
            rows = rows_of(group, self.facts.constants, re.findall(r"\w+", header[1]) if header else [], weight)
            # One shape may fill several lists. But a holder that changes all the time is a vertex, or an arc's name.
            parts, names = defaultdict(list), {end.text for row in rows for end in row.holes[:2]}
            for row in rows:
                holder = "" if row.unit.holder in names else row.unit.holder
                parts[self._place(holder, row.holes[1].start)].append(row)
            for (holder, _), part in parts.items() if 3 * len(parts) <= 2 * len(rows) + 1 else [(("", 0), rows)]:
                yield _find(holder, part)
        if rows := sentences(self.outline):
            yield _find("", rows)

    def _literals(self) -> Iterator[Find]:
        outline, tokens, literals, done = self.outline, self.outline.tokens, self.literals, 0
        for at, span, named in literals.candidates():
            if at in range(done):
                continue
            holder, trial = outline.brackets[span.start].holder, Builder({**self._options, "graph": "1"})
            sure, own = at < 0 or not span.start or bool(_GRAPH_NAME.search(holder)), tokens[span.start : span.stop]
            is_call = at > 0 and tokens[at].kind == "("  # if that is no graph, one of its arguments may be
            done = done if is_call else span.stop
            try:
                value = literals.bracket(at, trial)
                if at >= 0 and isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
                    continue
                values.read(value, trial, holder)
                reading = trial.finish()
            except SureFault:
                raise
            except InputError as error:
                self.faults += [Fault(range(own[0].start, own[-1].end), trial.line, error)] * (sure and not is_call)
                continue
            names, weighted = reading.document.vertices, not reading.has("unweighted")
            arcs = [(names[u], names[v]) for u, v, _ in reading.document.arcs if sure or not reading.has("doubt")]
            if at < 0 or (arcs and (sure or is_graph(arcs, sure=named and weighted and len(arcs) < 3))):
                done, size = span.stop, len(names) ** 2 if trial.format == "matrix" else 2 * trial.edges + trial.weights
                yield Find(holder, size / (1 + reading.has("doubt")), sure, literal=at, own=own)


def _find(holder: str, rows: list[Row]) -> Find:
    # Of two with as many arcs, the one with fewer vertices has the better holes, and the longer shows more of them.
    tails, heads = ({row.holes[side].text for row in rows} for side in (0, 1))
    detail = len(tails | heads) / len(rows) / 9 - len(rows[0].unit.tokens) / 9999 + 0.01
    sure = 2 * sum(row.says_arc for row in rows[:9]) >= len(rows[:9]) or "graph" in holder.lower()
    size = sum(len(row.holes[:3]) for row in rows) - tails.isdisjoint(heads) - rows[0].unit.owned / 2 - detail
    return Find(holder, size, sure, rows)


def _belongs(row: Row, host: Find) -> bool:
    names = {token.text for token in host.own[:999]} | {end.text for one in host.rows[:999] for end in one.holes[:2]}
    kinds = {end.kind for end in row.holes[:2]} | {one.holes[0].kind for one in host.rows[:1]}
    known = sum(end.text in names for end in row.holes[:2])
    alike = known == 2 or (len(kinds) == 1 and ((known and row.has_variables) or "word" not in kinds))
    whole = known > 0 and not re.search("(?<!=)n", kinds_of(one for one in row.unit.tokens if one not in row.holes))
    return alike and not row.holes[3:] and (row.says_arc or row.sets) and (whole or bool(host.holder))

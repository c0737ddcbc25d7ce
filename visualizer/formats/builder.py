"""The graph under construction. The limits and the rules that all formats share are applied here."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from math import isfinite

from visualizer.core import progress
from visualizer.core.document import Caption, Document, Point
from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.formats import weights
from visualizer.formats.amounts import amount_of, is_same_unit
from visualizer.formats.limits import MAX_ARCS, MAX_VERTICES, NamedFault, check_counts, shown
from visualizer.formats.names import clean, clean_names, look_alike
from visualizer.formats.reading import Kind, Notice, Reading, Shape
from visualizer.formats.weights import DASHES, LARGEST, Weight, is_infinite, is_natural, is_number

_CACHED_WEIGHTS, REPORT_EVERY = 100_000, 10_000
NEGATIVE = re.compile(rf"(?<![\w)\]])[{DASHES}](?!1(?![\w./]))\.?\d")  # programs are full of -1, so that is none


class Builder:
    def __init__(self, options: Mapping[str, str]) -> None:
        self.options, self.format, self.title = options, "", ""
        # Where the reader is, for the message of any InputError. Line 0 is nowhere.
        self.unit, self.line, self.lines = "line", 0, 0
        self.ids: dict[str, int] = {}
        self.labels: dict[int, str] = {}
        self.positions: dict[int, Point] = {}
        self.arcs: list[tuple[int, int, Weight]] = []
        self.source: int | None = None
        self.captions: tuple[Caption, ...] = ()
        self.notices: list[Notice] = []
        self.shape: Shape | None = None
        self.stated: dict[str, str] = {}  # by role; see stated.py
        self.edges = 0  # read so far, each of which makes no, one or two arcs
        self._left_out: list[tuple[int, str, str]] = []
        self._direction, self._unweighted = options.get("direction"), options.get("weight") == "none"
        self.decimal_mark = options.get("decimal", "point")
        self.brackets = options.get("brackets", "")  # what they mean round a weight, if that is known
        self._unit = ""  # of the weights
        self._weights: dict[str, Weight] = {}
        self._seen: Counter[str] = Counter()
        self._first_missing, self._graphs = "", 0

    @property
    def place(self) -> str:
        return f"{self.unit} {self.line}" if self.line else ""

    @contextmanager
    def placing_faults(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            error.args = (f"{self.place}: {error}" if self.place else str(error),)
            raise

    def fault(self, line: int, text: str) -> InputError:
        self.line = line
        return InputError(text)

    @property
    def weights(self) -> int:
        """How many the input has given."""
        return self.edges - self._seen["missing"]

    def notice(self, text: str, option: str | None = None, *choices: tuple[str, str], kind: Kind = "guess") -> None:
        """Report a guess, unless the user has already settled it with that option."""
        if option not in self.options:
            choices = tuple((clean(value), clean(label)) for value, label in choices)
            self.notices.append(Notice(clean(text), option if choices else None, choices, kind))

    def leave_out(self, line: int, text: str, rest: str | None = None) -> None:
        """Whatever is not read is reported. If part of the line is read, `rest` is the other part."""
        self._left_out.append((line, text.strip(), text if rest is None else rest))

    def looks_like_an_arc(self, text: str) -> bool:
        """Two vertices and a number do. So does less, where a name or a sign leaves little doubt."""
        words = re.findall(r"[-−]?\w++(?:\.\d++)?", text)
        ends, numbers = self.ids.keys() & words, sum(map(is_number, words))
        named = [end for end in ends if not end.isdecimal()]
        if ends and re.search(r"""(?i)(?:edge|arc|link)\w{0,20}+\(| -+[->] |\d-+>\d|→|(['"])\w++\1,? -?\d""", text):
            return True
        if named and "=" not in text:
            sure = not re.fullmatch("[a-z]", "".join(named)) or (len(words) == 3 and len(words[0] + words[1]) < 5)
            return (len(named) > 1 and len(words) < 5) or (numbers > 0 and sure)
        return len(ends) > 1 and len(named) + numbers > 2

    def choose_graph(self, graphs: int) -> int:
        """Which of several to read, from 0."""
        if self._graphs > 1:  # the choice was among the code blocks that hold them
            if graphs > 1:
                self.notice(f"of the {graphs:,} graphs in that block, the first is read")
            return 0
        chosen, self._graphs = self.options.get("graph", "1").strip(), graphs
        if not is_natural(chosen) or not 1 <= int(chosen) <= graphs:
            raise self.fault(0, f"there is no graph {shown(chosen)}: the input has {count(graphs, 'graph')}")
        if graphs > 1:
            others = [(str(n), f"Graph {n}") for n in range(1, min(graphs, 9) + 1) if n != int(chosen)]
            self.notices.append(Notice(f"graph {int(chosen)} of {graphs:,} read", "graph", tuple(others)))
        return int(chosen) - 1

    def vertex(self, name: str) -> int:
        if (index := self.ids.get(name)) is None:
            if not name:
                raise InputError("a vertex has no name")
            index = self.ids[name] = len(self.ids)
            if index >= MAX_VERTICES:
                check_counts(vertices=index + 1)
        return index

    def declare(self, vertices: int, first: int) -> None:
        check_counts(vertices)
        for number in range(first, first + vertices):
            self.vertex(str(number))

    def numbered(self, text: str) -> int:
        """The vertex with this number, in a format that only has numbers."""
        if (index := self.ids.get(text)) is None and not is_natural(text):
            raise InputError(f"{shown(text)} is not a vertex number")
        return self.vertex(str(int(text))) if index is None else index

    def first_number(self, usual: int) -> int:
        return {"from-0": 0, "from-1": 1}.get(self.options.get("names", ""), usual)

    def locate(self, vertex: int, x: str | None, y: str | None, *, upwards: bool = False) -> None:
        """A position is only a hint, so one that is not a pair of numbers is dropped."""
        with suppress(ValueError):
            if all(map(isfinite, point := (float(x or ""), float(y or "")))):
                self.positions[vertex] = (point[0], 0.0 - point[1]) if upwards else point

    def weight(self, text: str | None) -> Weight | None:
        """A missing weight is 1; an infinite one is None, for no arc."""
        if self._unweighted:
            return 1
        if not text:
            self._seen["missing"] += 1
            self._first_missing = self._first_missing or self.place
            return 1
        if (value := self._weights.get(text)) is None:
            if len(text) < 20 and text.removeprefix("-").isdecimal():
                value = int(text)
            elif self.options.get("no-arc") == "none" and text.lower() in LARGEST:
                value = LARGEST[text.lower()]
            elif is_infinite(text):
                self._seen["infinite"] += 1
                return None
            else:
                value = weights.parse_with_mark(self._number_in(text), self.decimal_mark)
            if len(self._weights) < _CACHED_WEIGHTS:
                self._weights[text] = value
        return value

    def _number_in(self, text: str) -> str:
        """A weight without its unit and its brackets. Whatever else is not part of a number stays, and is refused."""
        amount = amount_of(text)
        if not amount or (amount.is_bracketed and not self.brackets):
            return text
        if amount.unit and not self._unit:
            self._unit = amount.unit
            self.notice(f"the weights are read without their unit, {shown(amount.unit)}")
        elif amount.unit and not is_same_unit(amount.unit, self._unit):
            raise NamedFault(f"the weight {shown(text)} has another unit than those before it, {shown(self._unit)}")
        return weights.negated(amount.number) if amount.is_bracketed and self.brackets == "minus" else amount.number

    def edge(self, source: int, target: int, weight: Weight | None, directed: bool = True) -> None:
        self.edges += 1
        if weight is None:
            return
        self.arcs.append((source, target, weight))
        if self._direction == "undirected" or not (directed or self._direction):
            self._seen["undirected"] += 1
            self._seen["negative"] += weight < 0
            if source != target:
                self.arcs.append((target, source, weight))
        if len(self.arcs) % REPORT_EVERY < 2:
            known = self.unit == "line" and self.lines > 1
            progress.report(f"{len(self.arcs):,} arcs read", self.line / self.lines if known else None)
        if len(self.arcs) > MAX_ARCS:
            check_counts(arcs=len(self.arcs))

    def compare_counts(self, vertices: int, arcs: int | None = None, found: int = 0) -> None:
        """Report declared counts that are off."""
        if len(self.ids) != vertices:
            self.notice(f"{count(vertices, 'vertex', 'vertices')} declared, but {len(self.ids):,} found and read")
        if arcs is not None and found != arcs:
            self.notice(f"{count(arcs, 'arc')} declared, but {found:,} found and read")

    def finish(self) -> Reading:
        self.line = 0
        weights.check_common_denominator(weight for _, _, weight in self.arcs)
        if (vertices := clean_names(names := self._names())) != tuple(names):
            self.notice("unprintable characters in names replaced")
        if twin := look_alike(vertices):
            how = "with unseen differences" if twin.isascii() else "with accents stored in two ways"
            self.notice(f"{shown(twin)} is spelled {how}, and is kept as separate vertices")
        if not self._graphs and "graph" in self.options:
            self.choose_graph(1)
        self._report()
        positions = tuple(map(self.positions.get, range(len(vertices)))) if self.positions else ()
        document = Document(vertices, tuple(self.arcs), positions, self.source, clean(self.title), self.captions)
        return Reading(document, self.format, tuple(self.notices), "", self.shape, self.weights)

    def _names(self) -> Sequence[str]:
        ids = list(self.ids)
        if not any(self.labels.values()) or self.options.get("names") == "ids":
            return ids
        labels = [self.labels.get(vertex, "") for vertex in range(len(ids))]
        if all(labels) and len(set(labels)) == len(labels):
            if labels != ids:
                self.notice("vertices named by their labels", "names", ("ids", "Use ids"))
            return labels
        if self.options.get("names") != "labels":
            self.notice("labels are missing or repeated, so ids are the names", "names", ("labels", "Use labels"))
            return ids
        labels = [label or name for label, name in zip(labels, ids, strict=True)]
        uses = Counter(labels)
        labels = [label if uses[label] == 1 else f"{label} ({name})" for label, name in zip(labels, ids, strict=True)]
        return labels if len(set(labels)) == len(labels) else ids

    def _report(self) -> None:
        seen = self._seen
        grave = [one for one in self._left_out if NEGATIVE.search(one[2]) or self.looks_like_an_arc(one[2])]
        if told := grave or self._left_out:
            (line, text, rest), more = min(told), len({line for line, *_ in told}) - 1
            unit = "row" if self.unit == "row" else "part of line" if 0 < 3 * len(rest) < 2 * len(text) else "line"
            which = f"{unit} {line}{f' and {more:,} more' * bool(more)}"
            text = f"{which} left out{', though it may be part of the graph' * bool(grave)}: {shown(text)}"
            self.notice(text, kind="warning" if grave else "left-out")
        if self.ids and not self.edges and self.format != "snakes":
            self.notice("no arcs found")
        if seen["missing"]:
            where = f" (first: {self._first_missing})" if self._first_missing else ""
            self.notice(f"{count(seen['missing'], 'missing weight')} taken as 1{where}", kind="unweighted")
        if seen["infinite"]:
            self.notice(f"{count(seen['infinite'], 'infinite weight')} taken as no arc")
        if seen["undirected"]:
            text = f"{count(seen['undirected'], 'undirected edge')} taken as arcs both ways"
            self.notice(text, "direction", ("directed", "One arc each"))
        if seen["negative"]:
            self.notice(f"a negative undirected edge is a negative cycle, and this graph has {seen['negative']:,}")

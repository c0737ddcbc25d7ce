"""What a text says beside its arcs: constants, counts, names, a source, and whether edges go both ways."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from visualizer.formats import stated
from visualizer.formats.builder import Builder
from visualizer.formats.parts import values
from visualizer.formats.shapes.literals import unwrapped
from visualizer.formats.shapes.outline import Outline, Unit
from visualizer.formats.shapes.tokens import ASSIGNS, VALUES, Token
from visualizer.formats.weights import is_natural, is_number, negated

_RUNS_THE_ALGORITHM = re.compile(r"(?i)bellman_?ford|dijkstra|spfa|sssp")
_ADDS_VERTICES = re.compile(r"(?i)add_?(?:node|vertex|vertice)s?(?:_from)?")
_MAKES_A_GRAPH = re.compile(r"(?i)graph(?: \w++)?$")  # Graph(5), or Graph g(5)
_CHANGED = re.compile(r"(?<!\w)(\w++) ?(?:\+\+|--(?![->])|[-+*/]=)|(?:\+\+|\bfor ?\(?(?:\w++ (?=\w++ ?=))?)(\w++)")
_NAMES_INFINITY = re.compile("INF|INFINITY|INFTY|NO_?(?:EDGE|ARC|PATH)|BIG|OO", re.I)
_UNDIRECTED = re.compile(
    r"\b(?:nx|networkx)\.(?:Multi)?Graph\(|UnGraph|new_undirected|\bundirectedS\b|[dD]irected ?[=:] ?(?i:false)"
    r"|(?m:^)[^\w\n]*+(?i:undirected(?: weighted)?(?: graph)?)[^\w\n]*+(?m:$)"
)
_SIMPLE = re.compile(r"\b(?:nx|networkx)\.(?:Di)?Graph\(|(?<![\w.])DiGraph\(\)")


class Setting(NamedTuple):
    """A unit such as "n = 4", "source: a" or "#define INF 999"."""

    left: Sequence[Token]
    mark: Token
    right: Sequence[Token]


def setting_in(tokens: Sequence[Token]) -> Setting | None:
    """
    >>> setting = setting_in(Outline("int n = 4").tokens)
    >>> [token.text for token in setting.left], [token.text for token in setting.right]
    (['int', 'n'], ['4'])
    """
    if tokens[0].kind == "#" and len(tokens) > 3:
        return Setting(tokens[2:3], tokens[0]._replace(kind="="), tokens[3:])
    marks = [at for kinds in (ASSIGNS, (":",)) for at, token in enumerate(tokens) if token.kind in kinds]
    if not marks or not 0 < marks[0] < len(tokens) - 1:
        return None
    return Setting(tokens[: marks[0]], tokens[marks[0]], tokens[marks[0] + 1 :])


class Facts:
    def __init__(self, outline: Outline):
        self._outline = outline
        code = _without_comments(outline)
        self.is_undirected = _UNDIRECTED.search(code) is not None
        self.is_simple = _SIMPLE.search(code) is not None  # an arc that is added again replaces the first
        self.assigned: dict[str, list[int]] = defaultdict(list)  # where each variable is set
        # The tokens that state something, by role as in stated.py, or under "names" or "solves".
        self.found: dict[str, list[Sequence[Token]]] = defaultdict(list)
        self.definitions: dict[str, list[Sequence[Token]]] = defaultdict(list)  # those of each constant
        self._values: dict[str, set[str]] = defaultdict(set)
        self._counters = {name for names in _CHANGED.findall(code) for name in names}

        for unit in _one_unit_for_each_start(outline):
            if setting := setting_in(unit.tokens):
                self._note_setting(setting, unit)
        for bracket in sorted(outline.closing):
            self._note_call(bracket)
        self.constants = self._constants()

    def _constants(self) -> dict[str, str]:
        """The variables that only ever have one value. Each is also there negated, as "-name"."""
        single = {name: min(had) for name, had in self._values.items() if len(had) == 1}
        fixed = {name: value for name, value in single.items() if is_number(value) and name not in self._counters}
        return fixed | {f"-{name}": negated(value) for name, value in fixed.items()}

    def _note_setting(self, setting: Setting, unit: Unit) -> None:
        left, _, right = setting
        bracket = self._outline.brackets.get(unit.bracket)
        has_type = any(token.kind == ":" for token in left) and not bracket
        name = unit.holder if has_type else left[-1].text
        self.assigned[name].append(left[0].start)
        value = self._value_of(name, right)
        if _defines_a_variable(setting) and not (bracket and bracket.is_list):
            self._values[name].add(value)
            self.definitions[name].append(unit.tokens)
        self._note_role(name, value, setting)

    def _value_of(self, name: str, right: Sequence[Token]) -> str:
        if _NAMES_INFINITY.fullmatch(name):
            return "inf"
        return unwrapped(self._outline.text[right[0].start : right[-1].end]) if len(right) > 1 else right[0].text

    def _note_role(self, name: str, value: str, setting: Setting) -> None:
        role = stated.role_of(" ".join(token.text for token in setting.left)) or stated.role_of(name)
        if name == "k" and "times" in self.assigned:  # LeetCode's "Network Delay Time"
            role = "source"
        if role == "vertices" and (names := _listed_names(setting.right)):
            self.found["names"].append(names)
        elif role and len(setting.right) == 1 and name not in self._counters and (role == "source" or _is_count(value)):
            self.found[role].append(setting.right)

    def _note_call(self, bracket: int) -> None:
        outline = self._outline
        tokens = outline.tokens
        inside = range(bracket + 1, outline.closing[bracket])
        arguments = [tokens[at] for at in outline.level(inside[:20])]
        if tokens[bracket].kind != "(" or not arguments:
            return
        name = tokens[bracket - 1].text
        if _RUNS_THE_ALGORITHM.search(name):
            if _data_among(arguments):
                self.found["solves"].append(arguments)
        elif _ADDS_VERTICES.fullmatch(name):
            if names := _data_among(tokens[bracket : inside.stop] if arguments[0].kind == "[" else arguments[:1]):
                self.found["names"].append(names)
        elif (
            _MAKES_A_GRAPH.search(f"{tokens[bracket - 2].text} {name}")
            and len(inside) < 4
            and _is_count(arguments[0].text)
        ):
            self.found["vertices"].append(arguments[:1])

    def state(self, chosen: int, graphs: int, builder: Builder) -> None:
        """Tell the builder. Where each of several graphs has its own count or source, the chosen one's holds."""
        own = {role: found[chosen if len(found) == graphs else 0] for role, found in self.found.items() if found}
        builder.stated |= {role: own[role][0].text for role in ("vertices", "arcs", "source") if role in own}
        lists = [own.get("names", [])] if graphs > 1 else self.found["names"]
        values.label(list(dict.fromkeys(token.text for names in lists for token in names)), builder)
        if source := _source_among(own.get("solves", []), builder):
            builder.stated.setdefault("source", source)


def _without_comments(outline: Outline) -> str:
    pieces = []
    for before, token in pairwise([*outline.tokens[:1], *outline.tokens]):
        gap = " " if before.end < token.start else ""
        pieces += ["\n" if token.starts_line else gap, outline.text[token.start : token.end]]
    return "".join(pieces)


def _one_unit_for_each_start(outline: Outline) -> list[Unit]:
    """A list item says most, as in "n = 4, k = 2". But without an equals sign, "Vertices: a, b" is one unit."""
    listings = (unit for unit in outline.statements if not any(token.kind in ASSIGNS for token in unit.tokens))
    by_start = {unit.tokens[0].start: unit for unit in (*outline.units[::-1], *listings)}
    return [by_start[start] for start in sorted(by_start)]


def _defines_a_variable(setting: Setting) -> bool:
    """
    >>> [_defines_a_variable(setting_in(Outline(text).tokens)) for text in ("int n = 4", "w[0] = 4", "a to b = 4")]
    [True, False, False]
    """
    return setting.mark.kind != ":" and all(one.kind in ("word", ":") and one.text != "to" for one in setting.left)


def _listed_names(right: Sequence[Token]) -> list[Token]:
    """Two or more values of one kind, with only commas, brackets and the names of calls round them.

    >>> [token.text for token in _listed_names(Outline("list('a', 'b')").tokens)]
    ['a', 'b']
    """
    listed = (token for token, following in pairwise([*right, right[-1]]) if not token.calls(following))
    names = [token for token in listed if token.kind not in ",[]{}()!\\"]
    kinds = {token.kind for token in names}
    return names if len(names) > 1 and len(kinds) == 1 and kinds <= set(VALUES) else []


def _data_among(tokens: Sequence[Token]) -> list[Token]:
    return [token for token in tokens if token.kind in ("text", "number")]


def _is_count(text: str) -> bool:
    return is_natural(text) and int(text) > 0


def _source_among(arguments: Sequence[Token], builder: Builder) -> str:
    """The source in the call that runs the algorithm. Beside other arguments, the graph's size is only a count."""
    given = [token.text for token in _data_among(arguments)]
    edges = str(builder.edges)
    for size in (builder.stated.get("vertices", str(len(builder.ids))), edges):
        could_be_the_source = len(given) == 1 and size == edges and size in builder.ids
        if size in given and len(arguments) > 1 and not could_be_the_source:
            given.remove(size)
    return given[0] if given and given[0] in (*builder.ids, *builder.labels.values()) else ""


def adds_both_ways(group: list[Unit], text: str) -> bool:
    """Two statements of variables that differ only by a swap, with no condition between them.

    >>> text = "adj[u].add(v); adj[v].add(u);"
    >>> adds_both_ways(Outline(text).statements, text)
    True
    """
    if len(group) != 2 or any(token.kind == "number" for unit in group for token in unit.tokens):
        return False
    one, other = (unit.tokens for unit in group)
    swaps = {(a.text, b.text) for a, b in zip(one, other, strict=True) if a.text != b.text}
    if len(swaps) != 2 or swaps != {(b, a) for a, b in swaps} or other[-1].end - one[0].start >= 400:
        return False
    both = text[one[0].start : other[-1].end]
    return bool(re.search(r"(?i)add|append|push|insert|put|\] ?=", both)) and not re.search(r"\b(?:if|unless)\b", both)

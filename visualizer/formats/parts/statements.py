"""The statements in a piece of a program that may say something about a graph, in any common language."""

import re
from typing import Any, NamedTuple

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import PastLimit
from visualizer.formats.parts import literals
from visualizer.formats.parts.literals import COMMENT, MAKER, TEXT, WORD, Items
from visualizer.formats.weights import is_number

_INDEX = r"\[[^\[\]\n]{0,80}+\]"
_ADDS = r"(?i:(?:add|insert|set)_?(?:weighted_?|(?:un|bi)?direct(?:ed|ional)_?)?(?:edge|arc|link)s?(?:_from)?!?)"
_APPENDS = r"push_back|emplace_back|append|extend|push|add|Add"
_TYPE = r"(?:(?:int|number|[iu]\d\d|usize|Int|str|list|dict|List|Dict)\b|\w*+[\[<])[\w\[\]<>(),.;\ ]{0,80}+"
_OPENS = rf"(?:{MAKER})?[\[({{]"
_SKIP = rf"""(?P<skip>(?!\#define){COMMENT}|(?s:\"\"\".*?\"\"\")|(?<!\\)(?:{TEXT}))"""
_TARGET = rf"(?<!\w)(?P<name>[^\W\d]\w*+)(?P<indices>(?:\s*+{_INDEX}|\.get\(\w++\))*+)"
_NEXT = re.compile(
    rf"\#define\s++(?P<constant>\w++)[ \t]++|{_SKIP}"
    rf"|(?<!\w)(?:(?P<adds>{_ADDS}|Edge)|(?P<vertices>(?i:add_?(?:node|vertex|vertice)s?(?:_from)?)))\s*+(?=\()"
    r"|(?<!\w)(?P<kind>nx\.(?:Multi)?(?:Di)?Graph\(\))"
    rf"|(?<!\w)(?i:\w{{0,30}}?(?:bellman_?ford|dijkstra|spfa|sssp)\w*+)"
    rf"\((?:[^\W\d]\w*+,\s*+)*+(?:source\s*+=\s*+)?(?P<source>\d++|{TEXT})\)"
    r"|(?<!\w)(?i:\w{0,20}graph(?:\ \w++)?)\(\s*+(?P<count>\d++)(?:\s*+,\s*+\d++)?\s*+\)"
    rf"|{_TARGET}(?:\.(?P<appends>{_APPENDS})\s*+(?=\()|(?:(?:\.|->)(?P<member>\w++))?"
    rf"(?:\s*+(?::\s*+{_TYPE})?(?::?=(?!=)|<-)\s*+|(?<=edges|graph):\s*+(?=[\[{{])))"
    rf"|(?P<bare>(?<![^\n])[\ \t]*+(?={_OPENS}))"
)
_VALUE = re.compile(rf"(?P<text>{TEXT})|{WORD}")
_OPENING = re.compile(_OPENS)
_WEIGHT_AFTER = re.compile(r"[ \t]*+[:=]?[ \t]*+([^\s,;:=\[\](){}#]++)")
_NEXT_BARE = re.compile(rf"(?:[\s,;]|{COMMENT})*+(?=[\[({{])")
_STAND_IN = re.compile("^(?:INF|INFINITY|INFTY|NO_?(?:EDGE|ARC|PATH)|BIG|OO)$", re.I)
_GOES_ON = re.compile(r"[ \t]*+(?:[-+*(\[]|/(?![/*]))|[ \t]++[\w.]++\(")
_SET_WEIGHT = re.compile(r",\s*+(-?[\d.]++)\s*+\)")
_DECLARED = re.compile(r"[\w>\]*&][ \t]+$")

SIGN = re.compile(
    rf"{_SKIP}|(?P<sign>(?<!\w)(?:{_ADDS}|new\ Edge)\s*+\(|\]\s*+\.(?:{_APPENDS})\s*+\("
    rf"|\.(?:{_APPENDS})\s*+\(\s*+{_OPENS}"
    rf"|[\w\]>]\s*+(?::?=|<-)\s*+{_OPENS}|\]\s*+(?:{_INDEX}|\.\w++)\s*+=|(?<=edges|graph):\s*+[\[{{]|\A\s*+{MAKER})"
)


class Statement(NamedTuple):
    # literal: name = […]. item: name[i] = […]. scalar: name = 5. call: addEdge(…) or name[i].append(…).
    # vertices: addNode(…). direction: nx.Graph(). used: whatever has served its purpose already.
    kind: str
    name: str
    value: Any
    line: int
    start: int
    end: int
    indices: tuple[str, ...] = ()
    member: str | None = None
    quoted: frozenset[str] = frozenset()  # the texts in it
    both_ways: bool = False


def statements(text: str, builder: Builder) -> tuple[list[Statement], list[tuple[int, InputError]]]:
    """Also the literals that could not be parsed, each with its line."""
    found: list[Statement] = []
    faults: list[tuple[int, InputError]] = []
    constants: dict[str, str] = {}
    at = counted = 0
    line = 1
    while start := _NEXT.search(text, at):
        line, counted = line + text.count("\n", counted, start.start()), start.start()
        builder.line = line + text.count("\n", start.start(), start.end())
        at = max(start.end(), start.start() + 1)
        try:
            kind, value, end = _statement(text, start, builder, constants, first=not found)
        except InputError as error:
            if isinstance(error, PastLimit) or len(faults) > 20:
                raise
            faults.append((builder.line, error))
            if start["bare"] is not None and not found:
                break
            continue
        if not kind:
            continue
        name = start["name"] or start["constant"] or ("n" if start["count"] else "source" if start["source"] else "")
        indices = tuple(index.strip("'\" ") for index in re.findall(r"[\[(]([^\])]*)", start["indices"] or ""))
        if kind == "literal" and indices and not _DECLARED.search(text[max(0, start.start() - 3) : start.start()]):
            kind = "item" if len(indices) == 1 and indices[0] else kind
        if kind == "scalar" and not indices and _STAND_IN.search(name):
            kind, constants[name] = "used", "inf"
        elif kind == "scalar" and not indices and name.isupper() and isinstance(value, str) and is_number(value):
            constants[name] = value
        quoted = frozenset(map(literals.unquoted, re.findall(TEXT, text[start.start() : end])))
        both_ways = re.search("(?i)(?:un|bi)direct", start["adds"] or "") is not None
        at = end
        indices = () if kind == "literal" else indices
        found.append(
            Statement(kind, name, value, line, start.start(), end, indices, start["member"], quoted, both_ways)
        )
    return found, faults


def _statement(
    text: str, start: re.Match[str], builder: Builder, constants: dict[str, str], *, first: bool
) -> tuple[str | None, Any, int]:
    """Its kind, its value and its end."""
    at = start.end()
    if number := start["count"] or start["source"]:
        return "scalar", number if number.isdecimal() else literals.unquoted(number), at
    if start["kind"]:
        return ("used", None, at) if "Di" in start["kind"] else ("direction", "undirected", at)
    if start["adds"] or start["appends"] or start["vertices"]:
        value, end = literals.parse(text, at, builder, constants)
        if start["adds"] and isinstance(value, list) and len(value) == 2 and (weight := _SET_WEIGHT.match(text, end)):
            value, end = [*value, weight[1]], weight.end()  # JGraphT's setEdgeWeight(g.addEdge(a, b), 4)
        return "vertices" if start["vertices"] else "call", value, end
    if start["bare"] is not None:  # elsewhere in a program, it would open a block
        return ("literal", *_bare(text, at, builder, constants)) if first and _is_data(text, at) else (None, None, at)
    if start["skip"]:
        return None, None, at
    if _OPENING.match(text, at):
        return "literal", *literals.parse(text, at, builder, constants)
    value = _VALUE.match(text, at)
    if not value or _GOES_ON.match(text, value.end()):
        return None, None, at  # a call or a sum, in which other statements may stand
    return "scalar", literals.value_of(value, constants), value.end()


def _is_data(text: str, at: int) -> bool:
    return not text[:at].rstrip().endswith((")", "]")) or not text.startswith("{", at)


def _bare(text: str, at: int, builder: Builder, constants: dict[str, str]) -> tuple[Any, int]:
    """Several values in a row are a list, in which "(a, b) 3" and "(a, b): 3" are arcs."""
    items = Items()
    while True:
        value, end = literals.parse(text, at, builder, constants)
        if isinstance(value, Items) and len(value) == 2 and (weight := _WEIGHT_AFTER.match(text, end)):
            value.append(weight[1])
            end = weight.end()
        items.append(value)
        if not (gap := _NEXT_BARE.match(text, end)):
            one_arc = isinstance(value, Items) and 0 < len(value) < 4 and isinstance(value[0], str)
            return items if len(items) > 1 or one_arc else value, end
        builder.line, at = builder.line + gap[0].count("\n"), gap.end()

"""Adjacency lists as text: a vertex on each line, and then the arcs out of it."""

import re
from collections.abc import Iterable
from itertools import takewhile

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD, shown
from visualizer.formats.parts.node_link import weight_comes_first
from visualizer.formats.tables.doubts import UnknownForm
from visualizer.formats.tables.lines import PLAIN_ARCS, data_lines
from visualizer.formats.tables.patterns import FORWARD, NAME, NUMBER, SPACED_NAME, WEIGHT, unquoted
from visualizer.formats.weights import is_natural, is_number

_START = re.compile(
    rf"(?i)[\s|]*+(?:(?:adjacency list of )?(?:vertex|node) (?={NAME}\s*+(?::|{FORWARD})))?"
    rf"(?:(?P<marked>{NAME}|{SPACED_NAME}(?!:\S))\s*+(?::(?!//)|\||{FORWARD})|(?P<bare>{NAME})(?!\S))"
)
_TO_NEXT = re.compile(rf"(?:[\s,;]|{FORWARD})*+(?=.)")
_NOTHING = re.compile(rf"(?:^|{FORWARD})\s*+(?:\(?none\)?|null|nil|[-−–—/∅]|\[\s*+\]|\{{\s*+\}})\s*+$|\s#.*", re.I)
# The ways to write one arc. All lines must keep to the same one.
_BOUND = [
    re.compile(pattern + rf"(?=[\s,;]|$|{FORWARD}|(?<=[)\]}}]))", re.I)
    for pattern in (
        rf"[(\[{{]\s*+(?P<v>{SPACED_NAME})\s*+[,:]\s*+{WEIGHT}\s*+[)\]}}]",
        rf"[(\[{{]\s*+(?P<w>{NUMBER})\s*+,\s*+(?P<v>{SPACED_NAME})\s*+[)\]}}]",
        rf"(?P<v>{SPACED_NAME})\s*+[(\[]\s*+{WEIGHT}\s*+[)\]]",
        rf"(?P<v>{SPACED_NAME})\s*+[:=]\s*+(?P<w>{NUMBER})",
        rf"(?P<v>{NAME}),(?P<w>{NUMBER})(?=[\s;]|$)",
    )
]
_ATOM = re.compile(rf"(?P<v>{NUMBER}(?![^\s,;])|{NAME})(?P<w>)(?=[\s,;]|$|{FORWARD})")

_Line = tuple[int, str, str]  # its number, its vertex, and the rest
_Items = list[tuple[str, str]]  # a vertex and a weight, as they are written


def read(text: str, builder: Builder) -> None:
    lines, marked = _lines(text, builder)
    if count := _count(lines):
        builder.stated.setdefault("vertices", count)
        del lines[0]
    bound = (_items_of_all(lines, pattern) for pattern in _BOUND if builder.options.get("pairs") != "none")
    names, lists = [name for _, name, _ in lines], next(filter(any, bound), [])
    if not lists:
        names, lists = _loose(lines, count, marked, text, builder)
    sources = set(map(builder.vertex, names))
    spaced = ((v, line) for (line, *_), arcs in zip(lines, lists, strict=True) for v, _ in arcs if " " in v)
    if odd := next(((v, line) for v, line in spaced if v not in builder.ids and f'"{v}"' not in text), None):
        builder.notice(f"{shown(odd[0])} in line {odd[1]} is taken as one name", kind="doubt")
    if any(arcs[1:] and re.search(FORWARD, rest) for arcs, (*_, rest) in zip(lists, lines, strict=True)):
        builder.notice("a line with several arrows taken as the arcs out of its first vertex, and not as a path")
    if len(sources) < len(names):
        builder.notice("some vertices have more than one line, and the arcs of all are read", kind="doubt")
    swap = weight_comes_first([pair for arcs in lists for pair in arcs], builder, complete=False)
    for (builder.line, *_), name, arcs in zip(lines, names, lists, strict=True):
        for target, weight in (pair[::-1] if swap and pair[1] else pair for pair in arcs):
            builder.edge(builder.ids[name], builder.vertex(target), builder.weight(weight))


def _lines(text: str, builder: Builder) -> tuple[list[_Line], bool]:
    """Also whether a colon or an arrow follows the vertices."""
    data, lines, marks = data_lines(text, builder), [], set()
    for builder.line, line in zip(data.lines, data.items, strict=True):
        if not (start := _START.match(line)) or re.fullmatch(r"(?:\w++ ){5,}\w++", start["marked"] or ""):
            raise UnknownForm(line, "it does not begin with a vertex")
        source, rest = start["marked"] or start["bare"], _NOTHING.sub("", line[start.end() :].strip(" \t|")).strip()
        if rest[:1] + rest[-1:] in ("[]", "{}") and (":" in rest or _items(rest, _BOUND[0]) is None):
            rest = rest[1:-1]
        if rest.startswith(f"{source}->"):  # Sedgewick's programs name the vertex again in each arc
            rest = f" {rest}".replace(f" {source}->", " ")
        lines.append((builder.line, unquoted(source), rest))
        if rest and not (len(lines) == 1 and is_natural(rest)):
            marks.add(bool(start["marked"]))
        if len(marks) > 1:
            raise UnknownForm(line, "the lines above it begin in another way")
    return lines, True in marks


def _count(lines: list[_Line]) -> str:
    """The first of "n" or "n m" above the lists."""
    if len(lines) < 2 or not is_natural(n := lines[0][1]) or not (is_natural(lines[0][2]) or not lines[0][2]):
        return ""
    numbered = all(is_natural(source) for _, source, _ in lines)
    return n if int(n) == len(lines) - 1 or not numbered or any(source == n for _, source, _ in lines[1:]) else ""


def _items(rest: str, pattern: re.Pattern[str]) -> _Items | None:
    items, at = _Items(), 0
    while start := _TO_NEXT.match(rest, at):
        if not (item := pattern.match(rest, start.end())):
            return None
        items.append((unquoted(item["v"]), item["w"]))
        at = item.end()
    return items


def _items_of_all(lines: list[_Line], pattern: re.Pattern[str]) -> list[_Items]:
    """Nothing, unless every line fits."""
    found = list(takewhile(lambda items: items is not None, (_items(rest, pattern) for *_, rest in lines)))
    return [items or [] for items in found] if len(found) == len(lines) else []


def _loose(lines: list[_Line], count: str, marked: bool, text: str, builder: Builder) -> tuple[list[str], list[_Items]]:
    """Nothing ties a weight to its vertex here, so only what fits all lines is accepted, and with a notice."""
    names, bare = [name for _, name, _ in lines], builder.options.get("pairs") == "none"
    sure, counted = marked or "format" in builder.options, count == str(len(lines))
    like_arcs = not sure and (len(set(names)) < max(len(names), 2) or text.startswith(f"# {PLAIN_ARCS}\n"))
    if like_arcs and not counted and not is_surely_lists(text):  # spares every edge list the rest
        raise InputError("these are arcs")
    if not (rests := [[atom for atom, _ in items] for items in _items_of_all(lines, _ATOM)]):
        raise _odd_line(lines, text, builder)
    rows, targets = [[name, *rest] for name, rest in zip(names, rests, strict=True)], set().union(*rests)
    numbered = all(map(is_natural, names))
    closed = targets <= set(names) or (marked and _are_vertices(targets, numbered))
    ways = {"pairs": rests, "a count, and then pairs": [rest[1:] if _is_counted(rest) else ["?"] for rest in rests]}
    if counted and not marked and all(map(_is_counted, rows)):
        used = {v for rest in rests for v in rest[::2]}
        first = builder.first_number(int(count in used and "0" not in used))
        names, ways = [str(first + at) for at in range(len(rows))], {"counts and pairs, by vertex": rests}
        if used.isdisjoint(("0", count)):
            builder.notice("vertices taken to count from 0", "names", ("from-1", "Count from 1"))
    elif like_arcs:
        raise _odd_line(lines, text, builder)
    for what, flat in () if bare else ways.items():
        if any(flat) and all(_are_pairs(rest, numbered) for rest in flat):
            if not sure and max(map(len, rows)) < 4:
                raise InputError("these are arcs")
            if closed or not marked:
                choices = [("none", "They are neighbours, without weights")] * closed
                builder.notice(f"each line taken as an adjacency list of {what}", "pairs", *choices)
            return names, [list(zip(rest[::2], rest[1::2], strict=True)) for rest in flat]
    if not (closed or bare):
        raise _odd_line(lines, text, builder)
    builder.notice("each line taken as a vertex and its neighbours")
    return [row[0] for row in rows], [[(v, "") for v in rest] for rest in rests]


def _are_vertices(atoms: Iterable[str], numbered: bool) -> bool:
    return all(is_natural(v) if numbered else not is_number(v) for v in atoms)


def _is_counted(atoms: list[str]) -> bool:
    return bool(atoms) and atoms[0] == str((len(atoms) - 1) / 2).removesuffix(".0")


def _are_pairs(atoms: list[str], numbered: bool) -> bool:
    return len(atoms) % 2 == 0 and _are_vertices(atoms[::2], numbered) and all(map(is_number, atoms[1::2]))


def _odd_line(lines: list[_Line], text: str, builder: Builder) -> InputError:
    """The first line that does not keep to the way of most others."""

    def fits(rest: str, pattern: re.Pattern[str]) -> bool:
        items = _items(rest, pattern)
        return items is not None and (pattern is not _ATOM or _are_pairs([v for v, _ in items], rest[:1].isdigit()))

    pattern = max((*_BOUND, _ATOM), key=lambda pattern: sum(fits(rest, pattern) for _, _, rest in lines[:100] if rest))
    builder.line = next((number for number, _, rest in lines if not fits(rest, pattern)), lines[0][0] if lines else 1)
    line = text.split("\n", builder.line)[builder.line - 1]
    return InputError(f'{shown(line.strip())} is not a vertex with its arcs, as in "a: b(4), c(-3)"')


def is_surely_lists(text: str) -> bool:
    """Most lines have a colon after their vertex, or some line has several arcs with their weights tied to them."""
    lines = data_lines(text[:HEAD], Builder({})).items[:30]
    starts = [(start, line[start.end() :]) for line in lines if (start := _START.match(line))]
    if 2 * sum(start[0].endswith(":") for start, _ in starts) > len(starts):
        return True
    return any(len(_items(rest.rstrip(" |"), pattern) or ()) > 1 for _, rest in starts for pattern in _BOUND)

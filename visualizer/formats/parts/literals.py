"""Lists and dictionaries pasted from a program. They are parsed as data and never run."""

import re
from collections.abc import Mapping
from typing import Any

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_nesting, shown

TEXT = r""""(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'|[“‘][^“‘”’\n]*+[”’]"""
COMMENT = r"(?:\#|//|%(?!\d))[^\n]*+|/\*(?s:.*?)(?:\*/|\Z)"
# What only says that a bracket holds a list or an arc.
MAKER = (
    r"(?:new\s++[\w.]++(?:<[\w,<> ]*+)?(?:\[,*+\])*+|(?:\[\d*\])++\w++|(?:[A-Z]\w{0,20})?Edge|Arc|Pair|Node|vec!"
    r"|(?:\w++\.)?(?:array|matrix|asList|of|make_pair|make_tuple)|\w{0,20}(?:[aA]rray|[lL]ist|map)Of)\s*+(?=[\[({])"
)
WORD = (
    r"""(?:float|np\.\w++)\(['"]?(?P<wrapped>[^()'"\n]*+)['"]?\)|Fraction\((?P<ratio>-?\d+,\ ?\d+)\)"""
    r"""|(?P<word>(?:std::)?numeric_limits<[\w\ ]++>::\w++\(\)|(?:[^\s\[\](){},;:"'\#=]|::)++)"""
)
_TOKEN = re.compile(
    rf"(?P<skip>[^\S\n]++|{COMMENT}|\.\.\.[^\n]*+\n|{MAKER}|,\s*+dtype=[\w.]++)|(?P<newline>\n)|(?P<text>{TEXT})|{WORD}"
    r"|(?P<open>[\[({])|(?P<close>[\])}])|(?P<mark>[,;:]|=>?)|(?P<other>.)"
)
_CLOSERS = {"[": "]", "(": ")", "{": "}"}
_CONSTANTS = {"True": True, "False": False, "None": None, "null": None, "true": True, "false": False}
_COLON, _BREAK = object(), object()


class Items(list[Any]):
    """A list that knows its line."""

    line = 0


def unquoted(text: str) -> str:
    return re.sub(r"""\\(["'\\])""", r"\1", text[1:-1])


def value_of(token: re.Match[str], constants: Mapping[str, str]) -> Any:
    """Of a text or a word. Numbers stay text."""
    value = token[token.lastgroup or 0]
    if token.lastgroup == "text":
        return unquoted(value)
    if power := re.fullmatch(r"10(?:\*\*|\^)(\d\d?)", value):
        return f"1e{power[1]}"
    return _CONSTANTS.get(value, constants.get(value, value.replace(",", "/")))


def parse(text: str, start: int, builder: Builder, constants: Mapping[str, str]) -> tuple[Any, int]:
    """The value in the bracket that opens at `start`, in the builder's present line, and where it ends."""
    items = Items()
    stack: list[tuple[Items, str]] = []
    after_comma = False
    for token in _TOKEN.finditer(text, start):
        kind, value = token.lastgroup, token[0]
        builder.line += value.count("\n")
        if kind == "open":
            stack.append((items, _CLOSERS[value]))
            check_nesting(len(stack))
            items = Items()
            items.line = builder.line
        elif kind == "close" and stack and stack[-1][1] == value:
            inner, items = items, stack.pop()[0]
            items.append(_collection(inner, value, builder))
            if not stack:
                return items[0], token.end()
        elif kind in ("close", "other") or (kind != "skip" and not stack) or (value == "," and after_comma):
            raise InputError(f"unexpected {shown(value)}")
        elif kind in ("text", "word", "wrapped", "ratio"):
            items.append(value_of(token, constants))
        elif value in (":", "=", "=>"):
            items.append(_COLON)
        elif value == ";" or (kind == "newline" and not after_comma):
            items.append(_BREAK)
        after_comma = value == "," or (after_comma and kind in ("skip", "newline"))
    builder.line = items.line
    raise InputError(f'a bracket is not closed: "{stack[-1][1] if stack else "]"}" is missing')


def _collection(items: Items, closer: str, builder: Builder) -> Any:
    if closer == "]" and _BREAK in items and len(rows := _matrix_rows(items)) > 1:
        return rows
    items[:] = [item for item in items if item is not _BREAK]
    if _COLON not in items:
        if any(isinstance(item, str) and item in ("for", "*", "+") for item in items):
            raise InputError("this list is computed, and nothing is run: paste its values")
        return items[0] if closer == ")" and len(items) == 1 and isinstance(items[0], list | dict) else items
    plain = max(items.index(_COLON) - 1, 0)  # a call's arguments may come before those with names
    keys, colons, values = items[plain::3], items[plain + 1 :: 3], items[plain + 2 :: 3]
    if (len(items) - plain) % 3 or _COLON in values or any(colon is not _COLON for colon in colons):
        raise InputError("expected pairs of a key, a colon and a value")
    keys = [tuple(key) if isinstance(key, list) and all(isinstance(k, str) for k in key) else key for key in keys]
    if not all(isinstance(key, str | tuple) for key in keys):
        raise InputError("a key must be a name or a pair of names")
    pairs = [
        (key.lstrip(".") if isinstance(key, str) and key[1:].isalpha() else key, value)
        for key, value in zip(keys, values, strict=True)
    ]
    if not plain:
        return members(pairs, builder)
    if closer != ")":
        raise InputError("expected pairs of a key, a colon and a value")
    items[plain:] = [members(pairs, builder)]
    return items


def members(pairs: list[tuple[Any, Any]], builder: Builder) -> dict[Any, Any]:
    found = dict(pairs)
    if len(found) < len(pairs) and not any("stands twice" in notice.text for notice in builder.notices):
        seen = set[object]()
        twice = next(key for key, _ in pairs if key in seen or seen.add(key))  # type: ignore[func-returns-value]
        builder.notice(f"the key {shown(twice)} stands twice in one object, and only its last value is read")
    return found


def _matrix_rows(items: Items) -> Items:
    """In MATLAB and Julia, a semicolon or the end of a line ends a row."""
    rows, row = Items(), Items()
    for item in (*items, _BREAK) if all(isinstance(one, str) or one is _BREAK for one in items) else ():
        if item is not _BREAK:
            row.append(item)
        elif row:
            row.line = rows.line = items.line
            rows.append(row)
            row = Items()
    return rows
